import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { OLDEST_NODE } from '../../scripts/node-versions.js';
import { CLI, laptop } from '../support/laptop.js';
import { oldestNode as node } from '../support/peers.js';
import { startProxy } from '../support/proxy.js';
import { controlClock } from '../support/refresher.js';
import { leftovers, owned } from '../support/scene.js';
import { until } from '../support/system.js';
import { certificates } from '../support/tls.js';
import { readProjectFile } from '../support/workflows.js';

const onOldestNode = node ? test : test.skip;

test('the oldest Node that is tested is the oldest that package.json allows', () => {
  const { engines } = JSON.parse(readProjectFile('package.json').content);
  expect(`${engines.node}.0`).toBe(`>=${OLDEST_NODE}`);
});

onOldestNode(
  'on the oldest Node, the command line checks, mints, renews and revokes through a proxy',
  async () => {
    const proxy = owned(await startProxy());
    const { world, job } = await laptop({
      tls: certificates(),
      host: 'ghe.localhost',
      env: { https_proxy: proxy.url },
    });
    const cli = (...args) => job.run(node, [CLI, ...args]);
    expect((await cli('check', '--repositories', 'acme/web')).stdout).toMatch(/would be granted/);

    const waitForRenewal =
      'touch started; while [ "$(cat "$GITHUB_APP_TOKEN_FILE")" = "$GH_TOKEN" ]; do sleep 0.1; done';
    const flags = ['--repositories', 'acme/web', '--refresh', '--configure-git'];
    const clock = controlClock({ job, world });
    const exec = cli('exec', ...flags, '--', 'sh', '-c', waitForRenewal);
    await until(() => existsSync(join(job.workspace, 'started')));
    clock.pass(3_600_000);
    const { code, stderr } = await exec;
    expect([code, stderr]).toEqual([0, expect.not.stringMatching(/warning/i)]);
    expect([world.tokens.length > 1, world.liveTokens(), leftovers(job)]).toEqual([true, [], []]);
  },
);

onOldestNode('on the oldest Node, the action mints and revokes', async () => {
  const { world, use } = await laptop({ env: { GITHUB_REPOSITORY: 'acme/app' } });
  const step = await use({ 'configure-gh': true }, { node });
  expect([step.code, step.stderr, world.liveTokens().length]).toEqual([0, '', 1]);
  expect([(await step.post()).log, world.liveTokens()]).toEqual(['Token revoked.\n', []]);
});
