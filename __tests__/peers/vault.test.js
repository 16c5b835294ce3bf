import { sign } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { reply } from '../support/github/faults.js';
import { sceneWith } from '../support/key-services.js';
import { testWith } from '../support/peers.js';
import { startProxy } from '../support/proxy.js';
import { startRealVault, VAULT_PAGE } from '../support/real-vault.js';
import {
  expectFailure,
  expectNoSecrets,
  expectSuccess,
  filesUnder,
  key,
  owned,
  waitsIn,
} from '../support/scene.js';
import { serveRoutes, spareKey } from '../support/services/common.js';
import { blockOf, findShell } from '../support/shells.js';
import { ROOT, until } from '../support/system.js';
import { certificates, createChain } from '../support/tls.js';

// HashiCorp's own server, set up by the blocks of the manual. All the tests share one server.

const test = testWith('vault');
const hasVault = test === globalThis.test;
const tls = certificates();

const IMPORT = blockOf(VAULT_PAGE, 'transit import');
const TRUST = blockOf(VAULT_PAGE, 'auth enable');
const KV_URI = 'vaultkv://secret/data/github-app#private-key';
const POD = 'system:serviceaccount:ci:runner';
const POD_AUDIENCES = ['https://kubernetes.default.svc'];

/** The inputs of the page's workflow that name the key and the login. */
const { 'key-uri': KEY_URI, 'vault-role': ROLE } = parse(
  /```yaml\n(.*?)```/s.exec(readFileSync(`${ROOT}/${VAULT_PAGE}`, 'utf8'))[1],
).steps[0].with;

let vault, chain, cluster, firstPastes;

beforeAll(async () => {
  chain = await createChain('keys.localhost');
  vault = await startRealVault({ key, chain });
  firstPastes = await Promise.all([vault.paste(IMPORT), vault.paste(TRUST)]);
  await addWhatThePageHasNoBlockFor();
});

afterAll(() => Promise.all([vault?.close(), cluster?.close()]));

async function addWhatThePageHasNoBlockFor() {
  await vault.write('sys/mounts/secret', { type: 'kv', options: { version: '2' } });
  await vault.write('sys/auth/approle', { type: 'approle' });
  await vault.write('sys/auth/kubernetes', { type: 'kubernetes' });

  const pod = {
    authenticated: true,
    user: { username: POD, uid: 'pod' },
    audiences: POD_AUDIENCES,
  };
  cluster = await serveRoutes(() => ({ body: { status: pod } }), { tls });
  await vault.write('auth/kubernetes/config', {
    kubernetes_host: cluster.url,
    kubernetes_ca_cert: tls.ca,
    disable_local_ca_jwt: true,
  });
  await vault.write('auth/kubernetes/role/pod', {
    bound_service_account_names: 'runner',
    bound_service_account_namespaces: 'ci',
    token_policies: 'github-app-signer',
  });

  // The KV engine refuses a write while it is still starting.
  const secret = { data: { 'private-key': key.pem } };
  await until(() => vault.write('secret/data/github-app', secret).catch(() => {}));
}

/** The block with other values in its first lines, as a reader fills them in. */
function filledIn(block, values) {
  return Object.entries(values).reduce((text, [name, value]) => {
    const line = new RegExp(`^( *${name}=).*`, 'm');
    expect(text).toMatch(line);
    return text.replace(line, `$1'${value}'`);
  }, block);
}

let names = 0;

async function policyFor(capability, path) {
  const name = `policy-${++names}`;
  const policy = `path "${path}" { capabilities = ["${capability}"] }`;
  await vault.write(`sys/policies/acl/${name}`, { policy });
  return name;
}

async function tokenFor(policy = 'github-app-signer') {
  return (await vault.write('auth/token/create', { policies: [policy] })).client_token;
}

/** Returns the inputs for a copy of the page's role that has other `settings`. */
async function jwtRole(settings) {
  const name = `role-${++names}`;
  const original = await vault.read(`auth/jwt/role/${ROLE}`);
  await vault.write(`auth/jwt/role/${name}`, { ...original, ...settings });
  return { 'vault-role': name };
}

/** Returns the inputs for a new AppRole. */
async function appRole(settings) {
  const path = `auth/approle/role/role-${++names}`;
  await vault.write(path, { token_policies: 'github-app-signer', ...settings });
  return {
    'vault-role-id': (await vault.read(`${path}/role-id`)).role_id,
    'vault-secret-id': (await vault.write(`${path}/secret-id`)).secret_id,
  };
}

