// Usage: npm run bench -- [--only=<section>] [folder of another action]...
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { badHour, MIXED_FAULTS } from '../../__tests__/support/github/bad-hour.js';
import { startGitHub } from '../../__tests__/support/github/server.js';
import { manyAccounts } from '../../__tests__/support/github/world.js';
import { generateKey } from '../../__tests__/support/keys.js';
import { Job } from '../../__tests__/support/runner.js';
import { ROOT, until } from '../../__tests__/support/system.js';
import { certificates, createCertificates } from '../../__tests__/support/tls.js';
import { createLog } from '../../src/base/log.ts';
import { readKeys } from '../../src/keys/pem/read.ts';
import { stepInputs } from '../../src/settings/inputs.ts';
import { readSettings } from '../../src/settings/settings.ts';
import { compare, median, WATCH_MEMORY } from './measure.js';

const { values, positionals: peers } = parseArgs({
  options: { only: { type: 'string' } },
  allowPositionals: true,
});
const actions = [
  { name: 'this action' },
  ...peers.map((folder) => ({
    name: basename(folder),
    action: resolve(process.env.INIT_CWD ?? '.', folder),
  })),
];
const key = generateKey();
const tlsFolder = await createCertificates();

async function withGitHub(options, work) {
  const github = await startGitHub({ keys: [key], tls: certificates(tlsFolder), ...options });
  await work(github).finally(() => github.close());
}

function startup() {
  const cases = [
    { name: 'floor', action: fileURLToPath(new URL('floor', import.meta.url)) },
    ...actions,
  ];
  return withGitHub({}, (github) => compare(github, cases, 201));
}

async function incident() {
  console.log('17% of the requests get a false 401');
  await runJobsDuring(0.17);
  console.log('40% get a false 401, a 502, a dropped connection or a rate limit');
  await runJobsDuring(0.4, MIXED_FAULTS);
}

/** Runs 100 jobs of each action while a share of the requests meets a fault. */
async function runJobsDuring(share, faults) {
  const rows = {};
  for (const { name, action } of actions) {
    await withGitHub({}, async (github) => {
      const { world } = github;
      github.inject('*', badHour(share, process.env.SEED ?? 1, faults), { times: Infinity });
      const row = (rows[name] = { succeeded: 0, 'live, warned': 0, 'live, not warned': 0 });
      for (let count = 0; count < 100; count++) {
        const job = new Job(github);
        const liveBefore = world.liveTokens().length;
        const step = await job.use({ 'app-id': world.app.id, 'private-key': key.pem }, { action });
        // The job's own work takes ten seconds.
        world.clockOffsetMs += 10_000;
        const { warnings } = await step.post();
        world.clockOffsetMs = 0;
        if (step.code === 0) row.succeeded++;
        row[warnings.length > 0 ? 'live, warned' : 'live, not warned'] +=
          world.liveTokens().length - liveBefore;
        job.close();
      }
    });
  }
  console.table(rows);
}

function repositories() {
  const names = Array.from({ length: 500 }, (_, index) => `r${index}`);
  const cases = [50, 500].map((count) => ({
    name: `${count} repositories`,
    inputs: { repositories: names.slice(0, count).join() },
  }));
  return withGitHub({ accounts: [{ login: 'acme', repositories: names }] }, (github) =>
    compare(github, cases, 15),
  );
}

function owners() {
  const cases = [1, 20, 200].map((count) => ({
    name: `${count} at 50 ms`,
    inputs: {
      repositories: manyAccounts(count)
        .map(({ login }) => `${login}/web`)
        .join(),
    },
  }));
  return withGitHub({ accounts: manyAccounts(200), latencyMs: 50 }, (github) =>
    compare(github, cases, 11),
  );
}

/** Returns the median time of a program that must succeed. */
async function timeRuns(job, rounds, command, args, options) {
  const times = [];
  while (times.length < rounds) {
    const started = performance.now();
    const { code, stderr } = await job.run(command, args, options);
    times.push(performance.now() - started);
    assert.equal(code, 0, stderr);
  }
  return Math.round(median(times));
}

function check() {
  return withGitHub({ accounts: manyAccounts(200), latencyMs: 100 }, async (github) => {
    const env = { NODE_OPTIONS: undefined, GITHUB_APP_ID: '4242', GITHUB_APP_PRIVATE_KEY: key.pem };
    const job = new Job(github, { env });
    const rows = {};
    for (const count of [1, 200]) {
      const repositories = manyAccounts(count).map(({ login }) => `${login}/web`);
      const time = (...words) =>
        timeRuns(job, 5, process.execPath, [
          join(ROOT, 'dist/cli.cjs'),
          ...words,
          `--repositories=${repositories}`,
        ]);
      rows[`${count} at 100 ms`] = {
        'token, ms': await time('token', '--json'),
        'check, ms': await time('check'),
      };
    }
    console.table(rows);
    job.close();
  });
}

