import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/system.js';

// A dependency update can make dist/ larger or slower without breaking any feature.

const BUNDLES = ['core.cjs', 'post.cjs'];

/** Each of these runs with access to the key, so a new one needs a review. */
const BUNDLED_PACKAGES = [
  '@actions/core',
  '@actions/exec',
  '@actions/github',
  '@actions/http-client',
  '@actions/io',
  '@octokit/auth-app',
  '@octokit/auth-oauth-app',
  '@octokit/auth-oauth-device',
  '@octokit/auth-oauth-user',
  '@octokit/auth-token',
  '@octokit/core',
  '@octokit/endpoint',
  '@octokit/graphql',
  '@octokit/oauth-methods',
  '@octokit/plugin-paginate-rest',
  '@octokit/plugin-rest-endpoint-methods',
  '@octokit/request',
  '@octokit/request-error',
  'aws4fetch',
  'before-after-hook',
  'content-type',
  'json-with-bigint',
  'toad-cache',
  'tunnel',
  'universal-github-app-jwt',
  'universal-user-agent',
];

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
const modulesIn = (name) => read('dist', name).match(/(?<=^;\/\/ CONCATENATED MODULE: \.\/).*/gm);

test('dist/ has every entry point that a release has had', () => {
  expect(readdirSync(join(ROOT, 'dist'))).toEqual([
    'cli.cjs',
    'core.cjs',
    'licenses.txt',
    'main.cjs',
    'post.cjs',
    'refresher.cjs',
    'sbom.cdx.json',
  ]);
});

test('the npm scripts of every release still exist', () => {
  expect(Object.keys(JSON.parse(read('package.json')).scripts)).toEqual(
    expect.arrayContaining(['bundle', 'bundle:check', 'package', 'package:check', 'bench', 'demo']),
  );
});

test('licenses.txt lists exactly the reviewed packages, each with its version in the lockfile', () => {
  const listed = read('dist', 'licenses.txt').match(/^\S+ \d+\.\d+\.\d+$/gm);
  expect([...new Set(listed.map((line) => line.split(' ')[0]))]).toEqual(BUNDLED_PACKAGES);
  const locked = Object.entries(JSON.parse(read('package-lock.json')).packages).map(
    ([path, { version }]) => `${path.split('node_modules/').at(-1)} ${version}`,
  );
  expect(locked).toEqual(expect.arrayContaining(listed));
  const inCode = BUNDLES.flatMap(modulesIn).flatMap(
    (path) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
  );
  expect(BUNDLED_PACKAGES).toEqual(expect.arrayContaining(inCode));
});

test('the SBOM lists exactly the packages whose code is in the bundles, with their versions', () => {
  const { packages } = JSON.parse(read('package-lock.json'));
  const folders = BUNDLES.flatMap((name) =>
    read('dist', name).match(
      /(?<=^;?\/\/ \w+ MODULE: \.\/)(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/gm,
    ),
  );
  const inCode = new Set(
    folders.map((path) => `${path.split('node_modules/').at(-1)}@${packages[path].version}`),
  );
  const { components } = JSON.parse(read('dist', 'sbom.cdx.json'));
  const expected = [...inCode].sort();
  expect(components.map(({ name, version }) => `${name}@${version}`).sort()).toEqual(expected);
  expect(components.map(({ purl }) => purl).sort()).toEqual(
    expected.map((id) => `pkg:npm/${id.replace(/^@/, '%40')}`),
  );
});

test('the SBOM describes this version, and has no address, time or random number', () => {
  const text = read('dist', 'sbom.cdx.json');
  const { name, version } = JSON.parse(read('package.json'));
  expect(JSON.parse(text)).toEqual({
    bomFormat: 'CycloneDX',
    specVersion: '1.6',
    version: 1,
    metadata: { component: expect.objectContaining({ name, version }) },
    components: expect.any(Array),
  });
  expect(text).not.toContain('://');
});

test.each([
  ['core.cjs', 900],
  ['post.cjs', 240],
])('%s is under %i kB, is not minified, and leaves undici out', (name, kilobytes) => {
  const code = read('dist', name);
  expect(code.length).toBeLessThan(kilobytes * 1000);
  expect(code.length / code.split('\n').length).toBeLessThan(60);
  expect(code).not.toContain('UND_ERR');
  expect(code).not.toContain(join(ROOT, 'src'));
});

test('post has neither Octokit nor any key code', () => {
  expect(modulesIn('post.cjs').filter((path) => /octokit|keys\/|aws4/.test(path))).toEqual([]);
});

test.each(['core.cjs', 'post.cjs'])('%s holds only ASCII, which Node loads faster', (name) => {
  expect(read(`dist/${name}`).match(/[\u0080-\uffff]/g)).toBeNull();
});

test('undici is the only package that is replaced', () => {
  expect(Object.keys(JSON.parse(read('tsconfig.json')).compilerOptions.paths)).toEqual(['undici']);
});
