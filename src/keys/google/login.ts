import { join } from 'node:path';
import type { Env } from '../../base/env.ts';
import { stringAt } from '../../base/json.ts';
import { withProgress } from '../../base/progress.ts';
import { isReadableFile } from '../../base/read.ts';
import { LOOK_UP, OUTAGE, type RetryPolicy } from '../../net/retry-policies.ts';
import { readBaseUrl } from '../../settings/host.ts';
import { pathInHome } from '../file.ts';
import { firstLogin, type Login } from '../login.ts';
import { METADATA_URL, readMetadata } from '../metadata.ts';
import { masked, type KeyContext } from '../service.ts';
import { googleEndpoint, type AccessToken } from './api.ts';
import { readCredentialsFile } from './credentials-file.ts';
import { fromProvider } from './federation.ts';
import { describeCaller, getAccessToken, type GoogleCredentials } from './impersonation.ts';

export interface GoogleCaller {
  readonly token: AccessToken;
  /** A sentence that says who is calling, for the details of a later error. */
  readonly loginNote: string;
}

const METADATA_SERVER = {
  name: "Google's metadata server",
  fix: 'This needs a Google Cloud machine with a service account, or GKE Workload Identity.',
};

/** Google says that the metadata server of a new GKE pod can take 30 seconds to start. */
const WAIT_FOR_NEW_POD: RetryPolicy = {
  ...LOOK_UP,
  budgetMs: 33_000,
  maxWaitMs: 2000,
  reclassifyError: () => OUTAGE,
};

/** Chooses the login now, and returns a function that gets a new access token on each call. */
export async function chooseGoogleLogin(context: KeyContext): Promise<() => Promise<GoogleCaller>> {
  const { credential, loginNote } = await firstLogin(context, 'Google', googleLogins(context));
  const impersonation = impersonationFromInput(context) ?? credential.impersonation;
  return async () => {
    const token = await withProgress(
      context.log,
      () => 'Waiting for an access token from Google',
      () => getAccessToken(context, { ...credential, impersonation }),
    );
    return { token, loginNote: describeCaller(token) || loginNote };
  };
}

export function googleLogins(context: KeyContext): Login<GoogleCredentials>[] {
  const { env, options, nameOf, machineIdentity } = context;
  const provider = options['gcp-workload-identity-provider'] ?? '';
  const file = env.GOOGLE_APPLICATION_CREDENTIALS ?? '';
  const gcloudFile = gcloudFilePath(env);
  return [
    {
      name: nameOf('gcp-workload-identity-provider'),
      isAvailable: provider !== '',
      logIn: () => ({ getSourceToken: () => fromProvider(context, provider) }),
    },
    {
      name: 'GOOGLE_APPLICATION_CREDENTIALS',
      isAvailable: file !== '',
      logIn: () => readCredentialsFile(context, 'GOOGLE_APPLICATION_CREDENTIALS', file),
    },
    {
      name: "gcloud's file (gcloud auth application-default login)",
      isAvailable: isReadableFile(gcloudFile),
      logIn: () => readCredentialsFile(context, "gcloud's application-default login", gcloudFile),
    },
    {
      name: nameOf('machine-identity'),
      isAvailable: machineIdentity,
      logIn: () => ({ getSourceToken: () => fromMetadataServer(context) }),
    },
  ];
}

function impersonationFromInput({ options, env }: KeyContext): GoogleCredentials['impersonation'] {
  const email = options['gcp-service-account'];
  if (!email) return undefined;
  const account = `projects/-/serviceAccounts/${encodeURIComponent(email).replace('%40', '@')}`;
  const url = `${googleEndpoint('iamcredentials', env)}/${account}:generateAccessToken`;
  return { url, delegates: [] };
}

function gcloudFilePath(env: Env): string {
  const configFolder = process.platform === 'win32' ? env.APPDATA : pathInHome(env, '.config');
  const folder = env.CLOUDSDK_CONFIG || (configFolder && join(configFolder, 'gcloud'));
  return folder ? join(folder, 'application_default_credentials.json') : '';
}

async function fromMetadataServer(context: KeyContext): Promise<AccessToken> {
  const host = context.env.GCE_METADATA_HOST || METADATA_URL;
  const baseUrl = readBaseUrl('GCE_METADATA_HOST', host.includes('://') ? host : `http://${host}`);
  const request = {
    policy: WAIT_FOR_NEW_POD,
    method: 'GET',
    url: `${baseUrl}/computeMetadata/v1/instance/service-accounts/default/token`,
    headers: { 'metadata-flavor': 'Google' },
  };
  const token = await readMetadata(context, METADATA_SERVER, request, ({ data }) =>
    stringAt(data, 'access_token'),
  );
  return { token: masked(context, token) };
}
