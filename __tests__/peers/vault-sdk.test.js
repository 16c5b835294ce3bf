import { constants, createHash, sign, verify } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Agent } from 'node:https';
import nodeVault from 'node-vault';
import { generateKey } from '../support/keys.js';
import { startOidc } from '../support/services/oidc.js';
import { startVault } from '../support/services/vault.js';
import { certificates } from '../support/tls.js';

// node-vault would use this machine's proxy, and fall back on its Vault settings.
process.env.NO_PROXY = process.env.no_proxy = '127.0.0.1';
for (const name of ['TOKEN', 'NAMESPACE', 'PREFIX']) delete process.env[`VAULT_${name}`];

const key = generateKey();
const data = Buffer.from('header.claims');
const expected = sign('sha256', data, key.privateKey);
const signed = `vault:v2:${expected.toString('base64')}`;

let oidc, vault;
beforeEach(async () => {
  oidc = await startOidc();
  vault = await startVault({ key, oidc });
});
afterEach(() => Promise.all([vault.close(), oidc.close()]));

const connect = (options) =>
  nodeVault({ endpoint: vault.url, namespace: vault.namespace, ...options });
const withToken = (options) => connect({ token: vault.issueToken(), ...options });

async function transitSign(changes, client = withToken()) {
  const response = await client.write(`${vault.mounts.transit}/sign/${vault.keyName}`, {
    input: data.toString('base64'),
    hash_algorithm: 'sha2-256',
    signature_algorithm: 'pkcs1v15',
    ...changes,
  });
  return response.data.signature;
}
const bytesOf = (signature) => Buffer.from(signature.split(':')[2], 'base64');

const read = (suffix = '', client = withToken()) =>
  client.read(`${vault.mounts.kv}/data/${vault.secretPath}${suffix}`);

const refused = (call, statusCode, text = '') =>
  expect(call).rejects.toMatchObject({
    message: expect.stringContaining(text),
    response: { statusCode },
  });

const logins = {
  approle: (client, changes) =>
    client.approleLogin({ role_id: vault.roleId, secret_id: vault.secretId, ...changes }),
  kubernetes: (client, changes) =>
    client.kubernetesLogin({
      mount_point: 'kubernetes',
      role: vault.role,
      jwt: vault.kubernetesToken(),
      ...changes,
    }),
  jwt: (client, changes) => client.jwtLogin({ role: vault.role, jwt: oidc.issue(), ...changes }),
};

describe.each([
  ['approle', 400],
  ['kubernetes', 403],
  ['jwt', 400],
])('the %s login', (method, refusal) => {
  test('gives a token that signs until it revokes itself', async () => {
    const client = connect();
    await logins[method](client);
    expect(await transitSign({}, client)).toBe(signed);
    expect(vault.liveTokens()).toEqual([client.token]);
    expect(vault.secrets).toContain(client.token);
    await client.tokenRevokeSelf();
    expect(vault.liveTokens()).toEqual([]);
    await refused(transitSign({}, client), 403, 'permission denied');
  });

  test('works on another mount, and only inside the namespace', async () => {
    await vault.close();
    const mounts = { [method]: 'ci/login', transit: 'ci/signing', kv: 'ci/kv' };
    vault = await startVault({ key, oidc, namespace: 'admin/ci', mounts });
    const moved = { mount_point: 'ci/login' };
    await refused(logins[method](connect({ namespace: undefined }), moved), 403);
    await refused(logins[method](connect()), 403);

    const client = connect();
    await logins[method](client, moved);
    expect(await transitSign({}, client)).toBe(signed);
    expect((await read('', client)).data.data[vault.secretField]).toBe(key.pem);
  });

  test('is refused when the mock trusts nobody', async () => {
    vault.faults.untrusted = true;
    await refused(logins[method](connect()), refusal);
  });
});

describe('refused logins', () => {
  test('the AppRole error quotes the secret ID', async () => {
    await refused(logins.approle(connect(), { secret_id: 'mistyped' }), 400, '"mistyped"');
  });

  test.each([
    ['aud', 'sts.amazonaws.com'],
    ['sub', 'repo:acme/other:pull_request'],
    ['exp', 1],
  ])('JWT checks the %s claim', async (claim, value) => {
    const jwt = oidc.issue(vault.audience, { [claim]: value });
    await refused(logins.jwt(connect(), { jwt }), 400, `(${claim})`);
  });

  test("Kubernetes refuses an unknown role and a token that is not the pod's", async () => {
    await refused(logins.kubernetes(connect(), { role: 'other' }), 400, 'role');
    await refused(logins.kubernetes(connect(), { jwt: oidc.issue() }), 403);
  });
});

