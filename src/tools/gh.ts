import { join } from 'node:path';
import type { Env } from '../base/env.ts';
import type { Host, Settings } from '../settings/types.ts';
import type { Files, Variables } from './files.ts';

export interface GhPlan {
  readonly serverUrl: string;
  /** gh holds only one token for each host, so only this owner's token is written. */
  readonly owner: string;
  readonly user: string;
}

const GITHUB_COM_TOKEN_VARIABLES = ['GH_TOKEN', 'GITHUB_TOKEN'];

/** gh prefers these variables to its files. */
export const GH_TOKEN_VARIABLES = [
  ...GITHUB_COM_TOKEN_VARIABLES,
  'GH_ENTERPRISE_TOKEN',
  'GITHUB_ENTERPRISE_TOKEN',
];

/** For a host other than github.com, the variables that gh reads depend on its version. */
export function ghTokenVariables(serverUrl: string): string[] {
  return new URL(serverUrl).host === 'github.com' ? GITHUB_COM_TOKEN_VARIABLES : GH_TOKEN_VARIABLES;
}

/** The changes to the environment of the command that `exec` runs. Undefined removes a variable. */
export function ghChangesForCommand(
  { host, configureGh }: Pick<Settings, 'host' | 'configureGh'>,
  token: string,
  env: Env,
): Env {
  const setAll = (names: readonly string[], value: string | undefined): Env =>
    Object.fromEntries(names.map((name) => [name, value]));
  if (configureGh) return setAll(GH_TOKEN_VARIABLES, undefined);

  const appHost = new URL(host.serverUrl).host;
  const callerHost = env.GH_HOST?.toLowerCase();
  const mustSetHost = needsGhHost(host, callerHost);
  // gh sends GH_ENTERPRISE_TOKEN to any GHES, so it gets the token only if gh goes to the App's.
  const goesToAppHost = mustSetHost || callerHost === appHost;
  const names = goesToAppHost ? ghTokenVariables(host.serverUrl) : GITHUB_COM_TOKEN_VARIABLES;
  return { ...setAll(names, token), ...(mustSetHost && { GH_HOST: appHost }) };
}

/** Returns true if gh would otherwise send GH_TOKEN to a host that did not issue the token. */
function needsGhHost({ apiUrl, serverUrl }: Host, callerHost: string | undefined): boolean {
  // Any other API address is a gateway, and the host behind a gateway is unknown.
  if (!/\/api\/v3$|\.ghe\.com$|\/\/api\.github\.com$/.test(apiUrl)) return false;
  const ghHost = callerHost || 'github.com';
  const readsGhToken = ghHost === 'github.com' || ghHost.endsWith('.ghe.com');
  return readsGhToken && ghHost !== new URL(serverUrl).host;
}

/** Returns the variables that `configure-gh` sets. */
export function ghEnvironment({ serverUrl }: GhPlan, folder: string, env: Env): Variables {
  const { host } = new URL(serverUrl);
  // An existing GH_HOST would lead gh away from the only host that the new folder has a token for.
  const needsHost = host !== 'github.com' || Boolean(env.GH_HOST);
  return { GH_CONFIG_DIR: join(folder, 'gh'), ...(needsHost && { GH_HOST: host }) };
}

/**
 * A renewal does not write this file again, because `gh alias set` and `gh config set` add to it.
 * Without the version, newer releases of gh try a migration that fails for an App.
 */
export const GH_SETTINGS_FILES: Files = [['gh/config.yml', 'version: "1"\n']];

/** Older releases of gh read the first `oauth_token`, and newer ones also need `users`. */
export function ghTokenFiles({ serverUrl, user }: GhPlan, token: string): Files {
  const { host, hostname } = new URL(serverUrl);
  const quotedUser = JSON.stringify(user);
  const quotedToken = JSON.stringify(token);
  // Some gh commands look the token up with the port, and some without.
  const hosts = [...new Set([host, hostname])].map(
    (key) => `"${key}":
  user: ${quotedUser}
  oauth_token: ${quotedToken}
  git_protocol: https
  users:
    ${quotedUser}:
      oauth_token: ${quotedToken}
`,
  );
  return [['gh/hosts.yml', hosts.join('')]];
}
