import { error } from '../support/github/api.js';
import { reply, slow } from '../support/github/faults.js';
import { expectFailure, expectSuccess, scene } from '../support/scene.js';

// A refusal that our own evidence contradicts is tried again. Any other is final at once.

const NO_REPOSITORY =
  'There is at least one repository that does not exist or is not accessible to the parent installation.';
const IAT =
  "'Issued at' claim ('iat') must be an Integer representing the time that the assertion was issued";

test.each([
  [
    'a 401 for a key that was just accepted',
    'mint',
    reply(401, 'A JSON web token could not be decoded'),
  ],
  ['an unknown App that was just known', 'mint', reply(404, 'Integration not found')],
  ['a 404 for an installation that is there', 'mint', reply(404, 'Not Found')],
  ['a 422 for a repository that is there', 'mint', reply(422, NO_REPOSITORY)],
  [
    'a 422 for a permission that is held',
    'mint',
    reply(422, 'The permissions requested are not granted to this installation.'),
  ],
  ['a 404 for a new repository', 'lookup', reply(404, 'Not Found')],
])('the step succeeds after %s', async (_, route, fault) => {
  const { github, world, use } = await scene();
  github.inject(route, fault, { times: 2 });
  const step = await use({ repositories: 'web', permissions: 'contents: read' }, { fast: true });
  expectSuccess(step);
  expect([world.tokens.length, step.outputs.repositories]).toEqual([1, '["acme/web"]']);
});

test.each([
  [IAT, 30_000],
  [IAT, 0],
  ['Bad credentials', 30_000],
])('%j with a date %i ms ahead is signed again', async (message, clockOffsetMs) => {
  const { github, use } = await scene({ clockOffsetMs });
  github.inject('lookup', () => error(401, message));
  expectSuccess(await use());
  expect(github.requests.map(({ status }) => status)).toEqual([401, 200, 201]);
});

test('an App that is installed again between the look-up and the mint still gets a token', async () => {
  const { github, world, use } = await scene();
  github.inject(
    'lookup',
    slow(0, () => world.reinstall('acme')),
  );
  expect((await use()).outputs['installation-id']).toBe('1001');
});

test.each([
  [
    reply(401, 'Bad credentials'),
    /after accepting an earlier request with it/,
    expect.toBeBetween(15, 60),
  ],
  [reply(422, NO_REPOSITORY), /own look-ups show no cause/, 6],
])(
  'an unexplained refusal that lasts is not blamed on the user: %#',
  async (fault, expected, mints) => {
    const { github, world, use } = await scene();
    github.inject('mint', fault, { times: Infinity });
    expectFailure(await use({}, { fast: true }), world, expected);
    expect(github.requestsTo('mint').length).toEqual(mints);
  },
);

test.each([
  [{ repositories: 'wbe' }, 4],
  [{ owner: 'acne' }, 3],
])('a wrong name is not tried again: %#', async (inputs, requests) => {
  const { github, use } = await scene();
  const step = await use(inputs);
  expect([step.code, github.requests.length, step.log.includes('Trying again')]).toEqual([
    1,
    requests,
    false,
  ]);
});
