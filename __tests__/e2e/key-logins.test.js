import { sign } from 'node:crypto';
import {
  azureIds,
  exporting,
  GCLOUD_FILE,
  KEY_ALONE,
  serviceScene,
  WITH_OIDC,
} from '../support/key-services.js';
import { startProxy } from '../support/proxy.js';
import { expectNoSecrets, expectSuccess, filesUnder, key, owned } from '../support/scene.js';
import { preload, until } from '../support/system.js';

const awsKeys = ({ accessKeyId, secretAccessKey, sessionToken = '' }) => ({
  AWS_ACCESS_KEY_ID: accessKeyId,
  AWS_SECRET_ACCESS_KEY: secretAccessKey,
  AWS_SESSION_TOKEN: sessionToken,
});
const googleFile = (file, content) => ({
  GOOGLE_APPLICATION_CREDENTIALS: file('google.json', content),
});

// Vault's logins are tested against the real server, in peers/vault.test.js.
const CLOUDS = ['aws', 'google', 'azure'];

/** `[service, title, (scene) => [inputs, env]]` */
const LOGINS = [
  ...CLOUDS.map((name) => [
    name,
    'OIDC',
    ({ service, oidc }) => [WITH_OIDC[name](service), oidc.env],
  ]),
  [
    'aws',
    'a bare ARN and a user’s keys',
    ({ service }) => [
      { 'key-uri': service.keyArn },
      { ...awsKeys(service.user), AWS_REGION: 'us-east-2' },
    ],
  ],
  [
    'aws',
    'a key ID and a session',
    ({ service }) => [
      { 'key-uri': `awskms:///${service.keyId}` },
      { ...awsKeys(service.issueCredentials()), AWS_DEFAULT_REGION: service.region },
    ],
  ],
  [
    'aws',
    'cosign’s endpoint form',
    ({ service }) => [
      { 'key-uri': `awskms://${new URL(service.url).host}/${service.aliasArn}` },
      { ...awsKeys(service.user), AWS_ENDPOINT_URL: '' },
    ],
  ],
  [
    'aws',
    'a web identity file and an endpoint for each service',
    ({ service, oidc, file }) => [
      { 'key-uri': `awskms:///${service.keyArn}` },
      {
        AWS_ACCESS_KEY_ID: '',
        AWS_WEB_IDENTITY_TOKEN_FILE: file('token', oidc.issue(service.audience)),
        AWS_ROLE_ARN: service.roleArn,
        AWS_ENDPOINT_URL: 'https://unused.example',
        AWS_ENDPOINT_URL_KMS: service.url,
        AWS_ENDPOINT_URL_STS: service.url,
      },
    ],
  ],
  [
    'aws',
    'a container’s role',
    ({ service }) => [{ 'key-uri': service.aliasArn }, service.containerEnv],
  ],
  [
    'aws',
    'a container’s token file',
    ({ service, file }) => [
      { 'key-uri': service.aliasArn },
      {
        ...service.containerEnv,
        AWS_CONTAINER_AUTHORIZATION_TOKEN: '',
        AWS_CONTAINER_AUTHORIZATION_TOKEN_FILE: file(
          'token',
          `${service.containerEnv.AWS_CONTAINER_AUTHORIZATION_TOKEN}\n`,
        ),
      },
    ],
  ],
  [
    'google',
    'OIDC, impersonation and a bare name',
    ({ service, oidc }) => [
      {
        ...WITH_OIDC.google(service),
        'key-uri': service.keyVersion,
        'gcp-service-account': service.serviceAccount,
      },
      oidc.env,
    ],
  ],
  [
    'google',
    'an external account and cosign’s spelling',
    ({ service, file }) => [
      { 'key-uri': `gcpkms://${service.keyVersion.replace('cryptoKeyVersions', 'versions')}` },
      googleFile(file, service.externalAccount()),
    ],
  ],
  [
    'google',
    'an external account that impersonates',
    ({ service, file }) => [
      { 'key-uri': service.keyVersion },
      googleFile(file, service.externalAccount({ impersonate: true })),
    ],
  ],
  [
    'google',
    'an external account with a token file',
    ({ service, oidc, file }) => [
      { 'key-uri': service.keyVersion },
      googleFile(file, {
        ...service.externalAccount(),
        credential_source: { file: file('token', oidc.issue(service.audience)) },
      }),
    ],
  ],
  [
    'google',
    'a service account key',
    ({ service, file }) => [
      { 'key-uri': service.keyVersion },
      googleFile(file, service.serviceAccountKey()),
    ],
  ],
  [
    'google',
    'Secret Manager',
    ({ service, oidc }) => [
      { ...WITH_OIDC.google(service), 'key-uri': `gcpsm://${service.secret}` },
      oidc.env,
    ],
  ],
  [
    'google',
    'a regional secret’s version',
    ({ service, oidc }) => [
      { ...WITH_OIDC.google(service), 'key-uri': `gcpsm://${service.regionalSecret}/versions/1` },
      oidc.env,
    ],
  ],
  [
    'azure',
    'a federated token file and the key’s URL',
    ({ service, oidc, file }) => [
      { 'key-uri': `${service.keyUrl}/${service.keyVersion}` },
      {
        ...azureIds(service),
        AZURE_FEDERATED_TOKEN_FILE: file('token', oidc.issue(service.audience)),
      },
    ],
  ],
  [
    'azure',
    'a client secret and a version',
    ({ service }) => [
      { 'key-uri': `${WITH_OIDC.azure(service)['key-uri']}/${service.keyVersion}` },
      { ...azureIds(service), AZURE_CLIENT_SECRET: service.clientSecret },
    ],
  ],
  [
    'azure',
    'the az CLI',
    ({ service, fake }) => {
      fake('az', `console.log('{"accessToken": "${service.issueAccessToken()}"}')`);
      return [KEY_ALONE.azure(service), {}];
    },
  ],
  [
    'aws',
    'a profile',
    ({ service, fake }) => {
      fake('aws', exporting(service.issueCredentials()));
      return [KEY_ALONE.aws(service), { AWS_PROFILE: 'sso' }];
    },
  ],
  [
    'google',
    'gcloud’s file',
    ({ service, file }) => {
      file(GCLOUD_FILE, service.authorizedUser());
      return [KEY_ALONE.google(service), {}];
    },
  ],
  [
    'google',
    'a person’s file in CLOUDSDK_CONFIG, and impersonation',
    ({ service, file }) => {
      file('work space/gcloud/application_default_credentials.json', service.authorizedUser());
      const inputs = {
        ...KEY_ALONE.google(service),
        'gcp-service-account': service.serviceAccount,
      };
      return [inputs, { CLOUDSDK_CONFIG: 'gcloud' }];
    },
  ],
  ...['authorizedUser', 'serviceAccountKey', 'externalAccount'].map((source) => [
    'google',
    `gcloud’s file for impersonation from ${source}`,
    ({ service, file }) => {
      file(GCLOUD_FILE, service.impersonatedAccount(service[source]()));
      return [KEY_ALONE.google(service), {}];
    },
  ]),
];

