import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { BUNDLED_PACKAGES } from '../../scripts/licences.js';
import * as unused from '../../src/shims/unused.ts';
import { ROOT } from '../support/system.js';

// A dependency update can make dist/ larger or slower without breaking any feature.

const BUNDLES = ['core.cjs', 'key-services.cjs', 'post.cjs'];

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
const modulesIn = (name) => read('dist', name).match(/(?<=^;\/\/ CONCATENATED MODULE: \.\/).*/gm);
const { config } = ts.parseConfigFileTextToJson('tsconfig.json', read('tsconfig.json'));

test('dist/ has every file that a release has had', () => {
  expect(readdirSync(join(ROOT, 'dist'))).toEqual([
    'cli.cjs',
    'core.cjs',
    'key-services.cjs',
    'licenses.txt',
    'main.cjs',
    'post.cjs',
    'refresher.cjs',
  ]);
});

test('the npm scripts of every release still exist', () => {
  expect(Object.keys(JSON.parse(read('package.json')).scripts)).toEqual(
    expect.arrayContaining(['bundle', 'bundle:check', 'package', 'package:check', 'bench', 'demo']),
  );
});

test('licenses.txt lists exactly the packages in dist/, each with its version', () => {
  const bundled = BUNDLES.flatMap(modulesIn).flatMap(
    (path) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
  );
  expect(new Set(bundled)).toEqual(new Set(BUNDLED_PACKAGES));
  const { packages } = JSON.parse(read('package-lock.json'));
  expect(read('dist', 'licenses.txt').match(/^\S+ \d+\.\d+\.\d+$/gm)).toEqual(
    BUNDLED_PACKAGES.map((name) => `${name} ${packages[`node_modules/${name}`].version}`),
  );
});

test.each([
  ['core.cjs', 400],
  ['key-services.cjs', 120],
  ['post.cjs', 110],
])('%s is under %i kB, is not minified, and has no second HTTP client', (name, kilobytes) => {
  const code = read('dist', name);
  expect(code.length).toBeLessThan(kilobytes * 1000);
  expect(code.length / code.split('\n').length).toBeLessThan(60);
  expect(code.match(/UND_ERR|TunnelingAgent/gi)).toBeNull();
  expect(code).not.toContain(join(ROOT, 'src'));
});

// With one other character, V8 holds the whole source at two bytes a character.
test.each(BUNDLES)('%s is ASCII, which Node compiles fastest', (name) => {
  expect(read('dist', name).match(/\P{ASCII}/gu)).toBeNull();
});

test('post has neither Octokit nor any key code', () => {
  expect(modulesIn('post.cjs').filter((path) => /octokit|keys\/|aws4/.test(path))).toEqual([]);
});

test('core.cjs has no key service', () => {
  const services = /keys\/(aws|azure|google|vault)\//;
  expect(modulesIn('core.cjs').filter((path) => services.test(path))).toEqual([]);
});

test('using a part of a package that dist/ leaves out fails the type check', () => {
  const calls = [
    "core.summary.addRaw('text');",
    'core.getIDToken();',
    'core.platform.getDetails();',
    "core.toPosixPath('path');",
    "github.getOctokit('token');",
    'github.context.payload;',
    "new GitHub({ userAgent: '' }).request('GET /app');",
    "new GitHub({ userAgent: '' }).graphql('{}');",
    "createAppAuth({ appId: '1', privateKey: 'key' });",
    "createAppAuth({ appId: '1', createJwt })({ type: 'installation' });",
  ];
  const start = [
    "import * as core from '@actions/core';",
    "import * as github from '@actions/github';",
    "import { GitHub } from '@actions/github/lib/utils';",
    "import { createAppAuth } from '@octokit/auth-app';",
    "const createJwt = async () => ({ jwt: '', expiresAt: '' });",
    "core.info(github.context.actor); createAppAuth({ appId: '1', createJwt })({ type: 'app' });",
  ];
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const path = join(ROOT, 'src', 'example.ts').replaceAll('\\', '/');
  const lines = [...start, ...calls];
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? lines.join('\n') : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);
  const file = program.getSourceFile(path);
  const refused = program
    .getSemanticDiagnostics(file)
    .map((error) => lines[file.getLineAndCharacterOfPosition(error.start).line]);
  expect([...new Set(refused)]).toEqual(calls);
});

test('unused.ts exports exactly the names that the bundled packages import from it', () => {
  const { paths } = config.compilerOptions;
  const replaced = Object.keys(paths).filter((name) => paths[name][0].endsWith('unused.ts'));
  const importers = [
    ...['utils', 'internal/utils'].map((name) => `@actions/github/lib/${name}.js`),
    '@octokit/core/dist-src/index.js',
    '@octokit/auth-app/dist-node/index.js',
  ];
  const imports = importers.flatMap((file) => {
    const code = read('node_modules', file);
    return [...code.matchAll(/^import (.+?) from ['"](.+?)['"]/gm)]
      .filter(([, , from]) => replaced.includes(from))
      .map(([, what, from]) => ({ from, names: namesIn(what, code) }));
  });
  expect(new Set(imports.map(({ from }) => from))).toEqual(new Set(replaced));
  expect(new Set(imports.flatMap(({ names }) => names))).toEqual(new Set(Object.keys(unused)));
});

function namesIn(clause, code) {
  const [, namespace] = /^\* as (\w+)/.exec(clause) ?? [];
  if (namespace) return code.match(new RegExp(`(?<=\\b${namespace}\\.)\\w+`, 'g'));
  return clause.startsWith('{') ? clause.match(/(?<=[{,] )\w+/g) : ['default'];
}
