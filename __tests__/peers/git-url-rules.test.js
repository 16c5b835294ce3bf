import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gitScene, mockSsh } from '../support/git-client.js';

const READ = { permissions: 'contents: read' };

test('git clones a covered repository in each spelling of its URL', async () => {
  const { job, configure, git, url } = await gitScene();
  await configure('GLOBEX/toolS');
  const remotes = [
    `${url}/Globex/Tools`,
    `${url}/globex/tools.git`,
    `${url}/GLOBEX/toolS/`,
    'git@127.0.0.1:Globex/Tools.git',
    'git@127.0.0.1:globex/tools',
    'ssh://git@127.0.0.1/Globex/Tools.git',
  ];
  for (const [index, remote] of remotes.entries()) await git('clone', remote, `copy-${index}`);
  expect(
    remotes.filter((_, index) => !existsSync(join(job.workspace, `copy-${index}`, 'README.md'))),
  ).toEqual([]);
});

test('git clones a wiki, and a repository by every usual form of SSH URL', async () => {
  const { job, configure, git, url } = await gitScene();
  await configure('web');
  const remotes = [
    `${url}/acme/web.wiki.git`,
    `${url}/acme/web.wiki`,
    'git@127.0.0.1:acme/web.wiki.git',
    'git@127.0.0.1:acme/web.wiki',
    'org-700@127.0.0.1:acme/web.git',
    'org-700@127.0.0.1:acme/web',
    'git@127.0.0.1:/acme/web.git',
    'git+ssh://git@127.0.0.1/acme/web.git',
    'ssh+git://git@127.0.0.1/acme/web',
    'ssh://git@127.0.0.1:22/acme/web',
  ];
  for (const [index, remote] of remotes.entries()) await git('clone', remote, `copy-${index}`);
  expect(
    remotes.map((_, index) =>
      readFileSync(join(job.workspace, `copy-${index}`, 'README.md'), 'utf8').trim(),
    ),
  ).toEqual(remotes.map((remote) => `This is acme/web${remote.includes('.wiki') ? '.wiki' : ''}.`));
});

test.each(['insteadOf', 'pushInsteadOf'])(
  'the user’s %s from HTTPS to SSH is overridden only for covered repositories',
  async (rule) => {
    const { configure, git, url, lastToken } = await gitScene();
    await git('config', '--global', `url.git@127.0.0.1:.${rule}`, `${url}/`);
    const step = await configure('api, globex/*');
    for (const [index, path] of ['acme/api.git', 'acme/api', 'Globex/site'].entries()) {
      await git('clone', `${url}/${path}`, `copy-${index}`);
      await git('-C', `copy-${index}`, 'push', 'origin', `main:copy-${index}`);
    }
    expect(lastToken()).toBe(JSON.parse(step.outputs.tokens).Globex);
    await git('init', 'other');
    await git('-C', 'other', 'remote', 'add', 'origin', `${url}/acme/api-v2`);
    expect(await git('-C', 'other', 'remote', 'get-url', '--push', 'origin')).toBe(
      'git@127.0.0.1:acme/api-v2',
    );
  },
);

test('a remote in the user’s conditional include still works if only whole owners are covered', async () => {
  const { job, configure, git } = await gitScene();
  await git(
    'config',
    '--file',
    join(job.home, 'work'),
    'remote.mirror.url',
    'https://mirror.example/x',
  );
  await git('config', '--global', 'includeIf.gitdir:**.path', 'work');
  await git('init');
  await configure('globex/*');
  expect(await git('remote')).toBe('mirror');
});

test('a rule to SSH in the workspace’s own repository is overridden too', async () => {
  const { configure, git, url, lastToken } = await gitScene();
  await git('init');
  await git('config', 'url.ssh://git@127.0.0.1/.insteadOf', `${url}/`);
  const step = await configure('web');
  await git('fetch', `${url}/acme/web.git`);
  expect(lastToken()).toBe(step.outputs.token);
});

test('a rule to HTTPS in the workspace’s own repository does not leave other folders on SSH', async () => {
  const { configure, git, url } = await gitScene();
  await git('init');
  await git('config', `url.${url}/.insteadOf`, 'git@127.0.0.1:');
  await configure('web');
  expect(await git('-C', '..', 'ls-remote', 'git@127.0.0.1:acme/web.git')).toContain('main');
});

