import { join } from 'node:path';
import type { Env } from '../base/env.ts';
import type { Host } from '../settings/types.ts';
import type { Files, Variables } from './files.ts';

export interface GhPlan {
  readonly serverUrl: string;
  /** gh has one token for each host. */
  readonly owner: string;
  readonly user: string;
}

const ON_GITHUB_COM = ['GH_TOKEN', 'GITHUB_TOKEN'];

/** gh prefers these to its files. Which of them, off github.com, depends on its version. */
export const GH_TOKEN_VARIABLES = [
  ...ON_GITHUB_COM,
  'GH_ENTERPRISE_TOKEN',
  'GITHUB_ENTERPRISE_TOKEN',
];

export function ghTokenVariables(serverUrl: string): string[] {
  return new URL(serverUrl).host === 'github.com' ? ON_GITHUB_COM : GH_TOKEN_VARIABLES;
}

/** What gives gh the token without a file. */
export function ghTokenEnvironment({ serverUrl, apiUrl }: Host, token: string): Variables {
  // Any other address may be a gateway to github.com, where gh goes by itself.
  const isEnterprise = /\/api\/v3$|\.ghe\.com$/.test(apiUrl);
  return {
    ...Object.fromEntries(ghTokenVariables(serverUrl).map((name) => [name, token])),
    ...(isEnterprise && { GH_HOST: new URL(serverUrl).host }),
  };
}

/** The changes to the environment of the command that `exec` runs. Undefined removes a variable. */
export function ghChangesForCommand(
  { host, configureGh }: { host: Host; configureGh: boolean },
  token: string,
  env: Env,
): Env {
  void env;
  return configureGh
    ? Object.fromEntries(GH_TOKEN_VARIABLES.map((name) => [name, undefined]))
    : ghTokenEnvironment(host, token);
}

export function ghEnvironment({ serverUrl }: GhPlan, folder: string, env: Env): Variables {
  const { host } = new URL(serverUrl);
  // One that is set already would lead gh away from the only host that it now has a token for.
  const needsHost = host !== 'github.com' || Boolean(env.GH_HOST);
  return { GH_CONFIG_DIR: join(folder, 'gh'), ...(needsHost && { GH_HOST: host }) };
}

/** Without the version and `users`, newer releases try a migration that fails for an App. */
export function ghFiles({ serverUrl, user }: GhPlan, token: string): Files {
  const { host, hostname } = new URL(serverUrl);
  const [name, secret] = [user, token].map((text) => JSON.stringify(text));
  // gh looks some tokens up with the port and some without.
  const hosts = [...new Set([host, hostname])].map(
    (key) => `"${key}":
  user: ${name}
  oauth_token: ${secret}
  git_protocol: https
  users:
    ${name}:
      oauth_token: ${secret}
`,
  );
  return [
    ['gh/config.yml', 'version: "1"\n'],
    ['gh/hosts.yml', hosts.join('')],
  ];
}
