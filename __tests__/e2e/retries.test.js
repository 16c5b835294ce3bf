import * as faults from '../support/github/faults.js';
import { expectFailure, expectSuccess, scene, waitsIn } from '../support/scene.js';
import { certificates } from '../support/tls.js';

const PASSING = {
  500: faults.reply(500, 'Oops'),
  'an HTML 502': faults.html(502),
  429: faults.reply(429, 'Slow down'),
  'a secondary limit': faults.secondaryLimit(5),
  'a primary limit': faults.primaryLimit(5),
  'a reset': faults.reset,
  'a lost reply': faults.lostReply,
  'a cut reply': faults.cutReply,
  silence: faults.silence,
};

test.each(Object.keys(PASSING))('main and post both survive %s at each request', async (name) => {
  const { github, world, use } = await scene({ tls: certificates() });
  const routes = ['lookup', 'mint', 'bot', 'repositories', 'revoke'];
  for (const route of routes) github.inject(route, PASSING[name]);
  const step = await use({ repositories: '*', 'configure-git': true }, { fast: true });
  expectSuccess(step);
  expect(world.accept(step.outputs.token)).toBeDefined();
  expect((await step.post()).warnings).toEqual([]);
  expect(routes.filter((route) => github.requestsTo(route).length < 2)).toEqual([]);
  expect(['lookup', 'mint', 'bot'].map((route) => github.requestsTo(route).length)).toEqual([
    2, 2, 2,
  ]);
  expect(world.liveTokens().filter(({ delivered }) => delivered)).toEqual([]);
});

test.each([
  ['Retry-After', faults.secondaryLimit(40), 40],
  [
    'Retry-After as a date',
    (exchange) =>
      faults.reply(503, 'Down', {
        'retry-after': new Date(exchange.world.now() + 41_000).toUTCString(),
      })(),
    40,
  ],
  ['the reset, by the server’s clock', faults.primaryLimit(41), 40],
  ['a secondary limit that names no time', faults.secondaryLimit(), 60],
])('%s is honoured', async (_, fault, seconds) => {
  const { github, use } = await scene({ clockOffsetMs: 45_000 });
  github.inject('mint', fault);
  const step = await use({}, { fast: true });
  expectSuccess(step);
  expect(waitsIn(step)).toEqual([expect.toBeBetween(seconds, seconds + 2)]);
});

test('the wait for a rate limit takes real time', async () => {
  const { github, use } = await scene();
  github.inject('mint', faults.secondaryLimit(1));
  expectSuccess(await use());
  const [first, second] = github.requestsTo('mint');
  expect(second.at - first.at).toBeGreaterThanOrEqual(1000);
});

test('a request that is told to wait too long fails at once, and says when to try again', async () => {
  const { github, world, use } = await scene();
  github.inject('mint', faults.primaryLimit(1800));
  expectFailure(await use(), world, /rate limit is used up\.\nTry again in (1799|1800) s, at 20/);
  expect(github.requestsTo('mint')).toHaveLength(1);
});

test('a lasting 5xx is retried with growing waits, for under three minutes', async () => {
  const { github, world, use } = await scene();
  github.inject('lookup', faults.reply(503, 'Down'), { times: Infinity });
  const step = await use({}, { fast: true });
  expectFailure(step, world, /is failing.*try again later.*503/);
  const waits = waitsIn(step);
  expect([waits[0], waits.at(-1)]).toEqual([
    expect.toBeBetween(0.2, 0.5),
    expect.toBeBetween(10, 20),
  ]);
  expect(waits.reduce((sum, wait) => sum + wait)).toBeBetween(140, 180);
});

test('a silent server gets 15 s for each attempt, and is named', async () => {
  const { github, world, use } = await scene();
  github.inject('lookup', faults.silence, { times: Infinity });
  const step = await use({}, { fast: true, env: { TIME_OUT_AFTER_MS: '50' } });
  expectFailure(
    step,
    world,
    `GET ${github.url}/repos/acme/app/installation failed after`,
    /timed out/,
  );
  expect(step.log).toMatch(/timed out after 15 s/);
});

test.each([90, -90, 900, -900, 86_400, -86_400])(
  'a clock that is %i s fast is corrected once, for post too',
  async (seconds) => {
    const { github, world, use } = await scene({ clockOffsetMs: -seconds * 1000 });
    const step = await use({ repositories: 'acme/web, globex/site' });
    expectSuccess(step);
    expect(github.requestsTo('mint').map(({ status }) => status)).toEqual([201, 201]);
    expect(github.requestsTo('lookup').length).toBeLessThanOrEqual(4);
    await step.post();
    expect(world.liveTokens()).toEqual([]);
  },
);

test('a 503 that asks for too long a wait is reported with that wait', async () => {
  const { github, world, use } = await scene();
  github.inject('mint', faults.reply(503, 'Down', { 'retry-after': 900 }));
  expectFailure(await use(), world, /is failing.*in 900 s, as the server asks/);
});
