import fc from 'fast-check';
import * as faults from '../support/github/faults.js';
import { holds } from '../support/properties.js';
import { closeOwned, expectNoSecrets, leftovers, scene } from '../support/scene.js';
import { simulatedScene } from '../support/simulated-time.js';
import { WINDOWS } from '../support/system.js';

const SCHEDULES = Number(process.env.SCHEDULES ?? 25);

const FAULTS = {
  500: () => faults.reply(500, 'Oops'),
  403: () => faults.reply(403, 'No'),
  429: () => faults.reply(429, 'Slow down'),
  limit: () => faults.secondaryLimit(20),
  longLimit: () => faults.primaryLimit(3000),
  badCredentials: () => faults.reply(401, 'Bad credentials'),
  requiresAuthentication: () => faults.reply(401, 'Requires authentication'),
  refused: () => faults.refuseConnections(60),
  page: () => faults.html(),
  reset: () => faults.reset,
  lost: () => faults.lostReply,
  cut: () => faults.cutReply,
  silence: () => faults.silence,
  widened: () => faults.rewriteRequest(() => ({})),
  ...(!WINDOWS && {
    SIGINT: (kill) => faults.slow(30, () => kill('SIGINT')),
    SIGTERM: (kill) => faults.slow(30, () => kill('SIGTERM')),
  }),
};

const CAUSES =
  /is failing|rate limit|answered 40[13]|not from GitHub|failed.*(ECONNRESET|ECONNREFUSED|timed out)|granted more|Cancelled/;

const schedules = fc.array(
  fc
    .record({
      route: fc.constantFrom('lookup', 'mint', 'mint', 'bot', 'revoke', '*'),
      fault: fc.constantFrom(...Object.keys(FAULTS)),
      skip: fc.nat(2),
      times: fc.constantFrom(1, 1, 2, 3, Infinity),
    })
    // Endless silence has tests of its own, and would take most of the time here. Endless "Bad
    // credentials" is how GitHub answers for a revoked token.
    .map((rule) =>
      ['silence', 'badCredentials'].includes(rule.fault) ? { ...rule, times: 1 } : rule,
    ),
  { minLength: 1, maxLength: 4 },
);

test('under random network faults, the step gives the requested token or names the cause, and post warns of any live token', async () => {
  const seen = new Set();
  const property = fc.asyncProperty(
    schedules,
    fc.constantFrom(0, 90_000, -700_000),
    async (schedule, clockOffsetMs) => {
      const { github, world, job, use } = await scene({ clockOffsetMs });
      let main;
      for (const { route, fault, ...when } of schedule) {
        github.inject(
          route,
          FAULTS[fault]((signal) => main.kill(signal)),
          when,
        );
      }
      const inputs = {
        repositories: 'web, globex/site, mona/dotfiles',
        permissions: 'contents: read',
        'configure-git': true,
      };
      const step = await use(inputs, { fast: true, onSpawn: (child) => (main = child) });

      seen.add(step.code);
      if (step.code === 0) {
        const tokens = Object.values(JSON.parse(step.outputs.tokens));
        const permissions = { contents: 'read', metadata: 'read' };
        expect(tokens.map((token) => world.accept(token) && world.scopeOf(token))).toEqual(
          ['acme/web', 'Globex/site', 'mona/dotfiles'].map((name) => ({
            repositories: [name],
            permissions,
          })),
        );
      } else {
        expect([step.code, step.errors, step.outputs]).toEqual([
          1,
          [expect.stringMatching(CAUSES)],
          {},
        ]);
      }

      const post = await step.post();
      expect([post.code, post.errors, leftovers(job)]).toEqual([0, [], []]);
      for (const { account } of world.liveTokens().filter(({ delivered }) => delivered)) {
        expect(post.warnings.join()).toContain(`Could not revoke the token for ${account.login}`);
        expect(post.log).toMatch(
          new RegExp(`token for ${account.login}, (which stays|expires)`, 'i'),
        );
      }
      expectNoSecrets(step.printed + post.printed, world);
    },
  );
  await holds(property.afterEach(closeOwned), SCHEDULES);
  expect(seen).toEqual(new Set([0, 1]));
}, 1_800_000);

