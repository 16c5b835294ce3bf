import { isoTime } from '../base/clock.ts';
import type { Log } from '../base/log.ts';
import { firstFew } from '../base/text.ts';
import type { MintedToken } from '../github/tokens/mint.ts';
import { describeToken } from '../github/tokens/token.ts';
import type { Output } from '../settings/options.ts';
import type { Lease } from './acquire.ts';

type Outputs = Partial<Record<Output, unknown>>;

/** `skip-if-no-key` sets these outputs, so that `fromJSON` still works on them. */
export const OUTPUTS_WITHOUT_TOKEN: Outputs = { owners: [], tokens: {}, token: '' };

/** With more tokens than this, each gets one line in the log and not three. */
const MAX_DETAILED_TOKENS = 4;

/** The tokens come last, so that they are not set as outputs if setting another output fails. */
export function outputsOf({ tokens, bot, tokenFile }: Lease): Outputs {
  const [first] = tokens;
  const { id, appSlug } = first.target.installation;
  return {
    'installation-id': id,
    'app-slug': appSlug,
    'expires-at': isoTime(first.expiresAt),
    permissions: first.permissions,
    repositories: first.repositories,
    owners: tokens.map(({ owner }) => owner),
    ...(bot?.id && { 'bot-id': bot.id }),
    ...(bot && { 'bot-name': bot.name, 'bot-email': bot.email }),
    ...(tokenFile && { 'token-file': tokenFile }),
    tokens: Object.fromEntries(tokens.map(({ owner, token }) => [owner, token])),
    token: first.token,
  };
}

export function logLease(log: Log, { tokens, keyLabel, bot, tokenFile, environment }: Lease): void {
  const { owner, target } = tokens[0];
  log.info(`App: ${target.installation.appSlug} (key: ${keyLabel})`);
  const separator = tokens.length > MAX_DETAILED_TOKENS ? '; ' : '\n  ';
  const lines = tokens.map((token) => describeAccess(token).join(separator));
  log.group(`Tokens for ${tokens.length} owners`, lines);
  if (bot && environment.GIT_CONFIG_COUNT)
    {log.info(
      `git acts as ${bot.name} <${bot.email}>, and is logged in for these repositories only.`,
    );}
  if (environment.GH_CONFIG_DIR) log.info(`gh acts as the App for ${owner}`);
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
