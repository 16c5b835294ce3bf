// While the file `bad-disk.json` exists beside RUNNER_TEMP, writes to matching paths in RUNNER_TEMP
// fail with its `code`. As on a real disk that is full, an empty file can still be created.
const fs = require('node:fs');
const { dirname, join } = require('node:path');

// The refresher has no RUNNER_TEMP, but it has the job's HOME.
const root = dirname(process.env.HOME);
const faultFile = join(root, 'bad-disk.json');

for (const name of ['writeFileSync', 'appendFileSync', 'mkdtempSync', 'rmSync']) {
  const real = fs[name];
  fs[name] = (path, data, ...rest) => {
    const fault = fs.existsSync(faultFile) && JSON.parse(fs.readFileSync(faultFile, 'utf8'));
    const isHit = fault && String(path).startsWith(root) && new RegExp(fault.paths).test(path);
    const isFull = fault.code !== 'EROFS';
    if (!isHit || (isFull && (name === 'rmSync' || data === ''))) return real(path, data, ...rest);
    if (isFull && name !== 'mkdtempSync') real(path, '', ...rest);
    throw Object.assign(new Error(`${fault.code}: cannot write`), { code: fault.code });
  };
}