describe('Transit', () => {
  test('signs a digest when told that it is one', async () => {
    const input = createHash('sha256').update(data).digest('base64');
    expect(await transitSign({ input, prehashed: true })).toBe(signed);
  });

  test('uses PSS unless told otherwise', async () => {
    const signature = bytesOf(await transitSign({ signature_algorithm: undefined }));
    const pss = { key: key.publicKey, padding: constants.RSA_PKCS1_PSS_PADDING };
    expect(verify('sha256', data, pss, signature)).toBe(true);
    expect(verify('sha256', data, key.publicKey, signature)).toBe(false);
  });

  test('takes padded base64 only, and answers in base64url for jws', async () => {
    await refused(transitSign({ input: data.toString('base64url') }), 400, 'base64');
    expect(await transitSign({ marshaling_algorithm: 'jws' })).toBe(
      `vault:v2:${expected.toString('base64url')}`,
    );
  });

  test('has another key as version 1, and no version 3', async () => {
    const retired = await transitSign({ key_version: 1 });
    expect(retired).toMatch(/^vault:v1:/);
    expect(bytesOf(retired)).not.toEqual(expected);
    await refused(transitSign({ key_version: 3 }), 500, 'version');
  });

  test.each([
    ['forbidden', 403, 'permission denied'],
    ['unknownKey', 400, 'not found'],
    ['wrongKeyType', 400, 'does not support signing'],
    ['sealed', 503, 'sealed'],
  ])('answers the fault %s with %i', async (fault, status, text) => {
    vault.faults[fault] = true;
    await refused(transitSign(), status, text);
  });

  test('refuses a token that has expired', async () => {
    const client = withToken();
    vault.expireCredentials();
    await refused(transitSign({}, client), 403);
  });

  test('can be made to throttle and to corrupt a response', async () => {
    vault.throttle();
    await refused(transitSign(), 429);
    vault.corrupt('truncated');
    expect(bytesOf(await transitSign())).toEqual(expected.subarray(0, 128));
    vault.corrupt('missing');
    expect(await transitSign()).toBeUndefined();
  });

  test.each([0, 1])('is reached through a standby node that redirects %i times', async (count) => {
    vault.startElection(count);
    expect(await transitSign({}, withToken({ endpoint: vault.standbyUrl }))).toBe(signed);
    expect(vault.requests.map(({ status }) => status)).toEqual(count ? [307, 200] : [200]);
  });
});

describe('KV v2', () => {
  test('serves the key as the latest version', async () => {
    expect((await read()).data).toMatchObject({
      data: { [vault.secretField]: key.pem },
      metadata: { version: 2 },
    });
    expect((await read('?version=1')).data.data[vault.secretField]).not.toBe(key.pem);
  });

  test('has a different 404 for a missing secret, a v1 path and a deleted version', async () => {
    const notFound = (call, body) =>
      expect(call).rejects.toMatchObject({ response: { statusCode: 404, body } });
    await notFound(read('-2'), { errors: [] });
    await notFound(withToken().read(`secret/${vault.secretPath}`), {
      warnings: [expect.stringContaining('versioned')],
    });
    vault.faults.deletedSecret = true;
    await notFound(read(), {
      data: { data: null, metadata: { deletion_time: expect.stringMatching(/^\d{4}-/) } },
    });
  });

  test('needs the permission to read', async () => {
    vault.faults.forbidden = true;
    await refused(read(), 403);
  });
});

test('a single-use secret ID works once, and five refusals lock the role', async () => {
  vault.faults.singleUseSecretId = true;
  await logins.approle(connect());
  for (let refusal = 0; refusal < 5; refusal++) {
    await refused(logins.approle(connect()), 400, 'invalid role or secret ID');
  }
  await refused(logins.approle(connect()), 403, 'permission denied');
  expect(vault.isRoleLocked()).toBe(true);
});

test('a single-use token is gone after it signs, so it cannot revoke itself', async () => {
  vault.faults.singleUseTokens = true;
  const client = connect();
  await logins.jwt(client);
  expect(await transitSign({}, client)).toBe(signed);
  await refused(client.tokenRevokeSelf(), 403);
  expect(vault.liveTokens()).toEqual([]);
});

test('a batch token signs, and cannot be revoked', async () => {
  vault.faults.batchTokens = true;
  const client = connect();
  expect((await logins.jwt(client)).auth.token_type).toBe('batch');
  expect(await transitSign({}, client)).toBe(signed);
  await refused(client.tokenRevokeSelf(), 400, 'batch tokens');
});

test('a listener that demands a client certificate takes one from its CA', async () => {
  const tls = certificates();
  await vault.close();
  vault = await startVault({ key, oidc, tls, mutual: true });
  const presenting = (pair) =>
    withToken({ requestOptions: { httpsAgent: new Agent({ ca: tls.ca, ...pair }) } });
  const pair = { cert: readFileSync(tls.clientCertFile), key: readFileSync(tls.clientKeyFile) };
  expect(await transitSign({}, presenting(pair))).toBe(signed);
  await expect(transitSign({}, presenting())).rejects.toThrow(/certificate required/);
});
