import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure } from '../../base/failure.ts';
import { quote } from '../../base/redact.ts';
import { writeIn } from '../../base/write.ts';
import type { Bot } from '../../github/tokens/bot.ts';
import type { Runtime } from '../../net/runtime.ts';
import type { Files, Variables } from '../files.ts';
import { gitSettingsFiles } from './config.ts';
import {
  isWholeOwner,
  MANIFEST_FILE,
  mainConfigText,
  ownerPartOf,
  readMainConfigs,
  type MainConfig,
} from './manifest.ts';
import type { GitPlan } from './plan.ts';
import { readUserRules } from './url-rules.ts';

/** One pair of GIT_CONFIG_KEY_n and GIT_CONFIG_VALUE_n. */
interface ConfigEntry {
  readonly key: string;
  readonly value: string;
}

export interface GitSetUp {
  readonly plan: GitPlan;
  /** These are all of git's files except the ones that hold a token. */
  readonly files: Files;
  readonly variables: Variables;
}

/** Adds this step's configuration to what the user and earlier steps have configured. */
export async function setUpGit(
  runtime: Runtime,
  folder: string,
  ownPlan: GitPlan,
  bot: Bot,
): Promise<GitSetUp> {
  const entries = readConfigEntries(runtime);
  const earlier = await readMainConfigs(entries.map(({ value }) => value));
  const userEntries = entries.filter(({ value }) => !earlier.some(({ file }) => file === value));
  const userRules = await readUserRules(runtime, folder, toVariables(userEntries));

  const plan = withEarlierCaseVariants(ownPlan, earlier);
  const manifests = [...earlier.map(({ manifest }) => manifest), plan.paths];
  // An earlier step's `config` file is left as it is, because a process that started before this step
  // still reads it. Later steps get a new version, which is written beside it to outlive this step.
  const copies = new Map<string, string>();
  for (const { file, text, manifest } of earlier) {
    const newText = mainConfigText(manifest, manifests);
    if (newText === text) continue;
    const copy = join(dirname(file), `config-${basename(folder).split('-').at(-1)}`);
    writeIn(dirname(copy), () => writeFileSync(copy, newText, { mode: 0o600 }));
    copies.set(file, copy);
  }

  return {
    plan,
    files: [
      ...gitSettingsFiles(plan, userRules, bot),
      [`git/${MANIFEST_FILE}`, JSON.stringify({ paths: plan.paths })],
      ['git/config', mainConfigText(plan.paths, manifests)],
    ],
    // The existing entries are set again, because they may have been set for this step alone.
    variables: toVariables([
      ...entries.map(({ key, value }) => ({ key, value: copies.get(value) ?? value })),
      { key: 'include.path', value: join(folder, 'git', 'config') },
    ]),
  };
}

/** A step that takes a path over must also serve the letter cases that an earlier step served. */
function withEarlierCaseVariants(plan: GitPlan, earlier: readonly MainConfig[]): GitPlan {
  const earlierPaths = earlier.flatMap(({ manifest }) => manifest);
  const paths = plan.paths.map((path) => {
    const variants = earlierPaths.flatMap(({ lowerCaseUrl, caseVariants }) => {
      if (lowerCaseUrl === path.lowerCaseUrl) return caseVariants;
      const isTakenOver =
        path.canPush && isWholeOwner(path) && lowerCaseUrl.startsWith(path.lowerCaseUrl);
      return isTakenOver ? caseVariants.map(ownerPartOf) : [];
    });
    return { ...path, caseVariants: [...new Set([...path.caseVariants, ...variants])] };
  });
  return { ...plan, paths };
}

function readConfigEntries({ env, nameOf }: Runtime): ConfigEntry[] {
  const count = env.GIT_CONFIG_COUNT?.trim() || '0';
  const mismatch = (): Failure =>
    new Failure({
      problem: `GIT_CONFIG_COUNT is ${quote(count)}, which does not match the GIT_CONFIG_KEY_n and GIT_CONFIG_VALUE_n that are set.`,
      fix: `Correct or remove GIT_CONFIG_COUNT, so that ${nameOf('configure-git')} can add its own entry.`,
    });
  if (!/^\d{1,4}$/.test(count)) throw mismatch();
  return Array.from({ length: Number(count) }, (_, index) => {
    const key = env[`GIT_CONFIG_KEY_${index}`];
    const value = env[`GIT_CONFIG_VALUE_${index}`];
    if (key === undefined || value === undefined) throw mismatch();
    return { key, value };
  });
}

function toVariables(entries: readonly ConfigEntry[]): Variables {
  const variables: Record<string, string> = {};
  for (const [index, { key, value }] of entries.entries()) {
    variables[`GIT_CONFIG_KEY_${index}`] = key;
    variables[`GIT_CONFIG_VALUE_${index}`] = value;
  }
  return { ...variables, GIT_CONFIG_COUNT: String(entries.length) };
}
