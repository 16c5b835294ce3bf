import { execFileSync } from 'node:child_process';
import { closeSync, constants, openSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fails, GCLOUD_FILE, KEY_ALONE, serviceScene } from '../support/key-services.js';
import { laptop } from '../support/laptop.js';
import { toXml } from '../support/manglings.js';
import { expectFailure, expectSuccess, key, owned, scene } from '../support/scene.js';
import { ROOT, until, WINDOWS } from '../support/system.js';

test('file:// reads a key as Windows saves it', async () => {
  const { job, use } = await scene();
  const path = `${job.root}/app key.pem`;
  writeFileSync(path, Buffer.from(`\uFEFF${key.pem.replaceAll('\n', '\r\n')}`, 'utf16le'));
  const step = await use({ 'private-key': '', 'key-uri': pathToFileURL(path) });
  expect([step.code, step.log]).toEqual([0, expect.stringContaining(key.fingerprint)]);
});

test.each([
  ['nothing because it is missing', undefined, /cannot be read \(ENOENT\)/],
  ['no bytes', '', /is empty/],
  ['too many bytes', 'x'.repeat(65_537), /over 64 KiB/],
  [
    'a public key',
    'ssh-rsa AAAAB3',
    /What `key-uri` points to is not a usable key: it is a public key/,
  ],
])('a key file that holds %s is refused', async (_, content, expected) => {
  const { world, job, file, use } = await serviceScene('vault', { env: { RUNNER_DEBUG: '' } });
  const path = content === undefined ? `${job.root}/missing.pem` : file('app.pem', content);
  expectFailure(await use({ 'key-uri': pathToFileURL(path) }), world, expected);
});

test('an absolute path works as key-uri, and its % and # are not decoded', async () => {
  const { file, use } = await serviceScene('vault');
  expectSuccess(await use({ 'key-uri': file('my %41 #1.pem', key.pem) }));
});

test.each(['C:\\missing\\app.pem', 'C:/missing/app.pem', '\\\\?\\C:\\missing\\app.pem'])(
  'the Windows path %s is read as a file',
  (path) =>
    fails('vault', () => ({ inputs: { 'key-uri': path } }), /^The key file .* cannot be read/),
);

test.each(['app.pem', './keys/app', '~/app.key'])(
  'the path %s in GITHUB_APP_PRIVATE_KEY gets the advice to use --private-key-file',
  async (path) => {
    const { cli } = await laptop({ env: { GITHUB_APP_PRIVATE_KEY: path } });
    const { code, stderr } = await cli(['token', '--repositories', 'acme/web']);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/file path.*--private-key-file/s)]);
    expect(stderr).not.toContain('key-uri');
  },
);

test('a path in private-key gets the advice to use key-uri', async () => {
  const { world, use } = await scene();
  const message = expectFailure(
    await use({ 'private-key': 'app.pem' }),
    world,
    /path in `key-uri`/,
  );
  expect(message).not.toContain('private-key-file');
});

