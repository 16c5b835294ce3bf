import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { error } from './github/api.js';
import { allows } from './github/world.js';

// The parts of GitHub that recipes use after the mint. Each demands the permissions that GitHub's
// documentation names for it.

const DENIED = 'Resource not accessible by integration';
const ok = (body, status = 200) => ({ status, body });
const created = (body) => ok(body, 201);
const file = (body) => ({ status: 200, body, headers: { 'content-type': 'application/zip' } });

/** `[method and path, permission, level, reply]`. `R` is a repository that the token must cover. */
const rest = ({ git, apiUrl, url }) => [
  ['GET R/actions/workflows/deploy.yml', 'actions', 'read', () => ok(WORKFLOW)],
  ['POST R/dispatches', 'contents', 'write', () => ({ status: 204 })],
  ['GET R/issues', 'issues', 'read', () => ok([{ title: 'Broken' }])],
  ['POST R/issues/8/labels', 'issues', 'write', () => ok([])],
  ['POST R/statuses/\\w+', 'statuses', 'write', () => created({})],
  ['POST R/check-runs', 'checks', 'write', () => created({})],
  [
    'POST R/releases',
    'contents',
    'write',
    (name, body) => {
      // GitHub would create a missing tag on the default branch, which would hide a failed push.
      const tag = git.git(name, ['tag', '--list', body.tag_name]);
      return tag ? created({ html_url: `${url}/${name}/releases/1` }) : error(422, 'No tag');
    },
  ],
  [
    'GET R/releases/tags/v1.0.0',
    'contents',
    'read',
    (name) =>
      ok({ assets: [{ name: 'app.tgz', url: `${apiUrl}/repos/${name}/releases/assets/1` }] }),
  ],
  ['GET R/releases/assets/1', 'contents', 'read', () => file('the release')],
  [
    'GET R/actions/runs/1234/artifacts',
    'actions',
    'read',
    (name) => {
      const address = `${apiUrl}/repos/${name}/actions/artifacts/1/zip`;
      return ok({ artifacts: [{ name: 'build', archive_download_url: address }] });
    },
  ],
  [
    'GET R/actions/artifacts/1/zip',
    'actions',
    'read',
    (name) => {
      git.create(name);
      const gitDir = `--git-dir=${join(git.root, `${name}.git`)}`;
      return file(execFileSync('git', [gitDir, 'archive', '--format=zip', 'main']));
    },
  ],
  [
    'GET R/actions/secrets/public-key',
    'secrets',
    'read',
    () => ok({ key_id: '1', key: randomBytes(32).toString('base64') }),
  ],
  ['PUT R/actions/secrets/\\w+', 'secrets', 'write', () => created({})],
  ['PATCH R/actions/variables/\\w+', 'actions_variables', 'write', () => ({ status: 204 })],
  ['GET R/contents/VERSION', 'contents', 'read', () => ok({ sha: 'old' })],
  [
    'PUT R/contents/VERSION',
    'contents',
    'write',
    (_, body) => (body.sha === 'old' ? ok({}) : error(409, 'VERSION does not match')),
  ],
  ['GET /orgs/acme/teams/ops/members', 'members', 'read', () => ok([{ login: 'mona' }])],
  ['POST /orgs/acme/repos', 'administration', 'write', () => created({})],
  [
    'POST /orgs/acme/actions/runners/registration-token',
    'organization_self_hosted_runners',
    'write',
    () => created({ token: 'for-the-runner' }),
  ],
];

const WORKFLOW = { id: 5, name: 'Deploy', path: '.github/workflows/deploy.yml', state: 'active' };

/** The permissions that each GraphQL mutation needs at the level `write`. */
const MUTATIONS = {
  addComment: ['pull_requests'],
  addPullRequestReview: ['pull_requests'],
  createIssue: ['issues'],
  createPullRequest: ['pull_requests'],
  enablePullRequestAutoMerge: ['contents', 'pull_requests'],
  mergePullRequest: ['contents', 'pull_requests'],
};

/**
 * Adds these routes to the mock. Returns the list of calls that it has accepted, as `[what, body]`.
 * `mergeState` is the `mergeStateStatus` of pull request 7.
 */
