import { RetryHistory } from '../../net/retry-history.ts';
import { DIAGNOSIS } from '../../net/retry-policies.ts';
import type { Host } from '../../settings/types.ts';
import { asId, asText } from '../api/fields.ts';
import { createOctokit, isResponseError, type Api } from '../api/octokit.ts';
import { explainError, requestFailure } from '../refusals/explain.ts';
import { newTokenPolicy } from './new-token.ts';

/** The user that GitHub shows as the author of the App's commits. */
export interface Bot {
  /** This is not the App's ID. It is undefined if the look-up failed. */
  readonly id: number | undefined;
  readonly name: string;
  readonly email: string;
}

export async function lookUpBot(api: Api, appSlug: string, token: string): Promise<Bot> {
  const { name } = botIdentity(api.host, appSlug);
  const action = `look up the user ${name}`;
  const history = new RetryHistory();
  const getUserId = async (alsoRetry?: number[]): Promise<number> => {
    const octokit = createOctokit(api, { ...newTokenPolicy(alsoRetry), history }, token);
    const response = await octokit.request('GET /users/{username}', { username: name });
    const id = response.status === 200 ? asId(response.data?.id) : undefined;
    if (!id) throw requestFailure(api, response, action);
    return id;
  };

  try {
    const id = await getUserId().catch(async (error: unknown) => {
      if (!isResponseError(error) || ![403, 404].includes(error.status)) throw error;
      // With Enterprise Managed Users, REST can hide the bot from its own token, but GraphQL does not.
      return (await getViewerId(api, appSlug, token)) ?? getUserId([403, 404]);
    });
    return botIdentity(api.host, appSlug, id);
  } catch (error) {
    const isHidden = isResponseError(error) && error.status === 404;
    const fix = 'With Enterprise Managed Users, the token needs access to the organization.';
    throw explainError(api, error, action, isHidden ? fix : undefined);
  }
}

export function botIdentity({ serverUrl }: Host, appSlug: string, id?: number): Bot {
  const { hostname } = new URL(serverUrl);
  const domain = `users.noreply.${hostname.endsWith('.ghe.com') ? 'ghe.com' : hostname}`;
  const name = `${appSlug}[bot]`;
  return { id, name, email: `${id ? `${id}+` : ''}${name}@${domain}` };
}

async function getViewerId(api: Api, appSlug: string, token: string): Promise<number | undefined> {
  const { apiUrl } = api.host;
  const policy = { ...newTokenPolicy(), budgetMs: DIAGNOSIS.budgetMs };
  const { graphql } = createOctokit(api, policy, token);
  // On GHES, Octokit finds GraphQL beside /api/v3. A gateway may have it beside its own /v3, or under it.
  for (const baseUrl of new Set([apiUrl.replace(/(?<!\/api)\/v3$/, ''), apiUrl])) {
    const result = await graphql<{ viewer?: { databaseId: number; login: string } }>(
      '{ viewer { databaseId login } }',
      { baseUrl },
    ).catch(() => undefined);
    const login = asText(result?.viewer?.login).replace('[bot]', '') || appSlug;
    const id = asId(result?.viewer?.databaseId);
    if (id && login === appSlug) return id;
  }
  return undefined;
}
