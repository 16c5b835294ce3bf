import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRunning, refreshingOnDemand } from '../support/refresher.js';
import { expectFailure, leftovers, scene } from '../support/scene.js';
import { preload, until } from '../support/system.js';

const env = { NODE_OPTIONS: preload('bad-disk.cjs') };

const breakDisk = (job, code, paths = 'github-app-token-') =>
  writeFileSync(join(job.root, 'bad-disk.json'), JSON.stringify({ code, paths }));

test.each([
  ['its folder', 'github-app-token-$', 'ENOSPC', 'the disk is full'],
  ['git’s files', 'git.config$', 'ENOSPC', 'the disk is full'],
  ['gh’s files', 'hosts.yml', 'EDQUOT', 'quota'],
  ['the token file', 'tokens.acme', 'ENOSPC', 'the disk is full'],
  ['the state', 'STATE-', 'ENOSPC', 'the disk is full'],
  ['the variables', 'ENV-', 'EIO', 'EIO'],
  ['the outputs', 'OUTPUT-', 'EROFS', 'read-only'],
])('a step that cannot write %s names the folder and the cause', async (_, paths, code, cause) => {
  const { world, job, use } = await scene({ env });
  breakDisk(job, code, paths);
  const step = await use({ 'configure-git': true, 'configure-gh': true, refresh: true });
  expectFailure(step, world, job.temp, cause);
  expect(leftovers(job)).toEqual([]);
});

test('so does a step that cannot update an earlier step’s git configuration', async () => {
  const { job, use } = await scene({ env });
  await use({ 'configure-git': true });
  breakDisk(job, 'ENOSPC', 'config-');
  const step = await use({ 'configure-git': true });
  expect(step.errors).toEqual([expect.stringMatching(/Could not write to .*the disk is full/)]);
});

test.each([
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
])('after %s, post ends the refresher and names the disk', async (code, cause) => {
  const { world, job, step, pid } = await refreshingOnDemand({ env });
  breakDisk(job, code);
  const post = await step.post();
  await until(() => !isRunning(pid));
  expect([post.code, world.liveTokens()]).toEqual([0, []]);
  expect(post.warnings.at(-1)).toContain(cause);
  expect(post.printed).not.toContain('killed');
});

test('post does not warn if only the stop file cannot be written', async () => {
  const { world, job, step, pid } = await refreshingOnDemand({ env });
  breakDisk(job, 'EROFS', 'stop$');
  const post = await step.post();
  await until(() => !isRunning(pid));
  // On Windows the signal kills the refresher, so it cannot report its end.
  expect(post.warnings).toHaveLength(process.platform === 'win32' ? 1 : 0);
  expect([leftovers(job), world.liveTokens()]).toEqual([[], []]);
});
