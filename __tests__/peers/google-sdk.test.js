import { constants, createHash, sign, verify } from 'node:crypto';
import { KeyManagementServiceClient } from '@google-cloud/kms';
import { SecretManagerServiceClient } from '@google-cloud/secret-manager';
import {
  Compute,
  GoogleAuth,
  IdentityPoolClient,
  JWT,
  OAuth2Client,
  UserRefreshClient,
} from 'google-auth-library';
import { generateKey } from '../support/keys.js';
import { crc32c, startGoogle } from '../support/services/google.js';
import { startOidc } from '../support/services/oidc.js';

// The library would send loopback requests to this machine's proxy.
process.env.NO_PROXY = process.env.no_proxy = '127.0.0.1';
process.env.METADATA_SERVER_DETECTION = 'none';

const key = generateKey();
const data = Buffer.from('header.claims');
const digest = createHash('sha256').update(data).digest();
const expected = sign('sha256', data, key.privateKey);
const SCOPES = 'https://www.googleapis.com/auth';
const CODES = { invalid: 3, notFound: 5, denied: 7, exhausted: 8, unauthenticated: 16 };

let oidc, google;
beforeEach(async () => {
  oidc = await startOidc();
  google = await startGoogle({ key, oidc });
});
afterEach(() => Promise.all([google.close(), oidc.close()]));

const federated = (options, changes) =>
  new IdentityPoolClient({ ...google.externalAccount(options), ...changes });

const presenting = (token) =>
  federated(undefined, {
    credential_source: undefined,
    subject_token_supplier: { getSubjectToken: async () => token },
  });

function serviceAccount(changes) {
  const file = google.serviceAccountKey();
  const client = new JWT({
    email: file.client_email,
    key: file.private_key,
    scopes: `${SCOPES}/cloud-platform`,
    ...changes,
  });
  // The library ignores token_uri, so its request is pointed at the mock server before it is sent.
  const request = client.transporter.request.bind(client.transporter);
  client.transporter.request = (options) => request({ ...options, url: file.token_uri });
  return client;
}

async function tokenOf(login) {
  const client = new OAuth2Client();
  client.setCredentials({ access_token: (await login.getAccessToken()).token });
  return client;
}

async function call(Client, method, request, authClient = federated()) {
  const { hostname, port } = new URL(google.url);
  const client = new Client({
    fallback: true,
    protocol: 'http',
    apiEndpoint: hostname,
    port: Number(port),
    // Without both a client and a project, GoogleAuth goes looking for a metadata server.
    auth: new GoogleAuth({ authClient, projectId: google.project }),
  });
  const [response] = await client[method](request, { retry: null }).finally(() => client.close());
  return response;
}

const kmsSign = (changes, authClient) =>
  call(
    KeyManagementServiceClient,
    'asymmetricSign',
    { name: google.keyVersion, digest: { sha256: digest }, ...changes },
    authClient,
  );
const signatureOf = async (response) => Buffer.from((await response).signature);

const access = (name = `${google.secret}/versions/latest`, authClient) =>
  call(SecretManagerServiceClient, 'accessSecretVersion', { name }, authClient);

const refused = (response, code, text = '') =>
  expect(response).rejects.toMatchObject({ code, message: expect.stringContaining(text) });

test('CRC32C gives the standard check value', () => {
  expect(crc32c(Buffer.from('123456789'))).toBe('3808858755');
});

describe('the ID-token endpoint', () => {
  test('issues an RS256 JWT for the audience that was asked for', async () => {
    const token = await federated().retrieveSubjectToken();
    const ticket = await new OAuth2Client().verifySignedJwtWithCertsAsync(
      token,
      { actions: oidc.publicKey.export({ type: 'spki', format: 'pem' }) },
      `https://iam.googleapis.com/${google.provider}`,
      ['https://token.actions.githubusercontent.com'],
    );
    expect(ticket.getPayload().sub).toBe(oidc.subject);
    expect(oidc.secrets).toContain(token);
  });

  test('needs the request token', async () => {
    const source = { ...google.externalAccount().credential_source, headers: {} };
    const client = federated(undefined, { credential_source: source });
    await expect(client.retrieveSubjectToken()).rejects.toMatchObject({ status: 401 });
  });
});

describe('logins', () => {
  test.each([
    ['federation', () => federated()],
    ['impersonation', () => federated({ impersonate: true })],
    ['a service account key', () => serviceAccount()],
  ])('%s gives a token that signs until it expires', async (_, login) => {
    const client = await tokenOf(login());
    expect(await signatureOf(kmsSign({}, client))).toEqual(expected);
    expect(google.secrets).toContain(client.credentials.access_token);
    google.expireCredentials();
    await refused(kmsSign({}, client), CODES.unauthenticated);
  });

  test('the two audiences are not interchangeable', async () => {
    const forGoogle = google.externalAccount().audience;
    const toSts = federated(undefined, { audience: google.audience });
    await expect(toSts.getAccessToken()).rejects.toThrow('invalid_target');
    const inToken = presenting(oidc.issue(forGoogle));
    await expect(inToken.getAccessToken()).rejects.toThrow(/invalid_grant.*audience/);
  });

  test('an expired ID token and another subject are refused', async () => {
    const stale = oidc.issue(google.audience);
    oidc.expireCredentials();
    await expect(presenting(stale).getAccessToken()).rejects.toThrow(/invalid_grant.*expired/);
    const other = oidc.issue(google.audience, { sub: 'repo:acme/other:pull_request' });
    await expect(presenting(other).getAccessToken()).rejects.toThrow('unauthorized_client');
  });

  test('impersonation and federation can each be refused', async () => {
    google.faults.noImpersonation = true;
    await expect(federated({ impersonate: true }).getAccessToken()).rejects.toThrow(
      'iam.serviceAccounts.getAccessToken',
    );
    google.faults.untrusted = true;
    await expect(federated().getAccessToken()).rejects.toThrow('unauthorized_client');
  });

  test('a service account needs its own key and name', async () => {
    await expect(serviceAccount({ key: key.pem }).getAccessToken()).rejects.toThrow('Signature');
    const stranger = serviceAccount({ email: 'other@example.com' });
    await expect(stranger.getAccessToken()).rejects.toThrow('Account not found');
  });

  test('the KMS scope signs and does not read secrets', async () => {
    const client = federated(undefined, { scopes: [`${SCOPES}/cloudkms`] });
    expect(await signatureOf(kmsSign({}, client))).toEqual(expected);
    await refused(access(undefined, client), CODES.denied, 'scopes');
  });
});

