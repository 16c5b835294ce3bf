import {
  bearer,
  createKeyService,
  serveRoutes,
  sha256,
  spareKey,
  verifiedClaims,
  withMetadata,
} from './common.js';

const PROJECT = 'acme-ci';
const PROJECT_NUMBER = '123456789012';
const CLOUD_PLATFORM = 'https://www.googleapis.com/auth/cloud-platform';
const CLOUD_KMS = 'https://www.googleapis.com/auth/cloudkms';
const JWT_TYPE = 'urn:ietf:params:oauth:token-type:jwt';
const ACCESS_TOKEN_TYPE = 'urn:ietf:params:oauth:token-type:access_token';
const STATUSES = {
  INVALID_ARGUMENT: 400,
  UNAUTHENTICATED: 401,
  PERMISSION_DENIED: 403,
  NOT_FOUND: 404,
  RESOURCE_EXHAUSTED: 429,
};

/** The Castagnoli checksum, as the decimal string that JSON uses for an int64. */
export function crc32c(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0);
  }
  return String(~crc >>> 0);
}

const apiError = (status, message) => ({
  status: STATUSES[status],
  body: { error: { code: STATUSES[status], message, status } },
});
const denied = (permission, name) =>
  apiError('PERMISSION_DENIED', `Permission '${permission}' denied on resource '${name}'.`);
const oauthError = (error, text) => ({ status: 400, body: { error, error_description: text } });

// Responses name the project by number, so a client cannot compare whole names.
const byNumber = (name) => name.replace(`projects/${PROJECT}/`, `projects/${PROJECT_NUMBER}/`);

/**
 * STS, IAM Credentials, the OAuth token endpoint, Cloud KMS and Secret Manager on one port.
 * Besides the controls in common.js:
 *
 * - `project`, `provider`, `audience` (the one to ask GitHub for), `serviceAccount`, `keyVersion`,
 *   and `secret` and `regionalSecret`, whose version 1 and latest hold the key.
 * - `env`: the endpoint overrides.
 * - `externalAccount({ impersonate })`, `serviceAccountKey()`, `authorizedUser()` and
 *   `impersonatedAccount(source, delegates)`: the content of a credentials file. `faults.untrusted` also ends the user's session.
 * - `metadata`: a machine's metadata server. `faults.noIdentity` takes its service account away,
 *   and `faults.narrowScopes` gives it a VM's default access scopes.
 * - `faults.pssKey`: the key version signs with PSS, and says nothing of it.
 * - `faults.personalQuota`: a service account may not use the quota project that it names.
 * - `faults.noImpersonation`: the pool may not act as the service account.
 */
