import { createPrivateKey, type KeyObject } from 'node:crypto';

// Node cannot read OpenSSH's format or .NET's XML, nor a JWK with damaged quotes. These functions
// take the key's numbers out of those formats.

/** The names are those of a JWK. */
type RsaNumbers = Record<'n' | 'e' | 'd' | 'p' | 'q' | 'qi', bigint>;

/** Holds a key's numbers in base64, by their names in a JWK. */
export type KeyFields = Record<string, string>;

const JWK_FIELD = /\b(n|e|dp?|dq|p|qi?)["']?\s?:\s*["']?([\w+/-]+)/g;
const XML_FIELD = /<(Modulus|Exponent|D[PQ]?|P|Q|InverseQ)>([\w+/\s]+)/g;
const XML_NAMES: Readonly<Record<string, string>> = { Modulus: 'n', Exponent: 'e', InverseQ: 'qi' };

const OPENSSH_MAGIC = 'openssh-key-v1\0';

/** This is OPENSSH_MAGIC in base64. */
export const OPENSSH_START = 'b3BlbnNzaC1rZXktdjEA';

/** Returns the fields of each private key that `text` holds as a JWK or as XML. */
export function findKeyFields(text: string): KeyFields[] {
  if (!/\bkty\b|RSAKeyValue/.test(text)) return [];
  return text
    .split(/\}|<\/RSAKeyValue>/)
    .map(fieldsIn)
    .filter(({ n, d }) => n && d);
}

function fieldsIn(text: string): KeyFields {
  const fields: KeyFields = {};
  const matches = [...text.matchAll(JWK_FIELD), ...text.matchAll(XML_FIELD)];
  for (const [, name = '', value = ''] of matches) {
    fields[XML_NAMES[name] ?? name.toLowerCase()] = value.replace(/\s/g, '');
  }
  return fields;
}

/** Returns the body of a PEM file with the same key, or '' if the fields do not make a key. */
export function toPemBody(fields: KeyFields): string {
  const at = (name: string): bigint => toBigInt(Buffer.from(fields[name] ?? '', 'base64'));
  const numbers = { n: at('n'), e: at('e'), d: at('d'), p: at('p'), q: at('q'), qi: at('qi') };
  try {
    const der = rsaKey(numbers).export({ type: 'pkcs1', format: 'der' });
    return der.toString('base64').replaceAll('=', '');
  } catch {
    return '';
  }
}

/** Reads an unencrypted RSA key in the format of OpenSSH's PROTOCOL.key. Throws if it is cut short. */
export function parseOpenSsh(bytes: Buffer): KeyObject | undefined {
  let offset = OPENSSH_MAGIC.length;
  const nextField = (): Buffer => {
    const start = offset + 4;
    offset = start + bytes.readUInt32BE(offset);
    if (offset > bytes.length) throw new RangeError('truncated');
    return bytes.subarray(start, offset);
  };
  const next = (): bigint => toBigInt(nextField());

  const cipher = nextField().toString();
  if (cipher !== 'none') return undefined;
  // This skips the KDF, its options, the number of keys, the public key, the length of the private
  // part and two check numbers.
  nextField();
  nextField();
  offset += 4;
  nextField();
  offset += 12;
  const keyType = nextField().toString();
  if (keyType !== 'ssh-rsa') return undefined;

  // The numbers are stored in this order.
  return rsaKey({ n: next(), e: next(), d: next(), qi: next(), p: next(), q: next() });
}

function rsaKey(numbers: RsaNumbers): KeyObject {
  const { d, p, q } = numbers;
  const jwk: Record<string, string> = { kty: 'RSA' };
  for (const [name, value] of Object.entries({ ...numbers, dp: d % (p - 1n), dq: d % (q - 1n) })) {
    jwk[name] = toBase64Url(value);
  }
  return createPrivateKey({ format: 'jwk', key: jwk });
}

export function toBigInt(bytes: Buffer): bigint {
  return BigInt(`0x0${bytes.toString('hex')}`);
}

function toBase64Url(value: bigint): string {
  const hex = value.toString(16);
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, 'hex').toString('base64url');
}