describe('Cloud KMS', () => {
  test('signs a digest, with checksums both ways', async () => {
    const response = await kmsSign({ digestCrc32c: { value: crc32c(digest) } });
    expect(await signatureOf(response)).toEqual(expected);
    expect(String(response.signatureCrc32c.value)).toBe(crc32c(expected));
    expect(response).toMatchObject({
      verifiedDigestCrc32c: true,
      protectionLevel: 'HSM',
      name: expect.stringMatching(/^projects\/\d+\/locations\/.*\/cryptoKeyVersions\/1$/),
    });
  });

  test('verifies a checksum only if it gets one, and refuses a wrong one', async () => {
    expect((await kmsSign()).verifiedDigestCrc32c).toBe(false);
    await refused(kmsSign({ digestCrc32c: { value: 1 } }), CODES.invalid, 'checksum');
  });

  test('signs data in place of a digest, but not both', async () => {
    expect(await signatureOf(kmsSign({ digest: undefined, data }))).toEqual(expected);
    await refused(kmsSign({ data }), CODES.invalid);
  });

  test('a PSS version signs without complaint', async () => {
    google.faults.pssKey = true;
    const signature = await signatureOf(kmsSign());
    const pss = { key: key.publicKey, padding: constants.RSA_PKCS1_PSS_PADDING };
    expect(verify('sha256', data, pss, signature)).toBe(true);
    expect(verify('sha256', data, key.publicKey, signature)).toBe(false);
  });

  test.each([
    ['forbidden', CODES.denied, 'cloudkms.cryptoKeyVersions.useToSign'],
    ['unknownKey', CODES.notFound, 'not found'],
    ['wrongKeyType', CODES.invalid, 'purpose'],
  ])('answers the fault %s with the code %i', async (fault, code, text) => {
    google.faults[fault] = true;
    await refused(kmsSign(), code, text);
  });

  test('can be made to throttle', async () => {
    google.throttle();
    await refused(kmsSign(), CODES.exhausted);
    expect(await signatureOf(kmsSign())).toEqual(expected);
  });

  test('can be made to corrupt responses', async () => {
    google.corrupt('checksum');
    const { signature, signatureCrc32c } = await kmsSign();
    expect(String(signatureCrc32c.value)).not.toBe(crc32c(signature));
    google.corrupt('truncated');
    expect(await signatureOf(kmsSign())).toHaveLength(128);
    google.corrupt('missing');
    expect(await signatureOf(kmsSign())).toHaveLength(0);
  });
});

describe('Secret Manager', () => {
  test.each([
    ['secret', 'latest'],
    ['secret', '1'],
    ['regionalSecret', 'latest'],
  ])('serves the key as %s, version %s', async (secret, version) => {
    const { payload } = await access(`${google[secret]}/versions/${version}`);
    expect(Buffer.from(payload.data).toString()).toBe(key.pem);
    expect(String(payload.dataCrc32c)).toBe(crc32c(payload.data));
  });

  test('can be made to corrupt a response', async () => {
    google.corrupt('checksum');
    const { payload } = await access();
    expect(String(payload.dataCrc32c)).not.toBe(crc32c(payload.data));
  });

  test('refuses an unknown version and a caller without the permission', async () => {
    await refused(access(`${google.secret}/versions/2`), CODES.notFound);
    google.faults.forbidden = true;
    await refused(access(), CODES.denied, 'secretmanager.versions.access');
  });
});

describe('the metadata server', () => {
  beforeEach(() => {
    // It would win over the host.
    delete process.env.GCE_METADATA_IP;
    process.env.GCE_METADATA_HOST = google.env.GCE_METADATA_HOST;
  });

  test('gives a token that signs', async () => {
    expect(await signatureOf(kmsSign({}, await tokenOf(new Compute())))).toEqual(expected);
  });

  test('has no token for a machine without a service account', async () => {
    google.faults.noIdentity = true;
    await expect(new Compute().getAccessToken()).rejects.toMatchObject({ status: 404 });
  });
});

test('a person’s refresh token signs until the session ends', async () => {
  const file = google.authorizedUser();
  const person = () => {
    const client = new UserRefreshClient({ endpoints: { oauth2TokenUrl: file.token_uri } });
    client.fromJSON(file);
    return client;
  };
  expect(await signatureOf(kmsSign({}, await tokenOf(person())))).toEqual(expected);
  google.faults.untrusted = true;
  await expect(person().getAccessToken()).rejects.toThrow('invalid_grant');
});
