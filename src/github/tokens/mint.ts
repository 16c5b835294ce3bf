import { parseTime } from '../../base/clock.ts';
import { Failure } from '../../base/failure.ts';
import { quote } from '../../base/redact.ts';
import { firstFew, listIfLong } from '../../base/text.ts';
import type { Permissions, Repositories } from '../../settings/types.ts';
import { asLevels, asText, type PermissionLevels } from '../api/fields.ts';
import type { BodyOf, ResponseTo } from '../api/routes.ts';
import type { App } from '../app/app.ts';
import type { MintTarget } from '../installations/installation.ts';
import { requestFailure } from '../refusals/explain.ts';
import { comparePermissions, compareRepositories, type Comparison } from './compare.ts';
import { findGrantedRepositories, type GrantedRepositories } from './granted-repositories.ts';
import { diagnoseMintFailure, mayBeTransient } from './refused-mint.ts';
import { TOKEN_LIFETIME_MS, type InstallationToken } from './token.ts';

const MINT_ROUTE = 'POST /app/installations/{installation_id}/access_tokens';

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
 * permission, or a wider token for an enterprise, is only listed in `differences`. `onMinted` is
 * called before anything else can fail, so the caller can always revoke the token.
 */
export async function mint(
  app: App,
  requestedTarget: MintTarget,
  requested: Permissions,
  onMinted: (token: InstallationToken) => void,
): Promise<MintedToken> {
  const { log, clock } = app.runtime;
  const { response, target, token } = await requestToken(app, requestedTarget, requested);
  log.mask(token);
  const owner = target.installation.account;
  const expiresAt = parseTime(asText(response.json?.expires_at));
  const minted = {
    owner,
    token,
    mintedAt: parseTime(response.headers.date),
    expiresAt: expiresAt ?? clock.now() + TOKEN_LIFETIME_MS,
  };
  onMinted(minted);
  if (expiresAt === undefined) {
    throw requestFailure(app.api, response, `read when the token for ${owner} expires`);
  }

  const granted = asLevels(response.json?.permissions);
  const permissions = granted ?? expectedPermissions(target, requested);
  const repositories = await findGrantedRepositories(
    app.api,
    target,
    token,
    permissions,
    response.json,
  );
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
): BodyOf<typeof MINT_ROUTE> {
  return {
    ...(repositories.kind === 'names' && { repositories: [...repositories.names] }),
    ...(repositories.kind === 'ids' && { repository_ids: [...repositories.ids] }),
    ...(permissions.kind === 'only' && { permissions: Object.fromEntries(permissions.levels) }),
  };
}

/** If GitHub refuses and look-ups show no cause, a second round retries for some seconds. */
async function requestToken(
  app: App,
  target: MintTarget,
  permissions: Permissions,
  isSecondRound = false,
): Promise<{ response: ResponseTo<typeof MINT_ROUTE>; target: MintTarget; token: string }> {
  const { installation, repositories } = target;
  const response = await app.request(
    MINT_ROUTE,
    { installation_id: installation.id, ...mintBody(repositories, permissions) },
    {
      finishOnAbort: true,
      retry: (latestResponse) =>
        isSecondRound && mayBeTransient(latestResponse) ? 'few-times' : undefined,
    },
  );
  const token = asText(response.json?.token);
  // Only visible ASCII is accepted, because the token is written into headers and files.
  if (/^[!-~]{1,4096}$/.test(token)) return { response, target, token };

  const action = `mint a token for ${installation.account}`;
  if (!mayBeTransient(response)) throw requestFailure(app.api, response, action);
  const currentTarget = await diagnoseMintFailure(app, target, permissions, response);
  if (!isSecondRound) return requestToken(app, currentTarget, permissions, true);
  const fix = "Try again. GitHub's own look-ups show no cause, so this may be temporary.";
  throw requestFailure(app.api, response, action, fix);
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
