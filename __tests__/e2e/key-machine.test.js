import { once } from 'node:events';
import { fails, KEY_ALONE, serviceScene, withFault } from '../support/key-services.js';
import { startProxy } from '../support/proxy.js';
import { expectSuccess, owned, waitsIn } from '../support/scene.js';
import { serve } from '../support/server.js';

const ON = { 'machine-identity': true };
const asking = () => ({ alone: true, inputs: ON });

describe.each([
  ['aws', 'AWS_EC2_METADATA_SERVICE_ENDPOINT', /instance profile/, 1],
  ['google', 'GCE_METADATA_HOST', /service account/, 4],
  ['azure', 'AZURE_POD_IDENTITY_AUTHORITY_HOST', /managed identity\. .*`azure-client-id`/, 1],
])('on %s', (name, variable, advice, maxAttempts) => {
  test('the metadata server is reached without the proxy, and its credentials are masked', async () => {
    const { job, service, secrets, use } = await serviceScene(name, { host: 'keys.localhost' });
    const proxy = owned(await startProxy());
    const before = secrets();
    const env = { http_proxy: proxy.url, https_proxy: proxy.url };
    expectSuccess(await use({ ...KEY_ALONE[name](service), ...ON }, { env }));
    expect(proxy.requests).toContain(`CONNECT ${new URL(service.url).host}`);
    expect(proxy.requests.join()).not.toContain(new URL(service.metadata.url).host);
    const obtained = secrets().filter((secret) => !before.includes(secret));
    expect(obtained).not.toEqual([]);
    expect([...job.masks]).toEqual(expect.arrayContaining(obtained));
  });

  test('the error for a machine without an identity says what it needs', () =>
    fails(name, withFault('noIdentity', asking), /refused to give the machine's identity/, advice));

  test('the error for a metadata server that never answers does not blame a proxy', async () => {
    let attempts = 0;
    const silent = owned(await serve(() => attempts++));
    const env = { [variable]: silent.url, TIME_OUT_AFTER_MS: '300' };
    const { message } = await fails(
      name,
      () => ({ ...asking(), env }),
      /did not give.*timed out after \d+ s/,
      advice,
    );
    expect(attempts).toBeLessThanOrEqual(maxAttempts);
    expect(message).not.toContain('proxy');
  });
});

test.each([
  ['token', 'aws', []],
  ['check', 'google', []],
  ['exec', 'azure', ['--', process.execPath, '--version']],
])('the command %s takes --machine-identity', async (command, name, args) => {
  const { service, cli } = await serviceScene(name);
  const { code } = await cli(command, { ...KEY_ALONE[name](service), ...ON }, { args });
  expect([code, service.signatures.length]).toEqual([0, 1]);
});

describe('the metadata server of a new GKE pod', () => {
  /** Returns a server that gives the mock's responses, once `isReady()` is true. */
  async function slowToStart({ metadata }, isReady = () => true) {
    return owned(
      await serve(async ({ url, headers }, response) => {
        if (!isReady()) return;
        const flavor = { 'metadata-flavor': headers['metadata-flavor'] };
        response.end(await (await fetch(metadata.url + url, { headers: flavor })).text());
      }),
    );
  }

  test('is retried while it refuses connections', async () => {
    const { service, use } = await serviceScene('google');
    const { server, url } = await slowToStart(service);
    await once(server.close(), 'close');
    // Other refused connections get five attempts, so the server starts after the fifth retry.
    let retries = 0;
    const onSpawn = (child) =>
      child.stdout.on('data', (text) => {
        if (text.includes('Trying again') && ++retries === 5) {
          server.listen(new URL(url).port, '127.0.0.1');
        }
      });
    const env = { GCE_METADATA_HOST: url };
    expectSuccess(await use({ ...KEY_ALONE.google(service), ...ON }, { env, onSpawn }));
  });

  test('is retried while it hangs', async () => {
    const { service, use } = await serviceScene('google');
    let attempts = 0;
    const env = { GCE_METADATA_HOST: (await slowToStart(service, () => ++attempts > 2)).url };
    expectSuccess(await use({ ...KEY_ALONE.google(service), ...ON }, { env, fast: true }));
  });

  test('is given up after about 30 s', async () => {
    const { service, use } = await serviceScene('google');
    const { url } = owned(await serve(({ socket }) => socket.destroy()));
    const env = { GCE_METADATA_HOST: url };
    const step = await use({ ...KEY_ALONE.google(service), ...ON }, { env, fast: true });
    expect(step.errors).toEqual([expect.stringMatching(/^Google's metadata server did not give/)]);
    expect(waitsIn(step).reduce((sum, seconds) => sum + seconds)).toBeBetween(20, 34);
  });
});

describe("Azure's metadata server", () => {
  // The requests are two seconds apart.
  test('is retried through a minute of 410', async () => {
    const { service, use } = await serviceScene('azure');
    service.startUpdate(30);
    expectSuccess(await use({ ...KEY_ALONE.azure(service), ...ON }, { fast: true }));
  });

  test('is given up after about 70 s of 410, and the set-up is not blamed', async () => {
    const arrange = ({ service }) => (service.startUpdate(Infinity), asking());
    const { service, message } = await fails('azure', arrange, /Try again later.*answered 410/);
    expect(service.metadata.requests.length).toBeBetween(30, 37);
    expect(message).not.toContain('This needs');
  });
});

test('AWS_EC2_METADATA_DISABLED is obeyed', async () => {
  const env = { AWS_EC2_METADATA_DISABLED: 'true' };
  const { service } = await fails(
    'aws',
    () => ({ ...asking(), env }),
    /DISABLED rules out `machine-identity`/,
  );
  expect(service.metadata.requests).toEqual([]);
});

test('the error for a VM’s narrow access scopes does not blame a missing role', () =>
  fails('google', withFault('narrowScopes', asking), /access scope cloud-platform/));

test.each([
  [
    'a job with an OIDC token, and no tenant',
    ({ oidc }) => [{}, oidc.env],
    '/metadata/identity/oauth2/token',
  ],
  [
    'a tenant, and no OIDC token',
    ({ service }) => [{ 'azure-tenant-id': service.tenantId }],
    '/metadata/identity/oauth2/token',
  ],
  ['App Service', ({ service }) => [{}, service.appServiceEnv], '/msi/token'],
])('azure-client-id picks a user-assigned identity in the case of %s', async (_, arrange, path) => {
  const parts = await serviceScene('azure');
  const { service, fake, fakeCalls, use } = parts;
  fake('az', '');
  const [inputs, env] = arrange(parts);
  expectSuccess(
    await use(
      { ...KEY_ALONE.azure(service), ...ON, 'azure-client-id': service.clientId, ...inputs },
      { env },
    ),
  );
  expect(service.metadata.requests).toMatchObject([
    { path, query: { client_id: service.clientId } },
  ]);
  expect(fakeCalls()).toEqual([]);
});

test('git-credential signs with the machine’s identity too', async () => {
  const { github, world, service, cli } = await serviceScene('aws');
  const input = `protocol=https\nhost=${new URL(github.url).host}\npath=acme/web.git\n\n`;
  const { stdout } = await cli(
    'git-credential',
    { ...KEY_ALONE.aws(service), ...ON },
    { args: ['get'], input },
  );
  expect([stdout, service.signatures.length]).toEqual([
    expect.stringContaining(`password=${world.tokens[0].value}\n`),
    1,
  ]);
});
