import * as faults from '../support/github/faults.js';
import { manyAccounts } from '../support/github/world.js';
import { serviceScene, WITH_OIDC } from '../support/key-services.js';
import { generateKey } from '../support/keys.js';
import { expectFailure, expectSuccess, key, scene, waitsIn } from '../support/scene.js';
import { simulatedScene } from '../support/simulated-time.js';
import { CLI } from '../support/laptop.js';
import { certificates } from '../support/tls.js';

const OUTAGE = faults.reply(502, 'Bad gateway');
const FALSE_401 = faults.reply(401, 'Bad credentials');
const TOO_MANY_REQUESTS = faults.reply(422, 'Validation failed, or the endpoint has been spammed.');
const NO_REPOSITORY = faults.reply(422, 'There is at least one repository that does not exist.');

describe('one kind of fault does not use up the retries of another', () => {
  test('four 502s, and then refused connections', async () => {
    const { use, inTurn, refuseConnections } = await simulatedScene();
    inTurn('mint', [OUTAGE, { times: 4 }], [refuseConnections(3000), { times: 1 }]);
    const step = await use();
    expectSuccess(step);
    expect(step.log).toContain('ECONNREFUSED');
  });

  test.each([2, 4])('%i 502s, and then a rate limit that names no time', async (times) => {
    const { use, inTurn } = await simulatedScene();
    inTurn('mint', [OUTAGE, { times }], [faults.secondaryLimit(), { times: 1 }]);
    const step = await use();
    expectSuccess(step);
    expect(waitsIn(step).at(-1)).toBeBetween(60, 61);
  });

  test('two rate limits that name a time, and then one that does not', async () => {
    const { use, inTurn } = await simulatedScene();
    inTurn('mint', [faults.secondaryLimit(5), { times: 2 }], [faults.secondaryLimit(), { ms: 1 }]);
    const step = await use();
    expectSuccess(step);
    expect(waitsIn(step).at(-1)).toBeBetween(60, 63);
  });

  test('two time-outs, and then a false 401 for a new token', async () => {
    const { use, inTurn } = await simulatedScene();
    inTurn('bot', [faults.silence, { times: 2 }], [FALSE_401, { times: 1 }]);
    expect((await use({ 'bot-identity': true })).outputs['bot-id']).toBe('90001');
  });

  test('four false 401s for the key, a 502, and four more', async () => {
    const { use, inTurn } = await simulatedScene();
    inTurn('lookup', [FALSE_401, { times: 4 }], [OUTAGE, { times: 1 }], [FALSE_401, { times: 4 }]);
    expectSuccess(await use());
  });

  test('a false 422, and then an outage of the look-ups that would explain it', async () => {
    const { github, use } = await simulatedScene();
    github.inject('mint', NO_REPOSITORY);
    github.inject('lookup', OUTAGE, { skip: 1, times: Infinity });
    expectSuccess(await use({ repositories: 'web' }));
  });
});

test.each(Object.keys(WITH_OIDC))('%s and the OIDC token follow the same rules', async (name) => {
  const { service, oidc, use } = await serviceScene(name);
  const outage = faults.gateway(502, 'Bad gateway');
  const notHttp = ({ socket }) => socket.end('not HTTP\r\n');
  const mix = [...Array(4).fill(outage), notHttp, faults.gateway(429, 'Slow down'), faults.reset];
  for (const server of [oidc, service]) server.faultsAhead.push(...mix);
  expectSuccess(await use(WITH_OIDC[name](service), { fast: true, env: oidc.env }));
  expect([oidc.faultsAhead, service.faultsAhead]).toEqual([[], []]);
});

describe('a request has one deadline', () => {
  test.each([1, 2])('for twelve 502s and a 401, again and again, with %i keys', async (count) => {
    const { github, world, use } = await simulatedScene();
    let requests = 0;
    github.inject('lookup', () => (++requests % 13 ? OUTAGE() : FALSE_401()), { times: Infinity });
    const step = await use({ 'private-key': key.pem + (count > 1 ? generateKey().pem : '') });
    expectFailure(step, world);
    expect(step.seconds).toBeBetween(150, 180);
  });

  test('for a mint that is sent again after a 422', async () => {
    const { world, use, inTurn } = await simulatedScene();
    inTurn('mint', [OUTAGE, { ms: 120_000 }], [NO_REPOSITORY, { times: 1 }], [OUTAGE]);
    const step = await use();
    expectFailure(step, world, /is failing/);
    expect(step.seconds).toBeBetween(150, 180);
  });

  test('and its last attempt comes just before it', async () => {
    const { use, inTurn } = await simulatedScene();
    inTurn('mint', [OUTAGE, { ms: 177_000 }]);
    expectSuccess(await use());
  });
});

describe('a slow reply', () => {
  // In these steps, half a second of silence counts as 15 seconds.
  const FAST = { fast: true, env: { TIME_OUT_AFTER_MS: '500' } };

  test('is read for as long as data arrives', async () => {
    const { github, world, use } = await scene();
    github.inject('mint', faults.trickle(100, 10), { times: Infinity });
    const step = await use({}, FAST);
    expectSuccess(step);
    expect(world.accept(step.outputs.token)).toBeDefined();
  });

  test('ends at the deadline if it has no end', async () => {
    const { github, world, use } = await simulatedScene();
    const endless = ({ response }) => {
      response.writeProcessing();
      const timer = setInterval(() => response.write(' '), 5);
      response.on('close', () => clearInterval(timer));
    };
    github.inject('lookup', endless, { times: Infinity });
    const step = await use();
    expectFailure(step, world, /timed out/);
    expect(step.seconds).toBeLessThanOrEqual(181);
  });
});

