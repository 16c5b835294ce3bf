import { existsSync } from 'node:fs';
import { isoTime, uptimeMs, wait } from '../base/clock.ts';
import { errorMessage } from '../base/failure.ts';
import { CONCURRENCY } from '../github/api/limits.ts';
import type { App } from '../github/app/app.ts';
import { mint, type MintedToken } from '../github/tokens/mint.ts';
import {
  auditLogQuery,
  hasExpired,
  lifetimeMs,
  type InstallationToken,
} from '../github/tokens/token.ts';
import { CannotSignAgain } from '../keys/signer.ts';
import { removeFolder } from '../lease/folder.ts';
import { addToLedger, isInLedger, removeFromLedger } from '../lease/ledger.ts';
import type { RefresherConfig } from '../lease/refresher-control/start.ts';
import { recordEvent } from '../lease/refresher-control/status.ts';
import {
  isRunning,
  isStopRequested,
  STOP_SIGNAL,
  WAKE_UP_SIGNAL,
} from '../lease/refresher-control/stop.ts';
import { TokenTracker } from '../lease/token-tracker.ts';
import { Schedule } from './schedule.ts';
import { TokenWriter } from './token-writer.ts';

/** The loop never sleeps longer than this, because the clock jumps when a laptop wakes. */
const MAX_SLEEP_MS = 1000;

/** No job runs longer than five days, so a refresher that is still running then was forgotten. */
const MAX_RUN_MS = 5 * 24 * 3_600_000;

/** Renews the tokens of one lease until it is stopped. */
export class Refresher {
  readonly #config: RefresherConfig;
  readonly #app: App;
  /** Aborting this also ends the requests of `#app`. */
  readonly #stop: AbortController;
  readonly #schedule: Schedule;
  readonly #writer: TokenWriter;
  /** The tracker holds the tokens that were minted here. Each is also written to the ledger. */
  readonly #tracker: TokenTracker;
  readonly #runningRenewals = new Set<Promise<void>>();
  #sleeping = new AbortController();

  constructor(config: RefresherConfig, app: App, stop: AbortController) {
    this.#config = config;
    this.#app = app;
    this.#stop = stop;
    this.#schedule = new Schedule(app.runtime.clock, config.tokens);
    this.#writer = new TokenWriter(config, app.runtime.clock);
    this.#tracker = new TokenTracker(app.runtime, config.host.apiUrl);
  }

