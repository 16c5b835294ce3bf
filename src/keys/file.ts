import { errorCode, Failure } from '../base/failure.ts';
import { readStream } from '../base/read.ts';
import { readUpTo } from '../base/read-sync.ts';
import { quote } from '../base/redact.ts';
import { keyText } from './pem/unwrap.ts';

const MAX_KEY_BYTES = 64 * 1024;
/** What writes to a pipe may have to ask a person first. */
const PIPE_MS = 120_000;

export function readKeyFile(path: string): Promise<string> {
  return readKey(`The key file ${quote(path)}`, () => readUpTo(path, MAX_KEY_BYTES, PIPE_MS));
}

export function readKeyStream(stream: AsyncIterable<Buffer>, name: string): Promise<string> {
  return readKey(name, () => readStream(stream, MAX_KEY_BYTES));
}

async function readKey(
  name: string,
  read: () => Promise<Buffer | undefined> | Buffer | undefined,
): Promise<string> {
  let bytes: Buffer | undefined;
  try {
    bytes = await read();
  } catch (error) {
    if (errorCode(error) === 'EAGAIN') {
      throw new Failure(`${name} is a pipe that gave no key in time.`);
    }
    const fix = /^E(NOENT|NOTDIR|ISDIR)$/.test(errorCode(error)) ? ' Check the path.' : '';
    throw new Failure(`${name} cannot be read (${errorCode(error)}).${fix}`);
  }
  if (!bytes) throw new Failure(`${name} is over 64 KiB, too big for a key.`);
  if (bytes.length === 0) throw new Failure(`${name} is empty.`);
  return keyText(bytes);
}
