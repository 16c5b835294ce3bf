import { join } from 'node:path';
import type { Env } from '../base/env.ts';
import { errorCode, Failure } from '../base/failure.ts';
import { readUpTo } from '../base/read-sync.ts';
import { quote } from '../base/redact.ts';
import { decodeText } from '../base/text.ts';
import { looksLikePrivateKey } from '../settings/values.ts';

/** The largest such file is a bundle of every public CA, at about a quarter of this. */
const MAX_BYTES = 1024 * 1024;

/** Reads afresh on each call, because the platforms that write such files rotate them. */
export function readCredentialFile(source: string, path: string, mayBeEmpty = false): string {
  const bad = (problem: string): Failure =>
    new Failure(`${source} names the file ${quote(path)}, which ${problem}.`);
  let bytes: Buffer | undefined;
  try {
    bytes = readUpTo(path, MAX_BYTES);
  } catch (error) {
    if (looksLikePrivateKey(path) || /^\s*(\{|eyJ)/.test(path)) {
      throw new Failure(`${source} takes the path of a file, not its contents.`);
    }
    if (errorCode(error) === 'EAGAIN') throw bad('is a pipe or a device that did not end in time');
    throw bad(
      `cannot be read (${errorCode(error)}). Check the path, and that the file is still there`,
    );
  }
  if (!bytes) throw bad('is over 1 MiB, too big for a credential');
  const text = decodeText(bytes).trim();
  if (text === '' && !mayBeEmpty) throw bad('is empty, or a pipe that nothing writes to');
  return text;
}

/** `path`, if there is a file that this user can read. */
export function ifReadable(path: string | undefined): string | undefined {
  try {
    if (path) readUpTo(path, 0);
    return path;
  } catch {
    return undefined;
  }
}

export function inHome(env: Env, ...parts: string[]): string | undefined {
  const home = (process.platform === 'win32' && env.USERPROFILE) || env.HOME;
  return home && join(home, ...parts);
}
