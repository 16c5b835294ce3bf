import { constants, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expectSuccess, scene } from './scene.js';
import { preload, until } from './system.js';

const MINUTE = 60_000;

export const refresherPid = (step) => JSON.parse(step.state.lease).refresherPid;

/** False for a zombie too, which is what an ended process stays in a container without an init. */
export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/**
 * Stops the monotonic clock of any refresher that the job starts, so that it renews nothing.
 * `start` lets that clock run. `pass` moves it, the job's wall clock and GitHub's clock forward.
 */
export function controlClock({ job, world }) {
  const state = { isStopped: true, passedMs: 0 };
  const change = (fields) =>
    // In place and never shorter, so that no reader finds the file empty.
    writeFileSync(
      join(job.root, 'refresher-clock'),
      JSON.stringify(Object.assign(state, fields)).padEnd(64),
      { flag: constants.O_WRONLY | constants.O_CREAT },
    );
  change({});
  // It comes first, so that a test's own preload can change the clocks further.
  job.env.NODE_OPTIONS = `${preload('refresher-clock.cjs')} ${job.env.NODE_OPTIONS}`;
  return {
    start: () => change({ isStopped: false }),
    pass(ms) {
      world.clockOffsetMs += ms;
      change({ passedMs: state.passedMs + ms });
    },
  };
}

/**
 * Runs the step with `refresh`. However long the step takes, no renewal comes before the caller's
 * next `await`, so the caller can still inject faults.
 */
export async function useWithRefresh(parts, inputs, stepOptions) {
  const clock = controlClock(parts);
  const step = await parts.use({ refresh: true, ...inputs }, stepOptions);
  expectSuccess(step);
  clock.start();
  return step;
}

/** The events of one kind that the refresher of a token file has recorded so far. */
export function recorded(tokenFile, kind) {
  const path = join(tokenFile, '..', '..', 'status.jsonl');
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n').slice(0, -1) : [];
  return lines.map((line) => JSON.parse(line)).filter((event) => event.kind === kind);
}

/**
 * Lets a little more than three quarters of an hour pass, and waits until each token file has a new
 * token. `meanwhile` runs while the renewal is due or under way.
 */
export async function passUntilRenewed(clock, files, meanwhile) {
  const old = files.map((file) => readFileSync(file, 'utf8'));
  const renewals = () => recorded(files[0], 'renewed').length;
  const expected = renewals() + files.length;
  clock.pass(46 * MINUTE);
  await meanwhile?.();
  await until(() => renewals() >= expected);
  // The files keep the old token for some seconds.
  clock.pass(MINUTE);
  await until(() => files.every((file) => !old.includes(readFileSync(file, 'utf8'))));
}

function describeJob(parts, step) {
  const file = step.outputs['token-file'];
  return {
    ...parts,
    step,
    file,
    folder: dirname(dirname(file)),
    pid: refresherPid(step),
    current: () => readFileSync(file, 'utf8'),
  };
}

/**
 * A job whose step has `refresh`, with tokens that last a second or two. On a slow machine they
 * expire during the step, so a step that uses its token, as for git, needs `refreshingOnDemand`.
 */
export async function refreshing({ before, ...options } = {}, inputs = {}) {
  const parts = await scene({ tokenLifeMs: 1000, ...options });
  before?.(parts);
  const step = await useWithRefresh(parts, { permissions: 'contents: read', ...inputs });
  return describeJob(parts, step);
}

/** A job whose step has `refresh`, with tokens that last an hour. Only `clock` makes them due. */
export async function refreshingOnDemand({ before, ...options } = {}, inputs = {}) {
  const parts = await scene(options);
  before?.(parts);
  const clock = controlClock(parts);
  const step = await parts.use({ refresh: true, ...inputs });
  expectSuccess(step);
  return { ...describeJob(parts, step), clock };
}
