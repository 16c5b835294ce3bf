import { constants, createHash, privateEncrypt, randomBytes, verify } from 'node:crypto';
import { generateKey } from '../keys.js';
import { serve } from '../server.js';

export const sha256 = (...parts) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();

export const bearer = ({ headers }) => /^Bearer (\S+)$/i.exec(headers.authorization ?? '')?.[1];

/** The bytes of `text`, or undefined unless it is spelt exactly as `encoding` demands. */
export function decode(text, encoding) {
  const bytes = Buffer.from(String(text), encoding);
  return bytes.toString(encoding) === text ? bytes : undefined;
}

export function parseJson(text) {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The claims of an RS256 JWT that `publicKey` signed, otherwise undefined. */
export function verifiedClaims(jwt, publicKey) {
  const parts = String(jwt).split('.');
  const [header, claims, signature] = parts.map((part) => decode(part, 'base64url'));
  const valid =
    parts.length === 3 &&
    signature &&
    parseJson(header)?.alg === 'RS256' &&
    verify('sha256', Buffer.from(`${parts[0]}.${parts[1]}`), publicKey, signature);
  return valid ? parseJson(claims) : undefined;
}

const spareKeys = {};

/** A key other than the App's. It is kept for each purpose because making one is slow. */
export const spareKey = (purpose) => (spareKeys[purpose] ??= generateKey());

// crypto.sign always hashes, so a ready digest has to be padded here (RFC 8017, section 9).
const paddings = {
  pkcs1(privateKey, digest) {
    const digestInfo = Buffer.from('3031300d060960864801650304020105000420', 'hex');
    return privateEncrypt(privateKey, Buffer.concat([digestInfo, digest]));
  },
  pss(privateKey, digest) {
    const salt = randomBytes(32);
    const hash = sha256(Buffer.alloc(8), digest, salt);
    const mask = Buffer.concat(
      [0, 1, 2, 3, 4, 5, 6].map((n) => sha256(hash, Buffer.of(0, 0, 0, n))),
    );
    const block = Buffer.concat([Buffer.alloc(190), Buffer.of(1), salt]).map((b, i) => b ^ mask[i]);
    block[0] &= 0x7f;
    const encoded = Buffer.concat([block, hash, Buffer.of(0xbc)]);
    return privateEncrypt({ key: privateKey, padding: constants.RSA_NO_PADDING }, encoded);
  },
};

const damages = {
  checksum: (bytes) => Buffer.concat([bytes.subarray(0, -1), Buffer.of(bytes.at(-1) ^ 1)]),
  truncated: (bytes) => bytes.subarray(0, bytes.length / 2),
  missing: () => undefined,
};

/** The credentials that one mock server has handed out. */
export function createLedger() {
  const secrets = [];
  const grants = new Map();
  const remember = (secret) => {
    if (!secrets.includes(secret)) secrets.push(secret);
    return secret;
  };
  return {
    secrets,
    remember,
    secret: (prefix) => remember(prefix + randomBytes(24).toString('base64url')),
    grant(id, seconds, details) {
      grants.set(id, { ...details, expires: Date.now() + seconds * 1000 });
      return id;
    },
    find(id) {
      const grant = grants.get(id);
      return grant && { ...grant, expired: grant.expires <= Date.now() };
    },
    expireAll() {
      for (const grant of grants.values()) grant.expires = 0;
    },
  };
}

/**
 * Serves `route({ method, path, query, headers, body, json, form })`, which returns
 * `{ status = 200, headers, body }`. `json` and `form` are the parsed body; `form` is empty unless
 * the content type announces one. `onNextRequest(work)` holds the next response until `work` is done.
 */
export async function serveRoutes(route, { tls, host, requests = [] }) {
  const pending = [];
  const faultsAhead = [];
  const { url, close } = await serve(
    async ({ method, url: target, headers }, response, bytes) => {
      if (faultsAhead.length > 0) return faultsAhead.shift()({ response, socket: response.socket });
      const [path, search] = target.split(/\?(.*)/);
      const fields = (text) => Object.fromEntries(new URLSearchParams(text));
      const body = bytes.toString();
      const isForm = headers['content-type']?.startsWith('application/x-www-form-urlencoded');
      const request = { method, path, query: fields(search), headers, body };
      Object.assign(request, { json: parseJson(body), form: isForm ? fields(body) : {} });

      let result;
      try {
        result = route(request);
      } catch (error) {
        // 501 is never retried, so a fault in a mock server fails its test at once and says why.
        result = { status: 501, body: error.stack };
      }
      const status = result.status ?? 200;
      requests.push({ ...request, status });
      await pending.shift()?.();
      response.writeHead(status, { 'content-type': 'application/json', ...result.headers });
      response.end(typeof result.body === 'string' ? result.body : JSON.stringify(result.body));
    },
    { tls, host },
  );
  return { url, close, requests, faultsAhead, onNextRequest: (work) => pending.push(work) };
}

/**
 * Adds to `server` a metadata service, which speaks plain HTTP on a port of its own. Closing the
 * result closes both.
 */
export async function withMetadata(server, route, { host }) {
  const metadata = await serveRoutes(route, { host });
  return { ...server, metadata, close: () => Promise.all([server.close(), metadata.close()]) };
}

/**
 * The state behind a key service. `controls` is what every one of them offers to a test:
 *
 * - `requests`: each request as `serveRoutes` parses it, with the `status` of the response.
 * - `signatures`: `{ signature, digest }` as Buffers, for each one made, before any corruption.
 * - `secrets`: every secret string that it issued or accepts. Access key ids, client ids and role
 *   ids are names, and are left out.
 * - `faults`, to be set to true: `untrusted` (no OIDC subject is trusted), `forbidden` (no
 *   permission to sign or read), `unknownKey` (or secret), `wrongKeyType`, and the service's own.
 * - `throttle(count)`: throttles the next authenticated requests to sign or read.
 * - `corrupt(how, count)`: damages the signature or secret in the next responses. `how` is
 *   'truncated', 'missing' or 'checksum': one flipped bit, which only Google's CRC32C reveals.
 * - `expireCredentials()`: ends every temporary credential issued so far.
 */
export function createKeyService(key, ownFaults) {
  const ledger = createLedger();
  const signatures = [];
  // Sealed, so that a misspelt switch throws instead of testing nothing.
  const faults = Object.seal({
    untrusted: false,
    forbidden: false,
    unknownKey: false,
    wrongKeyType: false,
    ...ownFaults,
  });
  let throttles = 0;
  let corruptions = [];

  return {
    ledger,
    faults,
    throttled: () => throttles-- > 0,
    sign(digest, padding = 'pkcs1', { privateKey } = key) {
      const signature = paddings[padding](privateKey, digest);
      signatures.push({ signature, digest });
      return signature;
    },
    /** What reaches the caller in place of `bytes`. */
    deliver(bytes) {
      const how = corruptions.shift();
      return { how, bytes: how ? damages[how](bytes) : bytes };
    },
    /** Why `oidc`'s token is no good here, or undefined if it is. */
    refuseIdToken(oidc, token, expected) {
      const fault = oidc.check(token, expected);
      if (fault !== 'signature') ledger.remember(token);
      return fault ?? (faults.untrusted ? 'subject' : undefined);
    },
    controls: {
      signatures,
      secrets: ledger.secrets,
      faults,
      throttle(count = 1) {
        throttles = count;
      },
      corrupt(how, count = 1) {
        if (!damages[how]) throw new Error(`No such corruption: ${how}`);
        corruptions = Array(count).fill(how);
      },
      expireCredentials: ledger.expireAll,
    },
  };
}
