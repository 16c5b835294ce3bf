import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkOut, gitScene } from '../support/git-client.js';
import { reply } from '../support/github/faults.js';
import { expectFailure, filesUnder, leftovers } from '../support/scene.js';
import { WINDOWS } from '../support/system.js';
import { certificates } from '../support/tls.js';
import { readProjectFile } from '../support/workflows.js';

test('git clones and pushes as the bot for two owners, and the post step leaves nothing', async () => {
  const { github, job, configure, git, url } = await gitScene({ tls: certificates() });
  const step = await configure('acme/web, globex/tools');
  // Git for Windows would otherwise ignore GIT_SSL_CAINFO.
  const tls = process.platform === 'win32' ? ['-c', 'http.sslBackend=openssl'] : [];
  for (const name of ['acme/web', 'Globex/Tools']) {
    await git(...tls, 'clone', `${url}/${name}.git`, `my ${name}`);
    await git('-C', `my ${name}`, 'commit', '--allow-empty', '-m', 'Bump');
    await git(...tls, '-C', `my ${name}`, 'push');
    const bot = 'stand-in-app[bot] <90001+stand-in-app[bot]@users.noreply.127.0.0.1>';
    expect(
      github.git.git(name, ['log', '-1', '--format=%s by %an <%ae> and %cn <%ce>', 'main']),
    ).toBe(`Bump by ${bot} and ${bot}`);
  }
  expect(job.masks).toContain(btoa(`x-access-token:${step.outputs.token}`));
  expect(JSON.stringify(job.exported)).not.toContain('ghs_');

  await job.finish();
  expect([leftovers(job), readdirSync(job.home)]).toEqual([[], []]);
  expect(Object.values(filesUnder(job.workspace)).join()).not.toMatch(/extraheader|ghs_/);
  await expect(git(...tls, '-C', 'my acme/web', 'fetch')).rejects.toThrow(
    /could not read Username/,
  );
});

test('git clones nested submodules of several owners by HTTPS, SSH and relative URLs', async () => {
  const { github, job, configure, git, url } = await gitScene();
  github.git.create('Globex/Tools', {
    site: ['Globex/site', '../site.git'],
    dots: ['mona/dotfiles', 'git@127.0.0.1:mona/dotfiles.git'],
  });
  github.git.create('acme/web', {
    'third party': ['Globex/Tools', `${url}/Globex/Tools`],
    api: ['acme/api', 'git@127.0.0.1:acme/api'],
  });
  await configure('web, api, globex/*, mona/dotfiles');
  await git('clone', '--recurse-submodules', `${url}/acme/web`);
  const readme = (path) =>
    readFileSync(join(job.workspace, 'web', path, 'README.md'), 'utf8').trim();
  expect(['api', 'third party/site', 'third party/dots'].map(readme)).toEqual([
    'This is acme/api.',
    'This is Globex/site.',
    'This is mona/dotfiles.',
  ]);
});

test('the App’s token wins over a stale header that actions/checkout saved', async () => {
  const { github, job, configure, git, foreignToken, lastToken } = await gitScene();
  const stale = foreignToken('acme/app');
  await checkOut(job, github, 'acme/app', stale.value);
  stale.revoked = true;
  await expect(git('-C', 'app', 'fetch')).rejects.toThrow();
  const step = await configure('app');
  await git('-C', 'app', 'push', 'origin', 'main:copy');
  expect(lastToken()).toBe(step.outputs.token);
});

test.each([
  ['a name that starts alike', 'api', 'acme/api-v2'],
  ["'*' on an installation that has not selected it", '*', 'acme/secret'],
  ['another owner', 'globex/*', 'acme/app'],
])('an uncovered repository keeps its own credentials: %s', async (_, repositories, uncovered) => {
  const { github, job, configure, git, foreignToken, lastToken } = await gitScene();
  const own = foreignToken(uncovered);
  await checkOut(job, github, uncovered, own.value);
  await configure(repositories);
  await git('-C', uncovered.split('/')[1], 'fetch');
  expect(lastToken()).toBe(own.value);
  for (const remote of [`git@127.0.0.1:${uncovered}`, `git@127.0.0.1:${uncovered}.git`]) {
    expect(await git('ls-remote', '--get-url', remote)).toBe(remote);
  }
});

test('a name that continues a covered one with .git is not sent the token', async () => {
  const accounts = [{ login: 'acme', repositories: ['web', 'web.github.io'] }];
  const { github, configure, git, url } = await gitScene({ accounts });
  await configure('web');
  github.requests.length = 0;
  await expect(git('ls-remote', `${url}/acme/web.github.io`)).rejects.toThrow();
  expect(github.requestsTo('git').map(({ headers }) => headers.authorization)).toEqual([undefined]);
});