async function kvReader(path = 'secret/data/github-app') {
  return jwtRole({ token_policies: [await policyFor('read', path)] });
}

function podLogin({ file }, sub = POD) {
  const [namespace, name] = sub.split(':').slice(2);
  const claims = { sub, 'kubernetes.io': { namespace, serviceaccount: { name, uid: 'pod' } } };
  const path = file('token', vault.oidc.issue(POD_AUDIENCES, claims));
  return { 'vault-role': 'pod', 'vault-kubernetes-token-path': path };
}

/**
 * Runs the action with the page's key, in a job that has an OIDC token. `arrange(scene)` returns
 * `[inputs, env]`. The result has what Vault saw, and the Vault tokens that the step left alive.
 */
async function run(arrange, { fast = true, ...options } = {}) {
  const parts = await sceneWith(vault, vault.oidc, options);
  const [inputs, env] = await arrange(parts);
  const before = await vault.liveTokens();
  vault.takeAuditLog();
  const step = await parts.use(
    { 'key-uri': KEY_URI, ...inputs },
    { fast, env: { ...vault.oidc.env, ...env } },
  );
  const audit = vault.takeAuditLog();
  const after = await vault.liveTokens();
  expect(after).toEqual(expect.arrayContaining(before));
  const credentials = audit
    .flatMap(({ request: { data }, response }) => [
      data?.jwt,
      data?.secret_id,
      response?.auth?.client_token,
    ])
    .concat(inputs['vault-token'], env?.VAULT_TOKEN)
    .filter(Boolean);
  expectNoSecrets(step.printed, parts.world, credentials);
  return {
    ...parts,
    step,
    credentials,
    paths: audit.map(({ request }) => request.path),
    leftAlive: after.filter((accessor) => !before.includes(accessor)),
  };
}

async function mints(arrange, options) {
  const result = await run(arrange, { fast: false, ...options });
  expectSuccess(result.step);
  expect([result.step.warnings, result.leftAlive]).toEqual([[], []]);
  return result;
}

async function fails(arrange, expected, options) {
  const result = await run(arrange, { ...options, env: { RUNNER_DEBUG: '' } });
  const message = expectFailure(result.step, result.world, expected);
  expect(result.leftAlive).toEqual([]);
  return { ...result, message };
}

const SIGN = 'transit/sign/github-app';
const REVOKE = 'auth/token/revoke-self';

