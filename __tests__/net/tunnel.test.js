import { once } from 'node:events';
import { promisify } from 'node:util';
import { TunnelAgent } from '../../src/net/tunnel.ts';
import { startProxy } from '../support/proxy.js';
import { owned } from '../support/scene.js';
import { serve } from '../support/server.js';
import { certificates } from '../support/tls.js';

// On Node 24.24, a busy machine drops a socket that is handed over before its handshake.
test('the tunnel is handed to the request only after its TLS handshake', async () => {
  const tls = certificates();
  const { port } = new URL(owned(await serve(() => {}, { tls })).url);
  const proxy = owned(await startProxy());
  const agent = new TunnelAgent({ url: new URL(proxy.url), headers: {} }, {});
  const connect = promisify(agent.createConnection.bind(agent));
  const socket = await connect({ host: '127.0.0.1', port, ca: tls.ca });
  const { authorized } = socket;
  await once(socket.end().resume(), 'close');
  expect(authorized).toBe(true);
});
