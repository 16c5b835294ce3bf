import { InputError, type Failure } from '../../base/failure.ts';
import { stringAt, valueAt } from '../../base/json.ts';
import { isReadableFile } from '../../base/read.ts';
import { quote } from '../../base/redact.ts';
import { FINAL, MINT, type RetryPolicy } from '../../net/retry-policies.ts';
import type { HttpResponse } from '../../net/types.ts';
import { pathInHome, readCredentialFile } from '../file.ts';
import { firstLogin, type Login } from '../login.ts';
import { describeIdToken, fetchIdToken, hasIdToken } from '../oidc.ts';
import { masked, type KeyContext } from '../service.ts';
import { CannotSignAgain } from '../signer.ts';
import {
  isVaultPath,
  classifyForVault,
  sendToVault,
  vaultErrors,
  vaultFailure,
  type Vault,
} from './client.ts';

export interface VaultToken {
  readonly text: string;
  /** Names where the user keeps this token. A token from a login request has no origin. */
  readonly origin?: string;
  readonly mustRevoke?: boolean;
  /** A role with `token_num_uses=1` gives a token that ends with its first request. */
  readonly isSingleUse?: boolean;
}

const POD_TOKEN = '/var/run/secrets/kubernetes.io/serviceaccount/token';

export async function logInToVault(vault: Vault): Promise<VaultToken> {
  const { context, product, ignoredPrefix: ignored } = vault;
  const { credential } = await firstLogin(
    context,
    product,
    vaultLogins(vault),
    (fix) =>
      new InputError({
        problem: `There is no ${product} login to ${context.action}.`,
        fix: `${fix} For a proxy that logs in by itself, set its use_auto_auth_token to "force", and give any placeholder as the token.`,
        details: [
          ignored
            ? `The ${ignored}_ variables are not read: ${ignored}_ADDR is another server.`
            : '',
          isTokenFileForOtherServer(vault)
            ? 'For the same reason, ~/.vault-token is not read.'
            : '',
        ],
      }),
  );
  context.log.mask(credential.text);
  return credential;
}

export function vaultLogins(vault: Vault): Login<VaultToken>[] {
  const { context, product } = vault;
  const { options, env, nameOf } = context;
  const method = authMethod(context);
  const input = { text: options['vault-token'] ?? '', origin: nameOf('vault-token') };
  const variable = vault.variable('TOKEN');
  const command = product === 'OpenBao' ? 'bao login' : 'vault login';
  const file = pathInHome(env, '.vault-token');
  const fileName = `~/.vault-token (${command})`;
  return [
    {
      name: input.origin,
      isAvailable: method === 'token' && input.text !== '',
      logIn: () => input,
    },
    {
      name: nameOf('vault-role-id'),
      isAvailable: method === 'approle',
      logIn: () => logInWithAppRole(vault),
    },
    {
      name: `${nameOf('vault-role')} in a pod`,
      isAvailable: method === 'kubernetes',
      logIn: () => logInWithKubernetes(vault),
    },
    {
      name: `${nameOf('vault-role')} in a job`,
      isAvailable: method === 'jwt',
      logIn: () => logInWithJwt(vault),
    },
    { name: variable.origin, isAvailable: variable.text !== '', logIn: () => variable },
    {
      name: fileName,
      isAvailable: isReadableFile(file) && !isTokenFileForOtherServer(vault),
      async logIn() {
        return { text: await readCredentialFile(context, `"${command}"`, file), origin: fileName };
      },
    },
  ];
}

/**
 * Both `vault login` and `bao login` write ~/.vault-token, and the file does not name its server.
 * It counts as the token for VAULT_ADDR, unless that server has its own in VAULT_TOKEN.
 */
function isTokenFileForOtherServer({ ignoredPrefix, context }: Vault): boolean {
  return ignoredPrefix === 'VAULT' && !context.env.VAULT_TOKEN;
}

function authMethod({ options, env, nameOf }: KeyContext): string {
  const method = options['vault-auth-method']?.toLowerCase();
  if (method !== undefined) {
    if (['token', 'approle', 'kubernetes', 'jwt'].includes(method)) return method;
    throw new InputError({
      problem: `${nameOf('vault-auth-method')} is ${quote(method)}, which is not a supported login method.`,
      fix: 'Write token, approle, kubernetes or jwt.',
    });
  }
  if (options['vault-token']) return 'token';
  if (options['vault-role-id'] || options['vault-secret-id']) return 'approle';
  if (options['vault-kubernetes-token-path']) return 'kubernetes';
  if (!options['vault-role'] && !options['vault-audience']) return 'token';
  return !hasIdToken(env) && isReadableFile(POD_TOKEN) ? 'kubernetes' : 'jwt';
}

