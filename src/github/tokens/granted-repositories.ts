import type { operations } from '@octokit/openapi-types';
import { Failure } from '../../base/failure.ts';
import { quote } from '../../base/redact.ts';
import type { Api } from '../api/client.ts';
import { asId, asList, asText, type PermissionLevels } from '../api/fields.ts';
import { PAGE_SIZE, paginate } from '../api/pages.ts';
import type { Unchecked } from '../api/routes.ts';
import type { MintTarget } from '../installations/installation.ts';
import { newTokenRetries } from './new-token.ts';

export interface Repository {
  readonly id: number | undefined;
  readonly fullName: string;
}

export type GrantedRepositories = readonly Repository[] | 'all' | 'unknown';

type MintJson = Unchecked<
  operations['apps/create-installation-access-token']['responses'][201]['content']['application/json']
>;

/** GitHub adds `metadata` to every token that covers a repository. The rest is in case it does not. */
const REPOSITORY_PERMISSION =
  /^(metadata|actions|administration|checks|contents|deployments|discussions|environments|issues|packages|pages|pull_requests|repository_\w+|secrets|security_events|statuses|workflows)$/;

/** Finds out which repositories a new token covers. `json` is the response that held the token. */
export async function findGrantedRepositories(
  api: Api,
  { installation, repositories: requested }: MintTarget,
  token: string,
  permissions: PermissionLevels,
  json: MintJson,
): Promise<GrantedRepositories> {
  if (installation.isEnterprise) return [];
  if (requested.kind === 'all') return 'all';
  const listed = readRepositories(json?.repositories, installation.account);
  if (listed?.length) return listed;

  // GitHub leaves the list out in two cases: the token has no repository permission, or the
  // requested list was ignored. Only the second case means that the token covers everything.
  const hasRepositoryPermission = Object.keys(permissions).some((name) =>
    REPOSITORY_PERMISSION.test(name),
  );
  if (!hasRepositoryPermission && json?.permissions) return [];
  if (hasRepositoryPermission && json?.repository_selection === 'all') return 'all';
  return (await listRepositories(api, installation.account, token)) ?? 'unknown';
}

/** Lists the repositories that a token covers. Returns undefined if GitHub sends no list. */
export function listRepositories(
  api: Api,
  owner: string,
  token: string,
): Promise<Repository[] | undefined> {
  return paginate<Repository>(api.runtime.log, {
    name: `the repositories of ${owner}`,
    async readPage(query) {
      const route = 'GET /installation/repositories';
      const { json } = await api.request(
        `token ${token}`,
        route,
        query,
        newTokenRetries([403, 404]),
      );
      const items = readRepositories(json?.repositories, owner);
      const total = asId(json?.total_count) ?? Infinity;
      return (
        items && { items, hasMore: items.length >= PAGE_SIZE && query.page * PAGE_SIZE < total }
      );
    },
    keyOf: ({ fullName }) => fullName,
  });
}

/** Returns undefined unless every entry has a name. The names end up in git's configuration. */
function readRepositories(
  field: Unchecked<{ id: number; name: string; full_name: string }[]>,
  owner: string,
): Repository[] | undefined {
  const list = asList(field);
  if (!list?.every((entry) => entry?.full_name || entry?.name)) return undefined;
  return list.map((entry) => {
    const fullName = asText(entry?.full_name) || `${owner}/${asText(entry?.name)}`;
    if (/^[\w-]+\/[\w.-]+$/.test(fullName)) return { id: asId(entry?.id), fullName };
    throw new Failure({
      problem: `GitHub's response for ${owner} lists ${quote(fullName)}, which is not a repository.`,
      fix: 'Check any proxy or gateway on the way that could change the response.',
    });
  });
}
