import type { Level } from './types.ts';

export const LEVELS: readonly Level[] = ['read', 'write', 'admin'];

/** Returns a number by which levels can be compared. */
export function levelRank(level: string | undefined): number {
  if (level === undefined || level === 'none') return 0;
  const index = LEVELS.findIndex((known) => known === level);
  // A level that GitHub adds in future counts as the highest, so it can never pass as narrow enough.
  return index === -1 ? Infinity : index + 1;
}
