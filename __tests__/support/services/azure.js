import { randomBytes, randomUUID } from 'node:crypto';
import { bearer, createKeyService, decode, serveRoutes, withMetadata } from './common.js';

const ALGORITHMS = { RS256: 'pkcs1', PS256: 'pss' };
const ASSERTION_FAULTS = {
  signature: [700027, 'The client assertion failed signature validation.'],
  expired: [700024, 'The client assertion is not within its valid time range.'],
  audience: [700212, 'No federated identity record matches the assertion audience.'],
  subject: [700213, 'No federated identity record matches the assertion subject.'],
};

const entraError = (status, error, code, text) => ({
  status,
  body: { error, error_description: `AADSTS${code}: ${text}`, error_codes: [code] },
});
const vaultError = (status, code, message, inner) => ({
  status,
  body: { error: { code, message, innererror: inner && { code: inner } } },
});

/**
 * Entra's token endpoint and a Key Vault on one port. Azure's own clients insist on `tls`. Entra
 * issues a token for any resource, and the vault takes only those for the option `resource`.
 * Besides the controls in common.js:
 *
 * - `tenantId`, `clientId`, `clientSecret`, `audience`, `resource`.
 * - `keyName`, `keyVersion`, and `keyUrl`, which has no version.
 * - `metadata`: managed identity, for a VM and for App Service. The machine has an identity of its
 *   own, unless `faults.noIdentity` is set, and the user-assigned one `clientId`.
 * - `env`: the overrides of the authority and the metadata host. `appServiceEnv`: that platform's.
 * - `startUpdate(count)`: `metadata` answers that many requests with 410.
 * - `issueAccessToken()`: a token for a fake `az` to print.
 */
