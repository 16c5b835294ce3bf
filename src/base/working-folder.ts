import { isAbsolute, parse, resolve } from 'node:path';

/** After `leaveWorkingFolder`, relative paths still start from this folder. */
let formerFolder = '';

/** The refresher calls this, because Windows cannot remove the working folder of a process. */
export function leaveWorkingFolder(): void {
  try {
    formerFolder = process.cwd();
  } catch {
    return; // The working folder has already been removed.
  }
  process.chdir(parse(process.execPath).root);
}

/** `resolve` shortens "link/.." without following the link, which is right only on Windows. */
export function absolutePath(path: string): string {
  if (process.platform === 'win32') return resolve(formerFolder, path);
  return isAbsolute(path) ? path : `${formerFolder || process.cwd()}/${path}`;
}
