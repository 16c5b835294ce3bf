import { silence } from '../../support/github/faults.js';
import { CLI, laptop } from '../../support/laptop.js';
import { testWith } from '../../support/peers.js';
import { until } from '../../support/system.js';
import { CTRL_C, inTerminal } from '../../support/terminal.js';

const onTerminal = testWith('script');
const EXEC = '"$NODE" "$CLI" exec --repositories acme/web --';

onTerminal(
  'a command gets one SIGINT for one Ctrl-C, and if it survives, the calling script continues',
  async () => {
    const { world, job } = await laptop();
    const CODE = `
    let count = 0;
    process.on('SIGINT', () => (count++, setTimeout(() => (console.log('got', count), process.exit(3)), 700)));
    setTimeout(() => {}, 30000);
    console.log('ready');`;
    const terminal = inTerminal(job, `${EXEC} "$NODE" -e "$CODE"; echo "next $?"`, { CLI, CODE });
    await terminal.shows('ready');
    terminal.type(CTRL_C);
    await terminal.ended;
    expect(terminal.screen).toMatch(/got .*1.*Token revoked.*next 3/s);
    expect([terminal.screen.includes('Waiting'), world.liveTokens()]).toEqual([false, []]);
  },
);

onTerminal.each([
  ['a command', EXEC, {}],
  [
    'a command without a key',
    '"$NODE" "$CLI" exec --skip-if-no-key --',
    { GITHUB_APP_PRIVATE_KEY: '' },
  ],
])('%s that dies of Ctrl-C ends the calling script', async (_, start, env) => {
  const { world, job } = await laptop({ env });
  const terminal = inTerminal(job, `${start} sh -c 'echo ready; exec sleep 30'; echo next`, {
    CLI,
  });
  await terminal.shows('ready');
  terminal.type(CTRL_C);
  expect([await terminal.ended, world.liveTokens()]).toEqual([130, []]);
  expect(terminal.screen).not.toMatch(/next|Waiting/);
});

onTerminal(
  'a SIGINT for exec alone still reaches the command, which can read the terminal',
  async () => {
    const { job } = await laptop();
    const command = `sh -c 'echo ready; read word; echo "read $word"; kill -INT $PPID; exec sleep 30'`;
    const terminal = inTerminal(job, `${EXEC} ${command}; echo "next $?"`, { CLI });
    await terminal.shows('ready');
    terminal.type('hello\n');
    await terminal.ended;
    expect(terminal.screen).toMatch(/read hello.*next 130/s);
  },
);

onTerminal(
  'while a mint hangs, the first Ctrl-C cancels, the second explains, and the third exits',
  async () => {
    const { github, job } = await laptop();
    github.inject('mint', silence);
    const terminal = inTerminal(job, `${EXEC} echo ran; echo next`, { CLI });
    await terminal.shows('Minting tokens: 0 of 1');
    expect(terminal.screen).toContain('\r\x1b[KMinting');
    await until(
      () => (
        terminal.type(CTRL_C),
        terminal.shows('Waiting for a response', 500).then(
          () => true,
          () => false,
        )
      ),
    );
    terminal.type(CTRL_C);
    expect([await terminal.ended, /ran|next/.test(terminal.screen)]).toEqual([130, false]);
  },
);

onTerminal('exiting while a revocation hangs prints until when the token stays valid', async () => {
  const { github, job } = await laptop();
  github.inject('revoke', silence);
  const terminal = inTerminal(job, `${EXEC} true; echo next`, { CLI });
  await until(() => github.requestsTo('revoke').length > 0);
  terminal.type(CTRL_C);
  await terminal.shows('Waiting for GitHub to revoke 1 token.');
  await terminal.shows('To exit without waiting, press Ctrl-C again.');
  terminal.type(CTRL_C);
  expect(await terminal.ended).toBe(130);
  expect(terminal.screen).toMatch(
    /Could not revoke the token for acme, which stays valid until 20/,
  );
});
