import type { Host } from '../../settings/types.ts';
import type { Api } from '../api/client.ts';
import { asId, asText } from '../api/fields.ts';
import type { ResponseTo } from '../api/routes.ts';
import { requestFailure } from '../refusals/explain.ts';
import { newTokenRetries } from './new-token.ts';

/** The user that GitHub shows as the author of the App's commits. */
export interface Bot {
  /** This is not the App's ID. It is undefined if the look-up failed. */
  readonly id: number | undefined;
  readonly name: string;
  readonly email: string;
}

export async function lookUpBot(api: Api, appSlug: string, token: string): Promise<Bot> {
  const { name } = botIdentity(api.host, appSlug);
  const getUser = (alsoRetry?: number[]): Promise<ResponseTo<'GET /users/{username}'>> =>
    api.request(
      `token ${token}`,
      'GET /users/{username}',
      { username: name },
      newTokenRetries(alsoRetry),
    );

  let response = await getUser();
  if (response.status === 403 || response.status === 404) {
    // With Enterprise Managed Users, REST can hide the bot from its own token, but GraphQL does not.
    const viewerId = await getViewerId(api, appSlug, token);
    if (viewerId) return botIdentity(api.host, appSlug, viewerId);
    response = await getUser([403, 404]);
  }
  const id = response.status === 200 ? asId(response.json?.id) : undefined;
  if (id) return botIdentity(api.host, appSlug, id);
  const fix =
    response.status === 404
      ? 'With Enterprise Managed Users, the token needs access to the organization.'
      : undefined;
  throw requestFailure(api, response, `look up the user ${name}`, fix);
}

export function botIdentity({ serverUrl }: Host, appSlug: string, id?: number): Bot {
  const { hostname } = new URL(serverUrl);
  const domain = `users.noreply.${hostname.endsWith('.ghe.com') ? 'ghe.com' : hostname}`;
  const name = `${appSlug}[bot]`;
  return { id, name, email: `${id ? `${id}+` : ''}${name}@${domain}` };
}

async function getViewerId(api: Api, appSlug: string, token: string): Promise<number | undefined> {
  const query = '{ viewer { databaseId login } }';
  const response = await api
    .request(`token ${token}`, 'POST /graphql', { query }, { retryBudgetMs: 10_000 })
    .catch(() => undefined);
  const viewer = response?.json?.data?.viewer;
  const login = asText(viewer?.login).replace('[bot]', '') || appSlug;
  return login === appSlug ? asId(viewer?.databaseId) : undefined;
}