/** After five refusals, Vault locks the role for all its users. So a refused login is not repeated. */
async function logInWithAppRole(vault: Vault): Promise<VaultToken> {
  const { context } = vault;
  const { options, nameOf } = context;
  const { 'vault-role-id': roleId, 'vault-secret-id': secretId } = options;
  if (!roleId) {
    throw new InputError({
      problem: `An approle login needs ${nameOf('vault-role-id')}.`,
      fix: 'Give the role ID as well as the secret ID.',
    });
  }
  const body = { role_id: roleId, secret_id: secretId && masked(context, secretId) };
  const response = await sendLogin(vault, 'approle', body, (attempt) =>
    isAppRoleRefusal(attempt) ? FINAL : classifyForVault(attempt),
  );
  const token = vaultTokenIn(response);
  if (token) return token;

  const fixes: Record<number, string> = {
    403: `${mountFix(vault)} The role may also be locked after five refused logins (for 15 minutes by default), or be bound to other IP addresses.`,
    404: mountFix(vault),
  };
  const fix =
    fixes[response.status] ??
    `Check ${nameOf('vault-role-id')}, ${mountInputs(vault)}. Also check that ${nameOf('vault-secret-id')} is neither expired nor used up. With ${nameOf('refresh')}, each renewal uses the secret ID again.`;
  const failure = loginFailure(vault, 'approle', response, fix);
  throw isAppRoleRefusal(response) ? new CannotSignAgain(failure) : failure;
}

/** A gateway's refusal has no words of Vault's, and does not count towards the lock. */
function isAppRoleRefusal(response: HttpResponse): boolean {
  const errors = vaultErrors(response);
  return (
    /invalid (role|secret)/i.test(errors) ||
    (errors !== '' && [400, 401, 403].includes(response.status))
  );
}

async function logInWithKubernetes(vault: Vault): Promise<VaultToken> {
  const { context } = vault;
  const { 'vault-role': role, 'vault-kubernetes-token-path': path } = context.options;
  if (!role) {
    throw new InputError({
      problem: `A kubernetes login needs ${context.nameOf('vault-role')}.`,
      fix: "Give the role that is bound to the pod's service account.",
    });
  }
  const origin = path ? context.nameOf('vault-kubernetes-token-path') : 'Kubernetes';
  const jwt = await readCredentialFile(context, origin, path ?? POD_TOKEN);
  return logInWithRole(vault, 'kubernetes', masked(context, jwt));
}

async function logInWithJwt(vault: Vault): Promise<VaultToken> {
  const { options } = vault.context;
  const input = (['vault-role', 'vault-audience'] as const).find((name) => options[name]);
  const audience = options['vault-audience'];
  const jwt = await fetchIdToken(vault.context, input ?? 'vault-auth-method', audience);
  return logInWithRole(vault, 'jwt', jwt);
}

async function logInWithRole(vault: Vault, method: string, jwt: string): Promise<VaultToken> {
  const { options, nameOf } = vault.context;
  const role = options['vault-role'];
  const response = await sendLogin(vault, method, { role, jwt });
  const token = vaultTokenIn(response);
  if (token) return token;

  const roleName = role ? `The role ${quote(role)}` : "The mount's default role";
  const tokenInput = nameOf(method === 'jwt' ? 'vault-audience' : 'vault-kubernetes-token-path');
  const roleFix = `Check ${nameOf('vault-role')}, ${tokenInput}, ${mountInputs(vault)}. ${roleName} must exist and be bound to the sub and aud below, and the mount must trust the iss.`;
  // A wrong role or claim gets 400. A missing mount gets 403, and so does a pod that is not allowed.
  const mayBeRole = ![403, 404].includes(response.status) || method === 'kubernetes';
  const fix = mayBeRole ? roleFix : mountFix(vault);
  throw loginFailure(vault, method, response, fix, mayBeRole ? [describeIdToken(jwt)] : []);
}

function sendLogin(
  vault: Vault,
  method: string,
  body: object,
  classify: RetryPolicy['classify'] = classifyForVault,
): Promise<HttpResponse> {
  const path = `${authPath(vault.context, method)}/login`;
  return sendToVault(vault, { path, body, policy: { ...MINT, classify } });
}

function authPath({ options, nameOf }: KeyContext, method: string): string {
  const mount = (options['vault-auth-mount'] ?? method).replace(/^\/?(auth\/)?|\/$/g, '');
  if (isVaultPath(mount)) return `auth/${mount}`;
  throw new InputError({
    problem: `${nameOf('vault-auth-mount')} is not a path such as jwt.`,
    fix: 'Give the path that "vault auth list" shows for the method.',
  });
}

function vaultTokenIn({ data }: HttpResponse): VaultToken | undefined {
  const text = stringAt(data, 'auth', 'client_token');
  if (!text) return undefined;
  return {
    text,
    // Vault does not store a batch token, so it cannot revoke one.
    mustRevoke: stringAt(data, 'auth', 'token_type') !== 'batch',
    isSingleUse: valueAt(data, 'auth', 'num_uses') === 1,
  };
}

function mountFix(vault: Vault): string {
  return `Check that the method is mounted there: see ${mountInputs(vault)}.`;
}

function mountInputs({ context, namespace }: Vault): string {
  return `${context.nameOf('vault-auth-mount')} and ${namespace.origin}`;
}

function loginFailure(
  vault: Vault,
  method: string,
  response: HttpResponse,
  fix: string,
  details: string[] = [],
): Failure {
  const { context, product } = vault;
  return vaultFailure(vault, response, {
    problem: `${product} refused to log in by ${method} at ${authPath(context, method)} to ${context.action}.`,
    fix,
    details,
  });
}
