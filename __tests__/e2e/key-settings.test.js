import { fails, KEY_ALONE, serviceScene } from '../support/key-services.js';
import { expectFailure } from '../support/scene.js';

test.each([
  ['kms://key', /awskms:\/\/, gcpkms:\/\//],
  ['keys/app.pem', /Write an absolute path/],
  ['awskms:///', /awskms:\/\/\/<key ID/],
  ['arn:aws:iam::111122223333:role/r', /awskms:\/\/\/<key ID/],
  ['gcpkms://projects/p/locations/l/keyRings/r/cryptoKeys/k', /with the version/],
  ['gcpsm://s', /gcpsm:\/\/projects/],
  ['azurekms://v.vault.azure.net', /azurekms:\/\/<vault>/],
  ...[
    'https://v.vault.azure.net/secrets/k',
    'azurekms://v.vault.azure.net/secrets/k',
    'arn:aws:secretsmanager:eu-west-1:111122223333:secret:app-AbCdEf',
    'arn:aws:ssm:eu-west-1:111122223333:parameter/app',
    'op://ci/app/key',
  ].map((uri) => [uri, /store's own action or CLI, and give the result as `private-key`/]),
  ['azurekms://v.vault.azure.example/k', /not a Key Vault or Managed HSM host/],
  ['hashivault://', /hashivault:\/\/\[<mount>/],
  ['hashivault://../sys/seal', /hashivault:\/\/\[<mount>/],
  ['vaultkv://secret/app#key', /<mount>\/data\/<path>#<field>/],
])('the URI %s is refused, and the error gives the right form', async (uri, expected) => {
  const { world, use } = await serviceScene('vault', { env: { RUNNER_DEBUG: '' } });
  expectFailure(await use({ 'private-key': '', 'key-uri': uri }), world, '`key-uri`', expected);
});

const googleFile =
  (content) =>
  ({ file }) => ({ alone: true, env: { GOOGLE_APPLICATION_CREDENTIALS: file('g.json', content) } });

test.each([
  [
    'google',
    'a malformed provider',
    () => ({ inputs: { 'gcp-workload-identity-provider': 'my-pool' } }),
    /`gcp-workload-identity-provider` is malformed/,
  ],
  [
    'google',
    'a file of another type',
    googleFile({ type: 'gdch' }),
    /"gdch", which is not supported.*authorized_user, external_account or service_account/,
  ],
  [
    'google',
    'a login without its token',
    googleFile({ type: 'authorized_user' }),
    /has no refresh_token/,
  ],
  [
    'google',
    'impersonation without an account',
    googleFile({ type: 'impersonated_service_account' }),
    /no service_account_impersonation_url/,
  ],
  [
    'google',
    'impersonation without a source',
    (parts) => googleFile(parts.service.impersonatedAccount())(parts),
    /source_credentials of GOOGLE_APPLICATION_CREDENTIALS have the type ""/,
  ],
  ['google', 'a trailing comma', googleFile('{"type": "service_account",}'), /which is not JSON/],
  [
    'google',
    'a damaged account key',
    googleFile({ type: 'service_account', private_key: 'x' }),
    /is missing or damaged\.\nCreate a new key for the service account\.$/,
  ],
  [
    'google',
    'JSON in place of its path',
    ({ service }) => ({
      alone: true,
      env: { GOOGLE_APPLICATION_CREDENTIALS: JSON.stringify(service.authorizedUser()) },
    }),
    /takes the path of a file/,
  ],
  ['aws', 'no region', () => ({ inputs: { 'aws-region': '' } }), /region is not set.*`aws-region`/],
  [
    'aws',
    'a bad region in a variable',
    () => ({ inputs: { 'aws-region': '' }, env: { AWS_DEFAULT_REGION: 'Ireland' } }),
    /"Ireland".* in AWS_DEFAULT_REGION\.$/,
  ],
  [
    'azure',
    'no tenant',
    () => ({ inputs: { 'azure-tenant-id': '' } }),
    /both `azure-client-id` and `azure-tenant-id`/,
  ],
  [
    'azure',
    'a tenant in braces',
    () => ({ inputs: { 'azure-tenant-id': '{tenant}' } }),
    /tenant in `azure-tenant-id` is neither an ID nor a domain name/,
  ],
])('for %s, the error explains %s', (name, _, arrange, expected) => fails(name, arrange, expected));

test.each([
  ['aws', /no AWS credentials.*`aws-role-to-assume`.*aws sso login.*`machine-identity`/],
  ['google', /no Google credentials.*application-default login.*`machine-identity`/],
  ['azure', /no Azure credentials.*`machine-identity`.*az CLI is not on the PATH/],
  ['vault', /no Vault login.*`vault-token`.*vault login/],
])(
  'without a login for %s, the error lists the logins, and no metadata server is asked',
  async (name, expected) => {
    const { service } = await fails(name, () => ({ alone: true }), expected);
    expect([...service.requests, ...(service.metadata?.requests ?? [])]).toEqual([]);
  },
);

test.each([
  ['aws', {}, 1, /--aws-role-to-assume;.*; --machine-identity\./],
  [
    'aws',
    { 'aws-role-to-assume': 'arn' },
    1,
    /--aws-role-to-assume needs.*Elsewhere, use another login/s,
  ],
  ['azure', { 'azure-client-id': 'id' }, 2, /both --azure-client-id and --azure-tenant-id/],
  ['vault', {}, 2, /--vault-token;/],
  ['vault', { 'key-uri': 'kms://key' }, 2, /--key-uri holds/],
])(
  'on the command line, the error for %s with %j names flags',
  async (name, inputs, code, expected) => {
    const { service, cli } = await serviceScene(name);
    const result = await cli('token', { ...KEY_ALONE[name](service), ...inputs });
    expect(result).toMatchObject({ code, stderr: expect.stringMatching(expected) });
    expect(result.stderr).not.toContain('`');
  },
);