describe('the blocks of the page', () => {
  /** These tests use names of their own, so they can run together. */
  const inShell = (shell) =>
    hasVault && findShell(shell) ? test.concurrent : globalThis.test.skip;
  const commands = ({ calls }) => calls.map((call) => call.split(' ').slice(0, 2).join(' '));

  test('set up an empty server, and the key is in no argument', () => {
    expect(firstPastes).toMatchObject([{ code: 0 }, { code: 0 }]);
    const text = key.privateKey.export({ type: 'pkcs8', format: 'der' }).toString('base64');
    expect(JSON.stringify(firstPastes)).not.toContain(text.slice(100, 140));
  });

  for (const shell of ['dash', 'zsh']) {
    inShell(shell)(`add a key and a login beside those that exist, in ${shell}`, async () => {
      const had = () =>
        Promise.all(
          [
            'auth/jwt/config',
            `auth/jwt/role/${ROLE}`,
            'transit/keys/github-app',
            'sys/policies/acl/github-app-signer',
          ].map(vault.read),
        );
      const before = await had();
      const values = { mount: shell, policy: `for-${shell}`, sign_path: `transit/sign/${shell}` };
      const pastes = [IMPORT.replace('keys/github-app', `keys/${shell}`), filledIn(TRUST, values)];
      for (const block of pastes) {
        expect(await vault.paste(block, { shell })).toMatchObject({ code: 0 });
      }
      expect(await had()).toEqual(before);
      const login = await vault.write(`auth/${shell}/login`, {
        role: ROLE,
        jwt: vault.oidc.issue(),
      });
      const check = { token: login.client_token, paths: [values.sign_path, SIGN] };
      expect(await vault.write('sys/capabilities', check)).toMatchObject({
        [values.sign_path]: ['update'],
        [SIGN]: ['deny'],
      });
    });
  }

  /** Each case returns the block, the options of the paste, and the paths that must not change. */
  const STOPS = [
    ['app.pem is missing', 'dash', () => ({ block: IMPORT, files: {} }), /app\.pem/, []],
    [
      'the key exists',
      'zsh',
      () => ({
        block: IMPORT,
        files: { 'app.pem': spareKey('oidc').privateKey.export({ type: 'pkcs1', format: 'pem' }) },
        kept: ['transit/keys/github-app'],
      }),
      /existing key/,
      ['read -field=type', 'transit import'],
    ],
    [
      'the mount has another engine',
      'bash',
      () => ({ block: filledIn(IMPORT, { mount: 'secret' }), kept: ['sys/mounts/secret'] }),
      /already in use/,
      ['read -field=type', 'secrets enable'],
    ],
    ['sub is empty', 'zsh', () => ({ block: filledIn(TRUST, { sub: '' }) }), /sub: parameter/, []],
    [
      'the policies cannot be listed',
      'bash',
      async () => ({ block: TRUST, env: { VAULT_TOKEN: await tokenFor() } }),
      /permission denied/,
      ['policy list'],
    ],
    [
      'the policy exists, whatever the case of its name and the format of the list',
      'dash',
      () => ({
        block: filledIn(TRUST, {
          mount: 'unused',
          policy: 'GitHub-App-Signer',
          sign_path: 'other',
        }),
        env: { VAULT_FORMAT: 'json' },
        kept: ['sys/policies/acl/github-app-signer'],
      }),
      /Choose another policy name/,
      ['policy list'],
    ],
    [
      'auth/jwt serves another issuer',
      'bash',
      () => ({
        block: filledIn(TRUST, {
          issuer: `${vault.oidc.url}/other`,
          sub: 'other',
          policy: 'unused',
        }),
        kept: ['auth/jwt/config', `auth/jwt/role/${ROLE}`],
      }),
      /already in use/,
      ['policy list', 'auth enable'],
    ],
    [
      'Vault cannot discover the issuer',
      'zsh',
      () => ({
        block: filledIn(TRUST, {
          issuer: `${vault.oidc.url}/other`,
          mount: `half-${++names}`,
          policy: 'unused',
        }),
      }),
      /discovery URL/,
      ['policy list', 'auth enable', expect.stringMatching(/\/config$/)],
    ],
  ];

  for (const [cause, shell, arrange, message, calls] of STOPS) {
    inShell(shell)(`stop in ${shell} when ${cause}`, async () => {
      const { block, kept = [], ...options } = await arrange();
      const before = await Promise.all(kept.map(vault.read));
      const result = await vault.paste(block, { shell, ...options });
      expect([result.code === 0, result.output, commands(result)]).toEqual([
        false,
        expect.stringMatching(message),
        calls,
      ]);
      expect(await Promise.all(kept.map(vault.read))).toEqual(before);
    });
  }

  // A function stands in for the program, because the real server cannot fail at a chosen command.
  for (const shell of ['bash', 'dash', 'zsh']) {
    inShell(shell)(`run no command of the trust block after one fails, in ${shell}`, async () => {
      for (let failing = 1; failing <= TRUST.match(/\bvault /g).length; failing++) {
        const fake = `vault() { echo call >> calls; [ "$(grep -c . calls)" != ${failing} ]; }`;
        const text = `${fake}\n${TRUST}code=$?; cat calls; (exit $code)`;
        const { code, output } = await vault.paste(text, { shell });
        expect([code, output.match(/^call$/gm).length]).toEqual([1, failing]);
      }
    });
  }
});

