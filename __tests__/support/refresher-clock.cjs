// Preloaded into each process of a job whose time a test controls: see controlClock in refresher.js.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');

const file = join(process.env.HOME, '..', 'refresher-clock');
let state;

function readState() {
  try {
    state = JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    // The test has ended and removed the file. The refresher needs a running clock to end too.
    state = { passedMs: 0, ...state, isStopped: false };
  }
  return state;
}

const { now } = Date;
Date.now = () => now() + readState().passedMs;

if (process.argv[1]?.endsWith('refresher.cjs')) {
  const { uptime } = process;
  let stoppedFor = 0;
  process.uptime = () => {
    const { isStopped, passedMs } = readState();
    const seconds = uptime();
    if (isStopped) stoppedFor = seconds;
    return seconds - stoppedFor + passedMs / 1000;
  };
}
