import { fails, GCLOUD_FILE, serviceScene, WITH_OIDC, withFault } from '../support/key-services.js';
import { expectSuccess } from '../support/scene.js';
import { GITHUB_ISSUER } from '../support/services/oidc.js';

// The refusals of Vault are tested against the real server, in peers/vault.test.js.
describe.each([
  [
    'aws',
    {
      key: 'alias/',
      permission: /`key-uri` and `aws-region`.*kms:Sign/,
      type: /RSA_2048/,
      trust: /AWS STS.*`aws-role-to-assume`.*trust policy/,
    },
  ],
  [
    'google',
    {
      key: 'cryptoKeys/',
      permission: /`key-uri` and `gcp-service-account`.*cloudkms.cryptoKeyVersions.useToSign/,
      type: /RSA/,
      trust: /Google STS.*`gcp-workload-identity-provider`.*attribute condition/,
    },
  ],
  [
    'azure',
    {
      key: /[Kk]ey [\w:/.-]+/,
      permission: /`key-uri`.*keys\/sign/,
      type: /RSA key/,
      trust: /Entra.*`azure-client-id` and `azure-tenant-id`.*federated credential/,
    },
  ],
])('for %s, the error', (name, expected) => {
  test('names id-token: write when the job lacks it', () =>
    fails(name, () => ({ env: { ACTIONS_ID_TOKEN_REQUEST_URL: undefined } }), /id-token: write/));

  test('shows iss, sub and aud when the trust rule refuses the job', async () => {
    const { message, oidc, service } = await fails(
      name,
      withFault('untrusted'),
      expected.trust,
      expected.key,
    );
    expect(message).toContain(
      `iss "${GITHUB_ISSUER}", sub "${oidc.subject}" and aud "${service.audience}"`,
    );
  });

  test('names a missing permission', () =>
    fails(name, withFault('forbidden'), expected.key, expected.permission));

  test('names an unknown key', () =>
    fails(name, withFault('unknownKey'), expected.key, /Check .*`key-uri`/));

  test('names the right key type when the type is wrong', () =>
    fails(name, withFault('wrongKeyType'), '`key-uri`', expected.type));

  test('names the key when GitHub rejects its signature', () =>
    fails(
      name,
      ({ world }) => void (world.keys = []),
      /rejected the key/,
      expected.key,
      /imported key/,
    ));
});

describe.each(Object.keys(WITH_OIDC))('for %s, the error', (name) => {
  test.each(['truncated', 'missing'])('reports a response whose signature is %s', async (how) => {
    const { github } = await fails(name, ({ service }) => service.corrupt(how, 9), /corrupted/);
    expect(github.requests).toEqual([]);
  });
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
    /`gcp-service-account`.*roles\/iam\.workloadIdentityUser.*sub "/,
  ],
  [
    'google',
    'a forbidden secret',
    withFault('forbidden', secret),
    /Secret Manager refused.*`key-uri` and `gcp-service-account`.*secretmanager\.versions\.access/,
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
    'aws',
    'a role from a variable that does not trust the job',
    withFault('untrusted', ({ service, oidc, file }) => ({
      alone: true,
      env: {
        AWS_ROLE_ARN: service.roleArn,
        AWS_WEB_IDENTITY_TOKEN_FILE: file('token', oidc.issue(service.audience)),
      },
    })),
    /Check AWS_ROLE_ARN\./,
  ],
  [
    'azure',
    'an unknown client',
    () => ({ inputs: { 'azure-client-id': '' }, env: { AZURE_CLIENT_ID: 'other' } }),
    /Check AZURE_CLIENT_ID and `azure-tenant-id`.*AADSTS700016/,
  ],
])('for %s, the error explains %s', (name, _, arrange, expected) => fails(name, arrange, expected));
