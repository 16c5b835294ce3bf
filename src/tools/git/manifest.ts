import { renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Env } from '../../base/env.ts';
import { parseJson, valueAt } from '../../base/json.ts';
import { readTextOrEmpty } from '../../base/read.ts';
import type { CoveredPath } from './plan.ts';

// Several steps of a job can cover the same repository. Git would take the last header, but Git LFS
// sends all of them, which GitHub refuses. Each step therefore lists its paths in a manifest, and
// its main configuration file includes only the paths that no other step has taken over.

export const MANIFEST_FILE = 'manifest.json';

const MAIN_CONFIG_PATH = /github-app-token-\w+[\\/]git[\\/]config(-\w+)?$/;
const MAX_FILE_BYTES = 64 * 1024 * 1024;

export type Manifest = readonly CoveredPath[];

/** The main configuration file of a step whose post step has not run yet. */
export interface MainConfig {
  readonly file: string;
  readonly text: string;
  readonly manifest: Manifest;
}

export interface GitCleanUpState {
  /** This folder holds the step's files for git. */
  readonly folder: string;
}

/**
 * Returns the text of the main file for `own`, which is one of `all`, in the order of the steps.
 * A step that names a repository wins over one that does not. Otherwise, the later step wins.
 */
export function mainConfigText(own: Manifest, all: readonly Manifest[]): string {
  const winners = new Map<string, CoveredPath>();
  for (const path of all.flat()) {
    if (path.isNamed || !winners.get(path.key)?.isNamed) winners.set(path.key, path);
  }
  const files = ['common'];
  for (const path of own) {
    if (winners.get(path.key) !== path) continue;
    files.push(`${path.fileName}.token`, `${path.fileName}.urls`);
    // A read-only token for the whole owner has rules that would keep this path's pushes on SSH.
    const wholeOwner = winners.get(path.key.replace(/[^/]+$/, ''));
    if (path.canPush && wholeOwner && !wholeOwner.canPush) files.push(`${path.fileName}.push`);
  }
  return `[include]\n${files.map((file) => `\tpath = ${file}\n`).join('')}`;
}

/** Reads those of `values` that name a main file. Any other value is the user's own setting. */
export async function readMainConfigs(values: readonly string[]): Promise<MainConfig[]> {
  const configs: MainConfig[] = [];
  for (const file of values.filter((value) => MAIN_CONFIG_PATH.test(value))) {
    const json = parseJson(
      await readTextOrEmpty(join(dirname(file), MANIFEST_FILE), MAX_FILE_BYTES),
    );
    const paths = valueAt(json, 'paths');
    if (!Array.isArray(paths)) continue;
    configs.push({
      file,
      text: await readTextOrEmpty(file, MAX_FILE_BYTES),
      manifest: paths as Manifest,
    });
  }
  return configs;
}

/**
 * Gives the paths of a step whose folder has been removed back to the remaining steps. They are
 * found in the environment, because a step's state cannot know about the steps that came later.
 */
export async function cleanUpGitConfig(
  { folder }: GitCleanUpState,
  env: Env = process.env,
): Promise<void> {
  const values: string[] = [];
  while (env[`GIT_CONFIG_VALUE_${values.length}`] !== undefined) {
    values.push(env[`GIT_CONFIG_VALUE_${values.length}`] ?? '');
  }
  // `exec` changes only its command's environment, so it has taken nothing from its caller.
  if (!values.some((value) => dirname(value) === folder)) return;

  const remaining = await readMainConfigs(values);
  const manifests = remaining.map(({ manifest }) => manifest);
  for (const { file, manifest } of remaining) {
    // The rename keeps a running git command from reading half of the file.
    writeFileSync(`${file}.draft`, mainConfigText(manifest, manifests), { mode: 0o600 });
    renameSync(`${file}.draft`, file);
  }
}
