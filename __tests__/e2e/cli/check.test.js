import { afterOverlapOf, reply, slow } from '../../support/github/faults.js';
import { key } from '../../support/scene.js';
import { laptop } from '../../support/laptop.js';
import { manyAccounts } from '../../support/github/world.js';
import { preload } from '../../support/system.js';

describe('check', () => {
  test('shows the App, the key, the clock and the installations, and mints nothing', async () => {
    const { world, cli } = await laptop({ clockOffsetMs: -200_000 });
    world.account('mona').suspended = true;
    const { code, stdout } = await cli(['check']);
    expect([code, world.tokens]).toEqual([0, []]);
    expect(stdout).toContain(`Key        ${key.fingerprint}`);
    expect(stdout).toMatch(/Clock +is (199|200|201) s ahead of GitHub's/);
    expect(stdout).toMatch(/^acme +1 +selected +actions: write\n +contents: write$/m);
    expect(stdout).toMatch(/^mona +3 +suspended/m);
  });

  test.each([
    [['--repositories', 'acme/web, mona/*', '--permission-contents', 'write'], 0, []],
    [
      ['--repositories', 'acme/web, acme/secret', '--permissions', 'issues: write'],
      1,
      [/issues \(asked write, held read\)/, /acme\/secret/],
    ],
    [['--owner', 'initech'], 1, [/not installed on initech/]],
  ])('says whether %j would be granted', async (flags, expected, problems) => {
    const { world, cli } = await laptop();
    const [text, json] = [await cli(['check', ...flags]), await cli(['check', '--json', ...flags])];
    expect([text.code, json.code, world.tokens]).toEqual([expected, expected, []]);
    expect(text.stdout).toContain(`would be ${expected ? 'refused' : 'granted'}`);
    expect(JSON.parse(json.stdout)).toMatchObject({
      app: { id: 4242, slug: 'stand-in-app' },
      key: key.fingerprint,
      request: {
        granted: !expected,
        problems: problems.map((pattern) => expect.stringMatching(pattern)),
      },
    });
  });
});

test('check starts with its answer, and lists only the installation that was asked about', async () => {
  const { github, cli } = await laptop();
  const { stdout } = await cli(['check', '--repositories', 'mona/dotfiles']);
  expect(stdout).toMatch(/^The request would be granted\.\n\nACCOUNT.*\nmona /);
  expect([stdout.includes('acme'), github.requestsTo('list')]).toEqual([false, []]);
});

test('check --json has every installation, and only the released fields', async () => {
  const { cli } = await laptop();
  const report = JSON.parse((await cli(['check', '--json', '--repositories', 'acme/web'])).stdout);
  const fields = [report, report.app, report.installations[0], report.request].map((part) =>
    Object.keys(part).join(' '),
  );
  expect([report.installations.length, ...fields]).toEqual([
    4,
    'app key clockOffsetSeconds installations request',
    'id clientId slug name',
    'id account isEnterprise appSlug permissions selection suspended settingsUrl',
    'granted problems unchecked',
  ]);
});

test.each([0, 2])(
  'check says that it could not tell when look-ups fail after the first %i',
  async (skip) => {
    const { github, cli } = await laptop({ env: { NODE_OPTIONS: preload('fast-time.cjs') } });
    github.inject('lookup', reply(502, 'Bad gateway'), { skip, times: Infinity });
    const { code, stdout } = await cli(['check', '--repositories', 'acme/web, acme/api']);
    expect([code, stdout]).toEqual([1, expect.stringMatching(/^Could not tell/)]);
  },
);

test('check looks up many owners concurrently', async () => {
  const accounts = manyAccounts(100);
  const { github, cli } = await laptop({ accounts });
  github.inject('lookup', afterOverlapOf(9, slow(30)), { times: Infinity });
  const { code } = await cli(['check', '--owner', '*', '--repositories', 'web']);
  expect([code, github.requestsTo('list').length]).toEqual([0, 1]);
  expect(github.peak.lookup).toBeBetween(9, 24);
});

test('check says that --owner alone covers every repository', async () => {
  const { cli } = await laptop();
  expect((await cli(['check', '--owner', 'acme'])).stderr).toMatch(/covers every repository/);
});

test.each(['check', '--help'])(
  '%s reports no error when its stdout is closed early',
  async (word) => {
    const { cli } = await laptop();
    expect(await cli([word], { onSpawn: (child) => child.stdout.destroy() })).toMatchObject({
      code: 0,
      stderr: '',
    });
  },
);

test.each([
  ['a rate limit', reply(429, 'Slow down', { 'retry-after': 20 })],
  ['an outage', reply(503, 'Down', { 'retry-after': 40 })],
])('check waits as long as %s asks, at every kind of request', async (_, fault) => {
  const { github, cli } = await laptop({ env: { NODE_OPTIONS: preload('fast-time.cjs') } });
  github.inject('app', fault);
  github.inject('lookup', fault, { skip: 1 });
  const { code, stdout } = await cli(['check', '--repositories', 'acme/web, acme/api']);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^The request would be granted\./)]);
});

test.each(['*', 'app', 'list'])('check --json prints its answer when %s fails', async (route) => {
  const { github, cli } = await laptop({ env: { NODE_OPTIONS: preload('fast-time.cjs') } });
  github.inject(route, reply(503, 'Down'), { times: Infinity });
  const { code, stdout } = await cli(['check', '--json', '--repositories', 'acme/web']);
  expect([code, JSON.parse(stdout).request]).toEqual([
    1,
    { granted: false, problems: [], unchecked: [expect.stringMatching(/503/)] },
  ]);
});

test('the first line of check says that repository IDs were not checked', async () => {
  const { cli } = await laptop();
  const { code, stdout } = await cli(['check', '--owner', 'acme', '--repository-ids', '999999']);
  expect([code, stdout.split('\n')[0]]).toEqual([0, expect.stringMatching(/IDs.*not checked/)]);
});
