import { Failure } from '../../base/failure.ts';
import { parseJson, stringAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import { readBaseUrl } from '../../settings/host.ts';
import { readCredentialFile } from '../credential-file.ts';
import type { LoginContext } from '../logins.ts';
import { findKeys, readKeys } from '../pem/read.ts';
import { masked, postForm } from '../service.ts';
import { buildJwt, localSigner } from '../signer.ts';
import { SCOPE, type Access, type Source } from './access.ts';
import { googleRefusal } from './api.ts';
import { viaExternalAccount } from './federation.ts';

/** Reads it once: google-github-actions/auth leaves it in the workspace, which a checkout clears. */
export function openCredentialsFile(login: LoginContext, origin: string, path: string): Source {
  const file = parseJson(readCredentialFile(origin, path));
  const type = stringAt(file, 'type');
  if (!['authorized_user', 'external_account', 'service_account'].includes(type)) {
    const wrongType = `has the type ${quote(type)}, not authorized_user, external_account or service_account`;
    const problem = file === undefined ? 'is not JSON. Look for a stray comma or quote' : wrongType;
    throw new Failure(`${origin} names the file ${quote(path)}, which ${problem}.`);
  }
  const via = type === 'external_account' ? viaExternalAccount : viaOAuth;
  const url = stringAt(file, 'service_account_impersonation_url');
  return {
    access: () => via(login, file, origin),
    impersonationUrl: url && readBaseUrl(origin, url),
  };
}

/** A person's refresh token, or a service account's key. */
async function viaOAuth(login: LoginContext, file: unknown, origin: string): Promise<Access> {
  const at = (name: string): string => stringAt(file, name);
  const url = readBaseUrl(origin, at('token_uri') || 'https://oauth2.googleapis.com/token');
  const isPerson = at('type') === 'authorized_user';
  const logIn = 'Run "gcloud auth application-default login".';
  if (isPerson && !at('refresh_token')) {
    throw new Failure(`${origin} has no refresh_token. ${logIn}`);
  }
  const grant: Record<string, string> = isPerson
    ? {
        grant_type: 'refresh_token',
        client_id: at('client_id'),
        client_secret: masked(login, at('client_secret')),
        refresh_token: masked(login, at('refresh_token')),
      }
    : {
        grant_type: 'urn:ietf:params:oauth:grant-type:jwt-bearer',
        assertion: await assertion(login, file, url, `The private_key in ${origin}`),
      };
  const response = await login.http(postForm(url, grant));
  const token = masked(login, stringAt(response.json, 'access_token'));
  const project = login.env.GOOGLE_CLOUD_QUOTA_PROJECT || at('quota_project_id');
  if (token) return { token, quotaProject: isPerson ? project : undefined };
  const fix = isPerson
    ? logIn
    : `Check that ${quote(at('client_email'))} and its key still exist, and this machine's clock.`;
  throw googleRefusal('Google', `log in with ${origin} ${login.purpose}`, response, fix);
}

function assertion(login: LoginContext, file: unknown, aud: string, name: string): Promise<string> {
  const [pem, iss] = [stringAt(file, 'private_key'), stringAt(file, 'client_email')];
  // The key reader's advice is about the App's key, which this is not.
  if (!findKeys(pem).keys[0]) throw new Failure(`${name} is missing or damaged. Create a new one.`);
  const [key] = readKeys(pem, name, login.log);
  const iat = Math.floor(login.clock.now() / 1000) - 60;
  return buildJwt(localSigner(key), { iss, scope: SCOPE, aud, iat, exp: iat + 600 });
}
