import { InputError } from '../../base/failure.ts';
import type { InputValue } from '../../base/input-value.ts';
import { stringAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import { describeIdToken } from '../oidc.ts';
import { inputOrVariable, masked, postForm, serviceFailure, type KeyContext } from '../service.ts';
import type { AzureCloud } from './cloud.ts';

/** With these codes, Entra says that it does not know the client, the tenant or the resource. */
const UNKNOWN_NAME = /AADSTS(700016|90002|500011)\b/;

/** Returns the client ID or the tenant ID, from its input or else from its variable. */
export function azureId(context: KeyContext, kind: 'client' | 'tenant'): InputValue {
  const origin = `AZURE_${kind.toUpperCase()}_ID`;
  return inputOrVariable(context, `azure-${kind}-id`, { text: context.env[origin] ?? '', origin });
}

/** Gets an access token for an OIDC token, or for AZURE_CLIENT_SECRET if there is no `getIdToken`. */
export async function getEntraAccessToken(
  context: KeyContext,
  cloud: AzureCloud,
  getIdToken?: () => Promise<string>,
): Promise<string> {
  const client = azureId(context, 'client');
  const tenant = azureId(context, 'tenant');
  const idInputNames = `${client.origin} and ${tenant.origin}`;
  if (!client.text || !tenant.text) {
    throw new InputError({
      problem: `The Azure login needs both ${idInputNames}.`,
      fix: `Copy them from the identity's overview page. AZURE_CLIENT_ID and AZURE_TENANT_ID work too. For the machine's own identity, set ${context.nameOf('machine-identity')}.`,
    });
  }
  if (!/^\w[\w.-]*$/.test(tenant.text)) {
    throw new InputError({
      problem: `The Azure tenant in ${tenant.origin} is neither an ID nor a domain name.`,
      fix: "Copy the tenant ID from the identity's overview page, without braces or quotes.",
    });
  }
  const idToken = await getIdToken?.();
  const credentialFields: Record<string, string> = idToken
    ? {
        client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
        client_assertion: masked(context, idToken),
      }
    : { client_secret: masked(context, context.env.AZURE_CLIENT_SECRET ?? '') };
  const response = await context.http(
    postForm(`${cloud.authority}/${tenant.text}/oauth2/v2.0/token`, {
      grant_type: 'client_credentials',
      client_id: client.text,
      scope: `${cloud.resource}/.default`,
      ...credentialFields,
    }),
  );
  const { data } = response;
  const token = stringAt(data, 'access_token');
  if (token) return token;

  const reason = `${stringAt(data, 'error')} ${stringAt(data, 'error_description')}`;
  const credentialFix = idToken
    ? `Check ${idInputNames}. The identity needs a federated credential that matches the iss, sub and aud below.`
    : `Check AZURE_CLIENT_SECRET, ${idInputNames}, and that the secret has not expired.`;
  throw serviceFailure(context, response, {
    service: 'Microsoft Entra',
    reason,
    problem: `Microsoft Entra refused to log in as ${quote(client.text)} to ${context.action}.`,
    fix: UNKNOWN_NAME.test(reason)
      ? `Check ${idInputNames}, and that they are in the cloud of the vault in ${context.nameOf('key-uri')}.`
      : credentialFix,
    details: idToken ? [describeIdToken(idToken)] : [],
  });
}
