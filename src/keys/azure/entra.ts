import { InputError } from '../../base/failure.ts';
import { stringAt } from '../../base/json.ts';
import type { InputValue } from '../../base/input-value.ts';
import { quote } from '../../base/redact.ts';
import type { LoginContext } from '../logins.ts';
import { describeIdToken } from '../oidc.ts';
import { masked, postForm, refusal } from '../service.ts';
import type { AzureCloud } from './cloud.ts';

/** The client's or the tenant's ID, from its input or else its variable. */
export function azureId(
  { options, env, nameOf }: LoginContext,
  of: 'client' | 'tenant',
): InputValue {
  const [input, variable] = [`azure-${of}-id` as const, `AZURE_${of.toUpperCase()}_ID`];
  const text = options[input] || env[variable] || '';
  return { text, origin: text && !options[input] ? variable : nameOf(input) };
}

/** Trades what `assertion` gives, or without it AZURE_CLIENT_SECRET, for an access token. */
export async function askEntra(
  context: LoginContext,
  cloud: AzureCloud,
  assertion?: () => string | Promise<string>,
): Promise<string> {
  const [client, tenant] = [azureId(context, 'client'), azureId(context, 'tenant')];
  const both = `${client.origin} and ${tenant.origin}`;
  if (!client.text || !/^\w[\w.-]*$/.test(tenant.text)) {
    throw new InputError(
      `The Azure login needs both ${both}, as on the identity's overview page. AZURE_CLIENT_ID and ` +
        `AZURE_TENANT_ID serve too. For the machine's own, set ${context.nameOf('machine-identity')}.`,
    );
  }
  const idToken = assertion && masked(context, await assertion());
  const response = await context.http(
    postForm(`${cloud.authority}/${tenant.text}/oauth2/v2.0/token`, {
      grant_type: 'client_credentials',
      client_id: client.text,
      scope: `${cloud.resource}/.default`,
      ...(idToken === undefined
        ? { client_secret: masked(context, context.env.AZURE_CLIENT_SECRET ?? '') }
        : {
            client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
            client_assertion: idToken,
          }),
    }),
  );
  const token = stringAt(response.json, 'access_token');
  if (token) return masked(context, token);
  const said = `${stringAt(response.json, 'error')} ${stringAt(response.json, 'error_description')}`;
  const proofFix = idToken
    ? `${describeIdToken(idToken)} The identity needs a federated credential that matches them.`
    : 'Check AZURE_CLIENT_SECRET, and that it has not expired.';
  // The client, the tenant or the resource is unknown there.
  const isUnknown = /AADSTS(700016|90002|500011)\b/.test(said);
  const fix = isUnknown ? `Check ${both}, and that they are in the vault's cloud.` : proofFix;
  const action = `log in as ${quote(client.text)} ${context.purpose}`;
  throw refusal('Microsoft Entra', action, response, said, fix);
}
