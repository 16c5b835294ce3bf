import { uptimeMs, wait } from '../base/clock.ts';
import type { Env } from '../base/env.ts';
import { errorCode, Failure } from '../base/failure.ts';
import type { Log } from '../base/log.ts';
import { explainConnectionError, explainHttpOnTlsPort, quoteError } from './errors.ts';
import { proxyFor, type Proxy } from './proxy.ts';
import {
  isRateLimit,
  isSecondaryLimitWithoutTime,
  RateLimitPause,
  requestedWaitMs,
} from './rate-limit.ts';
import { MIN_ATTEMPT_MS, RetryHistory, type Fault } from './retry-history.ts';
import {
  describeRetry,
  FINAL,
  LOOK_UP,
  OUTAGE,
  RATE_LIMIT,
  type RetryPolicy,
} from './retry-policies.ts';
import { Transport } from './transport.ts';
import type { HttpRequest, HttpResponse } from './types.ts';

const MAX_REDIRECTS = 3;

/** The result of one attempt. */
interface Attempt extends Fault {
  /** The caller gets this if no further attempt is made. */
  readonly outcome: HttpResponse | Failure;
  /** A few words for the log line that announces a retry. */
  readonly reason: string;
}

export function isMetadataAddress({ hostname }: URL): boolean {
  return /^(169\.254\.169\.254|\[fd00:ec2::254\]|metadata(\.google\.internal)?\.?)$/.test(hostname);
}

/** Every request goes through this client, which handles proxies, redirects and retries. */
export class HttpClient {
  readonly #env: Env;
  readonly #log: Log;
  readonly #transport = new Transport();
  readonly #pauses = new Map<string, RateLimitPause>();
  #hasWarnedAboutNoProxy = false;

  constructor(env: Env, log: Log) {
    this.#env = env;
    this.#log = log;
  }

  async send({ policy = LOOK_UP, signal, ...rest }: HttpRequest): Promise<HttpResponse> {
    const isRevocation = policy.kind === 'revocation';
    const request = { ...rest, policy, signal: isRevocation ? undefined : signal };
    const url = new URL(request.url);
    refuseMetadataAddress(url, request);
    const proxy = request.bypassProxy ? undefined : this.#proxyFor(url);
    const pause = this.#pauseFor(url, policy);
    const history = policy.history ?? new RetryHistory();
    history.start(policy, pause);

    for (;;) {
      const isPauseOver = await waitForPause(pause, history, request.signal);
      // If the pause is too long, this request gets the response that asked for the pause. Only a
      // revocation is worth one attempt even then.
      if (!isPauseOver && pause.response && !isRevocation) return pause.response;

      const { outcome, reason, ...fault } = await this.#sendOnce(request, proxy, history);
      let retryAfterMs = 0;
      if (!(outcome instanceof Failure)) {
        if (isRateLimit(outcome)) history.restartIfOthersSucceeded();
        const repeats = history.runOf(fault).length;
        if (outcome.status >= 400) retryAfterMs = requestedWaitMs(outcome, repeats);
        pause.record(outcome, isLimitOfOneInstallation(request, outcome) ? 0 : retryAfterMs);
      }

      const waitMs = fault.kind === FINAL ? undefined : history.record(fault, retryAfterMs);
      if (waitMs === undefined) {
        if (outcome instanceof Failure) throw outcome;
        return outcome;
      }
      request.signal?.throwIfAborted();
      // A 401 is usual for a new token, so it would only alarm the reader.
      const isExpected = policy.kind === 'probe' || ('status' in outcome && outcome.status === 401);
      this.#log[isExpected ? 'debug' : 'progress'](
        describeRetry(describe(request), reason, waitMs),
      );
      await wait(waitMs, request.signal);
    }
  }

  async #sendOnce(
    request: HttpRequest,
    proxy: Proxy | undefined,
    history: RetryHistory,
  ): Promise<Attempt> {
    try {
      const response = await this.#followRedirects(request, proxy, history);
      const wrongScheme = explainHttpOnTlsPort(response);
      if (wrongScheme) throw new Failure(wrongScheme);
      return {
        outcome: response,
        ...classify(request, response),
        reason: `status ${response.status}`,
      };
    } catch (error) {
      if (error instanceof Failure || error === request.signal?.reason) throw error;
      const { kind, ...message } = explainConnectionError(error, request, proxy);
      const reason = quoteError(error);
      const attempts = history.faultCount > 0 ? ` after ${history.faultCount + 1} attempts` : '';
      const details = [`${describe(request)} failed${attempts}: ${reason}`];
      return {
        outcome: new Failure({ ...message, details }, { cause: error }),
        kind: request.policy?.reclassifyError?.(kind) ?? kind,
        cause: errorCode(error),
        reason,
      };
    }
  }

  async #followRedirects(
    request: HttpRequest,
    proxy: Proxy | undefined,
    history: RetryHistory,
  ): Promise<HttpResponse> {
    let url = new URL(request.url);
    for (let redirects = 0; ; redirects++) {
      request.signal?.throwIfAborted();
      const started = uptimeMs();
      const timeoutMs = Math.max(history.remainingMs, MIN_ATTEMPT_MS);
      const response = await this.#transport.send(request, url, proxy, timeoutMs);
      const requestId = response.headers['x-github-request-id'];
      this.#log.debug(
        `${request.method} ${url.pathname} ${response.status} in ${Math.round(uptimeMs() - started)} ms` +
          (requestId ? `, request ID ${requestId}` : ''),
      );
      const next = redirects < MAX_REDIRECTS ? redirectTarget(request, response) : undefined;
      if (!next) return response;
      url = next;
    }
  }

  #proxyFor(url: URL): Proxy | undefined {
    const proxy = proxyFor(url, this.#env);
    this.#log.mask(proxy?.headers['proxy-authorization']?.replace('Basic ', '') ?? '');
    if (proxy?.noProxyWarning && !this.#hasWarnedAboutNoProxy) {
      this.#hasWarnedAboutNoProxy = true;
      this.#log.warning(proxy.noProxyWarning);
    }
    return proxy;
  }

  #pauseFor({ origin }: URL, { kind }: RetryPolicy): RateLimitPause {
    const key = kind === 'revocation' ? `revocations at ${origin}` : origin;
    const pause = this.#pauses.get(key) ?? new RateLimitPause();
    this.#pauses.set(key, pause);
    return pause;
  }
}

