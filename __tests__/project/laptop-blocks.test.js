import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { COMMANDS } from '../../src/cli/flags.ts';
import { fingerprint } from '../../src/keys/signer.ts';
import { gitIn } from '../support/git-client.js';
import { generateKey } from '../support/keys.js';
import { CLI, laptop } from '../support/laptop.js';
import { expectSuccess, key, owned } from '../support/scene.js';
import { blockOf, findShell, pasteInto } from '../support/shells.js';
import { readProjectFile } from '../support/workflows.js';

// These blocks are pasted with the real git and command line, on a machine that is already in use.

const withDash = findShell('dash') ? test : test.skip;

/** The reader has the App's key in `~/app.pem`, and the command line on the PATH. */
async function reader(options) {
  const parts = await laptop(options);
  const { github, job } = parts;
  const bin = join(job.root, 'bin');
  mkdirSync(bin);
  job.env.PATH = bin + delimiter + job.env.PATH;
  const install = (path, script) => writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  install(join(bin, 'github-app-token'), `exec '${process.execPath}' '${CLI}' "$@"`);
  writeFileSync(join(job.home, 'app.pem'), key.pem);

  const paste = (text) =>
    pasteInto('dash', text.replaceAll('https://github.com', github.url), {
      start: (...args) => job.run(...args),
    });
  const inHome = (name) => readFileSync(join(job.home, name), 'utf8');
  return { ...parts, bin, install, paste, inHome, git: gitIn(job) };
}

describe.each([
  ['docs/cli.md', blockOf('docs/cli.md', 'git-credential')],
  ['--help', COMMANDS['git-credential'].example.replaceAll('--app-id 123', '--app-id 4242')],
])('the credential helper’s set-up in %s', (_, block) => {
  /** The reader's own login is a helper for the host, and git's `store` saves each login that works. */
  async function withOwnLogin() {
    const parts = await reader({
      env: { GITHUB_APP_ID: undefined, GITHUB_APP_PRIVATE_KEY: undefined },
    });
    const { github, world, job, git } = parts;
    const site = world.repository('globex/site');
    const own = world.issue(site.account, [site], { contents: 'read' });
    const helper = `!f() { echo username=x-access-token; echo password=${own.value}; }; f`;
    await git('config', '--global', `credential.${github.url}.helper`, helper);
    await git('config', '--global', 'credential.helper', 'store');
    const stopCache = ['credential-cache', '--socket', join(job.home, '.github-app-token/cache')];
    owned({ close: () => job.run('git', [...stopCache, 'exit']) });
    const tokenFor = async (name) => {
      await git('ls-remote', `${github.url}/${name}`);
      return github.requestsTo('git').at(-1).token;
    };
    return { ...parts, own, tokenFor, before: parts.inHome('.gitconfig') };
  }

  withDash('keeps the reader’s login for other owners, and saves no token to disk', async () => {
    const { world, own, before, paste, inHome, tokenFor } = await withOwnLogin();
    expect((await paste(block)).code).toBe(0);
    expect(inHome('.gitconfig').slice(0, before.length)).toBe(before);

    const token = await tokenFor('acme/web');
    expect(world.scopeOf(token.value)).toEqual({
      repositories: ['acme/web'],
      permissions: { contents: 'read', metadata: 'read' },
    });
    expect(await tokenFor('globex/site')).toBe(own);
    expect(inHome('.git-credentials').match(/ghs_[^@]+/g)).toEqual([own.value]);
  });

  withDash('comes last, even if an older section for the owner comes before `store`', async () => {
    const { github, job, git, paste, inHome } = await withOwnLogin();
    const older = `[credential "${github.url}/acme"]\n\tusername = mona\n`;
    writeFileSync(join(job.home, '.gitconfig'), older + inHome('.gitconfig'));
    const { code, stderr } = await paste(block);
    expect([code, stderr]).toEqual([0, expect.not.stringContaining('covers every repository')]);
    await git('ls-remote', `${github.url}/acme/web`);
    expect(inHome('.gitconfig')).toContain(older);
    expect(existsSync(join(job.home, '.git-credentials'))).toBe(false);
  });

  withDash('changes nothing if the key cannot be used', async () => {
    const { job, before, paste, inHome } = await withOwnLogin();
    writeFileSync(join(job.home, 'app.pem'), 'no key');
    expect((await paste(block)).code).not.toBe(0);
    expect(inHome('.gitconfig')).toBe(before);
  });

  if (!block.includes('cache')) return;

  withDash('reuses a token, and can be pasted again to allow pushes', async () => {
    const { paste, tokenFor } = await withOwnLogin();
    await paste(block);
    expect(await tokenFor('acme/web')).toBe(await tokenFor('acme/web'));

    const [, flag, dropToken] = /To push, add `(.+?)`.*?`(git credential-cache.+?)`/s.exec(
      readProjectFile('docs/cli.md').content,
    );
    const withFlag = block.replaceAll('--app-id', `${flag} --app-id`);
    expect((await paste(withFlag + dropToken)).code).toBe(0);
    expect((await tokenFor('acme/web')).permissions.contents).toBe('write');
  });
});

