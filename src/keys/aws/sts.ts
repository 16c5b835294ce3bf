import { quote } from '../../base/redact.ts';
import { DOUBTFUL, LOOK_UP, OUTAGE, type FaultKind } from '../../net/retry-policies.ts';
import type { HttpResponse } from '../../net/types.ts';
import { describeIdToken } from '../oidc.ts';
import { masked, postForm, serviceFailure, type KeyContext } from '../service.ts';
import { awsCredentials, awsEndpoint, type AwsCredentials } from './api.ts';

export async function assumeRole(
  context: KeyContext,
  region: string,
  role: string,
  idToken: string,
): Promise<AwsCredentials> {
  const request = postForm(awsEndpoint('sts', region, context.env), {
    Action: 'AssumeRoleWithWebIdentity',
    Version: '2011-06-15',
    RoleArn: role,
    RoleSessionName: context.env.AWS_ROLE_SESSION_NAME || 'github-app-token',
    WebIdentityToken: masked(context, idToken),
    DurationSeconds: '900',
  });
  const response = await context.http({ ...request, policy: { ...LOOK_UP, classify } });
  const id = xmlValue(response, 'AccessKeyId');
  const secret = xmlValue(response, 'SecretAccessKey');
  const sessionToken = xmlValue(response, 'SessionToken');
  if (id && secret && sessionToken) return awsCredentials(id, secret, sessionToken);

  const reason = `${xmlValue(response, 'Code')} ${xmlValue(response, 'Message')}`;
  throw serviceFailure(context, response, {
    service: 'AWS STS',
    reason,
    problem: `AWS STS refused to assume the role ${quote(role)} to ${context.action}.`,
    fix: fixForStsError(context, reason),
    details: [describeIdToken(idToken)],
  });
}

function classify(response: HttpResponse): FaultKind | undefined {
  const code = xmlValue(response, 'Code');
  if (/^(IDPCommunicationError|Throttling)/.test(code)) return OUTAGE;
  // STS also gives this code when it could not fetch the issuer's keys.
  return code === 'InvalidIdentityToken' ? DOUBTFUL : undefined;
}

function fixForStsError({ options, nameOf }: KeyContext, reason: string): string {
  const roleInput = options['aws-role-to-assume'] ? nameOf('aws-role-to-assume') : 'AWS_ROLE_ARN';
  if (/^IDPCommunication|verification key/.test(reason)) {
    return "AWS could not get its issuer's keys to check the OIDC token. Try again later.";
  }
  if (reason.startsWith('InvalidIdentity')) {
    return `Check the account in ${roleInput}. It needs an identity provider in IAM for the iss and aud below.`;
  }
  if (reason.startsWith('AccessDenied')) {
    return `Check ${roleInput}. The role must exist, and its trust policy must allow sts:AssumeRoleWithWebIdentity for the iss, sub and aud below.`;
  }
  return `Check ${roleInput}, and the region in ${nameOf('key-uri')}, ${nameOf('aws-region')} or AWS_REGION.`;
}

/** STS answers in flat XML whose values need no unescaping. */
function xmlValue({ text }: HttpResponse, element: string): string {
  return new RegExp(`<${element}>([^<]*)</`).exec(text)?.[1]?.trim() ?? '';
}