  async run(): Promise<void> {
    const { folder } = this.#config;
    process.on(WAKE_UP_SIGNAL, () => this.#wakeUp());
    this.#stop.signal.addEventListener('abort', () => this.#wakeUp());

    while (!(await this.#shouldStop())) {
      this.#writer.writeDueFiles();
      this.#startDueRenewals();
      await this.#sleep();
    }
    this.#stop.abort();

    // Revoking starts at once, and again for any tokens that the running mints still bring.
    await this.#revokeWhatCleanUpCannot();
    await Promise.all(this.#runningRenewals);
    await this.#revokeWhatCleanUpCannot();
    if (await this.#wasExecKilled()) removeFolder(folder);
    await this.#tracker.finishRevoking();
    this.#tracker.warnIfNotRevoked(this.#tracker.withStatus('failed'));
    recordEvent(folder, { kind: 'ended', ledgerSize: this.#tracker.withStatus('active').length });
  }

  async #shouldStop(): Promise<boolean> {
    const { folder } = this.#config;
    if (isStopRequested(folder) || !existsSync(folder) || (await this.#wasExecKilled())) {
      return true;
    }
    if (this.#stop.signal.aborted) {
      const reason: unknown = this.#stop.signal.reason;
      if (reason !== STOP_SIGNAL) this.#warnThatRenewalEnded(errorMessage(reason));
      return true;
    }
    if (uptimeMs() > MAX_RUN_MS) {
      this.#warnThatRenewalEnded('The refresher had run for five days, which is its limit.');
      return true;
    }
    return false;
  }

  #startDueRenewals(): void {
    for (const token of this.#schedule.takeDue(CONCURRENCY - this.#runningRenewals.size)) {
      const renewal = this.#renew(token).finally(() => {
        this.#runningRenewals.delete(renewal);
        this.#wakeUp();
      });
      this.#runningRenewals.add(renewal);
    }
  }

  async #renew(old: MintedToken): Promise<void> {
    const { folder, permissions } = this.#config;
    let minted: InstallationToken | undefined;
    try {
      const token = await mint(this.#app, old.target, permissions, (received) => {
        minted = received;
        this.#track(received);
      });
      this.#schedule.add(token);
      this.#writer.replaceSoon(old, token);
      recordEvent(folder, { kind: 'renewed', owner: token.owner, differences: token.differences });
      for (const earlier of this.#tracker.withStatus('active')) {
        if (hasExpired(earlier, token.mintedAt)) this.#forget(earlier);
      }
    } catch (error) {
      if (error instanceof CannotSignAgain) return this.#warnThatRenewalEnded(error.message);
      if (error !== this.#stop.signal.reason) {
        recordEvent(folder, { kind: 'attempt-failed', reason: errorMessage(error) });
      }
      if (minted) await this.#discard(minted);
      // For a token that lasts an hour, the next attempt comes after a minute.
      this.#schedule.add(old, Math.max(lifetimeMs(old) / 60, 100));
    }
  }

  #track(token: InstallationToken): void {
    const { folder } = this.#config;
    this.#tracker.add(token);
    addToLedger(folder, token);
    const time = isoTime(token.mintedAt ?? this.#app.runtime.clock.now());
    const logLine = `At ${time}, it minted a token for ${token.owner}, ${auditLogQuery(token.token)}`;
    recordEvent(folder, { kind: 'minted', logLine });
  }

  #forget(token: InstallationToken): void {
    this.#tracker.remove(token);
    removeFromLedger(this.#config.folder, token);
  }

  /** Revokes a token that will not be written to any file, such as one that is too wide. */
  async #discard(token: InstallationToken): Promise<void> {
    this.#tracker.startRevoking([token], { neverHandedOut: true });
    await this.#tracker.finishRevoking();
    if (this.#tracker.get(token)?.status !== 'failed') return this.#forget(token);
    this.#tracker.warnIfNotRevoked([token]);
    // The token stays in the ledger, so the clean-up tries again unless revocation is skipped.
    this.#tracker.add(token);
  }

  /**
   * Normally the clean-up revokes the tokens in the ledger. It cannot revoke one whose file a step
   * has removed, and there is no clean-up at all if `exec` was killed.
   */
  async #revokeWhatCleanUpCannot(): Promise<void> {
    const { folder, skipRevoke, tokens: firstTokens } = this.#config;
    if (skipRevoke) return;
    const wasExecKilled = await this.#wasExecKilled();
    const renewed = this.#tracker.withStatus('active');
    this.#tracker.startRevoking(
      wasExecKilled
        ? [...firstTokens, ...renewed]
        : renewed.filter((token) => !isInLedger(folder, token)),
    );
  }

  async #wasExecKilled(): Promise<boolean> {
    const { execPid } = this.#config;
    return execPid !== undefined && !(await isRunning(execPid));
  }

  #warnThatRenewalEnded(reason: string): void {
    this.#app.runtime.log.warning({
      problem: 'Renewal ended early, so git, gh and the token file got no further tokens.',
      fix: 'If a later step failed with an expired token, fix the cause, which follows.',
      details: [reason],
    });
  }

  async #sleep(): Promise<void> {
    const canRenew = this.#runningRenewals.size < CONCURRENCY;
    const untilRenewalMs = canRenew ? this.#schedule.nextInMs : Infinity;
    const sleepMs = Math.min(MAX_SLEEP_MS, this.#writer.nextInMs, untilRenewalMs);
    this.#sleeping = new AbortController();
    await wait(sleepMs, this.#sleeping.signal);
  }

  #wakeUp(): void {
    this.#sleeping.abort();
  }
}
