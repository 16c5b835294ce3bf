import { join } from 'node:path';
import type { Env } from '../base/env.ts';
import { errorCode, Failure } from '../base/failure.ts';
import { PIPE_TIMEOUT_MS, readFile, readStream } from '../base/read.ts';
import { quote } from '../base/redact.ts';
import { decodeText } from '../base/text.ts';
import type { Runtime } from '../net/runtime.ts';
import { looksLikePrivateKey } from '../settings/values.ts';
import { keyText } from './pem/unwrap.ts';

// These functions read the App's key, and the files that a login needs. Each file may be a pipe.

const MAX_KEY_BYTES = 64 * 1024;

/** The largest credential file is a bundle of all public CAs, which is about a quarter of this. */
const MAX_CREDENTIAL_BYTES = 1024 * 1024;

const EMPTY_FIX = 'Check the step or program that should write it.';

export function readKeyFile(path: string, signal?: AbortSignal): Promise<string> {
  return readKey(`The key file ${quote(path)}`, readFile(path, MAX_KEY_BYTES, signal));
}

export function readKeyStream(stream: AsyncIterable<Buffer>, name: string): Promise<string> {
  return readKey(name, readStream(stream, MAX_KEY_BYTES));
}

async function readKey(name: string, reading: Promise<Buffer | undefined>): Promise<string> {
  const bytes = await reading.catch((error: unknown) => {
    throw readFailure(name, error);
  });
  if (!bytes) {
    throw new Failure({
      problem: `${name} is over 64 KiB, too big for a key.`,
      fix: "Give the .pem file that you downloaded from the App's settings page.",
    });
  }
  if (bytes.length === 0) {
    throw new Failure({ problem: `${name} is empty, so there is no key to read.`, fix: EMPTY_FIX });
  }
  return keyText(bytes);
}

/** `origin` is the input, variable or login that names the file. */
export async function readCredentialFile(
  { signal }: Runtime,
  origin: string,
  path: string,
  { mayBeEmpty = false } = {},
): Promise<string> {
  const name = `The file ${quote(path)} from ${origin}`;
  const bytes = await readFile(path, MAX_CREDENTIAL_BYTES, signal).catch((error: unknown) => {
    const isContent = looksLikePrivateKey(path) || /^\s*(\{|eyJ)/.test(path);
    if (!isContent) throw readFailure(name, error);
    throw new Failure({
      problem: `${origin} takes the path of a file, not its contents.`,
      fix: 'Write the value to a file, and give the path of that file.',
    });
  });
  if (!bytes) {
    throw new Failure({
      problem: `${name} is over 1 MiB, too big for a credential.`,
      fix: 'Check the path.',
    });
  }
  const text = decodeText(bytes).trim();
  if (text !== '' || mayBeEmpty) return text;
  throw new Failure({
    problem: `${name} is empty, or is a pipe that nothing writes to.`,
    fix: EMPTY_FIX,
  });
}

function readFailure(name: string, error: unknown): Failure {
  // A cancellation already has its own message.
  if (error instanceof Failure) return error;
  const code = errorCode(error);
  if (code === 'EAGAIN') {
    return new Failure({
      problem: `${name} is a pipe or a device that did not end within ${PIPE_TIMEOUT_MS / 1000} s.`,
      fix: 'Check that the program that writes to it finishes, and is not waiting for a password.',
    });
  }
  return new Failure({
    problem: `${name} cannot be read (${code}).`,
    fix: /^E(ACCES|PERM)$/.test(code)
      ? 'Allow this user to read the file.'
      : 'Check the path, and that the file is still there.',
  });
}

/** Returns '' if the user has no home folder. */
export function pathInHome(env: Env, path: string): string {
  const home = (process.platform === 'win32' && env.USERPROFILE) || env.HOME;
  return home ? join(home, path) : '';
}
