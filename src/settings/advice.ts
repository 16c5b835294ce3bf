import type { Log } from '../base/log.ts';
import { sameName } from '../base/text.ts';
import type { Inputs } from './inputs.ts';
import { selectedRepositories } from './target.ts';
import type { Target } from './types.ts';

/** Points out inputs that work, but may not give the token that the user had in mind. */
export function warnAboutScope(inputs: Inputs, target: Target, log: Log): void {
  const { nameOf } = inputs;
  const accountInput = ['owner', 'installation-id'].find((name) => inputs.isGiven(name));
  const namesRepositories = ['repositories', 'repository-ids'].some((name) => inputs.isGiven(name));
  if (accountInput && !namesRepositories && !inputs.isGiven('enterprise')) {
    log.notice({
      problem: `The token covers every repository of the installation, because ${nameOf(accountInput)} is set and ${nameOf('repositories')} is not.`,
      fix: `List the repositories that you need. If you mean all, set ${nameOf('repositories')} to '*'.`,
    });
  }
  if (target.kind === 'owners' && target.ownerInput) {
    const { ownerInput, owners } = target;
    if (!owners.some(({ owner }) => sameName(owner, ownerInput))) {
      log.warning({
        problem: `There is no token for ${ownerInput}, because each entry of ${nameOf('repositories')} names another owner.`,
        fix: `Remove ${nameOf('owner')}, which is unused, or write the repositories without their owner.`,
      });
    }
  }
  if (selectedRepositories(target).some((one) => one.kind === 'all' && one.hasNamesToo)) {
    log.warning({
      problem: `${nameOf('repositories')} has both '*' and names for one owner, so the token covers all of its repositories.`,
      fix: "Remove the '*' or the names. The names neither narrow the token nor exclude anything.",
    });
  }
}
