import { randomUUID, sign } from 'node:crypto';
import {
  bearer,
  createLedger,
  parseJson,
  serveRoutes,
  spareKey,
  verifiedClaims,
} from './common.js';

export const GITHUB_ISSUER = 'https://token.actions.githubusercontent.com';

const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

/**
 * The ID-token endpoint of a job with `id-token: write`. With `isIssuer`, its tokens name its own
 * `url` as `iss`, where a real server can discover the key. Otherwise they name GitHub's issuer.
 *
 * - `env`: the two variables that lead a step to it.
 * - `envWith(claims)`: the same for a job whose tokens have these claims.
 * - `issue(audience, claims)`: a token without a request, as for a token file.
 * - `check(token, { audience, subject })`: 'signature', 'expired', 'audience' or 'subject' for a
 *   bad token, undefined for a good one.
 * - `expireCredentials()`: ends every token issued so far.
 * - `url`, `close()`, `subject`, `defaultAudience`, `publicKey`, `requests`, `secrets`.
 */
export async function startOidc({
  tls,
  host,
  subject = 'repo:acme/widgets:ref:refs/heads/main',
  defaultAudience = 'https://github.com/acme',
  isIssuer = false,
} = {}) {
  const { privateKey, publicKey } = spareKey('oidc');
  const ledger = createLedger();
  const requestToken = ledger.secret('id-token-request-');

  function issue(audience = defaultAudience, claims = {}) {
    const now = Math.floor(Date.now() / 1000);
    const signed = `${encode({ typ: 'JWT', alg: 'RS256', kid: 'actions' })}.${encode({
      iss: isIssuer ? server.url : GITHUB_ISSUER,
      jti: randomUUID(),
      sub: subject,
      aud: audience,
      iat: now,
      exp: now + 300,
      ...claims,
    })}`;
    const signature = sign('sha256', Buffer.from(signed), privateKey).toString('base64url');
    return ledger.grant(ledger.remember(`${signed}.${signature}`), Infinity);
  }

  function check(token, expected) {
    const claims = verifiedClaims(token, publicKey);
    // All instances share one key, so only the ledger tells their tokens apart.
    const grant = ledger.find(token);
    if (!claims || !grant) return 'signature';
    if (grant.expired || claims.exp * 1000 <= Date.now()) return 'expired';
    if (claims.aud !== expected.audience) return 'audience';
    if (claims.sub !== (expected.subject ?? subject)) return 'subject';
    return undefined;
  }

  function route(request) {
    const { method, path, query } = request;
    if (path === '/.well-known/openid-configuration') {
      return { body: { issuer: server.url, jwks_uri: `${server.url}/.well-known/jwks` } };
    }
    if (path === '/.well-known/jwks') {
      return { body: { keys: [{ ...publicKey.export({ format: 'jwk' }), kid: 'actions' }] } };
    }
    if (method !== 'GET' || path !== '/idtoken' || query['api-version'] !== '2.0') {
      return { status: 404, body: { message: 'Not found' } };
    }
    if (bearer(request) !== requestToken) return { status: 401, body: { message: 'Unauthorized' } };
    return { body: { value: issue(query.audience, parseJson(query.claims)) } };
  }

  const server = await serveRoutes(route, { tls, host });
  const envWith = (claims) => ({
    ACTIONS_ID_TOKEN_REQUEST_URL: `${server.url}/idtoken?api-version=2.0${
      claims ? `&claims=${encodeURIComponent(JSON.stringify(claims))}` : ''
    }`,
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: requestToken,
  });
  return {
    ...server,
    env: envWith(),
    envWith,
    subject,
    defaultAudience,
    publicKey,
    issue,
    check,
    secrets: ledger.secrets,
    expireCredentials: ledger.expireAll,
  };
}
