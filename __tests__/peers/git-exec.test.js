import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gitScene } from '../support/git-client.js';
import { CLI, laptop, node } from '../support/laptop.js';
import { key, leftovers } from '../support/scene.js';
import { WINDOWS } from '../support/system.js';
import { readProjectFile } from '../support/workflows.js';

const EXEC = ['exec', '--repositories', 'acme/web', '--configure-git'];
const withSh = WINDOWS ? test.skip : test;

withSh('GIT_CONFIG_COUNT=0 turns the App’s login off under exec', async () => {
  const { github, cli } = await laptop();
  const script = `GIT_CONFIG_COUNT=0 git ls-remote ${github.url}/acme/web`;
  const { stderr } = await cli([...EXEC, '--', 'sh', '-c', script]);
  expect(stderr).toMatch(/could not read Username/);
});

withSh('the manual’s script serves a program that drops variables named *KEY*', async () => {
  const { github, world, job, cli } = await laptop();
  const [script] = /^#!\/bin\/sh\n.*?(?=```)/ms.exec(readProjectFile('docs/git.md').content);
  writeFileSync(join(job.workspace, 'with-git.sh'), script);
  const agent = `
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/KEY|TOKEN/.test(name)));
    const git = (...args) => child_process.execFileSync('git', args, { env, stdio: 'inherit' });
    git('clone', '--quiet', '${github.url}/acme/web');
    git('-C', 'web', 'config', 'user.name');
    git('-C', 'web', '-c', 'user.name=Mona', 'config', 'user.name');`;
  const { code, stdout } = await cli([...EXEC, '--', 'sh', 'with-git.sh', ...node(agent).slice(1)]);
  expect([code, stdout]).toEqual([0, `${world.app.slug}[bot]\nMona\n`]);
  expect(github.requestsTo('git').at(-1).token).toBe(world.tokens[0]);
});

withSh('exec in a job takes a repository over only for its own command', async () => {
  const { github, world, job, configure, tokenFor, url } = await gitScene();
  const step = await configure('web');
  const asJob = `GIT_CONFIG_COUNT=1 GIT_CONFIG_VALUE_0='${job.exported.GIT_CONFIG_VALUE_0}'`;
  const script = `git ls-remote ${url}/acme/web && ${asJob} git ls-remote ${url}/acme/web.git`;
  const env = { GITHUB_APP_ID: String(world.app.id), GITHUB_APP_PRIVATE_KEY: key.pem };
  const { code } = await job.run(process.execPath, [CLI, ...EXEC, '--', 'sh', '-c', script], {
    env,
  });
  const lastTokenAt = (path) => github.requests.findLast((one) => one.path.startsWith(path)).token;
  expect([code, lastTokenAt('/acme/web/'), lastTokenAt('/acme/web.git/')]).toEqual([
    0,
    world.tokens[1],
    world.tokens[0],
  ]);
  expect(await tokenFor('acme/web')).toBe(step.outputs.token);
  await job.finish();
  expect(leftovers(job)).toEqual([]);
});