describe('a step', () => {
  test.each([
    [
      '`vault-role` in a job',
      () => [{ 'vault-role': ROLE }, { VAULT_TOKEN: 'not-this-one' }],
      ['auth/jwt/login', SIGN, REVOKE],
    ],
    [
      '`vault-role-id`',
      async () => [await appRole(), { VAULT_TOKEN: 'not-this-one' }],
      ['auth/approle/login', SIGN, REVOKE],
    ],
    [
      '`vault-role` in a pod',
      (parts) => [podLogin(parts)],
      ['auth/kubernetes/login', SIGN, REVOKE],
    ],
    [
      '`vault-token`',
      async () => [
        {
          'key-uri': 'openbao://github-app',
          'vault-token': await tokenFor(),
          'vault-url': `${vault.url}/`,
        },
        { VAULT_ADDR: '' },
      ],
      [SIGN],
    ],
    [
      '~/.vault-token (vault login)',
      async ({ file }) => (file('home/.vault-token', `${await tokenFor()}\n`), [{}]),
      [SIGN],
    ],
  ])(
    'signs once with %s, and revokes only a token from its own login',
    async (login, arrange, paths) => {
      const { step, github, world, job, credentials, ...seen } = await mints(async (parts) => {
        const [inputs, env] = await arrange(parts);
        return [{ ...inputs, repositories: 'web, globex/site', 'machine-identity': true }, env];
      });
      expect(step.log.match(/login comes from .*/g)).toEqual([`login comes from ${login}.`]);
      expect([seen.paths, world.liveTokens().length, job.exported]).toEqual([paths, 2, {}]);

      const [header, claims, signature] = github.requests[0].headers.authorization
        .split(/[ .]/)
        .slice(1);
      expect(signature).toBe(
        sign('sha256', Buffer.from(`${header}.${claims}`), key.privateKey).toString('base64url'),
      );
      const used = credentials.filter((text) => text !== 'not-this-one');
      expect([...job.masks]).toEqual(expect.arrayContaining(used));
      const files = Object.values(filesUnder(job.temp)).join();
      expectNoSecrets(files.replace(/ghs_[\w.-]+/g, ''), world, used);
    },
  );

  test('reads the key from KV', async () => {
    const { paths } = await mints(async () => [{ 'key-uri': KV_URI, ...(await kvReader()) }]);
    expect(paths).toEqual(['auth/jwt/login', 'secret/data/github-app', REVOKE]);
  });

  test.each([
    ['a batch token', { token_type: 'batch' }],
    ['a token that ends with its first use', { token_num_uses: 1 }],
  ])('has no warning about %s', (_, settings) => mints(async () => [await jwtRole(settings)]));

  test('warns when the policy forbids the revocation', async () => {
    const arrange = async () => [await jwtRole({ token_no_default_policy: true })];
    const { step, leftAlive } = await run(arrange, { fast: false });
    expect([step.code, step.warnings, leftAlive.length]).toEqual([
      0,
      [expect.stringMatching(/could not be revoked.*answered 403/s)],
      1,
    ]);
  });
});

describe('a renewal', () => {
  /** Starts a step with `refresh`, and moves GitHub on by an hour so that it needs a new JWT. */
  async function anHourAfter(inputs) {
    const parts = await sceneWith(vault, vault.oidc, { tokenLifeMs: 1000 });
    const { github, world } = parts;
    const before = await vault.liveTokens();
    vault.takeAuditLog();
    const step = await parts.use(
      { 'key-uri': KEY_URI, ...inputs, refresh: true },
      { env: vault.oidc.env },
    );
    expectSuccess(step);
    github.inject('mint', (exchange) => {
      world.clockOffsetMs += 3_600_000;
      world.tokenLifeMs = 3_600_000;
      return reply(401, 'Bad credentials')(exchange);
    });
    const logins = () =>
      vault.takeAuditLog().filter(({ request }) => request.path.endsWith('/login'));
    return { world, step, before, logins };
  }

  test('logs in again, and revokes each Vault token', async () => {
    const { world, step, before, logins } = await anHourAfter({ 'vault-role': ROLE });
    const current = () => readFileSync(step.outputs['token-file'], 'utf8');
    await until(() => world.clockOffsetMs > 0 && world.accept(current()));
    expect((await step.post()).warnings).toEqual([]);
    expect(logins().length).toBeGreaterThan(1);
    expect(await vault.liveTokens()).toEqual(before);
  });

  test('ends at the first refusal of a spent secret ID, which keeps the role unlocked', async () => {
    const { step, logins } = await anHourAfter(await appRole({ secret_id_num_uses: 1 }));
    const status = join(dirname(step.outputs['token-file']), '../status.jsonl');
    await until(() => existsSync(status) && readFileSync(status, 'utf8').includes('Renewal ended'));
    expect((await step.post()).warnings).toEqual([
      expect.stringMatching(/^Renewal ended early.*`vault-secret-id`.*invalid role or secret ID/s),
    ]);
    expect(logins()).toHaveLength(2);
  });
});