function classify({ policy }: HttpRequest, response: HttpResponse): Fault {
  const { status } = response;
  const usualKind = isRateLimit(response) ? RATE_LIMIT : status >= 500 ? OUTAGE : FINAL;
  return {
    kind: policy?.classify?.(response) ?? usualKind,
    // The wait for this limit doubles when it comes twice in a row, so it differs from other 403s.
    cause: isSecondaryLimitWithoutTime(response) ? 'secondary limit' : status,
  };
}

function refuseMetadataAddress(url: URL, { allowMetadataAddress }: HttpRequest): void {
  if (!isMetadataAddress(url) || allowMetadataAddress) return;
  throw new Failure({
    problem: `Refused to contact ${url.host}, which is a cloud's instance-metadata address.`,
    fix: "Check the configured URLs. To log in with the machine's own identity, set machine-identity.",
  });
}

/** Returns false at once if the pause lasts beyond the request's deadline. */
async function waitForPause(
  pause: RateLimitPause,
  history: RetryHistory,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  // Another response can extend the pause during the wait.
  while (pause.remainingMs > 0 && !signal?.aborted) {
    const waitMs = pause.remainingMs;
    history.restartIfOthersSucceeded();
    history.extendForRetryAfter(waitMs);
    if (!history.allowsAttemptAfter(waitMs)) return false;
    await wait(waitMs, signal);
  }
  return true;
}

/** The query is left out, because it can hold a secret. */
function describe({ method, url }: HttpRequest): string {
  const { origin, pathname } = new URL(url);
  return `${method} ${origin}${pathname}`;
}

/** Each installation has its own hourly limit, so requests for the others need not pause. */
function isLimitOfOneInstallation({ headers }: HttpRequest, response: HttpResponse): boolean {
  const hasInstallationToken = headers?.authorization?.includes(' ghs_') ?? false;
  return hasInstallationToken && response.headers['x-ratelimit-remaining'] === '0';
}

/** Every request carries a credential, so a redirect is followed only within the same origin. */
function redirectTarget(
  { method }: HttpRequest,
  { status, headers: { location }, url }: HttpResponse,
): URL | undefined {
  const followableStatuses = method === 'GET' ? [301, 302, 303, 307, 308] : [307, 308];
  if (!followableStatuses.includes(status) || !location || !URL.canParse(location, url)) {
    return undefined;
  }
  const target = new URL(location, url);
  return target.origin === new URL(url).origin ? target : undefined;
}
