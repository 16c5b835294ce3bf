import { isoTime, uptimeMs } from '../base/clock.ts';
import { combineMessages, type Message } from '../base/failure.ts';
import { mapWithProgress } from '../base/progress.ts';
import { count, firstFew } from '../base/text.ts';
import { WIDE_CONCURRENCY, WRITES_PER_MINUTE } from '../github/api/limits.ts';
import { revokeToken, withRevocationProgress, type Revocation } from '../github/tokens/revoke.ts';
import { describeToken, latestExpiry, type InstallationToken } from '../github/tokens/token.ts';
import { REVOCATION } from '../net/retry-policies.ts';
import type { Runtime } from '../net/runtime.ts';

const MAX_TOKENS_WITH_OWN_LINE = 3;

export type TrackedToken = { readonly token: InstallationToken } & (
  { readonly status: 'active' | 'revoking' } | Revocation
);

/**
 * Holds the tokens that one process is responsible for, and revokes them. Each token ends as
 * revoked, as already invalid, or in a warning that says until when it stays valid.
 */
export class TokenTracker {
  readonly #runtime: Runtime;
  readonly #apiUrl: string;
  readonly #tracked = new Map<string, TrackedToken>();
  readonly #running = new Set<Promise<void>>();

  constructor(runtime: Runtime, apiUrl: string) {
    this.#runtime = runtime;
    this.#apiUrl = apiUrl;
  }

  /** This also forgets a failed revocation, so that `startRevoking` no longer skips the token. */
  add(token: InstallationToken): void {
    this.#tracked.set(token.token, { token, status: 'active' });
  }

  remove({ token }: InstallationToken): void {
    this.#tracked.delete(token);
  }

  get({ token }: InstallationToken): TrackedToken | undefined {
    return this.#tracked.get(token);
  }

  withStatus(...statuses: TrackedToken['status'][]): InstallationToken[] {
    const matching = [...this.#tracked.values()].filter(({ status }) => statuses.includes(status));
    return matching.map(({ token }) => token);
  }

  /** The tokens that GitHub has not confirmed as revoked or invalid. */
  get possiblyValid(): InstallationToken[] {
    return this.withStatus('active', 'revoking', 'failed');
  }

  /**
   * Starts to revoke the tokens, and returns at once. A token whose revocation has started before
   * is skipped. GitHub is asked even about a token that this machine's clock shows as expired.
   */
  startRevoking(tokens: readonly InstallationToken[], { neverHandedOut = false } = {}): void {
    const notStarted = tokens.filter((token) => (this.get(token)?.status ?? 'active') === 'active');
    if (notStarted.length === 0) return;
    for (const token of notStarted) this.#tracked.set(token.token, { token, status: 'revoking' });
    const batch = this.#revokeAll(notStarted, neverHandedOut).finally(() =>
      this.#running.delete(batch),
    );
    this.#running.add(batch);
  }

  /** This also waits for revocations that start during the wait. */
  async finishRevoking(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running);
  }

  logResults(): void {
    const { log } = this.#runtime;
    const invalid = this.withStatus('already-invalid').length;
    const revoked = this.withStatus('revoked').length;
    if (invalid > 0) {
      log.info(`${count(invalid, 'token was', 'tokens were')} already revoked or expired.`);
    }
    if (revoked > 0) log.info(revoked === 1 ? 'Token revoked.' : `${revoked} tokens revoked.`);
    this.warnIfNotRevoked(this.withStatus('failed'));
  }

  warnIfNotRevoked(tokens: readonly InstallationToken[]): void {
    const failures = tokens
      .map((token) => this.get(token))
      .filter((one) => one?.status === 'failed');
    const [first] = failures;
    if (!first) return;
    const notRevoked = failures.map(({ token }) => token);
    const reasons = failures.map(({ token, details }) => `${describeToken(token)}. ${details[0]}`);
    this.#runtime.log.warning({
      ...notRevokedWarning(notRevoked, first.details),
      fullList: failures.length > 1 ? reasons : undefined,
    });
  }

  async #revokeAll(tokens: readonly InstallationToken[], neverHandedOut: boolean): Promise<void> {
    const { log } = this.#runtime;
    for (const { token } of tokens) log.mask(token);
    const rateLimitMs = Math.floor((tokens.length - 1) / WRITES_PER_MINUTE) * 60_000;
    const deadline = uptimeMs() + REVOCATION.budgetMs + rateLimitMs;
    const newestFirst = tokens.toSorted((a, b) => b.expiresAt - a.expiresAt);

    const revocations: Promise<void>[] = [];
    const revoke = async (token: InstallationToken, onRefused: () => void): Promise<void> => {
      const { mintedAt, expiresAt } = token;
      const budgetMs = deadline - uptimeMs();
      const options = { mintedAt, expiresAt, neverHandedOut, budgetMs, onRefused };
      const result: Revocation =
        budgetMs > 0
          ? await revokeToken(this.#runtime, this.#apiUrl, token.token, options)
          : { status: 'failed', details: ['The time for revoking ran out.'] };
      this.#tracked.set(token.token, { token, ...result });
    };
    // When GitHub refuses a token, the next one starts. The refused token's retries go on meanwhile.
    const takeTurn = (token: InstallationToken): Promise<void> =>
      new Promise((endTurn) => revocations.push(revoke(token, endTurn).then(endTurn)));

    await mapWithProgress(log, 'Revoking tokens', newestFirst, WIDE_CONCURRENCY, takeTurn);
    await withRevocationProgress(log, () => Promise.all(revocations));
  }
}

/** One warning covers all tokens, because the runner keeps only ten warnings of a step. */
export function notRevokedWarning(
  tokens: readonly InstallationToken[],
  details: readonly string[],
): Message {
  const fix =
    "If a token may have leaked, suspend the App's installation until that time. Otherwise, let it expire.";
  const fullList = tokens.length > 1 ? tokens.map((token) => describeToken(token)) : undefined;
  if (tokens.length > MAX_TOKENS_WITH_OWN_LINE) {
    const owners = firstFew([...new Set(tokens.map(({ owner }) => owner))]);
    return {
      problem: `Could not revoke ${tokens.length} tokens, which stay valid until ${latestExpiry(tokens)} at the latest. They are for ${owners}.`,
      fix,
      details,
      fullList,
    };
  }
  const messages = tokens.map(({ owner, expiresAt }) => ({
    problem: `Could not revoke the token for ${owner}, which stays valid until ${isoTime(expiresAt)}.`,
    fix,
    details,
  }));
  return { ...combineMessages(messages), fullList };
}
