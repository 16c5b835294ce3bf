import { afterOverlapOf, html, reply, rewriteReply, slow } from '../support/github/faults.js';
import { generateKey } from '../support/keys.js';
import { expectFailure, scene } from '../support/scene.js';

describe('the error names the cause', () => {
  const stranger = generateKey();

  test.each([
    [{ 'private-key': stranger.pem }, [stranger.fingerprint, /another App/, /settings page/]],
    [{ 'app-id': '0' }, [/^There is no App with the ID "0"/]],
    [{ 'app-id': '999' }, [/^There is no App with the ID "999" on 127\.0\.0\.1:\d+/]],
    [{ 'client-id': 'my-app' }, [/no App with the ID "my-app"/]],
    [{ owner: 'initech' }, [/not installed on initech/, '/apps/stand-in-app/installations/new']],
    [{ repositories: 'initech/tps' }, [/not installed on initech/]],
    [{ enterprise: 'nobody' }, [/not installed on the enterprise nobody/]],
    [{ 'installation-id': '77' }, [/no installation 77/]],
    [{ 'installation-id': '2', owner: 'acme' }, [/belongs to Globex.*names acme/]],
    [{ 'installation-id': '2', repositories: 'acme/web' }, [/belongs to Globex/]],
    [
      { 'installation-id': '1', enterprise: 'acme' },
      [/belongs to acme, which is not an enterprise/],
    ],
    [{ 'installation-id': '5', repositories: 'web' }, [/megacorp belongs to an enterprise/]],
    [
      { repositories: 'web, secret, api, wbe' },
      [
        /^The App cannot access 2 repositories: acme\/secret \(not selected.*acme\/wbe \([^)]*\)\./,
        '/organizations/acme/settings/installations/1',
      ],
    ],
    [{ repositories: 'secret, web' }, [/^The App cannot access acme\/secret \([^)]*\)\./]],
    [{ repositories: 'globex/site, globex/nope' }, [/Globex\/nope \(misspelt or deleted\)/]],
    [{ repositories: 'web.wiki' }, [/acme\/web\.wiki \(a wiki\).*without \.wiki/]],
    [{ permissions: 'id-token: write' }, [/id-token is a job's permission, and not an App's/]],
    [{ 'repository-ids': '1005' }, [/at least one of these.*ID 1005/]],
    [
      { permissions: 'issues: write, contents: read, pages: read' },
      [
        /: issues \(asked write, held read\), pages \(asked read, held none\)\./,
        /must then approve it/,
      ],
    ],
    [{ 'permission-contnets': 'read' }, [/did you mean contents\?/]],
    [{ permissions: 'variables: read' }, [/did you mean actions_variables\?/]],
    [
      { repositories: 'web, secret', permissions: 'issues: write' },
      [/issues \(asked write/, /acme\/secret/],
    ],
  ])('of the refused inputs in case %#', async (inputs, expected) => {
    const { world, use } = await scene();
    expectFailure(await use(inputs), world, ...expected);
    expect(world.tokens).toEqual([]);
  });

  test('for a renamed repository', async () => {
    const { world, use } = await scene();
    world.renamed.set('acme/old', 'acme/web');
    expectFailure(await use({ repositories: 'old' }), world, /acme\/old \(renamed/);
  });

  test('for a transferred repository whose name also exists at its new owner', async () => {
    const { world, use } = await scene();
    world.renamed.set('acme/site', 'Globex/Tools');
    expectFailure(await use({ repositories: 'site' }), world, /acme\/site has moved to Globex/);
    expect(world.tokens).toEqual([]);
  });

  test('for a suspended installation', async () => {
    const { world, use } = await scene();
    world.account('acme').suspended = true;
    expectFailure(await use(), world, /acme is suspended.*settings\/installations\/1/);
  });

  test.each([
    ['mint', reply(403, 'This installation has been suspended'), /is suspended.*unsuspend/],
    [
      'lookup',
      reply(403, 'The `acme` organization has an IP allow list enabled.'),
      /IP allow list blocks this machine/,
    ],
    [
      'mint',
      reply(422, 'Too many repositories for installation, the maximum is 100'),
      /too complex.*maximum is 100/,
    ],
    ['mint', reply(400, 'Something new'), /400: "Something new"\nRequest ID: "C0DE:2"$/],
    ['lookup', html(), /not from GitHub.*\/repos\/acme\/app\/installation.*Sign in to the gateway/],
    ['lookup', html(401), /not from GitHub/],
    ['lookup', html(404), /not from GitHub.*\/api\/v3/],
    ['lookup', html(406), /\/api\/v3.*answered 406/],
    ['lookup', reply(406, 'Not Acceptable'), /\/api\/v3/],
    ['mint', html(), /not from GitHub.*access_tokens/],
    [
      'lookup',
      rewriteReply((body) => ({ ...body, account: { login: '../x' } })),
      /not from GitHub/,
    ],
    [
      'mint',
      rewriteReply((body) => ({ ...body, expires_at: 'soon' })),
      /when the token for acme expires/,
    ],
  ])('for a bad response to the %s in case %#, without a retry', async (name, fault, expected) => {
    const { github, world, use } = await scene();
    github.inject(name, fault);
    expectFailure(await use(), world, expected);
    expect(github.requestsTo(name)).toHaveLength(1);
  });

  test('for an enterprise on a GHES that cannot look it up', async () => {
    const { github, world, use } = await scene({ prefix: '/api/v3' });
    github.inject('lookup', reply(404, 'Not Found'));
    expectFailure(await use({ enterprise: 'megacorp' }), world, /Set `installation-id`/);
  });

  test('for an App that is not installed on the default owner', async () => {
    const { world, use } = await scene({ env: { GITHUB_REPOSITORY: 'initech/tps' } });
    expectFailure(
      await use(),
      world,
      /not installed on initech.*To use another account, set `owner`/,
    );
  });

  test('for a GHES URL without /api/v3', async () => {
    const { github, world, use } = await scene({ prefix: '/api/v3' });
    expectFailure(await use({ 'github-api-url': github.url }), world, /\/api\/v3/);
  });

  test('without letting the server’s words become a workflow command', async () => {
    const { github, use } = await scene({ env: { RUNNER_DEBUG: '1' } });
    const words = 'no\n::stop-commands::x\r::add-mask::a ##[warning]b';
    github.inject('mint', reply(400, words, { 'x-github-request-id': '##[error]c' }));
    const step = await use();
    expect(step.commands.filter((name) => !/debug|add-mask/.test(name))).toEqual(['error']);
    expect(step.stdout).not.toMatch(/^::add-mask::a /m);
    expect(step.stdout).not.toContain('##[');
  });

  test('among 500 repositories, with one mint and at most 8 look-ups at a time', async () => {
    const names = Array.from({ length: 500 }, (_, index) => `r${index}`);
    const { github, world, use } = await scene({
      accounts: [{ login: 'acme', repositories: names, selected: names.slice(0, -2) }],
    });
    // The first look-up finds the installation, and runs alone.
    github.inject('lookup', afterOverlapOf(8, slow(2)), { skip: 1, times: Infinity });
    expectFailure(
      await use({ repositories: names.join() }),
      world,
      /2 repositories: acme\/r498 \([^)]*\), acme\/r499 \([^)]*\)\./,
    );
    expect([github.peak.lookup, github.requestsTo('mint').length]).toEqual([8, 1]);
  });

  test('as far as it can when the look-ups fail too', async () => {
    const { github, world, use } = await scene();
    github.inject('lookup', reply(500, 'Oops'), { skip: 1, times: Infinity });
    expectFailure(
      await use({ repositories: 'web, secret' }, { fast: true }),
      world,
      /at least one of these repositories of acme: acme\/web, acme\/secret/,
    );
  });
});