export function serveRepositories(github, { mergeState = 'CLEAN' } = {}) {
  const { world } = github;
  const calls = [];
  const tokenOf = ({ req }) => world.accept(req.headers.authorization?.split(' ')[1]);
  const covers = (token, name) => token.repositories.includes(world.repository(name));

  function answerRest({ response, body }) {
    const token = tokenOf(response);
    if (!token) return error(401, 'Bad credentials');
    const path = new URL(response.req.url, github.url).pathname.replace('/api/v3', '');
    const request = `${response.req.method} ${path}`;
    // A current gh asks a GHES for its version before it starts a workflow.
    if (request === 'GET /meta') return ok({ installed_version: '3.20.0' });
    for (const [pattern, permission, level, reply] of rest(github)) {
      const match = new RegExp(`^${pattern.replace(' R/', ' /repos/([^/]+/[^/]+)/')}$`).exec(
        request,
      );
      if (!match) continue;
      if (match[1] && !covers(token, match[1])) break;
      if (!allows(token, permission, level)) return error(403, DENIED);
      calls.push([request, body]);
      return reply(match[1], body);
    }
    return error(404, 'Not Found');
  }

  function answerGraphql({ response, body: { query, variables = {} }, answer }) {
    const token = tokenOf(response);
    const refuse = (message) => ok({ errors: [{ message }] });
    if (!token || /^\W*(query\W*\w*\W*)?viewer/.test(query)) return answer();

    const mutation = Object.keys(MUTATIONS).find((name) => query.includes(`${name}(`));
    if (mutation) {
      if (!MUTATIONS[mutation].every((name) => allows(token, name, 'write'))) return refuse(DENIED);
      calls.push([mutation, variables.input]);
      const made = { createPullRequest: 'pullRequest', createIssue: 'issue' }[mutation];
      return ok({ data: { [mutation]: made ? { [made]: { id: 'new', url: github.url } } : {} } });
    }
    if (query.includes('__type')) return ok({ data: {} });

    const name = variables.name ?? variables.repo;
    const fullName = `${variables.owner}/${name}`;
    if (!covers(token, fullName)) return refuse('Could not resolve to a Repository');
    // gh also looks for a draft of each release.
    if (query.includes('release(')) return ok({ data: { repository: { release: null } } });
    if (query.includes('pullRequests(')) {
      return ok({ data: { repository: { pullRequests: { nodes: [] } } } });
    }
    if (query.includes('pullRequest(')) {
      if (!allows(token, 'pull_requests', 'read')) return refuse(DENIED);
      const pullRequest = {
        id: `${fullName}#7`,
        number: 7,
        state: 'OPEN',
        mergeStateStatus: mergeState,
      };
      return ok({ data: { repository: { pullRequest } } });
    }
    // In a private repository, a branch can be read only with `contents`.
    if (query.includes('defaultBranchRef') && !allows(token, 'contents', 'read')) {
      return refuse(`${DENIED} (repository.defaultBranchRef)`);
    }
    const repository = {
      id: fullName,
      name,
      owner: { login: variables.owner },
      hasIssuesEnabled: true,
      defaultBranchRef: { name: 'main' },
    };
    return ok({ data: { repository } });
  }

  github.inject('unknown', answerRest, { times: Infinity });
  github.inject('graphql', answerGraphql, { times: Infinity });
  return calls;
}

/** Puts a ruleset on `main` that requires a pull request, unless `mayBypass(token)`. */
export function protectMain(github, fullName, mayBypass) {
  github.git.create(fullName);
  const folder = join(github.git.root, `${fullName}.git`);
  const hook = `#!/bin/sh
if grep -q ' refs/heads/main$' && [ "$(cat may-bypass)" != true ]; then
  echo 'error: GH013: Repository rule violations found for refs/heads/main.' >&2
  exit 1
fi
`;
  mkdirSync(join(folder, 'hooks'), { recursive: true });
  writeFileSync(join(folder, 'hooks', 'pre-receive'), hook, { mode: 0o755 });
  const noteCaller = ({ response, answer }) => {
    const login = atob(response.req.headers.authorization?.split(' ')[1] ?? '');
    const token = github.world.accept(login.replace('x-access-token:', ''));
    writeFileSync(join(folder, 'may-bypass'), String(Boolean(token && mayBypass(token))));
    return answer();
  };
  github.inject('git', noteCaller, { times: Infinity });
}
