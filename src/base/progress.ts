import { uptimeMs } from './clock.ts';
import type { Log } from './log.ts';

const FIRST_LINE_AFTER_MS = 2000;
const BETWEEN_LINES_MS = 8000;

/** The work that is in progress, in the order in which it started. */
const running = new Set<() => string>();

/**
 * Runs `work`, and shows the text from `describe` if it takes long. When one piece of work runs
 * inside another, only the inner one is shown, because that is what the user is waiting for.
 */
export async function withProgress<T>(
  log: Log,
  describe: () => string,
  work: () => Promise<T>,
  firstLineAfterMs = FIRST_LINE_AFTER_MS,
): Promise<T> {
  let nextLineAt = uptimeMs() + firstLineAfterMs;
  const timer = setInterval(() => {
    if (uptimeMs() < nextLineAt || [...running].at(-1) !== describe) return;
    if (log.status) return log.status(describe());
    log.progress(describe());
    nextLineAt = uptimeMs() + BETWEEN_LINES_MS;
  }, 200);
  running.add(describe);
  try {
    return await work();
  } finally {
    running.delete(describe);
    clearInterval(timer);
    log.status?.('');
  }
}

/**
 * Calls `work` for several items at a time, and shows progress such as "Minting tokens: 3 of 10".
 * After an error, no new call starts. The running calls finish before the error is thrown, so that
 * no token is minted after the clean-up has begun.
 */
export async function mapWithProgress<T, R>(
  log: Log,
  title: string,
  items: readonly T[],
  concurrency: number,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  const errors: unknown[] = [];
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) {
      if (errors.length > 0) return;
      try {
        results[index] = await work(item);
      } catch (error) {
        errors.push(error);
      }
    }
  };
  const describe = (): string => `${title}: ${Object.keys(results).length} of ${items.length}`;
  await withProgress(log, describe, () => Promise.all(Array.from({ length: concurrency }, worker)));
  if (errors.length > 0) throw errors[0];
  return results;
}
