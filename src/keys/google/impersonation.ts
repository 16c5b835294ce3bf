import { stringAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import { describeIdToken } from '../oidc.ts';
import { masked, postJson, type KeyContext } from '../service.ts';
import { googleFailure, SCOPE, sendAs, type AccessToken } from './api.ts';

/** A login that can be repeated, and the service account that it then impersonates, if any. */
export interface GoogleCredentials {
  readonly getSourceToken: () => Promise<AccessToken>;
  readonly impersonation?: {
    readonly url: string;
    readonly delegates: readonly unknown[];
    readonly quotaProject?: string;
  };
}

export async function getAccessToken(
  context: KeyContext,
  { getSourceToken, impersonation }: GoogleCredentials,
): Promise<AccessToken> {
  const source = await getSourceToken();
  if (!impersonation) return source;

  const { url, delegates } = impersonation;
  const hasDelegates = delegates.length > 0;
  const body = { scope: [SCOPE], lifetime: '600s', ...(hasDelegates && { delegates }) };
  const response = await sendAs(context, source, postJson(url, body, {}));
  const serviceAccount = url.split('/').pop()?.split(':')[0] ?? '';
  const token = stringAt(response.data, 'accessToken');
  // As in Google's library, the source login's quota project does not carry over.
  const quotaProject = context.env.GOOGLE_CLOUD_QUOTA_PROJECT || impersonation.quotaProject;
  if (token) return { token: masked(context, token), serviceAccount, quotaProject };

  const role = source.idToken ? 'workloadIdentityUser' : 'serviceAccountTokenCreator';
  const input = context.options['gcp-service-account'] && context.nameOf('gcp-service-account');
  throw googleFailure(context, response, {
    service: 'Google IAM',
    problem: `Google IAM refused to impersonate ${quote(serviceAccount)} to ${context.action}.`,
    fix: hasDelegates
      ? 'Check the accounts in the credentials file. The caller and each delegate need roles/iam.serviceAccountTokenCreator on the next account in the chain.'
      : `Check ${input || 'the account in the credentials file'}. The caller needs roles/iam.${role} on that service account.`,
    details: [describeCaller(source)],
  });
}

/** Returns a sentence that says who the token belongs to, or '' if that is not known. */
export function describeCaller({ serviceAccount, idToken }: AccessToken): string {
  if (serviceAccount) return `The caller is ${quote(serviceAccount)}.`;
  return idToken ? describeIdToken(idToken) : '';
}
