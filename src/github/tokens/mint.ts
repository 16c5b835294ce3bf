import type { Endpoints } from '@octokit/types';
import { parseTime } from '../../base/clock.ts';
import { Failure } from '../../base/failure.ts';
import { quote } from '../../base/redact.ts';
import { firstFew, listIfLong } from '../../base/text.ts';
import { RetryHistory } from '../../net/retry-history.ts';
import { DOUBTFUL, MINT, type RetryPolicy } from '../../net/retry-policies.ts';
import type { Permissions, Repositories } from '../../settings/types.ts';
import { asLevels, asText, type PermissionLevels } from '../api/fields.ts';
import { isResponseError } from '../api/octokit.ts';
import type { App } from '../app/app.ts';
import type { MintTarget } from '../installations/installation.ts';
import { explainError, requestFailure } from '../refusals/explain.ts';
import { comparePermissions, compareRepositories, type Comparison } from './compare.ts';
import { findGrantedRepositories, type GrantedRepositories } from './granted-repositories.ts';
import { diagnoseMintFailure, isUnexplainedRefusal } from './refused-mint.ts';
import { TOKEN_LIFETIME_MS, type InstallationToken } from './token.ts';

const MINT_ROUTE = 'POST /app/installations/{installation_id}/access_tokens';

type MintEndpoint = Endpoints[typeof MINT_ROUTE];

/** This is for a refusal whose cause no look-up could find. */
const MINT_AFTER_REFUSAL: RetryPolicy = {
  ...MINT,
  classify: (response) => (isUnexplainedRefusal(response) ? DOUBTFUL : undefined),
};

/** A token that has been checked against the request, with what GitHub granted. */
export interface MintedToken extends InstallationToken {
  readonly target: MintTarget;
  readonly permissions: PermissionLevels;
  /** These are full names, or `owner/*` for all repositories. */
  readonly repositories: readonly string[];
  /** The ways in which the token differs from the request, for `warnAboutDifferences`. */
  readonly differences: readonly string[];
}

/**
 * Mints (creates) one installation token, and throws if it is wider than requested. An extra read
 * permission, an enterprise's wider token, or access that GitHub does not report is only listed in
 * `differences`. `onMinted` is called before anything else can fail, so the token can be revoked.
 */
export async function mint(
  app: App,
  requestedTarget: MintTarget,
  requested: Permissions,
  onMinted: (token: InstallationToken) => void,
): Promise<MintedToken> {
  const { log, clock } = app.runtime;
  const { response, target } = await requestToken(app, requestedTarget, requested);
  const { data } = response;
  const owner = target.installation.account;
  const token = asText(data?.token);
  // Only visible ASCII is accepted, because the token is written into headers and files.
  if (!/^[!-~]{1,4096}$/.test(token)) {
    throw requestFailure(app, response, `mint a token for ${owner}`);
  }
  log.mask(token);
  const expiresAt = parseTime(asText(data.expires_at));
  const minted = {
    owner,
    token,
    mintedAt: parseTime(response.headers.date),
    expiresAt: expiresAt ?? clock.now() + TOKEN_LIFETIME_MS,
  };
  onMinted(minted);
  if (expiresAt === undefined) {
    throw requestFailure(app, response, `read when the token for ${owner} expires`);
  }

  const granted = asLevels(data.permissions);
  const permissions = granted ?? expectedPermissions(target, requested);
  const repositories = await findGrantedRepositories(app, target, token, permissions, data);
  const differences = refuseWiderToken(app, target, [
    comparePermissions(requested, granted),
    compareRepositories(target.repositories, repositories),
  ]);
  return {
    ...minted,
    target,
    permissions,
    repositories: fullNames(target, repositories),
    differences,
  };
}

/** GitHub reads a missing field as "everything". Only this function builds the request's body. */
export function mintBody(
  repositories: Repositories,
  permissions: Permissions,
): Omit<MintEndpoint['parameters'], 'installation_id'> {
  return {
    ...(repositories.kind === 'names' && { repositories: [...repositories.names] }),
    ...(repositories.kind === 'ids' && { repository_ids: [...repositories.ids] }),
    ...(permissions.kind === 'only' && { permissions: Object.fromEntries(permissions.levels) }),
  };
}

/**
 * auth-app's `type: 'installation'` is not used, because it caches tokens, and hides which
 * repositories were granted. If GitHub refuses and look-ups show no cause, this asks again.
 */
async function requestToken(
  app: App,
  target: MintTarget,
  permissions: Permissions,
  policy = MINT,
  history = new RetryHistory(),
): Promise<{ response: MintEndpoint['response']; target: MintTarget }> {
  const { installation, repositories } = target;
  const parameters = { installation_id: installation.id, ...mintBody(repositories, permissions) };
  try {
    return { response: await app.request(MINT_ROUTE, parameters, { ...policy, history }), target };
  } catch (error) {
    const action = `mint a token for ${installation.account}`;
    if (!isResponseError(error) || !isUnexplainedRefusal(error.response)) {
      throw explainError(app, error, action);
    }
    const isLast = policy !== MINT || !history.allowsAttemptAfter(0);
    const current = await diagnoseMintFailure(app, target, permissions, error.response, isLast);
    if (!isLast) return requestToken(app, current, permissions, MINT_AFTER_REFUSAL, history);
    const fix = "Try again. GitHub's own look-ups show no cause, so this may be temporary.";
    throw explainError(app, error, action, fix);
  }
}

/** Throws if the token is wider than requested. Otherwise returns the differences to warn about. */
function refuseWiderToken(
  { runtime: { nameOf } }: App,
  { installation: { account, isEnterprise } }: MintTarget,
  comparisons: readonly Comparison[],
): string[] {
  const wider = comparisons.flatMap((comparison) => comparison.wider);
  const differences = comparisons.flatMap((comparison) => comparison.differences);
  if (wider.length === 0) return differences;
  // GitHub cannot narrow an enterprise's token, so refusing it would make it impossible to get one.
  if (isEnterprise) return [...wider.map((access) => `${access} was granted too`), ...differences];
  throw new Failure({
    problem: `GitHub granted more than was asked for ${account}, so the token is not handed out: ${quote(firstFew(wider), 2000)}.`,
    fix: `Check any gateway at ${nameOf('github-api-url')} that could change the request.`,
    fullList: listIfLong(wider.map((access) => quote(access))),
  });
}

function expectedPermissions(
  { installation }: MintTarget,
  requested: Permissions,
): PermissionLevels {
  return requested.kind === 'only'
    ? Object.fromEntries(requested.levels)
    : (installation.permissions ?? {});
}

function fullNames(
  { installation: { account }, repositories: requested }: MintTarget,
  granted: GrantedRepositories,
): string[] {
  if (granted === 'all') return [`${account}/*`];
  if (granted !== 'unknown') return granted.map(({ fullName }) => fullName);
  return requested.kind === 'names' ? requested.names.map((name) => `${account}/${name}`) : [];
}
