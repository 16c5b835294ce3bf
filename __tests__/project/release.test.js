import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { parse } from 'yaml';
import { expectSuccess, key, scene } from '../support/scene.js';
import { systemEnv, WINDOWS } from '../support/system.js';
import { evaluate, ourSteps, readProjectFile } from '../support/workflows.js';

const release = readProjectFile('.github/workflows/release.yml').content;
const live = readProjectFile('.github/workflows/live.yml').content;
const withBash = WINDOWS ? describe.skip : describe;

let root;
let env;

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'github-app-token-release-'));
  mkdirSync(join(root, 'bin'));
  writeFileSync(join(root, 'calls'), '');
  env = {
    ...systemEnv(),
    PATH: join(root, 'bin') + delimiter + process.env.PATH,
    HOME: root,
    GIT_CONFIG_NOSYSTEM: '1',
    GITHUB_REPOSITORY: 'acme/app',
  };
});

afterEach(() => rmSync(root, { recursive: true, force: true }));

/** Puts a program on the PATH that records its arguments and then runs `script`. */
function fake(name, script = '') {
  const text = `#!/bin/sh\necho "${name} $*" >> "$HOME/calls"\n${script}\n`;
  writeFileSync(join(root, 'bin', name), text, { mode: 0o755 });
}

/** Runs a step's script as the runner does for `shell: bash`. */
function runStep(workflow, title, variables) {
  const { run } = Object.values(parse(workflow).jobs)
    .flatMap((job) => job.steps)
    .find(({ name }) => name?.startsWith(title));
  const { status, stdout, stderr } = spawnSync(
    'bash',
    ['--noprofile', '--norc', '-eo', 'pipefail', '-c', run],
    { cwd: root, env: { ...env, ...variables }, encoding: 'utf8' },
  );
  const calls = readFileSync(join(root, 'calls'), 'utf8').split('\n').slice(0, -1);
  return { status, stdout, stderr, calls };
}

function git(...args) {
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@github.example'];
  const options = { cwd: root, env, stdio: 'pipe', encoding: 'utf8' };
  return execFileSync('git', [...author, ...args], options).trim();
}

withBash('the README’s commands for a copy', () => {
  const [section] = /## Get the action.*?\n## /s.exec(readProjectFile('README.md').content);
  const commands = [...section.matchAll(/^```sh\n(.*?)^```$/gms)].map(([, text]) => text).join('');
  const push = /git -c .* push .*/s.exec(commands)[0];
  const paste = (text) => spawnSync('bash', ['-ec', text], { cwd: root, env, encoding: 'utf8' });
  const inCopy = (...args) => git('--git-dir', 'copy.git', ...args);
  const commit = (message) => {
    git('commit', '--allow-empty', '--message', message);
    return git('rev-parse', 'HEAD');
  };

  // As on GitHub, the push of workflow files is refused unless gh's login has the scope `workflow`.
  beforeEach(() => {
    const hook = `#!/bin/sh
grep -q '^gh auth refresh .*--scopes workflow' "$HOME/calls" && exit
echo 'refusing to allow an OAuth App to create or update workflow' >&2; exit 1`;
    writeFileSync(join(root, 'hook'), hook, { mode: 0o755 });
    fake(
      'gh',
      '[ "$1 $2" != "repo create" ] || { git init --bare copy.git && cp hook copy.git/hooks/pre-receive; }',
    );
    env.GIT_ALLOW_PROTOCOL = 'file';
    git('init');
    git('config', `url.${join(root, 'copy.git')}.insteadOf`, /https:\S+/.exec(push)[0]);
  });

  test('publish main and v1 with a login that lacked the scope, and upgrade both', () => {
    const first = commit('First');
    expect(paste(commands).status).toBe(0);
    expect(inCopy('rev-parse', 'main', 'v1')).toBe(`${first}\n${first}`);
    const second = commit('Second');
    expect(paste(push).status).toBe(0);
    expect(inCopy('rev-parse', 'main', 'v1')).toBe(`${second}\n${second}`);
  });

  test('would be refused without their first line', () => {
    commit('First');
    expect(paste(commands.replace(/.*\n/, '')).stderr).toMatch(/refusing to allow/);
  });

  test('never move v1 to a commit that does not contain it', () => {
    const first = commit('First');
    paste(commands);
    git('commit', '--amend', '--allow-empty', '--message', 'Rewritten');
    expect([paste(push).status, inCopy('rev-parse', 'v1')]).toEqual([1, first]);
  });
});

