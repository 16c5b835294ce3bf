import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  lstatSync,
  readdirSync,
  readlinkSync,
  realpathSync,
} from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { isatty } from 'node:tty';

// A shell can give `exec` more descriptors than stdin, stdout and stderr, as with `3<file` or
// `<(command)`. A child process is sure to get them only if they are listed in `stdio`.

/** The descriptors above 2 that the caller of `exec` opened. */
const INHERITED_DESCRIPTORS = process.argv[2] === 'exec' ? listInheritedDescriptors() : [];

/** Only Linux can tell them from Node's own. */
function listInheritedDescriptors(): number[] {
  if (process.platform !== 'linux') return [];
  const open = listOpenDescriptors();
  // Node's own descriptors are event queues, and pipes of which it holds both ends.
  const isNodesOwn = ({ target, isReadable }: (typeof open)[number]): boolean =>
    target.startsWith('anon_inode:') ||
    (target.startsWith('pipe:') &&
      open.some((other) => other.target === target && other.isReadable !== isReadable));
  return open.filter((one) => !isNodesOwn(one)).map(({ descriptor }) => descriptor);
}

/**
 * Returns `stdio` for a child process. If the key was read through a descriptor, that descriptor and
 * its copies are left out, because the child could read the key again. A terminal keeps no text, so it stays.
 */
export function stdioWithoutKey(keyPath = ''): ('inherit' | 'ignore')[] {
  const named = descriptorNamedBy(keyPath);
  const keyFile = named === undefined ? undefined : identify(named);
  const inherited = [1, 2];
  for (const descriptor of new Set([0, named ?? 0, ...INHERITED_DESCRIPTORS])) {
    const holdsKey = keyFile && identify(descriptor) === keyFile && !isatty(descriptor);
    if (!holdsKey) inherited.push(descriptor);
    // Node hides only the low descriptors from a child process, so 'ignore' would not be enough.
    else if (descriptor > 2) closeSync(descriptor);
  }
  return Array.from({ length: Math.max(...inherited) + 1 }, (_, descriptor) =>
    inherited.includes(descriptor) ? 'inherit' : 'ignore',
  );
}

/** Returns the descriptor that a path such as /dev/fd/3 names, also through symbolic links. */
function descriptorNamedBy(path: string): number | undefined {
  if (path === '-' || path === '/dev/stdin') return 0;
  try {
    const folder = realpathSync(dirname(path));
    if (/^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd$/.test(folder)) return Number(basename(path));
    return descriptorNamedBy(resolve(folder, readlinkSync(path)));
  } catch {
    return undefined; // The path is not a link.
  }
}

/** Returns text that is the same for every descriptor of one file. */
function identify(descriptor: number): string | undefined {
  try {
    const { dev, ino } = fstatSync(descriptor, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

function listOpenDescriptors(): { descriptor: number; target: string; isReadable: boolean }[] {
  const folder = '/proc/self/fd';
  const names = existsSync(folder) ? readdirSync(folder) : [];
  // The listing includes the descriptor of the listing itself, which is closed by now.
  const stillOpen = names.filter((name) => Number(name) > 2 && existsSync(`${folder}/${name}`));
  return stillOpen.map((name) => ({
    descriptor: Number(name),
    target: readlinkSync(`${folder}/${name}`),
    isReadable: (lstatSync(`${folder}/${name}`).mode & constants.S_IRUSR) !== 0,
  }));
}
