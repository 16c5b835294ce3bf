import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { reply } from '../../support/github/faults.js';
import { serviceScene, WITH_OIDC } from '../../support/key-services.js';
import { expectNoSecrets, key } from '../../support/scene.js';
import { CLI, laptop } from '../../support/laptop.js';
import { preload } from '../../support/system.js';

describe('token', () => {
  test('prints the token alone, and leaves it live for revoke', async () => {
    const { world, job, cli } = await laptop();
    const env = { GITHUB_EVENT_PATH: join(job.root, 'missing.json') };
    const { code, stdout, stderr } = await cli(
      [
        'token',
        '--repositories',
        '["acme/web"]',
        '--repositories=acme/api',
        '--permission-contents',
        'read',
      ],
      { env },
    );
    expect([code, stdout]).toEqual([0, `${world.tokens[0].value}\n`]);
    expect(world.scopeOf(stdout.trim())).toEqual({
      repositories: ['acme/api', 'acme/web'],
      permissions: { contents: 'read', metadata: 'read' },
    });
    expectNoSecrets(stderr, world);
    expect(world.liveTokens()).toHaveLength(1);

    expect(
      await cli(['revoke'], { input: Buffer.from(`\uFEFF${stdout}`, 'utf16le') }),
    ).toMatchObject({ code: 0, stdout: '', stderr: 'Token revoked.\n' });
    expect(world.liveTokens()).toEqual([]);
    expect(
      await cli(['revoke'], { input: stdout, env: { NODE_OPTIONS: preload('fast-time.cjs') } }),
    ).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/already revoked/),
    });
  });

  test('--json prints all outputs', async () => {
    const { world, cli } = await laptop();
    const outputs = JSON.parse(
      (await cli(['token', '--repositories', 'acme/web, mona/*', '--json', '--bot-identity']))
        .stdout,
    );
    expect(outputs).toMatchObject({
      'installation-id': 1,
      owners: ['acme', 'mona'],
      repositories: ['acme/web'],
      'bot-id': 90001,
    });
    expect(Object.values(outputs.tokens).map((token) => world.accept(token).account.login)).toEqual(
      ['acme', 'mona'],
    );
  });

  test.each([
    ['a BOM and CRLF', Buffer.from(`\uFEFF${key.pem.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${key.pem}`, 'utf16le')],
  ])('takes a key with %s from a file or stdin', async (_, bytes) => {
    const { job, cli } = await laptop();
    writeFileSync(join(job.workspace, 'app.pem'), bytes);
    const env = { GITHUB_APP_PRIVATE_KEY: 'not this one', GITHUB_APP_INSTALLATION_ID: '2' };
    for (const file of ['app.pem', '-']) {
      const { code, stderr } = await cli(
        ['token', '--private-key-file', file, '--repositories', 'site'],
        { env, input: bytes },
      );
      expect([code, stderr]).toEqual([0, expect.stringContaining('Globex/site')]);
    }
  });

  test('signs through a key service', async () => {
    const { job, service, oidc } = await serviceScene('aws');
    const flags = Object.entries(WITH_OIDC.aws(service)).map(
      ([name, value]) => `--${name}=${value}`,
    );
    const { code } = await job.run(process.execPath, [CLI, 'token', '--app-id', '4242', ...flags], {
      env: oidc.env,
    });
    expect([code, service.signatures.length]).toEqual([0, 1]);
  });

  test('exits with 1 on a refusal, and names flags and not inputs', async () => {
    const { cli } = await laptop();
    const { code, stdout, stderr } = await cli([
      'token',
      '--installation-id',
      '2',
      '--owner',
      'acme',
    ]);
    expect([code, stdout, stderr]).toEqual([
      1,
      '',
      expect.stringMatching(/^error: The installation 2 belongs to Globex, but --owner/),
    ]);
  });

  test('a token that nobody reads is revoked', async () => {
    const { world, cli } = await laptop();
    const { code } = await cli(['token', '--owner', 'acme'], {
      onSpawn: (child) => child.stdout.destroy(),
    });
    expect([code, world.tokens.length, world.liveTokens()]).toEqual([1, 1, []]);
  });

  test('--skip-if-no-key prints nothing', async () => {
    const { cli } = await laptop();
    expect(
      await cli(['token', '--skip-if-no-key'], { env: { GITHUB_APP_PRIVATE_KEY: '' } }),
    ).toMatchObject({ code: 0, stdout: '' });
  });
});

test('revoke exits with 1 when the token stays live', async () => {
  const { github, cli } = await laptop();
  const { stdout } = await cli(['token', '--owner', 'acme']);
  github.inject('revoke', reply(429, 'Later', { 'retry-after': 600 }));
  expect(await cli(['revoke'], { input: stdout })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Could not revoke.*429/s),
  });
});

test('revoke waits for a token that GitHub does not know yet', async () => {
  const { world, cli } = await laptop({ tokenDelayMs: 1500 });
  const { stdout } = await cli(['token', '--owner', 'acme']);
  expect([(await cli(['revoke'], { input: stdout })).stderr, world.liveTokens()]).toEqual([
    'Token revoked.\n',
    [],
  ]);
});

test.each([['revoke'], ['git-credential', 'get']])(
  '%s refuses a stdin that never ends',
  async (...args) => {
    const { job } = await laptop();
    const child = spawn(process.execPath, [CLI, ...args], {
      env: job.env,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    const feed = () => child.stdin.write('y\n'.repeat(8192), (error) => error || feed());
    child.stdin.on('error', () => {});
    feed();
    expect(await once(child, 'exit')).toEqual([2, null]);
  },
);

test.each([
  [
    { GITHUB_APP_INSTALLATION_ID: '2', GITHUB_REPOSITORY: 'acme/app' },
    /notice: .* GITHUB_APP_INSTALLATION_ID is set and --repositories is not/,
  ],
  [{ GITHUB_APP_INSTALLATION_ID: '77' }, /no installation 77\.\nSet GITHUB_APP_INSTALLATION_ID/],
  [{ GITHUB_APP_INSTALLATION_ID: 'x' }, /GITHUB_APP_INSTALLATION_ID holds "x"/],
  [{ GITHUB_APP_ID: '9', GITHUB_REPOSITORY: 'acme/app' }, /ID "9".*\nSet GITHUB_APP_ID/],
  [
    { GITHUB_APP_PRIVATE_KEY: 'x', GITHUB_REPOSITORY: 'acme/app' },
    /^error: GITHUB_APP_PRIVATE_KEY is not a usable key/,
  ],
  [{ GITHUB_API_URL: 'x' }, /GITHUB_API_URL holds "x"/],
])('a message names the variable that a value came from: %j', async (env, expected) => {
  const { cli } = await laptop();
  expect((await cli(['token'], { env })).stderr).toMatch(expected);
});
