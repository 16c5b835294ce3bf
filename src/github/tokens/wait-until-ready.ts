import { uptimeMs } from '../../base/clock.ts';
import { errorMessage } from '../../base/failure.ts';
import { mapWithProgress } from '../../base/progress.ts';
import { firstFew, listIfLong } from '../../base/text.ts';
import { isRateLimit } from '../../net/rate-limit.ts';
import { MIN_ATTEMPT_MS } from '../../net/retry-history.ts';
import {
  DOUBTFUL,
  FINAL,
  OUTAGE,
  PROBE,
  type FaultKind,
  type RetryPolicy,
} from '../../net/retry-policies.ts';
import type { HttpRequest, ParsedResponse } from '../../net/types.ts';
import { asList, asText } from '../api/fields.ts';
import { WIDE_CONCURRENCY } from '../api/limits.ts';
import { createOctokit, isResponseError, type Api } from '../api/octokit.ts';
import { gitHubMessage, responseDetails } from '../refusals/response.ts';
import type { MintedToken } from './mint.ts';
import { isPage, rejectsToken } from './new-token.ts';
import { basicAuth, NEW_TOKEN_MS } from './token.ts';

/** Some runners can reach only the API. So the long wait for git begins when git has answered once. */
const FIRST_CONTACT = { ...PROBE, budgetMs: 8000, silenceMs: 4000, classify: () => FINAL };

type Service = 'the API' | 'git';

/** Waits until the API and git both accept each token. If they do not, this only warns. */
export async function waitUntilReady(api: Api, tokens: readonly MintedToken[]): Promise<void> {
  const { log, http, signal } = api.runtime;
  const startedAt = uptimeMs();
  const lateOwners: Record<Service, string[]> = { 'the API': [], git: [] };
  const reasons: Partial<Record<Service, string[]>> = {};
  let isGitReachable: boolean | undefined;

  function untilAccepted(): RetryPolicy {
    const budgetMs = startedAt + NEW_TOKEN_MS + MIN_ATTEMPT_MS - uptimeMs();
    return { ...PROBE, budgetMs, classify };
  }

  /** Notes the token as late, unless the request ends in a response that accepts it. */
  async function check(
    service: Service,
    owner: string,
    sent: Promise<ParsedResponse>,
  ): Promise<void> {
    try {
      const response = await sent.catch((error: unknown) => {
        if (isResponseError(error)) return error.response;
        throw error;
      });
      if (acceptsToken(response)) return;
      reasons[service] = responseDetails(response);
    } catch (error) {
      signal?.throwIfAborted();
      reasons[service] = [errorMessage(error)];
    }
    lateOwners[service].push(owner);
  }

  async function waitForGit({ owner, token }: MintedToken, repository: string): Promise<void> {
    log.mask(basicAuth(token));
    const request: HttpRequest = {
      method: 'GET',
      url: `${api.host.serverUrl}/${repository}.git/info/refs?service=git-upload-pack`,
      // With protocol version 2, the response is a few lines and not a list of every ref.
      headers: { authorization: `basic ${basicAuth(token)}`, 'git-protocol': 'version=2' },
    };
    if (isGitReachable === undefined) {
      try {
        const response = await http({ ...request, policy: FIRST_CONTACT });
        isGitReachable = true;
        if (acceptsToken(response)) return;
      } catch (error) {
        signal?.throwIfAborted();
        if (isGitReachable === undefined) log.info(`Not waiting for git. ${errorMessage(error)}`);
        isGitReachable ??= false;
      }
    }
    if (isGitReachable) await check('git', owner, http({ ...request, policy: untilAccepted() }));
  }

  async function waitForToken(minted: MintedToken): Promise<void> {
    const { owner, token, permissions, repositories } = minted;
    const octokit = createOctokit(api, untilAccepted(), token);
    const listing = octokit.request('GET /installation/repositories', { per_page: 1 });
    const waitForGitIfNeeded = async (): Promise<void> => {
      const repository =
        repositories.find((name) => !name.endsWith('/*')) ??
        asText(asList((await listing.catch(() => undefined))?.data?.repositories)?.[0]?.full_name);
      if (permissions.contents && /^[\w-]+\/[\w.-]+$/.test(repository)) {
        await waitForGit(minted, repository);
      }
    };
    await Promise.all([check('the API', owner, listing), waitForGitIfNeeded()]);
  }

  const title = 'Waiting for GitHub to accept new tokens';
  await mapWithProgress(log, title, tokens, WIDE_CONCURRENCY, waitForToken);
  const seconds = Math.round(Math.min(uptimeMs() - startedAt, NEW_TOKEN_MS) / 1000);
  for (const service of ['the API', 'git'] as const) {
    const owners = lateOwners[service];
    if (owners.length === 0) continue;
    log.warning({
      problem: `After ${seconds} s, ${service} still does not accept the token for ${firstFew(owners)}.`,
      fix: "Its first uses may fail. If they do, check GitHub's status page and try again.",
      details: reasons[service],
      fullList: listIfLong(owners),
    });
  }
}

function classify(response: ParsedResponse): FaultKind {
  if (acceptsToken(response)) return FINAL;
  // Git's servers may also treat an unknown token as one that cannot see the repository.
  const isHidden =
    response.status === 404 && /Repository not found/i.test(JSON.stringify(response.data));
  const mayEndSoon = rejectsToken(response) || isHidden || isRateLimit(response);
  return mayEndSoon || response.status >= 500 ? OUTAGE : DOUBTFUL;
}

/** GitHub speaks of an integration only when it knows the token. A page may be a gateway's login. */
function acceptsToken(response: ParsedResponse): boolean {
  if (/not accessible by integration/i.test(gitHubMessage(response))) return true;
  return response.status === 200 && !isPage(response);
}
