import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createKeyService, decode, serveRoutes, sha256, spareKey } from './common.js';

const LATEST = 2;
const TTL = 1200;
const LOCKOUT_THRESHOLD = 5;
const PADDINGS = { pss: 'pss', pkcs1v15: 'pkcs1' };
const ENCODINGS = { asn1: 'base64', jws: 'base64url' };
const POD = {
  audience: 'https://kubernetes.default.svc',
  subject: 'system:serviceaccount:ci:runner',
};
const JWT_FAULTS = {
  signature: 'error verifying token signature',
  expired: 'invalid expiration time (exp) claim: token is expired',
  audience: 'invalid audience (aud) claim: it matches no bound audience',
  subject: 'invalid subject (sub) claim',
};

const failure = (status, ...errors) => ({ status, body: { errors } });
const denied = () => failure(403, 'permission denied');

/**
 * Vault or OpenBao with Transit, KV v2 and three logins. The key is version 2 in both engines, and
 * version 1 is one that GitHub does not know. Options: `namespace`, which every request must then
 * name; `mounts`, to move `transit`, `kv`, `approle`, `kubernetes` or `jwt`; and `audience`, to
 * which the JWT role is bound. With `mutual` it demands a client certificate. Besides the controls in common.js:
 *
 * - `namespace`, `mounts`, `keyName`, `secretPath`, `secretField`.
 * - `role` (for kubernetes and jwt), `audience`, `roleId`, `secretId`.
 * - `env`: the address and the namespace.
 * - `standbyUrl`: a node that forwards requests. After `startElection(count)`, it answers that many
 *   with a 307 to `url`, as it would to a leader that has died.
 * - `issueToken()`: a token as a user would supply it. `kubernetesToken()`: a pod's token.
 * - `liveTokens()`: the tokens that are neither revoked nor expired.
 * - `faults.sealed`, and `faults.deletedSecret` for a deleted KV version.
 *   `faults.untrusted` refuses all three logins. With `faults.batchTokens` they give batch
 *   tokens, which cannot be revoked, and with `faults.singleUseTokens` tokens that end with their
 *   first request. With `faults.noRevocation`, the policy forbids revoke-self.
 * - `faults.singleUseSecretId`: the secret ID works once. Five refusals in a row lock the AppRole,
 *   and `isRoleLocked()` says so. `faults.boundElsewhere` binds the role to other addresses.
 */
