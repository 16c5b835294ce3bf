import { isoTime } from '../base/clock.ts';
import type { Output } from '../settings/options.ts';
import type { Lease } from './acquire.ts';

type Outputs = Partial<Record<Output, unknown>>;

/** `skip-if-no-key` sets these outputs, so that `fromJSON` still works on them. */
export const OUTPUTS_WITHOUT_TOKEN: Outputs = { owners: [], tokens: {}, token: '' };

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
