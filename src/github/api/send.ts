import type { Runtime } from '../../net/runtime.ts';
import type { HttpRequest, HttpResponse } from '../../net/types.ts';

/** Sends every request to GitHub's API. This is separate from `Api` so that post needs no Octokit. */
export function sendToGitHub(
  { http, clock }: Runtime,
  authorization: string,
  request: HttpRequest,
): Promise<HttpResponse> {
  return http({
    ...request,
    // X-GitHub-Api-Version is left out, because no one version works on both an old GHES and on
    // github.com after 2028.
    headers: { ...request.headers, authorization, accept: 'application/vnd.github+json' },
    hasOwnRateLimit: authorization.startsWith('token '),
    onResponse(response) {
      // A response without JSON may be a gateway's page, and the gateway's clock may be wrong.
      if (response.json !== undefined) clock.adjustTo(response.headers.date);
      request.onResponse?.(response);
    },
  });
}