/** Measures what `configure-git` adds to `git status`. A name with a capital needs more rules. */
function git() {
  const names = Array.from({ length: 500 }, (_, index) => `service-${index}`);
  return withGitHub(
    { accounts: ['acme', 'Globex'].map((login) => ({ login, repositories: names })) },
    async (github) => {
      const rows = {};
      for (const [owner, count] of [
        ...[0, 1, 50, 250, 500].map((n) => ['acme', n]),
        ['Globex', 500],
      ]) {
        const job = new Job(github, { env: { NODE_OPTIONS: undefined } });
        await job.run('git', ['init']);
        await job.run('git', ['remote', 'add', 'origin', `${github.url}/${owner}/service-0`]);
        const step = await job.use({
          'app-id': github.world.app.id,
          'private-key': key.pem,
          owner,
          repositories: names.slice(0, count || 1).join(),
          'configure-git': count > 0,
        });
        assert.equal(step.code, 0, step.log);
        rows[`${count} of ${owner}`] = {
          'main, ms': Math.round(step.ms),
          'git status, ms': await timeRuns(job, 21, 'git', ['status']),
        };
        await job.finish();
        job.close();
      }
      console.table(rows);
    },
  );
}

function refresher() {
  const OWNERS = 20;
  return withGitHub({ accounts: manyAccounts(OWNERS), tokenLifeMs: 5000 }, async (github) => {
    const { world } = github;
    const job = new Job(github, { env: { NODE_OPTIONS: WATCH_MEMORY } });
    await job.use({
      'app-id': world.app.id,
      'private-key': key.pem,
      owner: '*',
      repositories: 'web',
      refresh: true,
      'configure-git': true,
    });
    world.tokenLifeMs = 1000;
    const rows = {};
    for (const renewals of [0, 250, 500, 1000, 1500, 2000]) {
      await until(() => world.tokens.length - OWNERS >= renewals, 300_000);
      const sizes = [];
      while (sizes.length < 9) {
        sizes.push(await sleep(250).then(() => Number(readFileSync(join(job.home, 'refresher')))));
      }
      rows[`${renewals} renewals`] = { MB: Number(median(sizes).toFixed(1)) };
    }
    console.table(rows);
    await job.finish();
    job.close();
  });
}

/** Fills each input with repeated patterns, and reports the slowest. 256 KiB is over the limit. */
function parsers() {
  const patterns = [
    ' ',
    '\n',
    '\\',
    '"',
    '-',
    ',',
    '#',
    '/',
    '@',
    '%25',
    'a',
    'a ',
    'a,',
    'a/b\n',
    'a:read,',
    'git@',
    'https://',
    'END ',
    'MIIEpAIBAA',
    'QUFB',
    'eyJ',
    '//',
  ];
  const rows = {};
  for (const input of ['private-key', 'repositories', 'permissions', 'owner']) {
    rows[input] = {};
    for (const kib of [8, 32, 127, 256]) {
      const times = patterns.map((pattern) => {
        const text = `x${pattern.repeat((kib * 1024) / pattern.length)}!`;
        return median(Array.from({ length: 5 }, () => timeParsing(input, text)));
      });
      rows[input][`${kib} KiB, ms`] = Number(Math.max(...times).toFixed(2));
    }
  }
  console.table(rows);
}

const silent = createLog(() => {});

function timeParsing(input, text) {
  const started = performance.now();
  try {
    const inputs = stepInputs(
      Object.entries({ 'app-id': '1', 'private-key': 'key', [input]: text }),
    );
    const { credential } = readSettings(inputs, { GITHUB_REPOSITORY: 'acme/app' });
    readKeys(credential.key, 'The key', silent);
  } catch {
    // A refusal takes time too, and most of these inputs get one.
  }
  return performance.now() - started;
}

function archive() {
  console.log(
    `${Math.round(execFileSync('git', ['archive', '--format=tgz', 'HEAD']).length / 1000)} kB`,
  );
}

console.log(
  `Node ${process.versions.node}, ${process.platform}, ${cpus().length} cores of ${cpus()[0].model}`,
);
for (const [name, section] of Object.entries({
  startup,
  incident,
  repositories,
  owners,
  check,
  git,
  refresher,
  parsers,
  archive,
})) {
  if (values.only && values.only !== name) continue;
  console.log(`\n${name}`);
  await section();
}
rmSync(tlsFolder, { recursive: true });