export async function startAzure({ key, oidc, tls, host, resource = 'https://vault.azure.net' }) {
  const service = createKeyService(key, { noIdentity: false });
  const { ledger, faults } = service;
  const audience = 'api://AzureADTokenExchange';
  const tenantId = randomUUID();
  const clientId = randomUUID();
  let updateResponsesLeft = 0;
  const clientSecret = ledger.secret('entra~secret+');
  const keyName = 'github-app';
  const keyVersion = randomBytes(16).toString('hex');

  const issueAccessToken = (target = resource) =>
    ledger.grant(ledger.secret('entra-access-'), 3599, { resource: target });

  function refuseClient(form) {
    const invalid = (code, text) => entraError(401, 'invalid_client', code, text);
    if (form.client_secret !== undefined) {
      if (form.client_secret === clientSecret) return undefined;
      return invalid(7000215, 'Invalid client secret provided.');
    }
    if (form.client_assertion_type !== 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer') {
      return invalid(7000218, 'The request needs a client_assertion or a client_secret.');
    }
    const fault = service.refuseIdToken(oidc, form.client_assertion, { audience });
    return fault && invalid(...ASSERTION_FAULTS[fault]);
  }

  function token(tenant, form) {
    if (tenant !== tenantId) {
      return entraError(400, 'invalid_request', 90002, `Tenant '${tenant}' not found.`);
    }
    if (form.grant_type !== 'client_credentials') {
      return entraError(400, 'unsupported_grant_type', 70003, 'The grant type is not supported.');
    }
    if (form.client_id !== clientId) {
      const text = `Application '${form.client_id}' was not found in the directory.`;
      return entraError(400, 'unauthorized_client', 700016, text);
    }
    const target = /^(\S+)\/\.default$/.exec(form.scope)?.[1];
    if (!target) return entraError(400, 'invalid_scope', 1002012, 'The scope needs /.default.');
    return (
      refuseClient(form) ?? {
        body: { token_type: 'Bearer', expires_in: 3599, access_token: issueAccessToken(target) },
      }
    );
  }

  const identityHeader = ledger.secret('identity-header-');

  function managedIdentity({ path, query, headers }) {
    const invalid = (text) => ({
      status: 400,
      body: { error: 'invalid_request', error_description: text },
    });
    if (updateResponsesLeft > 0) {
      updateResponsesLeft--;
      return { status: 410, body: 'Gone' };
    }
    const [isAllowed, version] =
      {
        '/metadata/identity/oauth2/token': [headers.metadata === 'true', '2018-02-01'],
        '/msi/token': [headers['x-identity-header'] === identityHeader, '2019-08-01'],
      }[path.replace(/\/$/, '')] ?? [];
    if (!isAllowed) return invalid('Required metadata header not specified');
    if (query['api-version'] !== version || !query.resource) return invalid('Bad query');
    if (query.client_id ? query.client_id !== clientId : faults.noIdentity) {
      return invalid('Identity not found');
    }
    return {
      body: {
        access_token: issueAccessToken(query.resource),
        expires_on: String(Math.floor(Date.now() / 1000) + 3599),
        resource: query.resource,
        token_type: 'Bearer',
      },
    };
  }

  // MSAL reads this first from any login host that it does not know.
  function discovery(tenant) {
    const base = `${server.url}/${tenant}`;
    return {
      body: {
        issuer: `${base}/v2.0`,
        authorization_endpoint: `${base}/oauth2/v2.0/authorize`,
        token_endpoint: `${base}/oauth2/v2.0/token`,
        jwks_uri: `${base}/discovery/v2.0/keys`,
      },
    };
  }

  function refuseCaller(request) {
    const grant = ledger.find(bearer(request));
    if (grant?.resource === resource && !grant.expired) return undefined;
    const reason = !grant
      ? 'missing or invalid'
      : grant.expired
        ? 'expired'
        : 'for another audience';
    const challenge = `Bearer authorization="${server.url}/${tenantId}", resource="${resource}"`;
    return {
      ...vaultError(401, 'Unauthorized', `The bearer token is ${reason}.`),
      headers: { 'www-authenticate': challenge },
    };
  }

  function useKey({ method, path, query, headers, json }) {
    const invalid = (message) => vaultError(400, 'BadParameter', message);
    const forbidden = (action) => {
      const message = `Caller is not authorized. Action: 'Microsoft.KeyVault/vaults/keys/${action}'`;
      return vaultError(403, 'Forbidden', message, 'ForbiddenByRbac');
    };
    if (!/^(7\.\d|\d{4}-\d\d-\d\d)(-preview)?$/.test(query['api-version'])) {
      return invalid('The api-version is missing or not recognized.');
    }
    // The caller's role allows signing alone, so a client that needs to read the key fails.
    const [, name, version] = /^\/keys\/([^/]+)(?:\/([^/]*))?\/sign$/.exec(path) ?? [];
    if (method !== 'POST' || !name) return forbidden('read');

    if (service.throttled()) {
      return {
        ...vaultError(429, 'Throttled', 'Too many requests.'),
        headers: { 'retry-after': '1' },
      };
    }
    if (faults.forbidden) return forbidden('sign/action');
    if (faults.unknownKey || name !== keyName || (version && version !== keyVersion)) {
      return vaultError(404, 'KeyNotFound', `A key with (name/id) ${name} was not found.`);
    }
    if (!headers['content-type']?.startsWith('application/json')) {
      return invalid('JSON is required.');
    }
    if (faults.wrongKeyType || !ALGORITHMS[json?.alg]) {
      return invalid(`The key and the signing algorithm ${json?.alg} are incompatible.`);
    }
    const digest = decode(json.value, 'base64url');
    if (!digest) return invalid('The value is not base64url.');
    if (digest.length !== 32) return invalid(`${json.alg} needs 32 bytes, not ${digest.length}.`);

    const { bytes } = service.deliver(service.sign(digest, ALGORITHMS[json.alg]));
    const kid = `${server.url}/keys/${keyName}/${keyVersion}`;
    return { body: { kid, value: bytes?.toString('base64url') } };
  }

  function route(request) {
    const { method, path, form } = request;
    if (path.startsWith('/keys/')) return refuseCaller(request) ?? useKey(request);
    const [, tenant, endpoint] = /^\/([^/]+)\/(.*)$/.exec(path) ?? [];
    if (method === 'POST' && endpoint === 'oauth2/v2.0/token') return token(tenant, form);
    if (endpoint === 'v2.0/.well-known/openid-configuration') return discovery(tenant);
    return vaultError(404, 'NotFound', `Nothing is served at ${path}.`);
  }

  const server = await withMetadata(await serveRoutes(route, { tls, host }), managedIdentity, {
    host,
  });
  return {
    ...server,
    ...service.controls,
    env: {
      AZURE_AUTHORITY_HOST: server.url,
      AZURE_POD_IDENTITY_AUTHORITY_HOST: server.metadata.url,
    },
    appServiceEnv: {
      IDENTITY_ENDPOINT: `${server.metadata.url}/msi/token`,
      IDENTITY_HEADER: identityHeader,
    },
    tenantId,
    clientId,
    clientSecret,
    audience,
    resource,
    keyName,
    keyVersion,
    keyUrl: `${server.url}/keys/${keyName}`,
    issueAccessToken,
    startUpdate(count) {
      updateResponsesLeft = count;
    },
  };
}
