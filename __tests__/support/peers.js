import { spawnSync } from 'node:child_process';

// Programs that we did not write, and that npm cannot install.

const PEERS = {
  gh: 'the tests with the real gh',
  'git-lfs': 'the tests with Git LFS',
  vault: 'the tests with a real Vault server',
  zizmor: 'the security check of the workflows, the examples and the docs',
  zsh: 'the docs’ shell blocks in zsh',
  dash: 'the docs’ shell blocks in dash',
  script: 'the tests on a pseudo-terminal, which need util-linux',
};

/** Without these variables, gh and Vault may contact their makers. */
export const NO_CALLS_HOME = {
  CHECKPOINT_DISABLE: '1',
  GH_NO_UPDATE_NOTIFIER: '1',
  GH_NO_EXTENSION_UPDATE_NOTIFIER: '1',
  GH_TELEMETRY: '0',
};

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
  return missing.map((name) => `${name} is not installed. Skipped: ${PEERS[name]}.`);
}
