import { setTimeout as sleep } from 'node:timers/promises';
import { fails, kvUri, serviceScene, WITH_OIDC } from '../support/key-services.js';
import { expectSuccess, owned } from '../support/scene.js';
import { serveRoutes } from '../support/services/common.js';
import { WINDOWS } from '../support/system.js';

// These tests need what the real server in peers/vault.test.js lacks: namespaces, elections and faults.

test('Vault takes a namespace, an audience, and mounts of its own', async () => {
  const options = {
    namespace: 'admin/ci',
    audience: 'vault.example',
    mounts: { transit: 'teams/keys', jwt: 'github' },
  };
  const { service, oidc, use } = await serviceScene('vault', {
    service: options,
    env: { VAULT_NAMESPACE: 'wrong' },
  });
  const inputs = {
    'vault-namespace': 'admin/ci',
    'vault-audience': 'vault.example',
    'vault-auth-mount': 'github',
    'vault-auth-method': 'JWT',
  };
  expectSuccess(await use({ ...WITH_OIDC.vault(service), ...inputs }, { env: oidc.env }));
});

test('the error for a wrong namespace names its variable', () =>
  fails(
    'vault',
    () => ({ env: { VAULT_NAMESPACE: 'other' } }),
    /`vault-auth-mount` and VAULT_NAMESPACE/,
  ));

(WINDOWS ? test.skip : test)(
  'a Vault token is revoked when the step is cancelled during the login',
  async () => {
    const { service, oidc, use } = await serviceScene('vault');
    let main;
    service.onNextRequest(() => (main.kill('SIGINT'), sleep(200)));
    const onSpawn = (child) => (main = child);
    const step = await use(WITH_OIDC.vault(service), { env: oidc.env, onSpawn });
    expect([step.errors, service.liveTokens()]).toEqual([['Cancelled by SIGINT.'], []]);
  },
);

describe('a standby that redirects to a dead leader', () => {
  // The requests are two seconds apart.
  test.each([
    ['Transit', WITH_OIDC.vault],
    ['KV', (service) => ({ 'key-uri': kvUri(service), 'vault-token': service.issueToken() })],
  ])('is asked again for %s until the election ends', async (_, inputs) => {
    const { service, oidc, use } = await serviceScene('vault');
    service.startElection(10);
    const env = { ...oidc.env, VAULT_ADDR: service.standbyUrl };
    expectSuccess(await use(inputs(service), { env, fast: true }));
    const hosts = service.requests.map(({ headers }) => headers.host);
    expect(new Set(hosts)).toEqual(new Set([new URL(service.standbyUrl).host]));
  });

  test("is given up after about 30 s, and the error does not give the leader's address", async () => {
    const arrange = ({ service }) => {
      service.startElection(Infinity);
      return { env: { VAULT_ADDR: service.standbyUrl } };
    };
    const { service, message } = await fails('vault', arrange, /still redirects.*has a leader/);
    expect(message).not.toContain(service.url);
    expect(service.requests.length).toBeBetween(12, 17);
    expect(service.requests.filter(({ status }) => status !== 307)).toEqual([]);
  });
});

test.each([
  [403, { 'retry-after': '1' }, 'permission denied'],
  // OpenBao has an error that quotes the secret ID, which must not reach a log.
  [500, {}, 'invalid secret id'],
])('an AppRole login that is refused with %i is not retried', async (status, headers, error) => {
  const refuse = ({ json }) => ({
    status,
    headers,
    body: { errors: [`${error} ${json.secret_id}`] },
  });
  const refusing = owned(await serveRoutes(refuse, {}));
  const arrange = ({ service }) => ({
    inputs: {
      'vault-role-id': service.roleId,
      'vault-secret-id': service.secretId,
      'vault-url': refusing.url,
    },
  });
  await fails('vault', arrange, error);
  expect(refusing.requests).toHaveLength(1);
});
