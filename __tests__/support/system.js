import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { NO_CALLS_HOME } from '../../scripts/peers.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const WINDOWS = process.platform === 'win32';

/** The least that a program needs from this machine: no proxy, no credentials, no GITHUB_*. */
export function systemEnv() {
  const needed = /^(PATH|PATHEXT|SYSTEMROOT|COMSPEC|TEMP|TMP|TMPDIR)$/i;
  const entries = Object.entries(process.env).filter(([name]) => needed.test(name));
  return { ...Object.fromEntries(entries), ...NO_CALLS_HOME };
}

/** A NODE_OPTIONS value that loads the loopback guard and the named files of this folder. */
export function preload(...names) {
  return ['loopback-only.cjs', ...names]
    .map((name) => `--require ${JSON.stringify(fileURLToPath(new URL(name, import.meta.url)))}`)
    .join(' ');
}

/** Runs a program to its end without blocking the servers in this process. */
export async function run(command, args, { input = '', onSpawn, ...options } = {}) {
  const child = spawn(command, args, options);
  const result = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => (result[stream] += text));
  }
  child.stdin.on('error', () => {}).end(input);
  onSpawn?.(child);
  [result.code, result.signal] = await once(child, 'close');
  return result;
}

export async function until(condition, timeoutMs = 30_000) {
  for (const deadline = Date.now() + timeoutMs; !(await condition()); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}`);
  }
}
