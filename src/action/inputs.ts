import type { Env } from '../base/env.ts';
import { parseJson, stringAt, valueAt } from '../base/json.ts';
import type { Log } from '../base/log.ts';
import { readTextOrEmpty } from '../base/read.ts';
import { context } from '../packages/actions-github.ts';
import { stepInputs, type Inputs } from '../settings/inputs.ts';
import { readSettings, shouldSkipWithoutKey } from '../settings/settings.ts';
import type { Settings } from '../settings/types.ts';
import { looksLikePrivateKey } from '../settings/values.ts';
import { checkUnknownInputs, findUnknownInputs } from './unknown-inputs.ts';

const MAX_EVENT_BYTES = 32 * 1024 * 1024;
const DEPENDABOT = 'dependabot[bot]';
const CHECK_THE_SECRET =
  "Check the secret's name. An organization's secret must be shared with this repository, a " +
  "reusable workflow must have it passed in, and an environment's secret needs that environment.";

/** `core.getInput` is not used, because it cannot list the inputs that action.yml does not declare. */
export function readInputs(env: Env): Inputs {
  const names = Object.keys(env).filter((name) => name.startsWith('INPUT_'));
  return stepInputs(
    names.map((name) => [name.slice('INPUT_'.length).toLowerCase(), env[name] ?? '']),
  );
}

/** Returns the payload of the event that started the workflow, or undefined if it cannot be read. */
export async function readEvent({ GITHUB_EVENT_PATH: path = '' }: Env): Promise<unknown> {
  return parseJson(await readTextOrEmpty(path, MAX_EVENT_BYTES));
}

/** Returns undefined if there is no key and `skip-if-no-key` is true. */
export function settingsFrom(
  inputs: Inputs,
  env: Env,
  log: Log,
  event?: unknown,
): Settings | undefined {
  const unknownInputs = findUnknownInputs(inputs);
  // A key under a wrong name is a mistake to report, and not a reason to skip the step.
  const misnamedKey = unknownInputs.find(
    ({ suggestion, value }) => suggestion === 'private-key' && looksLikePrivateKey(value),
  );
  const noKeyFix = misnamedKey
    ? `The key is in "${misnamedKey.name}". Did you mean \`private-key\`?`
    : whyNoKey(env, event);
  let settings: Settings | undefined;
  try {
    const isSkipped = !misnamedKey && shouldSkipWithoutKey(inputs);
    settings = isSkipped ? undefined : readSettings(inputs, env, noKeyFix);
  } finally {
    // A misspelt input may be the cause of an error, so its warning is shown then too.
    checkUnknownInputs(unknownInputs, settings, log);
  }
  return settings;
}

/** A run that gets no secrets is usual. In any other run, the secret's name may be misspelt. */
export function logSkip(env: Env, log: Log, event: unknown): void {
  const problem = 'No key was given and `skip-if-no-key` is true, so the token is empty.';
  if (context.actor === DEPENDABOT || isPullRequestFromFork(env, event)) log.info(problem);
  else log.notice({ problem, fix: CHECK_THE_SECRET });
}

function isPullRequestFromFork(env: Env, event: unknown): boolean {
  if (!valueAt(event, 'pull_request') || context.eventName === 'pull_request_target') return false;
  const repositoryOf = (side: 'head' | 'base'): string =>
    stringAt(event, 'pull_request', side, 'repo', 'full_name');
  return repositoryOf('head') !== (repositoryOf('base') || env.GITHUB_REPOSITORY);
}

/** A secret that a run may not use reaches the step as an empty input. */
function whyNoKey(env: Env, event: unknown): string {
  const fallBack = 'set `skip-if-no-key` to true and fall back to github.token.';
  if (context.actor === DEPENDABOT) {
    return `Dependabot started this run, so it gets only Dependabot secrets. Store the key there too, or ${fallBack}`;
  }
  if (isPullRequestFromFork(env, event)) {
    return `This run is for a pull request from a fork, which gets no secrets. Skip the step there, or ${fallBack}`;
  }
  const isFork = valueAt(event, 'repository', 'fork');
  const inFork = `A fork does not have the original repository's secrets. There, skip the step, or ${fallBack}`;
  if (isFork === true) return `This run is in a fork. ${inFork}`;
  // The event of a scheduled run does not always describe the repository.
  const mayBeFork = isFork === undefined && context.eventName === 'schedule';
  return mayBeFork ? `${CHECK_THE_SECRET}\n${inFork}` : CHECK_THE_SECRET;
}