test('an SSH URL works in a step that does not read the user’s own rule to HTTPS', async () => {
  const { job, configure, git, url } = await gitScene();
  await git('config', '--global', `url.${url}/.insteadOf`, 'git@127.0.0.1:');
  await configure('web');
  job.env.HOME = job.workspace;
  expect(await git('ls-remote', 'git@127.0.0.1:acme/web.git')).toContain('main');
});

test.each(['x-access-token:personal@', 'personal@'])(
  'an SSH URL gets the App’s token in a step that does not read the user’s rule with the login %s',
  async (login) => {
    const { job, configure, git, url, lastToken } = await gitScene();
    await git(
      'config',
      '--global',
      `url.${url.replace('//', `//${login}`)}/.insteadOf`,
      'git@127.0.0.1:',
    );
    const step = await configure('web');
    job.env.HOME = job.workspace;
    for (const ending of ['', '.git']) {
      await git('clone', `git@127.0.0.1:acme/web${ending}`, `copy${ending}`);
      expect(lastToken()).toBe(step.outputs.token);
    }
    expect(await git('config', '--list')).not.toContain('personal');
  },
);

describe('an uncovered repository whose name starts like a covered one', () => {
  const others = ['web-sdk', 'web.github.io', 'website', 'web2', 'web_UI'];
  const accounts = [{ login: 'acme', repositories: ['web', ...others] }];

  test.each(['before', 'after'])(
    'keeps the login of a rule that is added %s the step',
    async (when) => {
      const { configure, git, url, foreignToken, lastToken, world } = await gitScene({ accounts });
      const own = foreignToken('acme/web');
      own.repositories.push(...others.map((name) => world.repository(`acme/${name}`)));
      const withLogin = url.replace('//', `//x-access-token:${own.value}@`);
      const addRule = () => git('config', '--global', `url.${withLogin}/.insteadOf`, `${url}/`);
      if (when === 'before') await addRule();
      const step = await configure('web');
      if (when === 'after') await addRule();
      await git('clone', `${url}/acme/web`);
      expect(lastToken()).toBe(step.outputs.token);
      for (const name of others) {
        await git('-C', 'web', 'ls-remote', `${url}/acme/${name}`);
        expect(lastToken()).toBe(own.value);
      }
    },
  );

  test('keeps the login of a rule from SSH to HTTPS', async () => {
    const others = ['web-sdk', 'web.github.io', 'web.gitops'];
    const accounts = [{ login: 'acme', repositories: ['web', ...others] }];
    const { configure, git, url, foreignToken, lastToken, world } = await gitScene({ accounts });
    const own = foreignToken('acme/web');
    own.repositories.push(...others.map((name) => world.repository(`acme/${name}`)));
    const withLogin = url.replace('//', `//x-access-token:${own.value}@`);
    await git('config', '--global', `url.${withLogin}/.insteadOf`, 'git@127.0.0.1:');
    const step = await configure('web');
    for (const name of ['web', ...others]) {
      for (const ending of ['', '.git']) {
        await git('clone', `git@127.0.0.1:acme/${name}${ending}`, `${name}${ending}-copy`);
        expect(lastToken()).toBe(name === 'web' ? step.outputs.token : own.value);
      }
    }
  });

  test.each(['insteadOf', 'pushInsteadOf'])('keeps the user’s %s to SSH', async (rule) => {
    const { configure, git, url } = await gitScene({ accounts });
    await git('config', '--global', `url.git@127.0.0.1:.${rule}`, `${url}/`);
    await configure('web');
    await git('clone', `${url}/acme/web`);
    for (const name of others) {
      await git('-C', 'web', 'remote', 'add', name, `${url}/acme/${name}`);
      const pushUrl = await git('-C', 'web', 'remote', 'get-url', '--push', name);
      expect(pushUrl).toBe(`git@127.0.0.1:acme/${name}`);
    }
  });
});

