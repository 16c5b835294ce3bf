import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import {
  GH_SETTINGS_FILES,
  ghChangesForCommand,
  ghEnvironment,
  ghTokenFiles,
  ghTokenVariables,
} from '../../src/tools/gh.ts';
import { laptop, node } from '../support/laptop.js';
import { NO_CALLS_HOME, testWith } from '../support/peers.js';
import { passUntilRenewed, refreshingOnDemand } from '../support/refresher.js';
import { scene } from '../support/scene.js';
import { certificates } from '../support/tls.js';
import { readProjectFile } from '../support/workflows.js';

// gh takes any host but github.com for a GHES. It reads SSL_CERT_FILE only on Linux.
const withGh = process.platform === 'linux' ? testWith('gh') : test.skip;
const ghes = (env) => ({
  tls: certificates(),
  prefix: '/api/v3',
  env: { SSL_CERT_FILE: certificates().caFile, ...env },
});
const lastToken = (github) =>
  github.requests.findLast(({ name }) => name === 'repository').headers.authorization.split(' ')[1];

/** Without GH_HOST, gh would go to github.com. */
async function gh(job, ...args) {
  expect(job.exported.GH_HOST).toMatch(/^127\.0\.0\.1:/);
  const { code, stdout, stderr } = await job.run('gh', args);
  expect([code, stderr]).toEqual([0, '']);
  return stdout.trim();
}

withGh(
  'gh acts for the first owner before and after a renewal, and the post step removes its folder',
  async () => {
    const { github, world, job, step, file, current, clock } = await refreshingOnDemand(
      { ...ghes(), tokenDelayMs: 700 },
      { repositories: 'web, globex/site', 'configure-gh': true },
    );
    expect([Object.keys(job.exported), step.warnings]).toEqual([['GH_CONFIG_DIR', 'GH_HOST'], []]);
    expect(await gh(job, 'api', 'repos/acme/web', '--jq', '.full_name')).toBe('acme/web');

    await passUntilRenewed(clock, [file, join(file, '..', 'Globex')]);
    clock.pass(15 * 60_000);
    expect(world.accept(step.outputs.token)).toBeUndefined();
    await gh(
      job,
      'api',
      'repos/acme/web/actions/workflows/deploy.yml/dispatches',
      '-f',
      'ref=main',
    );
    expect(world.dispatches).toHaveLength(1);
    await gh(job, 'api', 'repos/acme/web');
    expect(lastToken(github)).toBe(current());
    await job.finish();
    expect([existsSync(job.exported.GH_CONFIG_DIR), world.liveTokens()]).toEqual([false, []]);
  },
);

withGh.each([[[]], [['--configure-gh']]])(
  'under exec %j, gh on GHES has the App’s token and not the person’s',
  async (flags) => {
    const { github, world, cli } = await laptop(
      ghes({ GH_ENTERPRISE_TOKEN: 'mine', GH_TOKEN: 'mine' }),
    );
    const script = 'case $GH_HOST in 127.0.0.1:*) gh api repos/acme/web --jq .full_name;; esac';
    const { stdout } = await cli([
      'exec',
      '--repositories',
      'acme/web',
      ...flags,
      '--',
      'sh',
      '-c',
      script,
    ]);
    expect([stdout, lastToken(github)]).toEqual(['acme/web\n', world.tokens[0].value]);
  },
);

withGh('an alias and a setting of gh survive a renewal', async () => {
  const { job, file, clock } = await refreshingOnDemand(ghes(), {
    repositories: 'web',
    'configure-gh': true,
  });
  await gh(job, 'config', 'set', 'editor', 'nano');
  await job.run('gh', ['alias', 'set', 'web', 'api repos/acme/web --jq .full_name']);
  await passUntilRenewed(clock, [file]);
  expect([await gh(job, 'config', 'get', 'editor'), await gh(job, 'web')]).toEqual([
    'nano',
    'acme/web',
  ]);
  await job.finish();
});

