import { quote } from '../../base/redact.ts';
import type { LoginContext } from '../logins.ts';
import { describeIdToken } from '../oidc.ts';
import { masked, postForm, refusal } from '../service.ts';
import { credentials, type AwsCredentials } from './credentials.ts';
import { awsEndpoint } from './endpoint.ts';

const FIXES = [
  [/^IDPCommunication|verification key/, "AWS could not get its issuer's keys. Try again later."],
  [/^InvalidIdentity/, 'IAM needs an identity provider for its issuer, with that audience.'],
  [/^AccessDenied/, "The role's trust policy must allow sts:AssumeRoleWithWebIdentity for them."],
] as const;

export async function assumeRole(
  context: LoginContext,
  region: string,
  role: string,
  token: string,
): Promise<AwsCredentials> {
  const response = await context.http({
    ...postForm(awsEndpoint('sts', region, context.env), {
      Action: 'AssumeRoleWithWebIdentity',
      Version: '2011-06-15',
      RoleArn: role,
      RoleSessionName: context.env.AWS_ROLE_SESSION_NAME || 'github-app-token',
      WebIdentityToken: masked(context, token),
      DurationSeconds: '900',
    }),
    retry({ text }) {
      if (/^(IDPCommunicationError|Throttling)/.test(element(text, 'Code')))
        return 'until-deadline';
      // STS also says this when it could not fetch the issuer's keys.
      return element(text, 'Code') === 'InvalidIdentityToken' ? 'few-times' : undefined;
    },
  });
  const at = (name: string): string => element(response.text, name);
  const found = credentials(at('AccessKeyId'), at('SecretAccessKey'), at('SessionToken'));
  if (found?.sessionToken) return found;
  const said = `${at('Code')} ${at('Message')}`;
  const fix = `${describeIdToken(token)} ${FIXES.find(([sign]) => sign.test(said))?.[1] ?? ''}`;
  throw refusal(
    'AWS STS',
    `assume the role ${quote(role)} ${context.purpose}`,
    response,
    said,
    fix.trim(),
  );
}

/** STS answers in flat XML whose values need no unescaping. */
function element(xml: string, name: string): string {
  return new RegExp(`<${name}>([^<]*)</`).exec(xml)?.[1]?.trim() ?? '';
}
