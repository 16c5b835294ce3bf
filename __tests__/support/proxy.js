import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { createProxy } from 'proxy';

/** The `proxy` package on loopback. `login` is `user:password`. */
export async function startProxy({ login, tls, silent } = {}) {
  const server = createProxy(
    tls ? https.createServer({ key: tls.key, cert: tls.cert }) : http.createServer(),
  );
  const requests = [];
  const sockets = [];
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})));
  server.authenticate = ({ method, url, headers }) => {
    requests.push(`${method} ${url}`);
    return silent
      ? new Promise(() => {})
      : !login ||
          headers['proxy-authorization'] === `Basic ${Buffer.from(login).toString('base64')}`;
  };
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}`,
    requests,
    async close() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