withGh('the manual’s recipe gives gh the token of a second owner on GHES', async () => {
  const { github, job, use } = await scene(ghes());
  const step = await use({ repositories: 'acme/web, globex/site', 'configure-gh': true });
  const token = JSON.parse(step.outputs.tokens).Globex;
  const names = readProjectFile('docs/git.md').content.match(
    /\w+(?=: \$\{\{ fromJSON\(.*\.globex )/g,
  );
  expect(names).toEqual(['GH_TOKEN', 'GH_ENTERPRISE_TOKEN']);
  const env = Object.fromEntries(names.map((name) => [name, token]));
  const { code } = await job.run('gh', ['api', 'repos/Globex/site'], { env });
  expect([code, lastToken(github)]).toEqual([0, token]);
});

withGh.each([
  ['a gateway', {}],
  ['a GHES', { prefix: '/api/v3' }],
])('under exec with %s, gh keeps the caller’s login for another host', async (_, options) => {
  const other = await scene(ghes());
  const web = other.world.repository('acme/web');
  const own = other.world.issue(web.account, [web], { metadata: 'read' }).value;
  const { env } = ghes({ GH_HOST: new URL(other.github.url).host, GH_ENTERPRISE_TOKEN: own });
  const { cli } = await laptop({ ...options, env });
  const { code } = await cli(['exec', '--owner', 'acme', '--', 'gh', 'api', 'repos/acme/web']);
  expect([code, lastToken(other.github)]).toEqual([0, own]);
});

test('exec --configure-gh leaves no token in the environment', async () => {
  const { cli } = await laptop({
    env: {
      GH_TOKEN: 'a',
      GITHUB_TOKEN: 'b',
      GH_ENTERPRISE_TOKEN: 'c',
      GITHUB_ENTERPRISE_TOKEN: 'd',
    },
  });
  const { stdout } = await cli([
    'exec',
    '--owner',
    'acme',
    '--configure-gh',
    ...node('console.log(Object.keys(process.env).join())'),
  ]);
  const names = stdout.match(/GH_\w+|\w+_TOKEN\b/g).filter((name) => !(name in NO_CALLS_HOME));
  expect(names.sort()).toEqual(['GH_CONFIG_DIR', 'GH_HOST']);
});

test('a variable that gh prefers gets a warning that names it', async () => {
  const { job, use } = await scene({ env: { GH_ENTERPRISE_TOKEN: 'mine', GH_TOKEN: '' } });
  const step = await use({ 'configure-gh': true });
  expect(step.warnings).toEqual([expect.stringMatching(/^gh can prefer GH_ENTERPRISE_TOKEN to/)]);
  expect(readFileSync(join(job.exported.GH_CONFIG_DIR, 'hosts.yml'), 'utf8')).toContain(
    step.outputs.token,
  );
});

// The remaining tests check values, and send nothing.
test('configure-gh sets GH_HOST for github.com only if an existing value would lead gh elsewhere', () => {
  const plan = { serverUrl: 'https://github.com', user: 'ci[bot]' };
  expect(Object.keys(ghEnvironment(plan, 'folder', {}))).toEqual(['GH_CONFIG_DIR']);
  expect(ghEnvironment(plan, 'folder', { GH_HOST: 'ghe.example' }).GH_HOST).toBe('github.com');
  expect(ghTokenVariables(plan.serverUrl)).toEqual(['GH_TOKEN', 'GITHUB_TOKEN']);
  const login = { oauth_token: 'ghs_x' };
  expect(
    [...GH_SETTINGS_FILES, ...ghTokenFiles(plan, 'ghs_x')].map(([, text]) => parse(text)),
  ).toEqual([
    { version: '1' },
    {
      'github.com': {
        ...login,
        user: 'ci[bot]',
        git_protocol: 'https',
        users: { 'ci[bot]': login },
      },
    },
  ]);
});

const HOSTS = {
  'github.com': { apiUrl: 'https://api.github.com', serverUrl: 'https://github.com' },
  'GHE.com': { apiUrl: 'https://api.octo.ghe.com', serverUrl: 'https://octo.ghe.com' },
  GHES: { apiUrl: 'https://ghe.example/api/v3', serverUrl: 'https://ghe.example' },
  gateway: { apiUrl: 'https://gateway.example', serverUrl: 'https://gateway.example' },
};
const TWO_TOKENS = { GH_TOKEN: 'ghs_x', GITHUB_TOKEN: 'ghs_x' };
const ALL_TOKENS = {
  ...TWO_TOKENS,
  GH_ENTERPRISE_TOKEN: 'ghs_x',
  GITHUB_ENTERPRISE_TOKEN: 'ghs_x',
};

test.each([
  ['github.com', undefined, TWO_TOKENS],
  ['github.com', 'other.example', TWO_TOKENS],
  ['github.com', 'other.ghe.com', { ...TWO_TOKENS, GH_HOST: 'github.com' }],
  ['GHE.com', undefined, { ...ALL_TOKENS, GH_HOST: 'octo.ghe.com' }],
  ['GHE.com', 'other.example', TWO_TOKENS],
  ['GHES', undefined, { ...ALL_TOKENS, GH_HOST: 'ghe.example' }],
  ['GHES', '', { ...ALL_TOKENS, GH_HOST: 'ghe.example' }],
  ['GHES', 'GHE.example', ALL_TOKENS],
  ['GHES', 'other.example', TWO_TOKENS],
  ['GHES', 'github.com', { ...ALL_TOKENS, GH_HOST: 'ghe.example' }],
  ['gateway', undefined, TWO_TOKENS],
  ['gateway', 'other.example', TWO_TOKENS],
  ['gateway', 'gateway.example', ALL_TOKENS],
])(
  'exec on %s with GH_HOST=%s changes only the variables for the App’s host',
  (name, GH_HOST, expected) => {
    const settings = { host: HOSTS[name], configureGh: false };
    expect(ghChangesForCommand(settings, 'ghs_x', { GH_HOST })).toEqual(expected);
  },
);
