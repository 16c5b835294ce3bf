import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { uptimeMs } from '../base/clock.ts';
import { Failure } from '../base/failure.ts';
import { parseJson } from '../base/json.ts';
import type { Proxy } from './proxy.ts';
import { LOOK_UP } from './retry-policies.ts';
import { ProxyRefusal, serverName, TunnelAgent, type TunnelOptions } from './tunnel.ts';
import type { HttpRequest, HttpResponse } from './types.ts';

export const USER_AGENT = 'github-app-token';

const MAX_RESPONSE_BYTES = 16 * 1024 * 1024;

/** Idle connections close soon, so that the refresher never uses one that a firewall has dropped. */
const AGENT_OPTIONS = { keepAlive: true, timeout: 5000 };

/** Sends one request and reads its response. It does not retry, and follows no redirects. */
export class Transport {
  readonly #agents = new Map<string, http.Agent>();

  send(
    request: HttpRequest,
    url: URL,
    proxy: Proxy | undefined,
    timeoutMs: number,
  ): Promise<HttpResponse> {
    const attempt = new AbortController();
    const cancel = (): void => attempt.abort(request.signal?.reason);
    if (request.policy?.kind !== 'mint') request.signal?.addEventListener('abort', cancel);
    const abortAfter = (ms: number): NodeJS.Timeout =>
      setTimeout(() => {
        const error = new Error(`timed out after ${Math.round(ms / 1000)} s`);
        attempt.abort(Object.assign(error, { code: 'ETIMEDOUT' }));
      }, ms);
    const deadline = abortAfter(timeoutMs);
    // A slow response is read to its end, because it may hold a token.
    const silence = abortAfter(Math.min((request.policy ?? LOOK_UP).silenceMs, timeoutMs));

    return new Promise<HttpResponse>((resolve, reject) => {
      const outgoing = this.#open(request, url, proxy, attempt.signal);
      attempt.signal.addEventListener('abort', () => {
        reject(attempt.signal.reason as Error);
        outgoing.destroy();
      });
      let hasErrorResponse = false;
      outgoing
        .on('response', (incoming) => {
          hasErrorResponse = (incoming.statusCode ?? 0) >= 400;
          silence.refresh();
          incoming.on('data', () => silence.refresh());
          readResponse(incoming, url).then(resolve, reject);
        })
        .on('error', (error) => {
          // Some servers send an error response and then reset the connection. The response
          // says more than the reset does, and `readResponse` rejects if it was cut short.
          if (!hasErrorResponse) reject(error);
        })
        .end(request.body);
    }).finally(() => {
      clearTimeout(deadline);
      clearTimeout(silence);
      request.signal?.removeEventListener('abort', cancel);
    });
  }

  #open(
    { method, headers, tls = {} }: HttpRequest,
    url: URL,
    proxy: Proxy | undefined,
    tunnelSignal: AbortSignal,
  ): http.ClientRequest {
    const options: TunnelOptions = {
      method,
      headers: { 'user-agent': USER_AGENT, ...headers },
      ca: tls.ca,
      allowPartialTrustChain: tls.ca !== undefined,
      cert: tls.cert,
      key: tls.key,
      servername: tls.servername,
      tunnelSignal,
    };
    if (!proxy) return this.#request(url, options);
    if (url.protocol === 'https:') return this.#request(url, options, proxy);

    // Plain HTTP needs no tunnel. The request goes to the proxy, with the whole URL as its path.
    return this.#request(proxy.url, {
      ...options,
      path: url.href,
      headers: { host: url.host, 'user-agent': USER_AGENT, ...headers, ...proxy.headers },
      servername: serverName(proxy.url),
    });
  }

  #request(url: URL, options: TunnelOptions, tunnel?: Proxy): http.ClientRequest {
    const protocol = url.protocol === 'https:' ? https : http;
    const agentKey = tunnel ? 'tunnel' : url.protocol;
    const agent =
      this.#agents.get(agentKey) ??
      (tunnel ? new TunnelAgent(tunnel, AGENT_OPTIONS) : new protocol.Agent(AGENT_OPTIONS));
    this.#agents.set(agentKey, agent);
    return protocol.request(url, { ...options, agent });
  }
}

/** This listens for events, because `for await` on the stream makes the action over 2% slower. */
async function readResponse(incoming: http.IncomingMessage, url: URL): Promise<HttpResponse> {
  const receivedAt = uptimeMs();
  const chunks: Buffer[] = [];
  let size = 0;
  incoming.on('data', (chunk: Buffer) => {
    chunks.push(chunk);
    size += chunk.length;
    if (size <= MAX_RESPONSE_BYTES) return;
    const problem = `The response from ${url.origin}${url.pathname} is over 16 MiB.`;
    const fix = 'Check the URL, and any proxy or gateway on the way.';
    incoming.destroy(new Failure({ problem, fix }));
  });
  await once(incoming, 'end');
  const status = incoming.statusCode ?? 0;
  if (status === 407) throw new ProxyRefusal(status);
  const text = Buffer.concat(chunks).toString();
  const headers = Object.fromEntries(
    Object.entries(incoming.headers).map(([name, value]) => [name, String(value)]),
  );
  return { url: url.href, status, headers, text, data: parseJson(text) ?? text, receivedAt };
}
