import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLog } from '../../src/base/log.ts';
import { openCredential } from '../../src/keys/open.ts';
import { createRuntime } from '../../src/net/runtime.ts';
import { certificates } from '../support/tls.js';

// These choices are made before any request, so the tests pass a client that only notes the request.

const ONE = 'https://one.example';
const TWO = 'https://two.example';
const { ca, caFile, clientCertFile, clientKeyFile } = certificates();

const home = mkdtempSync(join(tmpdir(), 'github-app-token-home-'));
writeFileSync(join(home, '.vault-token'), 'from-the-file\n');
afterAll(() => rmSync(home, { recursive: true }));

/** Returns the request to sign, or the error's message if there is none. */
async function signing(uri, env, options = {}) {
  let request;
  const runtime = {
    ...createRuntime(
      env,
      createLog(() => {}),
    ),
    nameOf: (input) => `\`${input}\``,
    async http(sent) {
      request = sent;
      const data = { data: { signature: `vault:v1:${Buffer.alloc(256).toString('base64')}` } };
      return { url: sent.url, status: 200, headers: {}, data, text: '' };
    },
  };
  try {
    const credential = { kind: 'uri', appId: { text: '1' }, uri, options };
    const { signer } = await openCredential(credential, runtime);
    await signer.sign(Buffer.from('data'));
  } catch (error) {
    expect(request).toBeUndefined();
    return error.message;
  }
  const { url, headers, tls } = request;
  return {
    server: new URL(url).origin,
    token: headers['x-vault-token'],
    namespace: headers['x-vault-namespace'],
    clientCertificate: tls.cert,
  };
}

describe.each([
  ['hashivault://app', 'VAULT', 'BAO'],
  ['openbao://app', 'BAO', 'VAULT'],
])('with %s', (uri, own, other) => {
  const secondServer = (prefix) => ({
    [`${prefix}_ADDR`]: TWO,
    [`${prefix}_TOKEN`]: 'second',
    [`${prefix}_NAMESPACE`]: 'second',
    [`${prefix}_CLIENT_CERT`]: clientCertFile,
    [`${prefix}_CLIENT_KEY`]: clientKeyFile,
  });

  test("another server's token, namespace and certificate are not sent, and ~/.vault-token is", async () => {
    const env = { HOME: home, [`${own}_ADDR`]: ONE, ...secondServer(other) };
    expect(await signing(uri, env)).toEqual({ server: ONE, token: 'from-the-file' });
  });

  test("another server's token is not sent to vault-url, and the error says why", async () => {
    const env = { ...secondServer(other), [`${own}_ADDR`]: 'https://third.example' };
    expect(await signing(uri, env, { 'vault-url': ONE })).toContain(
      `The ${other}_ variables are not read`,
    );
  });

  test('with only one address set, its token is used although vault-url spells it differently', async () => {
    const env = { [`${other}_ADDR`]: TWO, [`${other}_TOKEN`]: 'first' };
    expect(await signing(uri, env, { 'vault-url': ONE })).toEqual({ server: ONE, token: 'first' });
  });

  test("vault-url selects the variables that have its address, even the other product's", async () => {
    const env = { ...secondServer(own), [`${other}_ADDR`]: `${ONE}/`, [`${other}_TOKEN`]: 'first' };
    expect(await signing(uri, env, { 'vault-url': ONE })).toEqual({ server: ONE, token: 'first' });
  });

  test.each([
    [[`${other}_ADDR`], `${other}_TOKEN`],
    [[`${own}_ADDR`], `${other}_TOKEN`],
    [[`${other}_ADDR`], `${own}_TOKEN`],
    [[`${own}_ADDR`, `${other}_ADDR`], `${other}_TOKEN`],
  ])('one server can be named by %j and get its token from %s', async (addresses, token) => {
    const env = { ...Object.fromEntries(addresses.map((name) => [name, ONE])), [token]: 'first' };
    expect(await signing(uri, env)).toEqual({ server: ONE, token: 'first' });
  });
});

test("~/.vault-token is not sent to OpenBao when it may be Vault's", async () => {
  expect(await signing('openbao://app', { HOME: home, VAULT_ADDR: ONE, BAO_ADDR: TWO })).toMatch(
    /BAO_TOKEN.*~\/\.vault-token is not read/s,
  );
});

test('the token method ignores a role, and VAULT_TOKEN comes before ~/.vault-token', async () => {
  const env = { HOME: home, VAULT_ADDR: ONE, VAULT_TOKEN: 'first' };
  const options = { 'vault-role': 'app', 'vault-auth-method': 'token' };
  expect(await signing('hashivault://app', env, options)).toEqual({ server: ONE, token: 'first' });
});

test('half a client certificate is ignored', async () => {
  const env = { VAULT_ADDR: ONE, VAULT_TOKEN: 'first', VAULT_CLIENT_CERT: clientCertFile };
  expect(await signing('hashivault://app', env)).toEqual({ server: ONE, token: 'first' });
});

test.each([
  ['no address', { VAULT_ADDR: '' }, {}, /`vault-url` or VAULT_ADDR/],
  ['a bad address in a variable', { VAULT_ADDR: '', BAO_ADDR: 'bao:8200' }, {}, /^BAO_ADDR holds/],
  ['a bad mount in a variable', { TRANSIT_SECRET_ENGINE_PATH: '..' }, {}, /^TRANSIT_SECRET_ENGINE/],
  ['an unknown method', {}, { 'vault-auth-method': 'ldap' }, /token, approle, kubernetes or jwt/],
  [
    'a job without an OIDC token',
    {},
    { 'vault-role': 'app', 'vault-auth-method': 'jwt' },
    /id-token: write/,
  ],
  ['a CA in place of its path', { VAULT_CACERT: ca }, {}, /VAULT_CACERT takes the path/],
  [
    'a key of another certificate',
    { VAULT_CLIENT_CERT: caFile, VAULT_CLIENT_KEY: clientKeyFile },
    {},
    /VAULT_CLIENT_KEY must name a PEM certificate and its own/,
  ],
])('the error explains %s', async (_, env, options, expected) => {
  expect(await signing('hashivault://app', { VAULT_ADDR: ONE, ...env }, options)).toMatch(expected);
});

test('the error for a path in version 1 of the KV engine says that only version 2 is read', async () => {
  expect(await signing('vaultkv://secret/app#key', {})).toMatch(/Only version 2/);
});
