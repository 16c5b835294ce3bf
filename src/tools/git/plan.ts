import { Failure } from '../../base/failure.ts';
import { mapWithProgress } from '../../base/progress.ts';
import type { Api } from '../../github/api/client.ts';
import { CONCURRENCY } from '../../github/api/limits.ts';
import type { MintedToken } from '../../github/tokens/mint.ts';
import { listRepositories } from '../../github/tokens/granted-repositories.ts';
import { basicAuth } from '../../github/tokens/token.ts';

export interface GitOwner {
  readonly owner: string;
  readonly accountId: number | undefined;
  /** The spellings of each `owner/name` that its token covers, or of `owner/` for all. */
  readonly paths: readonly (readonly string[])[];
}

export interface GitPlan {
  readonly serverUrl: string;
  readonly owners: readonly GitOwner[];
}

/** Works out which URLs git is to use each token for. */
export async function planGit(api: Api, grants: readonly MintedToken[]): Promise<GitPlan> {
  const { log, nameOf } = api.runtime;
  const owners = await mapWithProgress(
    log,
    'Configuring git',
    grants,
    CONCURRENCY,
    async (grant) => {
      log.mask(basicAuth(grant.token));
      const { accountId } = grant.target.installation;
      return {
        owner: grant.owner,
        accountId,
        paths: spellings(grant, await coveredPaths(api, grant)),
      };
    },
  );
  if (grants.some(({ permissions }) => !permissions.contents)) {
    log.warning(
      `${nameOf('configure-git')} is on, but a token lacks the contents permission that git needs.`,
    );
  }
  return { serverUrl: api.host.serverUrl, owners };
}

async function coveredPaths(api: Api, grant: MintedToken): Promise<readonly string[]> {
  const { installation, repositories } = grant.target;
  if (repositories.kind !== 'all' || installation.isEnterprise) return grant.repositories;
  if (installation.selection === 'all' && installation.hasAccountName) return [`${grant.owner}/`];
  // "All" is only the selected ones here, and the owner's others must keep their own credentials.
  const listed = await listRepositories(api, grant.owner, grant.token);
  if (listed) return listed.map(({ fullName }) => fullName);
  const { nameOf } = api.runtime;
  throw new Failure(
    `Could not list the repositories of ${grant.owner} for ${nameOf('configure-git')}. Name them in ${nameOf('repositories')}.`,
  );
}

/** GitHub ignores case in a URL and git's configuration does not. */
function spellings({ target }: MintedToken, paths: readonly string[]): string[][] {
  const { repositories, ownerAsTyped } = target;
  const names = repositories.kind === 'names' ? repositories.names : [];
  const written = new Map(names.map((name) => [name.toLowerCase(), name]));
  return paths.map((path) => {
    const [owner, name = ''] = path.split('/');
    const typed = `${ownerAsTyped ?? owner}/${written.get(name.toLowerCase()) ?? name}`;
    return [...new Set([path, path.toLowerCase(), typed])];
  });
}
