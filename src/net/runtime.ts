import { Clock } from '../base/clock.ts';
import type { Env } from '../base/env.ts';
import { actionInputName, type NameOf } from '../base/input-value.ts';
import type { Log } from '../base/log.ts';
import { createHttp } from './http.ts';
import type { Http, HttpRequest } from './types.ts';

/** The shared code reaches the outside world through this object. Each entry point creates one. */
export interface Runtime {
  readonly env: Env;
  readonly log: Log;
  /** This clock gives GitHub's time. */
  readonly clock: Clock;
  readonly http: Http;
  readonly nameOf: NameOf;
  /** This is aborted on cancellation. `http` already passes it to each request. */
  readonly signal?: AbortSignal;
}

export function createRuntime(
  env: Env,
  log: Log,
  nameOf = actionInputName,
  clockOffsetMs = 0,
): Runtime {
  return { env, log, nameOf, clock: new Clock(clockOffsetMs), http: createHttp(env, log) };
}

export function withRequestDefaults(runtime: Runtime, defaults: Partial<HttpRequest>): Runtime {
  const http: Http = (request) => runtime.http({ ...defaults, ...request });
  return { ...runtime, http, signal: defaults.signal ?? runtime.signal };
}
