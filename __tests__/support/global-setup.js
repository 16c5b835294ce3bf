import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { NO_CALLS_HOME, PATH_WITH_PEERS, PEERS_FOLDER, versionOf } from '../../scripts/peers.js';
import setUpCertificates from './global-setup-unit.js';
import { missingPeers } from './peers.js';
import { ROOT } from './system.js';

export default async function setup() {
  Object.assign(process.env, NO_CALLS_HOME);
  choosePeers();
  const missing = missingPeers();
  if (missing.length > 0 && process.env.REQUIRE_PEERS) throw new Error(missing.join('\n'));
  rebuildIfChanged();
  await setUpCertificates();
  reportAtExit(missing);
}

/** The programs that .ci/run has installed come first, except in `npm run test:system-peers`. */
function choosePeers() {
  if (existsSync(PEERS_FOLDER)) process.env.PATH = PATH_WITH_PEERS;
  if (process.env.SYSTEM_PEERS) process.env.PATH = `/usr/bin:${process.env.PATH}`;
}

/** Most tests run dist/, so they would pass on an old one whatever the source is. */
function rebuildIfChanged() {
  const { status } = spawnSync(process.execPath, ['scripts/package.js', '--if-changed'], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error('dist/ could not be built from the source, so no test ran.');
}

function reportAtExit(missing) {
  const versions = ['git', 'gh'].map((name) => `${name} ${versionOf(name) ?? 'is missing'}`);
  const lines = [`Versions: ${versions.join(', ')}.`, ...missing];
  if (missing.length > 0) lines.push('"bash .ci/run" installs what is missing, on Linux.');
  process.on('exit', () => console.error(lines.join('\n')));
}
