import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gitIn } from '../support/git-client.js';
import { reply, rewriteRequest, secondaryLimit } from '../support/github/faults.js';
import {
  isRunning,
  passUntilRenewed,
  recorded,
  refreshing,
  refreshingOnDemand,
} from '../support/refresher.js';
import {
  expectFailure,
  expectNoSecrets,
  filesUnder,
  hashOf,
  key,
  keyLines,
  leftovers,
  scene,
} from '../support/scene.js';
import { preload, until, WINDOWS } from '../support/system.js';
import { certificates } from '../support/tls.js';
import { stepClock } from '../support/clock.js';

test('git and the token files work throughout several lifetimes and an outage', async () => {
  const { github, world, job, step, file, pid, current, clock } = await refreshingOnDemand(
    { tokenDelayMs: 50, clockOffsetMs: -300_000 },
    { repositories: 'web, globex/tools', permissions: 'contents: read', 'configure-git': true },
  );
  expect(file.startsWith(job.temp)).toBe(true);
  expect(current()).toBe(step.outputs.token);
  github.inject('mint', reply(503, 'Down'), { skip: 2, times: 4 });

  const git = gitIn(job);
  const files = [file, join(dirname(file), 'Globex')];
  const expectAccess = async () => {
    for (const path of files) expect(world.accept(readFileSync(path, 'utf8'))).toBeDefined();
    for (const name of ['acme/web', 'Globex/Tools']) {
      await git('ls-remote', `${github.url}/${name}`);
    }
  };
  for (let lifetime = 0; lifetime < 3; lifetime++) {
    await passUntilRenewed(clock, files, expectAccess);
    await expectAccess();
  }
  expect(world.accept(step.outputs.token)).toBeUndefined();
  expect(world.scopeOf(current())).toEqual(world.scopeOf(step.outputs.token));
  expect(github.requestsTo('revoke')).toEqual([]);
  // The first tokens are in state, and expired ones leave the ledger.
  expect(readdirSync(join(dirname(file), '..', 'ledger')).length).toBeLessThanOrEqual(4);

  const post = await step.post();
  expect(post.warnings).toEqual([
    expect.stringMatching(/Renewal attempts failed: 4\..*status 503/s),
  ]);
  expectNoSecrets(post.printed, world);
  expect([world.liveTokens(), leftovers(job)]).toEqual([[], []]);
  await until(() => !isRunning(pid));
});

test('a token is renewed when a quarter of its life is left, over TLS', async () => {
  const { github, world } = await refreshing({ tokenLifeMs: 4000, tls: certificates() });
  await until(() => world.tokens.length >= 2);
  const [first, second] = github.requestsTo('mint');
  expect(second.at - first.at).toBeGreaterThanOrEqual(
    (world.tokens[0].expiresAt - first.at) * 0.75,
  );
  expect(second.body).toEqual(first.body);
});

test('a renewed token that is wider than asked is revoked, reported, and written to no file', async () => {
  const { github, world, step, current } = await refreshing();
  world.tokenLifeMs = 3_600_000;
  github.inject(
    'mint',
    rewriteRequest(() => ({})),
  );
  await until(() => current() !== step.outputs.token);
  expect([world.tokens[1].revoked, current()]).toEqual([true, world.tokens[2].value]);
  expect((await step.post()).warnings).toEqual([
    expect.stringMatching(/granted more than was asked/),
  ]);
});

test('a wider renewal that GitHub does not know yet is revoked once it does', async () => {
  const { github, world, step, current } = await refreshing();
  Object.assign(world, { tokenLifeMs: 3_600_000, tokenDelayMs: 600 });
  github.inject(
    'mint',
    rewriteRequest(() => ({})),
  );
  await until(() => current() !== step.outputs.token);
  expect(world.tokens[1].revoked).toBe(true);
});

test('the refresher pauses for a rate limit that is longer than the retry budget', async () => {
  const { github, step, file } = await refreshing();
  github.inject('mint', secondaryLimit(1000));
  await until(() => recorded(file, 'attempt-failed').length > 0);
  // Without the pause, there would be several more attempts in this time.
  await sleep(700);
  expect(github.requestsTo('mint')).toHaveLength(2);
  expect((await step.post()).warnings).toEqual([expect.stringMatching(/rate limit/)]);
});

