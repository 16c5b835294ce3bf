import { readFileSync, realpathSync, rmSync } from 'node:fs';
import { request } from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { reply } from '../support/github/faults.js';
import {
  azureIds,
  exporting,
  KEY_ALONE,
  kvUri,
  serviceScene,
  WITH_OIDC,
} from '../support/key-services.js';
import { startProxy } from '../support/proxy.js';
import { useWithRefresh } from '../support/refresher.js';
import { serve } from '../support/server.js';
import { owned } from '../support/scene.js';
import { until } from '../support/system.js';
import { certificates } from '../support/tls.js';

const googleFile = (file, content) => ({
  GOOGLE_APPLICATION_CREDENTIALS: file('google.json', content),
});

/** Ends every credential, and moves GitHub on by an hour so that the next renewal needs a new JWT. */
async function anHourLater({ github, world, service, oidc }, step, meanwhile) {
  github.inject('mint', (exchange) => {
    service.expireCredentials();
    oidc.expireCredentials();
    meanwhile?.();
    world.clockOffsetMs += 3_600_000;
    world.tokenLifeMs = 3_600_000;
    return reply(401, 'Bad credentials')(exchange);
  });
  const current = () => readFileSync(step.outputs['token-file'], 'utf8');
  await until(() => world.clockOffsetMs > 0 && world.accept(current()));
  expect((await step.post()).warnings).toEqual([]);
}

test.each(Object.keys(WITH_OIDC))(
  'a renewal logs in to %s again, through the proxy',
  async (name) => {
    const parts = await serviceScene(name, { tokenLifeMs: 1000, host: 'keys.localhost' });
    const proxy = owned(await startProxy());
    const step = await useWithRefresh(parts, WITH_OIDC[name](parts.service), {
      env: { ...parts.oidc.env, https_proxy: proxy.url },
    });
    await anHourLater(parts, step);
    expect(parts.oidc.requests).toHaveLength(3);
    expect(proxy.requests.length).toBeGreaterThanOrEqual(7);
  },
);

test('the post step does not wait for a failing key service, and reports the failure', async () => {
  const parts = await serviceScene('aws', { tokenLifeMs: 1000 });
  const { github, world, service, oidc } = parts;
  const step = await useWithRefresh(parts, WITH_OIDC.aws(service), { env: oidc.env });
  github.inject('mint', (exchange) => {
    service.throttle(Infinity);
    world.clockOffsetMs += 3_600_000;
    return reply(401, 'Bad credentials')(exchange);
  });
  await until(() => service.requests.filter(({ status }) => status === 400).length > 1);
  expect((await step.post()).warnings).toEqual([
    expect.stringMatching(/Renewal attempts failed.*status 400/s),
  ]);
});

test.each([
  ['one owner', 'web'],
  ['two owners', 'web, globex/site'],
])(
  'a spent AppRole secret ID ends the renewal for %s, and is not sent again',
  async (_, repositories) => {
    const parts = await serviceScene('vault', { tokenLifeMs: 1000 });
    const { github, world, service } = parts;
    service.faults.singleUseSecretId = true;
    const step = await useWithRefresh(parts, {
      ...KEY_ALONE.vault(service),
      'vault-role-id': service.roleId,
      'vault-secret-id': service.secretId,
      repositories,
    });
    github.inject('mint', (exchange) => {
      world.clockOffsetMs += 3_600_000;
      return reply(401, 'Bad credentials')(exchange);
    });
    const logins = () => service.requests.filter(({ path }) => path.endsWith('/login'));
    await until(() => logins().length > 1);
    // Each owner's renewal is due within a second, and a failed one is retried ten times a second.
    await sleep(2000);
    const { warnings } = await step.post();
    expect([logins().map(({ status }) => status), service.isRoleLocked()]).toEqual([
      [200, 400],
      false,
    ]);
    expect(warnings).toEqual([
      expect.stringMatching(/^Renewal ended early.*`vault-secret-id`.*invalid role or secret ID/s),
    ]);
  },
);

