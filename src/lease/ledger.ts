import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseJson, stringAt, valueAt } from '../base/json.ts';
import { readTextOrEmpty } from '../base/read.ts';
import type { InstallationToken } from '../github/tokens/token.ts';

// The ledger is the list of renewed tokens that the clean-up must revoke. It is kept on disk because
// a background process cannot add to the step's state. Each token has its own file, so the refresher
// and the clean-up need no lock.

export function addToLedger(folder: string, token: InstallationToken): void {
  writeFileSync(ledgerFile(folder, token), JSON.stringify(token), { mode: 0o600 });
}

export function isInLedger(folder: string, token: InstallationToken): boolean {
  return existsSync(ledgerFile(folder, token));
}

export function removeFromLedger(folder: string, token: InstallationToken): void {
  try {
    rmSync(ledgerFile(folder, token), { force: true });
  } catch {
    // A token that stays in the ledger only costs the clean-up one more request.
  }
}

export async function readLedger(folder: string): Promise<InstallationToken[]> {
  const tokens: InstallationToken[] = [];
  try {
    for (const name of readdirSync(join(folder, 'ledger'))) {
      const token = parseToken(await readTextOrEmpty(join(folder, 'ledger', name)));
      if (token) tokens.push(token);
    }
  } catch {
    // A step has removed the ledger. The refresher then revokes its tokens itself.
  }
  return tokens;
}

export function parseToken(text: string): InstallationToken | undefined {
  const json = parseJson(text);
  const isToken = stringAt(json, 'token') !== '' && typeof valueAt(json, 'expiresAt') === 'number';
  return isToken ? (json as InstallationToken) : undefined;
}

function ledgerFile(folder: string, { token }: InstallationToken): string {
  return join(folder, 'ledger', createHash('sha256').update(token).digest('hex'));
}
