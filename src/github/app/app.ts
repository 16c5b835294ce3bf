import { createAppAuth } from '@octokit/auth-app';
import type { Endpoints } from '@octokit/types';
import { Clock, wait } from '../../base/clock.ts';
import type { NonEmpty } from '../../base/lists.ts';
import type { AppKeys } from '../../keys/open.ts';
import { RetryHistory } from '../../net/retry-history.ts';
import { describeRetry, LOOK_UP, type FaultKind } from '../../net/retry-policies.ts';
import type { Runtime } from '../../net/runtime.ts';
import type { Host } from '../../settings/types.ts';
import { createOctokit, type Api, type ResponseError } from '../api/octokit.ts';
import { isNotFound } from '../refusals/explain.ts';
import { isGitHub401 } from '../refusals/response.ts';
import { appAuths, type AppAuth } from './auth.ts';
import { isJwtRejection, jwtFailure } from './jwt-rejected.ts';

/** With these limits, a wrong key fails within ten seconds. */
const KEY_REJECTED: FaultKind = { attempts: 5, maxWaitMs: 2000 };

/** A key that GitHub has accepted is not a wrong key, so it is tried for longer. */
const ACCEPTED_KEY_REJECTED: FaultKind = { ...KEY_REJECTED, spanMs: 30_000 };

/** A smaller difference between two clocks is no reason to sign with both. */
const SAME_TIME_MS = 5000;

/** Octokit's types lack the look-up for an enterprise. */
interface Routes extends Endpoints {
  'GET /enterprises/{enterprise}/installation': {
    parameters: { enterprise: string };
    response: Endpoints['GET /orgs/{org}/installation']['response'];
  };
}

/** Sends requests as the App. auth-app makes the JWT, and Octokit sends it. */
export class App implements Api {
  readonly host: Host;
  readonly runtime: Runtime;
  readonly #machineClock = new Clock();
  readonly #byMachineTime: NonEmpty<AppAuth>;
  readonly #keys: AppKeys;
  /** This is created only when the two clocks differ, which is rare. */
  #byServerTime: readonly AppAuth[] | undefined;
  /** The key and clock that GitHub accepted last. They are tried first. */
  #accepted: AppAuth | undefined;

  constructor(keys: AppKeys, host: Host, runtime: Runtime) {
    this.host = host;
    this.runtime = runtime;
    this.#byMachineTime = appAuths(keys, { ...runtime, clock: this.#machineClock });
    this.#keys = keys;
  }

  get keyLabel(): string {
    return (this.#accepted ?? this.#byMachineTime[0]).label;
  }

  /**
   * Works like `octokit.request`. If GitHub rejects the JWT, each other key and clock is tried. If
   * it rejects them all, that is one fault in the request's history, because it may be a mistake.
   */
  async request<R extends keyof Routes>(
    route: R,
    parameters: Routes[R]['parameters'],
    policy = LOOK_UP,
  ): Promise<Routes[R]['response']> {
    const { log, signal } = this.runtime;
    const history = policy.history ?? new RetryHistory();
    for (;;) {
      const tried = new Set<AppAuth>();
      let rejection!: ResponseError;
      for (let auth = this.#nextAuth(tried); auth; auth = this.#nextAuth(tried)) {
        tried.add(auth);
        const { token: jwt } = await createAppAuth(auth.options())({ type: 'app' });
        log.mask(jwt);
        try {
          const octokit = createOctokit(this, { ...policy, history }, jwt);
          const response = await octokit.request<string>(route, { ...parameters });
          this.#accepted = auth;
          return response as Routes[R]['response'];
        } catch (error) {
          if (isJwtRejection(error)) {
            // The first attempt has the likeliest key and clock, so its rejection says the most.
            rejection ??= error;
            continue;
          }
          if (isNotFound(error)) this.#accepted = auth;
          throw error;
        }
      }

      const { request, response, status } = rejection;
      const wasAccepted = this.#accepted !== undefined;
      const kind = wasAccepted ? ACCEPTED_KEY_REJECTED : KEY_REJECTED;
      const mayBeMistake = wasAccepted || isGitHub401(response);
      const waitMs = mayBeMistake ? history.record({ kind, cause: status }) : undefined;
      if (waitMs === undefined) throw jwtFailure(this, response, this.#byMachineTime, wasAccepted);
      log.progress(describeRetry(`${request.method} ${request.url}`, `status ${status}`, waitMs));
      await wait(waitMs, signal);
    }
  }

  /** If the `Date` of the responses differs from this machine's time, either may be the wrong one. */
  #nextAuth(tried: ReadonlySet<AppAuth>): AppAuth | undefined {
    const differenceMs = Math.abs(this.runtime.clock.now() - this.#machineClock.now());
    const needsServerTime = differenceMs > SAME_TIME_MS && this.#keys.kind !== 'jwt';
    const byServerTime = needsServerTime
      ? (this.#byServerTime ??= appAuths(this.#keys, this.runtime))
      : [];
    const auths = [this.#accepted, ...byServerTime, ...this.#byMachineTime];
    return auths.find((auth) => auth && !tried.has(auth));
  }
}
