import { existsSync } from 'node:fs';
import { errorMessage, type Message } from '../base/failure.ts';
import {
  hasExpired,
  latestExpiry,
  renewalTime,
  type InstallationToken,
} from '../github/tokens/token.ts';
import type { Runtime } from '../net/runtime.ts';
import { cleanUpGitConfig } from '../tools/git/manifest.ts';
import { removeFolder } from './folder.ts';
import { readLedger } from './ledger.ts';
import {
  logRenewals,
  warnAboutRemovedFiles,
  warnAboutSilentRefresher,
} from './refresher-control/report.ts';
import type { RefresherStatus } from './refresher-control/status.ts';
import { stopRefresher } from './refresher-control/stop.ts';
import { TokenTracker } from './token-tracker.ts';

/** Everything that the clean-up needs. Main saves it as the step's state, and post reads it. */
export interface CleanUpState {
  readonly apiUrl: string;
  readonly skipRevoke: boolean;
  /** These are the first tokens. Renewed tokens are in the ledger. */
  readonly tokens: readonly InstallationToken[];
  readonly folder?: string;
  readonly refresherPid?: number;
}

/** Stops the refresher, revokes the tokens and removes the files. It is safe to run this twice. */
export async function cleanUp(
  runtime: Runtime,
  state: CleanUpState,
  tracker = new TokenTracker(runtime, state.apiUrl),
): Promise<void> {
  const { log } = runtime;
  const { folder, refresherPid, skipRevoke, tokens } = state;
  const startRevoking = (some: readonly InstallationToken[]): void => {
    if (!skipRevoke) tracker.startRevoking(some);
  };

  let refresher:
    { status: RefresherStatus; diskFault?: Message; hasLostFiles: boolean } | undefined;
  if (folder && refresherPid) {
    // Revoking starts now, because the refresher may need some seconds to finish a mint.
    startRevoking([...tokens, ...(await readLedger(folder))]);
    const { status, diskFault } = await stopRefresher(folder, refresherPid);
    const renewed = await readLedger(folder);
    startRevoking(renewed);
    const hasLostFiles = !existsSync(folder) || renewed.length < status.ledgerSize;
    refresher = { status, diskFault, hasLostFiles };
  } else {
    startRevoking(tokens);
  }
  if (folder) {
    removeFolderOrWarn(runtime, folder);
    // If this fails, git only loses an earlier step's token, and the job is ending anyway.
    await cleanUpGitConfig(folder, runtime.env).catch((error) => log.debug(errorMessage(error)));
  }
  await tracker.finishRevoking();

  if (refresher) {
    logRenewals(log, refresher.status);
    if (refresher.hasLostFiles) {
      if (!diedBeforeFirstRenewal(tokens, tracker)) warnAboutRemovedFiles(runtime, state);
    } else if (!refresher.status.hasEnded) {
      warnAboutSilentRefresher(runtime, state, refresher.diskFault);
    }
  }
  tracker.logResults();
  if (!refresher) logExpiry(runtime, tokens, tracker);
  if (skipRevoke) log.info('Token revocation was skipped.');
  else if (tokens.length === 0) log.info('There is no live token to revoke.');
}

/** This is no warning, because many long jobs need their token only at the start. */
function logExpiry(
  { log, nameOf }: Runtime,
  tokens: readonly InstallationToken[],
  tracker: TokenTracker,
): void {
  const expired = tokens.filter((token) => {
    const result = tracker.get(token);
    return result?.status === 'already-invalid' && hasExpired(token, result.gitHubTime);
  });
  if (expired.length === 0) return;
  log.info(
    `The token expired at ${latestExpiry(expired)}. If it was needed after that, set ${nameOf('refresh')}, which renews it for git, gh and the token file.`,
  );
}

function removeFolderOrWarn({ log }: Runtime, folder: string): void {
  try {
    removeFolder(folder);
  } catch (error) {
    log.warning({
      problem: `Could not remove the folder ${folder}.`,
      fix: 'Remove it yourself if this machine is used again, because it holds copies of the tokens.',
      details: [errorMessage(error)],
    });
  }
}

/**
 * Returns true if GitHub found every token invalid before its first renewal was due. No renewed
 * token can exist then, so missing files need no warning. This happens when post runs twice.
 */
function diedBeforeFirstRenewal(
  tokens: readonly InstallationToken[],
  tracker: TokenTracker,
): boolean {
  return tokens.every((token) => {
    const result = tracker.get(token);
    if (result?.status !== 'already-invalid' || result.gitHubTime === undefined) return false;
    return result.gitHubTime < renewalTime(token, result.gitHubTime);
  });
}
