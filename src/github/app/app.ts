import { createAppAuth } from '@octokit/auth-app';
import { isoTime } from '../../base/clock.ts';
import type { AppKeys } from '../../keys/open.ts';
import type { Signer } from '../../keys/signer.ts';
import type { Runtime } from '../../net/runtime.ts';
import type { HttpResponse } from '../../net/types.ts';
import type { Host } from '../../settings/types.ts';
import { Api, type RequestOptions } from '../api/client.ts';
import { asId, asText } from '../api/fields.ts';
import type { ParametersOf, ResponseTo, Route } from '../api/routes.ts';
import { notAnApiUrl, requestFailure } from '../refusals/explain.ts';
import {
  saysJwtTimeIsWrong,
  isJwtRejection,
  isUnknownApp,
  jwtFailure,
} from '../refusals/jwt-rejected.ts';
import { isNotFound } from '../refusals/response.ts';
import { JwtCache } from './jwt.ts';

/** A request that only helps to explain a failure must not delay that failure for long. */
const DIAGNOSIS_BUDGET_MS = 10_000;

export type AppInfo = Readonly<{ id: number; clientId: string; slug: string; name: string }>;

/**
 * Sends requests as the App. auth-app authenticates them with a JWT from our own signer.
 *
 * Tokens are minted with such a request too, and not with auth-app's `type: 'installation'`. That
 * would cache them, send an empty list (which GitHub reads as "all"), and hide what was granted.
 */
export class App {
  readonly api: Api;
  readonly runtime: Runtime;
  readonly #jwts: JwtCache;
  readonly #auth: ReturnType<typeof createAppAuth>;
  /** The keys that GitHub has accepted. `undefined` stands for a JWT that the user gave. */
  readonly #accepted = new Set<Signer | undefined>();

  constructor(keys: AppKeys, host: Host, runtime: Runtime) {
    this.api = new Api(runtime, host);
    this.runtime = runtime;
    this.#jwts = new JwtCache(keys, runtime);
    this.#auth = createAppAuth({
      appId: this.#jwts.appId.text,
      createJwt: async () => {
        const { token, expiresAt } = this.#jwts.get();
        return { jwt: await token, expiresAt: isoTime(expiresAt) };
      },
    });
  }

  /** Names the key in use. After a successful request, that is a key that GitHub accepts. */
  get keyLabel(): string {
    return this.#jwts.signer?.label ?? 'behind the given JWT';
  }

  /**
   * Resolves with the response, whatever its status, unless GitHub rejects the JWT. A rejected JWT
   * is signed once more if its time may be wrong. Then each other key is tried, and then this throws.
   */
  async request<R extends Route>(
    route: R,
    parameters: ParametersOf<R>,
    options: RequestOptions = {},
  ): Promise<ResponseTo<R>> {
    const rejected = new Set<Signer | undefined>();
    let hasSignedAgain = false;
    for (;;) {
      const jwt = this.#jwts.get();
      // The message alone is not enough, because GitHub may answer a wrong time with "Bad credentials".
      const shouldSignAgain = (response: HttpResponse): boolean =>
        !hasSignedAgain &&
        jwt.signer !== undefined &&
        (this.#jwts.mayHaveWrongTime(jwt) || saysJwtTimeIsWrong(response));
      // GitHub sometimes rejects a key that it accepted a moment ago, and then accepts it again.
      const mayBeTransient = (response: HttpResponse): boolean =>
        isJwtRejection(response) && this.#accepted.has(jwt.signer) && !shouldSignAgain(response);

      // auth-app gets the same JWT from the cache. `jwt` is kept to know which key signed it.
      const { token } = await this.#auth({ type: 'app' });
      const response = await this.api.request(`bearer ${token}`, route, parameters, {
        ...options,
        retry: (latestResponse, byDefault) =>
          mayBeTransient(latestResponse) ? 'few-times' : options.retry?.(latestResponse, byDefault),
      });
      if (!isJwtRejection(response)) {
        if (response.status < 300 || isNotFound(response)) this.#accepted.add(jwt.signer);
        return response;
      }

      if (shouldSignAgain(response)) {
        hasSignedAgain = true;
        this.#jwts.signAgain(jwt);
        continue;
      }
      rejected.add(jwt.signer);
      if (isUnknownApp(response) || !this.#jwts.tryAnotherKey(rejected)) {
        throw jwtFailure(this.api, response, {
          appId: this.#jwts.appId,
          token,
          signers: [...rejected].filter((signer) => signer !== undefined),
          wasAccepted: [...rejected].some((signer) => this.#accepted.has(signer)),
        });
      }
    }
  }

  /** Sends a request that only helps to explain a failure. Returns undefined if it fails too. */
  tryRequest<R extends Route>(
    route: R,
    parameters: ParametersOf<R>,
  ): Promise<ResponseTo<R> | undefined> {
    const options = { retryBudgetMs: DIAGNOSIS_BUDGET_MS };
    return this.request(route, parameters, options).catch(() => undefined);
  }
}

export async function getAppInfo(app: App): Promise<AppInfo> {
  const response = await app.request('GET /app', {});
  const { json } = response;
  const id = asId(json?.id);
  if (isNotFound(response)) throw notAnApiUrl(app.api, response);
  if (response.status !== 200 || !id) throw requestFailure(app.api, response, 'look up the App');
  return {
    id,
    clientId: asText(json?.client_id),
    slug: asText(json?.slug),
    name: asText(json?.name),
  };
}
