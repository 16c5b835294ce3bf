import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { parse } from 'yaml';
import { fillIn, runs } from '../support/expressions.js';
import { reply } from '../support/github/faults.js';
import { runSteps } from '../support/job-steps.js';
import { NO_CALLS_HOME, testWith } from '../support/peers.js';
import { protectMain, serveRepositories } from '../support/repository-api.js';
import { key, scene } from '../support/scene.js';
import { certificates } from '../support/tls.js';
import { readProjectFile } from '../support/workflows.js';

// Each recipe is taken from the page and runs as it is written. The mock is a GHES, because gh takes
// any host but github.com for one. gh reads SSL_CERT_FILE only on Linux.
const withGh = process.platform === 'linux' ? testWith('gh') : test.skip;

const page = readProjectFile('docs/recipes.md').content;
const sections = page.split(/^#+ /m);
const blockIn = (text) => /^```yaml\n(.*?)^```$/ms.exec(text)?.[1];
const textOf = (heading) => blockIn(sections.find((text) => text.startsWith(heading)));
const recipe = (heading) => parse(textOf(heading));
const example = (name) => readProjectFile(`examples/${name}.yml`).content;

const GRANTED = [
  ...['actions', 'actions_variables', 'administration', 'checks', 'contents', 'issues', 'members'],
  ...['organization_projects', 'organization_self_hosted_runners', 'pull_requests', 'secrets'],
  ...['statuses', 'vulnerability_alerts', 'workflows'],
];
const permissions = Object.fromEntries(GRANTED.map((name) => [name, 'write']));
const BOT = 'stand-in-app[bot]';

/** A job of acme/app. Its own GITHUB_TOKEN can read and write that repository alone. */
async function setUp({ github: event, mergeState, firstReply, ...options } = {}) {
  const { github, world, job } = await scene({
    tls: certificates(),
    prefix: '/api/v3',
    accounts: [
      { login: 'acme', repositories: ['app', 'web', 'api', 'infra', 'homebrew-tap'], permissions },
      { login: 'globex', repositories: ['tools'], permissions },
    ],
    env: {
      SSL_CERT_FILE: certificates().caFile,
      CURL_CA_BUNDLE: certificates().caFile,
      ...NO_CALLS_HOME,
      GIT_ALLOW_PROTOCOL: 'https',
      GITHUB_RUN_ID: '99',
      GITHUB_SHA: 'c0ffee',
    },
    ...options,
  });
  if (firstReply) github.inject('unknown', firstReply);
  const calls = serveRepositories(github, { mergeState });
  const app = world.repository('acme/app');
  const own = world.issue(app.account, [app], { contents: 'write' });
  const contexts = {
    vars: { APP_ID: '4242' },
    secrets: { APP_KEY: key.pem },
    inputs: { version: '1.2.0' },
    github: { repository: 'acme/app', token: own.value, head_ref: '', ...event },
  };

  /** Runs the steps and the post steps, and expects that no token of the App is left. */
  async function attempt(steps, more) {
    const result = await runSteps(job, steps, { ...contexts, ...more });
    await job.finish();
    expect(world.liveTokens()).toEqual([own]);
    return result;
  }
  async function run(steps, more) {
    const result = await attempt(steps, more);
    expect([result.error, result.others.filter(({ warning }) => warning)]).toEqual([undefined, []]);
    return result;
  }
  /** Commits the script ./format to a repository, on main and on the branch `topic`. */
  function addFormatter(script = 'echo tidy > README.md', name = 'acme/app') {
    const data = (text) => `data ${text.length}\n${text}\n`;
    const stream = `commit refs/heads/main\ncommitter Mock <git@github.example> 0 +0000\n${data('Add')}`;
    const change = `from refs/heads/main^0\nM 755 inline format\n${data(`#!/bin/sh\n${script}`)}`;
    github.git.create(name);
    github.git.git(name, ['fast-import', '--quiet'], stream + change);
    github.git.git(name, ['branch', 'topic', 'main']);
  }
  return {
    ...{ github, world, job, calls, own, attempt, run, addFormatter },
    read: (path) => readFileSync(join(job.workspace, path), 'utf8').trim(),
    lastCommit: (name, ref) => github.git.git(name, ['log', '-1', '--format=%an: %s', ref]),
  };
}

/** The same steps, for someone who forgot `configure-git` and left actions/checkout as it comes. */
const withoutConfigureGit = (text) =>
  parse(text.replace(/^ *(configure-git: true|with:\s+persist-credentials: false)\n/gm, ''));

withGh('the README’s workflow starts a workflow in another repository', async () => {
  const { world, run } = await setUp();
  await run(parse(blockIn(readProjectFile('README.md').content)).jobs.deploy.steps);
  expect(world.dispatches).toEqual([{ repository: 'acme/infra', workflow: '5', ref: 'main' }]);
});

withGh(
  'another repository is checked out, although GitHub is slow to accept the token',
  async () => {
    const { run, read } = await setUp({ gitDelayMs: 800 });
    await run(recipe('Check out another repository'));
    expect(read('web/README.md')).toBe('This is acme/web.');
  },
);

withGh('submodules of two owners are fetched, by HTTPS and SSH URLs', async () => {
  const { github, run, read } = await setUp();
  github.git.create('acme/api', { tools: ['globex/tools', 'git@127.0.0.1:globex/tools.git'] });
  github.git.create('acme/app', { api: ['acme/api', `${github.url}/acme/api`] });
  await run(recipe('Fetch private submodules'));
  expect(read('api/tools/README.md')).toBe('This is globex/tools.');
});

describe('a commit', () => {
  withGh.each([
    ['main', {}],
    ['topic', { head_ref: 'topic' }],
  ])('is pushed to %s as the App', async (branch, event) => {
    const { github, own, run, addFormatter, lastCommit } = await setUp({ github: event });
    addFormatter();
    await run(recipe('Push a commit'));
    expect(lastCommit('acme/app', branch)).toBe(`${BOT}: Format the code`);
    expect(github.requestsTo('git').filter(({ token }) => token === own)).toEqual([]);
  });

  withGh('is not made if nothing changed', async () => {
    const { run, addFormatter, lastCommit } = await setUp();
    addFormatter('true');
    await run(recipe('Push a commit'));
    expect(lastCommit('acme/app', 'main')).toBe('Mock: Add');
  });

  test('of the App does not start the job again', () => {
    const job = recipe('Keep a push from starting');
    const startsFor = (actor) => runs(job, { github: { actor } });
    expect([startsFor('mona'), startsFor('my-app[bot]')]).toEqual([true, false]);
  });

  withGh('through the API names no author or committer, so that GitHub signs it', async () => {
    const { calls, run } = await setUp();
    await run(recipe('Make a signed commit'));
    expect(calls.at(-1)).toEqual([
      'PUT /repos/acme/app/contents/VERSION',
      { sha: 'old', message: 'Set the version', content: btoa('1.2.0\n') },
    ]);
  });
});

describe('a release', () => {
  const { steps } = parse(example('release')).jobs.release;

  withGh('passes a ruleset that the App may bypass', async () => {
    const { github, calls, own, run, lastCommit } = await setUp();
    protectMain(github, 'acme/app', (token) => token !== own);
    await run(steps);
    expect(['main', 'v1.2.0'].map((ref) => lastCommit('acme/app', ref))).toEqual(
      Array(2).fill(`${BOT}: Release 1.2.0`),
    );
    expect(calls).toEqual([
      ['POST /repos/acme/app/releases', expect.objectContaining({ tag_name: 'v1.2.0' })],
    ]);
  });

  withGh('leaves no tag and no release if the App may not bypass the ruleset', async () => {
    const { github, calls, attempt } = await setUp();
    protectMain(github, 'acme/app', () => false);
    expect((await attempt(steps)).error).toContain('GH013');
    expect([github.git.git('acme/app', ['tag']), calls]).toEqual(['', []]);
  });

  withGh('of a version that exists changes nothing', async () => {
    const { github, calls, attempt, addFormatter, lastCommit } = await setUp();
    addFormatter();
    github.git.git('acme/app', ['tag', 'v1.2.0', 'main~']);
    expect((await attempt(steps)).error).toContain('already exists');
    const commits = ['main', 'v1.2.0'].map((ref) => lastCommit('acme/app', ref));
    expect([commits, calls]).toEqual([['Mock: Add', 'Mock: Start'], []]);
  });

  withGh('without configure-git fails as the troubleshooting page says', async () => {
    const { github, job, own, attempt } = await setUp();
    protectMain(github, 'acme/app', (token) => token !== own);
    for (const name of ['AUTHOR', 'COMMITTER']) {
      Object.assign(job.env, { [`GIT_${name}_NAME`]: 'A', [`GIT_${name}_EMAIL`]: 'a@example.com' });
    }
    const words = 'GH013: Repository rule violations found';
    const forgetful = withoutConfigureGit(example('release')).jobs.release.steps;
    expect((await attempt(forgetful)).error).toContain(words);
    const rows = readProjectFile('docs/troubleshooting.md').content.split('\n');
    expect(rows.find((row) => row.includes(words))).toContain('`configure-git: true`');
  });
});

withGh('a pull request is opened in another repository', async () => {
  const { calls, run, lastCommit } = await setUp();
  await run(recipe('Open a pull request in another'));
  expect(lastCommit('acme/web', 'update-99')).toBe(`${BOT}: Update the app`);
  const input = { repositoryId: 'acme/web', headRefName: 'update-99', baseRefName: 'main' };
  expect(calls).toEqual([['createPullRequest', expect.objectContaining(input)]]);
});

withGh('a branch that already has the pull request’s name is left alone', async () => {
  const { github, calls, attempt, addFormatter, lastCommit } = await setUp();
  addFormatter('true', 'acme/web');
  github.git.git('acme/web', ['branch', 'update-99', 'main']);
  github.git.git('acme/web', ['update-ref', 'refs/heads/main', 'main~']);
  expect((await attempt(recipe('Open a pull request in another'))).error).toContain('rejected');
  expect([lastCommit('acme/web', 'update-99'), calls]).toEqual(['Mock: Add', []]);
});

describe('Dependabot’s pull request', () => {
  const { on, jobs } = parse(example('merge-dependabot'));
  const { merge } = jobs;
  const event = (author) => ({ event: { number: 7, pull_request: { user: { login: author } } } });

  withGh('is approved, and merges when its checks pass', async () => {
    const github = event('dependabot[bot]');
    const { calls, run } = await setUp({ github, mergeState: 'BLOCKED' });
    await run(merge.steps);
    expect(calls).toMatchObject([
      ['addPullRequestReview', { pullRequestId: 'acme/app#7', event: 'APPROVE' }],
      ['enablePullRequestAutoMerge', { pullRequestId: 'acme/app#7', mergeMethod: 'SQUASH' }],
    ]);
  });

  test('is the only one that is approved, and only before anyone can add a commit', () => {
    const runsFor = (author) => runs(merge, { github: event(author) });
    expect([runsFor('dependabot[bot]'), runsFor('mona')]).toEqual([true, false]);
    expect(on).toEqual({ pull_request: { types: ['opened'] } });
  });
});

describe('gh', () => {
  const heading = 'Run another gh command';

  withGh('starts a workflow', async () => {
    const { world, run } = await setUp();
    await run(recipe(heading));
    expect(world.dispatches).toEqual([{ repository: 'acme/web', workflow: '5', ref: 'main' }]);
  });

  const WEB = '/repos/acme/web';
  /** For each row of the table: the last call that GitHub accepts, and any file that it leaves. */
  const EFFECTS = {
    'Send `repository_dispatch`': [[`POST ${WEB}/dispatches`, { event_type: 'deploy' }]],
    'Comment on a pull request': [['addComment', { subjectId: 'acme/web#7', body: 'Deployed' }]],
    'Merge a pull request': [['mergePullRequest', { pullRequestId: 'acme/web#7' }]],
    'Label an issue': [[`POST ${WEB}/issues/8/labels`, { labels: ['bug'] }]],
    'Open an issue': [['createIssue', { repositoryId: 'acme/web', title: 'Build failed' }]],
    'Set a commit status': [[`POST ${WEB}/statuses/COMMIT`, { state: 'success' }]],
    'Report a check': [[`POST ${WEB}/check-runs`, { name: 'lint', conclusion: 'success' }]],
    'Download a release': [[`GET ${WEB}/releases/assets/1`, undefined], 'app.tgz'],
    "Download a run's artifacts": [
      [`GET ${WEB}/actions/artifacts/1/zip`, undefined],
      'build/README.md',
    ],
    'Set a secret': [[`PUT ${WEB}/actions/secrets/API_KEY`, { key_id: '1' }]],
    'Change a variable': [[`PATCH ${WEB}/actions/variables/VERSION`, { value: '2' }]],
    "List a team's members": [['GET /orgs/acme/teams/ops/members', undefined]],
    'Create a repository': [['POST /orgs/acme/repos', { name: 'new', private: true }]],
    'Register a runner': [
      ['POST /orgs/acme/actions/runners/registration-token', undefined],
      'runner.json',
    ],
  };
  const rows = [...page.matchAll(/^\| (.+?) +\| `(.+?)` +\| `(.+)` +\|$/gm)].map(
    ([, ...row]) => row,
  );

  test('every row of the table is tried', () => {
    expect(rows.map(([task]) => task)).toEqual(Object.keys(EFFECTS));
  });

  withGh.each(rows)('%s works with %s', async (task, asked, command) => {
    const { job, calls, run, read } = await setUp();
    writeFileSync(join(job.workspace, 'key.txt'), 'value');
    const [mint, use] = recipe(heading);
    await run([
      { ...mint, with: { ...mint.with, permissions: asked } },
      { ...use, run: command },
    ]);
    const [call, file] = EFFECTS[task];
    expect(calls.at(-1)).toMatchObject(call);
    if (file) expect(read(file)).not.toBe('');
  });

  withGh('visits every repository of the organization', async () => {
    const { world, calls, run } = await setUp();
    await run(recipe('Work on every repository'));
    expect(calls.map(([request]) => request)).toEqual(
      world.account('acme').repositories.map(({ fullName }) => `GET /repos/${fullName}/issues`),
    );
  });
});

describe('curl', () => {
  const withCurl = process.platform === 'linux' ? testWith('curl') : test.skip;
  const steps = recipe('Call the API from a script');

  withCurl('calls the API, and does not take a redirect for the answer', async () => {
    const { calls, run } = await setUp({
      firstReply: reply(301, 'Moved Permanently', { location: '/api/v3/repos/acme/web/issues' }),
    });
    await run(steps);
    expect(calls).toEqual([['GET /repos/acme/web/issues', undefined]]);
  });

  withCurl('fails the step if GitHub fails', async () => {
    const { attempt } = await setUp({ firstReply: reply(502, 'Bad Gateway') });
    expect((await attempt(steps)).error).toContain('502');
  });
});

// These tools do not run here. The test checks the token that each is given, and where it is given.
withGh.each([
  ['create-pull-request', 'token', ['acme/app'], 'pull_requests'],
  ['release-please', 'token', ['acme/app'], 'pull_requests'],
  ['semantic-release', 'GITHUB_TOKEN', ['acme/app'], 'contents'],
  ['Changesets', 'github-token', ['acme/app'], 'pull_requests'],
  ['GoReleaser', 'GITHUB_TOKEN', ['acme/app', 'acme/homebrew-tap'], 'contents'],
  ['github-script', 'github-token', ['acme/app'], 'pull_requests'],
  ['Add an issue', 'github-token', ['acme/app'], 'organization_projects'],
  ['Renovate', 'token', ['acme/app'], 'workflows'],
  ['Terraform', 'GITHUB_TOKEN', expect.arrayContaining(['acme/api', 'acme/web']), 'administration'],
])('%s gets its token as %s', async (heading, name, repositories, permission) => {
  const { world, job, run, read, addFormatter } = await setUp();
  addFormatter();
  const bin = join(job.root, 'bin');
  mkdirSync(bin);
  for (const tool of ['npm', 'npx', 'terraform']) {
    writeFileSync(join(bin, tool), '#!/bin/sh\necho "$GITHUB_TOKEN" > given\n', { mode: 0o755 });
  }
  job.env.PATH = bin + delimiter + job.env.PATH;

  const { others } = await run(recipe(heading));
  const action = others.find(({ uses }) => !uses.includes('/setup-'));
  const token = action ? { ...action.inputs, ...action.env }[name] : read('given');
  expect(world.scopeOf(token)).toMatchObject({
    repositories,
    permissions: { [permission]: 'write' },
  });
});

describe.each([
  ['a reusable workflow', parse(example('reusable'))],
  ['a composite action', recipe('Wrap the action')],
])('%s', (_, { on, jobs, runs: composite, inputs = on.workflow_call.inputs, outputs }) => {
  const defaults = Object.entries(inputs).map(([name, input]) => [name, input.default]);
  const given = { ...Object.fromEntries(defaults), 'app-id': '4242', 'private-key': key.pem };

  withGh.each([
    ['web', 'acme/web'],
    ['', 'acme/app'],
  ])('that is given the repositories %j can only read %s', async (repositories, covered) => {
    const { world, run } = await setUp();
    const steps = (composite ?? jobs.build).steps.filter((step) => !step.run);
    const { contexts } = await run(steps, { inputs: { ...given, repositories } });
    const token = outputs ? fillIn(outputs.token, contexts).value : world.tokens.at(-1).value;
    expect(world.scopeOf(token)).toEqual({
      repositories: [covered],
      permissions: { contents: 'read', metadata: 'read' },
    });
  });
});

withGh('a fork’s run checks out with its own token', async () => {
  const { world, own, run, read } = await setUp();
  const { steps } = parse(example('forks')).jobs.test;
  const withoutMake = steps.filter((step) => !step.run);
  await run(withoutMake, { vars: {}, secrets: {} });
  expect([read('README.md'), world.tokens]).toEqual(['This is acme/app.', [own]]);
});
