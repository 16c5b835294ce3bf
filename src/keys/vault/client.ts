import { Failure, type Message } from '../../base/failure.ts';
import { valueAt } from '../../base/json.ts';
import {
  DOUBTFUL,
  LOOK_UP,
  OUTAGE,
  type FaultKind,
  type RetryPolicy,
} from '../../net/retry-policies.ts';
import type { HttpResponse, TlsSettings } from '../../net/types.ts';
import { serviceFailure, type KeyContext } from '../service.ts';
import {
  readServerTrust,
  readVaultSettings,
  type Product,
  type VaultSettings,
} from './settings.ts';

/** Everything that a request to one Vault or OpenBao server needs. */
export interface Vault extends VaultSettings {
  readonly context: KeyContext;
  readonly tls: TlsSettings;
}

export interface VaultRequest {
  /** This follows `/v1/` in the URL. */
  readonly path: string;
  readonly token?: string;
  /** A request with a body is a POST, and one without is a GET. */
  readonly body?: object;
  readonly policy?: RetryPolicy;
}

/** While a cluster elects a new leader, its standby nodes redirect to the leader that has died. */
const ELECTION_STATUS = 307;
const ELECTION: FaultKind = { attempts: 2, spanMs: 30_000, maxWaitMs: 3500, minBudgetMs: 35_000 };

/** Returns true for a mount or a secret's path that cannot change other parts of a URL. */
export function isVaultPath(path: string): boolean {
  return path.split('/').every((part) => /^[\w@+=:.-]+$/.test(part) && !/^\.+$/.test(part));
}

export async function openVault(context: KeyContext, product: Product): Promise<Vault> {
  const settings = readVaultSettings(context, product);
  return { ...settings, context, tls: await readServerTrust(context, settings) };
}

export function sendToVault(
  { context, url, namespace, tls }: Vault,
  { path, token, body, policy = LOOK_UP }: VaultRequest,
): Promise<HttpResponse> {
  const headers: Record<string, string> = {
    'content-type': 'application/json',
    'x-vault-request': 'true',
  };
  if (token) headers['x-vault-token'] = token;
  if (namespace.text) headers['x-vault-namespace'] = namespace.text;
  return context.http({
    method: body ? 'POST' : 'GET',
    url: `${url}/v1/${path}`,
    headers,
    body: body && JSON.stringify(body),
    tls,
    policy: { classify: classifyForVault, ...policy },
  });
}

export function classifyForVault(response: HttpResponse): FaultKind | undefined {
  if (response.status === ELECTION_STATUS) return ELECTION;
  // A replica answers 412 until it has seen a new token.
  if (response.status === 412) return OUTAGE;
  // Unsealing usually needs a person, so a long wait would not help.
  return isSealed(response) ? DOUBTFUL : undefined;
}

export function vaultFailure(vault: Vault, response: HttpResponse, message: Message): Failure {
  const { context, product, url } = vault;
  // The redirect's address is not shown, because it may be that of the dead node.
  if (response.status === ELECTION_STATUS) {
    return new Failure({
      problem: `Could not ${context.action}: ${url} still redirects to another node after 30 s.`,
      fix: `Check that the cluster has a leader, and try again. Redirects are never followed, so if this node does not forward requests, set ${context.nameOf('vault-url')} to the cluster's load balancer.`,
    });
  }
  if (url.endsWith('/v1') && [400, 403, 404, 405].includes(response.status)) {
    message = {
      ...message,
      fix: `Leave out /v1 at the end of ${vault.urlOrigin}, because it is added to each request.`,
    };
  }
  const isJsonError = response.status >= 400 && typeof response.data === 'object';
  return serviceFailure(context, response, {
    ...message,
    service: product,
    reason: vaultErrors(response) || (isJsonError ? 'no reason given' : ''),
    fix: isSealed(response) ? `${product} is sealed: have an operator unseal it.` : message.fix,
  });
}

export function vaultErrors({ data }: HttpResponse): string {
  const messages = [valueAt(data, 'errors'), valueAt(data, 'warnings')].flat();
  return messages.filter((message) => typeof message === 'string').join('; ');
}

function isSealed(response: HttpResponse): boolean {
  return response.status === 503 && /sealed/i.test(vaultErrors(response));
}
