import { stringAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import type { HttpResponse } from '../../net/types.ts';

// A proxy or a gateway can answer in GitHub's place. These functions tell the responses apart.

/** Returns the `message` of an error response, or ''. */
export function gitHubMessage({ json }: HttpResponse): string {
  return stringAt(json, 'message');
}

/** This test is good enough to choose an explanation, but some gateways' errors pass it too. */
export function looksLikeGitHubError(response: HttpResponse): boolean {
  return response.status >= 400 && gitHubMessage(response) !== '';
}

/** This stricter test is needed wherever a response decides that a token is no longer valid. */
export function isCertainlyGitHubError(response: HttpResponse): boolean {
  const hasGitHubMark =
    response.headers['x-github-request-id'] !== undefined ||
    stringAt(response.json, 'documentation_url') !== '';
  return hasGitHubMark && looksLikeGitHubError(response);
}

export function isNotFound(response: HttpResponse): boolean {
  return response.status === 404 && looksLikeGitHubError(response);
}

/** Returns the last lines of a message: GitHub's own words, and the request ID for its support. */
export function responseDetails(response: HttpResponse): string[] {
  const message = gitHubMessage(response);
  const requestId = response.headers['x-github-request-id'];
  return [
    message
      ? `GitHub answered ${response.status}: ${quote(message)}`
      : `The server answered ${response.status}.`,
    requestId ? `Request ID: ${quote(requestId)}` : '',
  ];
}
