import { isoTime } from '../../base/clock.ts';
import { formatMessage, type Message } from '../../base/failure.ts';
import type { Log } from '../../base/log.ts';
import { count } from '../../base/text.ts';
import { warnAboutDifferences } from '../../github/tokens/compare.ts';
import { TOKEN_LIFETIME_MS } from '../../github/tokens/token.ts';
import type { Runtime } from '../../net/runtime.ts';
import type { CleanUpState } from '../clean-up.ts';
import type { RefresherStatus } from './status.ts';

// These functions tell the user what the refresher did during the job.

/** The runner keeps ten warnings of a step, and the warning about revocation must be among them. */
const MAX_WARNINGS = 5;

export function logRenewals(log: Log, { events }: RefresherStatus): void {
  const renewals = events.filter((event) => event.kind === 'renewed');
  const minted = events.filter((event) => event.kind === 'minted');
  const failures = events.filter((event) => event.kind === 'attempt-failed');
  const warnings = events.filter((event) => event.kind === 'warning');

  if (events.length > 0) log.info(`The refresher renewed ${count(renewals.length, 'token')}.`);
  log.group(
    'Tokens that the refresher minted',
    minted.map(({ logLine }) => logLine),
  );
  warnAboutDifferences(log, renewals, 'renewed token');
  const lastFailure = failures.at(-1);
  if (lastFailure) {
    log.warning({
      problem: `Renewal attempts failed: ${failures.length}.`,
      fix: 'If no step failed with an expired token, you need not do anything. Otherwise, fix the last failure, which follows.',
      details: [lastFailure.reason],
    });
  }
  const distinct = new Map(warnings.map(({ message }) => [formatMessage(message), message]));
  const messages = [...distinct.values()];
  log.group('Earlier warnings', messages.slice(0, -MAX_WARNINGS).map(formatMessage));
  for (const message of messages.slice(-MAX_WARNINGS)) log.warning(message);
}

export function warnAboutRemovedFiles(runtime: Runtime, state: CleanUpState): void {
  runtime.log.warning({
    problem: `A step removed ${state.folder} or its files, which ended renewal. A renewed token may stay valid until ${latestPossibleExpiry(runtime, state)} at the latest.`,
    fix: 'Change that step so that it leaves the folders named github-app-token-* alone.',
    details: [
      'If the refresher was still running, it then revoked the tokens that it had renewed, even one in use.',
    ],
  });
}

/** A refresher cannot report its end if it was killed, or if it cannot write to the disk. */
export function warnAboutSilentRefresher(
  runtime: Runtime,
  state: CleanUpState,
  diskFault: Message | undefined,
): void {
  const cause = diskFault
    ? `${diskFault.problem} The refresher could not report`
    : 'The refresher was killed or did not answer';
  runtime.log.warning({
    problem: `${cause}, so tokens may not have been renewed. One that it had not yet recorded may stay valid until ${latestPossibleExpiry(runtime, state)} at the latest.`,
    fix: diskFault?.fix ?? 'Check whether a step ends background processes, as "pkill node" does.',
  });
}

/** The refresher may have minted a token just now. Two seconds allow for the clock's error. */
function latestPossibleExpiry({ clock }: Runtime, { tokens }: CleanUpState): string {
  const ofNewToken = clock.now() + TOKEN_LIFETIME_MS + 2000;
  return isoTime(Math.max(ofNewToken, ...tokens.map(({ expiresAt }) => expiresAt)));
}