describe('a 422 for repositories that no look-up can check', () => {
  const BY_ID = { owner: 'acme', 'repository-ids': '1002' };

  test.each([TOO_MANY_REQUESTS, NO_REPOSITORY])('is asked again: %#', async (fault) => {
    const { github, use } = await simulatedScene();
    github.inject('mint', fault);
    expect((await use(BY_ID)).outputs.repositories).toBe('["acme/web"]');
  });

  test.each([
    [TOO_MANY_REQUESTS, /may be temporary.*spammed/],
    [NO_REPOSITORY, /cannot access at least one of these repositories of acme: ID 1002/],
  ])('blames a repository only if GitHub does: %#', async (fault, expected) => {
    const { github, world, use } = await simulatedScene();
    github.inject('mint', fault, { times: Infinity });
    expectFailure(await use(BY_ID), world, expected);
  });
});

describe('what GitHub has accepted is not given up', () => {
  test.each([90_000, -700_000])('when a gateway’s date is off by %i ms', async (ms) => {
    const { github, use } = await scene();
    const withWrongDate = async ({ answer }) => ({
      ...(await answer()),
      headers: { date: new Date(Date.now() + ms).toUTCString() },
    });
    github.inject('*', withWrongDate, { times: Infinity });
    expectSuccess(await use({}, { fast: true }));
    expect(github.requests.map(({ status }) => status)).toEqual([200, 201]);
  });

  test.each([5000, 25_000])('when the mint gets false 401s for %i ms', async (ms) => {
    const { use, inTurn } = await simulatedScene();
    inTurn('mint', [FALSE_401, { ms }]);
    expectSuccess(await use());
  });
});

describe('post', () => {
  test('does not count rejections on both sides of dropped connections as one run', async () => {
    const { world, use, inTurn } = await simulatedScene();
    const step = await use();
    world.clockOffsetMs += 60_000;
    const rejections = [FALSE_401, { times: 3 }];
    inTurn('revoke', rejections, [faults.reset, { times: 8 }], rejections);
    expect([(await step.post()).log, world.liveTokens()]).toEqual([
      expect.stringContaining('Token revoked.'),
      [],
    ]);
  });

  test.each([10_000, 29_000])(
    'revokes a token that is rejected for its first %i ms',
    async (ms) => {
      const { world, use } = await simulatedScene({ tokenDelayMs: ms });
      const post = await (await use()).post();
      expect([post.log, world.liveTokens()]).toEqual([
        expect.stringMatching(/Token revoked.\n$/),
        [],
      ]);
    },
  );

  test('warns if the run of rejections is broken again and again', async () => {
    const { github, world, use } = await simulatedScene();
    const step = await use();
    let requests = 0;
    const fault = (exchange) => (++requests % 4 ? FALSE_401() : faults.reset(exchange));
    github.inject('revoke', fault, { times: Infinity });
    const post = await step.post();
    expect([post.warnings, world.liveTokens().length]).toEqual([
      [expect.stringContaining('Could not revoke the token for acme')],
      1,
    ]);
    expect(post.seconds).toBeLessThanOrEqual(60);
  });

  test.each([
    [0, 30, 42],
    [60_000, 5, 9],
  ])('proves that a token is dead %i ms after the mint in %i to %i s', async (ms, ...range) => {
    const { world, use } = await simulatedScene();
    const step = await use();
    world.clockOffsetMs += ms;
    world.tokens[0].revoked = true;
    const post = await step.post();
    expect([post.log, post.seconds]).toEqual([
      expect.stringContaining('1 token was already revoked or expired.'),
      expect.toBeBetween(...range),
    ]);
  });

  test('does not let 149 dead tokens hold up a live one', async () => {
    const { github, world, use } = await simulatedScene({ accounts: manyAccounts(150) });
    const step = await use({ owner: '*' });
    world.clockOffsetMs += 60_000;
    for (const token of world.tokens.slice(1)) token.revoked = true;
    const post = await step.post();
    expect([post.warnings, world.liveTokens()]).toEqual([[], []]);
    expect(post.log).toContain('149 tokens were already revoked or expired.');
    const statuses = github.requestsTo('revoke').map(({ status }) => status);
    expect(statuses.indexOf(204)).toBeLessThan(statuses.length / 2);
  });

  test.each([
    'Although you appear to have the correct authorization credentials, the `acme` organization has an IP allow list enabled.',
    'This installation has been suspended',
  ])('reports within ten seconds a refusal that will last: %s', async (words) => {
    const { github, use } = await simulatedScene();
    const step = await use();
    github.inject('revoke', faults.reply(403, words), { times: Infinity });
    const post = await step.post();
    expect([post.warnings, post.seconds]).toEqual([
      [expect.stringContaining(words)],
      expect.toBeBetween(2, 10),
    ]);
  });
});

test('`revoke` reports an untrusted certificate within ten seconds', async () => {
  const { github, job, onSharedClock } = await simulatedScene({ tls: certificates() });
  const { code, stderr, seconds } = await onSharedClock((env) =>
    job.run(process.execPath, [CLI, 'revoke'], {
      input: `ghs_${'a'.repeat(36)}`,
      env: { ...env, NODE_EXTRA_CA_CERTS: undefined },
    }),
  );
  expect([code, stderr, github.requests]).toEqual([1, expect.stringMatching(/not trusted/), []]);
  expect(seconds).toBeLessThanOrEqual(10);
});