describe('TLS', () => {
  const withToken =
    (url, env) =>
    async ({ file }) => [
      { 'vault-url': url(), 'vault-token': await tokenFor() },
      { VAULT_CACERT: '', ...(typeof env === 'function' ? env(file) : env) },
    ];
  const plainUrl = () => vault.url;
  const mutualUrl = () => vault.mutualUrl;
  const chainUrl = (host) => () => vault.chainUrl.replace('127.0.0.1', host);

  test('a client certificate is sent, its key is masked, and the CA can be text', async () => {
    const env = {
      VAULT_CACERT_BYTES: tls.ca,
      VAULT_CLIENT_CERT: tls.clientCertFile,
      VAULT_CLIENT_KEY: tls.clientKeyFile,
    };
    const { job } = await mints(withToken(mutualUrl, env), { tls: undefined });
    expect([...job.masks]).toContain(readFileSync(tls.clientKeyFile, 'utf8').split(/\r?\n/)[1]);
  });

  test('VAULT_CACERT is trusted for Vault alone', async () => {
    const env = { NODE_EXTRA_CA_CERTS: undefined, VAULT_CACERT: tls.caFile };
    const { paths } = await fails(withToken(plainUrl, env), /not trusted.*NODE_EXTRA_CA_CERTS/);
    expect(paths).toEqual([SIGN]);
  });

  test.each([
    ['no CA', plainUrl, {}, /not trusted.*set VAULT_CACERT to the path/],
    [
      'the wrong CA',
      plainUrl,
      { BAO_CACERT: tls.clientCertFile, VAULT_CACERT_BYTES: tls.ca },
      /not trusted.*BAO_CACERT must give/,
    ],
    [
      'text that is no CA',
      plainUrl,
      { VAULT_CACERT_BYTES: 'ca.pem' },
      /VAULT_CACERT_BYTES must give/,
    ],
    [
      'no client certificate',
      mutualUrl,
      { VAULT_CACERT: tls.caFile },
      /wants a client certificate.*VAULT_CLIENT_CERT and VAULT_CLIENT_KEY/,
    ],
  ])('the error for %s names the variable that applies', async (_, url, env, expected) => {
    const { message } = await fails(withToken(url, env), expected, { tls: undefined });
    expect(message).not.toContain('NODE_EXTRA_CA_CERTS');
  });

  test('http:// on the TLS port is not retried, and the error says to use https://', async () => {
    const arrange = withToken(() => vault.url.replace('https', 'http'));
    const { step } = await fails(arrange, /Write https:\/\/.*Client sent an HTTP request/);
    expect(waitsIn(step)).toEqual([]);
  });

  describe.each([
    ['directly', false],
    ['through a proxy', true],
  ])('a certificate from an intermediate CA, for another name, reached %s', (_, isProxied) => {
    async function check(outcome, serverName, expected) {
      const proxy = owned(await startProxy());
      const env = (file) => ({
        VAULT_CACERT: file('issuing.pem', chain.issuingCa),
        VAULT_TLS_SERVER_NAME: serverName,
        https_proxy: isProxied ? proxy.url : '',
      });
      await outcome(withToken(chainUrl('other.localhost'), env), expected);
      expect(proxy.requests.some((line) => line.includes('other.localhost'))).toBe(isProxied);
    }

    test('is trusted with the issuing CA alone and VAULT_TLS_SERVER_NAME', () =>
      check(mints, 'keys.localhost'));

    test('is refused without the right name', () =>
      check(
        fails,
        isProxied ? 'wrong.example' : '',
        /for another host.*set VAULT_TLS_SERVER_NAME/,
      ));
  });
});

