import { InputError } from '../../base/failure.ts';
import type { HttpResponse } from '../../net/types.ts';
import { firstLogin } from '../logins.ts';
import type { VaultClient } from './client.ts';
import { vaultLogins } from './login.ts';

/** Makes one request as a logged-in caller. A token that we logged in for is revoked after it. */
export async function sendLoggedIn(
  vault: VaultClient,
  purpose: string,
  path: string,
  body?: object,
): Promise<[response: HttpResponse, fixIfDenied: string]> {
  const { context, product } = vault;
  const none = `There is no ${product} login`;
  const [token] = await firstLogin(vaultLogins(vault), { ...context, purpose }, none, InputError);
  context.log.mask(token.text);
  const whose = token.origin
    ? `The token from ${token.origin} must be valid, and its`
    : "The role's";
  const fix = `${whose} policy needs the capability "${body ? 'update' : 'read'}" on ${path}.`;
  try {
    return [await vault.send(path, token.text, body), fix];
  } finally {
    // A policy may forbid it, which should not fail the step.
    if (token.mustRevoke && !(await revoke(vault, token.text).catch(() => false))) {
      context.log.warning(
        `The ${product} token could not be revoked, and stays valid for its TTL.`,
      );
    }
  }
}

async function revoke(vault: VaultClient, token: string): Promise<boolean> {
  const always = { signal: undefined, retryBudgetMs: 5000 };
  return (await vault.send('auth/token/revoke-self', token, {}, always)).status < 300;
}
