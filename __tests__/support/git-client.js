import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectSuccess, scene } from './scene.js';

/** Runs git in the job and returns its output. If git fails, this throws its error output. */
export function gitIn(job) {
  return async (...args) => {
    // The real ssh must never start, because it could leave loopback.
    const { code, stdout, stderr } = await job.run('git', args, {
      env: { GIT_ALLOW_PROTOCOL: job.env.GIT_SSH_COMMAND ? 'http:https:ssh' : 'http:https' },
    });
    if (code !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}`);
    return stdout.trim();
  };
}

/** Clones with `token` and saves it for the whole host, as actions/checkout does from v6. */
export async function checkOut(job, github, fullName, token) {
  const git = gitIn(job);
  const name = fullName.split('/')[1];
  const header = `AUTHORIZATION: basic ${btoa(`x-access-token:${token}`)}`;
  await git(
    '-c',
    `http.${github.url}/.extraheader=${header}`,
    'clone',
    `${github.url}/${fullName}`,
  );
  const file = join(job.root, `credentials-${name}.config`);
  writeFileSync(file, `[http "${github.url}/"]\nextraheader = ${header}\n`);
  await git('-C', name, 'config', `includeIf.gitdir:**/${name}/.git.path`, file);
}

/**
 * Replaces ssh with a script that serves the mock's repositories, as if the job had a deploy key.
 * Returns a function that lists the SSH calls since it was last called.
 */
export function mockSsh(job, github) {
  const script = join(job.root, 'ssh.sh');
  const log = join(job.root, 'ssh.log');
  writeFileSync(
    script,
    `while [ $# -gt 2 ]; do shift; done
command=$(echo "$2" | tr A-Z a-z | sed "s#'/#'#")
echo "$1 $command" >> "$MOCK_SSH_LOG"
cd "$MOCK_SSH_ROOT" && eval "git \${command#git-}"
`,
  );
  Object.assign(job.env, {
    GIT_SSH_COMMAND: `sh '${script}'`,
    GIT_SSH_VARIANT: 'ssh',
    MOCK_SSH_LOG: log,
    MOCK_SSH_ROOT: github.git.root,
  });
  return () => {
    const calls = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : [];
    rmSync(log, { force: true });
    return calls;
  };
}

/** A scene in which `configure` runs the action with `configure-git`. */
export async function gitScene(options) {
  const parts = await scene(options);
  const configure = async (repositories, more, stepOptions) => {
    const step = await parts.use(
      { repositories, permissions: 'contents: write', 'configure-git': true, ...more },
      stepOptions,
    );
    expectSuccess(step);
    return step;
  };
  /** Issues a token from elsewhere, such as the workflow's own. */
  const foreignToken = (fullName) => {
    const repository = parts.world.repository(fullName);
    return parts.world.issue(repository.account, [repository], { contents: 'write' });
  };
  const lastToken = () => parts.github.requestsTo('git').at(-1).token.value;
  const git = gitIn(parts.job);
  /** Returns the token that git sends for a repository. */
  const tokenFor = async (fullName) => {
    await git('ls-remote', `${parts.github.url}/${fullName}`);
    return lastToken();
  };
  return {
    ...parts,
    configure,
    foreignToken,
    lastToken,
    tokenFor,
    git,
    url: parts.github.url,
  };
}
