import { error } from '../support/github/api.js';
import { afterOverlapOf, reply, secondaryLimit, slow } from '../support/github/faults.js';
import { manyAccounts } from '../support/github/world.js';
import { expectFailure, expectSuccess, hashOf, leftovers, scene } from '../support/scene.js';

const logins = (count) => manyAccounts(count).map(({ login }) => login);

test('each owner gets a token of its own, and the single outputs describe the first', async () => {
  const { world, job, use } = await scene();
  const step = await use({
    repositories: 'globex/tools, web, acme/api, mona/*',
    permissions: 'contents: read',
  });
  const tokens = JSON.parse(step.outputs.tokens);
  expect(
    Object.entries(tokens).map(([owner, token]) => [owner, world.scopeOf(token).repositories]),
  ).toEqual([
    ['Globex', ['Globex/Tools']],
    ['acme', ['acme/api', 'acme/web']],
    ['mona', ['mona/dotfiles']],
  ]);
  expect(step.outputs).toMatchObject({
    token: tokens.Globex,
    owners: '["Globex","acme","mona"]',
    'installation-id': '2',
    repositories: '["Globex/Tools"]',
  });
  expect([...job.masks]).toEqual(expect.arrayContaining(Object.values(tokens)));
  await job.finish();
  expect(world.liveTokens()).toEqual([]);
});

test("owner: '*' leaves out enterprises, and suspended installations with a warning", async () => {
  const { world, use } = await scene();
  world.account('globex').suspended = true;
  const step = await use({ owner: '*', repositories: '*' });
  expect(step.outputs.owners).toBe('["acme","mona"]');
  expect(step.warnings).toEqual([expect.stringMatching(/Globex.*suspended/)]);
});

test("owner: '*' with a bare name narrows every token to it", async () => {
  const { github, use } = await scene({ accounts: manyAccounts(3) });
  expectSuccess(await use({ owner: '*', repositories: 'web' }));
  expect(github.requestsTo('mint').map(({ body }) => body)).toEqual(
    Array(3).fill({ repositories: ['web'] }),
  );
});

test.each([
  [0, /not installed on any/],
  [501, /more than 500 installations/],
])("owner: '*' with %i installations is refused", async (count, expected) => {
  const { world, use } = await scene({ accounts: manyAccounts(count) });
  expectFailure(await use({ owner: '*' }), world, expected);
  expect(world.tokens).toEqual([]);
});

test('350 installations, paged and under a rate limit, are minted 8 at a time and all revoked', async () => {
  const { github, world, job, use } = await scene({ accounts: manyAccounts(350) });
  let count = 0;
  const limited = (exchange) =>
    ++count % 40 === 3
      ? error(429, 'You have exceeded a secondary rate limit.', { 'retry-after': 1 })
      : slow(20)(exchange);
  github.inject('mint', afterOverlapOf(8, limited), { times: Infinity });
  github.inject('*', limited, { times: Infinity });
  const step = await use({ owner: '*', repositories: '*' }, { fast: true });
  expectSuccess(step);
  expect(JSON.parse(step.outputs.owners)).toEqual(logins(350));
  expect([github.peak.mint, world.liveTokens().length]).toEqual([8, 350]);
  expect(Math.max(...Object.values(step.state).map((value) => value.length))).toBeLessThan(32_000);

  expect((await step.post({ fast: false })).warnings).toEqual([]);
  expect([world.liveTokens(), leftovers(job)]).toEqual([[], []]);
});

test('many named owners are found in the list, and one that is missing is still named', async () => {
  const { github, world, use } = await scene({ accounts: manyAccounts(20) });
  const repositories = logins(20)
    .map((login) => `${login.toUpperCase()}/web`)
    .reverse()
    .join();
  expect(JSON.parse((await use({ repositories })).outputs.owners)).toEqual(logins(20).reverse());
  expect([github.requestsTo('list').length, github.requestsTo('lookup').length]).toEqual([1, 0]);

  const step = await use({ repositories: `${repositories}, nobody/web` });
  expect([step.errors, world.tokens.length]).toEqual([
    [expect.stringMatching(/not installed on nobody/)],
    20,
  ]);
});

