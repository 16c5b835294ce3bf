import { createPrivateKey, type KeyObject } from 'node:crypto';
import { Failure } from '../../base/failure.ts';
import { actionInputName } from '../../base/input-value.ts';
import { isNonEmpty, type NonEmpty } from '../../base/lists.ts';
import type { Log } from '../../base/log.ts';
import { diagnose } from './diagnose.ts';
import { findKeyFields, OPENSSH_START, parseOpenSsh, toBigInt, toPemBody } from './formats.ts';
import { unwrap } from './unwrap.ts';

/** GitHub allows an App 25 keys. The limit also bounds the time that a long input takes. */
const MAX_KEYS = 25;

/** The base64 of a PKCS#1, PKCS#8 or OpenSSH key starts like this. */
const KEY_START = new RegExp(`MI[I-L]..[AQgw]IBA[AD]|${OPENSSH_START}`, 'g');

export interface KeySearch {
  readonly keys: KeyObject[];
  /** The base64 of everything that starts like a key, whether or not it could be parsed. */
  readonly bodies: string[];
  /** The text itself, and each text that a part of it decodes to. */
  readonly layers: string[];
  /** The modulus, exponents and primes of the keys that came as a JWK or as XML. */
  readonly rsaParameters: string[];
}

/**
 * Finds the RSA keys in `text`, even after it was escaped or encoded. The BEGIN and END lines are
 * what gets damaged most often, so a key is recognized by the first bytes of its body.
 */
export function findKeys(text: string): KeySearch {
  const { base64Runs, layers } = unwrap(text, (base64) => base64.search(KEY_START) >= 0);
  const fields = layers.flatMap(findKeyFields).slice(0, MAX_KEYS + 1);
  const parsed = [...base64Runs.flatMap(splitIntoBodies), ...fields.map(toPemBody)].map(
    (body, index) => (index < MAX_KEYS ? parseOrRepair(body) : { body }),
  );
  return {
    keys: parsed.flatMap(({ key }) => key ?? []),
    bodies: parsed.map(({ body }) => body),
    layers,
    rsaParameters: fields.flatMap((one) => Object.values(one)),
  };
}

/** Masks and returns the keys in `text`. If there are none, the error says what `origin` holds. */
export function readKeys(
  text: string,
  origin: string,
  log: Log,
  nameOf = actionInputName,
): NonEmpty<KeyObject> {
  const { keys, bodies, layers, rsaParameters } = findKeys(text);
  // The runner masks a secret only as it was stored, and not after it is decoded or wrapped again.
  const lines = layers.flatMap((layer) => layer.match(/[A-Za-z0-9+/]{32,}/g) ?? []);
  const secrets = [...lines, ...rsaParameters, ...bodies, ...bodies.flatMap(wrapIntoLines)];
  log.mask([...new Set(secrets.filter(({ length }) => length >= 16))].join('\n'));

  if (bodies.length > MAX_KEYS) {
    throw new Failure({
      problem: `${origin} holds more than ${MAX_KEYS} keys, the most that an App can have.`,
      fix: "Give only the App's current keys.",
    });
  }
  if (!isNonEmpty(keys)) {
    const { reason, fix } = diagnose(layers, bodies, nameOf);
    throw new Failure({ problem: `${origin} is not a usable key: ${reason}.`, fix });
  }
  if (keys.length < bodies.length) {
    log.warning({
      problem: `${origin} also holds a key that is damaged or not RSA.`,
      fix: 'That key is left out. Remove it, or store its whole .pem file again.',
    });
  }
  return keys;
}

function splitIntoBodies(base64: string): string[] {
  const starts = [...base64.matchAll(KEY_START)].map((match) => match.index);
  return starts.map((start, index) => base64.slice(start, starts[index + 1]));
}

function wrapIntoLines(body: string): string[] {
  return body.match(body.startsWith(OPENSSH_START) ? /.{16,70}/g : /.{16,64}/g) ?? [];
}

function parseOrRepair(body: string): { body: string; key?: KeyObject } {
  const key = parse(body);
  if (key) return { body, key };
  // A shell that reads `\n` outside quotes leaves an `n` after each line.
  const lineWithN = body.startsWith(OPENSSH_START) ? /(.{70})r?n/gy : /(.{64})r?n/gy;
  const repaired = body.replace(lineWithN, '$1');
  const repairedKey = parse(repaired);
  return repairedKey ? { body: repaired, key: repairedKey } : { body };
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

/** Other text may follow the key, so the bytes are cut at the length that the DER header gives. */
function parseDer(bytes: Buffer): KeyObject {
  const key = bytes.subarray(0, 4 + bytes.readUInt16BE(2));
  // After the version number, PKCS#8 has a sequence (0x30) and PKCS#1 has an integer.
  return createPrivateKey({ key, format: 'der', type: key[7] === 0x30 ? 'pkcs8' : 'pkcs1' });
}

/** A key with a changed character often still parses, and would look like another App's key. */
function isIntact(key: KeyObject): boolean {
  const { n, p, q } = key.export({ format: 'jwk' });
  const number = (field = ''): bigint => toBigInt(Buffer.from(field, 'base64url'));
  return number(n) === number(p) * number(q);
}
