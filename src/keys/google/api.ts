import type { Env } from '../../base/env.ts';
import { Failure } from '../../base/failure.ts';
import { stringAt } from '../../base/json.ts';
import { RetryHistory } from '../../net/retry-history.ts';
import { DOUBTFUL, LOOK_UP, lookUpRetrying } from '../../net/retry-policies.ts';
import type { HttpRequest, HttpResponse } from '../../net/types.ts';
import { readBaseUrl } from '../../settings/host.ts';
import { serviceFailure, type KeyContext, type ServiceError } from '../service.ts';

export const SCOPE = 'https://www.googleapis.com/auth/cloud-platform';

export interface AccessToken {
  readonly token: string;
  /** If this came from workload identity federation, it was exchanged for this OIDC token. */
  readonly idToken?: string;
  /** If this came from impersonation, it belongs to this service account. */
  readonly serviceAccount?: string;
  /** The requests count against this project's quota. */
  readonly quotaProject?: string;
}

/** Google answers these with the status of a missing permission, but the cause is another. */
const OTHER_CAUSES = [
  { pattern: /SERVICE_DISABLED/, fix: 'Enable the API in the project that is named below.' },
  {
    pattern: /insufficient authentication scopes/,
    fix: 'Give the VM the access scope cloud-platform.',
  },
  {
    pattern: /USER_PROJECT_DENIED/,
    fix: 'Run "gcloud auth application-default set-quota-project".',
  },
];

/** Returns the base URL of a Google API, which ends in `/v1`. */
export function googleEndpoint(api: string, env: Env, host = `${api}.googleapis.com`): string {
  const name = `CLOUDSDK_API_ENDPOINT_OVERRIDES_${api.toUpperCase()}`;
  return `${readBaseUrl(name, env[name] || `https://${host}`).replace(/\/v1$/, '')}/v1`;
}

/** A person's quota project may be closed to the account that they impersonate. It is then left out. */
export async function sendAs(
  { http }: KeyContext,
  { token, serviceAccount, quotaProject }: AccessToken,
  request: HttpRequest,
): Promise<HttpResponse> {
  const headers = { ...request.headers, authorization: `Bearer ${token}` };
  const policy = { ...(request.policy ?? LOOK_UP), history: new RetryHistory() };
  if (quotaProject) {
    const withProject = { ...headers, 'x-goog-user-project': quotaProject };
    const response = await http({ ...request, policy, headers: withProject });
    if (!serviceAccount || !response.text.includes('USER_PROJECT_DENIED')) return response;
  }
  return http({ ...request, policy, headers });
}

export function googleFailure(
  context: KeyContext,
  response: HttpResponse,
  error: Omit<ServiceError, 'reason'>,
): Failure {
  const at = (...path: string[]): string => stringAt(response.data, ...path);
  // Google's APIs and its OAuth endpoints each have their own form of error.
  const reason = `${at('error', 'status')} ${at('error', 'message')} ${at('error')} ${at('error_description')}`;
  const fix = OTHER_CAUSES.find(({ pattern }) => pattern.test(response.text))?.fix ?? error.fix;
  return serviceFailure(context, response, { ...error, reason, fix });
}

/** Google advises to discard a response whose checksum is wrong, and to retry a few times. */
export async function sendAndVerify(
  context: KeyContext,
  token: AccessToken,
  request: HttpRequest,
  isCorrupted: (response: HttpResponse) => boolean,
): Promise<HttpResponse> {
  const policy = lookUpRetrying(DOUBTFUL, isCorrupted);
  const response = await sendAs(context, token, { ...request, policy });
  if (!isCorrupted(response)) return response;
  throw new Failure({
    problem: `Google's responses are corrupted: the CRC32C checksum was wrong in each attempt to ${context.action}.`,
    fix: 'Check any proxy on the way.',
  });
}

/** Returns the Castagnoli checksum as a decimal string. `zlib.crc32` is a different checksum. */
export function crc32c(bytes: Buffer): string {
  let crc = 0xffffffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0);
  }
  return String(~crc >>> 0);
}
