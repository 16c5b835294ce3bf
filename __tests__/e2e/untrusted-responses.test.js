import { reply, rewriteReply, rewriteRequest } from '../support/github/faults.js';
import { expectFailure, leftovers, scene } from '../support/scene.js';

// Names and tokens from a response end up in headers, outputs and git's configuration.

const GIT = { repositories: 'web', permissions: 'contents: read', 'configure-git': true };
const INJECTED = 'x"]\n[core]\n\tfsmonitor = "./run';

test.each([
  ['a token', 'mint', { token: `ghs_${INJECTED}` }, /not from GitHub/],
  ['an App slug', 'lookup', { app_slug: INJECTED }, /not from GitHub/],
  [
    'a repository',
    'mint',
    { repositories: [{ full_name: `${INJECTED}/web` }] },
    /is not a repository/,
  ],
])(
  '%s with a line break is refused before any file is written',
  async (_, route, change, expected) => {
    const { github, job, use } = await scene();
    github.inject(
      route,
      rewriteReply((body) => ({ ...body, ...change })),
    );
    const step = await use(GIT);
    expect([step.code, step.errors, step.outputs]).toEqual([
      1,
      [expect.stringMatching(expected)],
      {},
    ]);
    expect([leftovers(job), job.exported]).toEqual([[], {}]);
  },
);

test('an owner whose look-up gives another account’s installation gets no token', async () => {
  const { github, world, use } = await scene();
  github.inject('lookup', reply(301, 'Moved', { location: '/users/globex/installation' }));
  expectFailure(await use({ owner: 'acme' }), world, /account acme has moved to Globex/);
  expect(world.tokens).toEqual([]);
});

test('after a redirect, an installation without an account is not taken for the named owner’s', async () => {
  const { github, world, use } = await scene();
  world.renamed.set('acme/site', 'Globex/Tools');
  github.inject(
    'lookup',
    rewriteReply((body) => ({ ...body, account: null })),
    { skip: 1 },
  );
  expectFailure(await use({ repositories: 'site' }), world, /acme\/site has moved/);
  expect(world.tokens).toEqual([]);
});

test('a gateway that puts a fast clock on every response cannot make a token seem expired', async () => {
  const { github, world, use } = await scene();
  const date = new Date(Date.now() + 7_200_000).toUTCString();
  github.inject('mint', async ({ answer }) => ({ ...(await answer()), headers: { date } }));
  const step = await use();
  github.inject('revoke', reply(429, 'Later', { 'retry-after': 600, date }), { times: Infinity });
  expect([(await step.post()).warnings, world.liveTokens().length]).toEqual([
    [expect.stringMatching(/^Could not revoke the token for acme/)],
    1,
  ]);
});

test('the 401 for a token that was never handed out is doubted for longer than six seconds', async () => {
  const { github, world, use } = await scene();
  github.inject(
    'mint',
    rewriteRequest(() => ({})),
  );
  // The retries of ten responses take between 6 and 20 seconds.
  github.inject('revoke', reply(401, 'Bad credentials'), { times: 10 });
  const step = await use({ permissions: 'contents: read' }, { fast: true });
  expectFailure(step, world, /granted more than was asked/);
  expect(world.tokens.map(({ revoked }) => revoked)).toEqual([true]);
});
