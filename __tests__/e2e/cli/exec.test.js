import { join } from 'node:path';
import { constants } from 'node:os';
import { buildJwt, localSigner } from '../../../src/keys/signer.ts';
import { reply, slow } from '../../support/github/faults.js';
import { key, leftovers } from '../../support/scene.js';
import { until, WINDOWS } from '../../support/system.js';
import { laptop, node } from '../../support/laptop.js';
import { manyAccounts } from '../../support/github/world.js';

describe('exec', () => {
  test('gives the command the token and not the key, returns its exit code, and revokes', async () => {
    const { world, cli } = await laptop();
    const env = { COPY: btoa(key.pkcs8), MINE: 'kept' };
    const { code, stdout } = await cli(
      [
        'exec',
        '--repositories',
        'acme/web',
        ...node('console.log(JSON.stringify(process.env)); process.exit(7)'),
      ],
      { env },
    );
    const seen = JSON.parse(stdout);
    const [{ value }] = world.tokens;
    expect(seen).toMatchObject({
      GH_TOKEN: value,
      GITHUB_TOKEN: value,
      MINE: 'kept',
      GITHUB_EVENT_PATH: expect.any(String),
    });
    expect([code, seen.GITHUB_APP_PRIVATE_KEY, seen.COPY, world.liveTokens()]).toEqual([
      7,
      undefined,
      undefined,
      [],
    ]);
  });

  test('keeps git working after a token expires, with --configure-git and --refresh', async () => {
    const { github, world, job, cli } = await laptop({ tokenLifeMs: 2000 });
    github.inject(
      'bot',
      slow(0, () => (world.tokenLifeMs = 3_600_000)),
    );
    const script = `
      const { GH_TOKEN, GITHUB_APP_TOKEN_FILE } = process.env;
      const wait = setInterval(() => {
        if (fs.readFileSync(GITHUB_APP_TOKEN_FILE, 'utf8') === GH_TOKEN) return;
        clearInterval(wait);
        setTimeout(() => child_process.execFileSync('git', ['clone', '${github.url}/acme/web']), 200);
      }, 50);`;
    const { code } = await cli([
      'exec',
      '--repositories',
      'acme/web',
      '--configure-git',
      '--refresh',
      ...node(script),
    ]);
    expect([code, github.requestsTo('git').at(-1).token.value]).toEqual([0, world.tokens[1].value]);
    expect([world.liveTokens(), leftovers(job)]).toEqual([[], []]);
  });

  (WINDOWS ? test.skip : test).each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
    ['SIGHUP', 129],
    ['SIGUSR2', 128 + constants.signals.SIGUSR2],
    ['SIGALRM', 142],
  ])('forwards %s to the command, and revokes the token', async (signal, expected) => {
    const { world, cli } = await laptop();
    const onSpawn = (child) => child.stdout.once('data', () => child.kill(signal));
    const { code } = await cli(
      ['exec', '--owner', 'acme', ...node('console.log("up"); setTimeout(() => {}, 30000)')],
      { onSpawn },
    );
    expect([code, world.tokens.length, world.liveTokens()]).toEqual([expected, 1, []]);
  });

  test('leaves the refresher to revoke every token if it is killed', async () => {
    const { world, job, cli } = await laptop();
    const kill = node('process.kill(process.ppid, "SIGKILL")');
    await cli(['exec', '--owner', 'acme', '--refresh', ...kill]);
    await until(() => world.liveTokens().length === 0);
    expect([world.tokens.length, leftovers(job)]).toEqual([1, []]);
  });

  test('names a command that does not exist, and revokes even a token that was to be kept', async () => {
    const { world, cli } = await laptop();
    const { code, stderr } = await cli([
      'exec',
      '--owner',
      'acme',
      '--skip-token-revoke',
      '--',
      'no-such-program',
    ]);
    expect([code, stderr, world.liveTokens()]).toEqual([
      1,
      expect.stringMatching(/Could not run "no-such-program"/),
      [],
    ]);
  });
});

