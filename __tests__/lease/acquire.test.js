import { createLog } from '../../src/base/log.ts';
import { acquireLease } from '../../src/lease/acquire.ts';
import { TokenTracker } from '../../src/lease/token-tracker.ts';
import { createRuntime } from '../../src/net/runtime.ts';
import { key, scene } from '../support/scene.js';
import { read } from '../support/settings.js';

// A real signal cannot be timed to arrive during the hand-out, so this test calls the source.
test('a cancellation during the hand-out fails, and revokes even a token that was to be kept', async () => {
  const { github, world } = await scene();
  const settings = read({
    'app-id': String(world.app.id),
    'private-key': key.pem,
    'github-api-url': github.apiUrl,
    'skip-token-revoke': 'true',
  });
  const runtime = createRuntime(
    {},
    createLog(() => {}),
  );
  const cancel = new AbortController();
  const acquiring = acquireLease(settings, runtime, {
    tracker: new TokenTracker(runtime, github.apiUrl),
    cancelSignal: cancel.signal,
    handOut: () => cancel.abort(new Error('Cancelled.')),
  });
  await expect(acquiring).rejects.toThrow('Cancelled.');
  expect(world.tokens.map(({ revoked }) => revoked)).toEqual([true]);
});
