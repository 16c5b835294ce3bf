import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fillIn, runs } from './expressions.js';

/**
 * Runs a workflow's steps in `job`, up to the first that fails. Our action and `run:` steps are real.
 * actions/checkout has a stand-in, and any other action is only noted in `others`, with its inputs.
 */
export async function runSteps(job, steps, given) {
  const contexts = { ...given, steps: {} };
  const others = [];
  for (const step of steps) {
    if (!runs(step, contexts)) continue;
    const [inputs, env] = [step.with, step.env].map((entries) => fillIn(entries, contexts));
    let result = { code: 0 };
    if (step.run) {
      result = await shell(job, step.run, { env, pipefail: step.shell === 'bash' });
    } else if (step.uses.startsWith('your-org/github-app-token@')) {
      result = await job.use(inputs, { env });
      contexts.steps[step.id] = { outputs: result.outputs };
      others.push(...result.warnings.map((warning) => ({ warning })));
    } else if (step.uses.startsWith('actions/checkout@')) {
      result = await checkOut(job, inputs, contexts.github);
    } else {
      others.push({ uses: step.uses, inputs, env });
    }
    if (result.code !== 0) return { error: result.stderr + result.stdout, others, contexts };
  }
  return { error: undefined, others, contexts };
}

function shell(job, script, { pipefail, ...options }) {
  // Without GH_HOST, gh would go to github.com.
  if (/(^|[\s(])gh /.test(script)) expect(job.exported.GH_HOST).toMatch(/^127\.0\.0\.1:/);
  const flags = ['--noprofile', '--norc', '-e', ...(pipefail ? ['-o', 'pipefail'] : [])];
  return job.run('bash', [...flags, '-c', script], options);
}

/**
 * Does with git what actions/checkout does from v6: it saves its token as a header for the whole
 * host, in a file that the repository includes. A pull request is checked out on no branch.
 */
function checkOut(job, inputs, github) {
  const { repository = github.repository, token = github.token, path = '.', ref } = inputs;
  const server = job.env.GITHUB_SERVER_URL;
  const credentials = join(job.root, `credentials-${repository.replace('/', '-')}.config`);
  const header = `AUTHORIZATION: basic ${btoa(`x-access-token:${token}`)}`;
  writeFileSync(credentials, `[http "${server}/"]\nextraheader = ${header}\n`);
  mkdirSync(join(job.workspace, path), { recursive: true });

  const branch = ref || github.head_ref || 'main';
  const depth = inputs['fetch-depth'] === '0' ? '' : '--depth=1';
  const script = [
    'git init --quiet',
    `git remote add origin ${server}/${repository}`,
    'git config include.path "$CREDENTIALS"',
    `git fetch ${depth} origin +refs/heads/${branch}:refs/remotes/origin/${branch}`,
    `git checkout ${github.head_ref && !ref ? '--detach' : `-B ${branch}`} origin/${branch}`,
    inputs.submodules && 'git -c include.path="$CREDENTIALS" submodule update --init --recursive',
    inputs['persist-credentials'] === 'false' && 'git config --unset include.path',
  ];
  return shell(job, script.filter(Boolean).join('\n'), {
    cwd: path,
    env: { CREDENTIALS: credentials },
  });
}