export async function startGoogle({ key, oidc, tls, host }) {
  const service = createKeyService(key, {
    pssKey: false,
    noImpersonation: false,
    personalQuota: false,
    noIdentity: false,
    narrowScopes: false,
  });
  const { ledger, faults } = service;
  const provider = `projects/${PROJECT_NUMBER}/locations/global/workloadIdentityPools/ci/providers/github`;
  const audience = `https://iam.googleapis.com/${provider}`;
  const stsAudience = `//iam.googleapis.com/${provider}`;
  const serviceAccount = `app-signer@${PROJECT}.iam.gserviceaccount.com`;
  const impersonationPath = `/v1/projects/-/serviceAccounts/${serviceAccount}:generateAccessToken`;
  const keyVersion = `projects/${PROJECT}/locations/europe-west1/keyRings/ci/cryptoKeys/github-app/cryptoKeyVersions/1`;
  const secret = `projects/${PROJECT}/secrets/github-app`;
  const regionalSecret = `projects/${PROJECT}/locations/europe-west1/secrets/github-app`;

  const issue = (scopes, seconds, isImpersonated) =>
    ledger.grant(ledger.secret('ya29.'), seconds, { scopes, isImpersonated });
  const tokenResponse = (scope, extra) => {
    const token = issue(scope.split(' '), 3599);
    return { body: { access_token: token, token_type: 'Bearer', expires_in: 3599, ...extra } };
  };

  function exchange({ form, json }) {
    const field = (name) => form[name] ?? json?.[name.replace(/_(.)/g, (_, c) => c.toUpperCase())];
    if (field('grant_type') !== 'urn:ietf:params:oauth:grant-type:token-exchange') {
      return oauthError('unsupported_grant_type', 'Invalid value for "grant_type".');
    }
    if (field('audience') !== stsAudience) {
      return oauthError('invalid_target', 'The "audience" is not the full name of a provider.');
    }
    if (
      field('subject_token_type') !== JWT_TYPE ||
      field('requested_token_type') !== ACCESS_TOKEN_TYPE ||
      !field('scope')
    ) {
      return oauthError('invalid_request', 'A token type or the scope is missing or invalid.');
    }
    const fault = service.refuseIdToken(oidc, field('subject_token'), { audience });
    if (fault === 'subject') {
      return oauthError('unauthorized_client', 'The attribute condition rejects the credential.');
    }
    if (fault) return oauthError('invalid_grant', `The ID token is not valid: ${fault}.`);
    return tokenResponse(field('scope'), { issued_token_type: ACCESS_TOKEN_TYPE });
  }

  const user = {
    client_id: 'gcloud.apps.googleusercontent.com',
    client_secret: ledger.secret('client-'),
    refresh_token: ledger.secret('1//'),
  };

  function refresh({ form }) {
    if (form.client_id !== user.client_id || form.client_secret !== user.client_secret) {
      return { ...oauthError('invalid_client', 'The OAuth client was not found.'), status: 401 };
    }
    if (faults.untrusted || form.refresh_token !== user.refresh_token) {
      return oauthError('invalid_grant', 'Token has been expired or revoked.');
    }
    return tokenResponse(CLOUD_PLATFORM);
  }

  function metadataServer({ path, headers }) {
    const flavor = { 'metadata-flavor': 'Google' };
    const text = (status, body) => ({
      status,
      body,
      headers: { ...flavor, 'content-type': 'text/html' },
    });
    if (headers['metadata-flavor'] !== 'Google') {
      return text(403, 'Missing Metadata-Flavor header.');
    }
    if (
      faults.noIdentity ||
      path !== '/computeMetadata/v1/instance/service-accounts/default/token'
    ) {
      return text(404, 'Not Found');
    }
    const scope = faults.narrowScopes
      ? 'https://www.googleapis.com/auth/logging.write'
      : CLOUD_PLATFORM;
    return { ...tokenResponse(scope), headers: flavor };
  }

  function jwtBearer({ form }) {
    if (form.grant_type !== 'urn:ietf:params:oauth:grant-type:jwt-bearer') {
      return oauthError('unsupported_grant_type', 'Invalid grant_type.');
    }
    const claims = verifiedClaims(form.assertion, spareKey('service account').publicKey);
    if (!claims) return oauthError('invalid_grant', 'Invalid JWT Signature.');
    ledger.remember(form.assertion);
    const { iss, aud, iat, exp, scope } = claims;
    const now = Date.now() / 1000;
    if (iss !== serviceAccount) return oauthError('invalid_grant', 'Account not found.');
    // Google's library always names Google's URL; other clients name the file's token_uri.
    if (!['https://oauth2.googleapis.com/token', `${server.url}/token`].includes(aud)) {
      return oauthError('invalid_grant', 'Invalid JWT: wrong audience.');
    }
    if (!(iat <= now + 300 && exp > now && exp - iat <= 3600)) {
      return oauthError('invalid_grant', 'Invalid JWT: check iat and exp.');
    }
    return scope ? tokenResponse(scope) : oauthError('invalid_scope', 'No scope was given.');
  }

  function refuseCaller(request, ...scopes) {
    const grant = ledger.find(bearer(request));
    if (!grant || grant.expired) {
      return apiError('UNAUTHENTICATED', 'Request had invalid authentication credentials.');
    }
    const project = request.headers['x-goog-user-project'];
    if (project && faults.personalQuota && grant.isImpersonated) {
      const message = `Caller does not have required permission to use project ${project}.`;
      const refusal = apiError('PERMISSION_DENIED', message);
      refusal.body.error.details = [{ reason: 'USER_PROJECT_DENIED', domain: 'googleapis.com' }];
      return refusal;
    }
    if ([CLOUD_PLATFORM, ...scopes].some((scope) => grant.scopes.includes(scope))) return undefined;
    return apiError('PERMISSION_DENIED', 'Request had insufficient authentication scopes.');
  }

  function impersonate(path, { scope, lifetime = '3600s' } = {}) {
    if (faults.noImpersonation || path !== impersonationPath) {
      return denied('iam.serviceAccounts.getAccessToken', path.slice(4).split(':')[0]);
    }
    const seconds = Number(/^(\d+)s$/.exec(lifetime)?.[1]);
    if (!Array.isArray(scope) || !scope.length || !(seconds <= 3600)) {
      return apiError('INVALID_ARGUMENT', 'The scope or the lifetime is invalid.');
    }
    const expireTime = new Date(Date.now() + seconds * 1000);
    return { body: { accessToken: issue(scope, seconds, true), expireTime } };
  }

  function refuseUse(permission, name, exists) {
    if (service.throttled()) return apiError('RESOURCE_EXHAUSTED', 'Quota exceeded.');
    if (faults.forbidden) return denied(permission, name);
    if (faults.unknownKey || !exists) return apiError('NOT_FOUND', `${name} not found.`);
    return undefined;
  }

  /** Other damage gets a checksum that fits, so that only a look at the content finds it. */
  function withChecksum(intact) {
    const { bytes, how } = service.deliver(intact);
    return bytes ? [bytes.toString('base64'), crc32c(how === 'checksum' ? intact : bytes)] : [];
  }

  function sign(name, { digest, digestCrc32c, data, dataCrc32c, ...unknown } = {}) {
    const exists = byNumber(name) === byNumber(keyVersion);
    const refusal = refuseUse('cloudkms.cryptoKeyVersions.useToSign', name, exists);
    if (refusal) return refusal;

    const invalid = (message) => apiError('INVALID_ARGUMENT', message);
    const [stray] = Object.keys(unknown);
    if (stray) return invalid(`Unknown name "${stray}".`);
    if (!digest === !data) return invalid('Exactly one of digest and data is required.');
    if (faults.wrongKeyType) return invalid(`${name} has the purpose ENCRYPT_DECRYPT.`);
    const input = Buffer.from(data ?? digest.sha256 ?? '', 'base64');
    if (digest && input.length !== 32) return invalid('The digest is not a SHA-256 digest.');
    const checksum = digest ? digestCrc32c : dataCrc32c;
    if (checksum !== undefined && String(checksum) !== crc32c(input)) {
      return invalid('The checksum does not match what was received.');
    }

    const [signature, signatureCrc32c] = withChecksum(
      service.sign(digest ? input : sha256(input), faults.pssKey ? 'pss' : 'pkcs1'),
    );
    const body = { signature, signatureCrc32c, name: byNumber(name), protectionLevel: 'HSM' };
    if (checksum !== undefined) body[digest ? 'verifiedDigestCrc32c' : 'verifiedDataCrc32c'] = true;
    return { body };
  }

  function access(name) {
    const [parent, version] = byNumber(name).split('/versions/');
    const exists =
      [secret, regionalSecret].map(byNumber).includes(parent) && ['1', 'latest'].includes(version);
    const refusal = refuseUse('secretmanager.versions.access', name, exists);
    if (refusal) return refusal;
    const [data, dataCrc32c] = withChecksum(Buffer.from(key.pem));
    return { body: { name: `${parent}/versions/1`, payload: { data, dataCrc32c } } };
  }

  function route(request) {
    const { method, json } = request;
    const path = decodeURIComponent(request.path);
    const [, name, verb] = /^\/v1\/(.+):(\w+)$/.exec(path) ?? [];
    switch (`${method} ${verb ?? path}`) {
      case 'POST /v1/token':
        return exchange(request);
      case 'POST /token':
        return request.form.grant_type === 'refresh_token' ? refresh(request) : jwtBearer(request);
      case 'POST generateAccessToken':
        return refuseCaller(request) ?? impersonate(path, json);
      case 'POST asymmetricSign':
        return refuseCaller(request, CLOUD_KMS) ?? sign(name, json);
      case 'GET access':
        return refuseCaller(request) ?? access(name);
      default:
        return apiError('NOT_FOUND', `No method at ${path}.`);
    }
  }

  const server = await withMetadata(await serveRoutes(route, { tls, host }), metadataServer, {
    host,
  });
  return {
    ...server,
    ...service.controls,
    env: Object.fromEntries([
      ...['CLOUDKMS', 'SECRETMANAGER', 'STS', 'IAMCREDENTIALS'].map((api) => [
        `CLOUDSDK_API_ENDPOINT_OVERRIDES_${api}`,
        `${server.url}/`,
      ]),
      ['GCE_METADATA_HOST', new URL(server.metadata.url).host],
    ]),
    project: PROJECT,
    provider,
    audience,
    serviceAccount,
    keyVersion,
    secret,
    regionalSecret,
    externalAccount: ({ impersonate = false } = {}) => ({
      type: 'external_account',
      audience: stsAudience,
      subject_token_type: JWT_TYPE,
      token_url: `${server.url}/v1/token`,
      ...(impersonate && { service_account_impersonation_url: server.url + impersonationPath }),
      credential_source: {
        url: `${oidc.env.ACTIONS_ID_TOKEN_REQUEST_URL}&audience=${encodeURIComponent(audience)}`,
        headers: { Authorization: `Bearer ${oidc.env.ACTIONS_ID_TOKEN_REQUEST_TOKEN}` },
        format: { type: 'json', subject_token_field_name: 'value' },
      },
    }),
    authorizedUser: () => ({
      type: 'authorized_user',
      ...user,
      quota_project_id: PROJECT,
      token_uri: `${server.url}/token`,
    }),
    impersonatedAccount: (source, delegates = []) => ({
      type: 'impersonated_service_account',
      service_account_impersonation_url: server.url + impersonationPath,
      source_credentials: source,
      delegates,
    }),
    serviceAccountKey() {
      const { pkcs8 } = spareKey('service account');
      // One line stands for the key, because it is found however the line breaks were escaped.
      ledger.remember(pkcs8.split('\n')[10]);
      return {
        type: 'service_account',
        project_id: PROJECT,
        private_key: pkcs8,
        client_email: serviceAccount,
        token_uri: `${server.url}/token`,
      };
    },
  };
}