test('a wrong GIT_CONFIG_COUNT fails the step, which leaves nothing behind', async () => {
  const { world, job, use } = await gitScene();
  expectFailure(
    await use({ 'configure-git': true }, { env: { GIT_CONFIG_COUNT: '2' } }),
    world,
    /GIT_CONFIG_COUNT is "2"/,
  );
  expect([leftovers(job), job.exported]).toEqual([[], {}]);
});

test('a token without the contents permission gets a warning', async () => {
  const { configure } = await gitScene();
  expect((await configure('web', { permissions: 'issues: read' })).warnings).toEqual([
    expect.stringMatching(/contents permission.* for acme\.\nAdd "contents: read"/),
  ]);
});

test('with skip-token-revoke, the post step still removes the files', async () => {
  const { world, job, configure } = await gitScene();
  await configure('web', { 'skip-token-revoke': true });
  await job.finish();
  expect([leftovers(job), world.liveTokens().length]).toEqual([[], 1]);
});

test('git authenticates, with a warning, when the bot cannot be found', async () => {
  const { github, configure, git, url } = await gitScene();
  for (const route of ['bot', 'graphql']) {
    github.inject(route, reply(404, 'Not Found'), { times: Infinity });
  }
  const step = await configure('web', {}, { fast: true });
  expect([step.warnings, step.outputs['bot-id']]).toEqual([
    [expect.stringMatching(/Git still authenticates/)],
    undefined,
  ]);
  expect(await git('ls-remote', `${url}/acme/web`)).toContain('refs/heads/main');
});

test('the size of the files that git reads is linear in the number of repositories', async () => {
  const names = Array.from({ length: 200 }, (_, index) => `r${index + 100}`);
  const { job, configure } = await gitScene({ accounts: [{ login: 'acme', repositories: names }] });
  const sizeWithIncludes = (file) => {
    const text = readFileSync(file, 'utf8');
    const included = text.match(/(?<=path = )\S+/g) ?? [];
    return included.reduce(
      (sum, name) => sum + sizeWithIncludes(join(file, '..', name)),
      text.length,
    );
  };
  const bytesRead = async (count) => {
    job.exported = {};
    await configure(names.slice(0, count).join());
    return sizeWithIncludes(job.exported.GIT_CONFIG_VALUE_0);
  };
  expect((await bytesRead(200)) / (await bytesRead(20))).toBeBetween(9, 11);
});

// The git of these tests may be older than 2.46, so the setting is checked as a value.
test.each(['http.proactiveAuth', 'http.<url>/.proactiveAuth'])(
  'the user’s %s is turned off only for covered repositories',
  async (setting) => {
    const { configure, git, url } = await gitScene();
    await git('config', '--global', setting.replace('<url>', url), 'basic');
    await configure('web, globex/*');
    const values = [];
    for (const path of [
      'acme/web',
      'acme/web.git',
      'acme/web.wiki.git',
      'Globex/site',
      'acme/api',
    ]) {
      values.push(await git('config', '--get-urlmatch', 'http.proactiveAuth', `${url}/${path}`));
    }
    expect(values).toEqual(['none', 'none', 'none', 'none', 'basic']);
  },
);

test('GIT_CONFIG_COUNT=0 turns the App’s login off for one command', async () => {
  const { job, configure, url } = await gitScene();
  await configure('web');
  const env = { GIT_CONFIG_COUNT: '0' };
  const { stderr } = await job.run('git', ['ls-remote', `${url}/acme/web`], { env });
  expect(stderr).toMatch(/could not read Username/);
});

test('the step succeeds on a runner where git is installed only later', async () => {
  const { job, configure, tokenFor } = await gitScene();
  const step = await configure('web', {}, { env: { PATH: job.home } });
  expect(await tokenFor('acme/web')).toBe(step.outputs.token);
});

(WINDOWS ? test.skip : test)('the git settings of the manual’s Dockerfile log git in', async () => {
  const { job, use, url, lastToken } = await gitScene();
  const { token } = (await use({ repositories: 'web' })).outputs;
  writeFileSync(join(job.workspace, 'token'), token);
  const { content } = readProjectFile('docs/private-dependencies.md');
  const [settings] = /GIT_CONFIG_COUNT=.*(?=go mod download)/s.exec(content);
  const local = settings.replace('https://github.com', url).replace('/run/secrets/', '');
  const { code } = await job.run('sh', ['-c', `${local} git ls-remote ${url}/acme/web`]);
  expect([code, lastToken()]).toEqual([0, token]);
});
