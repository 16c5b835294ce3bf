import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parse, stringify } from 'yaml';
import { parseArguments } from '../../src/cli/arguments.ts';
import { attempt, read } from '../support/settings.js';
import { ROOT } from '../support/system.js';
import {
  evaluate,
  ourSteps,
  readProjectFile,
  readProjectFolder,
  workflowErrors,
} from '../support/workflows.js';

const pages = [readProjectFile('README.md'), ...readProjectFolder('docs', '.md')];

const blocks = (content, language) =>
  [...content.matchAll(new RegExp(`^\`\`\`(?:${language})\n(.*?)^\`\`\`$`, 'gms'))].map(
    ([, text]) => text,
  );
const prose = (content) => content.replace(/^```.*?^```$/gms, '');

/**
 * A snippet is a workflow, a composite action, a part of a job, or a list of steps. Steps without our
 * action continue the page's first snippet.
 */
function toWorkflow(text, first) {
  const snippet = parse(text);
  const withJob = (job, on = 'push') => ({
    on,
    jobs: { job: { 'runs-on': 'ubuntu-latest', ...job } },
  });
  const withInputs = (names) => ({
    workflow_dispatch: {
      inputs: Object.fromEntries(names.map((name) => [name, { type: 'string' }])),
    },
  });
  if (snippet.jobs) return snippet;
  if (snippet.runs) {
    return withJob({ steps: snippet.runs.steps }, withInputs(Object.keys(snippet.inputs)));
  }
  if (!Array.isArray(snippet)) return withJob({ steps: parse(first), ...snippet });
  const steps = parse(text.includes('github-app-token@') ? text : first + text);
  return withJob({ steps }, withInputs(['version']));
}

const workflows = pages.flatMap(({ name, content }) => {
  const snippets = blocks(content, 'ya?ml');
  return snippets.map((text, index) => ({
    name: `${name}-${index + 1}.yml`,
    content: stringify(toWorkflow(text, snippets[0])),
  }));
});

test('every YAML snippet is valid in a workflow, and fits action.yml', async () => {
  expect(workflows.length).toBeGreaterThan(10);
  expect(await workflowErrors(workflows)).toEqual([]);
});

test.each(workflows)(
  'the inputs in $name are accepted, and narrow the permissions',
  ({ content }) => {
    const values = {
      'vars.APP_ID': '1',
      'secrets.APP_KEY': 'key',
      'github.repository': 'acme/app',
      'inputs.app-id': '1',
      'inputs.private-key': 'key',
      'inputs.repositories': 'web',
      'inputs.permissions': 'contents: read',
      'vars.AZURE_CLIENT_ID': 'client',
      'vars.AZURE_TENANT_ID': 'tenant',
    };
    const [step] = ourSteps(content);
    const { permissions, warnings } = read({
      'app-id': '',
      'private-key': '',
      ...evaluate(step.with, values),
    });
    expect([permissions.kind, warnings]).toEqual(['only', []]);
  },
);

test('each input of another action in the migration table gets a warning that names ours', () => {
  const { content } = readProjectFile('docs/migration.md');
  const [table] = /(?<=## Switch from another action\n).*?(?=## )/s.exec(content);
  const pairs = table.match(/^\| `.*/gm).flatMap((row) => {
    const [ours, ...others] = row.split('|').slice(1);
    const names = others.flatMap((cell) => /^ `(\w+)/.exec(cell)?.[1] ?? []);
    return names.map((name) => [name, /`([\w-]+)/.exec(ours)[1]]);
  });
  expect(pairs.length).toBeGreaterThan(10);
  for (const [theirs, ours] of pairs) {
    const end = theirs.startsWith('revoke') ? ', which means the opposite?' : '?';
    const mode = theirs.startsWith('installation') ? { installation_retrieval_mode: 'user' } : {};
    const { warnings } = attempt({ [ours]: '', [theirs]: 'x', ...mode });
    expect(warnings[0]).toContain(`mean \`${ours}\`${end}`);
  }
});

test('a snippet that runs gh sets configure-gh, without which gh would leave a GHES', () => {
  const withGh = workflows.filter(({ content }) => /\bgh [a-z]/.test(content));
  expect(withGh.length).toBeGreaterThan(5);
  expect(withGh.filter(({ content }) => !ourSteps(content)[0].with['configure-gh'])).toEqual([]);
});

test('the README’s snippets ask only for permissions that its form gives the App', () => {
  const { content } = readProjectFile('README.md');
  const form = new URL(/https:\/\/github\.com\/settings\/apps\/new[^)]*/.exec(content)[0]);
  const steps = workflows
    .filter(({ name }) => name.startsWith('README'))
    .flatMap((workflow) => ourSteps(workflow.content));
  const asked = steps.flatMap((step) => Object.entries(parse(step.with.permissions)));
  expect(asked.length).toBeGreaterThan(0);
  expect(asked.filter(([name, level]) => form.searchParams.get(name) !== level)).toEqual([]);
});

test('every example of the command line is valid usage', () => {
  const lines = pages
    .flatMap(({ content }) => blocks(content, 'sh|console'))
    .flatMap(
      (text) =>
        text
          .replaceAll('\\\n', '')
          .replace(/'(\S+)'/g, '$1')
          .match(/(?<=(^|[ (!])github-app-token )[^)<'&|\n]+/gm) ?? [],
    );
  const commands = lines.map(
    (line) =>
      parseArguments(
        line
          .trim()
          .replace(/^git-credential.*/, '$& get')
          .split(/\s+/),
      ).command,
  );
  expect(new Set(commands)).toEqual(
    new Set(['check', 'exec', 'token', 'revoke', 'git-credential']),
  );
});

test('every link, and every path in backticks, leads somewhere', () => {
  const anchors = (path) =>
    (prose(readProjectFile(path).content).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap(({ name, content }) => {
    const links = [...prose(content).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].map(
      ([, path, anchor]) => [path ? posix.join(posix.dirname(name), path) : name, anchor],
    );
    const paths = [...content.matchAll(/`((?:src|__tests__|docs|scripts)\/[\w./-]*)`/g)].map(
      ([, path]) => [path],
    );
    return [...links, ...paths]
      .filter(
        ([path, anchor]) =>
          !existsSync(join(ROOT, path)) || (anchor && !anchors(path).includes(anchor)),
      )
      .map((target) => `${name}: ${target.join('#')}`);
  });
  expect(broken).toEqual([]);
});
