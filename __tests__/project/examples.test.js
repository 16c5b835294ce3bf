import { expectFailure, expectSuccess, key, leftovers, scene } from '../support/scene.js';
import { evaluate, ourSteps, readProjectFile, readProjectFolder } from '../support/workflows.js';

const ACME = ['api', 'app', 'infra', 'nightly-builds', 'private-fixtures', 'shared-config', 'web'];
const accounts = [
  { login: 'acme', repositories: ACME },
  { login: 'Globex', repositories: ['site', 'tools'] },
];
const VALUES = {
  'vars.APP_ID': 4242,
  'secrets.APP_KEY': key.pem,
  'vars.PERMISSIONS_RELEASE': 'contents: write, pull-requests: read',
  'github.repository': 'acme/app',
  'matrix.repository': 'globex/tools',
  'matrix.owner': 'Globex',
  'inputs.repositories': 'web',
  'inputs.permissions': 'contents: read',
};

const scope = (repositories, permissions) => ({
  repositories,
  permissions: { ...permissions, metadata: 'read' },
});
const GLOBEX = ['Globex/site', 'Globex/tools'];

/** What the tokens of each example reach, in the order of its steps. */
const SCOPES = {
  'bump-dependency': [scope(['Globex/tools'], { contents: 'write', pull_requests: 'write' })],
  checkout: [scope(['acme/shared-config'], { contents: 'read' })],
  dispatch: [scope(['acme/infra'], { actions: 'write' })],
  'dispatch-ghes': [scope(['acme/infra'], { actions: 'write' })],
  'every-installation': [
    scope(ACME.map((name) => `acme/${name}`)),
    scope(GLOBEX),
    scope(GLOBEX, { issues: 'read' }),
  ],
  forks: [scope(['acme/app', 'acme/private-fixtures'], { contents: 'read' })],
  'label-status': [scope(['acme/app'], { statuses: 'write' })],
  'long-job': [scope(['acme/nightly-builds'], { contents: 'write' })],
  'merge-dependabot': [scope(['acme/app'], { contents: 'write', pull_requests: 'write' })],
  'permission-sets': [scope(['acme/app'], { contents: 'write', pull_requests: 'read' })],
  release: [scope(['acme/app'], { contents: 'write' })],
  reusable: [scope(['acme/web'], { contents: 'read' })],
  submodules: [
    scope(['acme/api'], { contents: 'read' }),
    scope(['Globex/tools'], { contents: 'read' }),
  ],
};

async function runExample(name, values) {
  const { job, world } = await scene({ accounts });
  const { content } = readProjectFile(`examples/${name}.yml`);
  const steps = [];
  for (const step of ourSteps(content)) {
    steps.push(await job.use(evaluate(step.with, { ...VALUES, ...values })));
  }
  return { job, world, steps, content };
}

test.each(readProjectFolder('examples', '.yml').map(({ name }) => name.slice(9, -4)))(
  '%s gets the least that it needs, and leaves nothing',
  async (name) => {
    const { job, world, steps, content } = await runExample(name);
    steps.forEach(expectSuccess);
    const tokens = steps.flatMap(({ outputs }) => Object.values(JSON.parse(outputs.tokens)));
    expect(tokens.map((token) => world.scopeOf(token))).toEqual(SCOPES[name]);
    const read = [...content.matchAll(/steps\.app\.outputs\.([\w-]+)/g)].map(
      ([, output]) => output,
    );
    expect(read.filter((output) => !steps[0].outputs[output])).toEqual([]);

    const all = [...steps, ...(await job.finish())];
    expect(all.flatMap(({ warnings, notices }) => [...warnings, ...notices])).toEqual([]);
    expect([world.liveTokens(), leftovers(job)]).toEqual([[], []]);
  },
);

test('forks succeeds with no token where there is no secret', async () => {
  const { steps, world } = await runExample('forks', { 'secrets.APP_KEY': '', 'vars.APP_ID': '' });
  expectSuccess(steps[0]);
  expect([steps[0].outputs.token, world.tokens]).toEqual(['', []]);
});

test('permission-sets fails where the variable is unset', async () => {
  const { steps, world } = await runExample('permission-sets', { 'vars.PERMISSIONS_RELEASE': '' });
  expectFailure(steps[0], world, /`permissions` is empty/);
});
