import type { Env } from '../../base/env.ts';
import type { Failure } from '../../base/failure.ts';
import { stringAt } from '../../base/json.ts';
import type { HttpResponse } from '../../net/types.ts';
import { readBaseUrl } from '../../settings/host.ts';
import { refusal } from '../service.ts';

/** The base URL of a Google API, up to and with `/v1`. */
export function googleEndpoint(
  service: string,
  env: Env,
  host = `${service}.googleapis.com`,
): string {
  const name = `CLOUDSDK_API_ENDPOINT_OVERRIDES_${service.toUpperCase()}`;
  return `${readBaseUrl(name, env[name] || `https://${host}`).replace(/\/v1$/, '')}/v1`;
}

/** Refusals that have the status of a missing permission, and another cause. */
const NOT_PERMISSIONS = [
  [/SERVICE_DISABLED/, 'Enable the API in that project.'],
  [/insufficient authentication scopes/, 'A VM needs the access scope cloud-platform.'],
  [/USER_PROJECT_DENIED/, 'Run "gcloud auth application-default set-quota-project".'],
] as const;

/** Google's APIs and its OAuth endpoints each have their own form of error. */
export function googleRefusal(
  service: string,
  action: string,
  response: HttpResponse,
  fix: string,
): Failure {
  const paths = [['error', 'status'], ['error', 'message'], ['error'], ['error_description']];
  const said = paths.map((path) => stringAt(response.json, ...path)).join(' ');
  const other = NOT_PERMISSIONS.find(([sign]) => sign.test(response.text))?.[1];
  return refusal(service, action, response, said, other ?? fix);
}

/** The Castagnoli checksum as the decimal string that Google uses. `zlib.crc32` is another one. */
export function crc32c(bytes: Buffer): string {
  let crc = 0xffffffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0);
  }
  return String(~crc >>> 0);
}
