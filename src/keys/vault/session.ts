import { errorMessage } from '../../base/failure.ts';
import { quote } from '../../base/redact.ts';
import { REVOCATION } from '../../net/retry-policies.ts';
import type { HttpResponse } from '../../net/types.ts';
import { sendToVault, vaultErrors, type Vault } from './client.ts';
import { logInToVault, type VaultToken } from './login.ts';
import { readClientCertificate } from './settings.ts';

export interface SessionResult {
  readonly response: HttpResponse;
  /** Says what to check if the response is a 403. */
  readonly deniedFix: string;
}

/** Logs in, sends one request, and revokes the token again unless the user supplied it. */
export async function sendInSession(
  server: Vault,
  path: string,
  body?: object,
): Promise<SessionResult> {
  // The certificate is read for each session, because it may be rotated during a long job.
  const certificate = await readClientCertificate(server.context, server);
  const vault = { ...server, tls: { ...server.tls, ...certificate } };
  const token = await logInToVault(vault);
  const need = `policy needs the capability "${body ? 'update' : 'read'}" on ${path}.`;
  const { options, nameOf } = vault.context;
  const roleInput = nameOf(options['vault-role-id'] ? 'vault-role-id' : 'vault-role');
  // Vault checks the policy first, so a misspelt path gets the same 403 as a forbidden one.
  const deniedFix = token.origin
    ? `Check ${nameOf('key-uri')}, ${vault.urlOrigin} and ${vault.namespace.origin}. The token from ${token.origin} must be valid, and its ${need} A proxy replaces the token only if its use_auto_auth_token is "force".`
    : `Check ${nameOf('key-uri')} and ${roleInput}. The role's ${need}`;
  try {
    return { response: await sendToVault(vault, { path, token: token.text, body }), deniedFix };
  } finally {
    if (token.mustRevoke) await revokeVaultToken(vault, token);
  }
}

/** A failure is only a warning, because a policy may forbid the revocation. */
async function revokeVaultToken(
  vault: Vault,
  { text: token, isSingleUse }: VaultToken,
): Promise<void> {
  const { context, product } = vault;
  let reason: string;
  try {
    const policy = { ...REVOCATION, budgetMs: 5000 };
    const path = 'auth/token/revoke-self';
    const response = await sendToVault(vault, { path, token, body: {}, policy });
    if (response.status < 300 || (isSingleUse && response.status === 403)) return;
    reason = `${product} answered ${response.status}: ${quote(vaultErrors(response))}`;
  } catch (error) {
    reason = errorMessage(error);
  }
  context.log.warning({
    problem: `The ${product} token could not be revoked, and may stay valid for its TTL.`,
    fix: 'Give the role a short token_ttl, and a policy that allows auth/token/revoke-self.',
    details: [reason],
  });
}
