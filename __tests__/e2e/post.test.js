import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { stepClock } from '../support/clock.js';
import { gateway, html, reply, silence } from '../support/github/faults.js';
import { manyAccounts } from '../support/github/world.js';
import { expectSuccess, leftovers, scene, waitsIn } from '../support/scene.js';

test('post reads the saved state, and not the inputs that the runner gives it', async () => {
  const { world, use } = await scene();
  const step = await use();
  const inputs = {
    'skip-token-revoke': 'true',
    'github-api-url': 'https://wrong.example',
    refresh: 'nonsense',
  };
  expectSuccess(await step.post({ inputs }));
  expect(world.liveTokens()).toEqual([]);
});

test.each([{ 'configure-git': true }, { refresh: true }])(
  'post can run twice with %j, and then counts a lasting 401 as revoked',
  async (inputs) => {
    const { github, world, use } = await scene();
    const step = await use(inputs);
    world.clockOffsetMs = 10_000;
    for (const post of [await step.post(), await step.post({ fast: true })]) {
      expectSuccess(post);
      expect(post.warnings).toEqual([]);
    }
    expect(
      github
        .requestsTo('revoke')
        .map(({ status }) => status)
        .join(),
    ).toMatch(/^204(,401){6,}$/);
  },
);

test.each([7_200_000, -7_200_000])(
  'post asks GitHub even when the local clock has jumped by %i ms',
  async (ms) => {
    const { world, job, use } = await scene();
    const step = await use();
    stepClock(job, ms);
    expect([(await step.post()).log, world.liveTokens()]).toEqual(['Token revoked.\n', []]);
  },
);

test('post does not warn about a token that has expired by the date of GitHub’s response', async () => {
  const { github, world, use } = await scene();
  const step = await use();
  world.clockOffsetMs = 7_200_000;
  github.inject('revoke', reply(429, 'Later', { 'retry-after': 600 }));
  expect((await step.post()).log.split('\n')).toEqual([
    '1 token was already revoked or expired.',
    expect.stringMatching(`^The token expired at ${step.outputs['expires-at']}.*set \`refresh\``),
    '',
  ]);
});

test('post does not treat a 401 for a new token as proof that it is revoked', async () => {
  const { github, world, use } = await scene({ tokenDelayMs: 2000 });
  const post = await (await use()).post();
  expect([post.warnings, world.liveTokens(), github.requestsTo('revoke')[0].status]).toEqual([
    [],
    [],
    401,
  ]);
});

test('post retries until the token is no longer new, without a warning, if a step has revoked a new token', async () => {
  const { world, use } = await scene();
  const step = await use();
  world.tokens[0].revoked = true;
  const post = await step.post({ fast: true, env: { RUNNER_DEBUG: '1' } });
  expect([post.warnings, post.log]).toEqual([[], expect.stringMatching(/already revoked/)]);
  expect(waitsIn(post).reduce((sum, wait) => sum + wait)).toBeBetween(20, 42);
});

test.each([false, true])(
  'post revokes 30 tokens after a step has emptied RUNNER_TEMP, with refresh set to %s',
  async (refresh) => {
    const { world, job, use } = await scene({ accounts: manyAccounts(30) });
    const step = await use({ owner: '*', refresh });
    for (const name of leftovers(job)) rmSync(join(job.temp, name), { recursive: true });
    const { warnings } = await step.post();
    expect(warnings).toEqual(refresh ? [expect.stringMatching(/A step removed/)] : []);
    expect([world.tokens.length, world.liveTokens()]).toEqual([30, []]);
  },
);

test.each([
  ['500', reply(500, 'Oops'), /answered 500: "Oops"\nRequest ID: "C0DE:\d+"/],
  ['403', reply(403, 'No'), /answered 403/],
  ['a long rate limit', reply(429, 'Later', { 'retry-after': 600 }), /answered 429/],
  ['a gateway’s page', html(), /answered 200/],
  ['a gateway’s 401', html(401), /answered 401/],
  ['a gateway’s 401 in plain text', gateway(401, 'Unauthorized'), /answered 401/],
  ['a gateway’s 401 in JSON', gateway(401, { error: 'unauthorized' }), /answered 401/],
  ['a gateway’s 401 with a message', gateway(401, { message: 'Unauthorized' }), /answered 401/],
  ['a gateway’s "Bad credentials"', gateway(401, { message: 'Bad credentials' }), /answered 401/],
  ['a 401 of GitHub’s for a lost header', reply(401, 'Requires authentication'), /answered 401/],
  ['a gateway’s page with a fast clock', gateway(403, 'Forbidden', 7_200_000), /answered 403/],
  [
    'a gateway’s JSON with a fast clock',
    gateway(403, { message: 'No' }, 7_200_000),
    /answered 403/,
  ],
  ['silence', silence, /timed out/],
])('after %s, post warns with the expiry and does not fail the job', async (_, fault, expected) => {
  const { github, use } = await scene();
  const step = await use();
  github.inject('revoke', fault, { times: Infinity });
  const post = await step.post({ fast: true, env: { TIME_OUT_AFTER_MS: '500' } });
  expectSuccess(post);
  expect(post.warnings).toEqual([
    expect.stringContaining(`stays valid until ${step.outputs['expires-at']}`),
  ]);
  expect(post.warnings[0]).toMatch(expected);
  expect(waitsIn(post).reduce((sum, wait) => sum + wait, 0)).toBeLessThan(30);
});

test('post retries a token that a failing main could not revoke', async () => {
  const { github, world, use } = await scene();
  github.inject('bot', reply(400, 'No'));
  const recover = github.inject('revoke', reply(503, 'Down'), { times: Infinity });
  const step = await use({ 'bot-identity': true, 'skip-token-revoke': true }, { fast: true });
  expect([step.code, step.warnings.length, world.liveTokens().length]).toEqual([1, 1, 1]);
  recover();
  await step.post();
  expect(world.liveTokens()).toEqual([]);
});

test('post revokes the token of a main that was killed, even with skip-token-revoke', async () => {
  const { github, world, use } = await scene();
  let main;
  github.inject('bot', () => void main.kill('SIGKILL'));
  const step = await use(
    { 'bot-identity': true, 'skip-token-revoke': true },
    { onSpawn: (child) => (main = child) },
  );
  expect([step.outputs, world.liveTokens().length]).toEqual([{}, 1]);
  expectSuccess(await step.post());
  expect(world.liveTokens()).toEqual([]);
});

test.each(['{', '{"apiUrl":"x"}'])(
  'post does not fail the job on the broken state %s',
  async (text) => {
    const { job, use } = await scene();
    const step = await use({ 'private-key': '' });
    expectSuccess(await step.post({ env: { STATE_lease: text } }));
    expect(await job.finish()).toEqual([]);
  },
);

test.each([503, 429])('post retries the status %i for up to 30 s', async (status) => {
  const { github, world, use } = await scene();
  const step = await use();
  github.inject('revoke', reply(status, 'Later'), { times: 6 });
  expect([(await step.post({ fast: true })).warnings, world.liveTokens()]).toEqual([[], []]);
});
