import { createPrivateKey, X509Certificate } from 'node:crypto';
import { Failure } from '../../base/failure.ts';
import type { Log } from '../../base/log.ts';
import type { InputValue } from '../../base/input-value.ts';
import type { TlsSettings } from '../../net/types.ts';
import { readCredentialFile } from '../credential-file.ts';

type Variable = (name: string) => InputValue;

/** The CA to trust. The file wins over the text, as in Vault's own client. */
export function serverTrust(variable: Variable): TlsSettings {
  const [file, bytes] = [variable('CACERT'), variable('CACERT_BYTES')];
  const ca = file.text ? readCredentialFile(file.origin, file.text, true) : bytes.text;
  const untrustedServerFix =
    file.text || ca
      ? `${(file.text ? file : bytes).origin} must give, as PEM, the CA that signed the server's certificate.`
      : `For a private CA, set ${file.origin} to the path of the CA's PEM file.`;
  return { ca: ca || undefined, untrustedServerFix };
}

/** For a listener that demands one. It opens the connection, and is no login. */
export function clientCertificate(variable: Variable, log: Log): TlsSettings {
  const [certFile, keyFile] = [variable('CLIENT_CERT'), variable('CLIENT_KEY')];
  const both = `${certFile.origin} and ${keyFile.origin}`;
  if (!certFile.text || !keyFile.text) {
    return { rejectedClientFix: `Set both ${both} to the paths of its PEM files.` };
  }
  const cert = readCredentialFile(certFile.origin, certFile.text);
  const key = readCredentialFile(keyFile.origin, keyFile.text);
  log.mask(key.match(/[A-Za-z0-9+/]{32,}/g)?.join('\n') ?? '');
  if (isPair(cert, key)) {
    return { cert, key, rejectedClientFix: `Check the certificate in ${certFile.origin}.` };
  }
  throw new Failure(`${both} must name a PEM certificate and its own, unencrypted key.`);
}

function isPair(cert: string, key: string): boolean {
  try {
    return new X509Certificate(cert).checkPrivateKey(createPrivateKey(key));
  } catch {
    return false;
  }
}