// Each of these faults is survived when it comes alone. `worstSeconds` is the most time that it can
// take from a request's deadline, in any schedule of four.
const SURVIVED_ALONE = {
  outage: { fault: faults.reply(502, 'Bad gateway'), times: [1, 2, 4], worstSeconds: 20 },
  reset: { fault: faults.reset, times: [1, 2, 4], worstSeconds: 20 },
  silence: { fault: faults.silence, times: [1, 2], worstSeconds: 35 },
  limit: { fault: faults.secondaryLimit(5), times: [1, 2], worstSeconds: 25 },
  limitWithoutTime: { fault: faults.secondaryLimit(), times: [1], worstSeconds: 65 },
  badCredentials: { fault: faults.reply(401, 'Bad credentials'), times: [1, 4], worstSeconds: 3 },
  refused: { times: [1], worstSeconds: 25 },
};

const mixes = fc
  .uniqueArray(
    fc
      .constantFrom(...Object.keys(SURVIVED_ALONE))
      .chain((name) => fc.tuple(fc.constant(name), fc.constantFrom(...SURVIVED_ALONE[name].times))),
    { selector: ([name]) => name, minLength: 2, maxLength: 4 },
  )
  .filter(
    (mix) =>
      mix.reduce((sum, [name, times]) => sum + SURVIVED_ALONE[name].worstSeconds * times, 0) < 175,
  );

test('faults that are each survived alone are survived in any order', async () => {
  const property = fc.asyncProperty(
    fc.constantFrom('lookup', 'mint', 'bot'),
    mixes,
    fc.constantFrom(0, 90_000, -700_000),
    async (route, mix, clockOffsetMs) => {
      const { world, use, inTurn, refuseConnections } = await simulatedScene({ clockOffsetMs });
      const faultOf = (name) => SURVIVED_ALONE[name].fault ?? refuseConnections(3000);
      const left = inTurn(route, ...mix.map(([name, times]) => [faultOf(name), { times }]));
      const step = await use({ 'bot-identity': true });
      expect([step.errors, step.outputs['bot-id'], left]).toEqual([[], '90001', []]);
      expect([(await step.post()).warnings, world.liveTokens()]).toEqual([[], []]);
    },
  );
  await holds(property.afterEach(closeOwned), SCHEDULES);
}, 1_800_000);

const INTERRUPTIONS = {
  reset: faults.reset,
  silence: faults.silence,
  outage: faults.reply(502, 'Bad gateway'),
  gateway: faults.gateway(401, { message: 'Bad credentials' }),
  lostHeader: faults.reply(401, 'Requires authentication'),
};

// No run of false rejections is long enough to be a proof, because another fault follows each.
const brokenRuns = fc.array(
  fc.record({
    rejections: fc.constantFrom(0, 3, 3, 5),
    interruption: fc.constantFrom('reset', 'reset', ...Object.keys(INTERRUPTIONS)),
    times: fc.constantFrom(1, 2, 4, 8),
  }),
  { maxLength: 3 },
);

test('post calls a token dead only if it is, and warns of any that stays live', async () => {
  const property = fc.asyncProperty(
    brokenRuns,
    fc.record({
      tokenDelayMs: fc.constantFrom(0, 15_000, 28_000),
      jobMs: fc.constantFrom(0, 5000, 120_000),
      isDead: fc.constantFrom(false, false, true),
    }),
    async (runs, { tokenDelayMs, jobMs, isDead }) => {
      const { world, use, inTurn } = await simulatedScene({ tokenDelayMs });
      const step = await use();
      world.clockOffsetMs += jobMs;
      world.tokens[0].revoked = isDead;
      const phases = runs.flatMap(({ rejections, interruption, times }) => [
        [faults.reply(401, 'Bad credentials'), { times: rejections }],
        [INTERRUPTIONS[interruption], { times }],
      ]);
      inTurn('revoke', ...phases);

      const { code, log, warnings, seconds } = await step.post();
      const hasWarned = warnings.join().includes('Could not revoke the token for acme');
      expect([code, log.includes('already revoked')]).toEqual([0, isDead && !hasWarned]);
      expect(world.liveTokens()).toHaveLength(hasWarned && !isDead ? 1 : 0);
      // A warning before the deadline would be needless.
      expect(seconds).toBeBetween(hasWarned ? 20 : 0, 61);
    },
  );
  await holds(property.afterEach(closeOwned), SCHEDULES);
}, 1_800_000);
