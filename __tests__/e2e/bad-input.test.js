import { expectFailure, expectSuccess, scene } from '../support/scene.js';

describe('bad input fails before any request', () => {
  test.each([
    [{ 'private-key': '' }, /`private-key` is empty.*secret's name/],
    [{ 'private-key': '0123456789abcdef0123456789abcdef01234567' }, /client secret.*\.pem/],
    [{ 'permissions-issues': 'read' }, /`permission-issues`/],
    [{ owner: 'acme', repositories: ',' }, /`repositories` is set but selects no/],
    [{ permissions: '' }, /`permissions` is empty/],
    [{ 'app-id': '4242;' }, /`app-id` holds.*U\+003B/],
    [{ repositories: 'x ##[error]y\n::warning::z' }, /cannot be a repository/],
  ])('the inputs %j give one clear error', async (inputs, expected) => {
    const { github, world, use } = await scene();
    const step = await use(inputs);
    expectFailure(step, world, expected);
    expect(step.commands.filter((name) => name !== 'add-mask')).toEqual(['error']);
    expectSuccess(await step.post());
    expect(github.requests).toEqual([]);
  });

  const pull = (head) => ({
    pull_request: {
      head: { repo: { full_name: head } },
      base: { repo: { full_name: 'acme/app' } },
    },
  });
  test.each([
    [
      { event: pull('mona/app'), env: { GITHUB_EVENT_NAME: 'pull_request' } },
      /from a fork.*`skip-if-no-key`/,
    ],
    [{ event: pull('acme/app'), env: { GITHUB_EVENT_NAME: 'pull_request' } }, /secret's name/],
    [
      { event: pull('mona/app'), env: { GITHUB_EVENT_NAME: 'pull_request_target' } },
      /secret's name/,
    ],
    [{ env: { GITHUB_ACTOR: 'dependabot[bot]' } }, /Dependabot secrets/],
    [
      { event: { repository: { fork: true } }, env: { GITHUB_EVENT_NAME: 'schedule' } },
      /This run is in a fork.*`skip-if-no-key`/,
    ],
    [{ env: { GITHUB_EVENT_NAME: 'schedule' } }, /A fork does not have.*`skip-if-no-key`/],
    [{}, /No key was given.*No App ID was given.*must be shared with this repository/],
  ])('a missing key is explained by the kind of run: %#', async (context, expected) => {
    const { world, use } = await scene(context);
    expectFailure(await use({ 'app-id': '', 'private-key': '' }), world, expected);
  });

  test('the stack is in the debug log only', async () => {
    const { use } = await scene({ env: { RUNNER_DEBUG: '1' } });
    const step = await use({ refresh: 'maybe' });
    expect([step.errors.length, step.debug]).toEqual([1, [expect.stringMatching(/^\s+at /m)]]);
  });
});

test('a workflow’s own INPUT_ variable is named as a possible source of a near miss', async () => {
  const { world, use } = await scene();
  const step = await use({ owner: 'acme' }, { env: { INPUT_REPOSITORY: 'web' } });
  expectFailure(
    step,
    world,
    /Did you mean `repositories`\? .* comes from the variable INPUT_REPOSITORY/,
  );
});

test('a job’s own variables that cannot widen the token leave the step alone', async () => {
  const { use } = await scene();
  const step = await use({}, { env: { INPUT_REPO: '', INPUT_AWS_REGION: 'eu-west-1' } });
  expectSuccess(step);
  expect([step.outputs.repositories, step.warnings]).toEqual(['["acme/app"]', []]);
});

test.each([
  [{ owner: 'acme' }, { INPUT_TARGET_REPO: 'acme/api', INPUT_REPO_TOKEN: 'x' }],
  [{}, { INPUT_ACTION: 'write' }],
  [{ 'cache-mode': 'read-only', 'log-level': 'write' }, {}],
])('a step with %j still mints beside the variables %j', async (inputs, env) => {
  const { use } = await scene();
  expectSuccess(await use(inputs, { env }));
});

test.each([
  [
    { owner: 'globex', repositories: 'acme/web' },
    '["acme/web"]',
    /no token for globex.*Remove `owner`/s,
  ],
  [{ repositories: '*, api' }, '["acme/*"]', /neither narrow the token nor exclude/],
])('%j mints, with a warning', async (inputs, repositories, expected) => {
  const { use } = await scene();
  const step = await use(inputs);
  expect([step.outputs.repositories, step.warnings]).toEqual([
    repositories,
    [expect.stringMatching(expected)],
  ]);
});
