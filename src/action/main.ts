import { dirname } from 'node:path';
import { abortOnSignals } from '../base/cancel.ts';
import { logFailure } from '../base/log.ts';
import { writeIn } from '../base/write.ts';
import { acquireLease } from '../lease/acquire.ts';
import { OUTPUTS_WITHOUT_TOKEN } from '../lease/outputs.ts';
import { TokenTracker } from '../lease/token-tracker.ts';
import { createRuntime } from '../net/runtime.ts';
import { warnAboutScope } from '../settings/advice.ts';
import { hasCredential } from '../settings/credential.ts';
import { secretInputValues } from '../settings/settings.ts';
import { handOutToJob, setOutputs } from './hand-out.ts';
import { logSkip, readEvent, readInputs, settingsFrom } from './inputs.ts';
import { runnerLog as log } from './log.ts';
import { saveState } from './state.ts';

async function main(): Promise<void> {
  const inputs = readInputs(process.env);
  for (const secret of secretInputValues(inputs)) log.mask(secret);
  // The event is needed only to explain why the key is missing.
  const event = hasCredential(inputs) ? undefined : await readEvent(process.env);
  const settings = settingsFrom(inputs, process.env, log, event);
  // The runner keeps the files for a step's outputs, variables and state in one folder.
  const runnerFolder = dirname(process.env.GITHUB_OUTPUT ?? '');
  if (!settings) {
    logSkip(process.env, log, event);
    return writeIn(runnerFolder, () => setOutputs(OUTPUTS_WITHOUT_TOKEN));
  }
  const runtime = createRuntime(process.env, log);
  // A lease is the step's tokens, with any files and background process that go with them.
  await acquireLease(settings, runtime, {
    tracker: new TokenTracker(runtime, settings.host.apiUrl),
    cancelSignal: abortOnSignals(),
    saveState: (state) => writeIn(runnerFolder, () => saveState(state)),
    handOut: (lease) => writeIn(runnerFolder, () => handOutToJob(lease, settings, runtime)),
  });
  warnAboutScope(inputs, settings.target, log);
}

export async function runAction(): Promise<void> {
  try {
    await main();
  } catch (error) {
    logFailure(log, error);
    process.exitCode = 1;
  }
}
