import { fails, GCLOUD_FILE, serviceScene, WITH_OIDC, withFault } from '../support/key-services.js';
import { expectSuccess } from '../support/scene.js';

describe.each([
  [
    'aws',
    { key: 'alias/', permission: 'kms:Sign', type: /RSA_2048/, trust: /AWS STS.*trust policy/ },
  ],
  [
    'google',
    {
      key: 'cryptoKeys/',
      permission: 'cloudkms.cryptoKeyVersions.useToSign',
      type: /RSA/,
      trust: /Google STS.*attribute condition/,
    },
  ],
  [
    'azure',
    {
      key: /[Kk]ey [\w:/.-]+/,
      permission: 'keys/sign',
      type: /RSA key/,
      trust: /Entra.*federated credential/,
    },
  ],
  [
    'vault',
    {
      key: 'transit/',
      permission: /"update" on transit\/sign\//,
      type: /rsa-2048|RSA 2048/,
      trust: /Vault refused to log in by jwt.*bound/,
    },
  ],
])('for %s, the error', (name, expected) => {
  test('names id-token: write when the job lacks it', () =>
    fails(name, () => ({ env: { ACTIONS_ID_TOKEN_REQUEST_URL: undefined } }), /id-token: write/));

  test('shows sub and aud when the trust rule refuses the job', async () => {
    const { message, oidc, service } = await fails(
      name,
      withFault('untrusted'),
      expected.trust,
      expected.key,
    );
    expect(message).toContain(`sub "${oidc.subject}" and aud "${service.audience}"`);
  });

  test('names a missing permission', async () => {
    const { service } = await fails(
      name,
      withFault('forbidden'),
      expected.key,
      expected.permission,
    );
    expect(service.liveTokens?.() ?? []).toEqual([]);
  });

  test('names an unknown key', () =>
    fails(name, withFault('unknownKey'), expected.key, /Check the/));

  test('names the right key type when the type is wrong', () =>
    fails(name, withFault('wrongKeyType'), expected.type));

  test.each(['truncated', 'missing'])('reports a response whose signature is %s', async (how) => {
    const { github } = await fails(name, ({ service }) => service.corrupt(how, 9), /corrupted/);
    expect(github.requests).toEqual([]);
  });

  test('names the key when GitHub rejects its signature', () =>
    fails(
      name,
      ({ world }) => void (world.keys = []),
      /rejected the key/,
      expected.key,
      /imported key/,
    ));
});

test('one wrong checksum from Google is retried, and repeated ones are reported', async () => {
  const { service, oidc, use } = await serviceScene('google');
  service.corrupt('checksum');
  expectSuccess(await use(WITH_OIDC.google(service), { fast: true, env: oidc.env }));
  await fails('google', (parts) => parts.service.corrupt('checksum', 9), /CRC32C/);
});

test('AWS STS is retried when it briefly cannot reach the identity provider', async () => {
  const { service, oidc, use } = await serviceScene('aws');
  service.faults.idpOutages = 2;
  expectSuccess(await use(WITH_OIDC.aws(service), { fast: true, env: oidc.env }));
});

test('AWS STS is retried when it cannot fetch the issuer’s key, and no policy is blamed', async () => {
  const { service, oidc, use } = await serviceScene('aws');
  service.faults.issuerKeyOutages = 1;
  expectSuccess(await use(WITH_OIDC.aws(service), { fast: true, env: oidc.env }));
  const lasting = (parts) => void (parts.service.faults.issuerKeyOutages = 99);
  const { message } = await fails('aws', lasting, /could not get its issuer's keys/);
  expect(message).not.toContain('trust policy');
});

const secret = ({ service }) => ({ inputs: { 'key-uri': `gcpsm://${service.secret}` } });

test.each([
  ['google', 'a PSS key', withFault('pssKey'), /PSS/],
  [
    'google',
    'no right to impersonate',
    withFault('noImpersonation', ({ service }) => ({
      inputs: { 'gcp-service-account': service.serviceAccount },
    })),
    /roles\/iam\.workloadIdentityUser.*sub "/,
  ],
  [
    'google',
    'a forbidden secret',
    withFault('forbidden', secret),
    /Secret Manager refused.*secretmanager\.versions\.access/,
  ],
  [
    'google',
    'a corrupted secret',
    (parts) => (parts.service.corrupt('checksum', 9), secret(parts)),
    /CRC32C/,
  ],
  [
    'google',
    'a person’s session that has ended',
    withFault(
      'untrusted',
      ({ service, file }) => (file(GCLOUD_FILE, service.authorizedUser()), { alone: true }),
    ),
    /with gcloud's application-default login.*Run "gcloud auth application-default login"/,
  ],
  [
    'aws',
    'a wrong secret key',
    ({ service }) => {
      const { accessKeyId, sessionToken } = service.issueCredentials();
      return {
        alone: true,
        env: {
          AWS_ACCESS_KEY_ID: accessKeyId,
          AWS_SECRET_ACCESS_KEY: 'wrong-secret',
          AWS_SESSION_TOKEN: sessionToken,
        },
      };
    },
    /InvalidSignatureException.*The login came from AWS_ACCESS_KEY_ID/,
  ],
  [
    'azure',
    'an unknown client',
    () => ({ inputs: { 'azure-client-id': '' }, env: { AZURE_CLIENT_ID: 'other' } }),
    /Check AZURE_CLIENT_ID and `azure-tenant-id`.*AADSTS700016/,
  ],
])('for %s, the error explains %s', (name, _, arrange, expected) => fails(name, arrange, expected));
