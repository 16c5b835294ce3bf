import { stringAt } from '../../base/json.ts';
import { lookUpRetrying, OUTAGE } from '../../net/retry-policies.ts';
import { firstLogin } from '../login.ts';
import {
  decodeSignature,
  malformedUri,
  masked,
  postJson,
  serviceFailure,
  type ServiceContext,
} from '../service.ts';
import { sha256, type Signer } from '../signer.ts';
import { azureCloud } from './cloud.ts';
import { azureId } from './entra.ts';
import { azureLogins } from './login.ts';

const URI =
  /^(?:azurekms:\/\/(?<uriHost>[\w.-]+(?::\d{1,5})?)(?:\/keys)?|https:\/\/(?<urlHost>[\w.-]+(?::\d{1,5})?)\/keys)\/(?<name>[\w-]+)(?:\/(?<version>\w+))?\/?$/i;

const fixes = ({ nameOf }: ServiceContext): Readonly<Record<number, string>> => ({
  400: `Check ${nameOf('key-uri')}. The key must be an RSA key that allows the sign operation.`,
  403: `Check ${nameOf('key-uri')}. The caller needs the permission keys/sign (the role Key Vault Crypto User). Also check that the key is enabled, and that the vault's firewall allows this machine.`,
  404: `Check the key's name and version in ${nameOf('key-uri')}. It must be a key, not a secret.`,
});

export function openKeyVault(service: ServiceContext, uri: string): Signer {
  const { uriHost, urlHost, name, version = '' } = URI.exec(uri)?.groups ?? {};
  const origin = `https://${uriHost ?? urlHost}`;
  if (!name || !URL.canParse(origin)) {
    const form = "azurekms://<vault>.vault.azure.net/<key>[/<version>], or the key's URL";
    throw malformedUri(service, uri, form);
  }
  const cloud = azureCloud(service, new URL(origin));
  const label = `Key Vault key ${origin}/keys/${name}`;
  const context = { ...service, action: `sign with ${label}` };

  return {
    label,
    hint: "Check that the version holds the App's imported key, and not one that Azure generated",
    async sign(data) {
      const logins = azureLogins(context, cloud);
      const { credential: token, loginNote } = await firstLogin(context, 'Azure', logins);
      // An empty version means the newest one, as in Azure's own SDK.
      const request = postJson(
        `${origin}/keys/${name}/${version}/sign?api-version=7.4`,
        { alg: 'RS256', value: sha256(data).toString('base64url') },
        { authorization: `Bearer ${masked(context, token)}` },
      );
      const policy = lookUpRetrying(OUTAGE, ({ status }) => status === 408);
      const response = await context.http({ ...request, policy });
      const signature = stringAt(response.data, 'value');
      if (signature) return decodeSignature(label, signature);
      const error = (...path: string[]): string => stringAt(response.data, 'error', ...path);
      throw serviceFailure(context, response, {
        service: 'Azure Key Vault',
        reason: `${error('code')} ${error('innererror', 'code')} ${error('message')}`,
        problem: `Azure Key Vault refused to sign with the key ${name} at ${origin}.`,
        fix:
          fixes(context)[response.status] ??
          `Check ${context.nameOf('key-uri')} and ${azureId(context, 'tenant').origin}. The vault must be in the login's tenant, and accept tokens for ${cloud.resource}.`,
        details: [loginNote],
      });
    },
  };
}
