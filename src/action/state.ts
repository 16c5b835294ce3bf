import * as core from '@actions/core';
import { parseJson, stringAt } from '../base/json.ts';
import type { InstallationToken } from '../github/tokens/token.ts';
import type { CleanUpState } from '../lease/clean-up.ts';
import { parseToken } from '../lease/ledger.ts';

// The runner passes state to post as environment variables, which hold at most 32 K characters each
// on Windows. Each token therefore has its own entry, and one more entry holds everything else.

let savedRest = '';
let savedTokens: readonly InstallationToken[] = [];

/** Writes only the entries that have changed, because the runner's state file is append-only. */
export function saveState({ tokens: allTokens, ...rest }: CleanUpState): void {
  const restJson = JSON.stringify(rest);
  if (restJson !== savedRest) core.saveState('lease', restJson);
  // Later steps can read the state, so it holds only the tokens that post will revoke.
  const tokens = rest.skipRevoke ? [] : allTokens;
  for (let index = 0; index < Math.max(tokens.length, savedTokens.length); index++) {
    // An empty value clears an entry, and ends the list for `readState`.
    if (tokens[index] !== savedTokens[index]) core.saveState(`token_${index}`, tokens[index] ?? '');
  }
  savedRest = restJson;
  savedTokens = tokens;
}

export function readState(): CleanUpState | undefined {
  const rest = parseJson(core.getState('lease'));
  if (!stringAt(rest, 'apiUrl')) return undefined;
  const tokens: InstallationToken[] = [];
  for (;;) {
    const token = parseToken(core.getState(`token_${tokens.length}`));
    if (!token) return { ...(rest as CleanUpState), tokens };
    tokens.push(token);
  }
}
