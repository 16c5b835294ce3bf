import { botIdentity } from '../../src/github/tokens/bot.ts';

test.each([
  ['https://github.com', 'users.noreply.github.com'],
  ['https://octo.ghe.com', 'users.noreply.ghe.com'],
  ['https://git.corp.example:8443', 'users.noreply.git.corp.example'],
])('the no-reply domain of %s is %s', (serverUrl, domain) => {
  expect(botIdentity({ serverUrl }, 'ci', 7).email).toBe(`7+ci[bot]@${domain}`);
});
