import { createHash, randomUUID, sign } from 'node:crypto';
import https from 'node:https';
import { json } from 'node:stream/consumers';
import { ClientAssertionCredential, ClientSecretCredential } from '@azure/identity';
import { CryptographyClient } from '@azure/keyvault-keys';
import { generateKey } from '../support/keys.js';
import { startAzure } from '../support/services/azure.js';
import { startOidc } from '../support/services/oidc.js';
import { certificates } from '../support/tls.js';

// The SDK would send loopback requests to this machine's proxy, and MSAL asks instance metadata
// for its region when one of these variables tells it to.
process.env.NO_PROXY = process.env.no_proxy = '127.0.0.1';
delete process.env.AZURE_REGIONAL_AUTHORITY_NAME;
delete process.env.MSAL_FORCE_REGION;

const key = generateKey();
const tls = certificates();
const data = Buffer.from('header.claims');
const digest = createHash('sha256').update(data).digest();
const expected = sign('sha256', data, key.privateKey);
const SCOPE = 'https://vault.azure.net/.default';

let oidc, azure;
beforeEach(async () => {
  oidc = await startOidc();
  azure = await startAzure({ key, oidc, tls });
});
afterEach(() => Promise.all([azure.close(), oidc.close()]));

const transport = { tlsOptions: { ca: tls.ca }, retryOptions: { maxRetries: 0 } };
const entra = () => ({ ...transport, authorityHost: azure.url, disableInstanceDiscovery: true });

const withAssertion = (token = oidc.issue('api://AzureADTokenExchange')) =>
  new ClientAssertionCredential(azure.tenantId, azure.clientId, async () => token, entra());
const withSecret = ({ tenantId, clientId, clientSecret } = azure) =>
  new ClientSecretCredential(tenantId, clientId, clientSecret, entra());
const withToken = (token = azure.issueAccessToken()) => ({
  getToken: async () => ({ token, expiresOnTimestamp: Date.now() + 3_600_000 }),
});

async function vaultSign({ credential = withToken(), url = azure.keyUrl, input, ...options } = {}) {
  const client = new CryptographyClient(url, credential, {
    ...transport,
    // A loopback host is not under the domain that the challenge names.
    disableChallengeResourceVerification: true,
    ...options,
  });
  const { result } = await client.sign('RS256', input ?? digest);
  return result && Buffer.from(result);
}

const refused = (call, statusCode, code) =>
  expect(call).rejects.toMatchObject({ statusCode, code });

describe('Entra', () => {
  test.each([
    ['an ID token', withAssertion],
    ['a client secret', withSecret],
  ])('trades %s for a token that signs', async (_, login) => {
    const credential = login();
    expect(await vaultSign({ credential })).toEqual(expected);
    expect(azure.secrets).toContain((await credential.getToken(SCOPE)).token);
  });

  test.each([
    ['audience', { aud: 'https://github.com/acme' }, 'AADSTS700212'],
    ['expiry', { exp: 1 }, 'AADSTS700024'],
    ['subject', { sub: 'repo:acme/other:pull_request' }, 'AADSTS700213'],
  ])('checks the %s', async (_, claims, code) => {
    const credential = withAssertion(oidc.issue(azure.audience, claims));
    await expect(credential.getToken(SCOPE)).rejects.toThrow(code);
  });

  test('checks the signature', async () => {
    const token = oidc.issue(azure.audience).replace(/[^.]+$/, expected.toString('base64url'));
    await expect(withAssertion(token).getToken(SCOPE)).rejects.toThrow('AADSTS700027');
  });

  test.each([
    ['tenantId', 'AADSTS90002'],
    ['clientId', 'AADSTS700016'],
    ['clientSecret', 'AADSTS7000215'],
  ])('refuses another %s', async (name, code) => {
    const credential = withSecret({ ...azure, [name]: randomUUID() });
    await expect(credential.getToken(SCOPE)).rejects.toThrow(code);
  });

  test('can be made to trust nobody', async () => {
    azure.faults.untrusted = true;
    await expect(withAssertion().getToken(SCOPE)).rejects.toThrow('AADSTS700213');
  });
});

describe('Key Vault', () => {
  test('signs after a challenge, for a caller that may not read the key', async () => {
    expect(await vaultSign()).toEqual(expected);
    expect(azure.requests.map(({ method, status }) => `${method} ${status}`)).toEqual([
      'GET 401',
      'GET 403',
      'POST 200',
    ]);
    expect(azure.requests.at(-1).path).toBe(`/keys/${azure.keyName}//sign`);
    expect(azure.signatures).toEqual([{ signature: expected, digest }]);
  });

  test('signs with a named version in API 7.4, and knows no other version', async () => {
    const url = `${azure.keyUrl}/${azure.keyVersion}`;
    expect(await vaultSign({ url, serviceVersion: '7.4' })).toEqual(expected);
    await refused(vaultSign({ url: `${azure.keyUrl}/0123` }), 404, 'KeyNotFound');
  });

  test('refuses a made-up token, one for another resource and an expired one', async () => {
    const foreign = await withSecret().getToken('https://management.azure.com/.default');
    await refused(vaultSign({ credential: withToken('made-up') }), 401, 'Unauthorized');
    await refused(vaultSign({ credential: withToken(foreign.token) }), 401, 'Unauthorized');
    const credential = withToken();
    azure.expireCredentials();
    await refused(vaultSign({ credential }), 401, 'Unauthorized');
  });

  test('takes nothing but a digest', async () => {
    await refused(vaultSign({ input: data }), 400, 'BadParameter');
  });

  test('takes base64url only', async () => {
    // The SDK cannot be made to send plain base64.
    const post = (value) =>
      new Promise((resolve, reject) => {
        const headers = {
          authorization: `Bearer ${azure.issueAccessToken()}`,
          'content-type': 'application/json',
        };
        https
          .request(`${azure.keyUrl}/sign?api-version=7.4`, { method: 'POST', headers, ca: tls.ca })
          .on('response', (response) => resolve(json(response)))
          .on('error', reject)
          .end(JSON.stringify({ alg: 'RS256', value }));
      });
    expect((await post(digest.toString('base64url'))).value).toBe(expected.toString('base64url'));
    expect((await post(digest.toString('base64'))).error.code).toBe('BadParameter');
  });

  test.each([
    ['forbidden', 403, 'Forbidden'],
    ['unknownKey', 404, 'KeyNotFound'],
    ['wrongKeyType', 400, 'BadParameter'],
  ])('answers the fault %s with %i', async (fault, status, code) => {
    azure.faults[fault] = true;
    await refused(vaultSign(), status, code);
  });

  test('says in an inner error that a role is missing', async () => {
    azure.faults.forbidden = true;
    await expect(vaultSign()).rejects.toMatchObject({
      message: expect.stringContaining('keys/sign/action'),
      details: { error: { innerError: { code: 'ForbiddenByRbac' } } },
    });
  });

  test('throttles with a 429 that the SDK retries', async () => {
    azure.throttle();
    expect(await vaultSign({ retryOptions: { maxRetries: 1 } })).toEqual(expected);
    expect(azure.requests.slice(-2).map(({ status }) => status)).toEqual([429, 200]);
  });

  test('can be made to corrupt responses', async () => {
    azure.corrupt('truncated');
    expect(await vaultSign()).toEqual(expected.subarray(0, 128));
    azure.corrupt('missing');
    expect(await vaultSign()).toBeUndefined();
  });
});
