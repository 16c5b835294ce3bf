import { errorCode, Failure } from './failure.ts';
import { quote } from './redact.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EROFS: 'the disk is read-only',
};

/** Runs `write`. An error of the file system becomes a failure that names the folder and the cause. */
export function writeIn<T>(folder: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw new Failure({
      problem: `Could not write to ${quote(folder)} (${describeWriteError(error)}).`,
      fix: 'Check that this folder is writable, and that its disk has free space.',
    });
  }
}

export function describeWriteError(error: unknown): string {
  return [errorCode(error), CAUSES[errorCode(error)]].filter(Boolean).join(': ');
}
