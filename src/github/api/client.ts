import { GitHub as Octokit } from '@actions/github/lib/utils';
import type { Runtime } from '../../net/runtime.ts';
import { USER_AGENT } from '../../net/transport.ts';
import type { HttpRequest } from '../../net/types.ts';
import type { Host } from '../../settings/types.ts';
import type { ParametersOf, ResponseTo, Route } from './routes.ts';
import { sendToGitHub } from './send.ts';

export type RequestOptions = Omit<HttpRequest, 'method' | 'url' | 'headers' | 'body'>;

/** Octokit turns a route and its parameters into a request, and the client in src/net sends it. */
export class Api {
  readonly runtime: Runtime;
  readonly host: Host;
  readonly #octokit = new Octokit({ userAgent: USER_AGENT });

  constructor(runtime: Runtime, host: Host) {
    this.runtime = runtime;
    this.host = host;
  }

  /** Resolves with the last response, whatever its status. */
  async request<R extends Route>(
    authorization: string,
    route: R,
    parameters: ParametersOf<R>,
    options: RequestOptions = {},
  ): Promise<ResponseTo<R>> {
    const { apiUrl } = this.host;
    // On GHES, GraphQL is at /api/graphql and not under /api/v3.
    const baseUrl = route === 'POST /graphql' ? apiUrl.replace(/\/v3$/, '') : apiUrl;
    const endpoint = this.#octokit.request.endpoint<string>(route, {
      ...(parameters as object),
      baseUrl,
    });
    const response = await sendToGitHub(this.runtime, authorization, {
      ...options,
      method: endpoint.method,
      url: endpoint.url,
      headers: endpoint.headers as Record<string, string>,
      body: endpoint.body ? JSON.stringify(endpoint.body) : undefined,
    });
    return response as ResponseTo<R>;
  }
}
