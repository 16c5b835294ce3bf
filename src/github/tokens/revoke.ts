import { parseTime, uptimeMs } from '../../base/clock.ts';
import { toMessage } from '../../base/failure.ts';
import type { Log } from '../../base/log.ts';
import { withProgress } from '../../base/progress.ts';
import { RetryHistory } from '../../net/retry-history.ts';
import {
  FINAL,
  LASTING_REFUSAL,
  OUTAGE,
  REVOCATION,
  type FaultKind,
} from '../../net/retry-policies.ts';
import type { Runtime } from '../../net/runtime.ts';
import type { HttpResponse } from '../../net/types.ts';
import { sendToGitHub } from '../api/send.ts';
import { gitHubMessage, isCertainlyGitHubError, responseDetails } from '../refusals/response.ts';
import { hasExpired, NEW_TOKEN_MS } from './token.ts';

// GitHub answers "Bad credentials" for a dead token. It also does so for a new token, and for any
// token during an incident. So the proof is an unbroken run of rejections of a token that is not new.

const REJECTED: FaultKind = { attempts: 6, spanMs: 6000 };

/** Nobody else can have revoked a token that was never handed out, so it is tried for longer. */
const UNUSED_TOKEN_REJECTED: FaultKind = { attempts: 6, spanMs: 20_000 };

/** This proves nothing. The revocation waits until the token is old enough, and has its usual time then. */
const NEW_TOKEN_REJECTED: FaultKind = {
  attempts: Infinity,
  minBudgetMs: NEW_TOKEN_MS + REVOCATION.budgetMs,
};

/** A revocation can take a few seconds, so the progress line appears only after five. */
export function withRevocationProgress<T>(log: Log, work: () => Promise<T>): Promise<T> {
  const line = 'Waiting until GitHub has revoked the token, or keeps rejecting it';
  return withProgress(log, () => line, work, 5000);
}

export type Revocation =
  | { readonly status: 'revoked' }
  | { readonly status: 'already-invalid'; readonly gitHubTime: number | undefined }
  | { readonly status: 'failed'; readonly details: readonly string[] };

export interface RevokeOptions {
  readonly budgetMs?: number;
  readonly mintedAt?: number;
  readonly expiresAt?: number;
  readonly neverHandedOut?: boolean;
  /** This is called when GitHub itself refuses the token. The remaining attempts can then take many seconds. */
  readonly onRefused?: () => void;
}

/** This never throws. It also ignores cancellation, because a cancelled job must still revoke. */
export async function revokeToken(
  runtime: Runtime,
  apiUrl: string,
  token: string,
  {
    budgetMs = REVOCATION.budgetMs,
    mintedAt,
    expiresAt = Infinity,
    neverHandedOut,
    onRefused,
  }: RevokeOptions = {},
): Promise<Revocation> {
  const startedAt = uptimeMs();
  const history = new RetryHistory();
  const rejected = neverHandedOut ? UNUSED_TOKEN_REJECTED : REJECTED;
  const showsExpiry = (response: HttpResponse): boolean =>
    isCertainlyGitHubError(response) &&
    hasExpired({ mintedAt, expiresAt }, parseTime(response.headers.date));

  function classify(response: HttpResponse): FaultKind {
    if (response.status === 204 || showsExpiry(response)) return FINAL;
    // Only GitHub's own responses count, because a gateway knows nothing about the token.
    const message = isCertainlyGitHubError(response) ? gitHubMessage(response) : '';
    const isLasting = response.status === 403 && /IP allow list|suspended/i.test(message);
    if (!isLasting && !(response.status === 401 && /bad credentials/i.test(message))) return OUTAGE;
    onRefused?.();
    if (isLasting) return LASTING_REFUSAL;
    const gitHubTime = parseTime(response.headers.date);
    const ageMs = gitHubTime && mintedAt ? gitHubTime - mintedAt : 0;
    return Math.max(ageMs, uptimeMs() - startedAt) < NEW_TOKEN_MS ? NEW_TOKEN_REJECTED : rejected;
  }

  try {
    const response = await sendToGitHub(runtime, {
      method: 'DELETE',
      url: `${apiUrl}/installation/token`,
      headers: { authorization: `token ${token}` },
      policy: { ...REVOCATION, budgetMs, classify, history },
    });
    if (response.status === 204) return { status: 'revoked' };
    const isDead = showsExpiry(response) || history.endsWithFullRunOf(rejected);
    if (!isDead) return { status: 'failed', details: responseDetails(response) };
    return { status: 'already-invalid', gitHubTime: parseTime(response.headers.date) };
  } catch (error) {
    const { problem, fix = '', details = [] } = toMessage(error);
    return { status: 'failed', details: [problem, fix, ...details] };
  }
}
