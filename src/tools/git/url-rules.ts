import { execFile } from 'node:child_process';
import { childEnv } from '../../base/env.ts';
import type { Runtime } from '../../net/runtime.ts';
import type { Variables } from '../files.ts';
import type { RepositoryOrOwner } from './plan.ts';

/** The setting `url.<base>.<key> = <prefix>`, by which git replaces `prefix` with `base`. */
export interface UrlRule {
  readonly key: 'insteadOf' | 'pushInsteadOf';
  readonly prefix: string;
  readonly base: string;
  /** The rule repeats a rule of the user, without the login in that rule's URL. */
  readonly dropsLogin?: boolean;
}

/** The rules for a covered path depend on these facts. */
export interface RuleContext {
  readonly serverUrl: string;
  readonly userRules: readonly UrlRule[];
  readonly path: RepositoryOrOwner;
}

const GIT_VARIABLES = /^(GIT_CONFIG_\w+|GIT_DIR|XDG_CONFIG_HOME|HOMEDRIVE|HOMEPATH)$/i;
const LIST_RULES = ['config', '-z', '--show-scope', '--get-regexp', '^url\\..*insteadof$'];
/** Git prints each rule as `<scope>\0url.<base>.<key>\n<prefix>\0`. */
const LISTED_RULE = /(\w+)\0url\.([^\n]*)\.(push)?insteadof\n([^\0]*)\0/g;

/** The text before `owner/name` in an SSH URL. The first group that matches is the host. */
const SSH_PREFIX =
  /^(?:[a-z+]*ssh[a-z+]*:\/\/(?:[\w.-]+@)?([\w.-]+)(?::\d+)?\/|(?:[\w.-]+@)?([\w.-]+):\/?)$/;

/** Asks git for the user's rules. There are none if git is missing or cannot read its files. */
export async function readUserRules(
  { env, signal }: Runtime,
  folder: string,
  variables: Variables,
): Promise<UrlRule[]> {
  const options = {
    // Windows looks for a program in `cwd` first, and the working folder may hold untrusted code.
    cwd: folder,
    env: { ...childEnv(env, GIT_VARIABLES), ...variables },
    timeout: 10_000,
    windowsHide: true,
    signal,
  };
  const output = await new Promise<string>((resolve) => {
    execFile('git', ['-C', workingFolder(), ...LIST_RULES], options, (_, stdout) =>
      resolve(stdout),
    );
  });
  const rules: UrlRule[] = [];
  for (const [, scope, base = '', push, prefix = ''] of output.matchAll(LISTED_RULE)) {
    // This rule is in one repository's own configuration. Other clones lack it, so it is skipped.
    if (scope === 'local' && base.startsWith('http')) continue;
    rules.push({ key: push ? 'pushInsteadOf' : 'insteadOf', prefix, base });
  }
  return rules;
}

function workingFolder(): string {
  try {
    return process.cwd();
  } catch {
    return '.'; // The working folder has been removed, so it has no rules.
  }
}

/** Returns the texts that can come before `owner/name` in an SSH URL, the usual two first. */
export function sshUrlPrefixes({ serverUrl, path }: RuleContext): string[] {
  const host = new URL(serverUrl).hostname;
  const users = ['git'];
  // On GHE.com the user is the subdomain. An organization with an SSH certificate authority has its own user.
  if (host.endsWith('.ghe.com')) users.push(host.slice(0, host.indexOf('.')));
  if (path.accountId) users.push(`org-${path.accountId}`);
  return [
    ...users.flatMap((user) => [
      `${user}@${host}:`,
      `ssh://${user}@${host}/`,
      `git+ssh://${user}@${host}/`,
    ]),
    `git@${host}:/`,
    `ssh://git@${host}:22/`,
    `ssh+git://git@${host}/`,
    ...(host === 'github.com' ? ['ssh://git@ssh.github.com:443/'] : []),
  ];
}

/** Returns the rules for every URL that is one of `prefixes`, a case variant of the path, and `suffix`. */
export function rulesFor(
  context: RuleContext,
  prefixes: readonly string[],
  suffix: string,
): UrlRule[] {
  return context.path.caseVariants.flatMap((variant) =>
    prefixes.flatMap((prefix) => rulesForUrl(context, prefix, variant + suffix)),
  );
}

/**
 * Returns the rules for one URL, such as `git@github.com:` plus `acme/web.git`. They change only a
 * URL that would lead to SSH on the same host, so a mirror or an HTTPS URL with a login stays as the
 * user set it. They win over the user's rules because git uses the rule with the longest prefix.
 */
function rulesForUrl(context: RuleContext, hostPart: string, urlPath: string): UrlRule[] {
  const { serverUrl, userRules } = context;
  const { canPush } = context.path;
  const url = hostPart + urlPath;
  const https = `${serverUrl}/${urlPath}`;
  const fetchUrl = rewrite(userRules, 'insteadOf', url) ?? url;
  const pushUrl = rewrite(userRules, 'pushInsteadOf', url);
  const rules: UrlRule[] = [];
  if (isSshUrl(fetchUrl, serverUrl, urlPath)) {
    // The URL is an SSH URL, or the user's rule makes it one. In the second case, this rule maps
    // an HTTPS URL to itself, which keeps the user's shorter rule from applying.
    rules.push({ key: 'insteadOf', prefix: url, base: https });
    // `insteadOf` also moves pushes, which must stay on SSH if the token cannot make them.
    if (!canPush && !pushUrl) rules.push({ key: 'pushInsteadOf', prefix: url, base: fetchUrl });
  } else if (fetchUrl.replace(/\/\/[^/]*@/, '//') === https && url !== https) {
    // The user's own rule already moves this SSH URL to HTTPS. It is repeated here because a later
    // step may run git without the user's files. A login in that rule is left out, because the App's
    // token wins over it.
    rules.push({ key: 'insteadOf', prefix: url, base: https, dropsLogin: fetchUrl !== https });
  }
  // The user sends pushes over SSH, but this token can make them.
  if (canPush && pushUrl && isSshUrl(pushUrl, serverUrl, urlPath)) {
    rules.push({ key: 'pushInsteadOf', prefix: url, base: https });
  }
  return rules;
}

/**
 * A rule that keeps acme/web on HTTPS also matches acme/web-sdk, which is not covered. This returns
 * a longer rule for each of `suffixes`, such as "-", that sends such names where the user's rule does.
 */
export function rulesForLongerNames(
  { userRules }: RuleContext,
  rules: readonly UrlRule[],
  suffixes: readonly string[],
): UrlRule[] {
  return rules.flatMap(({ key, prefix, base }) => {
    const mapsUrlToItself = base === prefix;
    const userUrl = rewrite(userRules, key, prefix);
    if (!mapsUrlToItself || !userUrl) return [];
    return suffixes.map((suffix) => ({ key, prefix: prefix + suffix, base: userUrl + suffix }));
  });
}

/** As in git, the longest matching prefix wins. Returns undefined if no rule matches. */
function rewrite(rules: readonly UrlRule[], key: UrlRule['key'], url: string): string | undefined {
  const [longest] = rules
    .filter((rule) => rule.key === key && url.startsWith(rule.prefix))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  return longest && longest.base + url.slice(longest.prefix.length);
}

function isSshUrl(url: string, serverUrl: string, path: string): boolean {
  const match = url.endsWith(path) ? SSH_PREFIX.exec(url.slice(0, -path.length)) : null;
  const host = (match?.[1] ?? match?.[2])?.toLowerCase();
  return (host === 'ssh.github.com' ? 'github.com' : host) === new URL(serverUrl).hostname;
}