test('when one owner of many fails, every other token is revoked, even those still on their way', async () => {
  const { github, world, job, use } = await scene({ accounts: manyAccounts(40) });
  world.account('org-30').permissions = { metadata: 'read' };
  github.inject('mint', reply(503, 'Down'));
  github.inject(
    'mint',
    async (exchange) => {
      const result = await exchange.answer();
      return slow(result.token ? 50 : 0)({ answer: () => result });
    },
    { times: Infinity },
  );
  const step = await use({ owner: '*', permissions: 'contents: read', 'skip-token-revoke': true });
  expectFailure(step, world, /org-30 lacks permissions/);
  expect(world.tokens.length).toBeGreaterThanOrEqual(29);
  expect([world.liveTokens(), leftovers(job)]).toEqual([[], []]);
});

test('when GitHub asks one mint to wait, every request waits', async () => {
  const { github, use } = await scene({ accounts: manyAccounts(60), latencyMs: 20 });
  let toldAt;
  github.inject('mint', () => ((toldAt = Date.now()), secondaryLimit(2)()), { skip: 10 });
  expectSuccess(await use({ owner: '*' }));
  // Up to seven others were under way, and each may have been followed before the pause was heard of.
  expect(
    github.requests.filter(({ at }) => at > toldAt && at < toldAt + 2000).length,
  ).toBeLessThanOrEqual(14);
  expect(github.requestsTo('mint')).toHaveLength(61);
});

test('500 owners get through a limit of 180 mints a window, with progress and the detail folded', async () => {
  const { world, job, use } = await scene({
    accounts: manyAccounts(500),
    mintLimit: { count: 180, windowMs: 2000 },
  });
  const step = await use({ owner: '*', repositories: 'web' });
  expectSuccess(step);
  expect(step.log).toMatch(/^Minting tokens: \d+ of 500$/m);
  const [, folded] = /^group: Tokens for 500 owners\n(.*)\nendgroup/ms.exec(step.log);
  expect(world.tokens.filter(({ value }) => !folded.includes(hashOf(value)))).toEqual([]);
  expect(folded.split('\n')).toHaveLength(500);
  expect(step.notices).toEqual([expect.stringMatching(/`tokens` no longer fits.*fromJSON/s)]);
  await job.finish();
  expect(world.liveTokens()).toEqual([]);
});

test('a rate limit that lets other requests through is waited for beyond the retry budget', async () => {
  const { github, use } = await scene({ accounts: manyAccounts(400) });
  let refusals = 0;
  const unlucky = (exchange) =>
    github.requests.findLast(({ body }) => body === exchange.body).path.includes('/1/') &&
    ++refusals <= 4
      ? slow(100)({ answer: secondaryLimit(60) })
      : slow(10)(exchange);
  github.inject('mint', unlucky, { times: Infinity });
  const step = await use({ owner: '*', repositories: 'web' }, { fast: true });
  expect([step.errors, refusals]).toEqual([[], 5]);
});

test.each([
  ['list', { owner: '*' }],
  ['repositories', { repositories: '*', 'configure-git': true }],
])('a gateway that repeats the first page of %s is refused', async (route, inputs) => {
  const names = Array.from({ length: 250 }, (_, index) => `r${index}`);
  const accounts = [{ login: 'acme', repositories: names, selected: names }, ...manyAccounts(150)];
  const { github, world, use } = await scene({ accounts });
  let first;
  const repeat = async ({ answer }) => {
    const result = await answer();
    return (result.body.repositories ?? result.body).length === 1 ? result : (first ??= result);
  };
  github.inject(route, repeat, { times: Infinity });
  expectFailure(await use(inputs), world, /page 2 repeats an earlier one/);
});
