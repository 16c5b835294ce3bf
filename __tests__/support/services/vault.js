import { randomUUID } from 'node:crypto';
import { createKeyService, decode, serveRoutes, sha256 } from './common.js';

const TTL = 1200;
const LOCKOUT_THRESHOLD = 5;

const failure = (status, ...errors) => ({ status, body: { errors } });
const denied = () => failure(403, 'permission denied');

/**
 * A small Vault, for what the real one in real-vault.js cannot do: injected faults, namespaces and
 * elections. It has Transit, KV v2, and the JWT and AppRole logins. Options: `namespace`, which every
 * request must then name; `mounts`, to move `transit`, `kv`, `approle` or `jwt`; and `audience`, to
 * which the JWT role is bound. Besides the controls in common.js:
 *
 * - `mounts`, `keyName`, `secretPath`, `secretField`, `role`, `audience`, `roleId`, `secretId`.
 * - `env`: the address and the namespace.
 * - `standbyUrl`: a node that forwards requests. After `startElection(count)`, it answers that many
 *   with a 307 to `url`, as it would to a leader that has died.
 * - `issueToken()`: a token as a user would supply it.
 * - `liveTokens()`: the tokens that are neither revoked nor expired.
 * - `faults.singleUseSecretId`: the secret ID works once. Five refusals in a row lock the AppRole,
 *   and `isRoleLocked()` says so.
 */
export async function startVault({ key, oidc, tls, host, namespace, ...options }) {
  const service = createKeyService(key, { singleUseSecretId: false });
  const { ledger, faults } = service;
  const mounts = {
    transit: 'transit',
    kv: 'secret',
    approle: 'approle',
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
      if (isRoleLocked()) return denied();
      if (body.secret_id === secretId && !faults.untrusted && !isSecretIdSpent) {
        refusalsInARow = 0;
        isSecretIdSpent = faults.singleUseSecretId;
        return undefined;
      }
      refusalsInARow++;
      return failure(400, 'invalid role or secret ID');
    },
    jwt(body) {
      if (body.role !== role) return failure(400, `role "${body.role}" could not be found`);
      const fault = service.refuseIdToken(oidc, body.jwt, { audience });
      return fault && failure(400, `error validating token: invalid ${fault}`);
    },
  };

  function login(method, body) {
    const refusal = refuseLogin[method](body);
    if (refusal) return refusal;
    const auth = { client_token: issueToken(), token_type: 'service', num_uses: 0 };
    return { body: { data: null, auth } };
  }

  function sign(name, body) {
    if (faults.unknownKey || name !== keyName) return failure(400, 'signing key not found');
    if (faults.wrongKeyType) return failure(400, 'key type aes256-gcm96 does not support signing');
    const padding = body.signature_algorithm === 'pkcs1v15' ? 'pkcs1' : 'pss';
    const { bytes } = service.deliver(service.sign(sha256(decode(body.input, 'base64')), padding));
    // The real server's tests have only version 1 of a key.
    return { body: { data: { signature: bytes && `vault:v2:${bytes.toString('base64')}` } } };
  }

  function read(path) {
    if (faults.unknownKey || path !== `data/${secretPath}`) return failure(404);
    const { bytes } = service.deliver(Buffer.from(key.pem));
    return { body: { data: { data: { [secretField]: bytes?.toString() } } } };
  }

  function route({ method, path, headers, json = {} }) {
    // Neither the logins nor the tokens exist in any other namespace.
    const named = (headers['x-vault-namespace'] ?? '').replace(/^\/|\/$/g, '');
    if (named !== (namespace ?? '')) return denied();

    const isWrite = method === 'POST' || method === 'PUT';
    const kind = Object.keys(refuseLogin).find((name) => path === `/v1/auth/${mounts[name]}/login`);
    if (isWrite && kind) return login(kind, json);

    const token = headers['x-vault-token'];
    if (!isLive(token)) return denied();
    if (isWrite && path === '/v1/auth/token/revoke-self') {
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
    if (kv) return method === 'GET' ? read(kv) : denied();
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
    mounts,
    keyName,
    secretPath,
    secretField,
    role,
    audience,
    roleId,
    secretId,
    issueToken,
    liveTokens: () => [...unrevoked].filter(isLive),
  };
}
