import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { slow } from '../../support/github/faults.js';
import { CLI, laptop, node } from '../../support/laptop.js';
import { testWith } from '../../support/peers.js';
import { key } from '../../support/scene.js';
import { preload, until } from '../../support/system.js';

const EXEC = ['exec', '--repositories', 'acme/web'];

/** This command prints "up", then each signal that it gets, and ends soon after the first. */
const REPORT_SIGNALS = `
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(name, () => { console.log(name); setTimeout(() => process.exit(3), 500); });
  }
  setTimeout(() => console.log('ran to its end'), 15000);
  console.log('up');`;

/** Runs exec as the leader of a process group, and calls `send` once the command is up. */
async function signalled(cli, wrapper, send) {
  const args = [...EXEC, '--', ...wrapper, process.execPath, '-e', REPORT_SIGNALS];
  const onSpawn = (child) => child.stdout.once('data', () => send(child.pid));
  return (await cli(args, { detached: true, onSpawn })).stdout.trim().split('\n').slice(1);
}

(process.platform === 'linux' ? describe : describe.skip)('on Linux,', () => {
  describe.each(['SIGTERM', 'SIGINT', 'SIGHUP'])('%s for the whole process group', (signal) => {
    const toGroup = (pid) => process.kill(-pid, signal);

    test.each([[['timeout', '20']], [['setsid']]])(
      'reaches a command that %j has moved to another group',
      async (wrapper) => {
        const { world, cli } = await laptop();
        const seen = await signalled(cli, wrapper, toGroup);
        expect([new Set(seen), world.liveTokens()]).toEqual([new Set([signal]), []]);
      },
    );

    test('reaches a command in the same group once', async () => {
      const { world, cli } = await laptop();
      expect([await signalled(cli, [], toGroup), world.liveTokens()]).toEqual([[signal], []]);
    });
  });

  test('a signal for exec still arrives after something has killed its helper process', async () => {
    const { cli } = await laptop();
    const seen = await signalled(cli, [], async (pid) => {
      const read = (path) => readFileSync(`/proc/${path}`, 'utf8').trim();
      const children = () => read(`${pid}/task/${pid}/children`).split(' ');
      const helper = () => children().find((child) => read(`${child}/comm`) === 'cat');
      await until(helper);
      process.kill(Number(helper()), 'SIGTERM');
      // Within a second of the helper's end, exec would take both for one signal to the group.
      await until(() => children().length === 1);
      await sleep(1500);
      process.kill(pid, 'SIGTERM');
    });
    expect(seen).toEqual(['SIGTERM']);
  });

  const inShell = (job, shell, line) =>
    job.run(shell, ['-c', `"$NODE" "$CLI" ${EXEC.join(' ')} ${line}`], {
      env: { NODE: process.execPath, CLI },
    });

  testWith('zsh')('the command can read a descriptor from <(...) in zsh', async () => {
    const { job } = await laptop();
    expect((await inShell(job, 'zsh', '-- cat <(echo hi)')).stdout).toBe('hi\n');
  });

  test('the command gets the caller’s descriptors, and no others', async () => {
    const { job } = await laptop();
    writeFileSync(join(job.workspace, 'file'), 'from the file\n');
    const command = `sh -c 'cat <&3; echo to seven >&7; ls /proc/$$/fd' 3<file 7>&1 8>&1`;
    const { stdout } = await inShell(job, 'bash', `-- ${command}`);
    expect(stdout).toMatch(/^from the file\nto seven\n/);
    expect(stdout).toBe((await job.run('bash', ['-c', `env ${command}`])).stdout);
  });

  test('the command does not get the descriptor that the key came from', async () => {
    const { job } = await laptop();
    writeFileSync(join(job.workspace, 'key'), key.pem);
    const line = `--private-key-file /dev/fd/3 -- sh -c 'ls /proc/$$/fd' 3<key 4</dev/null`;
    expect((await inShell(job, 'bash', line)).stdout.match(/^\d$/gm)).toEqual(['0', '1', '2', '4']);
  });

  test.each([
    ['--private-key-file /dev/stdin', '<key'],
    ['--private-key-file -', '<key'],
    ['--private-key-file /proc/self/fd/0', '<key 3<&0'],
    ['--private-key-file link', '<key'],
    ['--private-key-file /dev/fd/3', '3<key 4<&3'],
    ['--private-key-file /dev/fd/100', '100<key'],
    ['--private-key-file /proc/thread-self/fd/4', '4<key'],
    ['--key-uri file:///dev/stdin', '<key'],
    ['--key-uri /dev//fd/3', '3<key'],
  ])(
    'with %s and %s, the command cannot read the key from any descriptor',
    async (flag, redirection) => {
      const { job } = await laptop();
      writeFileSync(join(job.workspace, 'key'), key.pem);
      writeFileSync(join(job.workspace, 'other'), 'other\n');
      symlinkSync('/dev/stdin', join(job.workspace, 'link'));
      const command = 'cat /dev/stdin /dev/fd/3 /dev/fd/4 /dev/fd/5 /dev/fd/100';
      const { stdout } = await inShell(job, 'bash', `${flag} -- ${command} ${redirection} 5<other`);
      expect(stdout).toBe('other\n');
    },
  );

  test.each([
    ['--private-key-file key', 'cat <key'],
    ['--private-key-file key', 'cat /dev/fd/4 4<key'],
    ['--private-key-file key', 'cat /dev/fd/100 100<key'],
    ['--private-key-file link', 'cat <key'],
    ['--key-uri "$PWD/key"', 'cat <key'],
  ])('with %s, the command `%s` gets the key file that the caller gave it', async (flag, line) => {
    const { job } = await laptop();
    writeFileSync(join(job.workspace, 'key'), key.pem);
    symlinkSync('key', join(job.workspace, 'link'));
    expect((await inShell(job, 'bash', `${flag} -- ${line}`)).stdout).toBe(key.pem);
  });

  test('the command keeps a stdin that the key did not come from', async () => {
    const { job } = await laptop();
    writeFileSync(join(job.workspace, 'key'), key.pem);
    expect((await inShell(job, 'bash', '--private-key-file key -- cat <<< hi')).stdout).toBe(
      'hi\n',
    );
  });

  test('exec waits for a command that it may not signal', async () => {
    const { world, cli } = await laptop({ env: { NODE_OPTIONS: preload('no-signals.cjs') } });
    const command = node('console.log("up"); setTimeout(() => process.exit(7), 700)');
    const onSpawn = (child) => child.stdout.once('data', () => child.kill('SIGTERM'));
    const { code, stderr } = await cli([...EXEC, ...command], { onSpawn });
    expect([code, stderr.includes('Could not run'), world.liveTokens()]).toEqual([7, false, []]);
  });

  test('with --refresh, a command that outlasts SIGTERM gets a warning with the renewed token’s expiry', async () => {
    const { github, world, cli } = await laptop({ tokenLifeMs: 1000 });
    github.inject(
      'mint',
      slow(0, () => (world.tokenLifeMs = 3_600_000)),
    );
    const command = node(`
      process.on('SIGTERM', () => setTimeout(process.exit, 3000));
      setInterval(() => {
        const { GH_TOKEN, GITHUB_APP_TOKEN_FILE } = process.env;
        if (fs.readFileSync(GITHUB_APP_TOKEN_FILE, 'utf8') !== GH_TOKEN) console.log('renewed');
      }, 50);`);
    const onSpawn = (child) => child.stdout.once('data', () => child.kill('SIGTERM'));
    const { stderr } = await cli([...EXEC, '--refresh', ...command], { onSpawn });
    const expiry = new Date(world.tokens[1].expiresAt).toISOString().replace('.000', '');
    expect(stderr).toContain(`may stay valid until ${expiry}`);
  });

  test('under setsid, a SIGHUP for the caller’s process group does not reach the command', async () => {
    const { job, world } = await laptop();
    const code = 'console.log("up"); setTimeout(() => console.log("done"), 1000)';
    const { stdout } = await job.run(
      'sh',
      [
        '-c',
        `setsid "$0" "$1" ${EXEC.join(' ')} -- "$0" -e "$2" & wait`,
        process.execPath,
        CLI,
        code,
      ],
      {
        detached: true,
        onSpawn: (sh) => sh.stdout.once('data', () => process.kill(-sh.pid, 'SIGHUP')),
      },
    );
    expect([stdout, world.liveTokens()]).toEqual(['up\ndone\n', []]);
  });
});