/** Stops the mock's clock, and returns the variables that stop a step's clock at the same time. */
function stopClocks(world) {
  const now = world.now();
  world.now = () => now;
  return { NODE_OPTIONS: preload('stopped-clock.cjs'), STOPPED_AT: String(now) };
}

describe('each login comes before the machine’s identity, and gives one correct signature', () => {
  test.each(LOGINS)('%s signs with %s', async (name, _, arrange) => {
    const parts = await serviceScene(name);
    const { github, world, job, service, secrets, use } = parts;
    const [inputs, env] = arrange(parts);
    // With a key in memory, auth-app signs for each request, so the JWT changes every second.
    const isKeyInMemory = inputs['key-uri'].startsWith('gcpsm');
    const clock = isKeyInMemory && stopClocks(world);
    const step = await use(
      { ...inputs, repositories: 'web, globex/site', 'machine-identity': true },
      { env: { ...env, ...clock } },
    );
    expectSuccess(step);
    expect(step.log.match(/^The \w+ login comes from /gm)).toHaveLength(1);
    expect(service.metadata?.requests ?? []).toEqual([]);
    expect([step.warnings, world.liveTokens().length, job.exported]).toEqual([[], 2, {}]);

    const [jwt, ...others] = new Set(
      github.requests.map(({ headers }) => headers.authorization.split(' ')[1]),
    );
    const [header, claims, signature] = jwt.split('.');
    expect(signature).toBe(
      sign('sha256', Buffer.from(`${header}.${claims}`), key.privateKey).toString('base64url'),
    );
    expect([others.length, service.signatures.length]).toEqual([0, isKeyInMemory ? 0 : 1]);
    expectNoSecrets(
      step.printed +
        Object.values(filesUnder(job.temp))
          .join()
          .replace(/ghs_[\w.-]+/g, ''),
      world,
      secrets(),
    );
  });
});

