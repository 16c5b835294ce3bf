import { uptimeMs, wait } from '../../base/clock.ts';
import { errorMessage } from '../../base/failure.ts';
import { mapWithProgress } from '../../base/progress.ts';
import { firstFew, listIfLong } from '../../base/text.ts';
import type { HttpResponse } from '../../net/types.ts';
import type { Api, RequestOptions } from '../api/client.ts';
import { asList, asText } from '../api/fields.ts';
import { WIDE_CONCURRENCY } from '../api/limits.ts';
import type { MintedToken } from './mint.ts';
import { basicAuth } from './token.ts';

// GitHub can reject a new token for some seconds. Its API and its git servers learn of the token
// separately.

const MAX_WAIT_MS = 30_000;

/** A host that this machine cannot reach delays the step by no more than this. */
const PROBE_BUDGET_MS = 3000;

type Service = 'the API' | 'git';

/** Retries a 401 while the token is new. A status in `alsoRetry` is retried a few times. */
export function newTokenRetries(alsoRetry: readonly number[] = []): RequestOptions {
  const deadline = uptimeMs() + MAX_WAIT_MS;
  return {
    maxBackoffMs: 3000,
    retry(response, byDefault) {
      if (rejectsToken(response) && uptimeMs() < deadline) return 'until-deadline';
      return byDefault ?? (alsoRetry.includes(response.status) ? 'few-times' : undefined);
    },
  };
}

/** Waits until the API and git both accept each token. If they do not, this only warns. */
export async function waitUntilReady(api: Api, tokens: readonly MintedToken[]): Promise<void> {
  const { log, http } = api.runtime;
  const deadline = uptimeMs() + MAX_WAIT_MS;
  const options: RequestOptions = { retryBudgetMs: PROBE_BUDGET_MS, onRetry: log.debug };
  const lateOwners: Record<Service, string[]> = { 'the API': [], git: [] };
  const unreachable = new Set<Service>();

  async function pollUntilAccepted<R extends HttpResponse>(
    service: Service,
    owner: string,
    send: () => Promise<R>,
  ): Promise<R | undefined> {
    for (let waitMs = 200; !unreachable.has(service); waitMs = Math.min(waitMs * 2, 1000)) {
      try {
        const response = await send();
        const isRejected = rejectsToken(response) || (service === 'git' && isHidden(response));
        if (!isRejected) return response;
      } catch (error) {
        log.debug(`Not waiting for ${service}. ${errorMessage(error)}`);
        unreachable.add(service);
        break;
      }
      if (uptimeMs() > deadline) {
        lateOwners[service].push(owner);
        break;
      }
      await wait(waitMs);
    }
    return undefined;
  }

  async function waitForToken({
    owner,
    token,
    permissions,
    repositories,
  }: MintedToken): Promise<void> {
    const listing = pollUntilAccepted('the API', owner, () =>
      api.request(`token ${token}`, 'GET /installation/repositories', { per_page: 1 }, options),
    );
    const repository =
      repositories.find((name) => !name.endsWith('/*')) ??
      asText(asList((await listing)?.json?.repositories)?.[0]?.full_name);
    if (permissions.contents && /^[\w-]+\/[\w.-]+$/.test(repository)) {
      const url = `${api.host.serverUrl}/${repository}.git/info/refs?service=git-upload-pack`;
      log.mask(basicAuth(token));
      // With protocol version 2, the response is a few lines and not a list of every ref.
      const headers = { authorization: `basic ${basicAuth(token)}`, 'git-protocol': 'version=2' };
      await pollUntilAccepted('git', owner, () =>
        http({ ...options, method: 'GET', url, headers }),
      );
    }
    await listing;
  }

  const title = 'Waiting for GitHub to accept new tokens';
  await mapWithProgress(log, title, tokens, WIDE_CONCURRENCY, waitForToken);
  for (const [service, owners] of Object.entries(lateOwners)) {
    if (owners.length === 0) continue;
    log.warning({
      problem: `After ${MAX_WAIT_MS / 1000} s, ${service} still does not accept the token for ${firstFew(owners)}.`,
      fix: "Its first uses may fail. If they do, check GitHub's status page and try again.",
      fullList: listIfLong(owners),
    });
  }
}

/** A 401 with an HTML page is a gateway's login page, and waiting would not help. */
function rejectsToken({ status, headers }: HttpResponse): boolean {
  return status === 401 && !headers['content-type']?.includes('html');
}

/** Git's servers may also treat an unknown token as one that cannot see the repository. */
function isHidden({ status, text }: HttpResponse): boolean {
  return status === 404 && /Repository not found/i.test(text);
}
