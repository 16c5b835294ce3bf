import { join } from 'node:path';
import { stringAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import { readBaseUrl } from '../../settings/host.ts';
import { ifReadable, inHome } from '../credential-file.ts';
import { firstLogin, whenGiven, whenSet, type Login, type LoginContext } from '../logins.ts';
import { askMachine, METADATA_URL } from '../machine.ts';
import { describeIdToken } from '../oidc.ts';
import { masked, postJson } from '../service.ts';
import { SCOPE, type Access, type Source } from './access.ts';
import { googleEndpoint, googleRefusal } from './api.ts';
import { openCredentialsFile } from './credentials-file.ts';
import { viaProvider } from './federation.ts';

const FILE = 'GOOGLE_APPLICATION_CREDENTIALS';

export const GOOGLE_LOGINS: readonly Login<Source>[] = [
  whenGiven('gcp-workload-identity-provider', (login, provider) => ({
    access: () => viaProvider(login, provider),
  })),
  whenSet([FILE], (login, path) => openCredentialsFile(login, FILE, path)),
  ["gcloud's file (gcloud auth application-default login)", openGcloudFile],
  ['{machine-identity}', (login) => login.machineIdentity && { access: () => viaMetadata(login) }],
];

/** `identity` is a sentence on who is calling. */
type LogIn = () => Promise<{ headers: Record<string, string>; identity: string }>;

/** Chooses the login now, and returns a function that makes it. */
export async function googleLogin(login: LoginContext): Promise<LogIn> {
  const [source, from] = await firstLogin(GOOGLE_LOGINS, login, 'There are no Google credentials');
  const account = login.options['gcp-service-account'];
  const url = account
    ? `${googleEndpoint('iamcredentials', login.env)}/projects/-/serviceAccounts/` +
      `${encodeURIComponent(account).replace('%40', '@')}:generateAccessToken`
    : source.impersonationUrl;

  return async () => {
    const { token, idToken, quotaProject } = await source.access();
    const headers: Record<string, string> = { authorization: `Bearer ${token}` };
    if (quotaProject) headers['x-goog-user-project'] = quotaProject;
    const identity = idToken ? describeIdToken(idToken) : from;
    if (!url) return { headers, identity };
    const response = await login.http(postJson(url, { scope: [SCOPE], lifetime: '600s' }, headers));
    const its = masked(login, stringAt(response.json, 'accessToken'));
    const name = quote(url.split('/').pop()?.split(':')[0] ?? '');
    const caller = { headers: { authorization: `Bearer ${its}` }, identity: `Called as ${name}.` };
    if (its) return caller;
    const role = idToken ? 'workloadIdentityUser' : 'serviceAccountTokenCreator';
    const fix = `The caller needs roles/iam.${role} on that service account. ${identity}`;
    throw googleRefusal('Google IAM', `impersonate ${name} ${login.purpose}`, response, fix);
  };
}

function openGcloudFile(login: LoginContext): Source | undefined {
  const { APPDATA, CLOUDSDK_CONFIG } = login.env;
  const base = process.platform === 'win32' ? APPDATA : inHome(login.env, '.config');
  const folder = CLOUDSDK_CONFIG || (base && join(base, 'gcloud'));
  const path = ifReadable(folder && join(folder, 'application_default_credentials.json'));
  return path ? openCredentialsFile(login, "gcloud's application-default login", path) : undefined;
}

async function viaMetadata(login: LoginContext): Promise<Access> {
  const host = login.env.GCE_METADATA_HOST || METADATA_URL;
  const base = readBaseUrl('GCE_METADATA_HOST', host.includes('://') ? host : `http://${host}`);
  const url = `${base}/computeMetadata/v1/instance/service-accounts/default/token`;
  const request = { method: 'GET', url, headers: { 'metadata-flavor': 'Google' } };
  const fix = 'This needs a Google Cloud machine with a service account, or GKE Workload Identity.';
  const token = await askMachine(login, ["Google's metadata server", fix], request, ({ json }) =>
    stringAt(json, 'access_token'),
  );
  return { token: masked(login, token) };
}