describe.each([
  ['web', 'acme/web'],
  ['globex/*', 'Globex/site'],
])('a read-only token for %s', (repositories, name) => {
  test.each([
    ['a pushInsteadOf', '<url>/', 'url.git@127.0.0.1:.pushInsteadOf', '<url>/', 'git@127.0.0.1'],
    ['an insteadOf', '<url>/', 'url.git@127.0.0.1:.insteadOf', '<url>/', 'git@127.0.0.1'],
    ['an SSH remote', 'git@127.0.0.1:', 'color.ui', 'false', 'git@127.0.0.1'],
    ['an ssh:// remote', 'ssh://git@127.0.0.1/', 'color.ui', 'false', 'git@127.0.0.1'],
    ['an SSH alias', 'git@127.0.0.1:', 'url.deploy:.pushInsteadOf', 'git@127.0.0.1:', 'deploy'],
  ])(
    'fetches, and leaves the push to the deploy key of %s',
    async (_, start, key, value, sshHost) => {
      const { github, job, configure, git, url, lastToken } = await gitScene();
      const sshCalls = mockSsh(job, github);
      await git('config', '--global', key, value.replace('<url>', url));
      const step = await configure(repositories, READ);
      for (const [index, ending] of ['', '.git'].entries()) {
        await git('clone', start.replace('<url>', url) + name + ending, `copy-${index}`);
        expect([lastToken(), sshCalls()]).toEqual([step.outputs.token, []]);
        await git('-C', `copy-${index}`, 'push', 'origin', `main:copy-${index}`);
        expect(sshCalls()).toEqual([
          `${sshHost} git-receive-pack '${name.toLowerCase()}${ending}'`,
        ]);
      }
    },
  );

  test('leaves the push to a pushInsteadOf that a later step adds', async () => {
    const { github, job, configure, git, url } = await gitScene();
    const sshCalls = mockSsh(job, github);
    await configure(repositories, READ);
    await git('clone', `${url}/${name}`, 'copy');
    await git('-C', 'copy', 'config', 'url.git@127.0.0.1:.pushInsteadOf', `${url}/`);
    await git('-C', 'copy', 'push', 'origin', 'main:copy');
    expect(sshCalls()).toHaveLength(1);
  });
});

test.each(['before', 'after'])('a mirror whose rule is added %s the step is used', async (when) => {
  const { github, configure, git, url, job } = await gitScene();
  for (const name of ['acme/web', 'Globex/site']) github.git.create(name);
  const addRule = () => git('config', '--global', `url.${github.git.root}/.insteadOf`, `${url}/`);
  if (when === 'before') await addRule();
  await configure('web, globex/*');
  if (when === 'after') await addRule();
  github.requests.length = 0;
  for (const [index, path] of ['acme/web', 'acme/web.git', 'globex/site'].entries()) {
    const env = { GIT_ALLOW_PROTOCOL: 'file' };
    const { code } = await job.run('git', ['clone', `${url}/${path}`, `copy-${index}`], { env });
    expect([code, github.requests]).toEqual([0, []]);
  }
});

// `get-url` sends nothing.
test.each([
  ['another host', 'insteadOf', '<url>/', 'https://mirror.example/'],
  ['SSH on another host', 'insteadOf', '<url>/', 'git@mirror.example:'],
  ['another path over SSH', 'insteadOf', '<url>/', 'git@127.0.0.1:mirror/'],
  ['another port', 'insteadOf', '<url>/', 'http://127.0.0.1:1/'],
  ['another host from an SSH URL', 'insteadOf', 'git@127.0.0.1:', 'https://mirror.example/'],
  ['another host for pushes', 'pushInsteadOf', '<url>/', 'git@mirror.example:'],
])('a rule that leads to %s still applies to a covered repository', async (_, rule, from, base) => {
  const { configure, git, url } = await gitScene();
  const prefix = from.replace('<url>', url);
  await git('config', '--global', `url.${base}.${rule}`, prefix);
  await configure('web, globex/*');
  await git('init');
  for (const [index, path] of ['acme/web', 'acme/web.git', 'Globex/site'].entries()) {
    await git('remote', 'add', `remote-${index}`, prefix + path);
    expect(await git('remote', 'get-url', '--push', `remote-${index}`)).toBe(base + path);
  }
});