withBash('the major tag', () => {
  /** Releases `tag` from a history that has one commit for each entry, with that entry's tags. */
  function move(tag, history, gh) {
    git('init');
    for (const tags of history) {
      git('commit', '--allow-empty', '--message', tags);
      for (const name of tags.split(' ')) git('tag', '--annotate', '--message', name, name);
    }
    git('checkout', '--detach', tag);
    fake('gh', gh);
    const result = runStep(release, 'Move the major tag', { GITHUB_REF_NAME: tag });
    return { ...result, commit: git('rev-parse', `${tag}^{commit}`) };
  }

  test.each([
    ['v1.0.0', ['v1.0.0'], 'v1'],
    ['v2.0.0', ['v1.0.0 v1', 'v2.0.0'], 'v2'],
  ])('is created for %s', (tag, history, major) => {
    const { status, calls, commit } = move(tag, history);
    expect(status).toBe(0);
    expect(calls).toEqual([
      `gh api --method POST repos/acme/app/git/refs -f ref=refs/tags/${major} -f sha=${commit} --silent`,
    ]);
  });

  test.each([
    ['by the order of versions', 'v1.10.0', ['v1.9.0 v1', 'v1.10.0']],
    ['beside newer majors', 'v1.0.1', ['v1.0.0 v1', 'v1.0.1', 'v2.0.0 v2', 'v11.0.0']],
    ['beside tags that are no release', 'v1.0.1', ['v1.0.0 v1', 'v1.0.1', 'v1.1.0-rc.1 v1.2']],
  ])('moves %s', (_, tag, history) => {
    const { status, calls, commit } = move(tag, history);
    expect(status).toBe(0);
    expect(calls).toEqual([
      `gh api --method PATCH repos/acme/app/git/refs/tags/v1 -F force=true -f sha=${commit} --silent`,
    ]);
  });

  test.each([
    ['v1.1.0 is newer', ['v1.0.1', 'v1.1.0 v1']],
    ['v1 is already at v1.0.1', ['v1.0.0', 'v1.0.1 v1']],
    ['it already contains v1.0.1', ['v1.0.1', 'v1']],
  ])('stays when %s', (reason, history) => {
    const { status, calls, stdout } = move('v1.0.1', history);
    expect([status, calls, stdout]).toEqual([0, [], expect.stringContaining(reason)]);
  });

  test('does not move to a release that lacks its commit', () => {
    git('init');
    git('commit', '--allow-empty', '--message', 'Published');
    git('tag', 'v1');
    git('checkout', '--orphan', 'rewritten');
    const { status, calls, stdout } = move('v1.0.1', ['v1.0.1']);
    expect([status, calls, stdout]).toEqual([1, [], expect.stringMatching(/^::error::.*Merge v1/)]);
  });

  test('that GitHub refuses fails the job, with a command that moves it', () => {
    const refusal = 'gh: Resource not accessible by integration (HTTP 403)';
    const { status, stdout, stderr, commit } = move(
      'v1.0.1',
      ['v1.0.0 v1', 'v1.0.1'],
      `echo '${refusal}' >&2; exit 1`,
    );
    expect([status, stderr.trim()]).toEqual([1, refusal]);
    expect(stdout).toMatch(/RELEASE_APP_ID.*RELEASE_APP_KEY.*Workflows \(write\)/);

    git('clone', '--bare', '.', 'origin.git');
    git('remote', 'add', 'origin', join(root, 'origin.git'));
    const [, advice] = /^::error::v1\.0\.1 is published.*: git (.*)$/m.exec(stdout);
    git(...advice.split(' '));
    expect(git('--git-dir', 'origin.git', 'rev-parse', 'v1')).toBe(commit);
  });
});

test('the release’s App token covers this repository alone, and may change workflows', async () => {
  const permissions = { contents: 'write', workflows: 'write', metadata: 'read' };
  const { job, world } = await scene({
    accounts: [
      {
        login: 'acme',
        repositories: ['app', 'web'],
        permissions: { ...permissions, issues: 'write' },
      },
    ],
  });
  const values = { 'vars.RELEASE_APP_ID': '4242', 'secrets.RELEASE_APP_KEY': key.pem };
  const step = await job.use(evaluate(ourSteps(release)[0].with, values));
  expectSuccess(step);
  expect(world.scopeOf(step.outputs.token)).toEqual({ repositories: ['acme/app'], permissions });
});

withBash('the live check of a revocation', () => {
  /** gh succeeds `successes` times, and then fails with `error`. */
  function poll(successes, error) {
    fake('node', 'echo token');
    fake('sleep');
    fake(
      'gh',
      `[ "$(grep -c ^gh "$HOME/calls")" -le ${successes} ] || { echo '${error}' >&2; exit 1; }`,
    );
    const { calls, ...result } = runStep(live, 'A revoked token');
    return { ...result, pauses: calls.filter((call) => call.startsWith('sleep')).length };
  }

  test('waits until GitHub accepts the new token', () => {
    poll(1, 'gh: Bad credentials (HTTP 401)');
    const [first] = readFileSync(join(root, 'calls'), 'utf8').split('\n');
    expect(first).toMatch(/^node dist\/cli\.cjs token .*--wait-until-ready/);
  });

  test.each([0, 4])('passes at the first 401, after %i pauses', (pauses) => {
    expect(poll(1 + pauses, 'gh: Bad credentials (HTTP 401)')).toMatchObject({ status: 0, pauses });
  });

  test.each([
    ['the token never worked', 0, 'gh: Bad credentials (HTTP 401)', /add-mask/],
    ['the token goes on working', 99, '', /::error::.*It still works/],
    ['GitHub fails in another way', 1, 'gh: Bad Gateway (HTTP 502)', /::error::.*HTTP 502/],
  ])('fails when %s', (_, successes, error, message) => {
    expect(poll(successes, error)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(message),
    });
  });
});
