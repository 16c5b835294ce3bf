import { parseTime, uptimeMs } from '../base/clock.ts';
import { stringAt } from '../base/json.ts';
import type { HttpResponse, ParsedResponse } from './types.ts';

/** GitHub's limits last an hour. A longer pause is a server's mistake, and would stop renewal. */
const MAX_PAUSE_MS = 3_600_000;

export function isRateLimit({ status, headers, data }: ParsedResponse): boolean {
  if (status === 429) return true;
  return (
    status === 403 &&
    (headers['retry-after'] !== undefined ||
      headers['x-ratelimit-remaining'] === '0' ||
      /rate limit/i.test(stringAt(data, 'message')))
  );
}

/** Returns how long the response asks the client to wait, or 0 if it does not ask. */
export function requestedWaitMs(response: ParsedResponse, repeats = 0): number {
  // For a secondary limit that names no time, GitHub asks for a minute, doubled when it repeats.
  if (isSecondaryLimitWithoutTime(response)) return 60_000 * 2 ** repeats;
  return namedWaitMs(response) ?? 0;
}

export function isSecondaryLimitWithoutTime(response: ParsedResponse): boolean {
  const isSecondary = /secondary rate limit/i.test(stringAt(response.data, 'message'));
  return isSecondary && isRateLimit(response) && namedWaitMs(response) === undefined;
}

function namedWaitMs(response: ParsedResponse): number | undefined {
  const retryAfter = String(response.headers['retry-after']);
  const reset = response.headers['x-ratelimit-reset'] ?? '';
  if (/^\d+(\.\d+)?$/.test(retryAfter)) return Number(retryAfter) * 1000;

  // A time is compared with the response's own date, because this machine's clock may be wrong.
  const now = parseTime(response.headers.date) ?? Date.now();
  const retryAt = parseTime(retryAfter);
  if (retryAt !== undefined) return Math.max(retryAt - now, 0);
  const isUsedUp = isRateLimit(response) && response.headers['x-ratelimit-remaining'] === '0';
  if (!isUsedUp || !/^[1-9][\d.]*$/.test(reset)) return undefined;
  return Math.max(parseInt(reset) * 1000 - now, 0);
}

/** When a server asks one request to wait, all requests to that server wait. */
export class RateLimitPause {
  /** The number of requests that the server has answered with success. */
  successCount = 0;
  /** The response that asked for the current pause. */
  response: HttpResponse | undefined;
  #endsAt = 0;

  get remainingMs(): number {
    return Math.max(this.#endsAt - uptimeMs(), 0);
  }

  record(response: HttpResponse, waitMs: number): void {
    if (response.status < 400) this.successCount += 1;
    const pauseMs = Math.min(waitMs, MAX_PAUSE_MS);
    if (pauseMs <= this.remainingMs) return;
    this.#endsAt = uptimeMs() + pauseMs;
    this.response = response;
  }
}
