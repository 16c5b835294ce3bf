import type { Bot } from '../../github/tokens/bot.ts';
import { basicAuth } from '../../github/tokens/token.ts';
import type { Files } from '../files.ts';
import { isWholeOwner } from './manifest.ts';
import type { GitPlan } from './plan.ts';
import {
  rulesForLongerNames,
  rulesFor,
  sshUrlPrefixes,
  type RuleContext,
  type UrlRule,
} from './url-rules.ts';

// Git gets the token as a header. A credential helper would not work, because git asks a helper
// only after the header that actions/checkout saved has failed, and then sends that header again.
// Every name and URL in these files has been validated, so nothing needs escaping.

const NAME_CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.';

/** Each path has its own file, so that a later step can take that path over. */
export function gitTokenFiles({ serverUrl, paths }: GitPlan, owner: string, token: string): Files {
  const settings = [
    // The empty value drops the headers that earlier configuration has for the same URL.
    'extraheader =',
    `extraheader = "AUTHORIZATION: basic ${basicAuth(token)}"`,
    // With proactiveAuth on, git 2.46 and later would ask for a second login.
    'proactiveAuth = none',
  ];
  return paths
    .filter((path) => path.owner === owner)
    .map((path) => {
      const endings = isWholeOwner(path) ? [''] : ['', '.git', '.wiki', '.wiki.git'];
      const sections = path.caseVariants.flatMap((variant) =>
        endings.map((ending) => section(`http "${serverUrl}/${variant}${ending}"`, settings)),
      );
      return [`git/${path.filePrefix}.token`, sections.join('')];
    });
}

/** Returns the files that set the bot's identity and move the covered URLs from SSH to HTTPS. */
export function gitSettingsFiles(
  { serverUrl, paths }: GitPlan,
  userRules: readonly UrlRule[],
  bot: Bot,
): Files {
  const contexts = paths.map((path) => ({ serverUrl, userRules, path }));
  const repositories = contexts.filter(({ path }) => !isWholeOwner(path));
  const wholeOwners = contexts.filter(({ path }) => isWholeOwner(path));
  const identity = section('user', [`name = "${bot.name}"`, `email = "${bot.email}"`]);
  // Once a `hasconfig:remote` condition exists, git forbids remotes in the user's own conditional
  // includes. This one is therefore left out if the step covers only whole owners.
  const wikiRemotes = [...sshPatterns(serverUrl, '*/*.wiki'), `${serverUrl}/*/*.wiki`];
  const wikiConditions = repositories.length > 0 ? includeIfRemote(wikiRemotes, 'wikis') : '';
  return [
    ['git/common', identity + wikiConditions],
    ['git/wikis', urlSections(repositories.flatMap(wikiRules))],
    ...repositories.flatMap(repositoryFiles),
    ...wholeOwners.flatMap(wholeOwnerFiles),
  ];
}

function wholeOwnerFiles(context: RuleContext): Files {
  const rules = rulesFor(context, [...sshUrlPrefixes(context), `${context.serverUrl}/`], '');
  return [[`git/${context.path.filePrefix}.urls`, urlSections(rules)]];
}

/**
 * A rule matches by prefix, so a rule for acme/api would also take acme/api-v2 off SSH. A rule
 * without .git therefore applies only inside a repository that has exactly that remote. Git opens
 * every `includeIf` file even if its condition is false, so each repository has its own small files.
 */
function repositoryFiles(context: RuleContext): Files {
  const { serverUrl, path } = context;
  const name = path.filePrefix;
  const ssh = sshUrlPrefixes(context);
  const https = [`${serverUrl}/`];
  const sshRules = rulesFor(context, ssh, '');
  const httpsRules = rulesFor(context, https, '');
  const dotGitRules = rulesFor(context, [...ssh, ...https], '.git');
  const glob = globFor(path.caseVariants);

  let urls = urlSections([
    ...dotGitRules.filter((rule) => !rule.dropsLogin),
    // The prefix acme/web.git also matches acme/web.github.io, which is a common name.
    ...rulesForLongerNames(context, dotGitRules, ['hub']),
    ...rulesFor(context, [...ssh, ...https], '.wiki.git'),
  ]);
  urls += includeIfRemote(sshPatterns(serverUrl, glob), `${name}.ssh`);
  const files = new Map([[`git/${name}.ssh`, urlSections(sshRules)]]);
  // These rules would take the user's login from acme/web.github.io, so they need the exact remote too.
  const rulesWithoutLogin = dotGitRules.filter((rule) => rule.dropsLogin);
  if (rulesWithoutLogin.length > 0) {
    files.set(`git/${name}.no-login`, urlSections(rulesWithoutLogin));
    urls += includeIfRemote(sshPatterns(serverUrl, `${glob}.git`), `${name}.no-login`);
  }
  if (httpsRules.length > 0) {
    const longerNames = rulesForLongerNames(context, httpsRules, [...NAME_CHARACTERS]);
    files.set(`git/${name}.https`, urlSections([...httpsRules, ...longerNames]));
    urls += includeIfRemote([`${serverUrl}/${glob}`], `${name}.https`);
  }
  // The step's `config` file includes this one only if a read-only step covers the whole owner.
  // Its rules match by prefix, so they also move the pushes of a longer name to HTTPS.
  if (path.canPush) {
    const rules = [...sshRules, ...httpsRules];
    files.set(
      `git/${name}.push`,
      urlSections(rules.map((rule) => ({ ...rule, key: 'pushInsteadOf' }))),
    );
  }
  return [...files, [`git/${name}.urls`, urls]];
}

/** GitHub always shows a wiki's URL with .git, so only the usual forms work without it. */
function wikiRules(context: RuleContext): UrlRule[] {
  const { serverUrl } = context;
  const rules = rulesFor(
    context,
    [...sshUrlPrefixes(context).slice(0, 2), `${serverUrl}/`],
    '.wiki',
  );
  // The file for wikis stays when a later step takes over, so it must not keep pushes on SSH.
  return rules.filter(({ base }) => base.startsWith(serverUrl));
}

function sshPatterns(serverUrl: string, glob: string): string[] {
  const { hostname } = new URL(serverUrl);
  return [`*@${hostname}:${glob}`, `*ssh*://*@*${hostname}*/${glob}`];
}

/** Returns one pattern, such as `[Aa]cme/web`, for variants that differ only in letter case. */
function globFor(variants: readonly string[]): string {
  return (variants[0] ?? '').replace(/[a-z]/gi, (letter, index: number) =>
    variants.every((variant) => variant[index] === letter)
      ? letter
      : `[${letter.toUpperCase()}${letter.toLowerCase()}]`,
  );
}

function urlSections(rules: readonly UrlRule[]): string {
  const linesByBase = new Map<string, string[]>();
  for (const { key, prefix, base } of rules) {
    linesByBase.set(base, [...(linesByBase.get(base) ?? []), `${key} = ${prefix}`]);
  }
  return [...linesByBase].map(([base, lines]) => section(`url "${base}"`, lines)).join('');
}

function includeIfRemote(patterns: readonly string[], file: string): string {
  return patterns
    .map((url) => section(`includeIf "hasconfig:remote.*.url:${url}"`, [`path = ${file}`]))
    .join('');
}

function section(name: string, lines: readonly string[]): string {
  return `[${name}]\n${lines.map((line) => `\t${line}\n`).join('')}`;
}
