import { Failure, InputError } from '../base/failure.ts';
import { quote } from '../base/redact.ts';
import { unexpectedResponse } from '../net/errors.ts';
import type { Runtime } from '../net/runtime.ts';
import type { HttpRequest, HttpResponse } from '../net/types.ts';
import type { KeyServiceOptions } from '../settings/types.ts';
import type { Signer } from './signer.ts';

// What the key services share.

export interface ServiceContext extends Runtime {
  readonly options: KeyServiceOptions;
  readonly machineIdentity: boolean;
}

/**
 * Gives a signer for the key at `uri`, or the key's text if the service only stores it. A signer
 * logs in for each signature, so a renewal never meets a credential of ours that has expired.
 */
export type OpenKey = (uri: string, context: ServiceContext) => Signer | Promise<Signer | string>;

export function malformedUri({ nameOf }: Runtime, uri: string, form: string): InputError {
  return new InputError(
    `${nameOf('key-uri')} holds ${quote(uri)}, which is malformed. Write ${form}.`,
  );
}

export function postJson(url: string, body: object, headers: HttpRequest['headers']): HttpRequest {
  const all = { ...headers, 'content-type': 'application/json' };
  return { method: 'POST', url, headers: all, body: JSON.stringify(body) };
}

export function postForm(url: string, fields: Record<string, string>): HttpRequest {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  return { method: 'POST', url, headers, body: new URLSearchParams(fields).toString() };
}

/** `said` is the service's own reason. Without one, the response is not the service's. */
export function refusal(
  service: string,
  action: string,
  response: HttpResponse,
  said: string,
  fix: string,
): Failure {
  if (said.trim() === '') {
    return new Failure(unexpectedResponse(service, action, response));
  }
  const isBusy = response.status === 429 || response.status > 500 || /Throttl/.test(said);
  const advice = isBusy && !/sealed/i.test(said) ? 'Try again later.' : fix;
  return new Failure(
    `${service} refused to ${action}: ${response.status} ${quote(said, 500)}. ${advice}`,
  );
}

/** The raw signature, if it has the size of one made by an RSA key of 2048 to 4096 bits. */
export function readSignature(label: string, encoded: string): Buffer {
  const signature = Buffer.from(encoded, 'base64');
  if ([256, 384, 512].includes(signature.length)) return signature;
  throw new Failure(
    `The signature from ${label} has ${signature.length} bytes, not the 256 of an App's key: the ` +
      "response is corrupted, or the key is not RSA. Import the App's key as an RSA 2048 signing key.",
  );
}

/** Masks a credential before anything can quote it. */
export function masked({ log }: Runtime, secret: string): string {
  log.mask(secret);
  return secret;
}