test('an empty token file for the AWS container agent means that no token is sent', async () => {
  const arrange = ({ service, file }) => ({
    alone: true,
    env: { ...service.containerEnv, AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE: file('token', '') },
  });
  const { service } = await fails('aws', arrange, /^The AWS container agent refused/);
  expect(service.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
});

test('exec removes the key from the command’s environment in every encoding', async () => {
  const { job, cli } = await serviceScene('vault');
  const forms = {
    AS_JWK: JSON.stringify(key.privateKey.export({ format: 'jwk' })),
    AS_XML: toXml(key),
    AS_HEX: Buffer.from(key.pem).toString('hex'),
    UNQUOTED: key.pem.replaceAll('\n', 'n'),
  };
  const { stdout } = await cli(
    'exec',
    {},
    {
      args: ['--', process.execPath, '-p', 'Object.keys(process.env).join()'],
      env: { ...forms, GITHUB_APP_PRIVATE_KEY: forms.AS_JWK, KEPT: job.root },
    },
  );
  expect(
    stdout
      .trim()
      .split(',')
      .filter((name) => name in forms || name === 'KEPT'),
  ).toEqual(['KEPT']);
});

(WINDOWS ? describe.skip : describe)('devices and pipes', () => {
  function fifo({ file }, name = 'pipe') {
    const path = file(name, '');
    rmSync(path);
    execFileSync('mkfifo', [path]);
    return path;
  }

  test.each([
    ['a device without end', () => '/dev/zero', /over 64 KiB/],
    ['a pipe that nothing writes to', fifo, /is empty/],
  ])('a key file that is %s is refused', (_, path, expected) =>
    fails(
      'vault',
      (parts) => ({ alone: true, inputs: { 'key-uri': pathToFileURL(path(parts)) } }),
      expected,
    ),
  );

  /** Runs `script` with the pipe's path in $PIPE and the text in $TEXT. */
  function startWriter({ job }, script, PIPE, TEXT) {
    const onSpawn = (child) => owned({ close: () => child.kill() });
    return job.run('/bin/sh', ['-c', script], {
      env: { PATH: process.env.PATH, PIPE, TEXT },
      onSpawn,
    });
  }

  test('a key is read from a named pipe whose writer comes after 5 s', async () => {
    const parts = await serviceScene('vault');
    const path = fifo(parts);
    startWriter(parts, 'sleep 5; printf %s "$TEXT" > "$PIPE"', path, key.pem);
    const { code, stderr } = await parts.cli('token', { 'key-uri': path });
    expect([code, stderr]).toEqual([0, expect.stringContaining('Waiting for the key at')]);
  });

  test('credentials are read from a pipe that takes 13 s', async () => {
    const parts = await serviceScene('google');
    const env = { GOOGLE_APPLICATION_CREDENTIALS: fifo(parts) };
    const text = JSON.stringify(parts.service.authorizedUser());
    const script = '{ sleep 13; printf %s "$TEXT"; } > "$PIPE"';
    startWriter(parts, script, env.GOOGLE_APPLICATION_CREDENTIALS, text);
    expectSuccess(await parts.use(KEY_ALONE.google(parts.service), { env }));
  });

  test.each([
    ['vault', 'home/.vault-token', (vault) => vault.issueToken()],
    ['google', GCLOUD_FILE, (google) => JSON.stringify(google.authorizedUser())],
  ])('for %s, looking for %s does not consume a pipe', async (name, path, text) => {
    const parts = await serviceScene(name);
    startWriter(parts, 'printf %s "$TEXT" > "$PIPE"', fifo(parts, path), text(parts.service));
    expectSuccess(await parts.use(KEY_ALONE[name](parts.service)));
  });

  test.each([
    ['SIGINT', '--private-key-file', (path) => ({ flags: { 'private-key-file': path } })],
    ['SIGTERM', '--private-key-file', (path) => ({ flags: { 'private-key-file': path } })],
    ['SIGINT', '--key-uri', (path) => ({ flags: { 'key-uri': path } })],
    ['SIGTERM', '--key-uri', (path) => ({ flags: { 'key-uri': pathToFileURL(path) } })],
    [
      'SIGTERM',
      'VAULT_CACERT',
      (path) => ({ flags: { 'key-uri': 'hashivault://app' }, env: { VAULT_CACERT: path } }),
    ],
  ])('%s ends the wait for a silent pipe in %s', async (signal, _, arrange) => {
    const parts = await serviceScene('vault');
    const path = fifo(parts);
    const { flags, env } = arrange(path);
    // A pipe can be opened for writing without blocking only when it has a reader.
    function openAsWriter() {
      try {
        const writer = openSync(path, constants.O_WRONLY | constants.O_NONBLOCK);
        return owned({ close: () => closeSync(writer) });
      } catch {
        return undefined;
      }
    }
    const onSpawn = (child) => until(openAsWriter).then(() => child.kill(signal));
    const result = await parts.cli('token', flags, { env, onSpawn });
    expect(result.signal ?? /Cancelled by (\w+)/.exec(result.stderr)?.[1]).toBe(signal);
    expect(parts.world.tokens).toEqual([]);
  });

  test('a key comes from a slow program through <(…)', async () => {
    const { job, world } = await scene();
    const writer = `printf %s "\${PEM:0:900}"; sleep 0.5; printf %s "\${PEM:900}"`;
    const line = `"$0" "$1" token --app-id ${world.app.id} --private-key-file <(${writer})`;
    const { stdout } = await job.run(
      'bash',
      ['-c', line, process.execPath, join(ROOT, 'dist/cli.cjs')],
      { env: { PEM: key.pem } },
    );
    expect(stdout.trim()).toBe(world.liveTokens()[0].value);
  });

  test.each([
    ['aws', 'AWS_WEB_IDENTITY_TOKEN_FILE', () => '/dev/zero', /is over 1 MiB/],
    ['azure', 'AZURE_FEDERATED_TOKEN_FILE', fifo, /a pipe that nothing writes to/],
    [
      'google',
      'GOOGLE_APPLICATION_CREDENTIALS',
      ({ file }) => file('big', ' '.repeat(2 ** 20 + 1)),
      /is over 1 MiB/,
    ],
    ['vault', 'VAULT_CACERT', () => '/dev/zero', /is over 1 MiB/],
  ])('for %s, the read of %s has a limit', (name, variable, path, expected) => {
    const others = { AWS_ROLE_ARN: 'arn', AZURE_CLIENT_ID: 'client', AZURE_TENANT_ID: 'tenant' };
    const arrange = (parts) => ({ alone: true, env: { ...others, [variable]: path(parts) } });
    return fails(name, arrange, variable, expected);
  });
});
