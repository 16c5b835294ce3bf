import http from 'node:http';
import https from 'node:https';
import type { Duplex } from 'node:stream';
import tls from 'node:tls';
import type { Proxy } from './proxy.ts';

/** The proxy answered with a status of its own, and did not pass the request on. */
export class ProxyRefusal extends Error {
  readonly status: number;

  constructor(status: number) {
    super(`the proxy answered ${status}`);
    this.status = status;
  }
}

export type TunnelOptions = https.RequestOptions & {
  /** Cancels a tunnel that is still being opened, which destroying the request does not do. */
  readonly tunnelSignal?: AbortSignal;
};

/** Reaches TLS servers through a proxy's CONNECT method. */
export class TunnelAgent extends https.Agent {
  readonly #proxy: Proxy;

  constructor(proxy: Proxy, options: https.AgentOptions) {
    super(options);
    this.#proxy = proxy;
  }

  override createConnection(
    options: TunnelOptions,
    done?: (error: Error | null, socket: Duplex) => void,
  ): undefined {
    const { url, headers } = this.#proxy;
    const host = options.host?.includes(':') ? `[${options.host}]` : options.host;
    const authority = `${host}:${options.port}`;
    const fail = (error: Error): void => done?.(error, undefined as never);
    (url.protocol === 'https:' ? https : http)
      .request(url, {
        method: 'CONNECT',
        path: authority,
        headers: { ...headers, host: authority },
        servername: serverName(url),
        agent: false,
        signal: options.tunnelSignal,
      })
      .on('connect', ({ statusCode = 0 }, socket) => {
        if (statusCode !== 200) {
          socket.destroy();
          return fail(new ProxyRefusal(statusCode));
        }
        // The request gets the socket only after the handshake, because Node 24.24 destroys a
        // new socket that already has bytes waiting.
        const secure = startTls(socket, options).on('error', fail);
        secure.once('secureConnect', () => done?.(null, secure));
      })
      .on('error', fail)
      .end();
  }
}

function startTls(socket: Duplex, options: TunnelOptions): tls.TLSSocket {
  const { host, servername, ca, allowPartialTrustChain, cert, key, tunnelSignal } = options;
  const secure = tls.connect({
    socket,
    host: host ?? undefined,
    servername,
    ca,
    allowPartialTrustChain,
    cert,
    key,
  });
  const cancel = (): void => void secure.destroy(new Error('The TLS handshake was cancelled.'));
  tunnelSignal?.addEventListener('abort', cancel);
  return secure.once('secureConnect', () => tunnelSignal?.removeEventListener('abort', cancel));
}

/** Without a server name, Node would check a TLS proxy's certificate against the Host header. */
export function serverName({ hostname }: URL): string {
  const isIpAddress = /^[\d.]+$|^\[/.test(hostname);
  return isIpAddress ? '' : hostname;
}
