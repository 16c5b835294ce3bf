import { Failure } from '../../base/failure.ts';
import { isLoopback } from '../../net/proxy.ts';
import type { HttpResponse } from '../../net/types.ts';
import { readBaseUrl } from '../../settings/host.ts';
import { readCredentialFile } from '../credential-file.ts';
import type { LoginContext } from '../logins.ts';
import { askMachine, METADATA_URL, ON_LINK, reasonIn } from '../machine.ts';
import { masked, refusal } from '../service.ts';
import { credentialsIn, type AwsCredentials } from './credentials.ts';

// What hands out the role of a container or an instance.

const ECS_HOST = '169.254.170.2';
/** The credential agents of ECS and of EKS Pod Identity. */
const CONTAINER_HOSTS = [ECS_HOST, '169.254.170.23', '[fd00:ec2::23]'];
const IMDS = [
  'EC2 instance metadata',
  'This needs an EC2 instance with an instance profile, and in a container a hop limit of 2.',
] as const;

export function viaFullUri(context: LoginContext, uri: string): Promise<AwsCredentials> {
  const url = URL.canParse(uri) ? new URL(uri) : undefined;
  const bypassProxy =
    url !== undefined && (isLoopback(url) || CONTAINER_HOSTS.includes(url.hostname));
  if (bypassProxy || url?.protocol === 'https:') return askAgent(context, uri, { bypassProxy });
  throw new Failure(
    'AWS_CONTAINER_CREDENTIALS_FULL_URI must be an https URL, or name loopback or the ECS or EKS agent.',
  );
}

export function viaRelativeUri(context: LoginContext, path: string): Promise<AwsCredentials> {
  // Without the slash, it could name another host.
  if (path.startsWith('/')) return askAgent(context, `http://${ECS_HOST}${path}`, ON_LINK);
  throw new Failure('AWS_CONTAINER_CREDENTIALS_RELATIVE_URI must be a path that starts with /.');
}

async function askAgent(context: LoginContext, url: string, how: object): Promise<AwsCredentials> {
  const name = 'AWS_CONTAINER_AUTHORIZATION_TOKEN';
  const file = context.env[`${name}_FILE`];
  const token = file ? readCredentialFile(`${name}_FILE`, file) : context.env[name];
  const headers = token ? { authorization: masked(context, token) } : undefined;
  const response = await context.http({ method: 'GET', url, headers, ...how });
  const found = credentialsIn(response);
  if (found) return found;
  const fix = `Check the pod's or task's role, and any ${name} or its _FILE form.`;
  const action = `give credentials ${context.purpose}`;
  throw refusal('The AWS container agent', action, response, reasonIn(response), fix);
}

/** IMDSv2 alone: a session, the role's name, and then its credentials. */
export async function viaInstanceProfile(context: LoginContext): Promise<AwsCredentials> {
  const { env, nameOf } = context;
  if (/^true$/i.test(env.AWS_EC2_METADATA_DISABLED ?? '')) {
    throw new Failure(`AWS_EC2_METADATA_DISABLED rules out ${nameOf('machine-identity')}.`);
  }
  const variable = 'AWS_EC2_METADATA_SERVICE_ENDPOINT';
  const base = `${readBaseUrl(variable, env[variable] || METADATA_URL)}/latest`;
  const word = ({ text }: HttpResponse): string | undefined => /^[!-~]+$/.exec(text.trim())?.[0];
  const life = { 'x-aws-ec2-metadata-token-ttl-seconds': '60' };
  const start = { method: 'PUT', url: `${base}/api/token`, headers: life };
  const session = masked(context, await askMachine(context, IMDS, start, word));
  const url = `${base}/meta-data/iam/security-credentials/`;
  const get = { method: 'GET', url, headers: { 'x-aws-ec2-metadata-token': session } };
  const role = await askMachine(context, IMDS, get, word);
  return askMachine(context, IMDS, { ...get, url: url + role }, credentialsIn);
}
