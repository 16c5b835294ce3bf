import { uptimeMs } from '../base/clock.ts';
import type { RateLimitPause } from './rate-limit.ts';
import { LOOK_UP, type FaultKind, type RetryPolicy } from './retry-policies.ts';

/** An attempt gets at least this time, because with less it would only time out. */
export const MIN_ATTEMPT_MS = 1000;

/** Near the deadline, a wait that would be shorter than this is not worth another attempt. */
const MIN_WAIT_MS = 100;

export interface Fault {
  readonly kind: FaultKind;
  /** Two faults of one kind are the same if they have the same status or error code. */
  readonly cause: number | string;
}

/** The deadline of one request, and the faults that it has met. Together they decide each retry. */
export class RetryHistory {
  #faults: (Fault & { readonly time: number })[] = [];
  #policy = LOOK_UP;
  #pause: RateLimitPause | undefined;
  #startedAt = 0;
  #budgetMs = 0;
  #extraBudgetMs = 0;
  #successCountAtStart = 0;

  get remainingMs(): number {
    return this.#startedAt + this.#budgetMs - uptimeMs();
  }

  get faultCount(): number {
    return this.#faults.length;
  }

  /** The time runs from the first attempt, so a later call changes nothing. */
  start(policy: RetryPolicy, pause: RateLimitPause): void {
    if (this.#pause) return;
    this.#policy = policy;
    this.#pause = pause;
    this.#reset();
  }

  /**
   * A rate limit that lets other requests through is a queue and not an outage, so the history
   * starts again. A revocation keeps its deadline, because the job is ending.
   */
  restartIfOthersSucceeded(): void {
    if (this.#policy.kind === 'revocation') return;
    if (this.#pause?.successCount !== this.#successCountAtStart) this.#reset();
  }

  /** Extends the deadline by a wait that the server asked for, as long as the extra budget lasts. */
  extendForRetryAfter(waitMs: number): void {
    if (waitMs > this.#extraBudgetMs) return;
    this.#extraBudgetMs -= waitMs;
    this.#budgetMs += waitMs;
  }

  allowsAttemptAfter(waitMs: number): boolean {
    return waitMs + MIN_ATTEMPT_MS <= this.remainingMs;
  }

  /** Returns the wait before the next attempt, or undefined if the request ends with this fault. */
  record({ kind, cause }: Fault, retryAfterMs = 0): number | undefined {
    this.#faults.push({ kind, cause, time: uptimeMs() });
    this.#budgetMs = Math.max(this.#budgetMs, kind.minBudgetMs ?? 0);
    this.extendForRetryAfter(retryAfterMs);
    const spareMs = this.remainingMs - MIN_ATTEMPT_MS - retryAfterMs;
    if (spareMs < MIN_WAIT_MS || this.endsWithFullRunOf(kind)) return undefined;

    const count = this.#faults.filter((fault) => fault.kind === kind).length;
    const limitMs = Math.min(this.#policy.maxWaitMs, kind.maxWaitMs ?? Infinity);
    const backoffMs = Math.min(500 * 2 ** (count - 1), limitMs);
    // The last attempt comes just before the deadline, so any fault that ends earlier is survived.
    if (spareMs <= backoffMs) return retryAfterMs + spareMs;
    // The random part keeps many clients from retrying at the same moment.
    return retryAfterMs + Math.min(backoffMs * (1 + Math.random()), spareMs) / 2;
  }

  /** Returns the times of the latest faults, back to the first that differs from `fault`. */
  runOf({ kind, cause }: Fault): number[] {
    const other = this.#faults.findLastIndex((one) => one.kind !== kind || one.cause !== cause);
    return this.#faults.slice(other + 1).map(({ time }) => time);
  }

  /** Returns true if the latest faults are an unbroken run that has reached the limit of `kind`. */
  endsWithFullRunOf(kind: FaultKind): boolean {
    const times = this.runOf({ kind, cause: this.#faults.at(-1)?.cause ?? '' });
    const spanMs = (times.at(-1) ?? 0) - (times[0] ?? 0);
    return times.length >= kind.attempts && spanMs >= (kind.spanMs ?? 0);
  }

  #reset(): void {
    this.#faults = [];
    this.#startedAt = uptimeMs();
    this.#budgetMs = this.#policy.budgetMs;
    this.#extraBudgetMs = this.#policy.retryAfterBudgetMs ?? 0;
    this.#successCountAtStart = this.#pause?.successCount ?? 0;
  }
}