describe('the error explains', () => {
  const withRole = (inputs, env) => () => [{ 'vault-role': ROLE, ...inputs }, env];

  /** Arranges for a token that may sign with any key. */
  const withKey = (name, type) => async () => {
    if (type) await vault.write(`transit/keys/${name}`, { type });
    const token = await tokenFor(await policyFor('update', 'transit/sign/*'));
    return [{ 'key-uri': `hashivault://${name}`, 'vault-token': token }];
  };

  test.each([
    [
      'a misspelt key',
      withRole({ 'key-uri': 'hashivault://github_app' }),
      /Check `key-uri` and `vault-role`\. The role's policy needs the capability "update" on transit\/sign\/github_app/,
    ],
    [
      'an AppRole with another policy',
      async () => [await appRole({ token_policies: 'default' })],
      /Check `key-uri` and `vault-role-id`\. The role's policy/,
    ],
    [
      'a wrong mount in a variable',
      withRole({}, { TRANSIT_SECRET_ENGINE_PATH: 'other' }),
      /`key-uri`.*TRANSIT_SECRET_ENGINE_PATH/,
    ],
    [
      'a key-uri with keys/',
      withRole({ 'key-uri': 'hashivault://transit/keys/github-app' }),
      'Leave out "keys/", and write hashivault://transit/github-app.',
    ],
    [
      'a key-uri with sign/',
      withRole({ 'key-uri': 'openbao://team/a/sign/github-app' }),
      'Leave out "sign/", and write openbao://team/a/github-app.',
    ],
    [
      'a key of another type',
      withKey('aes', 'aes256-gcm96'),
      /`key-uri`.*rsa-2048.*support signing/,
    ],
    [
      'a key that Vault generated',
      withKey('generated', 'rsa-2048'),
      /rejected the key.*transit\/generated.*imported key/,
    ],
    [
      'a job on another branch',
      () => [{ 'vault-role': ROLE }, vault.oidc.envWith({ sub: 'repo:acme/app:pull_request' })],
      /Check `vault-role`, `vault-audience`, `vault-auth-mount` and `vault-namespace`.*invalid subject.*sub "repo:acme\/app:pull_request" and aud "https:\/\/github.com\/acme"/,
    ],
    [
      'another issuer',
      () => [
        { 'vault-role': ROLE },
        vault.oidc.envWith({ iss: 'https://ghes.example/_services/token' }),
      ],
      /must trust the iss.*invalid issuer.*iss "https:\/\/ghes.example\/_services\/token"/,
    ],
    [
      'a wrong login mount',
      withRole({ 'vault-auth-mount': 'github' }),
      /\nCheck .* `vault-auth-mount` and `vault-namespace`\.\n.*denied"$/,
    ],
    [
      'an address that ends in /v1',
      () => [{ 'vault-role': ROLE }, { VAULT_ADDR: `${vault.url}/v1/` }],
      /Leave out \/v1 at the end of VAULT_ADDR/,
    ],
    [
      'a pod with another service account',
      (parts) => [podLogin(parts, 'system:serviceaccount:ci:other')],
      /`vault-role`, `vault-kubernetes-token-path`.*not authorized.*sub "system:serviceaccount:ci:other"/,
    ],
    [
      'a locked AppRole',
      async () => {
        const inputs = await appRole();
        const wrong = { role_id: inputs['vault-role-id'], secret_id: 'wrong' };
        for (let refusals = 0; refusals < 5; refusals++) {
          await expect(vault.write('auth/approle/login', wrong)).rejects.toThrow('400');
        }
        return [inputs];
      },
      /`vault-auth-mount`.*locked.*bound to other IP addresses.*permission denied/,
    ],
    [
      'an old token in the home folder',
      ({ file }) => (file('home/.vault-token', 'hvs.expired'), [{}]),
      /Check `key-uri`, VAULT_ADDR and `vault-namespace`\. The token from ~\/\.vault-token \(vault login\) must be valid/,
    ],
    [
      'a forbidden secret',
      withRole({ 'key-uri': KV_URI }),
      /`key-uri`.*"read" on secret\/data\/github-app/,
    ],
    [
      'a deleted secret',
      async () => {
        await vault.write('secret/data/old', { data: { key: 'text' } });
        await vault.remove('secret/data/old');
        return [
          { 'key-uri': 'vaultkv://secret/data/old#key', ...(await kvReader('secret/data/old')) },
        ];
      },
      /`key-uri`.*is not deleted.*Only version 2/,
    ],
    [
      'a missing field',
      async () => [{ 'key-uri': KV_URI.replace(/#.*/, '#nope'), ...(await kvReader()) }],
      /no text in the field "nope".*one of its fields: "private-key"/,
    ],
  ])('%s', (_, arrange, expected) => fails(arrange, expected));

  test('a sealed server', async () => {
    const { world, use } = await sceneWith(vault, vault.oidc, { env: { RUNNER_DEBUG: '' } });
    await vault.seal();
    owned({ close: vault.unseal });
    const step = await use(
      { 'key-uri': KEY_URI, 'vault-role': ROLE },
      { fast: true, env: vault.oidc.env },
    );
    expectFailure(step, world, 'Vault is sealed: have an operator unseal it.');
  });
});

describe('with a Vault Proxy that logs in by itself', () => {
  const placeholder =
    ({ url }) =>
    () => [{ 'vault-url': url, 'vault-token': 'anything' }];

  test('the errors say to set use_auto_auth_token to "force"', async () => {
    const proxy = owned(await vault.startProxy(await tokenFor(), true));
    const { cli } = await sceneWith(vault, vault.oidc);
    expect(
      await cli('check', { 'key-uri': KEY_URI, 'vault-url': proxy.url, json: true }),
    ).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/no Vault login.*use_auto_auth_token to "force".*placeholder/s),
    });
    await fails(placeholder(proxy), /use_auto_auth_token is "force".*invalid token/);
  });

  test('"force" and a placeholder work', async () => {
    await mints(placeholder(owned(await vault.startProxy(await tokenFor(), 'force'))));
  });
});
