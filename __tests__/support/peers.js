import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { HAS_TEST_NODES, nodePath, OLDEST_NODE } from '../../scripts/node-versions.js';
import { NO_CALLS_HOME } from '../../scripts/peers.js';
import { ROOT } from './system.js';

export { NO_CALLS_HOME };

// Programs that we did not write, and that `npm test` does not install.

const PEERS = {
  gh: 'the tests with the real gh',
  'git-lfs': 'the tests with Git LFS',
  vault: 'the tests with a real Vault server',
  zizmor: 'the security check of the workflows, the examples and the docs',
  zsh: 'the docs’ shell blocks in zsh',
  dash: 'the docs’ shell blocks in dash',
  curl: 'the recipe that uses curl',
  script: 'the tests on a pseudo-terminal, which need util-linux',
};

/** The program's path, or undefined if it is not installed. */
export const oldestNode = [join(ROOT, nodePath(OLDEST_NODE))].find((path) => existsSync(path));

function isInstalled(name) {
  // dash has no --version.
  const args = name === 'dash' ? ['-c', ':'] : ['--version'];
  const env = { ...process.env, ...NO_CALLS_HOME };
  return spawnSync(name, args, { env, stdio: 'ignore' }).status === 0;
}

/** `test`, or `test.skip` where the program is missing. */
export function testWith(name) {
  return isInstalled(name) ? test : test.skip;
}

/** A line for each missing program, on what that skips. */
export function missingPeers() {
  const missing = Object.keys(PEERS).filter((name) => !isInstalled(name));
  const lines = missing.map((name) => `${name} is not installed. Skipped: ${PEERS[name]}.`);
  if (HAS_TEST_NODES && !oldestNode) {
    lines.push('The oldest Node that we support is not installed. Skipped: the tests on it.');
  }
  return lines;
}
