// Installs the real programs that the tests use, unless they are there. .ci/run calls this.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { CURRENT_VERSIONS, PATH_WITH_PEERS, PEERS_FOLDER, versionOf } from './peers.js';

/** The first three are the older versions for `npm run test:system-peers`. */
const DEBIAN_PACKAGES = ['git', 'gh', 'git-lfs', 'zsh', 'dash', 'curl'];

const succeeds = (command, ...args) => spawnSync(command, args, { stdio: 'inherit' }).status === 0;

function fail(...lines) {
  console.error(lines.join('\n'));
  process.exit(1);
}

/** Describes each program that is missing or too old. */
function lackingPeers() {
  return Object.entries(CURRENT_VERSIONS).flatMap(([name, wanted]) => {
    const found = versionOf(name);
    if (found && found.localeCompare(wanted, 'en', { numeric: true }) >= 0) return [];
    return `  ${name} ${wanted} or later (${found ? `found ${found}` : 'not found'})`;
  });
}

function installFromCondaForge() {
  const lacking = lackingPeers();
  if (lacking.length === 0) return;
  const needs = ['The tests need these programs:', ...lacking];
  if (!versionOf('micromamba')) {
    fail(
      ...needs,
      'They come from conda-forge, but micromamba is not on the PATH.',
      'Install micromamba, or put these programs on the PATH. Then run .ci/run again.',
    );
  }

  console.log([...needs, `Installing them from conda-forge into ${PEERS_FOLDER}`].join('\n'));
  // A new zizmor adds checks, which would fail a change that has nothing to do with them.
  const specs = Object.entries(CURRENT_VERSIONS).map(
    ([name, version]) => `${name}${name === 'zizmor' ? '=' : '>='}${version}`,
  );
  const flags = ['--yes', '--quiet', '--override-channels', '--channel', 'conda-forge'];
  // micromamba refuses a folder that an interrupted install has left.
  rmSync(PEERS_FOLDER, { recursive: true, force: true });
  const isInstalled = succeeds(
    'micromamba',
    'create',
    ...flags,
    '--prefix',
    PEERS_FOLDER,
    ...specs,
  );
  if (!isInstalled || lackingPeers().length > 0) {
    fail(
      ...needs,
      'micromamba could not install them. Check that this machine can reach conda-forge,',
      'or put these programs on the PATH. Then run .ci/run again.',
    );
  }
}

function installFromDebian() {
  const missing = DEBIAN_PACKAGES.filter(
    (name) => !existsSync(`/usr/bin/${name}`) && !existsSync(`/bin/${name}`),
  );
  if (missing.length === 0) return;
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo'];
  const apt = (...args) =>
    succeeds(...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args);
  if (!apt('update') || !apt('install', '--yes', '--no-install-recommends', ...missing)) {
    fail(
      `The tests need these programs in /usr/bin, and apt-get could not install them: ${missing.join(', ')}.`,
      "Install them with your system's package manager. Then run .ci/run again.",
    );
  }
}

process.env.PATH = PATH_WITH_PEERS;
installFromCondaForge();
installFromDebian();