withDash('the block for `token` revokes it after a command that fails, and fails too', async () => {
  const { world, job, install, paste, inHome } = await reader();
  install(join(job.workspace, 'your-command'), 'printf %s "$API_TOKEN" > ~/given; exit 7');
  const { code } = await paste(blockOf('docs/cli.md', 'github-app-token revoke'));
  expect([code, inHome('given'), world.liveTokens()]).toEqual([7, world.tokens[0].value, []]);
});

withDash('the variable for gh’s telemetry reaches a command under --configure-gh', async () => {
  const [setting] = /GH_TELEMETRY=\w+/.exec(readProjectFile('docs/cli.md').content);
  const { paste } = await reader({ env: { GH_TELEMETRY: undefined } });
  const { stdout } = await paste(
    `${setting} github-app-token exec --owner acme --configure-gh -- printenv GH_TELEMETRY`,
  );
  expect(stdout).toBe('false\n');
});

describe('the steps that replace a key', () => {
  const steps = readProjectFile('docs/inputs.md').content.match(/^\d\. .*(\n {3}.*)*/gm);
  const trial = steps.findIndex((step) => step.includes('github-app-token check'));
  const newKey = generateKey();

  test('try the new key before they store it, and delete the old key last', () => {
    const positions = ['Store', 'delete'].map((word) =>
      steps.findIndex((step) => step.includes(word)),
    );
    expect(positions).toEqual([trial + 1, steps.length - 1]);
  });

  withDash('try the new file, although the old key is in the environment', async () => {
    const { job, use, paste } = await reader({ keys: [key, newKey] });
    const tryKey = (pem) => {
      writeFileSync(join(job.workspace, 'new.pem'), pem);
      return paste(/`(.+?)`/.exec(steps[trial])[1]);
    };
    expect((await tryKey(newKey.pem.slice(0, 500))).code).not.toBe(0);
    expect((await tryKey(newKey.pem)).code).toBe(0);

    const step = await use({ 'private-key': newKey.pem, repositories: 'acme/web' });
    expectSuccess(step);
    expect(step.log).toContain(fingerprint(newKey.privateKey));
  });
});

withDash('the README’s block for a copy keeps an existing repository and git’s login', async () => {
  const { job, bin, install, paste, inHome, git } = await reader();
  const copy = join(job.home, 'copy.git');
  const block = blockOf('README.md', 'gh repo create').replace(/https:\S+/, `'${copy}'`);
  install(
    join(bin, 'gh'),
    '[ "$1 $2" = "repo create" ] && mkdir ~/copy.git && git init -q --bare ~/copy.git',
  );
  await git('config', '--global', 'credential.helper', 'store');
  const before = inHome('.gitconfig');
  const commit = () =>
    git(
      '-c',
      'user.name=A',
      '-c',
      'user.email=a@example.com',
      'commit',
      '--allow-empty',
      '-m',
      'A',
    );
  await git('init');
  await commit();
  const first = await git('rev-parse', 'HEAD');

  expect([(await paste(block)).code, existsSync(copy)]).toEqual([0, true]);
  await commit();
  expect((await paste(block)).code).not.toBe(0);
  expect(await git('--git-dir', copy, 'rev-parse', 'main', 'v1')).toBe(`${first}\n${first}`);
  expect(inHome('.gitconfig')).toBe(before);
});

withDash('the Dockerfile’s login is not saved by a helper that the image already has', async () => {
  const { github, world, job, paste, git } = await reader();
  const web = world.repository('acme/web');
  const token = world.issue(web.account, [web], { contents: 'read' });
  writeFileSync(join(job.workspace, 'token'), token.value);
  await git('config', '--global', 'credential.helper', 'store');
  const [settings] = /GIT_CONFIG_COUNT=\d.*(?=go mod download)/s.exec(
    readProjectFile('docs/private-dependencies.md').content,
  );
  await paste(`${settings.replace('/run/secrets/', '')} git ls-remote ${github.url}/acme/web`);
  expect(github.requestsTo('git').at(-1).token).toBe(token);
  expect(existsSync(join(job.home, '.git-credentials'))).toBe(false);
});

withDash('the script for a coding agent does not start it with half a login', async () => {
  const { job, paste } = await reader();
  const [script] = /^#!\/bin\/sh.*?(?=^```)/ms.exec(readProjectFile('docs/git.md').content);
  writeFileSync(join(job.workspace, 'with-git.sh'), script);
  const half = 'GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=user.name';
  const start = (variables) => paste(`${variables} sh with-git.sh echo started`);
  expect(await start(half)).toMatchObject({ code: 1, stdout: '' });
  expect(await start(`${half} GIT_CONFIG_VALUE_0=A`)).toMatchObject({
    code: 0,
    stdout: 'started\n',
  });
});