test.each(CLOUDS)('every credential that the step obtains for %s is masked', async (name) => {
  const { job, service, oidc, secrets, use } = await serviceScene(name);
  const before = secrets();
  expectSuccess(await use(WITH_OIDC[name](service), { env: oidc.env }));
  const obtained = secrets().filter((secret) => !before.includes(secret));
  expect(obtained.length).toBeGreaterThanOrEqual(2);
  expect([...job.masks]).toEqual(expect.arrayContaining(obtained));
});

test.each(Object.keys(WITH_OIDC))(
  '%s works behind a proxy, and waits out throttling',
  async (name) => {
    const { github, service, oidc, use } = await serviceScene(name, { host: 'keys.localhost' });
    const proxy = owned(await startProxy());
    service.throttle(2);
    expectSuccess(
      await use(WITH_OIDC[name](service), {
        fast: true,
        env: { ...oidc.env, https_proxy: proxy.url },
      }),
    );
    expect(new Set(proxy.requests)).toEqual(
      new Set([oidc, service, github].map(({ url }) => `CONNECT ${new URL(url).host}`)),
    );
  },
);

test.each(Object.keys(WITH_OIDC))('%s signs on a runner with a wrong clock', async (name) => {
  const { world, service, oidc, use } = await serviceScene(name);
  const env = { ...oidc.env, NODE_OPTIONS: preload('fast-clock.cjs') };
  const step = await use(WITH_OIDC[name](service), { env });
  expectSuccess(step);
  // GitHub rejects the first signature for its dates, and its response corrects the second.
  expect(service.signatures).toHaveLength(2);
  expect([(await step.post()).warnings, world.liveTokens()]).toEqual([[], []]);
});

test('a person’s Google requests name the quota project, and a service account’s do not', async () => {
  const { service, file, cli } = await serviceScene('google');
  file(GCLOUD_FILE, service.authorizedUser());
  const project = async (env) => {
    expect((await cli('check', KEY_ALONE.google(service), { env })).code).toBe(0);
    return service.requests.at(-1).headers['x-goog-user-project'];
  };
  expect(await project()).toBe(service.project);
  const env = googleFile(file, { ...service.serviceAccountKey(), quota_project_id: 'other' });
  expect(await project(env)).toBeUndefined();
});

test('an impersonated_service_account file signs as that account, through its delegates', async () => {
  const { service, file, use } = await serviceScene('google');
  const delegates = ['projects/-/serviceAccounts/middle@acme-ci.iam.gserviceaccount.com'];
  file(GCLOUD_FILE, service.impersonatedAccount(service.authorizedUser(), delegates));
  expectSuccess(await use(KEY_ALONE.google(service)));
  const [, impersonation, signing] = service.requests;
  expect(impersonation.path).toContain(`${service.serviceAccount}:generateAccessToken`);
  expect(impersonation.json.delegates).toEqual(delegates);
  expect(signing.headers.authorization).not.toBe(impersonation.headers.authorization);
});

