import { createPrivateKey, X509Certificate } from 'node:crypto';
import { Failure, InputError } from '../../base/failure.ts';
import type { InputValue } from '../../base/input-value.ts';
import type { TlsSettings } from '../../net/types.ts';
import { readBaseUrl } from '../../settings/host.ts';
import { readCredentialFile } from '../file.ts';
import type { ServiceContext } from '../service.ts';

export type Product = 'Vault' | 'OpenBao';

type Prefix = 'VAULT' | 'BAO';

/** Says which server to use, and which of the VAULT_ and BAO_ variables are meant for it. */
export interface VaultSettings {
  readonly product: Product;
  readonly url: string;
  readonly namespace: InputValue;
  /** For the name TOKEN, this returns VAULT_TOKEN or BAO_TOKEN. Its text is '' if neither applies. */
  readonly variable: (name: string) => InputValue;
  /** The variables with this prefix are not read, because they are for another server. */
  readonly ignoredPrefix: Prefix | undefined;
}

export function readVaultSettings(context: ServiceContext, product: Product): VaultSettings {
  const { env, options, nameOf } = context;
  const read = (prefixes: readonly Prefix[], name: string): InputValue => {
    const names = prefixes.map((prefix) => `${prefix}_${name}`);
    const origin = names.find((one) => env[one]) ?? `${prefixes[0]}_${name}`;
    return { text: env[origin]?.trim() ?? '', origin };
  };
  const inputOr = (input: 'vault-url' | 'vault-namespace', variable: InputValue): InputValue =>
    !options[input] && variable.text
      ? variable
      : { text: options[input] ?? '', origin: nameOf(input) };

  const own = product === 'OpenBao' ? 'BAO' : 'VAULT';
  const address = inputOr('vault-url', read([own, otherPrefix(own)], 'ADDR'));
  if (!address.text) {
    throw new InputError({
      problem: `${product} has no address.`,
      fix: `Set ${address.origin} or ${own}_ADDR.`,
    });
  }
  const url = readBaseUrl(address.origin, address.text);

  // The prefix whose address is this server comes first. If neither is, the URI's scheme decides.
  const addressOf = (prefix: Prefix): string => read([prefix], 'ADDR').text;
  const isThisServer = (prefix: Prefix): boolean => isSameAddress(addressOf(prefix), url);
  const first = !isThisServer(own) && isThisServer(otherPrefix(own)) ? otherPrefix(own) : own;
  const second = otherPrefix(first);
  const ignoredPrefix = addressOf(second) && !isThisServer(second) ? second : undefined;
  const variable = (name: string): InputValue =>
    read(ignoredPrefix ? [first] : [first, second], name);
  const namespace = inputOr('vault-namespace', variable('NAMESPACE'));
  return { product, url, namespace, variable, ignoredPrefix };
}

function otherPrefix(prefix: Prefix): Prefix {
  return prefix === 'VAULT' ? 'BAO' : 'VAULT';
}

function isSameAddress(text: string, baseUrl: string): boolean {
  return URL.canParse(text) && new URL(text).href.replace(/\/+$/, '') === baseUrl;
}

/** Says how to check the server's certificate. The CA's file wins over its text, as in `vault`. */
export async function readServerTrust(
  context: ServiceContext,
  { variable }: VaultSettings,
): Promise<TlsSettings> {
  const file = variable('CACERT');
  const given = file.text ? file : variable('CACERT_BYTES');
  const ca = file.text
    ? await readCredentialFile(context, file.origin, file.text, { mayBeEmpty: true })
    : given.text;
  const serverName = variable('TLS_SERVER_NAME');
  return {
    ca: ca || undefined,
    servername: serverName.text || undefined,
    untrustedServerFix: given.text
      ? `${given.origin} must give, as PEM, the CA that signed the server's certificate.`
      : `For a private CA, set ${file.origin} to the path of the CA's PEM file.`,
    wrongNameFix: `Check the address, or set ${serverName.origin} to a name that the certificate has.`,
  };
}

/** A listener can demand a client certificate. The certificate is not used to log in. */
export async function readClientCertificate(
  context: ServiceContext,
  { variable }: VaultSettings,
): Promise<TlsSettings> {
  const certFile = variable('CLIENT_CERT');
  const keyFile = variable('CLIENT_KEY');
  const both = `${certFile.origin} and ${keyFile.origin}`;
  if (!certFile.text || !keyFile.text) {
    return { rejectedClientFix: `Set both ${both} to the paths of its PEM files.` };
  }
  const cert = await readCredentialFile(context, certFile.origin, certFile.text);
  const key = await readCredentialFile(context, keyFile.origin, keyFile.text);
  context.log.mask(key.match(/[A-Za-z0-9+/]{32,}/g)?.join('\n') ?? '');
  if (!isKeyOfCertificate(key, cert)) {
    throw new Failure({
      problem: `${both} must name a PEM certificate and its own, unencrypted key.`,
      fix: 'Check both paths, and remove any passphrase from the key.',
    });
  }
  return { cert, key, rejectedClientFix: `Check the certificate in ${certFile.origin}.` };
}

function isKeyOfCertificate(key: string, cert: string): boolean {
  try {
    return new X509Certificate(cert).checkPrivateKey(createPrivateKey(key));
  } catch {
    return false;
  }
}
