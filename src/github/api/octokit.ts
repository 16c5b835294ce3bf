import { RequestError } from '@octokit/request-error';
import type { RetryPolicy } from '../../net/retry-policies.ts';
import type { Runtime } from '../../net/runtime.ts';
import { USER_AGENT } from '../../net/transport.ts';
import type { HttpRequest, HttpResponse, ParsedResponse } from '../../net/types.ts';
import { GitHub } from '../../packages/actions-github.ts';
import type { Host } from '../../settings/types.ts';
import { sendToGitHub } from './send.ts';

/** Says which GitHub to talk to, and how to reach it. */
export interface Api {
  readonly runtime: Runtime;
  readonly host: Host;
}

/** Octokit throws this for a status of 400 or more. */
export type ResponseError = RequestError & { readonly response: ParsedResponse };

export function isResponseError(error: unknown): error is ResponseError {
  return error instanceof RequestError && error.response !== undefined;
}

/** Octokit's `fetch` is our own client, which handles proxies, retries and cancellation. */
export function createOctokit(
  { runtime, host }: Api,
  policy: RetryPolicy,
  token: string,
): InstanceType<typeof GitHub> {
  const fetch = async (
    url: string,
    { method, headers, body }: HttpRequest,
  ): Promise<FetchResponse> =>
    toFetchResponse(await sendToGitHub(runtime, { method, url, headers, body, policy }));
  // Octokit would otherwise write to the console, where nothing removes secrets.
  const { debug } = runtime.log;
  const log = { debug, info: debug, warn: debug, error: debug };

  const octokit = new GitHub({
    auth: token,
    baseUrl: host.apiUrl,
    userAgent: USER_AGENT,
    log,
    request: { fetch, log },
  });
  // Octokit reports an error of `fetch` as status 500, but our client has already explained it.
  octokit.hook.error('request', (error) => {
    throw error instanceof RequestError && !error.response ? error.cause : error;
  });
  return octokit;
}

/** These are the members that Octokit reads. Loading Node's `Response` would slow the step by 10%. */
interface FetchResponse extends Pick<Response, 'url' | 'status' | 'statusText' | 'text'> {
  readonly headers: Pick<Headers, 'get' | typeof Symbol.iterator>;
}

function toFetchResponse({ url, status, headers, data, text }: HttpResponse): FetchResponse {
  // Octokit chooses its parser by this type. If a gateway changed the real one, Octokit would not
  // parse a new token, and it would stay valid. An error page is also of more use as text.
  const type = typeof data === 'object' ? 'application/json' : 'text/plain';
  return {
    url,
    status,
    statusText: '',
    headers: {
      get: (name) => (name === 'content-type' ? type : (headers[name] ?? null)),
      [Symbol.iterator]: () => Object.entries(headers).values(),
    },
    text: () => Promise.resolve(text),
  };
}
