import { readOutput } from '../support/commands.js';
import { startProxy } from '../support/proxy.js';
import { expectNoSecrets, owned, scene } from '../support/scene.js';
import { certificates } from '../support/tls.js';

const LOGIN = 'me:proxy-password';

test.each([
  ['https', '*'],
  ['http,net,tls', ''],
  ['*', ''],
])(
  'with NODE_DEBUG=%s and no_proxy=%j, the runner hides every secret, even if it reads stderr first',
  async (NODE_DEBUG, no_proxy) => {
    const { github, world, use } = await scene({ tls: certificates(), host: 'ghe.localhost' });
    const proxy = owned(await startProxy({ login: LOGIN }));
    const env = { NODE_DEBUG, no_proxy, https_proxy: proxy.url.replace('//', `//${LOGIN}@`) };
    const step = await use({ 'configure-git': true, 'wait-until-ready': true }, { env });
    expect([step.code, step.stderr]).toEqual([0, expect.stringMatching(/^HTTPS? \d+:/m)]);

    const { log } = readOutput(step.stderr, new Set());
    const credentials = github.requests.map(({ headers }) => headers.authorization.split(' ')[1]);
    expectNoSecrets(log, world, [...credentials, btoa(LOGIN)]);
  },
);
