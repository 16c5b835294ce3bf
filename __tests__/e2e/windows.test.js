import { closeSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { laptop, node } from '../support/laptop.js';
import { refreshing } from '../support/refresher.js';
import { key } from '../support/scene.js';
import { until, WINDOWS } from '../support/system.js';

// What Windows does otherwise: files and folders in use, batch files, and the case of variables.

const onWindows = WINDOWS ? test : test.skip;

/** Keeps a file from being replaced, and returns the way to let go. Elsewhere a folder does that. */
function hold(path) {
  if (WINDOWS) {
    const file = openSync(path, 'r');
    return () => closeSync(file);
  }
  rmSync(path);
  mkdirSync(path);
  return () => (rmSync(path, { recursive: true }), writeFileSync(path, '', { flag: 'a' }));
}

test('the workspace can be removed while the refresher runs', async () => {
  const { job, step, current } = await refreshing();
  rmSync(job.workspace, { recursive: true });
  await until(() => current() !== step.outputs.token);
  mkdirSync(job.workspace);
  expect((await step.post()).warnings).toEqual([]);
});

test('post straight after main has nothing to warn of', async () => {
  for (let round = 0; round < (WINDOWS ? 20 : 2); round++) {
    const { step } = await refreshing({ tokenLifeMs: 3_600_000 });
    expect((await step.post()).warnings).toEqual([]);
  }
}, 120_000);

test.each([
  ['a short wait is no warning', false],
  ['one past the expiry is', true],
])('a token file that is open does not delay the other files: %s', async (_, isLong) => {
  const { world, step, file, current } = await refreshing(
    { tokenLifeMs: 8000 },
    { repositories: 'web, globex/site' },
  );
  world.tokenLifeMs = 3_600_000;
  const letGo = hold(file);
  const other = () => readFileSync(join(dirname(file), 'Globex'), 'utf8');
  await until(() => other() !== JSON.parse(step.outputs.tokens).Globex);
  if (isLong) await until(() => world.now() > world.tokens[0].expiresAt + 2500);
  letGo();
  await until(() => current() !== step.outputs.token && world.accept(current()));
  expect((await step.post()).warnings).toEqual(
    isLong ? [expect.stringMatching(/tokens\/acme expired before it could be replaced/)] : [],
  );
});

onWindows.each(['tool', 'tool.cmd'])(
  'exec says that the batch file %s needs cmd /c, which works',
  async (name) => {
    const { world, job, cli } = await laptop();
    writeFileSync(join(job.workspace, 'tool.cmd'), '@exit 7\r\n');
    const exec = (...words) => cli(['exec', '--repositories', 'acme/web', '--', ...words]);
    expect((await exec(name)).stderr).toMatch(/^error: Could not run.*\n.*cmd \/c/m);
    expect([(await exec('cmd', '/c', name)).code, world.liveTokens()]).toEqual([7, []]);
  },
);

onWindows('variables are found, replaced and removed in any case', async () => {
  const env = {
    github_app_private_key: key.pem,
    gh_token: 'mine',
    Mine: 'kept',
  };
  const { world, job, cli } = await laptop({ env });
  delete job.env.GITHUB_APP_PRIVATE_KEY;
  const { stdout } = await cli([
    'exec',
    '--owner',
    'acme',
    '--refresh',
    ...node('console.log(JSON.stringify(process.env))'),
  ]);
  const seen = Object.entries(JSON.parse(stdout)).filter(([name]) =>
    /^(gh_token|mine|github_app_private_key)$/i.test(name),
  );
  expect(Object.fromEntries(seen)).toEqual({ GH_TOKEN: world.tokens[0].value, Mine: 'kept' });
});
