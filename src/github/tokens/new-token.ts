import { isRateLimit } from '../../net/rate-limit.ts';
import { DOUBTFUL, LOOK_UP, type FaultKind, type RetryPolicy } from '../../net/retry-policies.ts';
import type { ParsedResponse } from '../../net/types.ts';
import { NEW_TOKEN_MS } from './token.ts';

const NOT_YET_ACCEPTED: FaultKind = { attempts: 2, spanMs: NEW_TOKEN_MS };

/** Retries a 401 for as long as a token can be new. A status in `alsoRetry` is retried a few times. */
export function newTokenPolicy(alsoRetry: readonly number[] = []): RetryPolicy {
  return {
    ...LOOK_UP,
    maxWaitMs: 3000,
    classify(response) {
      if (rejectsToken(response)) return NOT_YET_ACCEPTED;
      return alsoRetry.includes(response.status) && !isRateLimit(response) ? DOUBTFUL : undefined;
    },
  };
}

/** A 401 with an HTML page is a gateway's login page, and waiting would not help. */
export function rejectsToken(response: ParsedResponse): boolean {
  return response.status === 401 && !isPage(response);
}

export function isPage({ headers, data }: ParsedResponse): boolean {
  return typeof data !== 'object' && (headers['content-type']?.includes('html') ?? false);
}
