import * as core from '@actions/core';
import { parseJson, stringAt } from '../base/json.ts';
import type { InstallationToken } from '../github/tokens/token.ts';
import type { LeaseState } from '../lease/clean-up.ts';
import { parseToken } from '../lease/ledger.ts';

// The runner passes state to post as environment variables, which hold at most 32 K characters each
// on Windows. Each token therefore has its own entry, and the entry "lease" holds everything else.

let savedLease = '';
let savedTokens: readonly InstallationToken[] = [];

/** Writes only the entries that have changed, because the runner's state file is append-only. */
export function saveState({ tokens: allTokens, ...rest }: LeaseState): void {
  const lease = JSON.stringify(rest);
  if (lease !== savedLease) core.saveState('lease', lease);
  // Later steps can read the state, so it holds only the tokens that post will revoke.
  const tokens = rest.skipRevoke ? [] : allTokens;
  for (let index = 0; index < Math.max(tokens.length, savedTokens.length); index++) {
    if (tokens[index] !== savedTokens[index]) core.saveState(`token_${index}`, tokens[index] ?? '');
  }
  savedLease = lease;
  savedTokens = tokens;
}

export function readState(): LeaseState | undefined {
  const lease = parseJson(core.getState('lease'));
  if (!stringAt(lease, 'apiUrl')) return undefined;
  const tokens: InstallationToken[] = [];
  for (;;) {
    const token = parseToken(core.getState(`token_${tokens.length}`));
    if (!token) return { ...(lease as LeaseState), tokens };
    tokens.push(token);
  }
}
