import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Failure } from '../../base/failure.ts';
import { readUpTo } from '../../base/read-sync.ts';
import { quote } from '../../base/redact.ts';
import type { Runtime } from '../../net/runtime.ts';
import type { Variables } from '../files.ts';
import { GIT_CONFIG, urlsCoveredBy } from './config.ts';
import type { GitPlan } from './plan.ts';

// How our configuration joins what GIT_CONFIG_COUNT has already, an earlier use of ours included.

const OF_AN_EARLIER_USE = /github-app-token-\w+[\\/]git[\\/]config(~\w+)*$/;

const MAX_CONFIG_BYTES = 64 * 1024 * 1024;

export interface JoinedGit {
  /** With the spellings of the paths that it takes over from an earlier use. */
  readonly plan: GitPlan;
  readonly variables: Variables;
  /** The copies that stand in for an earlier use's configuration, until `restoreEarlierUses`. */
  readonly standIns: string[];
}

/**
 * Git LFS ignores the empty header that resets earlier ones, and GitHub refuses two. So an earlier
 * use's configuration gives way to a copy that leaves out the paths that this use covers.
 */
export function joinGitConfig(
  runtime: Runtime,
  folder: string,
  { serverUrl, owners }: GitPlan,
): JoinedGit {
  const copies = owners.map((owner) => ({
    ...owner,
    paths: owner.paths.map((spellings) => new Set(spellings)),
  }));
  const ours = new Map(
    copies.flatMap(({ paths }) =>
      paths.flatMap((all) => [...all].map((path) => [`${serverUrl}/${path}`, all])),
    ),
  );
  const takeOver = (line: string): boolean => {
    const urls = urlsCoveredBy(line);
    const spellings = ours.get(urls[0] ?? '');
    for (const url of urls) spellings?.add(url.slice(serverUrl.length + 1));
    return spellings !== undefined;
  };

  const standIns: string[] = [];
  const pairs = pairsIn(runtime).map(([key, file]) => {
    if (!OF_AN_EARLIER_USE.test(file) || !existsSync(file)) return [key, file];
    const lines = readUpTo(file, MAX_CONFIG_BYTES)?.toString().split('\n') ?? [];
    const kept = lines.filter((line) => !takeOver(line));
    if (kept.length === lines.length) return [key, file];
    const copy = `${file}~${basename(folder).split('-').pop()}`;
    writeFileSync(copy, kept.join('\n'), { mode: 0o600 });
    standIns.push(copy);
    return [key, copy];
  });
  // The earlier ones may be set for this step alone, and git stops at a gap in the numbers.
  const variables: Record<string, string> = {};
  for (const [index, [key = '', value = '']] of [
    ...pairs,
    ['include.path', join(folder, GIT_CONFIG)],
  ].entries()) {
    variables[`GIT_CONFIG_KEY_${index}`] = key;
    variables[`GIT_CONFIG_VALUE_${index}`] = value;
  }
  variables.GIT_CONFIG_COUNT = String(pairs.length + 1);
  const joined = copies.map((owner) => ({ ...owner, paths: owner.paths.map((all) => [...all]) }));
  return { plan: { serverUrl, owners: joined }, variables, standIns };
}

function pairsIn({ env, nameOf }: Runtime): (readonly [key: string, value: string])[] {
  const text = env.GIT_CONFIG_COUNT?.trim() || '0';
  const mismatch = (): never => {
    throw new Failure(
      `GIT_CONFIG_COUNT is ${quote(text)}, which does not match the GIT_CONFIG_KEY_n and ` +
        `GIT_CONFIG_VALUE_n that are set, so ${nameOf('configure-git')} cannot add to them. Correct or remove it.`,
    );
  };
  return Array.from({ length: /^\d{1,4}$/.test(text) ? Number(text) : mismatch() }, (_, index) => [
    env[`GIT_CONFIG_KEY_${index}`] ?? mismatch(),
    env[`GIT_CONFIG_VALUE_${index}`] ?? mismatch(),
  ]);
}
