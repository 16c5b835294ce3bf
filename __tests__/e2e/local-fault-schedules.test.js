import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { stepClock } from '../support/clock.js';
import { slow } from '../support/github/faults.js';
import { laptop, node } from '../support/laptop.js';
import { holds } from '../support/properties.js';
import { isRunning } from '../support/refresher.js';
import { closeOwned, expectNoSecrets, leftovers } from '../support/scene.js';
import { until } from '../support/system.js';

const signal =
  (name) =>
  ({ running }) =>
    running?.kill(name);
const signalRefresher =
  (name) =>
  ({ job }) =>
    refreshersOf(job).forEach((pid) => process.kill(pid, name));

const FAULTS = {
  clockForward: ({ job }) => stepClock(job, 7_200_000),
  clockBack: ({ job }) => stepClock(job, -1_800_000),
  removeFolder: ({ job }) =>
    leftovers(job).forEach((name) =>
      rmSync(join(job.temp, name), { recursive: true, force: true, maxRetries: 3 }),
    ),
  killRefresher: signalRefresher('SIGKILL'),
  endRefresher: signalRefresher('SIGTERM'),
  SIGINT: signal('SIGINT'),
  SIGTERM: signal('SIGTERM'),
  SIGUSR2: signal('SIGUSR2'),
};

/** When a fault strikes: so long after the start, while GitHub has the nth request, or in the job's work. */
const moments = fc.oneof(
  fc.record({ afterMs: fc.nat(500) }),
  fc.record({ route: fc.constantFrom('mint', 'mint', 'revoke'), skip: fc.nat(3) }),
  fc.constant({ atWork: true }),
);

const runs = fc.record({
  refresh: fc.constantFrom(true, true, true, false),
  tokenDelayMs: fc.constantFrom(0, 0, 600),
  // Each at most once: a third Ctrl-C means "leave now".
  schedule: fc.uniqueArray(
    fc.record({ fault: fc.constantFrom(...Object.keys(FAULTS)), moment: moments }),
    {
      minLength: 1,
      maxLength: 4,
      selector: ({ fault }) => fault,
    },
  ),
});

const REPOSITORIES = 'acme/web, globex/site';

/** Each runs a whole job, in which `work` is the user's part, and gives its warnings and its log. */
const PROGRAMS = {
  async action({ use }, refresh, onSpawn, work) {
    const step = await use({ repositories: REPOSITORIES, refresh }, { onSpawn });
    if (step.code === 0) await work();
    // A signal before Node has loaded post would end it as a shutdown does: see docs/security.md.
    const post = await step.post({
      onSpawn: (child) => child.stdout.once('data', () => onSpawn(child)),
    });
    expect([post.code ?? 0, post.errors]).toEqual([0, []]);
    return { warnings: [...step.warnings, ...post.warnings], log: step.printed + post.printed };
  },
  async exec({ cli, job }, refresh, onSpawn, work) {
    let working;
    const command = node(
      "console.log('up'); setInterval(() => fs.existsSync('done') && process.exit(), 20)",
    );
    const { stderr } = await cli(
      ['exec', '--repositories', REPOSITORIES, `--refresh=${refresh}`, ...command],
      {
        onSpawn(child) {
          onSpawn(child);
          child.stdout.once(
            'data',
            () => (working = work().then(() => writeFileSync(join(job.workspace, 'done'), ''))),
          );
        },
      },
    );
    await working;
    return { warnings: stderr.match(/^warning: .*/gm) ?? [], log: stderr };
  },
};

function refreshersOf(job) {
  return readdirSync('/proc')
    .filter((pid) => {
      try {
        const [command, env] = ['cmdline', 'environ'].map((name) =>
          readFileSync(`/proc/${pid}/${name}`, 'utf8'),
        );
        return (
          command.includes('refresher.cjs') && env.includes(job.home) && isRunning(Number(pid))
        );
      } catch {
        return false;
      }
    })
    .map(Number);
}

(process.platform === 'linux' ? test : test.skip).each(Object.keys(PROGRAMS))(
  'under random local faults, %s revokes each token or says until when it stays valid',
  async (program) => {
    let renewed = 0;
    const property = fc.asyncProperty(runs, async ({ refresh, tokenDelayMs, schedule }) => {
      const parts = await laptop({ tokenDelayMs, tokenLifeMs: refresh ? 500 : 3_600_000 });
      const { github, world, job } = parts;
      stepClock(job, 0);
      // Only the first two tokens are short-lived, so that one renewal comes soon and lasts.
      const issue = world.issue.bind(world);
      world.issue = (...args) => {
        if (world.tokens.length >= 2) world.tokenLifeMs = 3_600_000;
        return issue(...args);
      };
      const strike = (fault) => {
        try {
          FAULTS[fault](parts);
        } catch (error) {
          // The process has just ended, or has just written into the folder.
          if (!['ESRCH', 'ENOTEMPTY'].includes(error.code)) throw error;
        }
      };
      const timers = [];
      for (const { fault, moment } of schedule) {
        if (moment.route) {
          github.inject(
            moment.route,
            slow(30, () => strike(fault)),
            moment,
          );
        } else if (!moment.atWork) timers.push(setTimeout(strike, moment.afterMs, fault));
      }
      const work = async () => {
        await until(() => world.tokens.length > 2 || refreshersOf(job).length === 0);
        await sleep(50);
        for (const { fault, moment } of schedule) if (moment.atWork) strike(fault);
      };

      const { warnings, log } = await PROGRAMS[program](
        parts,
        refresh,
        (child) => (parts.running = child),
        work,
      );
      timers.forEach(clearTimeout);
      const warnedUntil = Math.max(
        ...warnings.map((text) => Date.parse(/valid until ([\w:-]+)/.exec(text)?.[1]) || 0),
      );
      const live = world.liveTokens().filter(({ delivered }) => delivered);
      expect(live.filter(({ expiresAt }) => !(expiresAt <= warnedUntil))).toEqual([]);
      // Only the loss of the refresher or of its record can leave one at all.
      if (!schedule.some(({ fault }) => /Refresher|Folder/.test(fault))) expect(live).toEqual([]);
      await until(() => refreshersOf(job).length === 0);
      expect(leftovers(job)).toEqual([]);
      expectNoSecrets(log, world);
      if (world.tokens.length > 2) renewed++;
    });
    await holds(property.afterEach(closeOwned), Number(process.env.SCHEDULES ?? 10));
    expect(renewed).toBeGreaterThan(0);
  },
  3_600_000,
);
