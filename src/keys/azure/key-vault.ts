import { stringAt } from '../../base/json.ts';
import { firstLogin } from '../logins.ts';
import { malformedUri, postJson, readSignature, refusal, type ServiceContext } from '../service.ts';
import { sha256, type Signer } from '../signer.ts';
import { azureCloud } from './cloud.ts';
import { azureLogins } from './login.ts';

const URI =
  /^(?:azurekms:\/\/([\w.-]+(?::\d{1,5})?)(?:\/keys)?|https:\/\/([\w.-]+(?::\d{1,5})?)\/keys)\/([\w-]+)(?:\/(\w+))?\/?$/i;

const FIXES: Readonly<Record<number, string>> = {
  400: 'The key must be an RSA key that allows the sign operation.',
  403: 'The caller needs the permission keys/sign (the role Key Vault Crypto User), the key must be enabled, and the firewall must let this machine in.',
  404: "Check the key's name and version. It must be a key, not a secret.",
};

export function openKeyVault(uri: string, context: ServiceContext): Signer {
  const [, uriHost, urlHost, name, version = ''] = URI.exec(uri) ?? [];
  const origin = `https://${uriHost ?? urlHost}`;
  if (!name || !URL.canParse(origin)) {
    const form = "azurekms://<vault>.vault.azure.net/<key>[/<version>], or the key's URL";
    throw malformedUri(context, uri, form);
  }
  const cloud = azureCloud(new URL(origin), context);
  const label = `Key Vault key ${origin}/keys/${name}`;
  const [logins, caller] = [azureLogins(cloud), { ...context, purpose: `to sign with ${label}` }];

  return {
    label,
    hint: "Check that the version holds the App's imported key, and not one that Azure generated",
    async sign(data) {
      const [token, source] = await firstLogin(logins, caller, 'There are no Azure credentials');
      const response = await context.http({
        // An empty version stands for the newest, as in Azure's own SDK.
        ...postJson(
          `${origin}/keys/${name}/${version}/sign?api-version=7.4`,
          { alg: 'RS256', value: sha256(data).toString('base64url') },
          { authorization: `Bearer ${token}` },
        ),
        retry: ({ status }) => (status === 408 ? 'until-deadline' : undefined),
      });
      const signature = stringAt(response.json, 'value');
      if (signature) return readSignature(label, signature);
      const said = [['code'], ['innererror', 'code'], ['message']]
        .map((path) => stringAt(response.json, 'error', ...path))
        .join(' ');
      const ifUnknown = `The vault must be in the login's tenant, and take tokens for ${cloud.resource}.`;
      const fix = `${FIXES[response.status] ?? ifUnknown} ${source}`;
      throw refusal(
        'Azure Key Vault',
        `sign with the key ${name} at ${origin}`,
        response,
        said,
        fix,
      );
    },
  };
}
