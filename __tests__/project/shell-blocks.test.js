import { spawnSync } from 'node:child_process';
import { parse } from 'yaml';
import { COMMANDS } from '../../src/cli/flags.ts';
import { help } from '../../src/cli/help.ts';
import { findShell, paste, shellBlocks, SHELLS } from '../support/shells.js';
import { readProjectFile, readProjectFolder } from '../support/workflows.js';

// Here every program is a fake, so that each command of each block can be made to fail.

const testIn = (...shells) => (shells.every(findShell) ? test : test.skip);
const pages = [readProjectFile('README.md'), ...readProjectFolder('docs', '.md')];

// The blocks that set up a key service act on its answers. They have their own tests, in
// cloud-set-up.test.js and with the real Vault.
const blocks = pages
  .filter(({ name }) => !/^docs\/(key-services\/|organization)/.test(name))
  .flatMap(shellBlocks);
const helpExamples = [
  ...Object.entries(COMMANDS).map(([name, { example }]) => ({
    where: `${name} --help`,
    text: example,
  })),
  { where: '--help', text: /^ {2}TOKEN=.*?(?=\n\n)/ms.exec(help(undefined))[0] },
];

/**
 * Makes each call fail in turn. Lists each failure that the text hides, and each call that it makes
 * afterwards. A revocation may follow a failure, because it cleans up.
 */
async function faultsOf(shell, text, extra) {
  const { calls: all, code } = await paste(shell, text, { extra });
  const faults = code === 0 ? [] : [`exit code ${code} with no failure`];
  for (const [index, failing] of all.entries()) {
    if (failing.startsWith('git <diff>')) continue;
    const { calls, code } = await paste(shell, text, { failing, extra });
    if (code === 0) faults.push(`exit code 0 after: ${failing}`);
    const later = calls.slice(index + 1).filter((call) => !/<revoke> \| from-/.test(call));
    faults.push(...later.map((call) => `${call} after: ${failing}`));
  }
  return faults;
}

describe.each([...blocks, ...helpExamples])('$where', ({ text }) => {
  testIn(...SHELLS)('does the same in bash, dash and zsh, with no complaint', async () => {
    const [first, ...others] = await Promise.all(SHELLS.map((shell) => paste(shell, text)));
    expect(first.calls).not.toEqual([]);
    for (const { calls, complaints } of [first, ...others]) {
      expect([calls, complaints]).toEqual([first.calls, []]);
    }
  });

  for (const shell of SHELLS) {
    testIn(shell)(`stops and fails at each command that fails, in ${shell}`, async () => {
      expect(await faultsOf(shell, text)).toEqual([]);
    });
  }
});

testIn('bash').each(blocks)(
  '$where needs no variable, and leaves the shell as it was',
  async ({ text }) => {
    const note = 'printf \'%s\\0\' "$(compgen -v; set +o; trap; pwd)"';
    const { stdout, complaints } = await paste(
      'bash',
      `set -u; :\n${note}\n{ ${text} } > output\n${note}`,
    );
    const [before, after] = stdout.split('\0');
    expect([after, complaints]).toEqual([before, []]);
  },
);

/** Every `run:` step in a piece of YAML. */
function runStepsIn(yaml) {
  if (typeof yaml?.run === 'string') return [yaml];
  return yaml && typeof yaml === 'object' ? Object.values(yaml).flatMap(runStepsIn) : [];
}

const steps = [
  ...readProjectFolder('examples', '.yml'),
  ...pages.flatMap(({ name, content }) =>
    (content.match(/(?<=^```ya?ml\n).*?(?=^```$)/gms) ?? []).map((text) => ({
      name,
      content: text,
    })),
  ),
].flatMap(({ name, content }) => runStepsIn(parse(content)).map((step) => ({ ...step, name })));

describe('a run: step', () => {
  testIn('dash')('that names no shell is valid in sh, which a container job uses', () => {
    const isValid = (script) => spawnSync('dash', ['-n', '-c', script]).status === 0;
    expect(isValid('tool <<< text')).toBe(false);
    expect(steps.filter(({ shell, run }) => !shell && !isValid(run))).toEqual([]);
  });

  // The steps that wait for a run go on after a failure by design. dispatch.test.js has them.
  const withSeveralCommands = steps.filter(
    ({ run }) => /[\n|&;]|\$\(/.test(run.trim()) && !/\bsleep\b/.test(run),
  );
  testIn('bash').each(withSeveralCommands)(
    'of $name stops and fails at each command that fails',
    async ({ run }) => {
      const hasChanges = 'case $call in "git <diff>"*) exit 1 ;; esac';
      expect(await faultsOf('bash', `(\nset -e\n${run}\n)`, hasChanges)).toEqual([]);
    },
  );
});

testIn('bash').each([
  'first\nsecond',
  'first | second',
  'second "$(first)"',
  'export name="$(first)"',
  '(set -e\nfirst && second\nthird)',
])('the check finds the fault in %j', async (text) => {
  expect(await faultsOf('bash', text)).not.toEqual([]);
});