export async function startVault({ key, oidc, host, namespace, mutual, ...options }) {
  const tls = options.tls && { ...options.tls, mutual };
  const service = createKeyService(key, {
    sealed: false,
    deletedSecret: false,
    batchTokens: false,
    singleUseTokens: false,
    noRevocation: false,
    singleUseSecretId: false,
    boundElsewhere: false,
  });
  const { ledger, faults } = service;
  const mounts = {
    transit: 'transit',
    kv: 'secret',
    approle: 'approle',
    kubernetes: 'kubernetes',
    jwt: 'jwt',
    ...options.mounts,
  };
  const audience = options.audience ?? oidc?.defaultAudience;
  const role = 'app-signer';
  const roleId = randomUUID();
  const secretId = ledger.remember(randomUUID());
  const keyName = 'github-app';
  const secretPath = 'ci/github-app';
  const secretField = 'private-key';
  const keyAt = (version) => (version === LATEST ? key : spareKey('retired'));

  const unrevoked = new Set();
  const isLive = (token) => unrevoked.has(token) && !ledger.find(token).expired;
  function issueToken() {
    const token = ledger.grant(ledger.secret('hvs.'), TTL);
    unrevoked.add(token);
    return token;
  }

  let refusalsInARow = 0;
  let isSecretIdSpent = false;
  const isRoleLocked = () => refusalsInARow >= LOCKOUT_THRESHOLD;

  const refuseLogin = {
    approle(body) {
      if (body.role_id !== roleId) return failure(400, 'invalid role or secret ID');
      if (isRoleLocked() || faults.boundElsewhere) return denied();
      if (body.secret_id === secretId && !faults.untrusted && !isSecretIdSpent) {
        refusalsInARow = 0;
        isSecretIdSpent = faults.singleUseSecretId;
        return undefined;
      }
      refusalsInARow++;
      if (isSecretIdSpent) return failure(400, 'invalid role or secret ID');
      // The real server has an error that quotes the secret, which must not reach a log.
      return failure(400, `invalid secret_id ${JSON.stringify(body.secret_id ?? '')}`);
    },
    kubernetes(body) {
      if (body.role !== role) return failure(400, `invalid role name "${body.role}"`);
      const fault = service.refuseIdToken(oidc, body.jwt, POD);
      if (fault === 'subject') return failure(403, 'service account name not authorized');
      return fault && denied();
    },
    jwt(body) {
      if (!body.role) return failure(400, 'missing role');
      if (body.role !== role) return failure(400, `role "${body.role}" could not be found`);
      const fault = service.refuseIdToken(oidc, body.jwt, { audience });
      return fault && failure(400, `error validating token: ${JWT_FAULTS[fault]}`);
    },
  };

  function login(method, body) {
    const refusal = refuseLogin[method](body);
    if (refusal) return refusal;
    const auth = { policies: ['default', role], lease_duration: TTL, renewable: true };
    auth.token_type = faults.batchTokens ? 'batch' : 'service';
    auth.num_uses = faults.singleUseTokens ? 1 : 0;
    return { body: { data: null, auth: { client_token: issueToken(), ...auth } } };
  }

  function sign(name, body) {
    if (faults.unknownKey || name !== keyName) return failure(400, 'signing key not found');
    if (faults.wrongKeyType) return failure(400, 'key type aes256-gcm96 does not support signing');
    const version = Number(body.key_version) || LATEST;
    if (version > LATEST) return failure(500, 'requested version is higher than the latest');

    const input = decode(body.input, 'base64');
    if (!input) return failure(400, 'unable to decode input as base64');
    const padding = PADDINGS[body.signature_algorithm ?? 'pss'];
    const encoding = ENCODINGS[body.marshaling_algorithm ?? 'asn1'];
    if (!padding || !encoding || (body.hash_algorithm ?? 'sha2-256') !== 'sha2-256') {
      return failure(400, 'unsupported algorithm');
    }
    const digest = body.prehashed ? input : sha256(input);
    if (digest.length !== 32) return failure(500, 'crypto/rsa: input must be hashed message');

    const { bytes } = service.deliver(service.sign(digest, padding, keyAt(version)));
    const signature = bytes && `vault:v${version}:${bytes.toString(encoding)}`;
    return { body: { data: { signature, key_version: version } } };
  }

  function read(path, query) {
    if (!path.startsWith('data/')) {
      return {
        status: 404,
        body: { warnings: ['Invalid path for a versioned K/V secrets engine.'] },
      };
    }
    const version = Number(query.version) || LATEST;
    if (faults.unknownKey || path !== `data/${secretPath}` || version > LATEST) return failure(404);
    const metadata = { version, deletion_time: '', destroyed: false };
    if (faults.deletedSecret) {
      metadata.deletion_time = new Date().toISOString();
      return { status: 404, body: { data: { data: null, metadata } } };
    }
    const { bytes } = service.deliver(Buffer.from(keyAt(version).pem));
    return { body: { data: { data: { [secretField]: bytes?.toString() }, metadata } } };
  }

  function route({ method, path, query, headers, json = {} }) {
    if (faults.sealed) return failure(503, 'Vault is sealed');
    // Neither the logins nor the tokens exist in any other namespace.
    const named = (headers['x-vault-namespace'] ?? '').replace(/^\/|\/$/g, '');
    if (named !== (namespace ?? '')) return denied();

    const isWrite = method === 'POST' || method === 'PUT';
    const kind = Object.keys(refuseLogin).find((name) => path === `/v1/auth/${mounts[name]}/login`);
    if (isWrite && kind) return login(kind, json);

    const token = headers['x-vault-token'];
    if (!isLive(token)) return denied();
    if (faults.singleUseTokens) unrevoked.delete(token);
    if (isWrite && path === '/v1/auth/token/revoke-self') {
      if (faults.noRevocation) return denied();
      if (faults.batchTokens) return failure(400, 'batch tokens cannot be revoked');
      unrevoked.delete(token);
      return { status: 204 };
    }

    if (service.throttled()) return failure(429, 'rate limit quota exceeded');
    if (faults.forbidden) return denied();
    const below = (mount) => path.startsWith(`/v1/${mount}/`) && path.slice(`/v1/${mount}/`.length);
    const transit = below(mounts.transit);
    const kv = below(mounts.kv);
    // The policy covers <mount>/sign/<key> alone, so not a path that also names the hash.
    if (transit) {
      return isWrite && /^sign\/[^/]+$/.test(transit) ? sign(transit.slice(5), json) : denied();
    }
    if (kv) return method === 'GET' ? read(kv, query) : denied();
    return failure(404, `no handler for route "${path.slice(4)}"`);
  }

  const active = await serveRoutes(route, { tls, host });
  let redirectsLeft = 0;
  const standby = await serveRoutes(
    (request) => {
      if (redirectsLeft === 0) return route(request);
      redirectsLeft--;
      const { path, query } = request;
      const location = Object.assign(new URL(active.url + path), {
        search: new URLSearchParams(query),
      });
      return { status: 307, headers: { location: location.href } };
    },
    { tls, host, requests: active.requests },
  );
  return {
    ...active,
    ...service.controls,
    async close() {
      await Promise.all([active.close(), standby.close()]);
    },
    env: { VAULT_ADDR: active.url, ...(namespace && { VAULT_NAMESPACE: namespace }) },
    standbyUrl: standby.url,
    startElection(count) {
      redirectsLeft = count;
    },
    isRoleLocked,
    namespace,
    mounts,
    keyName,
    secretPath,
    secretField,
    role,
    audience,
    roleId,
    secretId,
    issueToken,
    kubernetesToken: () => ledger.remember(oidc.issue(POD.audience, { sub: POD.subject })),
    liveTokens: () => [...unrevoked].filter(isLive),
  };
}

/** Answers plain HTTP as a TLS port of Go's does: with a 400, and then a reset. */
export async function startGoTlsPort() {
  const sockets = [];
  const answer =
    'HTTP/1.0 400 Bad Request\r\n\r\nClient sent an HTTP request to an HTTPS server.\n';
  const server = createServer((socket) => {
    sockets.push(socket);
    socket.on('error', () => {});
    socket.once('data', () => socket.write(answer, () => socket.resetAndDestroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    sockets,
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}
