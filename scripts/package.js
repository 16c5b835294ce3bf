// Writes the generated files and dist/. With --if-changed, which every test run passes, it does
// nothing if no source and no result has changed since it last succeeded in this clone.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SOURCES = ['src', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];
const RESULTS = ['dist', 'action.yml'];
const LAST_BUILD = 'node_modules/.cache/last-build';

function filesIn(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

/** File times would not do, because git and some editors set them to other times than a change's. */
function hashOf(paths) {
  const hash = createHash('sha256');
  for (const path of paths.flatMap(filesIn).sort()) {
    hash.update(`\0${path}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}

// The sources are hashed first, so that an edit during the build leads to another build.
const sources = hashOf(SOURCES);
const state = () => `${sources} ${hashOf(RESULTS)}`;
const isUnchanged = () => existsSync(LAST_BUILD) && readFileSync(LAST_BUILD, 'utf8') === state();

if (!(process.argv.includes('--if-changed') && isUnchanged())) {
  await import('./generate.js');
  await import('./bundle.js');
  if (!process.exitCode) {
    mkdirSync(dirname(LAST_BUILD), { recursive: true });
    writeFileSync(LAST_BUILD, state());
  }
}
