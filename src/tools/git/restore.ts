import { copyFileSync, existsSync } from 'node:fs';

export type GitCleanUpState = readonly string[];

/** Gives earlier uses back the paths that a later one had taken over: see environment.ts. */
export function cleanUpGitConfig(standIns: GitCleanUpState): Promise<void> {
  for (const copy of standIns.filter((file) => existsSync(file))) {
    copyFileSync(copy.slice(0, copy.lastIndexOf('~')), copy);
  }
  return Promise.resolve();
}