test('a renewal reads a token file again', async () => {
  const parts = await serviceScene('azure', { tokenLifeMs: 1000 });
  const { service, oidc, file } = parts;
  const rotate = () => file('token', oidc.issue(service.audience));
  const step = await useWithRefresh(
    parts,
    { 'key-uri': service.keyUrl },
    { env: { ...azureIds(service), AZURE_FEDERATED_TOKEN_FILE: rotate() } },
  );
  await anHourLater(parts, step, rotate);
  expect(service.signatures).toHaveLength(3);
});

test('Google’s credentials file may be deleted by a later checkout', async () => {
  const parts = await serviceScene('google', { tokenLifeMs: 1000 });
  const env = googleFile(parts.file, parts.service.externalAccount());
  const step = await useWithRefresh(parts, { 'key-uri': parts.service.keyVersion }, { env });
  rmSync(env.GOOGLE_APPLICATION_CREDENTIALS);
  await anHourLater(parts, step);
  expect(parts.service.signatures).toHaveLength(3);
});

test('a key that was read from a store is not read again', async () => {
  const parts = await serviceScene('vault', { tokenLifeMs: 1000 });
  const step = await useWithRefresh(parts, {
    'key-uri': kvUri(parts.service),
    'vault-token': parts.service.issueToken(),
  });
  await anHourLater(parts, step);
  expect(parts.service.requests).toHaveLength(1);
});

test.each(['aws', 'google', 'azure'])(
  'a renewal asks the metadata server of %s again',
  async (name) => {
    const parts = await serviceScene(name, { tokenLifeMs: 1000 });
    const step = await useWithRefresh(parts, {
      ...KEY_ALONE[name](parts.service),
      'machine-identity': true,
    });
    await anHourLater(parts, step);
    expect(parts.service.signatures).toHaveLength(3);
  },
);

test('the aws CLI is asked again, and still finds a config file with a relative path', async () => {
  const parts = await serviceScene('aws', { tokenLifeMs: 1000 });
  parts.fake('aws', exporting(parts.service.user));
  const config = realpathSync(parts.file('work space/config', '[default]'));
  const step = await useWithRefresh(parts, KEY_ALONE.aws(parts.service), {
    env: { AWS_CONFIG_FILE: 'config' },
  });
  await anHourLater(parts, step);
  expect(parts.fakeCalls().map(({ env }) => env.AWS_CONFIG_FILE)).toEqual([config, config, config]);
});

test.each([
  [403, '<html><title>Forbidden</title></html>'],
  [401, '{"message":"Unauthorized"}'],
])(
  'a gateway that answers one AppRole login with %i does not end the renewal',
  async (status, page) => {
    const parts = await serviceScene('vault', { tokenLifeMs: 1000 });
    const { github, world, service } = parts;
    let logins = 0;
    const gateway = owned(
      await serve(async ({ method, url, headers }, response, body) => {
        if (url.endsWith('/login') && ++logins === 2) return response.writeHead(status).end(page);
        const onward = request(service.url + url, { method, headers, ca: certificates().ca });
        onward
          .on('response', (answer) => answer.pipe(response.writeHead(answer.statusCode)))
          .end(body);
      }),
    );
    const step = await useWithRefresh(parts, {
      ...KEY_ALONE.vault(service),
      'vault-url': gateway.url,
      'vault-role-id': service.roleId,
      'vault-secret-id': service.secretId,
    });
    // An hour passes, so the refresher has to sign again.
    github.inject('mint', (exchange) => {
      world.clockOffsetMs += 3_600_000;
      return reply(401, 'Bad credentials')(exchange);
    });
    await until(() => logins > 2 && world.tokens.length > 1);
    expect((await step.post()).warnings.join()).not.toMatch(/Renewal ended/);
  },
);
