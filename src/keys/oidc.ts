import type { Env } from '../base/env.ts';
import { Failure } from '../base/failure.ts';
import { jwtClaims, stringAt, valueAt } from '../base/json.ts';
import { quote } from '../base/redact.ts';
import { DOUBTFUL, lookUpRetrying } from '../net/retry-policies.ts';
import { masked, serviceFailure, type KeyContext } from './service.ts';

export function hasIdToken(env: Env): boolean {
  return Boolean(env.ACTIONS_ID_TOKEN_REQUEST_URL && env.ACTIONS_ID_TOKEN_REQUEST_TOKEN);
}

/** The job's OIDC token lasts about five minutes, so each login fetches a new one. */
export async function fetchIdToken(
  context: KeyContext,
  input: string,
  audience: string | undefined,
): Promise<string> {
  const { env, nameOf } = context;
  const { ACTIONS_ID_TOKEN_REQUEST_URL: requestUrl, ACTIONS_ID_TOKEN_REQUEST_TOKEN: bearer } = env;
  if (!requestUrl || !bearer) {
    throw new Failure({
      problem: `${nameOf(input)} needs the job's OIDC token, and there is none.`,
      fix: env.GITHUB_ACTIONS
        ? `Add "id-token: write" to the job's permissions. Pull requests from forks never get one.`
        : 'Only a GitHub Actions job with "id-token: write" has one. Elsewhere, use another login.',
    });
  }
  if (!URL.canParse(requestUrl)) {
    throw new Failure({
      problem: 'ACTIONS_ID_TOKEN_REQUEST_URL is not a URL.',
      fix: 'The runner sets this variable. Remove any setting that overrides it.',
    });
  }
  const url = new URL(requestUrl);
  if (audience) url.searchParams.set('audience', audience);
  const headers = { authorization: `Bearer ${masked(context, bearer)}` };
  // During an incident, GitHub can answer a good credential with 401.
  const policy = lookUpRetrying(DOUBTFUL, ({ status }) => status === 401);
  const response = await context.http({ method: 'GET', url: url.href, headers, policy });
  const token = stringAt(response.data, 'value');
  if (token) return masked(context, token);
  throw serviceFailure(context, response, {
    service: 'GitHub Actions',
    reason: stringAt(response.data, 'message') || (response.status >= 400 ? 'no reason given' : ''),
    problem: "GitHub Actions refused to issue the job's OIDC token.",
    fix: 'Check that the job has "id-token: write" and is still running.',
  });
}

/** Returns a sentence with the claims that a trust rule must match. */
export function describeIdToken(token: string): string {
  const claim = (name: string): string =>
    quote([valueAt(jwtClaims(token), name)].flat().filter(Boolean).join(', '));
  return `The OIDC token has iss ${claim('iss')}, sub ${claim('sub')} and aud ${claim('aud')}.`;
}
