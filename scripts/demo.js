// Runs dist/ through one job against the mock GitHub. It fails if a step does not do what its title says.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startGitHub } from '../__tests__/support/github/server.js';
import { generateKey } from '../__tests__/support/keys.js';
import { Job } from '../__tests__/support/runner.js';
import { until } from '../__tests__/support/system.js';

const key = generateKey();
const github = await startGitHub({ keys: [key] });
const job = new Job(github);
const app = { 'app-id': github.world.app.id, 'private-key': key.pem };

const title = (text) => console.log(`\n${text}`);
const show = (text) => console.log(text.trimEnd().replace(/^/gm, '    '));

try {
  console.log(
    `A job in acme/app, on Node ${process.versions.node}, against a mock GitHub at ${github.url}`,
  );

  title('1. Mint a token for acme/web with contents: read and actions: write');
  const step = await job.use({
    ...app,
    repositories: 'web',
    permissions: 'contents: read, actions: write',
  });
  show(step.log);
  assert.equal(step.code, 0);
  const { token } = step.outputs;

  const runGit = async (args, before = []) => {
    const result = await job.run('git', [...before, ...args]);
    show(`git ${args.join(' ')}: exit code ${result.code}\n${result.stderr}`);
    return result.code;
  };
  const header = `AUTHORIZATION: basic ${btoa(`x-access-token:${token}`)}`;
  const git = (...args) => runGit(args, ['-c', `http.extraheader=${header}`]);
  const plainGit = (...args) => runGit(args);
  const dispatch = async (repository) => {
    const path = `/repos/${repository}/actions/workflows/deploy.yml/dispatches`;
    const headers = { authorization: `token ${token}` };
    const reply = await fetch(github.apiUrl + path, {
      method: 'POST',
      headers,
      body: '{"ref":"main"}',
    });
    show(`POST ${path}: ${reply.status} ${await reply.text()}`);
    return reply.status;
  };

  title('2. Clone that private repository');
  assert.equal(await git('clone', '--quiet', `${github.url}/acme/web`), 0);
  show(`README.md: ${readFileSync(join(job.workspace, 'web', 'README.md'))}`);

  title('3. Dispatch one of its workflows');
  assert.equal(await dispatch('acme/web'), 204);

  title('4. Be refused outside the scope: another repository, and a push');
  assert.notEqual(await git('clone', '--quiet', `${github.url}/acme/api`), 0);
  assert.equal(await dispatch('acme/api'), 404);
  assert.notEqual(await git('-C', 'web', 'push', 'origin', 'main:new'), 0);

  title('5. Run the post step, as the runner does when the job ends');
  show((await step.post()).log);

  title('6. The token no longer works');
  assert.equal(await dispatch('acme/web'), 401);

  title('7. Mint with configure-git and refresh, where a token lasts four seconds and not an hour');
  github.world.tokenLifeMs = 4000;
  const long = await job.use({
    ...app,
    repositories: 'web',
    permissions: 'contents: write',
    'configure-git': true,
    refresh: true,
  });
  show(long.log);
  assert.equal(long.code, 0);
  github.world.tokenLifeMs = 3_600_000;

  title('8. Once that token has expired, plain git still pushes');
  const { token: first, 'token-file': file } = long.outputs;
  await until(() => !github.world.accept(first) && readFileSync(file, 'utf8') !== first);
  assert.equal(await plainGit('-C', 'web', 'push', 'origin', 'main:new'), 0);

  title('9. The post step revokes the renewed token too');
  show((await long.post()).log);
  assert.deepEqual(github.world.liveTokens(), []);
} finally {
  await job.finish();
  job.close();
  await github.close();
}
