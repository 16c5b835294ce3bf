import { errorCode, errorMessage, type Message } from '../base/failure.ts';
import { quote } from '../base/redact.ts';
import type { Proxy } from './proxy.ts';
import { FINAL, OUTAGE, UNREACHABLE, type FaultKind } from './retry-policies.ts';
import { ProxyRefusal } from './tunnel.ts';
import type { HttpRequest, HttpResponse, ParsedResponse } from './types.ts';

export interface ConnectionError extends Message {
  readonly kind: FaultKind;
}

/** Explains why a request got no response, and says whether another attempt could help. */
export function explainConnectionError(
  error: unknown,
  { url, tls = {} }: HttpRequest,
  proxy: Proxy | undefined,
): ConnectionError {
  const server = new URL(url).origin + (proxy ? ` through the proxy ${proxy.url.origin}` : '');
  const code = errorCode(error);
  const setting = proxy ? 'https_proxy or http_proxy' : 'the URL';
  const couldNotConnect = (reason: string, fix: string, kind: FaultKind): ConnectionError => ({
    problem: `Could not connect to ${server}: ${reason}.`,
    fix,
    kind,
  });

  if (error instanceof ProxyRefusal) {
    const { status } = error;
    const fix =
      status === 401 || status === 407
        ? 'Check the user and password in https_proxy or http_proxy.'
        : 'Allow this host in the proxy, or add the host to no_proxy.';
    const mayBeTemporary = status >= 500 || status === 429;
    return couldNotConnect(`the proxy answered ${status}`, fix, mayBeTemporary ? OUTAGE : FINAL);
  }
  // A TLS alert means that the server rejected our client certificate.
  const mayWantCertificate = tls.rejectedClientFix && /alert handshake/.test(errorMessage(error));
  if (/ALERT_(.*CERT|UNKNOWN_CA)/.test(code) || mayWantCertificate) {
    const fix = tls.rejectedClientFix ?? 'Use an address that needs no client certificate.';
    return couldNotConnect('the server wants a client certificate that it trusts', fix, FINAL);
  }
  if (code.includes('ALTNAME')) {
    const fix = `Check the host name in ${proxy ? 'the URL, and in https_proxy' : 'the URL'}.`;
    return couldNotConnect(
      'the TLS certificate is for another host',
      tls.wrongNameFix ?? fix,
      FINAL,
    );
  }
  if (/CERT.*(EXPIRED|NOT_YET_VALID)/.test(code)) {
    const fix = "Check the certificate's dates, and this machine's clock.";
    return couldNotConnect('the TLS certificate has expired or is not valid yet', fix, FINAL);
  }
  if (/CERT|SELF_SIGNED|UNABLE_TO_(GET|VERIFY)|INVALID_(CA|PURPOSE)/.test(code)) {
    const fix = "For a private CA, set NODE_EXTRA_CA_CERTS to the path of the CA's PEM file.";
    return couldNotConnect(
      'the TLS certificate is not trusted',
      tls.untrustedServerFix ?? fix,
      FINAL,
    );
  }
  if (code === 'EPROTO' || code.startsWith('ERR_SSL')) {
    const fix = `Check the scheme and port in ${setting}.`;
    return couldNotConnect('the TLS handshake failed', fix, UNREACHABLE);
  }
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
    const variable = url.startsWith('https:') ? 'https_proxy' : 'http_proxy';
    const proxyAdvice = proxy ? '' : ` If this machine needs a proxy, set ${variable}.`;
    const fix = `Check the host name in ${setting}.${proxyAdvice}`;
    return couldNotConnect('the DNS look-up failed', fix, UNREACHABLE);
  }
  if (code === 'ECONNREFUSED' || code.startsWith('HPE_')) {
    const fix = `Check the host and port in ${setting}.`;
    return couldNotConnect('no HTTP server answers on that port', fix, UNREACHABLE);
  }
  // Node's other ERR_ codes mean that Node refused to send the request.
  if (code.startsWith('ERR_') && !code.startsWith('ERR_SOCKET')) {
    return {
      problem: `Could not send a request to ${server}.`,
      fix: 'Check the URL and the credentials for a line break or another unusual character.',
      kind: FINAL,
    };
  }
  return {
    problem: `Got no response from ${server}.`,
    fix: 'Check the firewall, https_proxy and the status of the service.',
    kind: OUTAGE,
  };
}

/** Returns Node's own words and error code. */
export function quoteError(error: unknown): string {
  const code = errorCode(error);
  const words = quote(errorMessage(error) || code);
  return words.includes(code) ? words : `${words} (${code})`;
}

/**
 * Explains a response that `service` itself would not send, such as a gateway's login page.
 * `action` completes "Could not ...". The body may hold secrets, so only a page's title is shown.
 */
export function unexpectedResponse(
  service: string,
  action: string,
  response: ParsedResponse,
): Message {
  const { status, headers, data } = response;
  const { origin, pathname } = new URL(response.url);
  if (headers.location && status >= 300 && status < 400) {
    return {
      problem: `Could not ${action}: the server answered with a redirect, which was not followed.`,
      fix: `Credentials are never sent on to another origin. If ${service} is at the new address, use that address.`,
      details: [
        `${origin}${pathname} answered ${status}, with the new address ${quote(headers.location.split('?')[0] ?? '')}.`,
      ],
    };
  }
  const contentType = quote(headers['content-type'] ?? 'no content type');
  const title = /<title>([^<]{1,200})</i.exec(
    typeof data === 'string' ? data.slice(0, 4096) : '',
  )?.[1];
  return {
    problem: `Could not ${action}: the response is not from ${service}, or is corrupted.`,
    fix: 'Check the URL, and any proxy or gateway on the way.',
    details: [
      `${origin}${pathname} answered ${status} with ${contentType}${title ? `, titled ${quote(title)}` : ''}.`,
    ],
  };
}

/** Go and nginx answer a plain HTTP request on a TLS port with these words. */
const HTTP_ON_TLS_PORT =
  /Client sent an HTTP request to an HTTPS server|The plain HTTP request was sent to HTTPS port/;

export function explainHttpOnTlsPort({ url, status, text }: HttpResponse): Message | undefined {
  const { protocol, host } = new URL(url);
  const words = protocol === 'http:' && status === 400 && HTTP_ON_TLS_PORT.exec(text)?.[0];
  if (!words) return undefined;
  return {
    problem: `Could not connect to http://${host}: the server expects HTTPS.`,
    fix: 'Write https:// in place of http:// in its address.',
    details: [`The server answered 400: "${words}"`],
  };
}
