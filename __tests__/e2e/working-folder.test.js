import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { laptop } from '../support/laptop.js';
import { expectSuccess, key, scene } from '../support/scene.js';
import { until, WINDOWS } from '../support/system.js';

// Windows resolves ".." without following links, and cannot remove a process's working folder.
const onPosix = WINDOWS ? test.skip : test;

onPosix('".." after a symbolic link names the same file as in the shell', async () => {
  const { job, cli } = await laptop();
  mkdirSync(join(job.home, 'bin'));
  writeFileSync(join(job.home, 'app.pem'), key.pem);
  writeFileSync(join(job.workspace, 'app.pem'), 'not this one');
  symlinkSync(join(job.home, 'bin'), join(job.workspace, 'bin'));
  for (const file of ['bin/../app.pem', `${job.workspace}/bin/../app.pem`]) {
    const { code, stderr } = await cli(
      ['token', '--private-key-file', file, '--repositories', 'acme/web'],
      { env: { GITHUB_APP_PRIVATE_KEY: '' } },
    );
    expect([code, stderr]).toEqual([0, expect.stringContaining('acme/web')]);
  }
});

onPosix('the refresher starts in a folder that was removed', async () => {
  const { job, use } = await scene({ tokenLifeMs: 2000 });
  const onSpawn = () => rmSync(job.workspace, { recursive: true });
  const step = await use({ refresh: true }, { onSpawn });
  mkdirSync(job.workspace);
  expectSuccess(step);
  await until(() => readFileSync(step.outputs['token-file'], 'utf8') !== step.outputs.token);
  expect((await step.post()).warnings).toEqual([]);
});
