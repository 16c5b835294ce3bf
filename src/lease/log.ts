import type { Log } from '../base/log.ts';
import { firstFew } from '../base/text.ts';
import type { MintedToken } from '../github/tokens/mint.ts';
import { describeToken } from '../github/tokens/token.ts';
import type { Lease } from './acquire.ts';

/** With more tokens than this, each gets one line in the log and not three. */
const MAX_DETAILED_TOKENS = 4;

export function logLease(log: Log, { tokens, keyLabel, bot, tokenFile, environment }: Lease): void {
  const { owner, target } = tokens[0];
  log.info(`App: ${target.installation.appSlug} (key: ${keyLabel})`);
  const separator = tokens.length > MAX_DETAILED_TOKENS ? '; ' : '\n  ';
  const lines = tokens.map((token) => describeAccess(token).join(separator));
  log.group(`Tokens for ${tokens.length} owners`, lines);
  const isGitConfigured = 'GIT_CONFIG_COUNT' in environment;
  const isGhConfigured = 'GH_CONFIG_DIR' in environment;
  if (bot && isGitConfigured) {
    log.info(`git acts as ${bot.name} <${bot.email}>`);
    log.info(
      tokens.some(({ permissions }) => permissions.contents === 'write')
        ? 'git uses this token only for the repositories above.'
        : 'git uses this token only for the repositories above. To push, it needs "contents: write".',
    );
  }
  if (isGhConfigured) log.info(`gh acts as the App for ${owner}`);
  if (tokenFile) log.info(`Renewed tokens go to ${tokenFile}`);
}

function describeAccess(token: MintedToken): string[] {
  const levels = Object.entries(token.permissions).map(([name, level]) => `${name}: ${level}`);
  return [
    describeToken(token, ` (installation ${token.target.installation.id})`),
    `Repositories: ${firstFew(token.repositories, 20) || 'none'}`,
    `Permissions: ${levels.join(', ') || 'none'}`,
  ];
}
