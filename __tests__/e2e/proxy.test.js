import { once } from 'node:events';
import { createServer } from 'node:net';
import { expectFailure, expectSuccess, owned, scene } from '../support/scene.js';
import { startProxy } from '../support/proxy.js';
import { preload } from '../support/system.js';
import { certificates } from '../support/tls.js';

// Loopback names bypass a proxy, so the mock goes by another name that resolves to loopback.
const secure = () => scene({ tls: certificates(), host: 'ghe.localhost' });

test.each([
  ['no password', {}, (url) => url],
  ['no scheme', {}, (url) => url.replace('http://', '')],
  ['a password', { login: 'me:p@ss:word' }, (url) => url.replace('//', '//me:p%40ss%3Aword@')],
  ...[
    ['Xk7%e9Lq', 'Xk7%e9Lq'],
    ['100%', '100%'],
    ['%c3%28', '%c3('],
    ['a^b%ff', 'a^b%ff'],
    ['caf%C3%A9%zz', 'café%zz'],
  ].map(([written, sent]) => [
    `the password ${written}`,
    { login: `me:${sent}` },
    (url) => url.replace('//', `//me:${written}@`),
  ]),
  ['TLS of its own', { tls: certificates() }, (url) => url],
])('main and post tunnel through a proxy with %s', async (_, options, spell) => {
  const { github, world, use } = await secure();
  const proxy = owned(await startProxy(options));
  const step = await use({}, { env: { https_proxy: spell(proxy.url), RUNNER_DEBUG: '1' } });
  expectSuccess(step);
  const post = await step.post();
  expect(proxy.requests).toEqual(Array(2).fill(`CONNECT ${new URL(github.url).host}`));
  expect(world.liveTokens()).toEqual([]);
  expect(step.printed + post.printed).not.toMatch(/p(@|%40)ss/);
  expect(github.requests.filter(({ headers }) => headers['proxy-authorization'])).toEqual([]);
});

test('plain HTTP goes through http_proxy', async () => {
  const { github, use } = await scene({ host: 'ghe.localhost' });
  const proxy = owned(await startProxy({ login: 'me:secret' }));
  expectSuccess(await use({}, { env: { HTTP_PROXY: proxy.url.replace('//', '//me:secret@') } }));
  expect(proxy.requests).toEqual([
    `GET ${github.url}/repos/acme/app/installation`,
    `POST ${github.url}/app/installations/1/access_tokens`,
  ]);
});

test('a host in no_proxy is reached without the proxy', async () => {
  const { use } = await secure();
  const proxy = owned(await startProxy());
  expectSuccess(
    await use({}, { env: { https_proxy: proxy.url, no_proxy: 'example.com, .localhost' } }),
  );
  expect(proxy.requests).toEqual([]);
});

test('a wrong password is named, and not shown', async () => {
  const { world, use } = await secure();
  const proxy = owned(await startProxy({ login: 'me:right' }));
  const step = await use({}, { env: { https_proxy: proxy.url.replace('//', '//me:hunter2@') } });
  expectFailure(step, world, `through the proxy ${proxy.url}`, /407.*user and password/);
  expect([step.stdout.includes('hunter2'), proxy.requests.length]).toEqual([false, 1]);
});

test('the certificate is checked inside the tunnel', async () => {
  const { github, world, use } = await secure();
  const proxy = owned(await startProxy());
  const step = await use(
    { 'github-api-url': github.url.replace('ghe.', 'other.') },
    { env: { https_proxy: proxy.url } },
  );
  expectFailure(step, world, /ERR_TLS_CERT_ALTNAME_INVALID/);
});

test('a proxy that never answers times out, and the step ends', async () => {
  const { world, use } = await secure();
  const proxy = owned(await startProxy({ silent: true }));
  const step = await use(
    {},
    { fast: true, env: { https_proxy: proxy.url, TIME_OUT_AFTER_MS: '50' } },
  );
  expectFailure(step, world, /through the proxy.*timed out/);
});

test('a malformed proxy setting is one error, without its password', async () => {
  const { world, use } = await secure();
  const step = await use({}, { env: { https_proxy: 'http://me:hunter2@[' } });
  expectFailure(
    step,
    world,
    /https_proxy is not a usable proxy URL/,
    'http://user:password@host:port',
  );
  expect(step.stdout).not.toContain('hunter2');
});

test('a no_proxy entry that the runner’s rules ignore is named once', async () => {
  const { use } = await secure();
  const proxy = owned(await startProxy());
  const step = await use({}, { env: { https_proxy: proxy.url, no_proxy: '*.localhost' } });
  expect(step.warnings).toEqual([expect.stringMatching(/"\*\.localhost".*Write "\.localhost"/s)]);
});

test.each([{}, { tls: certificates() }])(
  'a busy machine does not drop the tunnel: %#',
  async (options) => {
    const { world, use } = await secure();
    const proxy = owned(await startProxy(options));
    const env = { https_proxy: proxy.url, NODE_OPTIONS: preload('busy-machine.cjs') };
    const step = await use({}, { env });
    expectSuccess(step);
    await step.post();
    expect([proxy.requests.length, world.liveTokens()]).toEqual([2, []]);
  },
);

test('a server that never answers the TLS handshake in the tunnel times out, and the step ends', async () => {
  const { world, use } = await secure();
  const proxy = owned(await startProxy());
  const silent = createServer((socket) => socket.on('error', () => {}).resume());
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  owned({ close: () => silent.close() });
  const step = await use(
    { 'github-api-url': `https://ghe.localhost:${silent.address().port}` },
    { fast: true, env: { https_proxy: proxy.url, TIME_OUT_AFTER_MS: '100' } },
  );
  expectFailure(step, world, /through the proxy.*timed out/);
});
