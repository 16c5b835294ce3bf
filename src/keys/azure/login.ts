import { Failure } from '../../base/failure.ts';
import { stringAt } from '../../base/json.ts';
import { DOUBTFUL } from '../../net/retry-policies.ts';
import type { HttpRequest } from '../../net/types.ts';
import { readBaseUrl } from '../../settings/host.ts';
import { runCloudCli } from '../cloud-cli.ts';
import { readCredentialFile } from '../file.ts';
import { NotLoggedIn, type Login } from '../login.ts';
import { LINK_LOCAL, METADATA_URL, readMetadata } from '../metadata.ts';
import { fetchIdToken, hasIdToken } from '../oidc.ts';
import { masked, type KeyContext } from '../service.ts';
import type { AzureCloud } from './cloud.ts';
import { azureId, getEntraAccessToken } from './entra.ts';

/** Each of these logins gives an access token for Key Vault. */
export function azureLogins(context: KeyContext, cloud: AzureCloud): Login<string>[] {
  const { env, options, nameOf, machineIdentity } = context;
  const hasIdInput = Boolean(options['azure-client-id'] || options['azure-tenant-id']);
  const idInput = options['azure-client-id'] ? 'azure-client-id' : 'azure-tenant-id';
  const tokenFile = env.AZURE_FEDERATED_TOKEN_FILE ?? '';
  return [
    {
      name: `${nameOf('azure-client-id')} with ${nameOf('azure-tenant-id')}`,
      isAvailable: hasIdInput && isOidcIntended(context),
      logIn: () =>
        getEntraAccessToken(context, cloud, () => fetchIdToken(context, idInput, cloud.audience)),
    },
    {
      name: 'AZURE_FEDERATED_TOKEN_FILE',
      isAvailable: tokenFile !== '',
      logIn: () =>
        getEntraAccessToken(context, cloud, () =>
          readCredentialFile(context, 'AZURE_FEDERATED_TOKEN_FILE', tokenFile),
        ),
    },
    {
      name: 'AZURE_CLIENT_SECRET',
      isAvailable: Boolean(env.AZURE_CLIENT_SECRET),
      logIn: () => getEntraAccessToken(context, cloud),
    },
    {
      name: "the az CLI's session (az login)",
      isAvailable: !hasIdInput,
      logIn: () => fromCli(context, cloud),
    },
    {
      name: nameOf('machine-identity'),
      isAvailable: machineIdentity,
      logIn: () => fromManagedIdentity(context, cloud),
    },
  ];
}

/**
 * Later logins also use the two ID inputs. If none of those logins is available, the OIDC login is
 * chosen even when it cannot work, so that its error says what is missing.
 */
function isOidcIntended(context: KeyContext): boolean {
  const { env, machineIdentity } = context;
  if (!machineIdentity) {
    return hasIdToken(env) || !(env.AZURE_FEDERATED_TOKEN_FILE || env.AZURE_CLIENT_SECRET);
  }
  const ids = [azureId(context, 'client'), azureId(context, 'tenant')];
  return hasIdToken(env) && ids.every(({ text }) => text !== '');
}

async function fromCli(context: KeyContext, { resource }: AzureCloud): Promise<string> {
  const line = `az account get-access-token --output json --resource ${resource}`;
  const { data, stderr, isInstalled, explanation } = await runCloudCli(context, line);
  const token = stringAt(data, 'accessToken');
  if (token) return token;
  const message = {
    problem: `Could not get an Azure token from the az CLI to ${context.action}.`,
    fix: isInstalled ? 'Run "az login". In a workflow, run azure/login just before this step.' : '',
    details: [explanation],
  };
  // An AADSTS code comes from Entra, so the CLI has a session, and that session was refused.
  throw stderr.includes('AADSTS') ? new Failure(message) : new NotLoggedIn(message);
}

function fromManagedIdentity(context: KeyContext, { resource }: AzureCloud): Promise<string> {
  const { url, apiVersion, headers } = managedIdentityEndpoint(context);
  const client = azureId(context, 'client');
  const query = new URLSearchParams({ 'api-version': apiVersion, resource });
  if (client.text) query.set('client_id', client.text);
  const server = {
    name: "Azure's managed identity service",
    fix: `This needs an Azure machine with a managed identity. To choose a user-assigned one, give its client ID in ${client.origin}.`,
  };
  const request: HttpRequest = {
    method: 'GET',
    url: `${url}?${query.toString()}`,
    headers,
    // The service can answer with these statuses during an update.
    policy: {
      ...LINK_LOCAL.policy,
      classify: ({ status }) => (status === 404 || status === 408 ? DOUBTFUL : undefined),
    },
  };
  return readMetadata(context, server, request, ({ data }) => stringAt(data, 'access_token'));
}

function managedIdentityEndpoint(context: KeyContext): {
  url: string;
  apiVersion: string;
  headers: Record<string, string>;
} {
  const { IDENTITY_ENDPOINT: endpoint, IDENTITY_HEADER: secret } = context.env;
  // App Service and Container Apps have an endpoint of their own.
  if (endpoint && secret) {
    return {
      url: readBaseUrl('IDENTITY_ENDPOINT', endpoint) + (endpoint.endsWith('/') ? '/' : ''),
      apiVersion: '2019-08-01',
      headers: { 'x-identity-header': masked(context, secret) },
    };
  }
  const variable = 'AZURE_POD_IDENTITY_AUTHORITY_HOST';
  const baseUrl = readBaseUrl(variable, context.env[variable] || METADATA_URL);
  return {
    url: `${baseUrl}/metadata/identity/oauth2/token`,
    apiVersion: '2018-02-01',
    headers: { metadata: 'true' },
  };
}
