import { combineMessages } from '../../base/failure.ts';
import type { ParsedResponse } from '../../net/types.ts';
import type { Permissions } from '../../settings/types.ts';
import { CONCURRENCY } from '../api/limits.ts';
import type { App } from '../app/app.ts';
import { tryAppInfo } from '../app/info.ts';
import type { MintTarget } from '../installations/installation.ts';
import { lookUpAgain } from '../installations/look-up.ts';
import { explainMissingPermissions } from '../installations/permission-access.ts';
import {
  checkRepositories,
  explainOneIsRefused,
  explainUnchecked,
  type RepositoryAccess,
} from '../installations/repository-access.ts';
import { GitHubRefusal } from '../refusals/explain.ts';
import { gitHubMessage, looksLikeGitHubError, responseDetails } from '../refusals/response.ts';

/** These refusals do not name their cause, and GitHub sometimes gives them by mistake. */
export function isUnexplainedRefusal(response: ParsedResponse): boolean {
  if (!looksLikeGitHubError(response)) return false;
  if (response.status === 404) return true;
  return response.status === 422 && !/Too many repos/i.test(gitHubMessage(response));
}

/** Throws the cause of such a refusal. If no cause is found, returns the target to try again. */
export async function diagnoseMintFailure(
  app: App,
  target: MintTarget,
  requested: Permissions,
  response: ParsedResponse,
  isLastAttempt: boolean,
): Promise<MintTarget> {
  const { installation } = target;
  const details = responseDetails(response);
  if (response.status === 404) {
    const current = await lookUpAgain(app, installation);
    // The account keeps its spelling, because files and outputs are named after it.
    if (current) return { ...target, installation: { ...current, account: installation.account } };
    throw new GitHubRefusal({
      problem: `The installation ${installation.id} is gone, and no other was found on ${installation.account}.`,
      fix: 'Install the App there again.',
      details,
    });
  }

  const { nameOf } = app.runtime;
  // The App's own permissions show whether a missing one awaits approval, or is only left out.
  const permissions =
    explainMissingPermissions(installation, requested, undefined, nameOf) &&
    explainMissingPermissions(
      installation,
      requested,
      (await tryAppInfo(app))?.permissions,
      nameOf,
    );
  const message = gitHubMessage(response);
  const isAboutPermissions = permissions !== undefined || /permission/i.test(message);
  const causes = permissions ? [permissions] : [];
  const isAboutRepositories = /repositor/i.test(message);
  if (isAboutRepositories || !isAboutPermissions) {
    const { problems, unchecked } = await findRefusedRepositories(app, target);
    causes.push(...problems);
    // A repository that could not be checked is blamed only if GitHub does, and asking again has not helped.
    const isFinal = isLastAttempt || causes.length > 0;
    if (unchecked.length > 0 && problems.length > 0) causes.push(explainUnchecked(unchecked));
    else if (unchecked.length > 0 && isAboutRepositories && isFinal) {
      causes.push(explainOneIsRefused(installation, unchecked));
    }
  }
  if (causes.length > 0) throw new GitHubRefusal({ ...combineMessages(causes), details });
  return target;
}

async function findRefusedRepositories(app: App, target: MintTarget): Promise<RepositoryAccess> {
  const { installation, repositories } = target;
  if (repositories.kind === 'all') return { problems: [], unchecked: [] };
  // To list the IDs that are allowed, we would have to mint a token wider than the user asked for.
  if (repositories.kind === 'ids') {
    return { problems: [], unchecked: repositories.ids.map((id) => `ID ${id}`) };
  }
  if (!installation.hasAccountName) return { problems: [], unchecked: [...repositories.names] };
  return checkRepositories(app, [target], CONCURRENCY);
}
