import { isNonEmpty, type NonEmpty } from '../../base/lists.ts';
import { mapWithProgress } from '../../base/progress.ts';
import type { Target } from '../../settings/types.ts';
import { CONCURRENCY } from '../api/limits.ts';
import type { App } from '../app/app.ts';
import { GitHubRefusal } from '../refusals/explain.ts';
import type { MintTarget } from './installation.ts';
import { listEveryOwner, listIfManyOwners } from './list.ts';
import { lookUpEnterprise, lookUpId, lookUpOwner, notInstalled } from './look-up.ts';

/** Finds the installation for each token that the user asked for, in the order of the inputs. */
export async function findMintTargets(app: App, target: Target): Promise<NonEmpty<MintTarget>> {
  const found = await lookUpInstallations(app, target);
  for (const { installation, repositories } of found) {
    const { account, settingsUrl } = installation;
    if (installation.suspended) {
      throw new GitHubRefusal({
        problem: `The installation on ${account} is suspended.`,
        fix: `Ask whoever suspended it to unsuspend it at ${settingsUrl}`,
      });
    }
    if (installation.isEnterprise && repositories.kind !== 'all') {
      throw new GitHubRefusal({
        problem: `The installation on ${account} belongs to an enterprise, and has no repositories.`,
        fix: "Name no repositories, or use the installation on the repositories' organization.",
      });
    }
  }
  if (isNonEmpty(found)) return found;
  throw await notInstalled(
    app,
    'any user or organization',
    'Suspended installations do not count.',
  );
}

async function lookUpInstallations(app: App, target: Target): Promise<MintTarget[]> {
  switch (target.kind) {
    case 'owners': {
      const listed = await listIfManyOwners(app, target.owners);
      const title = 'Looking up installations';
      return mapWithProgress(app.runtime.log, title, target.owners, CONCURRENCY, async (scope) => ({
        installation: listed.get(scope.owner.toLowerCase()) ?? (await lookUpOwner(app, scope)),
        repositories: scope.repositories,
        ownerAsTyped: scope.owner,
      }));
    }
    case 'every-owner': {
      const { repositories } = target;
      return (await listEveryOwner(app)).map((installation) => ({ installation, repositories }));
    }
    case 'enterprise': {
      const installation = await lookUpEnterprise(app, target.slug);
      return [{ installation, repositories: { kind: 'all' } }];
    }
    case 'installation': {
      const { repositories, accounts } = target;
      const installation = await lookUpId(app, target);
      return [{ installation, repositories, ownerAsTyped: accounts[0]?.text }];
    }
  }
}
