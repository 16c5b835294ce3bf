import { InputError, type Failure } from '../../base/failure.ts';
import { valueAt } from '../../base/json.ts';
import type { InputValue } from '../../base/input-value.ts';
import type { HttpRequest, HttpResponse, TlsSettings } from '../../net/types.ts';
import { readBaseUrl } from '../../settings/host.ts';
import { refusal, type ServiceContext } from '../service.ts';
import { clientCertificate, serverTrust } from './tls.ts';

/** A mount or secret path that cannot climb out of its place in a URL. */
export function isVaultPath(path: string): boolean {
  return path.split('/').every((part) => /^[\w@+=:.-]+$/.test(part) && !/^\.+$/.test(part));
}

/** Requests to one Vault or OpenBao server. */
export class VaultClient {
  readonly context: ServiceContext;
  readonly product: 'Vault' | 'OpenBao';
  readonly namespace: InputValue;
  readonly #url: string;
  readonly #trust: TlsSettings;

  constructor(uri: string, context: ServiceContext) {
    this.context = context;
    this.product = /^openbao:/i.test(uri) ? 'OpenBao' : 'Vault';
    const { text, origin } = this.#setting('vault-url', 'ADDR');
    if (!text) {
      throw new InputError(
        `${this.product} has no address. Set ${origin} or ${this.variable('ADDR').origin}.`,
      );
    }
    this.#url = readBaseUrl(origin, text);
    this.namespace = this.#setting('vault-namespace', 'NAMESPACE');
    this.#trust = serverTrust(this.variable);
  }

  /** VAULT_<name> or BAO_<name>, the product's own first. */
  readonly variable = (name: string): InputValue => {
    const { env } = this.context;
    const [vault, bao] = [`VAULT_${name}`, `BAO_${name}`];
    const [own, other] = this.product === 'OpenBao' ? [bao, vault] : [vault, bao];
    const origin = !env[own] && env[other] ? other : own;
    return { text: env[origin]?.trim() ?? '', origin };
  };

  #setting(input: 'vault-url' | 'vault-namespace', name: string): InputValue {
    const [text = '', variable] = [this.context.options[input], this.variable(name)];
    return !text && variable.text ? variable : { text, origin: this.context.nameOf(input) };
  }

  /** POSTs `body`, or GETs without one. */
  send(
    path: string,
    token?: string,
    body?: object,
    extra?: Partial<HttpRequest>,
  ): Promise<HttpResponse> {
    const namespace = this.namespace.text;
    return this.context.http({
      method: body ? 'POST' : 'GET',
      url: `${this.#url}/v1/${path}`,
      headers: {
        'content-type': 'application/json',
        'x-vault-request': 'true',
        ...(token && { 'x-vault-token': token }),
        ...(namespace && { 'x-vault-namespace': namespace }),
      },
      body: body && JSON.stringify(body),
      tls: { ...this.#trust, ...clientCertificate(this.variable, this.context.log) },
      // 412 comes from a replica that has not yet seen a new token. Unsealing takes a person.
      retry: (response) =>
        response.status === 412 ? 'until-deadline' : isSealed(response) ? 'few-times' : undefined,
      ...extra,
    });
  }

  refusal(action: string, response: HttpResponse, fix: string): Failure {
    const said =
      errorsOf(response) || (response.status >= 400 && response.json ? 'no reason given' : '');
    const advice = isSealed(response)
      ? `${this.product} is sealed: have an operator unseal it.`
      : fix;
    return refusal(this.product, action, response, said, advice);
  }
}

function errorsOf({ json }: HttpResponse): string {
  const messages = [valueAt(json, 'errors'), valueAt(json, 'warnings')].flat();
  return messages.filter((message) => typeof message === 'string').join('; ');
}

function isSealed(response: HttpResponse): boolean {
  return response.status === 503 && /sealed/i.test(errorsOf(response));
}
