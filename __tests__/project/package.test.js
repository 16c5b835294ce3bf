import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expectSuccess, key, leftovers, scene } from '../support/scene.js';
import { preload, ROOT, systemEnv, until, WINDOWS } from '../support/system.js';

const root = mkdtempSync(join(tmpdir(), 'github-app-token-package-'));
const source = join(root, 'source');

/** npm is offline and has an empty cache, so an install that needs any other package fails. */
const env = {
  ...systemEnv(),
  HOME: root,
  USERPROFILE: root,
  NODE_OPTIONS: preload(),
  GIT_CONFIG_NOSYSTEM: '1',
  npm_config_cache: join(root, 'cache'),
  npm_config_offline: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
};

function sh(cwd, command, ...args) {
  // On Windows npm is a batch file.
  const shell = WINDOWS && command === 'npm';
  return execFileSync(command, args, { cwd, env, shell, stdio: 'pipe', encoding: 'utf8' }).trim();
}

function emptyFolder(name) {
  mkdirSync(join(root, name));
  return join(root, name);
}

function install(name, specifier) {
  const project = emptyFolder(name);
  writeFileSync(join(project, 'package.json'), '{}');
  sh(project, 'npm', 'install', specifier);
  const modules = join(project, 'node_modules');
  expect(readdirSync(modules).filter((entry) => !entry.startsWith('.'))).toEqual([
    'github-app-token',
  ]);
  const bin = join(modules, '.bin', 'github-app-token');
  return { action: join(modules, 'github-app-token'), command: [WINDOWS ? `${bin}.cmd` : bin] };
}

// The working tree as one commit, so that what is tested is what the next commit will hold.
beforeAll(() => {
  const skipped = ['node_modules', '.git'].map((name) => join(ROOT, name));
  cpSync(ROOT, source, { recursive: true, filter: (path) => !skipped.includes(path) });
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@github.example'];
  sh(source, 'git', 'init');
  sh(source, 'git', 'add', '--all');
  sh(source, 'git', ...author, 'commit', '--message', 'Release');
  sh(source, 'git', 'archive', '--output', join(root, 'archive.tgz'), 'HEAD');
});

afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 10 }));

const WAYS = {
  'an npm tarball': () => install('packed', join(source, sh(source, 'npm', 'pack', '--silent'))),
  'a git URL': () => install('cloned', `git+${pathToFileURL(source)}`),
  'the archive that a runner downloads': () => {
    const action = emptyFolder('unpacked');
    sh(action, 'tar', '-xzf', '../archive.tgz');
    return { action, command: [process.execPath, join(action, 'dist', 'cli.cjs')] };
  },
};

test.each(Object.keys(WAYS))('from %s, the action and the command both work', async (way) => {
  const {
    action,
    command: [program, ...start],
  } = WAYS[way]();
  const shipped = readdirSync(action).filter((name) => name !== '.github');
  expect(shipped.sort()).toEqual(['LICENSE', 'README.md', 'action.yml', 'dist', 'package.json']);
  expect(readdirSync(join(action, 'dist'))).toEqual(readdirSync(join(ROOT, 'dist')));

  const { job, world, use } = await scene({ tokenLifeMs: 2000 });
  const step = await use({ repositories: 'web', refresh: true }, { action });
  expectSuccess(step);
  await until(() => readFileSync(step.outputs['token-file'], 'utf8') !== step.outputs.token);
  expect((await step.post()).warnings).toEqual([]);

  world.tokenLifeMs = 3_600_000;
  const options = {
    env: { GITHUB_APP_ID: '4242', GITHUB_APP_PRIVATE_KEY: key.pem },
    shell: program.endsWith('.cmd'),
  };
  const cli = (...args) => job.run(program, [...start, ...args], options);
  // With --refresh the command has to find dist/refresher.cjs from behind npm's link.
  const ran = await cli('exec', '--refresh', '--', 'git', '--version');
  expect([ran.code, ran.stdout]).toEqual([0, expect.stringMatching(/^git version/)]);
  expect([world.liveTokens(), leftovers(job)]).toEqual([[], []]);

  const minted = await cli('token', '--repositories', 'acme/api', '--permissions', 'issues:read');
  expect(world.scopeOf(minted.stdout.trim())).toEqual({
    repositories: ['acme/api'],
    permissions: { issues: 'read', metadata: 'read' },
  });
});

test('the archive, which every job downloads, is under 300 kB', () => {
  expect(statSync(join(root, 'archive.tgz')).size).toBeLessThan(300_000);
});

test('the archive holds the files that Scorecard looks for', () => {
  const workflows = readdirSync(join(ROOT, '.github', 'workflows'));
  expect(sh(root, 'tar', '-tzf', 'archive.tgz').split(/\r?\n/)).toEqual(
    expect.arrayContaining([
      '.github/SECURITY.md',
      '.github/dependabot.yml',
      ...workflows.map((name) => `.github/workflows/${name}`),
    ]),
  );
});

test('git and GitHub show the diffs of dist/', () => {
  const attributes = sh(
    source,
    'git',
    'check-attr',
    'diff',
    'linguist-generated',
    '--',
    'dist/main.cjs',
  );
  expect(attributes.match(/\w+$/gm)).toEqual(['unspecified', 'unspecified']);
});

test('the lockfile names no registry, and npm keeps it so with its default settings', () => {
  expect(sh(source, 'npm', 'config', 'get', 'omit-lockfile-registry-resolved')).toBe('true');
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
