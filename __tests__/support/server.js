import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Serves `handle(request, response, body)` on a free loopback port, over TLS when given
 * `tls: certificates()`. `host` is only the name in the returned URL. With `mutual` in `tls`, a
 * client needs a certificate from the same CA.
 */
export async function serve(handle, { tls, host = '127.0.0.1' } = {}) {
  const listener = async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (body) await handle(request, response, body);
  };
  const server = tls
    ? https.createServer(
        { key: tls.key, cert: tls.cert, ca: tls.ca, requestCert: tls.mutual },
        listener,
      )
    : http.createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const stop = () => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  };
  let outage;
  return {
    server,
    url: `${tls ? 'https' : 'http'}://${host}:${port}`,
    /** Refuses connections for some milliseconds or until a promise resolves, and then listens again. */
    stopListening(length) {
      outage ??= stop()
        .then(() => (typeof length === 'number' ? sleep(length) : length))
        .then(() => once(server.listen(port, '127.0.0.1'), 'listening'))
        .then(() => (outage = undefined));
      return outage;
    },
    async close() {
      await outage;
      await stop();
    },
  };
}
