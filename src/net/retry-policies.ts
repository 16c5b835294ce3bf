import type { RetryHistory } from './retry-history.ts';
import type { HttpResponse } from './types.ts';

// Each outcome of an attempt is final, or is a fault of some kind. A request is sent again until
// its deadline, or until it has met the same fault as often in a row as that kind allows.

export interface FaultKind {
  /** The request ends when this many attempts in a row have met the same fault. */
  readonly attempts: number;
  /** If this is set, those attempts must also span this time. */
  readonly spanMs?: number;
  /** This shortens the policy's longest wait. */
  readonly maxWaitMs?: number;
  /** A fault that is known to last longer than the policy's time gets this time in its place. */
  readonly minBudgetMs?: number;
}

/** A 5xx status, a time-out or a dropped connection. */
export const OUTAGE: FaultKind = { attempts: Infinity };

export const RATE_LIMIT: FaultKind = { attempts: Infinity };

/** No connection can be made. The address is probably wrong. */
export const UNREACHABLE: FaultKind = { attempts: 5 };

/** The server refuses the request, but is known to do that by mistake at times. */
export const DOUBTFUL: FaultKind = { attempts: 5 };

/** A success, or an error that another attempt would not change. */
export const FINAL: FaultKind = { attempts: 1 };

export interface RetryPolicy {
  readonly kind: 'look-up' | 'mint' | 'revocation' | 'probe';
  /** The deadline: the total time for all attempts and the waits between them. */
  readonly budgetMs: number;
  /** For each kind of fault, the wait starts at half a second, and doubles up to this length. */
  readonly maxWaitMs: number;
  /** An attempt ends when no data has arrived for this time. */
  readonly silenceMs: number;
  /** If this returns undefined, a 5xx status and a rate limit are retried, and all else is final. */
  readonly classify?: (response: HttpResponse) => FaultKind | undefined;
  /** Replaces the kind that errors.ts gives to a connection error. */
  readonly reclassifyError?: (kind: FaultKind) => FaultKind;
  /** Waits that the server asks for extend the deadline, by at most this time. */
  readonly retryAfterBudgetMs?: number;
  /** A caller that sends a request again, as with another key, sets this to keep its deadline. */
  readonly history?: RetryHistory;
}

/** This is the default, for any request that leaves nothing behind. A cancellation drops the running attempt. */
export const LOOK_UP: RetryPolicy = {
  kind: 'look-up',
  budgetMs: 180_000,
  maxWaitMs: 20_000,
  silenceMs: 15_000,
};

/** A look-up that only helps to explain a failure must not delay that failure for long. */
export const DIAGNOSIS: RetryPolicy = { ...LOOK_UP, budgetMs: 10_000 };

/** A cancellation lets the running attempt finish, because its response may hold a token. */
export const MINT: RetryPolicy = { ...LOOK_UP, kind: 'mint' };

/** A revocation tries for some seconds even after an error that is final for other requests. */
export const LASTING_REFUSAL: FaultKind = { attempts: 5, spanMs: 6000 };

/**
 * A revocation ignores cancellation, and the rate-limit pauses of other kinds of request. The server
 * has issued the token, so its address is right, and any connection error may be temporary.
 */
export const REVOCATION: RetryPolicy = {
  ...LOOK_UP,
  kind: 'revocation',
  budgetMs: 30_000,
  maxWaitMs: 1500,
  reclassifyError: (kind) => (kind === FINAL ? LASTING_REFUSAL : OUTAGE),
};

/** A probe asks whether a server is ready. The step does not depend on it, so it logs no retry. */
export const PROBE: RetryPolicy = {
  ...LOOK_UP,
  kind: 'probe',
  maxWaitMs: 1000,
  reclassifyError: (kind) => (kind === FINAL ? FINAL : OUTAGE),
};

/** Returns the policy for a look-up at a service that has more temporary errors. */
export function lookUpRetrying(
  kind: FaultKind,
  isOfKind: (response: HttpResponse) => boolean,
): RetryPolicy {
  return { ...LOOK_UP, classify: (response) => (isOfKind(response) ? kind : undefined) };
}

export function describeRetry(request: string, reason: string, waitMs: number): string {
  return `${request} failed: ${reason}. Trying again in ${(waitMs / 1000).toFixed(1)} s.`;
}
