import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { testWith } from '../support/peers.js';
import { run, systemEnv } from '../support/system.js';
import { readProjectFile, readProjectFolder } from '../support/workflows.js';

const withZizmor = testWith('zizmor');

/** What the examples and the docs may do. The project's own workflows may do neither. */
const ALLOWED_IN_THE_MANUAL = {
  // The placeholder has no commit to pin. Other actions are named by a tag as well, because nothing
  // would update a commit SHA in the manual.
  'unpinned-uses': { config: { policies: { '*': 'ref-pin' } } },
  // Only the reader knows their environments, and a private repository on the Free plan has none.
  'secrets-outside-env': { disable: true },
};

const own = [...readProjectFolder('.github', '.yml'), readProjectFile('action.yml')];
const pages = [readProjectFile('README.md'), ...readProjectFolder('docs', '.md')];
const manual = [...readProjectFolder('examples', '.yml'), ...pages.flatMap(yamlBlocks)];

/** `linesAbove` turns a line number in the block into one in the page. */
function yamlBlocks({ name, content }) {
  return [...content.matchAll(/^( *)```ya?ml\n(.*?)^\1```$/gms)].map((match) => ({
    name,
    content: match[2].replace(new RegExp(`^${match[1]}`, 'gm'), ''),
    linesAbove: content.slice(0, match.index).split('\n').length,
  }));
}

/**
 * Completes a list of steps, a part of a job or a list of jobs. It only adds text around them, so
 * that their comments and the order of their lines stay.
 */
function complete(content) {
  const yaml = parse(content);
  if (yaml.runs) return { file: 'action.yml', head: '', body: content };
  if (yaml.updates) return { file: 'dependabot.yml', head: '', body: content };

  const file = 'workflow.yml';
  if (yaml.jobs && yaml.on) return { file, head: '', body: content };
  const start = `on: push\n${yaml.jobs && yaml.permissions ? '' : 'permissions: {}\n'}`;
  if (yaml.jobs) return { file, head: start, body: content };

  const job = [
    'jobs:\n  job:\n',
    yaml['runs-on'] || yaml.uses ? '' : '    runs-on: ubuntu-latest\n',
    Array.isArray(yaml) ? '    steps:\n' : '',
    Array.isArray(yaml) || yaml.steps || yaml.uses ? '' : '    steps: [{ run: make }]\n',
  ];
  return { file, head: start + job.join(''), body: content.replace(/^(?=.)/gm, '    ') };
}

/** A line for each of zizmor's findings. It fails if zizmor cannot read one of the sources. */
async function findings(sources, rules = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'github-app-token-zizmor-'));
  try {
    const files = sources.map(({ name, content, linesAbove = 0 }, index) => {
      const { file, head, body } = complete(content);
      const path = `${index}/${file}`;
      mkdirSync(join(cwd, String(index)));
      writeFileSync(join(cwd, path), head + body);
      return { name, path, firstLine: linesAbove + 2 - head.split('\n').length };
    });
    writeFileSync(join(cwd, 'config.yml'), stringify({ rules }));
    const flags = ['--offline', '--strict-collection', '--no-exit-codes', '--quiet'];
    const { code, stdout, stderr } = await run(
      'zizmor',
      [...flags, '--config=config.yml', '--format=json-v1', ...files.map(({ path }) => path)],
      { cwd, env: { ...systemEnv(), HOME: cwd } },
    );
    if (code !== 0) throw new Error(`${stderr}\n${files.map((one) => `${one.path}: ${one.name}`)}`);
    return JSON.parse(stdout).map(({ ident, locations }) => {
      const { symbolic, concrete } = locations.find((one) => one.symbolic.kind === 'Primary');
      const { name, firstLine } = files[parseInt(symbolic.key.Local.given_path)];
      const line = firstLine + concrete.location.start_point.row;
      return `${name}:${line} ${ident}: ${symbolic.annotation}`;
    });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

withZizmor('zizmor finds nothing in our workflows, dependabot.yml and action.yml', async () => {
  expect(await findings(own)).toEqual([]);
});

withZizmor('zizmor finds nothing in the examples and the YAML blocks of the docs', async () => {
  expect(manual.filter(({ linesAbove }) => linesAbove).length).toBeGreaterThan(10);
  expect(await findings(manual, ALLOWED_IN_THE_MANUAL)).toEqual([]);
});

withZizmor.each([
  ['steps', '- run: make\n- run: echo ${{ github.event.issue.title }}', '5 template-injection'],
  ['a part of a job', 'steps:\n  - uses: actions/checkout@v7', '5 artipacked'],
  [
    'jobs',
    'jobs:\n  a:\n    uses: o/r/.github/workflows/a.yml@v1\n    secrets: inherit',
    '6 secrets-inherit',
  ],
])('zizmor sees a mistake in a block that holds only %s', async (_, yaml, finding) => {
  const blocks = yamlBlocks({
    name: 'page.md',
    content: `# Page\n\n\`\`\`yaml\n${yaml}\n\`\`\`\n`,
  });
  expect(await findings(blocks, ALLOWED_IN_THE_MANUAL)).toEqual([
    expect.stringContaining(`page.md:${finding}`),
  ]);
});

test('a comment that turns off one of zizmor’s checks gives a reason on the same line', () => {
  const withoutReason = [...own, ...manual].filter(({ content }) =>
    /zizmor: ignore\[[^\]]*\] *$/m.test(content),
  );
  expect(withoutReason.map(({ name }) => name)).toEqual([]);
});
