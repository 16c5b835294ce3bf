import { isMetadataAddress } from '../../src/net/http.ts';
import { proxyFor } from '../../src/net/proxy.ts';

const via = (url, env) => proxyFor(new URL(url), env)?.url.origin;

test.each([
  [
    'https://a.example',
    { https_proxy: 'http://low:1', HTTPS_PROXY: 'http://up:1' },
    'http://low:1',
  ],
  ['https://a.example', { https_proxy: '', HTTPS_PROXY: 'up:1' }, 'http://up:1'],
  ['https://a.example', { http_proxy: 'http://p:1' }, undefined],
  ['http://a.example', { http_proxy: 'http://p:1', https_proxy: 'http://q:1' }, 'http://p:1'],
  ['https://localhost', { https_proxy: 'p:1' }, undefined],
  ['https://127.0.0.9', { https_proxy: 'p:1' }, undefined],
  ['https://[::1]', { https_proxy: 'p:1' }, undefined],
])('%s with the variables %j uses the proxy %s', (url, env, expected) => {
  expect(via(url, env)).toBe(expected);
});

test.each([
  ['*', 'https://a.example', true],
  ['x.example, A.example ', 'https://a.example', true],
  ['a.example', 'https://sub.a.example', true],
  ['a.example', 'https://nota.example', false],
  ['.a.example', 'https://sub.a.example', true],
  ['.a.example', 'https://a.example', false],
  ['a.example:443', 'https://a.example', true],
  ['a.example:8443', 'https://a.example', false],
  ['*.a.example', 'https://sub.a.example', false],
  ['192.0.2.1', 'https://192.0.2.1', false],
  [',', 'https://a.example', false],
])('no_proxy %j for %s: %s', (entries, url, exempt) => {
  expect(via(url, { https_proxy: 'p:1', NO_PROXY: entries }) === undefined).toBe(exempt);
});

test('the login is percent-decoded, and kept out of the URL', () => {
  const { url, headers } = proxyFor(new URL('https://a.example'), { https_proxy: 'me:p%40ss@p:1' });
  expect([url.href, headers]).toEqual([
    'http://p:1/',
    { 'proxy-authorization': `Basic ${btoa('me:p@ss')}` },
  ]);
});

test.each([
  'socks5://me:hunter2@p:1',
  'http://me:hunter2@:x',
  'http://ci:one@hunter2#@p:1',
  'ci:12/hunter2@p:1',
  'http://ci:1?hunter2@p:1',
  'http://ci:1\\hunter2@p:1',
])('%s is refused without its password', (value) => {
  expect(() => via('https://a.example', { https_proxy: value })).toThrow(
    /^The variable https_proxy is not a usable(?!.*hunter2)/s,
  );
});

// The predicate alone: nothing is sent.
test.each([
  ['http://169.254.169.254/x', true],
  ['http://0xa9fea9fe/', true],
  ['http://[fd00:ec2::254]/', true],
  ['http://METADATA.google.internal./', true],
  ['https://metadata.example/', false],
])('%s is a metadata address: %s', (url, expected) => {
  expect(isMetadataAddress(new URL(url))).toBe(expected);
});
