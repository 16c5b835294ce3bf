import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { uptimeMs, wait } from '../../base/clock.ts';
import { errorCode, toMessage, type Message } from '../../base/failure.ts';
import { readTextOrEmpty } from '../../base/read.ts';
import { writeIn } from '../../base/write.ts';
import { readStatus, type RefresherStatus } from './status.ts';

// A file tells the refresher to stop. A signal is only the last resort, because on Windows it kills
// the refresher, and the refresher's process ID may belong to another process by now.

const STOP_FILE = 'stop';

/** This signal makes the refresher look for the stop file at once. It harms no other process. */
export const WAKE_UP_SIGNAL = 'SIGCONT';

/** This signal stops the refresher if the stop file cannot be created. */
export const STOP_SIGNAL = process.platform === 'win32' ? 'SIGTERM' : 'SIGUSR2';

/** A mint that is running has this long to finish or to time out. */
const STOP_TIMEOUT_MS = 20_000;

/** Asks the refresher to stop, and waits until it has ended or its process is gone. */
export async function stopRefresher(
  folder: string,
  pid: number,
): Promise<{ status: RefresherStatus; diskFault?: Message }> {
  let diskFault: Message | undefined;
  try {
    // The file is not empty, so that the write shows whether the disk is full.
    writeIn(folder, () => writeFileSync(join(folder, STOP_FILE), 'stop'));
  } catch (error) {
    // If the folder is gone, that also stops the refresher.
    if (existsSync(folder)) diskFault = toMessage(error);
  }
  const needsStopSignal = diskFault && !isStopRequested(folder) && (await mayBeRefresher(pid));
  try {
    process.kill(pid, needsStopSignal ? STOP_SIGNAL : WAKE_UP_SIGNAL);
  } catch {
    // The process is gone, or this is Windows, where the refresher finds the file within a second.
  }
  const deadline = uptimeMs() + STOP_TIMEOUT_MS;
  for (;;) {
    // The status is read second, so that it is complete if the process has just ended.
    const isGone = !(await isRunning(pid));
    const status = await readStatus(folder);
    if (status.hasEnded || isGone || uptimeMs() > deadline) return { status, diskFault };
    await wait(25);
  }
}

/** Returns false if another program has the process ID by now. Only Linux can check this. */
async function mayBeRefresher(pid: number): Promise<boolean> {
  if (process.platform !== 'linux') return true;
  return (await readTextOrEmpty(`/proc/${pid}/cmdline`)).includes('refresher.cjs');
}

export function isStopRequested(folder: string): boolean {
  return existsSync(join(folder, STOP_FILE));
}

export async function isRunning(pid: number): Promise<boolean> {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
  if (process.platform !== 'linux') return true;
  // In a container without an init process, a process that has ended stays as a zombie.
  return !/\) Z /.test(await readTextOrEmpty(`/proc/${pid}/stat`));
}
