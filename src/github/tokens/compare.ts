import type { Log } from '../../base/log.ts';
import { quote } from '../../base/redact.ts';
import { firstFew, listIfLong } from '../../base/text.ts';
import { levelRank } from '../../settings/levels.ts';
import type { Permissions, Repositories } from '../../settings/types.ts';
import type { PermissionLevels } from '../api/fields.ts';
import type { GrantedRepositories, Repository } from './granted-repositories.ts';

// This file compares what GitHub granted with what was requested.

export interface Comparison {
  /** Each entry is access that was not requested, and is a reason to revoke the token. */
  readonly wider: string[];
  /** Each entry is a difference that only needs a warning. */
  readonly differences: string[];
}

export function comparePermissions(
  requested: Permissions,
  granted: PermissionLevels | undefined,
): Comparison {
  const result: Comparison = { wider: [], differences: [] };
  if (requested.kind === 'inherit') return result;
  if (!granted) {
    return { wider: [], differences: ['GitHub did not say which permissions it granted'] };
  }

  const requestedLevels = new Map<string, string>(requested.levels);
  const grantedLevels = new Map(Object.entries(granted));
  for (const [name, level] of grantedLevels) {
    const asked = requestedLevels.get(name);
    if (levelRank(level) <= levelRank(asked)) continue;
    if (level !== 'read') result.wider.push(`${name}: ${level} (asked ${asked ?? 'none'})`);
    else if (name !== 'metadata') result.differences.push(`${name}: read was not asked for`);
  }
  for (const [name, level] of requestedLevels) {
    const given = grantedLevels.get(name);
    if (levelRank(given) < levelRank(level)) {
      result.differences.push(`${name}: ${level} was dropped (granted ${given ?? 'none'})`);
    }
  }
  return result;
}

export function compareRepositories(
  requested: Repositories,
  granted: GrantedRepositories,
): Comparison {
  if (requested.kind === 'all') return { wider: [], differences: [] };
  if (granted === 'all') return { wider: ['all repositories'], differences: [] };
  const unknown = { wider: [], differences: ['GitHub did not say which repositories it granted'] };
  if (granted === 'unknown') return unknown;

  const byId = requested.kind === 'ids';
  const requestedKeys = new Set(
    byId ? requested.ids.map(String) : requested.names.map((name) => name.toLowerCase()),
  );
  // A list without IDs cannot be compared with requested IDs, unless it is simply too long.
  if (byId && granted.some(({ id }) => !id) && granted.length <= requestedKeys.size) return unknown;

  // An installation has only one owner, so the name without the owner identifies a repository.
  const keyOf = ({ id, fullName }: Repository): string =>
    byId ? String(id) : fullName.slice(fullName.indexOf('/') + 1).toLowerCase();
  const grantedKeys = new Set(granted.map(keyOf));
  // A token with only organization permissions has no repositories, which is to be expected.
  const dropped =
    granted.length === 0 ? [] : [...requestedKeys].filter((key) => !grantedKeys.has(key));
  return {
    wider: granted.filter((one) => !requestedKeys.has(keyOf(one))).map(({ fullName }) => fullName),
    differences: dropped.map((key) => `the repository ${key} was dropped`),
  };
}

/** Writes one warning for all tokens, because the runner keeps only ten warnings of a step. */
export function warnAboutDifferences(
  log: Log,
  tokens: readonly { owner: string; differences: readonly string[] }[],
  kind: 'token' | 'renewed token',
): void {
  const differing = tokens.filter(({ differences }) => differences.length > 0);
  if (differing.length === 0) return;
  const owners = [...new Set(differing.map(({ owner }) => owner))];
  const lines = differing.flatMap(({ owner, differences }) =>
    differences.map((difference) => `${owner}: ${quote(difference)}`),
  );
  const distinct = [...new Set(differing.flatMap(({ differences }) => differences))];
  log.warning({
    problem: `The ${kind} for ${firstFew(owners)} differs from the request: ${quote(firstFew(distinct), 2000)}.`,
    fix: 'Check that this is the access that you need. GitHub drops a permission that cannot apply to the account, and cannot narrow the token of an enterprise.',
    fullList: listIfLong([...new Set(lines)]),
  });
}
