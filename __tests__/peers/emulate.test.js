import { createEmulator } from 'emulate';
import { generateKey } from '../support/keys.js';
import { Job } from '../support/runner.js';
import { expectSuccess, key, owned } from '../support/scene.js';
import { serve } from '../support/server.js';

// A GitHub that we did not write. It cannot revoke, and it lets an unknown token in as a default
// user, so each test of a token also asks for something that must be refused.

let emulator;

beforeAll(async () => {
  const spare = await serve(() => {});
  await spare.close();
  const permissions = { contents: 'write', issues: 'write', metadata: 'read' };
  emulator = await createEmulator({
    service: 'github',
    hostname: '127.0.0.1',
    port: Number(new URL(spare.url).port),
    baseUrl: spare.url,
    seed: {
      github: {
        orgs: [{ login: 'acme' }, { login: 'globex' }],
        repos: ['acme/app', 'acme/web', 'globex/site'].map((fullName) => {
          const [owner, name] = fullName.split('/');
          return { owner, name, private: true, auto_init: true };
        }),
        apps: [
          {
            app_id: 42,
            slug: 'minter',
            name: 'Minter',
            private_key: key.pem,
            permissions,
            installations: ['acme', 'globex'].map((account, index) => ({
              installation_id: 7 + index,
              account,
              repository_selection: 'all',
            })),
          },
        ],
      },
    },
  });
});

afterAll(() => emulator.close());

function use(inputs) {
  const job = owned(new Job({ url: emulator.url, apiUrl: emulator.url }));
  return job.use({ 'app-id': 42, 'private-key': key.pem, ...inputs }, { fast: true });
}

async function status(token, path, body) {
  const options = {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `token ${token}` },
    body: JSON.stringify(body),
  };
  return (await fetch(emulator.url + path, options)).status;
}

test('the default token reaches this repository and no other', async () => {
  const step = await use();
  expectSuccess(step);
  const { token, ...outputs } = step.outputs;
  expect(outputs).toMatchObject({
    'installation-id': '7',
    'app-slug': 'minter',
    repositories: '["acme/app"]',
  });
  expect([await status(token, '/repos/acme/app'), await status(token, '/repos/acme/web')]).toEqual([
    200, 403,
  ]);
});

test.each([
  ['write', 201],
  ['read', 403],
])('issues: %s gives %i on opening an issue', async (level, expected) => {
  const { outputs } = await use({ repositories: 'web', 'permission-issues': level });
  expect(await status(outputs.token, '/repos/acme/web/issues', { title: 'Hello' })).toBe(expected);
});

test.each([{ repositories: 'acme/web, globex/*' }, { owner: '*', repositories: '*' }])(
  '%j gives each owner a token',
  async (inputs) => {
    const { acme, globex } = JSON.parse((await use(inputs)).outputs.tokens);
    const statuses = [
      status(acme, '/repos/acme/web'),
      status(acme, '/repos/globex/site'),
      status(globex, '/repos/globex/site'),
    ];
    expect(await Promise.all(statuses)).toEqual([200, 403, 200]);
  },
);

test.each([
  [{ 'private-key': generateKey().pem }, /rejected the key/],
  [{ repositories: 'web, nope' }, /cannot access acme\/nope/],
  [{ permissions: 'pages: write' }, /pages \(asked write, held none\)/],
  [{ owner: 'nobody' }, /not installed on nobody/],
])('its refusals are explained: %#', async (inputs, expected) => {
  const { code, errors } = await use(inputs);
  expect([code, errors]).toEqual([1, [expect.stringMatching(expected)]]);
});

test('post warns that it could not revoke, and succeeds', async () => {
  const post = await (await use()).post();
  expect([post.code, post.warnings]).toEqual([
    0,
    [expect.stringMatching(/Could not revoke.*404/s)],
  ]);
});
