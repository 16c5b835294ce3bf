import { parse } from 'yaml';
import { testWith } from '../support/peers.js';
import { startRealVault, VAULT_PAGE } from '../support/real-vault.js';
import { expectFailure, expectSuccess, key, scene } from '../support/scene.js';
import { blockOf } from '../support/shells.js';
import { ourSteps, readProjectFile } from '../support/workflows.js';

// The real Vault is set up by the docs' own blocks, and the step has the inputs from the page.

const PAGE = 'docs/organization.md';
const page = readProjectFile(PAGE).content;
const workflow = /^```yaml\n(.*?)^```$/ms.exec(page)[1];
const trust = blockOf(PAGE, 'bound_claims');

const SHARED = 'acme/shared/.github/workflows/deploy.yml';
const TEAMS_CALL = {
  sub: 'repo:acme/app:ref:refs/heads/main',
  repository_owner_id: '1234',
  job_workflow_ref: `${SHARED}@refs/heads/main`,
};

test('the caller can choose nothing in the shared workflow', () => {
  expect(parse(workflow).on).toBe('workflow_call');
  expect(workflow).not.toMatch(/\$\{\{|checkout/);
  expect(page).toContain(`uses: ${SHARED}@main`);
});

const withVault = testWith('vault');

(withVault === test ? describe : describe.skip)('with the real Vault', () => {
  let vault;
  const ROLE = 'auth/shared-workflow/role/github-app';
  const POLICY = 'sys/policies/acl/shared-workflow';
  const mounts = async () => Object.keys(await vault.read('sys/auth')).sort();

  beforeAll(async () => {
    vault = await startRealVault({ key });
    await vault.write('sys/auth/jwt', { type: 'jwt' });
    await vault.write('auth/jwt/config', {
      jwt_validation_pubkeys: key.publicKey.export({ type: 'spki', format: 'pem' }),
      bound_issuer: 'https://other.example',
    });
    expect(await vault.paste(blockOf(VAULT_PAGE, 'transit import'))).toMatchObject({ code: 0 });
  });
  afterAll(() => vault?.close());

  async function undoTrust() {
    await vault.remove('sys/auth/shared-workflow');
    await vault.remove(POLICY);
  }

  describe('after the set-up', () => {
    beforeAll(async () => expect(await vault.paste(trust)).toMatchObject({ code: 0 }));
    afterAll(undoTrust);

    /** Every job asks for the same audience, because a job can choose it. */
    async function call(claims) {
      const { job, world } = await scene({
        accounts: [{ login: 'acme', repositories: ['app', 'infra'] }],
        env: { VAULT_CACERT: vault.env.VAULT_CACERT, NODE_EXTRA_CA_CERTS: vault.env.VAULT_CACERT },
      });
      vault.takeAuditLog();
      const step = await job.use(
        { ...ourSteps(workflow)[0].with, 'app-id': world.app.id, 'vault-url': vault.url },
        { env: vault.oidc.envWith({ ...TEAMS_CALL, ...claims }) },
      );
      return { job, world, step, paths: vault.takeAuditLog().map(({ request }) => request.path) };
    }

    test.each([TEAMS_CALL.sub, 'repo:acme@1234/web@5678:pull_request'])(
      'the shared workflow mints its fixed scope for %s',
      async (sub) => {
        const { job, world, step, paths } = await call({ sub });
        expectSuccess(step);
        expect(world.scopeOf(step.outputs.token)).toEqual({
          repositories: ['acme/infra'],
          permissions: { actions: 'write', metadata: 'read' },
        });
        expect(paths).toContain('transit/sign/github-app');
        await job.finish();
        expect(world.liveTokens()).toEqual([]);
      },
    );

    test.each([
      ['a team’s own workflow', 'acme/app/.github/workflows/deploy.yml@refs/heads/main'],
      ['another file beside it', 'acme/shared/.github/workflows/ci.yml@refs/heads/main'],
      ['the shared workflow on another branch', `${SHARED}@refs/heads/main-2`],
      ['the shared workflow at a tag named main', `${SHARED}@refs/tags/main`],
      ['the shared workflow at a commit', `${SHARED}@${'c0ffee12'.repeat(5)}`],
      ['a token that names no workflow', undefined],
    ])('%s is refused', async (_, ref) => {
      const { world, step, paths } = await call({ job_workflow_ref: ref });
      expectFailure(step, world, /claim .?"job_workflow_ref/);
      expect([paths, world.tokens]).toEqual([['auth/shared-workflow/login'], []]);
    });

    test('another owner’s call of the shared workflow is refused', async () => {
      const { world, step, paths } = await call({
        sub: 'repo:globex/tools:ref:refs/heads/main',
        repository_owner_id: '12345',
      });
      expectFailure(step, world, /claim .?"repository_owner_id/);
      expect([paths, world.tokens]).toEqual([['auth/shared-workflow/login'], []]);
    });
  });

  // Each start of the real program is slow, so the shells share these cases.
  describe('the block', () => {
    const [inBash, inDash, inZsh] = ['bash', 'dash', 'zsh'].map(testWith);
    afterEach(undoTrust);

    inZsh('adds its own mount, and leaves the usual one as it is', async () => {
      const before = await vault.read('auth/jwt/config');
      expect(await vault.paste(trust, { shell: 'zsh' })).toMatchObject({ code: 0 });
      expect(await vault.read('auth/jwt/config')).toEqual(before);
      expect(Object.keys((await vault.read(ROLE)).bound_claims).sort()).toEqual([
        'job_workflow_ref',
        'repository_owner_id',
      ]);
    });

    inBash('changes nothing if the mount exists', async () => {
      await vault.write('sys/auth/shared-workflow', { type: 'jwt' });
      const { code, calls } = await vault.paste(trust);
      expect([code, calls.at(-1)]).toEqual([2, 'auth enable -path=shared-workflow jwt']);
    });

    inDash('changes nothing if the policy exists', async () => {
      const policy = 'path "mine" { capabilities = ["read"] }';
      await vault.write(POLICY, { policy });
      const { code, output } = await vault.paste(trust, { shell: 'dash' });
      expect([code, output]).toEqual([1, expect.stringContaining('shared-workflow exists.')]);
      expect([await vault.read(POLICY), await mounts()]).toMatchObject([
        { policy },
        ['jwt/', 'token/'],
      ]);
    });

    inBash('grants nothing if the key was not imported', async () => {
      const { code } = await vault.paste(trust.replace('key=github-app', 'key=missing'));
      expect([code, await mounts()]).toEqual([2, ['jwt/', 'token/']]);
    });

    // The function stands in for the program, so that these runs do not wait for Vault to start.
    for (const [shell, inShell] of Object.entries({ bash: inBash, dash: inDash, zsh: inZsh })) {
      inShell(`fails at each command in turn, and runs nothing after it, in ${shell}`, async () => {
        const count = trust.match(/\bvault /g).length;
        for (let failing = 1; failing <= count; failing++) {
          const fake = `vault() { echo call >> calls; [ "$(grep -c . calls)" != ${failing} ]; }`;
          const text = `${fake}\n${trust}code=$?; cat calls; (exit $code)`;
          const { code, output } = await vault.paste(text, { shell });
          expect([code, output.match(/^call$/gm).length]).toEqual([1, failing]);
        }
      });
    }
  });
});
