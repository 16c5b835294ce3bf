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

  /** The total time for all attempts and the waits between them. */
  readonly retryBudgetMs?: number;
  /** Extra time that is spent only on waits that the server asks for, as with `Retry-After`. */
  readonly retryAfterBudgetMs?: number;
  readonly attemptTimeoutMs?: number;
  readonly maxBackoffMs?: number;
  /** Chooses the retry policy for a response. If it returns undefined, `byDefault` applies. */
  readonly retry?: (
    response: HttpResponse,
    byDefault: RetryPolicy | undefined,
  ) => RetryPolicy | undefined;
  /** Replaces the retry policy for a connection error that may be temporary. */
  readonly retryWithoutResponse?: RetryPolicy;
  /** Is called with every response, including those that are retried. */
  readonly onResponse?: (response: HttpResponse) => void;
  /** Is called before each retry. By default, the text goes to the log. */
  readonly onRetry?: (text: string) => void;

  /** When this is aborted, the running attempt is dropped and no new attempt starts. */
  readonly signal?: AbortSignal;
  /** Lets the running attempt finish after an abort, because its response may hold a token. */
  readonly finishOnAbort?: boolean;
  /** Each installation has its own hourly rate limit, so using it up must not pause other requests. */
  readonly hasOwnRateLimit?: boolean;
  /** A revocation ignores rate-limit pauses that were caused by other kinds of request. */
  readonly isRevocation?: boolean;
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

/**
 * 'until-deadline' retries until the retry budget is spent. 'few-times' makes five attempts, and
 * suits an error that is more likely permanent, such as a host name that does not resolve.
 */
export type RetryPolicy = 'until-deadline' | 'few-times' | 'never';

export interface HttpResponse {
  readonly url: string;
  readonly status: number;
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly text: string;
  /** This is undefined unless the body is JSON. */
  readonly json: unknown;
  readonly redirected: boolean;
}

/** Resolves with the last response, whatever its status. Throws a Failure if none arrives. */
export type Http = (request: HttpRequest) => Promise<HttpResponse>;
