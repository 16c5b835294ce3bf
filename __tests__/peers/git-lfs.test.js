import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gitScene } from '../support/git-client.js';
import { testWith } from '../support/peers.js';

testWith('git-lfs').each([
  ['one step', ['web'], 0],
  ['two steps', ['web', 'web, api'], 1],
  ['three steps', ['web', 'web', 'web'], 2],
  ['two steps for a whole owner', ['globex/*', 'globex/*'], 1],
  ['a name and then all selected repositories', ['web', '*'], 0],
  ['a name and then its whole owner', ['globex/site', 'globex/*'], 0],
])('Git LFS pushes and fetches with one token after %s', async (_, uses, winner) => {
  const { github, job, configure, git, url } = await gitScene();
  const steps = [];
  for (const repositories of uses) steps.push(await configure(repositories));
  const remote = `${url}/${uses[0] === 'web' ? 'acme/web' : 'Globex/site'}`;
  await git('lfs', 'install');
  await git('clone', remote, 'one');
  await git('-C', 'one', 'lfs', 'track', '*.bin');
  writeFileSync(join(job.workspace, 'one', 'large.bin'), 'large');
  await git('-C', 'one', 'add', '--all');
  await git('-C', 'one', 'commit', '--message', 'Add');
  await git('-C', 'one', 'push');
  await git('clone', `${remote}.git`, 'two');

  expect(readFileSync(join(job.workspace, 'two', 'large.bin'), 'utf8')).toBe('large');
  const calls = github.requests.filter(({ path }) => path.endsWith('/batch'));
  expect(calls.map(({ token }) => token.value)).toEqual(Array(2).fill(steps[winner].outputs.token));
});
