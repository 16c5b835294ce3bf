import { setMaxListeners } from 'node:events';
import { writeSync } from 'node:fs';
import { cancellation, onSignals } from '../base/cancel.ts';
import { errorMessage } from '../base/failure.ts';
import { parseJson } from '../base/json.ts';
import { createLog, type Log } from '../base/log.ts';
import { readStream } from '../base/read.ts';
import { redact } from '../base/redact.ts';
import { leaveWorkingFolder } from '../base/working-folder.ts';
import { App } from '../github/app/app.ts';
import { lifetimeMs } from '../github/tokens/token.ts';
import { openCredential } from '../keys/open.ts';
import { ANSWER_DESCRIPTOR, READY, type RefresherInput } from '../lease/refresher-control/start.ts';
import { recordEvent } from '../lease/refresher-control/status.ts';
import { STOP_SIGNAL } from '../lease/refresher-control/stop.ts';
import { createRuntime, withPolicies, withSignal, type Runtime } from '../net/runtime.ts';
import { Refresher } from './refresher.ts';

// This is the entry point of the background process that `refresh` starts.

const MAX_INPUT_BYTES = 64 * 1024 * 1024;

async function main(): Promise<void> {
  const bytes = await readStream(process.stdin, MAX_INPUT_BYTES);
  const input = parseJson(bytes?.toString() ?? '') as RefresherInput | undefined;
  if (!input) throw new Error('its input was cut short');
  const { config } = input;
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const runtime = createRefresherRuntime(input, stop.signal);
  const app = new App(await openCredential(config.credential, runtime), config.host, runtime);

  onSignals((name) => stop.abort(name === STOP_SIGNAL ? name : cancellation(name)));
  leaveWorkingFolder();
  answer(READY);
  await new Refresher(config, app, stop).run();
}

function createRefresherRuntime(input: RefresherInput, signal: AbortSignal): Runtime {
  const { folder, tokens } = input.config;
  const log: Log = {
    ...createLog(() => undefined),
    warning: (message) => recordEvent(folder, { kind: 'warning', message }),
    progress: (reason) => recordEvent(folder, { kind: 'attempt-failed', reason }),
    // Slow work goes here, so that only retries are recorded as failed attempts.
    status: () => undefined,
  };
  const nameOf = (name: string): string => input.inputNames[name] ?? name;
  const clockOffsetMs = Math.max(input.clockOffsetMs, input.gitHubTime - Date.now());
  const runtime = withSignal(createRuntime(input.env, log, nameOf, clockOffsetMs), signal);
  // Several retries must fit into the last quarter of a token's lifetime, however short that is.
  const maxWaitMs = Math.min(...tokens.map(lifetimeMs)) / 20;
  return withPolicies(runtime, (policy) => ({
    ...policy,
    maxWaitMs: Math.min(policy.maxWaitMs, maxWaitMs),
  }));
}

function answer(text: string): void {
  try {
    writeSync(ANSWER_DESCRIPTOR, text);
  } catch {
    // The parent has ended, or has closed the pipe after the first answer.
  }
}

export async function runRefresher(): Promise<void> {
  try {
    await main();
  } catch (error) {
    answer(redact(errorMessage(error)));
    process.exitCode = 1;
  }
}
