import type { InstallationToken } from '../github/tokens/token.ts';
import type { Files } from '../tools/files.ts';
import { ghTokenFiles, type GhPlan } from '../tools/gh.ts';
import { gitTokenFiles } from '../tools/git/config.ts';
import type { GitPlan } from '../tools/git/plan.ts';

/** Says which files in the lease's folder get each token, at first and after each renewal. */
export interface TokenDestinations {
  readonly tokenFiles: boolean;
  readonly git: GitPlan | undefined;
  readonly gh: GhPlan | undefined;
}

export function tokenFile(owner: string): string {
  return `tokens/${owner}`;
}

/** The token file comes last, so a script that sees it change also finds git and gh renewed. */
export function filesForToken(
  { tokenFiles, git, gh }: TokenDestinations,
  { owner, token }: InstallationToken,
): Files {
  return [
    ...(git ? gitTokenFiles(git, owner, token) : []),
    ...(gh?.owner === owner ? ghTokenFiles(gh, token) : []),
    ...(tokenFiles ? [[tokenFile(owner), token] as const] : []),
  ];
}
