import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { slow } from '../support/github/faults.js';
import { isRunning, refreshing } from '../support/refresher.js';
import { leftovers } from '../support/scene.js';
import { preload, until, WINDOWS } from '../support/system.js';
import { stepClock } from '../support/clock.js';

/** GitHub mints at once, but answers only when post has asked the refresher to stop. */
const untilPostRuns = (folder) => slow(300, () => until(() => existsSync(join(folder, 'stop'))));

test('post in the middle of a renewal leaves no token live', async () => {
  const { github, world, job, step, folder } = await refreshing();
  world.tokenLifeMs = 3_600_000;
  github.inject('mint', untilPostRuns(folder));
  await until(() => world.tokens.length === 2);
  expect((await step.post()).warnings).toEqual([]);
  expect([world.tokens[1].revoked, world.liveTokens(), leftovers(job)]).toEqual([true, [], []]);
});

test('post revokes the tokens of a refresher that was killed', async () => {
  const { world, step, pid, current } = await refreshing();
  world.tokenLifeMs = 3_600_000;
  await until(() => current() !== step.outputs.token);
  process.kill(pid, 'SIGKILL');
  expect((await step.post()).warnings).toEqual([expect.stringMatching(/refresher was killed/)]);
  expect(world.liveTokens()).toEqual([]);
});

test('when its folder disappears, the refresher revokes what it minted and ends', async () => {
  const { world, step, folder, pid, current } = await refreshing();
  world.tokenLifeMs = 3_600_000;
  await until(() => current() !== step.outputs.token);
  rmSync(folder, { recursive: true, maxRetries: 5 });
  await until(() => !isRunning(pid));
  expect(world.tokens[1].revoked).toBe(true);
  expect((await step.post()).warnings).toEqual([
    expect.stringMatching(/A step removed.*revoked the tokens that it had renewed/s),
  ]);
});

test('the refresher ends after five days', async () => {
  const { step, pid } = await refreshing({
    tokenLifeMs: 3_600_000,
    env: { NODE_OPTIONS: preload('five-days-on.cjs') },
  });
  await until(() => !isRunning(pid));
  expect((await step.post()).log).toMatch(/Renewal ended early.*five days.*Token revoked/s);
});

test('a renewal that post interrupts is revoked once GitHub knows it', async () => {
  const { github, world, step, folder } = await refreshing();
  Object.assign(world, { tokenLifeMs: 3_600_000, tokenDelayMs: 2200 });
  github.inject('mint', untilPostRuns(folder));
  await until(() => world.tokens.length === 2);
  expect([(await step.post()).warnings, world.liveTokens()]).toEqual([[], []]);
});

test('with skip-token-revoke, post stops the refresher and revokes nothing', async () => {
  const { world, job, pid } = await refreshing(
    { tokenLifeMs: 3_600_000 },
    { 'skip-token-revoke': true },
  );
  await job.finish();
  await until(() => !isRunning(pid));
  expect([world.liveTokens().length, leftovers(job)]).toEqual([1, []]);
});

test('if the refresher is killed and its folder is removed, post warns with the latest expiry', async () => {
  const { world, step, folder, pid, current } = await refreshing();
  world.tokenLifeMs = 3_600_000;
  await until(() => current() !== step.outputs.token);
  process.kill(pid, 'SIGKILL');
  await until(() => !isRunning(pid) && !world.accept(step.outputs.token));
  rmSync(folder, { recursive: true, maxRetries: 5 });
  const [warning] = (await step.post()).warnings;
  const latest = Date.parse(/valid until (\S+)/.exec(warning)[1]);
  expect(latest - world.tokens[1].expiresAt).toBeBetween(0, 60_000);
});

test('if only the ledger is deleted, its tokens are still revoked at the end', async () => {
  const { world, step, folder, current } = await refreshing();
  world.tokenLifeMs = 3_600_000;
  await until(() => current() !== step.outputs.token);
  rmSync(join(folder, 'ledger'), { recursive: true });
  expect([(await step.post()).warnings, world.liveTokens()]).toEqual([[], []]);
});

test('a clock that steps forward does not make post give up on a renewal under way', async () => {
  const { github, world, job, step, folder } = await refreshing({
    before: (parts) => stepClock(parts.job, 0),
  });
  world.tokenLifeMs = 3_600_000;
  github.inject('mint', untilPostRuns(folder));
  await until(() => world.tokens.length === 2);
  stepClock(job, 7_200_000);
  expect([(await step.post()).warnings, world.liveTokens()]).toEqual([[], []]);
});

(WINDOWS ? test.skip : test)(
  'post warns if the ledger is deleted after the refresher has ended',
  async () => {
    const { world, step, folder, pid, current } = await refreshing();
    world.tokenLifeMs = 3_600_000;
    await until(() => current() !== step.outputs.token);
    process.kill(pid, 'SIGTERM');
    await until(() => !isRunning(pid));
    rmSync(join(folder, 'ledger'), { recursive: true });
    expect((await step.post()).warnings).toEqual([
      expect.stringMatching(/^Renewal ended early.*Cancelled by SIGTERM/s),
      expect.stringMatching(/A step removed.*may stay valid until/s),
    ]);
  },
);
