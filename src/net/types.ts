import type { ResponseHeaders } from '@octokit/types';
import type { RetryPolicy } from './retry-policies.ts';

export interface HttpRequest {
  readonly method: string;
  readonly url: string;
  /** The names are in lower case. */
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string;
  readonly tls?: TlsSettings;
  /** Set this for an address that only this machine can reach, such as a metadata server. */
  readonly bypassProxy?: boolean;
  /** A request to a cloud's metadata address is refused, unless `machine-identity` sets this. */
  readonly allowMetadataAddress?: boolean;
  readonly policy?: RetryPolicy;
  /** When this is aborted, no new attempt starts. */
  readonly signal?: AbortSignal;
}

/** Certificates and keys are PEM text. */
export interface TlsSettings {
  /** These CAs are trusted in place of the system's. They need not include the root CA. */
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
  /** The name that the server's certificate must have, if it is not the host in the URL. */
  readonly servername?: string;
  /** The advice to give when the server's certificate is not trusted. */
  readonly untrustedServerFix?: string;
  /** The advice to give when the server's certificate is for another name. */
  readonly wrongNameFix?: string;
  /** The advice to give when the server rejects our client certificate, or its absence. */
  readonly rejectedClientFix?: string;
}

/** The responses of our client and of Octokit both have this form. */
export interface ParsedResponse {
  /** This is the address after any redirects. */
  readonly url: string;
  readonly status: number;
  readonly headers: ResponseHeaders;
  /** The parsed body if it is JSON, and otherwise its text. */
  readonly data: unknown;
}

export interface HttpResponse extends ParsedResponse {
  readonly headers: Readonly<Record<string, string>>;
  readonly text: string;
  /** The time by `uptimeMs` at which the headers arrived. */
  readonly receivedAt: number;
}

/** Resolves with the last response, whatever its status. Throws a Failure if none arrives. */
export type Http = (request: HttpRequest) => Promise<HttpResponse>;