test('the key is in no file, command line or environment, and the files are private', async () => {
  const env = { APP_KEY: key.pem, ACTIONS_RUNTIME_TOKEN: 'runtime-secret' };
  const { job, file, pid, clock } = await refreshingOnDemand({ env }, { 'configure-git': true });
  await passUntilRenewed(clock, [file]);
  const visible = Object.values(filesUnder(job.root));
  if (process.platform === 'linux') {
    const [commandLine, environment] = ['cmdline', 'environ'].map((name) =>
      readFileSync(`/proc/${pid}/${name}`, 'utf8'),
    );
    expect(environment).toContain('RUNNER_TRACKING_ID=github_stand-in');
    expect(environment).not.toMatch(/INPUT_|runtime-secret/);
    visible.push(commandLine, environment);
  }
  expect(keyLines().filter((line) => visible.join().includes(line))).toEqual([]);
  if (!WINDOWS) {
    const paths = [file, job.exported.GIT_CONFIG_VALUE_0, dirname(dirname(file))];
    expect(paths.map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o600, 0o700]);
  }
});

test('a RUNNER_TEMP that cannot be written is an error that leaves no token', async () => {
  const { world, job, use } = await scene();
  expectFailure(
    await use({ refresh: true }, { env: { RUNNER_TEMP: join(job.root, 'missing') } }),
    world,
    /Set RUNNER_TEMP to a folder/,
  );
});

test('a clock that was fast and is then set right does not put off the renewal', async () => {
  const { world, job, step, current } = await refreshing({
    before: (parts) => stepClock(parts.job, 1_800_000),
  });
  world.tokenLifeMs = 3_600_000;
  stepClock(job, 0);
  // A refresher that trusted the wall clock would wait for half an hour.
  await until(() => current() !== step.outputs.token);
  expect(world.accept(current())).toBeDefined();
});

test('a laptop that wakes after the hour gets a new token at once', async () => {
  const { world, job, step, current, clock } = await refreshingOnDemand({
    before: (parts) => stepClock(parts.job, 0),
  });
  world.clockOffsetMs = 7_200_000;
  stepClock(job, 7_200_000);
  // The monotonic clock has stood still during the sleep, and gets only one second more.
  clock.pass(1000);
  await until(() => current() !== step.outputs.token);
  expect(world.accept(current())).toBeDefined();
});

test('a clock that steps forward costs one renewal, and no token is forgotten', async () => {
  const { world, job, step, current } = await refreshing({
    before: (parts) => stepClock(parts.job, 0),
  });
  world.tokenLifeMs = 3_600_000;
  await until(() => current() !== step.outputs.token);
  stepClock(job, 7_200_000);
  await until(() => world.tokens.length === 3);
  const post = await step.post();
  expect([post.warnings, world.tokens.length, world.liveTokens()]).toEqual([[], 3, []]);
  expect(world.tokens.slice(1).filter(({ value }) => !post.log.includes(hashOf(value)))).toEqual(
    [],
  );
});

test('an App that is installed anew is looked up again, for the same scope', async () => {
  const { world, step, current } = await refreshing({}, { repositories: 'web' });
  world.tokenLifeMs = 3_600_000;
  world.reinstall('acme');
  await until(() => world.accept(current()));
  expect(world.scopeOf(current())).toEqual(world.scopeOf(step.outputs.token));
  expect((await step.post()).warnings).toEqual([]);
});

test('the refresher mints nothing for another account that has taken over the login', async () => {
  const { github, world, step } = await refreshing();
  world.reinstall('acme');
  world.account('acme').accountId++;
  await until(() => github.requestsTo('mint').length > 2);
  expect([(await step.post()).warnings, world.tokens.length]).toEqual([
    [expect.stringMatching(/installation 1 is gone/)],
    1,
  ]);
});

test('a preload that prints does not disturb the refresher', async () => {
  const { world, step, current } = await refreshing({
    env: { NODE_OPTIONS: preload('noisy.cjs') },
  });
  world.tokenLifeMs = 3_600_000;
  await until(() => current() !== step.outputs.token);
  expect([(await step.post()).warnings, world.liveTokens()]).toEqual([[], []]);
});
