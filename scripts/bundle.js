// Builds dist/ with ncc. Nothing is minified, so that a reviewer can read the code that runs.
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { packagesOf } from './bundled-packages.js';
import { IS_CHECK, reportStale, writeGenerated } from './generated-files.js';
import { licenceNotices } from './licences.js';
import { sbom } from './sbom.js';

const BUNDLES = { 'core.cjs': 'src/core.ts', 'post.cjs': 'src/action/post.ts' };

/** The action, the command line and the refresher share core.cjs, so it is downloaded only once. */
const LAUNCHERS = {
  'main.cjs': `require('./core.cjs').runAction();
`,
  'cli.cjs': `#!/usr/bin/env node
require('./core.cjs').runCli();
`,
  'refresher.cjs': `require('./core.cjs').runRefresher();
`,
};

async function bundle(entry) {
  const { code, assets, stats } = await ncc(resolve(entry), {
    // Node starts CommonJS faster than an ES module.
    esm: false,
    cache: false,
    quiet: true,
    transpileOnly: true,
  });
  const extraFiles = Object.keys(assets);
  if (extraFiles.length > 0) throw new Error(`${entry} needs more files: ${extraFiles.join(', ')}`);
  return { code: asAscii(code), sources: sourcesIn(stats.compilation) };
}

/** One character outside ASCII makes Node decode the file slowly, and can double its size in memory. */
function asAscii(code) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return code.replace(/[\u0080-\uffff]/g, escape);
}

/** webpack reads more modules than it writes, so only those in a chunk count. */
function sourcesIn({ chunks, chunkGraph }) {
  return [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? module)
    .flatMap(({ resource }) => resource ?? []);
}

// By default Node would also print the line that threw, which is all of the minified ncc.
process.on('uncaughtException', (error) => {
  console.error(error.message);
  process.exit(1);
});

const files = { ...LAUNCHERS };
const allSources = [];
for (const [name, entry] of Object.entries(BUNDLES)) {
  const { code, sources } = await bundle(entry);
  files[name] = code;
  allSources.push(...sources);
}
const packages = packagesOf(allSources);
files['licenses.txt'] = licenceNotices(packages);
files['sbom.cdx.json'] = sbom(packages);

for (const [name, text] of Object.entries(files)) {
  writeGenerated(`dist/${name}`, text, name === 'cli.cjs' ? 0o755 : 0o644);
}
for (const name of readdirSync('dist').filter((entry) => !(entry in files))) {
  if (IS_CHECK) reportStale(`dist/${name}`);
  else rmSync(`dist/${name}`, { recursive: true });
}
