import type { Env } from '../base/env.ts';
import { Failure } from '../base/failure.ts';
import { jwtClaims, stringAt, valueAt } from '../base/json.ts';
import { quote } from '../base/redact.ts';
import type { Runtime } from '../net/runtime.ts';
import { masked, refusal } from './service.ts';

export function hasIdToken(env: Env): boolean {
  return Boolean(env.ACTIONS_ID_TOKEN_REQUEST_URL && env.ACTIONS_ID_TOKEN_REQUEST_TOKEN);
}

/** The job's OIDC token. It lasts about five minutes, so each login fetches its own. */
export async function fetchIdToken(
  runtime: Runtime,
  input: string,
  audience: string | undefined,
): Promise<string> {
  const { ACTIONS_ID_TOKEN_REQUEST_URL: base, ACTIONS_ID_TOKEN_REQUEST_TOKEN: bearer } =
    runtime.env;
  if (!base || !bearer) {
    const fix = runtime.env.GITHUB_ACTIONS
      ? `Add "id-token: write" to the job's permissions. Pull requests from forks never get one.`
      : 'Only a GitHub Actions job with "id-token: write" has one. Elsewhere, use another login.';
    throw new Failure(
      `${runtime.nameOf(input)} needs the job's OIDC token, and there is none. ${fix}`,
    );
  }
  if (!URL.canParse(base)) throw new Failure('ACTIONS_ID_TOKEN_REQUEST_URL is not a URL.');
  const url = new URL(base);
  if (audience) url.searchParams.set('audience', audience);
  const headers = { authorization: `Bearer ${masked(runtime, bearer)}` };
  const response = await runtime.http({ method: 'GET', url: url.href, headers });
  const token = stringAt(response.json, 'value');
  if (token) return masked(runtime, token);
  const said =
    stringAt(response.json, 'message') || (response.status >= 400 ? 'no reason given' : '');
  const fix = 'Check that the job has "id-token: write" and is still running.';
  throw refusal('GitHub Actions', "issue the job's OIDC token", response, said, fix);
}

/** The claims that a trust rule must match. */
export function describeIdToken(token: string): string {
  const claim = (name: string): string =>
    quote([valueAt(jwtClaims(token), name)].flat().filter(Boolean).join(', '));
  return `The OIDC token has sub ${claim('sub')} and aud ${claim('aud')}.`;
}