test('if a mint is refused and the revocations fail too, exec warns and leaves no file', async () => {
  const { github, world, job, cli } = await laptop({ accounts: manyAccounts(30) });
  github.inject('mint', reply(403, 'No'), { skip: 29 });
  github.inject('revoke', reply(429, 'Later', { 'retry-after': 600 }), { times: Infinity });
  const { code, stderr } = await cli(['exec', '--owner', '*', ...node('')]);
  expect([code, leftovers(job), world.liveTokens().length]).toEqual([1, [], 29]);
  expect(stderr.match(/^warning: .*valid until/gm)).toEqual([
    'warning: Could not revoke 29 tokens, which stay valid until',
  ]);
});

(WINDOWS ? test.skip : test)(
  'a command that outlasts SIGTERM keeps its token, with a warning',
  async () => {
    const { world, cli } = await laptop();
    let liveThen;
    const onSpawn = (child) => {
      child.stdout.once('data', () => child.kill('SIGTERM'));
      child.stderr.on('data', (text) => {
        if (!text.includes('stay valid until')) return;
        liveThen = world.liveTokens().length;
        child.kill('SIGHUP');
      });
    };
    const stubborn = node(
      'process.on("SIGTERM", () => {}); console.log("up"); setTimeout(() => {}, 30000)',
    );
    const { code } = await cli(['exec', '--owner', 'acme', ...stubborn], { onSpawn });
    expect([code, liveThen, world.liveTokens()]).toEqual([129, 1, []]);
  },
);

test('--skip-if-no-key says which token the command inherits', async () => {
  const { cli } = await laptop({ env: { GITHUB_APP_PRIVATE_KEY: '', GH_TOKEN: 'mine' } });
  const { stdout, stderr } = await cli([
    'exec',
    '--skip-if-no-key',
    ...node('console.log(process.env.GH_TOKEN)'),
  ]);
  expect([stdout, stderr]).toEqual(['mine\n', expect.stringMatching(/It inherits GH_TOKEN/)]);
});

(WINDOWS ? test.skip : test)('a TMPDIR that cannot be written is named', async () => {
  const { world, job, cli } = await laptop({ env: { RUNNER_TEMP: undefined } });
  const { stderr } = await cli(['exec', '--refresh', '--owner', 'acme', ...node('')], {
    env: { TMPDIR: join(job.root, 'missing') },
  });
  expect([stderr, world.liveTokens()]).toEqual([
    expect.stringMatching(/Set TMPDIR to a folder/),
    [],
  ]);
});

test('when exec is killed, the refresher also revokes a token that it has renewed', async () => {
  const { github, world, cli } = await laptop({ tokenLifeMs: 1000 });
  github.inject(
    'mint',
    slow(0, () => (world.tokenLifeMs = 3_600_000)),
  );
  const killAfterRenewal = node(`
    const { GH_TOKEN, GITHUB_APP_TOKEN_FILE } = process.env;
    setInterval(() => {
      if (fs.readFileSync(GITHUB_APP_TOKEN_FILE, 'utf8') === GH_TOKEN) return;
      process.kill(process.ppid, 'SIGKILL');
      process.exit();
    }, 50);`);
  await cli(['exec', '--owner', 'acme', '--refresh', ...killAfterRenewal]);
  await until(() => world.liveTokens().length === 0);
  expect([world.tokens.length, world.tokens[1].revoked]).toEqual([2, true]);
});

test('a variable that holds the JWT is removed from the command’s environment', async () => {
  const { cli } = await laptop();
  const now = Math.floor(Date.now() / 1000);
  const jwt = await buildJwt(localSigner(key.privateKey), {
    iss: 4242,
    iat: now - 60,
    exp: now + 300,
  });
  const { stdout } = await cli(
    ['exec', '--jwt', jwt, '--owner', 'acme', ...node('console.log(JSON.stringify(process.env))')],
    { env: { MY_JWT: jwt, HEADER: `Bearer ${jwt}`, MINE: 'kept' } },
  );
  expect([stdout.includes(jwt), JSON.parse(stdout).MINE]).toEqual([false, 'kept']);
});
