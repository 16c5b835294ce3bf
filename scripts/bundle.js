// Builds dist/ with ncc. Nothing is minified, so that a reviewer can read the code that runs.
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { IS_CHECK, reportStale, writeGenerated } from './generated-files.js';
import { licenceNotices } from './licences.js';

const BUNDLES = {
  'core.cjs': 'src/core.ts',
  'key-services.cjs': 'src/keys/uri.ts',
  'post.cjs': 'src/action/post.ts',
};

/** package.json maps these names to the source. In dist/, they lead from one bundle to the other. */
const OTHER_BUNDLES = { '#core': './core.cjs', '#key-services': './key-services.cjs' };

/** The action, the command line and the refresher share core.cjs, so it is downloaded only once. */
const LAUNCHERS = {
  'main.cjs': `// Node reads the trusted certificates on another thread while it compiles core.cjs.
require('node:https');
require(__dirname + '/core.cjs').runAction();
`,
  'cli.cjs': `#!/usr/bin/env node
require('./core.cjs').runCli();
`,
  'refresher.cjs': `require('./core.cjs').runRefresher();
`,
};

/** We never call these, and they load more of Node. src/shims/actions-core.ts hides their types. */
const UNUSED_PARTS_OF_ACTIONS_CORE = [
  './oidc-utils.js',
  './path-utils.js',
  './platform.js',
  './summary.js',
];

async function bundle(entry) {
  const { code, assets, stats } = await ncc(resolve(entry), {
    // Node starts CommonJS faster than an ES module.
    esm: false,
    cache: false,
    quiet: true,
    transpileOnly: true,
    externals: {
      ...OTHER_BUNDLES,
      // ncc can only replace a file with another module, so each gets one that is already loaded.
      ...Object.fromEntries(UNUSED_PARTS_OF_ACTIONS_CORE.map((file) => [file, 'node:path'])),
    },
  });
  const extraFiles = Object.keys(assets);
  if (extraFiles.length > 0) throw new Error(`${entry} needs more files: ${extraFiles.join(', ')}`);
  const sources = [...stats.compilation.modules].flatMap(({ resource }) => resource ?? []);
  return { code, sources };
}

/** A second copy of a file would have its own classes and its own list of secrets. */
function checkNothingIsCopied(core, keyServices) {
  const copied = keyServices.sources.filter((file) => core.sources.includes(file));
  if (copied.length === 0) return;
  throw new Error(
    `These files are in both core.cjs and key-services.cjs: ${copied.join(', ')}\n` +
      "Export what a key service needs from src/core.ts, and import it from '#core'.",
  );
}

// By default Node would also print the line that threw, which is all of the minified ncc.
process.on('uncaughtException', (error) => {
  console.error(error.message);
  process.exit(1);
});

const bundles = {};
for (const [name, entry] of Object.entries(BUNDLES)) bundles[name] = await bundle(entry);
checkNothingIsCopied(bundles['core.cjs'], bundles['key-services.cjs']);

const files = { ...LAUNCHERS, 'licenses.txt': licenceNotices() };
for (const [name, { code }] of Object.entries(bundles)) files[name] = code;

for (const [name, text] of Object.entries(files)) {
  writeGenerated(`dist/${name}`, text, name === 'cli.cjs' ? 0o755 : 0o644);
}
for (const name of readdirSync('dist').filter((entry) => !(entry in files))) {
  if (IS_CHECK) reportStale(`dist/${name}`);
  else rmSync(`dist/${name}`, { recursive: true });
}
