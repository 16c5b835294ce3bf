// The benchmark preloads this file to record a process's memory in MB. It records the peak when the
// process exits. For the refresher, it records the current size five times a second.
const { appendFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const file = (name) => join(process.env.HOME, name);

if (process.argv[1].endsWith('refresher.cjs')) {
  setInterval(
    () => writeFileSync(file('refresher'), String(process.memoryUsage.rss() / 1e6)),
    200,
  ).unref();
} else {
  process.on('exit', () =>
    appendFileSync(file('peaks'), `${(process.resourceUsage().maxRSS * 1024) / 1e6}\n`),
  );
}
