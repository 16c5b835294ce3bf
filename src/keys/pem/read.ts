import { createPrivateKey, type KeyObject } from 'node:crypto';
import { Failure } from '../../base/failure.ts';
import { isNonEmpty, type NonEmpty } from '../../base/lists.ts';
import type { Log } from '../../base/log.ts';
import { actionInputName } from '../../base/input-value.ts';
import { whatItIs } from './diagnose.ts';
import { bodyOf, findNumbers, toBigInt } from './numbers.ts';
import { OPENSSH_START, parseOpenSsh } from './openssh.ts';
import { unwrap } from './unwrap.ts';

/** An App holds no more. The cap also keeps the time linear in the size of the input. */
const MAX_KEYS = 25;

/** How the base64 of a PKCS#1, PKCS#8 or OpenSSH key starts, whatever is around it. */
const KEY_START = new RegExp(`MI[I-L]..[AQgw]IBA[AD]|${OPENSSH_START}`, 'g');

export interface Found {
  readonly keys: KeyObject[];
  /** The base64 of everything that starts like a key. */
  readonly candidates: string[];
  readonly layers: string[];
  /** The numbers of the keys that came as such. */
  readonly numbers: string[];
}

/**
 * The RSA keys in `text`, however it was bent on its way here. The armour is what gets damaged
 * most, so it plays no part: a key is found by the first bytes of its body.
 */
export function findKeys(text: string): Found {
  const { bodies, layers } = unwrap(text, (body) => body.search(KEY_START) >= 0);
  const fields = layers.flatMap(findNumbers).slice(0, MAX_KEYS + 1);
  const candidates = [...bodies.flatMap(split), ...fields.map(bodyOf)];
  const keys = candidates.slice(0, MAX_KEYS).flatMap((body, index) => {
    const key = parse(body);
    if (key) return key;
    const mended = withoutStrayNs(body);
    const second = parse(mended);
    if (second) candidates[index] = mended;
    return second ?? [];
  });
  return { keys, candidates, layers, numbers: fields.flatMap((one) => Object.values(one)) };
}

/** Masks the keys in `text` and returns them, or says what `source` holds instead. */
export function readKeys(
  text: string,
  source: string,
  log: Log,
  nameOf = actionInputName,
): NonEmpty<KeyObject> {
  const { keys, candidates, layers, numbers } = findKeys(text);
  // The runner masks a secret as it was stored, not what it decodes to or how it is wrapped anew.
  const lines = layers.flatMap((layer) => layer.match(/[A-Za-z0-9+/]{32,}/g) ?? []);
  const secrets = [...lines, ...numbers, ...candidates.flatMap(secretForms)];
  log.mask([...new Set(secrets.filter(({ length }) => length >= 16))].join('\n'));
  if (candidates.length > MAX_KEYS) {
    throw new Failure(`${source} holds more than ${MAX_KEYS} keys, the most that an App can have.`);
  }
  if (!isNonEmpty(keys)) {
    throw new Failure(`${source} is not a usable key: ${whatItIs(layers, candidates, nameOf)}`);
  }
  if (keys.length < candidates.length) {
    log.warning(`${source} also holds a key that is damaged or not RSA. That one is left out.`);
  }
  return keys;
}

function split(body: string): string[] {
  const starts = [...body.matchAll(KEY_START)].map((match) => match.index);
  return starts.map((start, index) => body.slice(start, starts[index + 1]));
}

/** A shell that reads `\n` outside quotes leaves an `n` after each line. */
function withoutStrayNs(body: string): string {
  return body.replace(body.startsWith(OPENSSH_START) ? /(.{70})r?n/gy : /(.{64})r?n/gy, '$1');
}

/** The body on one line, and the lines of its usual wrapping. */
function secretForms(body: string): string[] {
  const line = body.startsWith(OPENSSH_START) ? /.{16,70}/g : /.{16,64}/g;
  return [body, ...(body.match(line) ?? [])];
}

function parse(body: string): KeyObject | undefined {
  try {
    const bytes = Buffer.from(body, 'base64');
    const key = body.startsWith(OPENSSH_START) ? parseOpenSsh(bytes) : parseDer(bytes);
    return key?.asymmetricKeyType === 'rsa' && isIntact(key) ? key : undefined;
  } catch {
    return undefined;
  }
}

function parseDer(bytes: Buffer): KeyObject {
  const key = bytes.subarray(0, 4 + bytes.readUInt16BE(2));
  return createPrivateKey({ key, format: 'der', type: key[7] === 0x30 ? 'pkcs8' : 'pkcs1' });
}

/** A changed character often still parses, and would then pass for the key of another App. */
function isIntact(key: KeyObject): boolean {
  const { n, p, q } = key.export({ format: 'jwk' });
  const number = (part = ''): bigint => toBigInt(Buffer.from(part, 'base64url'));
  return number(n) === number(p) * number(q);
}
