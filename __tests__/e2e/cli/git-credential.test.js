import fc from 'fast-check';
import { parseGitRequest } from '../../../src/cli/git-request.ts';
import { gitIn } from '../../support/git-client.js';
import { CLI, laptop } from '../../support/laptop.js';
import { holds, soup } from '../../support/properties.js';
import { expectNoSecrets } from '../../support/scene.js';

async function helper(options) {
  const parts = await laptop(options);
  const ask = (fields, flags = [], operation = 'get') => {
    const all = { protocol: 'http', host: new URL(parts.github.url).host, ...fields };
    const lines = Object.entries(all).map(([name, value]) => `${name}=${value}\n`);
    return parts.cli(['git-credential', ...flags, operation], { input: `${lines.join('')}\n` });
  };
  return { ...parts, ask };
}

test('the real git clones through the helper at once, and pushes only if the flags allow it', async () => {
  const { github, world, job } = await helper({ gitDelayMs: 700 });
  const git = gitIn(job);
  const install = (flags) =>
    git(
      'config',
      '--global',
      `credential.${github.url}.helper`,
      `!"${process.execPath}" "${CLI}" git-credential ${flags}`.replaceAll('\\', '/'),
    );
  await git('config', '--global', `credential.${github.url}.useHttpPath`, 'true');
  await install('--owner acme');
  await git('clone', `${github.url}/ACME/Web.git`, 'web');
  await expect(git('-C', 'web', 'push', 'origin', 'main:copy')).rejects.toThrow(/403/);
  await install('--permission-contents write');
  await git('-C', 'web', 'push', 'origin', 'main:copy');
  expect(world.tokens.map(({ value }) => world.scopeOf(value))).toEqual(
    ['read', 'read', 'write'].map((contents) => ({
      repositories: ['acme/web'],
      permissions: { contents, metadata: 'read' },
    })),
  );
});

test.each([
  ['acme/web', []],
  ['Acme/WEB.wiki.git', ['--repositories', 'acme/web']],
  ['acme/web.git/', ['--owner', 'ACME', '--repositories', 'api, web']],
  ['acme/web.wiki', ['--owner', '*', '--debug', 'false']],
  ['acme/web', ['--repositories', 'mona/dotfiles, acme/*']],
])(
  '%s with %j gets a token for acme/web, which expires five minutes early by the local clock',
  async (path, flags) => {
    const env = { GITHUB_APP_INSTALLATION_ID: '2', GITHUB_REPOSITORY: 'mona/dotfiles' };
    const { world, ask } = await helper({ env, clockOffsetMs: 600_000 });
    const { code, stdout, stderr } = await ask(
      { path, 'wwwauth[]': 'Basic realm="GitHub"' },
      flags,
    );
    const [{ value, expiresAt }] = world.liveTokens();
    const [, expiry] = stdout.split('password_expiry_utc=');
    expect([code, stderr, stdout]).toEqual([
      0,
      '',
      `username=x-access-token\npassword=${value}\npassword_expiry_utc=${expiry}`,
    ]);
    expect(expiry * 1000 - expiresAt).toBeBetween(-903_000, -897_000);
    expect(world.scopeOf(value).repositories).toEqual(['acme/web']);
  },
);

test.each(
  [
    [{ path: 'acme/api' }, ['--repositories', 'acme/web']],
    [{ path: 'mona/dotfiles' }, ['--owner', 'acme']],
    [{ path: 'acme/api' }, ['--owner', '*', '--repositories', 'web']],
    [{ path: 'acme/web', host: 'gitlab.example' }],
    [{ path: 'acme/web', host: '127.0.0.1' }],
    [{ path: 'acme/web', protocol: 'https' }],
    [{ host: 'gitlab.example' }],
    ...['acme', 'acme/*', 'acme/web,acme/api', 'acme/web/info', 'acme/..', 'acme/web#x'].map(
      (path) => [{ path }],
    ),
    ...['store', 'erase', 'capability'].map((operation) => [{ path: 'acme/web' }, [], operation]),
  ].map(([fields, flags, operation]) => [fields, flags, operation]),
)('%j with %j and %s gets no answer and no request', async (fields, flags, operation) => {
  const { github, ask } = await helper();
  expect(await ask(fields, flags, operation)).toMatchObject({ code: 0, stdout: '', stderr: '' });
  expect(github.requests).toEqual([]);
});

test.each([
  [{}, /useHttpPath true/],
  [{ path: 'initech/tps' }, /not installed on initech/],
  [{ path: 'acme/secret' }, /cannot access acme\/secret/],
])('the request %j gets one warning that says what to fix', async (fields, expected) => {
  const { world, ask } = await helper();
  const { code, stdout, stderr } = await ask(fields);
  expect([code, stdout, stderr.match(/^warning: /gm).length, world.tokens]).toEqual([0, '', 1, []]);
  expect(stderr).toMatch(expected);
  expectNoSecrets(stderr, world);
});

test('any path is parsed as one repository or as none', () => {
  const pieces = [
    'acme',
    'web',
    'acme/web',
    '/',
    '.git',
    '.wiki',
    '.',
    '*',
    ',',
    ' ',
    '\r',
    '=',
    '%2F',
    '-',
  ];
  holds(
    fc.property(soup(pieces), (path) => {
      const wanted = parseGitRequest(
        `protocol=https\nhost=GitHub.com:443\npath=${path}\n`,
        'https://github.com',
      );
      if (typeof wanted === 'string') return;
      expect(`${wanted.owner}/${wanted.repo}`).toMatch(/^\w[\w-]*\/(?!\.\.?$)[\w.-]+(?<!\.git)$/);
      expect(path).toContain(`${wanted.owner}/${wanted.repo}`);
    }),
    3000,
  );
});
