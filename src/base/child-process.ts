import type * as ChildProcess from 'node:child_process';
import { createRequire } from 'node:module';

/** Most jobs start no other program, and importing this module would slow down each of them. */
export function loadChildProcess(): typeof ChildProcess {
  return createRequire(process.execPath)('node:child_process') as typeof ChildProcess;
}
