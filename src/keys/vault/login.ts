import { InputError } from '../../base/failure.ts';
import { stringAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import { ifReadable, inHome, readCredentialFile } from '../credential-file.ts';
import type { Login, LoginContext } from '../logins.ts';
import { describeIdToken, fetchIdToken, hasIdToken } from '../oidc.ts';
import { masked } from '../service.ts';
import { isVaultPath, type VaultClient } from './client.ts';

const POD_TOKEN = '/var/run/secrets/kubernetes.io/serviceaccount/token';

/** `origin` is where the user keeps it. A token that we logged in for has none. */
export type VaultToken = Readonly<{ text: string; origin?: string; mustRevoke?: boolean }>;

export function vaultLogins(vault: VaultClient): readonly Login<VaultToken>[] {
  const { options, env, nameOf } = vault.context;
  const method = options['vault-auth-method']?.toLowerCase() ?? inferMethod(vault);
  if (!['token', 'approle', 'kubernetes', 'jwt'].includes(method)) {
    const given = `${nameOf('vault-auth-method')} is ${quote(method)}`;
    throw new InputError(`${given}. Write token, approle, kubernetes or jwt.`);
  }
  const input = { text: options['vault-token'] ?? '', origin: nameOf('vault-token') };
  const variable = vault.variable('TOKEN');
  const command = `${vault.product === 'OpenBao' ? 'bao' : 'vault'} login`;
  const fromFile = (path: string | undefined): VaultToken | undefined =>
    path
      ? { text: readCredentialFile(`"${command}"`, path), origin: `~/.vault-token (${command})` }
      : undefined;
  return [
    ['{vault-token}', () => method === 'token' && input.text && input],
    ['{vault-role-id}', (login) => method === 'approle' && viaAppRole(login, vault)],
    ['{vault-role} in a pod', (login) => method === 'kubernetes' && viaKubernetes(login, vault)],
    ['{vault-role} in a job', (login) => method === 'jwt' && viaJwt(login, vault)],
    [variable.origin, () => variable.text && variable],
    [`~/.vault-token (${command})`, () => fromFile(ifReadable(inHome(env, '.vault-token')))],
  ];
}

function inferMethod({ context: { options, env } }: VaultClient): string {
  if (options['vault-token']) return 'token';
  if (options['vault-role-id'] || options['vault-secret-id']) return 'approle';
  if (options['vault-kubernetes-token-path']) return 'kubernetes';
  if (!options['vault-role'] && !options['vault-audience']) return 'token';
  return !hasIdToken(env) && ifReadable(POD_TOKEN) ? 'kubernetes' : 'jwt';
}

function viaAppRole(login: LoginContext, vault: VaultClient): Promise<VaultToken> {
  const { 'vault-role-id': id, 'vault-secret-id': secret } = login.options;
  if (!id) throw new InputError(`An approle login needs ${login.nameOf('vault-role-id')}.`);
  const fix = `Check ${login.nameOf('vault-role-id')}, and that ${login.nameOf('vault-secret-id')} is neither expired nor used up.`;
  const body = { role_id: id, secret_id: secret && masked(login, secret) };
  return logInBy(login, vault, 'approle', body, fix);
}

function viaKubernetes(login: LoginContext, vault: VaultClient): Promise<VaultToken> {
  const { 'vault-role': role, 'vault-kubernetes-token-path': path } = login.options;
  if (!role) throw new InputError(`A kubernetes login needs ${login.nameOf('vault-role')}.`);
  const origin = path ? login.nameOf('vault-kubernetes-token-path') : "A pod's usual set-up";
  const jwt = masked(login, readCredentialFile(origin, path ?? POD_TOKEN));
  return logInBy(login, vault, 'kubernetes', { role, jwt }, roleFix(role, jwt));
}

async function viaJwt(login: LoginContext, vault: VaultClient): Promise<VaultToken> {
  const { 'vault-role': role, 'vault-audience': audience } = login.options;
  const input = role ? 'vault-role' : audience ? 'vault-audience' : 'vault-auth-method';
  const jwt = await fetchIdToken(login, input, audience);
  return logInBy(login, vault, 'jwt', { role, jwt }, roleFix(role, jwt));
}

function roleFix(role: string | undefined, jwt: string): string {
  const name = role ? `The role ${quote(role)}` : "The mount's default role";
  return `${describeIdToken(jwt)} ${name} must exist and be bound to them.`;
}

async function logInBy(
  { options, nameOf, purpose }: LoginContext,
  vault: VaultClient,
  method: string,
  body: object,
  fix: string,
): Promise<VaultToken> {
  const input = nameOf('vault-auth-mount');
  const mount = (options['vault-auth-mount'] ?? method).replace(/^\/?(auth\/)?|\/$/g, '');
  if (!isVaultPath(mount)) throw new InputError(`${input} is not a path such as jwt.`);
  const response = await vault.send(`auth/${mount}/login`, undefined, body, {
    finishOnAbort: true,
  });
  const text = stringAt(response.json, 'auth', 'client_token');
  // A batch token is not stored, so there is nothing to revoke.
  if (text) return { text, mustRevoke: stringAt(response.json, 'auth', 'token_type') !== 'batch' };
  // A wrong role or claim gets 400. A missing mount gets 403, as does a pod that is not allowed.
  const place = `Check that the method is mounted there: see ${input} and ${vault.namespace.origin}.`;
  const isPlace = response.status === 403 || response.status === 404;
  const advice = !isPlace ? fix : method === 'kubernetes' ? `${fix} ${place}` : place;
  throw vault.refusal(`log in by ${method} at auth/${mount} ${purpose}`, response, advice);
}
