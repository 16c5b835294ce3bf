import * as faults from '../support/github/faults.js';
import { expectFailure, expectSuccess, scene } from '../support/scene.js';

test('a new token that is not yet valid still finds the bot', async () => {
  const { github, use } = await scene({ tokenDelayMs: 600 });
  const { outputs } = await use({ 'bot-identity': true });
  expect(outputs).toMatchObject({
    'bot-id': '90001',
    'bot-name': 'stand-in-app[bot]',
    'bot-email': '90001+stand-in-app[bot]@users.noreply.127.0.0.1',
  });
  expect(github.requestsTo('bot')[0].status).toBe(401);
});

test('a rate limit on a new token is waited out like any other', async () => {
  const { github, use } = await scene();
  github.inject('bot', faults.secondaryLimit(1), { times: 6 });
  expectSuccess(await use({ 'bot-identity': true }, { fast: true }));
});

test('a bot that cannot be found fails the step, and gives no incomplete email', async () => {
  const { github, world, use } = await scene();
  github.inject('bot', faults.reply(404, 'Not Found'), { times: Infinity });
  github.inject('graphql', faults.reply(403, 'No'));
  expectFailure(
    await use({ 'bot-identity': true }, { fast: true }),
    world,
    /look up the user stand-in-app\[bot\]/,
  );
});

test.each(['', '/api/v3', '/gw/v3'])(
  'a hidden bot is found through GraphQL, with the prefix %j',
  async (prefix) => {
    const { github, use } = await scene({ prefix });
    github.inject('bot', faults.reply(404, 'Not Found'), { times: Infinity });
    const step = await use({ 'bot-identity': true });
    expect([step.outputs['bot-id'], step.warnings, github.requestsTo('bot').length]).toEqual([
      '90001',
      [],
      1,
    ]);
  },
);
