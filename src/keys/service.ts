import { Failure, InputError, type Message } from '../base/failure.ts';
import type { InputValue } from '../base/input-value.ts';
import { quote } from '../base/redact.ts';
import { unexpectedResponse } from '../net/errors.ts';
import type { Runtime } from '../net/runtime.ts';
import type { HttpRequest, HttpResponse } from '../net/types.ts';
import type { KeyServiceOption } from '../settings/options.ts';
import type { KeyServiceOptions } from '../settings/types.ts';

// All key services build their requests and their errors with these functions.

export interface ServiceContext extends Runtime {
  readonly options: KeyServiceOptions;
  readonly machineIdentity: boolean;
}

export interface KeyContext extends ServiceContext {
  /** Completes "Could not ...", as in "sign with AWS KMS key alias/app". */
  readonly action: string;
}

export interface ServiceError extends Message {
  readonly service: string;
  /** The service's own words. A response without any did not come from the service. */
  readonly reason: string;
}

export function malformedUri({ nameOf }: Runtime, uri: string, form: string): InputError {
  return new InputError({
    problem: `${nameOf('key-uri')} holds ${quote(uri)}, which is malformed.`,
    fix: `Write ${form}.`,
  });
}

/** Returns the input's value, or else the variable's. If neither is set, its origin is the input. */
export function inputOrVariable(
  { options, nameOf }: ServiceContext,
  input: KeyServiceOption,
  variable: InputValue,
): InputValue {
  if (!options[input] && variable.text) return variable;
  return { text: options[input] ?? '', origin: nameOf(input) };
}

export function postJson(url: string, body: object, headers: HttpRequest['headers']): HttpRequest {
  const all = { ...headers, 'content-type': 'application/json' };
  return { method: 'POST', url, headers: all, body: JSON.stringify(body) };
}

export function postForm(url: string, fields: Record<string, string>): HttpRequest {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  return { method: 'POST', url, headers, body: new URLSearchParams(fields).toString() };
}

/** Adds the response to the message. If the service is only busy, the advice is to wait. */
export function serviceFailure(
  { action }: KeyContext,
  response: HttpResponse,
  { service, reason, details = [], ...message }: ServiceError,
): Failure {
  if (reason.trim() === '') return new Failure(unexpectedResponse(service, action, response));
  const { status, headers } = response;
  const isBusy = status === 429 || status > 500 || /Throttl/.test(reason);
  const requestId = headers['x-amzn-requestid'] ?? headers['x-ms-request-id'];
  return new Failure({
    ...message,
    fix: isBusy && !/sealed/i.test(reason) ? 'Try again later.' : message.fix,
    details: [
      `${service} answered ${status}: ${quote(reason, 500)}`,
      requestId ? `Request ID: ${quote(requestId)}` : '',
      ...details,
    ],
  });
}

/** Decodes a signature, and checks that an RSA key of 2048, 3072 or 4096 bits could have made it. */
export function decodeSignature(label: string, base64: string): Buffer {
  const signature = Buffer.from(base64, 'base64');
  if ([256, 384, 512].includes(signature.length)) return signature;
  throw new Failure({
    problem: `The signature from ${label} has ${signature.length} bytes, not the 256 of an App's key.`,
    fix: "Import the App's key as an RSA 2048 signing key. If you did, a proxy may have corrupted the response.",
  });
}

/** Masks a credential before any message can quote it, and returns it. */
export function masked({ log }: Runtime, secret: string): string {
  log.mask(secret);
  return secret;
}
