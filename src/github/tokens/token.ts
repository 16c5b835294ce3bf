import { createHash } from 'node:crypto';
import { isoTime } from '../../base/clock.ts';

/** GitHub has no parameter that changes this. */
export const TOKEN_LIFETIME_MS = 3_600_000;

/** GitHub can reject a token until it has this age, because its servers learn of it separately. */
export const NEW_TOKEN_MS = 30_000;

/** Wrong dates could otherwise give a lifetime of zero or less. */
const MIN_LIFETIME_MS = 1000;

/** Times are milliseconds since 1970, by GitHub's clock. */
export interface InstallationToken {
  readonly owner: string;
  readonly token: string;
  /** This is the `Date` header of the response that held the token, if there was one. */
  readonly mintedAt: number | undefined;
  readonly expiresAt: number;
}

/** `gitHubTime` must come from a response of GitHub's, because any other clock may be wrong. */
export function hasExpired(
  { mintedAt, expiresAt }: Pick<InstallationToken, 'mintedAt' | 'expiresAt'>,
  gitHubTime: number | undefined,
): boolean {
  // If the token seemed expired when it was minted, a gateway is putting its own time on responses.
  const areDatesWrong = mintedAt !== undefined && mintedAt >= expiresAt;
  return gitHubTime !== undefined && gitHubTime >= expiresAt && !areDatesWrong;
}

export function lifetimeMs({ mintedAt, expiresAt }: InstallationToken): number {
  return Math.max(mintedAt ? expiresAt - mintedAt : TOKEN_LIFETIME_MS, MIN_LIFETIME_MS);
}

/** A token is renewed after three quarters of the time from its minting to its expiry. */
export function renewalTime({ mintedAt, expiresAt }: InstallationToken, now: number): number {
  // `mintedAt` is rounded down to a whole second, so the true time is up to a second later.
  const start = Math.min(now, (mintedAt ?? now) + 1000);
  return expiresAt - Math.max(expiresAt - start, 0) / 4;
}

export function latestExpiry(tokens: readonly InstallationToken[]): string {
  return isoTime(Math.max(...tokens.map(({ expiresAt }) => expiresAt)));
}

/** Returns the text by which GitHub's audit log can be searched for this token. */
export function auditLogQuery(token: string): string {
  return `hashed_token:"${createHash('sha256').update(token).digest('base64')}"`;
}

export function describeToken({ owner, token, expiresAt }: InstallationToken, detail = ''): string {
  return `Token for ${owner}${detail}, expires ${isoTime(expiresAt)}, in the audit log as ${auditLogQuery(token)}`;
}

/** Git sends a token in this form, so this text must be masked as well as the token. */
export function basicAuth(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}
