// Preloaded into a step, so that it shares one clock with the mock GitHub: see simulated-time.js.
// Whenever the step only waits, both clocks jump to the end of its shortest wait.
const http = require('node:http');
const https = require('node:https');
const { connect } = require('node:net');
const timers = require('node:timers/promises');

const { setTimeout: after } = globalThis;
const { uptime } = process;
const { now } = Date;
const skippedBeforeMs = Number(process.env.SIMULATED_TIME_SKIPPED_MS);
let skippedMs = 0;
process.uptime = () => uptime() + skippedMs / 1000;
Date.now = () => now() + skippedBeforeMs + skippedMs;

/** The requests whose response is on its way. The mock sends a 102 when it will not answer. */
const requests = new Set();
for (const protocol of [http, https]) {
  const { request } = protocol;
  protocol.request = (...args) => {
    const outgoing = request(...args);
    const forget = () => requests.delete(outgoing);
    requests.add(outgoing);
    return outgoing.on('close', forget).on('information', forget);
  };
}

const waits = new Set();
globalThis.setTimeout = (callback, ms, ...args) => {
  const fire = () => (clearTimeout(wait.timer), callback(...args));
  const wait = { timer: after(fire, ms), endsAt: process.uptime() * 1000 + ms, fire };
  waits.add(wait);
  return wait.timer;
};
timers.setTimeout = (ms, value, { signal } = {}) =>
  new Promise((resolve) => {
    const end = () => (clearTimeout(timer), signal?.removeEventListener('abort', end), resolve());
    const timer = globalThis.setTimeout(end, signal?.aborted ? 0 : ms);
    signal?.addEventListener('abort', end);
  });

const mock = connect(Number(process.env.SIMULATED_TIME_PORT), '127.0.0.1').setNoDelay().unref();
let isJumping = false;
setInterval(() => {
  for (const wait of waits) if (wait.timer._destroyed) waits.delete(wait);
  const [next] = [...waits].sort((a, b) => a.endsAt - b.endsAt);
  if (!next || isJumping) return;
  const ms = Math.ceil(next.endsAt - process.uptime() * 1000);
  if (ms <= 0) return next.fire();
  if (requests.size > 0) return;
  isJumping = true;
  mock.write(String(ms));
  mock.once('data', () => {
    skippedMs += ms;
    isJumping = false;
  });
}, 1).unref();
