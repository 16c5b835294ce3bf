import { once } from 'node:events';
import { createServer } from 'node:net';
import { owned, scene } from './scene.js';
import { preload } from './system.js';

/**
 * A scene in which the action and the mock GitHub skip their waits together. So a fault can last for
 * some seconds, a token can grow older, and a deadline can pass, while the test takes a moment.
 * `seconds` in the result of a step says how much time was skipped during it.
 */
export async function simulatedScene(options) {
  const { github, world, job, use } = await scene(options);
  let skippedMs = 0;
  let refusal;

  const server = createServer({ noDelay: true }, (socket) =>
    socket
      .on('error', () => {})
      .on('data', async (ms) => {
        skippedMs += Number(ms);
        world.clockOffsetMs += Number(ms);
        if (refusal) refusal.endsAt ??= world.now() + refusal.ms;
        if (refusal?.endsAt <= world.now()) await endRefusal();
        socket.write('done');
      }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  owned({ close: () => (server.close(), endRefusal()) });

  async function endRefusal() {
    const { end, listening } = refusal ?? {};
    refusal = undefined;
    end?.();
    await listening;
  }

  /** A fault that drops this request, and refuses new connections for `ms` from the next attempt. */
  const refuseConnections =
    (ms) =>
    ({ stopListening }) => {
      if (refusal) return;
      refusal = { ms };
      refusal.listening = stopListening(new Promise((end) => (refusal.end = end)));
    };

  /** Calls `start` with the variables that put a process on the shared clock. */
  async function onSharedClock(start) {
    const before = skippedMs;
    const result = await start({
      NODE_OPTIONS: preload('simulated-time.cjs'),
      SIMULATED_TIME_PORT: String(server.address().port),
      SIMULATED_TIME_SKIPPED_MS: String(skippedMs),
    });
    return Object.assign(result, { seconds: (skippedMs - before) / 1000 });
  }

  async function useOnSharedClock(inputs, stepOptions = {}) {
    const step = await onSharedClock((env) =>
      use(inputs, { ...stepOptions, env: { ...stepOptions.env, ...env } }),
    );
    const { post } = step;
    return Object.assign(step, { post: () => onSharedClock((env) => post({ env })) });
  }

  /**
   * Applies the faults to a route one after another, and returns the phases that are still to come.
   * Each phase is `[fault, { times }]` or `[fault, { ms }]`.
   */
  function inTurn(route, ...phases) {
    const left = phases.map(([fault, length]) => ({ fault, times: Infinity, ...length }));
    const nextFault = (exchange) => {
      while (left[0]?.times === 0 || left[0]?.endsAt <= world.now()) left.shift();
      const [phase] = left;
      if (!phase) return exchange.answer();
      phase.times--;
      phase.endsAt ??= world.now() + (phase.ms ?? Infinity);
      return phase.fault(exchange);
    };
    github.inject(route, nextFault, { times: Infinity });
    return left;
  }

  return { github, world, job, use: useOnSharedClock, onSharedClock, inTurn, refuseConnections };
}
