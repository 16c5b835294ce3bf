import { execFile } from 'node:child_process';
import { childEnv } from '../../base/env.ts';
import type { Runtime } from '../../net/runtime.ts';
import type { Variables } from '../files.ts';
import type { CoveredPath } from './plan.ts';

/** The setting `url.<base>.<key> = <prefix>`, by which git replaces `prefix` with `base`. */
export interface UrlRule {
  readonly key: 'insteadOf' | 'pushInsteadOf';
  readonly prefix: string;
  readonly base: string;
}

/** The rules for a covered path depend on these facts. */
export interface RuleContext {
  readonly serverUrl: string;
  readonly userRules: readonly UrlRule[];
  readonly path: CoveredPath;
}

const GIT_VARIABLES = /^(GIT_CONFIG_\w+|GIT_DIR|XDG_CONFIG_HOME|HOMEDRIVE|HOMEPATH)$/i;
const LIST_RULES = ['config', '-z', '--show-scope', '--get-regexp', '^url\\..*insteadof$'];
/** Git prints each rule as `<scope>\0url.<base>.<key>\n<prefix>\0`. */
const LISTED_RULE = /(\w+)\0url\.([^\n]*)\.(push)?insteadof\n([^\0]*)\0/g;

/** The text before `owner/name` in an SSH URL. The first group that matches is the host. */
const SSH_START =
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
    // A local rule to HTTPS applies only in the working folder, so other folders still need a rule.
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
export function sshStarts({ serverUrl, path }: RuleContext): string[] {
  const host = new URL(serverUrl).hostname;
  const users = ['git'];
  // On GHE.com the user is the subdomain. An organization with an SSH authority has its own user.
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

/** Returns the rules for every URL that is one of `starts`, a spelling of the path, and `ending`. */
export function rulesFor(
  context: RuleContext,
  starts: readonly string[],
  ending: string,
): UrlRule[] {
  return context.path.spellings.flatMap((spelling) =>
    starts.flatMap((start) => rulesForUrl(context, start, spelling + ending)),
  );
}

/**
 * These rules change only a URL that would lead to SSH on the same host, so a mirror or a URL with
 * a login stays as the user set it. They win over the user's rules because their prefix is longer.
 */
function rulesForUrl(context: RuleContext, start: string, path: string): UrlRule[] {
  const { serverUrl, userRules } = context;
  const { canPush } = context.path;
  const prefix = start + path;
  const https = `${serverUrl}/${path}`;
  const fetchUrl = rewrite(userRules, 'insteadOf', prefix) ?? prefix;
  const pushUrl = rewrite(userRules, 'pushInsteadOf', prefix);
  const rules: UrlRule[] = [];
  if (isSshUrl(fetchUrl, serverUrl, path)) {
    rules.push({ key: 'insteadOf', prefix, base: https });
    // `insteadOf` also moves pushes, which must stay on SSH if the token cannot make them.
    if (!canPush && !pushUrl) rules.push({ key: 'pushInsteadOf', prefix, base: fetchUrl });
  } else if (fetchUrl === https && prefix !== https) {
    // The user's rule does the same, but a later step may run git without the user's files.
    rules.push({ key: 'insteadOf', prefix, base: https });
  }
  if (canPush && pushUrl && isSshUrl(pushUrl, serverUrl, path)) {
    rules.push({ key: 'pushInsteadOf', prefix, base: https });
  }
  return rules;
}

/**
 * A rule that keeps acme/web on HTTPS also matches acme/web-sdk. This returns longer rules, which
 * send each name that continues with one of `endings` where the user's own rule sends it.
 */
export function rulesForLongerNames(
  { userRules }: RuleContext,
  rules: readonly UrlRule[],
  endings: readonly string[],
): UrlRule[] {
  return rules.flatMap(({ key, prefix, base }) => {
    const userUrl = rewrite(userRules, key, prefix);
    if (base !== prefix || !userUrl) return [];
    return endings.map((ending) => ({ key, prefix: prefix + ending, base: userUrl + ending }));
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
  const match = url.endsWith(path) ? SSH_START.exec(url.slice(0, -path.length)) : null;
  const host = (match?.[1] ?? match?.[2])?.toLowerCase();
  return (host === 'ssh.github.com' ? 'github.com' : host) === new URL(serverUrl).hostname;
}
