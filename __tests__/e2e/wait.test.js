import { gitScene } from '../support/git-client.js';
import { html, reply, reset, secondaryLimit, silence } from '../support/github/faults.js';
import { expectSuccess, scene } from '../support/scene.js';
import { serve } from '../support/server.js';
import { simulatedScene } from '../support/simulated-time.js';

const WAIT = { 'wait-until-ready': true };
const routes = (github) =>
  github.requests
    .slice(2)
    .map(({ name }) => name)
    .sort();

test.each([
  [{}, ['git', 'repositories']],
  [{ repositories: '*' }, ['git', 'repositories']],
  [{ permissions: 'issues: read' }, ['repositories']],
  [{ enterprise: 'megacorp' }, ['repositories']],
])(
  'a token that works at once costs one request to each service that %j needs',
  async (inputs, expected) => {
    const { github, use } = await scene();
    const step = await use({ ...WAIT, ...inputs });
    expect([step.code, step.warnings, routes(github)]).toEqual([0, [], expected]);
  },
);

test('the step ends only when the API accepts every token', async () => {
  const { world, use } = await scene({ tokenDelayMs: 1500 });
  const step = await use({
    ...WAIT,
    repositories: 'web, globex/site',
    permissions: 'issues: read',
  });
  expect(
    Object.values(JSON.parse(step.outputs.tokens)).filter((token) => world.accept(token)),
  ).toHaveLength(2);
});

test.each([401, 404])(
  'the first clone works although git answers %i for a while',
  async (gitDelayStatus) => {
    const { github, configure, git, url } = await gitScene({ gitDelayMs: 1500, gitDelayStatus });
    await configure('web');
    expect(github.requestsTo('git')[0].status).toBe(gitDelayStatus);
    expect(await git('ls-remote', `${url}/acme/web`)).toContain('refs/heads/main');
  },
);

test('the wait runs concurrently with the look-up of the bot', async () => {
  const { github, use } = await scene();
  const arrivals = [];
  const meet = async ({ answer }) => {
    await new Promise((go) => arrivals.push(go) === 3 && arrivals.forEach((one) => one()));
    return answer();
  };
  for (const route of ['bot', 'repositories', 'git']) github.inject(route, meet);
  expectSuccess(await use({ ...WAIT, 'bot-identity': true }));
  expect(routes(github)).toEqual(['bot', 'git', 'repositories']);
});

describe.each(['repositories', 'git'])('while %s still rejects the token', (route) => {
  test.each([
    ['502s', reply(502, 'Bad gateway'), { ms: 4000 }],
    ['resets', reset, { ms: 4000 }],
    ['a request that hangs', silence, { times: 1 }],
    ['a rate limit', secondaryLimit(5), { times: 1 }],
  ])('the wait goes on through %s', async (_, fault, length) => {
    const { github, use, inTurn } = await simulatedScene({ tokenDelayMs: 20_000 });
    inTurn(route, [fault, length]);
    const step = await use(WAIT);
    expectSuccess(step);
    expect([step.warnings, github.requestsTo(route).at(-1).status]).toEqual([[], 200]);
  });
});

test.each([
  ['repositories', reply(403, 'No'), 12],
  ['repositories', html(401), 12],
  ['repositories', html(200), 12],
  ['repositories', reply(502, 'Bad gateway'), 31],
  ['repositories', silence, 31],
  ['git', reply(403, 'No'), 12],
  ['git', html(404), 12],
  ['git', reply(502, 'Bad gateway'), 31],
])('the step warns if %s never accepts the token: %#', async (route, fault, maxSeconds) => {
  const { github, use } = await simulatedScene();
  github.inject(route, fault, { times: Infinity });
  const step = await use(WAIT);
  expect([step.code, step.warnings]).toEqual([0, [expect.stringContaining('does not accept')]]);
  expect(step.seconds).toBeLessThanOrEqual(maxSeconds);
});

test('a git host that never answers costs only seconds', async () => {
  const { github, use } = await simulatedScene();
  github.inject('git', silence, { times: Infinity });
  const step = await use(WAIT);
  expect([step.code, step.warnings, step.seconds]).toEqual([0, [], expect.toBeBetween(0, 9)]);
  expect(step.log).toContain('Not waiting for git');
});

test('a git host that is out of reach does not fail the step', async () => {
  const closed = await serve(() => {});
  await closed.close();
  const { use } = await scene({ env: { GITHUB_SERVER_URL: closed.url } });
  const step = await use(WAIT, { fast: true });
  expect([step.code, step.warnings]).toEqual([0, []]);
});

test('after 30 s the step warns and continues', async () => {
  const { use } = await scene({ gitDelayMs: 600_000 });
  const step = await use(WAIT, { fast: true });
  expectSuccess(step);
  expect(step.warnings).toEqual([
    expect.stringMatching(/After 30 s, git still does not accept the token for acme/),
  ]);
});
