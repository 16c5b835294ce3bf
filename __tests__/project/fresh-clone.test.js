import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { NEWEST_NODE, nodePath } from '../../scripts/node-versions.js';
import { CURRENT_VERSIONS } from '../../scripts/peers.js';
import { readManifest } from '../support/manifest.js';
import { oldestNode } from '../support/peers.js';
import { preload, ROOT, run, systemEnv, WINDOWS } from '../support/system.js';

const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

let clone;
beforeEach(() => {
  clone = mkdtempSync(join(tmpdir(), 'github-app-token-clone-'));
  for (const path of ['package.json', 'action.yml', 'dist', 'scripts', '__tests__/support']) {
    cpSync(join(ROOT, path), join(clone, path), { recursive: true });
  }
});
afterEach(() => rmSync(clone, { recursive: true, force: true, maxRetries: 10 }));

test('the demo needs no package, and runs on the oldest Node that is installed', async () => {
  const node = oldestNode ?? process.execPath;
  const env = { ...systemEnv(), NODE_OPTIONS: preload() };
  const { code, stdout, stderr } = await run(node, ['scripts/demo.js'], { cwd: clone, env });
  expect([scripts.predemo, code, stderr]).toEqual([undefined, 0, '']);
  expect(stdout).toMatch(/The refresher renewed 1 token.*Token revoked/s);
});

test('the demo reads action.yml as a YAML parser does', () => {
  const { inputs, outputs, runs } = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));
  const defaults = (entries) => Object.entries(entries).map(([name, one]) => [name, one.default]);
  const read = readManifest();
  expect([defaults(read.inputs), Object.keys(read.outputs), read.runs]).toEqual([
    defaults(inputs),
    Object.keys(outputs),
    runs,
  ]);
});

test.each([
  ['1.0.0', false],
  ['0.9.0', true],
])(
  'with version %s of a package and one Node installed, the set-up calls npm: %s',
  async (version, callsNpm) => {
    const packages = {
      '': {},
      'node_modules/a': { version: '1.0.0' },
      'node_modules/b': { optional: true },
    };
    writeFileSync(join(clone, 'package-lock.json'), JSON.stringify({ packages }));
    for (const folder of ['node_modules/a', 'node_modules/.bin', dirname(nodePath(NEWEST_NODE))]) {
      mkdirSync(join(clone, folder), { recursive: true });
    }
    writeFileSync(join(clone, nodePath(NEWEST_NODE)), '');
    writeFileSync(join(clone, 'node_modules', 'a', 'package.json'), JSON.stringify({ version }));
    const [, ...args] = scripts.setup.split(' ');
    // Without a PATH, a call to npm fails.
    const { stderr } = await run(process.execPath, args, { cwd: clone, env: { PATH: clone } });
    expect(stderr).toEqual(callsNpm ? expect.stringContaining('npm ci') : '');
  },
);

describe('the build before a test run', () => {
  /** Every file gets the same time, so only its content can show a change. */
  function write(path, text) {
    writeFileSync(join(clone, path), text);
    utimesSync(join(clone, path), 0, 0);
  }
  async function build(flag = '--if-changed') {
    const { code, stdout } = await run(process.execPath, ['scripts/package.js', flag], {
      cwd: clone,
    });
    return { code, built: stdout === 'built\n' };
  }

  // ncc would take seconds for each build, and these tests are about when it is called.
  beforeEach(async () => {
    mkdirSync(join(clone, 'src'));
    write('src/a.ts', 'one');
    write('scripts/generate.js', '');
    write('scripts/bundle.js', "console.log('built');");
    expect(await build()).toEqual({ code: 0, built: true });
  });

  test('is left out when only a file’s time has changed, but --check always builds', async () => {
    utimesSync(join(clone, 'src/a.ts'), new Date(), new Date());
    expect([(await build()).built, (await build('--check')).built]).toEqual([false, true]);
  });

  test.each(['src/a.ts', 'src/new.ts', 'package-lock.json', 'dist/core.cjs', 'action.yml'])(
    'happens when %s has changed',
    async (path) => {
      write(path, 'two');
      expect(await build()).toEqual({ code: 0, built: true });
    },
  );

  test('is repeated after a failure, such as a check that found a stale file', async () => {
    write('scripts/bundle.js', "console.log('built'); process.exitCode = 1;");
    await build('--check');
    expect(await build()).toEqual({ code: 1, built: true });
  });
});

(WINDOWS ? describe.skip : describe)('the install of the real programs', () => {
  /** The PATH has only these fakes, and each prints the version that is given for it. */
  function install(versions) {
    mkdirSync(join(clone, 'bin'));
    for (const [name, version] of Object.entries(versions)) {
      const script = `#!/bin/sh\necho "${name} version ${version}"\n`;
      writeFileSync(join(clone, 'bin', name), script, { mode: 0o755 });
    }
    const env = { PATH: join(clone, 'bin'), HOME: clone };
    return run(process.execPath, ['scripts/install-peers.js'], { cwd: clone, env });
  }

  test('without micromamba, it names what is missing or too old, and says what to do', async () => {
    const { code, stderr } = await install({
      git: '10.0.0',
      gh: '2.23.0',
      zizmor: CURRENT_VERSIONS.zizmor,
    });
    expect([code, stderr.match(/(?<=^ {2})\S+/gm)]).toEqual([1, ['gh', 'git-lfs', 'vault']]);
    expect(stderr).toMatch(/found 2\.23\.0.*Install micromamba/s);
  });

  test('it fails if micromamba succeeds but the programs are still missing', async () => {
    const { code, stderr } = await install({ micromamba: '2.9.0' });
    expect([code, stderr]).toEqual([1, expect.stringContaining('micromamba could not install')]);
  });
});
