import type { components } from '@octokit/openapi-types';
import type { HttpResponse } from '../../net/types.ts';
import type { Repositories } from '../../settings/types.ts';
import { isAccountName } from '../../settings/values.ts';
import type { Api } from '../api/client.ts';
import { asId, asLevels, asLink, asText, type PermissionLevels } from '../api/fields.ts';
import type { Unchecked } from '../api/routes.ts';
import { requestFailure } from '../refusals/explain.ts';

export interface Installation {
  readonly id: number;
  /** The login, or the enterprise's slug, in GitHub's spelling. */
  readonly account: string;
  /** This is false if GitHub left the account out. `account` is then "installation-<id>". */
  readonly hasAccountName: boolean;
  /** A login can pass to another account after a rename, but this ID cannot. */
  readonly accountId: number | undefined;
  readonly isEnterprise: boolean;
  readonly appSlug: string;
  readonly permissions: PermissionLevels | undefined;
  /** This is "all" or "selected". */
  readonly selection: string;
  readonly suspended: boolean;
  readonly settingsUrl: string;
}

/** The installation and the repositories that one token is minted for. */
export interface MintTarget {
  readonly installation: Installation;
  readonly repositories: Repositories;
  /** Git matches URLs by letter case, so it is also told the owner as the user typed it. */
  readonly ownerAsTyped?: string;
}

export type InstallationJson = Unchecked<components['schemas']['installation']>;

/**
 * Validates an installation from `response`, because its names end up in file names and in git's
 * configuration. GitHub's schema allows `account` to be null, and then `requestedAccount` is used.
 */
export function readInstallation(
  api: Api,
  json: InstallationJson,
  response: HttpResponse,
  requestedAccount?: string,
): Installation {
  const id = asId(json?.id);
  const login = asText(json?.account?.login);
  const slug = asText(json?.account?.slug);
  const name = login || slug || requestedAccount;
  const account = name ?? `installation-${id}`;
  const appSlug = asText(json?.app_slug);
  if (response.status !== 200 || !id || !isAccountName(account) || !/^[\w.-]+$/.test(appSlug)) {
    const where = requestedAccount ? ` on ${requestedAccount}` : '';
    throw requestFailure(api, response, `look up the App's installation${where}`);
  }
  const isEnterprise = json?.target_type === 'Enterprise' || (slug !== '' && login === '');
  const accountPath = isEnterprise ? `/enterprises/${account}` : `/organizations/${account}`;
  const prefix = json?.target_type === 'User' || name === undefined ? '' : accountPath;
  return {
    id,
    account,
    hasAccountName: name !== undefined,
    accountId: asId(json?.account?.id) ?? asId(json?.target_id),
    isEnterprise,
    appSlug,
    permissions: asLevels(json?.permissions),
    selection: asText(json?.repository_selection),
    suspended: Boolean(json?.suspended_at),
    settingsUrl:
      asLink(json?.html_url) ?? `${api.host.serverUrl}${prefix}/settings/installations/${id}`,
  };
}
