import { accessSync, closeSync, constants, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { uptimeMs, wait } from './clock.ts';
import { errorCode } from './failure.ts';
import { absolutePath } from './working-folder.ts';

/** The program that writes to a pipe may first have to ask a person for a password. */
export const PIPE_TIMEOUT_MS = 120_000;

const CHUNK_BYTES = 64 * 1024;
const MAX_POLL_INTERVAL_MS = 250;

/**
 * Reads a stream to its end, or until `isComplete` returns true. Returns undefined if there are
 * more than `maxBytes`, so that a device or a pipe without an end cannot fill the memory.
 */
export async function readStream(
  stream: AsyncIterable<Buffer>,
  maxBytes: number,
  isComplete?: (bytes: Buffer) => boolean,
): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxBytes) return undefined;
    if (isComplete?.(Buffer.concat(chunks))) break;
  }
  return Buffer.concat(chunks);
}

/**
 * Reads a file or a pipe with `readStream`. A named pipe that gets no writer in time is empty.
 * Throws the file system's error, which is EAGAIN if a pipe's writer does not finish in time.
 */
export function readFile(
  path: string,
  maxBytes: number,
  signal?: AbortSignal,
): Promise<Buffer | undefined> {
  return readStream(fileChunks(path, signal), maxBytes);
}

/** Returns '' for a file that is missing, unreadable or too large. */
export async function readTextOrEmpty(path: string, maxBytes = 64 * 1024): Promise<string> {
  const bytes = await readFile(path, maxBytes).catch(() => undefined);
  return bytes?.toString() ?? '';
}

/** This does not open the file, because opening and closing a named pipe would end its writer. */
export function isReadableFile(path: string): boolean {
  try {
    accessSync(absolutePath(path), constants.R_OK);
    return !statSync(absolutePath(path)).isDirectory();
  } catch {
    return false;
  }
}

/** This polls, because a blocking read of a pipe cannot be cancelled and keeps Node from exiting. */
async function* fileChunks(path: string, signal?: AbortSignal): AsyncGenerator<Buffer> {
  const file = openSync(absolutePath(path), constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const deadline = uptimeMs() + PIPE_TIMEOUT_MS;
    // A named pipe seems to be at its end until a writer opens it. A pipe from `<(command)` or
    // /dev/stdin has its writer from the start.
    let needsWriter = fstatSync(file).isFIFO() && !/^\/(dev\/(fd\/|stdin)|proc\/)/.test(path);
    let pollIntervalMs = 1;
    for (;;) {
      signal?.throwIfAborted();
      try {
        const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
        const size = readSync(file, buffer);
        if (size > 0) {
          needsWriter = false;
          pollIntervalMs = 1;
          yield buffer.subarray(0, size);
          continue;
        }
        if (!needsWriter || uptimeMs() > deadline) return;
      } catch (error) {
        // EAGAIN means that a writer is there, and has not written more yet.
        if (errorCode(error) !== 'EAGAIN' || uptimeMs() > deadline) throw error;
        needsWriter = false;
      }
      await wait(pollIntervalMs, signal);
      pollIntervalMs = Math.min(pollIntervalMs * 2, MAX_POLL_INTERVAL_MS);
    }
  } finally {
    closeSync(file);
  }
}
