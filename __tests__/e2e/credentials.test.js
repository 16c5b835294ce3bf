import { buildJwt, localSigner } from '../../src/keys/signer.ts';
import { generateKey } from '../support/keys.js';
import { MANGLINGS } from '../support/manglings.js';
import {
  expectFailure,
  expectNoSecrets,
  expectSuccess,
  filesUnder,
  key,
  keyLines,
  scene,
} from '../support/scene.js';

describe('skip-if-no-key', () => {
  test('succeeds with an empty token when there is no credential', async () => {
    const { github, use } = await scene();
    const step = await use({
      'skip-if-no-key': true,
      'app-id': '',
      'private-key': '',
      permissions: '',
    });
    expectSuccess(step);
    expect(step.outputs).toEqual({ token: '', tokens: '{}', owners: '[]' });
    expectSuccess(await step.post());
    expect(github.requests).toEqual([]);
  });

  const pullRequestFrom = (name) => ({
    pull_request: {
      head: { repo: { full_name: name } },
      base: { repo: { full_name: 'acme/app' } },
    },
  });

  test.each([
    ['push', 'mona', {}, 1],
    ['pull_request', 'mona', pullRequestFrom('acme/app'), 1],
    ['pull_request_target', 'mona', pullRequestFrom('mona/app'), 1],
    ['pull_request', 'mona', pullRequestFrom('mona/app'), 0],
    ['push', 'dependabot[bot]', {}, 0],
  ])(
    'gives a notice only if the run gets secrets: %#, %s by %s',
    async (name, actor, event, count) => {
      const { use } = await scene({ event, env: { GITHUB_EVENT_NAME: name, GITHUB_ACTOR: actor } });
      const step = await use({ 'skip-if-no-key': true, 'private-key': '' });
      expectSuccess(step);
      expect(step.printed).toContain('so the token is empty');
      expect(step.notices).toEqual(Array(count).fill(expect.stringContaining("secret's name")));
    },
  );

  test.each([
    [{ 'private-key': 'nonsense' }, /not a usable key/],
    [{ 'private-key': '', private_key: key.pem }, /Did you mean `private-key`/],
  ])('does not excuse a wrong credential: %#', async (inputs, expected) => {
    const { world, use } = await scene();
    expectFailure(await use({ 'skip-if-no-key': true, ...inputs }), world, expected);
  });
});

describe('the key', () => {
  test.each(['base64', 'spaces for line breaks', 'escaped line breaks', 'base64 of UTF-16'])(
    'mints with %s, and is masked',
    async (name) => {
      const { job, use } = await scene();
      expectSuccess(await use({ 'private-key': MANGLINGS[name](key.pem) }));
      expect([...job.masks]).toEqual(expect.arrayContaining(key.pem.match(/^[\w+/]{64}$/gm)));
    },
  );

  test('is tried after one that GitHub rejects, and the log names the one that worked', async () => {
    const { github, use } = await scene();
    const step = await use({ 'private-key': generateKey().pem + key.pem });
    expectSuccess(step);
    expect(github.requests.map(({ status }) => status)).toEqual([401, 200, 201]);
    expect(step.log).toContain(key.fingerprint);
  });

  test('reaches no file, and debug logging shows requests but no secret', async () => {
    const { world, job, use } = await scene({ env: { RUNNER_DEBUG: '1' } });
    const step = await use({ 'configure-git': true });
    expect(step.debug[0]).toMatch(
      /^GET \/repos\/acme\/app\/installation 200 in \d+ ms, request ID C0DE:1$/,
    );
    expectNoSecrets(step.printed, world);
    const onDisk = Object.values(filesUnder(job.root)).join();
    expect(keyLines().filter((line) => onDisk.includes(line))).toEqual([]);
  });
});

describe('jwt', () => {
  const jwt = (age) => {
    const now = Math.floor(Date.now() / 1000) - age;
    return buildJwt(localSigner(key.privateKey), { iss: 4242, iat: now - 60, exp: now + 300 });
  };

  test('needs no ID and no key, and is masked', async () => {
    const { job, use } = await scene();
    const inputs = { 'app-id': '', 'private-key': '', jwt: await jwt(0) };
    expectSuccess(await use(inputs));
    expect(job.masks).toContain(inputs.jwt);
  });

  test('that has expired is named as such', async () => {
    const { world, use } = await scene();
    expectFailure(
      await use({ 'private-key': '', jwt: await jwt(1000) }),
      world,
      /JWT in `jwt` expired at/,
    );
  });
});
