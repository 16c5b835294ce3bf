import { setTimeout as sleep } from 'node:timers/promises';
import { error } from './api.js';

// A fault is `async (exchange) => reply`. It may call `exchange.answer()` to let GitHub act, and
// returns the reply to send, or nothing if it has dealt with the socket itself.

const PAGE = '<html><head><title>Sign in to the gateway</title></head><body></body></html>';

export const reply =
  (...args) =>
  () =>
    error(...args);

export const html =
  (status = 200) =>
  () => ({ status, headers: { 'content-type': 'text/html' }, body: PAGE });

/** A gateway answers in GitHub's place, so the response has no request ID and the gateway's date. */
export const gateway =
  (status, body, clockOffsetMs = 0) =>
  ({ response }) => {
    const isText = typeof body === 'string';
    response.writeHead(status, {
      'content-type': isText ? 'text/plain' : 'application/json',
      date: new Date(Date.now() + clockOffsetMs).toUTCString(),
    });
    response.end(isText ? body : JSON.stringify(body));
  };

/** The wordings in which GitHub has rejected good credentials during an incident. */
export const FALSE_401S = ['Bad credentials', 'Requires authentication'];

/** Drops this request, and refuses new connections for a while. */
export const refuseConnections =
  (ms) =>
  ({ stopListening }) =>
    void stopListening(ms);

/** No response comes. The 102 only tells simulated-time.cjs that it need not wait for one. */
export const silence = ({ response }) => void response.writeProcessing();

export const reset = ({ socket }) => void socket.destroy();

/** GitHub acts, and its reply never arrives. */
export const lostReply = async ({ answer, socket }) => {
  await answer();
  socket.destroy();
};

/** GitHub acts, and half of its reply arrives. */
export const cutReply = async ({ answer, response }) => {
  const { status } = await answer();
  response.writeHead(status === 204 ? 200 : status, { 'content-length': 1000 });
  response.write('{"id":', () => response.socket?.destroy());
};

/** GitHub acts at once, and its reply takes a while. `meanwhile` runs in between. */
export const slow =
  (ms, meanwhile) =>
  async ({ answer }) => {
    const result = await answer();
    await meanwhile?.();
    await sleep(ms);
    return result;
  };

/** Holds back the first answers until `count` requests are under way, however slow the machine is. */
export function afterOverlapOf(count, fault) {
  let release;
  const reached = new Promise((resolve) => (release = resolve));
  let arrived = 0;
  return async (exchange) => {
    if (++arrived === count) release();
    await reached;
    return fault(exchange);
  };
}

/** GitHub acts at once, and its reply arrives in pieces that are `gapMs` apart. */
export const trickle =
  (pieces, gapMs) =>
  async ({ answer, response, world }) => {
    const { status, body, token } = await answer();
    const text = JSON.stringify(body);
    const size = Math.ceil(text.length / pieces);
    response.writeHead(status, { date: new Date(world.now()).toUTCString() });
    for (let start = 0; start < text.length && !response.destroyed; start += size) {
      response.write(text.slice(start, start + size));
      await sleep(gapMs);
    }
    if (token && !response.destroyed) token.delivered = true;
    response.end();
  };

export const secondaryLimit = (seconds) =>
  reply(
    403,
    'You have exceeded a secondary rate limit.',
    seconds === undefined ? {} : { 'retry-after': seconds },
  );

export const primaryLimit =
  (seconds) =>
  ({ world }) =>
    error(403, 'API rate limit exceeded for installation.', {
      'x-ratelimit-remaining': 0,
      'x-ratelimit-reset': Math.floor(world.now() / 1000) + seconds,
    });

/** As if something on the way had changed the request's body. */
export const rewriteRequest =
  (change) =>
  ({ answer, body }) =>
    answer(change(body));

export const rewriteReply =
  (change) =>
  async ({ answer }) => {
    const result = await answer();
    return { ...result, body: change(result.body) };
  };
