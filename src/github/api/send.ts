import { uptimeMs } from '../../base/clock.ts';
import type { Runtime } from '../../net/runtime.ts';
import type { HttpRequest, HttpResponse } from '../../net/types.ts';

/** Sends one request to GitHub's API: for Octokit, or for a revocation, which needs no Octokit. */
export async function sendToGitHub(
  { http, clock }: Runtime,
  request: HttpRequest,
): Promise<HttpResponse> {
  // X-GitHub-Api-Version is left out, because no one version works on both an old GHES and on
  // github.com after 2028.
  const headers = { ...request.headers, accept: 'application/vnd.github+json' };
  const response = await http({ ...request, headers });
  // A slow response has an old date, and so has one that began a rate limit's pause.
  const isFresh = uptimeMs() - response.receivedAt < 1000;
  // A response without JSON may be a gateway's page, and the gateway's clock may be wrong.
  if (isFresh && typeof response.data === 'object') clock.adjustTo(response.headers.date);
  return response;
}
