// The real programs that the tests need in a current version, and where .ci/run installs them.
import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

/** The oldest version of each that counts as current. Each is also the name of a conda-forge package. */
export const CURRENT_VERSIONS = {
  git: '2.56',
  gh: '2.102',
  'git-lfs': '3.7',
  vault: '2.0',
  zizmor: '1.23',
};

/** It is outside the clone, because `npm ci` empties node_modules and the linters read the rest. */
export const PEERS_FOLDER = join(
  process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
  'github-app-token-peers',
);

export const PATH_WITH_PEERS = join(PEERS_FOLDER, 'bin') + delimiter + process.env.PATH;

/** Without these variables, gh and Vault may contact their makers. */
export const NO_CALLS_HOME = {
  CHECKPOINT_DISABLE: '1',
  GH_NO_UPDATE_NOTIFIER: '1',
  GH_NO_EXTENSION_UPDATE_NOTIFIER: '1',
  GH_TELEMETRY: '0',
};

/** Returns undefined if the program is missing. */
export function versionOf(name) {
  const env = { ...process.env, ...NO_CALLS_HOME };
  const { status, stdout } = spawnSync(name, ['--version'], { env, encoding: 'utf8' });
  return status === 0 ? /\d+(\.\d+)+/.exec(stdout)?.[0] : undefined;
}