describe('when two logins are possible', () => {
  test.each([
    ['AWS_CONTAINER_CREDENTIALS_FULL_URI', ({ service }) => service.containerEnv],
    ['AWS_ACCESS_KEY_ID', ({ service }) => awsKeys(service.user)],
    [
      'AWS_WEB_IDENTITY_TOKEN_FILE',
      ({ service, oidc, file }) => ({
        AWS_WEB_IDENTITY_TOKEN_FILE: file('token', oidc.issue(service.audience)),
        AWS_ROLE_ARN: service.roleArn,
      }),
    ],
  ])('%s wins over AWS_PROFILE, and a warning says so', async (variable, arrange) => {
    const parts = await serviceScene('aws');
    parts.fake('aws', '');
    const env = { ...arrange(parts), AWS_PROFILE: 'signer' };
    const step = await parts.use(KEY_ALONE.aws(parts.service), { env });
    expectSuccess(step);
    expect([step.warnings, parts.fakeCalls()]).toEqual([
      [
        expect.stringContaining(
          `AWS_PROFILE "signer" is not used, because the login from ${variable}`,
        ),
      ],
      [],
    ]);
  });

  test.each([
    [
      'aws',
      '`aws-role-to-assume`',
      ({ service, oidc }) => [WITH_OIDC.aws(service), { ...oidc.env, AWS_PROFILE: 'signer' }],
    ],
    [
      'azure',
      'AZURE_FEDERATED_TOKEN_FILE',
      ({ service, oidc, file }) => [
        KEY_ALONE.azure(service),
        {
          ...azureIds(service),
          AZURE_CLIENT_SECRET: service.clientSecret,
          AZURE_FEDERATED_TOKEN_FILE: file('token', oidc.issue(service.audience)),
        },
      ],
    ],
    [
      'google',
      'GOOGLE_APPLICATION_CREDENTIALS',
      ({ service, file }) => [
        KEY_ALONE.google(service),
        {
          ...googleFile(file, service.authorizedUser()),
          CLOUDSDK_AUTH_CREDENTIAL_FILE_OVERRIDE: 'other.json',
        },
      ],
    ],
  ])('the log says that the %s login comes from %s', async (name, login, arrange) => {
    const parts = await serviceScene(name);
    const [inputs, env] = arrange(parts);
    const step = await parts.use(inputs, { env });
    expect([step.code, step.warnings]).toEqual([0, []]);
    expect(step.log).toContain(`login comes from ${login}.`);
  });
});

test.each([
  [
    'a signature',
    KEY_ALONE.vault,
    'Waiting for a signature from Vault Transit key transit/github-app',
  ],
  ['a login', WITH_OIDC.vault, 'Waiting for the Vault login from `vault-role` in a job'],
])('the progress line says that the step waits for %s', async (_, inputs, line) => {
  const { service, oidc, use } = await serviceScene('vault');
  let stdout = '';
  service.onNextRequest(() => until(() => stdout.includes('Waiting for')));
  const step = await use(inputs(service), {
    env: { ...oidc.env, VAULT_TOKEN: service.issueToken() },
    onSpawn: (child) => child.stdout.on('data', (text) => (stdout += text)),
  });
  expectSuccess(step);
  expect(step.log.match(/^(Waiting for|Looking up).*/m)[0]).toBe(line);
});

test.each([
  ['the file', { quota_project_id: 'billing' }, {}, 'billing'],
  [
    'the variable',
    { quota_project_id: 'billing' },
    { GOOGLE_CLOUD_QUOTA_PROJECT: 'other' },
    'other',
  ],
  ['only the source login', {}, {}, undefined],
])(
  'after impersonation, a quota project in %s is handled as by Google’s library',
  async (_, fields, env, expected) => {
    const { service, file, use } = await serviceScene('google');
    file(GCLOUD_FILE, { ...service.impersonatedAccount(service.authorizedUser(), []), ...fields });
    expectSuccess(await use(KEY_ALONE.google(service), { env }));
    expect(service.requests.at(-1).headers['x-goog-user-project']).toBe(expected);
  },
);

test.each([
  ['Cloud KMS', (service) => KEY_ALONE.google(service)],
  ['Secret Manager', (service) => ({ 'private-key': '', 'key-uri': `gcpsm://${service.secret}` })],
])(
  '%s works after impersonation if only the person may use the quota project',
  async (_, keyIn) => {
    const { service, file, use } = await serviceScene('google');
    service.faults.personalQuota = true;
    file(GCLOUD_FILE, service.impersonatedAccount(service.authorizedUser(), []));
    expectSuccess(await use(keyIn(service), { env: { GOOGLE_CLOUD_QUOTA_PROJECT: 'personal' } }));
    const projects = service.requests.map(({ headers }) => headers['x-goog-user-project']);
    expect(projects).toEqual([undefined, 'personal', 'personal', undefined]);
  },
);
