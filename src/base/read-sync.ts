import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { uptimeMs } from './clock.ts';
import { errorCode } from './failure.ts';
import { absolutePath } from './working-folder.ts';

// Every read has a limit, so that a device or a pipe that never ends is refused too.

/** How long a pipe, as from `<(…)`, may be without a writer. */
const NO_WRITER_MS = 2000;

/**
 * The file's bytes, or undefined if there are more than `limit`. Throws what `open` throws, and
 * EAGAIN for a pipe that has not ended within `patienceMs`.
 */
export function readUpTo(path: string, limit: number, patienceMs = 10_000): Buffer | undefined {
  // A blocking open or read could never be given up.
  const file = openSync(absolutePath(path), constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const [bytes, started] = [Buffer.allocUnsafe(limit + 1), uptimeMs()];
    for (let size = 0; size <= limit;) {
      let more = 0;
      try {
        more = readSync(file, bytes, size, bytes.length - size, null);
        const awaitsWriter =
          size === 0 && uptimeMs() < started + NO_WRITER_MS && fstatSync(file).isFIFO();
        if (more === 0 && !awaitsWriter) return bytes.subarray(0, size);
      } catch (error) {
        if (errorCode(error) !== 'EAGAIN' || uptimeMs() > started + patienceMs) throw error;
      }
      if (more === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      size += more;
    }
    return undefined;
  } finally {
    closeSync(file);
  }
}
