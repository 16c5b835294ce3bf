import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** With --check, no file is written, and the run fails if one is out of date. */
export const IS_CHECK = process.argv.includes('--check');

export function writeGenerated(path, text, mode) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  if (IS_CHECK) return reportStale(path);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
  console.error(`Updated ${path}.`);
}

export function reportStale(path) {
  console.error(`${path} is stale. Run "npm run package" and commit the result.`);
  process.exitCode = 1;
}
