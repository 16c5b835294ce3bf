import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Env } from '../base/env.ts';
import { Failure } from '../base/failure.ts';
import { quote } from '../base/redact.ts';
import { describeWriteError, writeIn } from '../base/write.ts';
import type { Files } from '../tools/files.ts';

// One private folder holds all files of a lease, so that removing it leaves nothing behind.

export function createFolder(env: Env): string {
  const parent = resolve(env.RUNNER_TEMP || tmpdir());
  try {
    const folder = mkdtempSync(join(parent, 'github-app-token-'));
    for (const name of ['ledger', 'tokens', 'git', 'gh']) {
      mkdirSync(join(folder, name), { mode: 0o700 });
    }
    return folder;
  } catch (error) {
    const variable = ['RUNNER_TEMP', 'TMPDIR', 'TEMP', 'TMP'].find(
      (name) => env[name] && resolve(env[name]) === parent,
    );
    throw new Failure({
      problem: `Could not create a folder in ${quote(parent)} (${describeWriteError(error)}).`,
      fix: `Set ${variable ?? 'TMPDIR'} to a folder that exists and is writable.`,
    });
  }
}

export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** Use this only for files that no other program is reading yet. Otherwise, use `replaceFile`. */
export function createFiles(folder: string, files: Files): void {
  for (const [path, text] of files) {
    writeIn(folder, () => writeFileSync(join(folder, path), text, { mode: 0o600 }));
  }
}

/** The rename is atomic, so a reader sees the old contents or the new, and never a part. */
export function replaceFile(path: string, text: string): void {
  // Token files are named after logins, and no login starts with a dot.
  const draft = join(dirname(path), '.draft');
  writeFileSync(draft, text, { mode: 0o600 });
  renameSync(draft, path);
}
