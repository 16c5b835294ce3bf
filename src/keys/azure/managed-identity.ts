import { stringAt } from '../../base/json.ts';
import type { HttpRequest } from '../../net/types.ts';
import { readBaseUrl } from '../../settings/host.ts';
import type { LoginContext } from '../logins.ts';
import { askMachine, METADATA_URL } from '../machine.ts';
import { masked } from '../service.ts';
import { azureId } from './entra.ts';

const HOST = 'AZURE_POD_IDENTITY_AUTHORITY_HOST';

export async function viaManagedIdentity(context: LoginContext, resource: string): Promise<string> {
  // App Service and Container Apps have an endpoint of their own.
  const { IDENTITY_ENDPOINT: own = '', IDENTITY_HEADER: secret = '' } = context.env;
  const isOwn = own !== '' && secret !== '';
  const url = isOwn
    ? readBaseUrl('IDENTITY_ENDPOINT', own) + (own.endsWith('/') ? '/' : '')
    : `${readBaseUrl(HOST, context.env[HOST] || METADATA_URL)}/metadata/identity/oauth2/token`;
  const client = azureId(context, 'client');
  const query = new URLSearchParams({
    'api-version': isOwn ? '2019-08-01' : '2018-02-01',
    resource,
  });
  if (client.text) query.set('client_id', client.text);
  const request: HttpRequest = {
    method: 'GET',
    url: `${url}?${query.toString()}`,
    headers: isOwn ? { 'x-identity-header': masked(context, secret) } : { metadata: 'true' },
    // The service answers so while it is being updated.
    retry: ({ status }) => ([404, 408, 410].includes(status) ? 'few-times' : undefined),
  };
  const fix = `This needs an Azure machine with a managed identity. A user-assigned one is picked by its client ID in ${client.origin}.`;
  return askMachine(context, ["Azure's managed identity service", fix], request, ({ json }) =>
    masked(context, stringAt(json, 'access_token')),
  );
}
