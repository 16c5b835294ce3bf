import type { Endpoints } from '@octokit/types';
import { Failure } from '../../base/failure.ts';
import { quote } from '../../base/redact.ts';
import type { ParsedResponse } from '../../net/types.ts';
import { asId, asList, asText, type PermissionLevels } from '../api/fields.ts';
import { createOctokit, isResponseError, type Api } from '../api/octokit.ts';
import { PAGE_SIZE, paginate } from '../api/pages.ts';
import type { MintTarget } from '../installations/installation.ts';
import { isRepositoryPermission } from '../installations/permission-kinds.ts';
import { requestFailure } from '../refusals/explain.ts';
import { newTokenPolicy } from './new-token.ts';

export interface Repository {
  readonly id: number | undefined;
  readonly fullName: string;
}

export type GrantedRepositories = readonly Repository[] | 'all' | 'unknown';

type MintData =
  Endpoints['POST /app/installations/{installation_id}/access_tokens']['response']['data'];

/** Finds out which repositories a new token covers. `data` is the response that held the token. */
export async function findGrantedRepositories(
  api: Api,
  { installation, repositories: requested }: MintTarget,
  token: string,
  permissions: PermissionLevels,
  data: MintData,
): Promise<GrantedRepositories> {
  if (installation.isEnterprise) return [];
  if (requested.kind === 'all') return 'all';
  const listed = validRepositories(data.repositories, installation.account);
  if (listed?.length) return listed;

  // GitHub leaves the list out in two cases: the token has no repository permission, or the
  // requested list was ignored. Only the second case means that the token covers everything.
  const hasRepositoryPermission = Object.keys(permissions).some(isRepositoryPermission);
  if (!hasRepositoryPermission && data.permissions) return [];
  if (hasRepositoryPermission && data.repository_selection === 'all') return 'all';
  return listRepositories(api, installation.account, token).catch((error: unknown) => {
    if (error instanceof NoRepositoryList) return 'unknown';
    throw error;
  });
}

/** GitHub or a gateway answered with something other than the list. */
class NoRepositoryList extends Failure {}

/** Lists the repositories that a token covers. */
export function listRepositories(api: Api, owner: string, token: string): Promise<Repository[]> {
  const name = `the repositories of ${owner}`;
  const fix = `Name them in ${api.runtime.nameOf('repositories')}.`;
  const noList = (response: ParsedResponse): Failure =>
    new NoRepositoryList(requestFailure(api, response, `list ${name}`, fix));
  return paginate<Repository>(api.runtime.log, {
    name,
    async readPage(query) {
      const response = await createOctokit(api, newTokenPolicy([403, 404]), token)
        .request('GET /installation/repositories', query)
        .catch((error: unknown) => {
          throw isResponseError(error) ? noList(error.response) : error;
        });
      const items = validRepositories(response.data?.repositories, owner);
      if (!items) throw noList(response);
      const total = asId(response.data.total_count) ?? Infinity;
      return { items, hasMore: items.length >= PAGE_SIZE && query.page * PAGE_SIZE < total };
    },
    keyOf: ({ fullName }) => fullName,
  });
}

/** Returns undefined unless every entry has a name. The names end up in git's configuration. */
function validRepositories(
  field: MintData['repositories'],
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
