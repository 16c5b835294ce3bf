import { reply, rewriteReply, rewriteRequest } from '../support/github/faults.js';
import { expectFailure, expectSuccess, scene } from '../support/scene.js';

describe('what GitHub granted is compared with the request:', () => {
  const asked = { repositories: 'web', permissions: 'contents: read', 'skip-token-revoke': true };
  const permissions = (levels) => rewriteRequest((body) => ({ ...body, permissions: levels }));
  const repositories = (names) => rewriteRequest((body) => ({ ...body, repositories: names }));

  test.each(
    [
      ['a higher level', permissions({ contents: 'write' }), /contents: write \(asked read\)/],
      [
        'an unasked write',
        permissions({ contents: 'read', statuses: 'write' }),
        /statuses: write \(asked none\)/,
      ],
      ['ignored permissions', permissions({}), /actions: write/],
      ['an unasked repository', repositories(['web', 'api']), /"acme\/api"/],
      ['an ignored list', repositories([]), /acme\/app, acme\/api/],
      ['all repositories', repositories([]), /all repositories/, { repositories: 'globex/site' }],
      [
        'an unasked ID',
        rewriteRequest((body) => ({ ...body, repository_ids: [1002, 1003] })),
        /acme\/api/,
        { repositories: '', 'repository-ids': '1002' },
      ],
    ].map(([name, fault, expected, inputs]) => [name, fault, expected, inputs]),
  )('%s is revoked, whatever skip-token-revoke says', async (_, fault, expected, inputs) => {
    const { github, world, use } = await scene();
    github.inject('mint', fault);
    const step = await use({ ...asked, ...inputs });
    expectFailure(step, world, /granted more than was asked/, expected);
    expect(world.tokens.map(({ revoked }) => revoked)).toEqual([true]);
    await step.post();
    expect(github.requestsTo('revoke')).toHaveLength(1);
  });

  test('a wider token that GitHub does not know yet is revoked once it does', async () => {
    const { github, world, use } = await scene({ tokenDelayMs: 600 });
    github.inject('mint', permissions({}));
    expectFailure(await use(asked), world, /granted more than was asked/);
  });

  test('an unasked read permission is a warning', async () => {
    const { github, use } = await scene();
    github.inject('mint', permissions({ contents: 'read', issues: 'read' }));
    const step = await use(asked);
    expectSuccess(step);
    expect(step.warnings).toEqual([expect.stringMatching(/"issues: read was not asked for"/)]);
  });

  test('a dropped permission is a warning', async () => {
    const { use } = await scene();
    const step = await use({
      repositories: 'mona/dotfiles',
      permissions: 'contents: read, members: read',
    });
    expect(step.warnings).toEqual([expect.stringMatching(/members: read was dropped/)]);
    expect(step.outputs.permissions).toBe('{"contents":"read","metadata":"read"}');
  });

  test('a response with only the required fields is checked as far as possible', async () => {
    const { github, use } = await scene();
    github.inject(
      'mint',
      rewriteReply(({ token, expires_at }) => ({ token, expires_at })),
    );
    const step = await use(asked);
    expect(step.outputs.repositories).toBe('["acme/web"]');
    expect(step.warnings).toEqual([expect.stringMatching(/did not say which permissions/)]);
  });
});

describe('a field that a response leaves out does not make the token count as wider:', () => {
  const noAccount = rewriteReply((body) => ({ ...body, account: null }));

  test('a token without repository permissions is accepted although its selection is "all"', async () => {
    const { github, world, use } = await scene();
    world.account('acme').permissions = { issue_types: 'read' };
    github.inject(
      'mint',
      rewriteReply((body) => ({ ...body, repository_selection: 'all' })),
    );
    github.inject('repositories', reply(403, 'No'), { times: Infinity });
    const step = await use({ permissions: 'issue_types: read' });
    expect([step.errors, step.warnings, step.outputs.repositories]).toEqual([[], [], '[]']);
  });

  test.each([{ repositories: 'web' }, { repositories: 'acme/web' }])(
    'an installation without an account is accepted for %j',
    async (inputs) => {
      const { github, use } = await scene();
      github.inject('lookup', noAccount);
      const step = await use({ 'installation-id': '1', ...inputs });
      expect([step.errors, step.warnings, step.outputs.repositories]).toEqual([
        [],
        [],
        '["acme/web"]',
      ]);
    },
  );

  test('an installation without an account must still belong to the named owner', async () => {
    const { github, world, use } = await scene();
    github.inject('lookup', noAccount);
    expectFailure(
      await use({ 'installation-id': '1', owner: 'globex' }),
      world,
      /belongs to another account/,
    );
  });

  test.each([
    [{ 'repository-ids': '1002' }, { repositories: [{ full_name: 'acme/web' }] }],
    [{ repositories: 'web' }, { repositories: [{ id: 1002 }] }],
    [{ permissions: 'contents: read' }, { permissions: { contents: 'read', issues: null } }],
  ])('the request %j is checked against the response %j', async (inputs, fields) => {
    const { github, use } = await scene();
    github.inject(
      'mint',
      rewriteReply((body) => ({ ...body, ...fields })),
    );
    expectSuccess(await use(inputs));
  });
});

test('an enterprise token that GitHub did narrow gets no warning', async () => {
  const { github, use } = await scene();
  const permissions = { enterprise_teams: 'read' };
  github.inject(
    'mint',
    rewriteReply((body) => ({ ...body, permissions })),
  );
  const step = await use({ enterprise: 'megacorp', permissions: JSON.stringify(permissions) });
  expect([step.errors, step.warnings]).toEqual([[], []]);
});

test.each(['maintain', 'WRITE'])(
  'the unknown level %s counts as wider than any known one',
  async (level) => {
    const { github, world, use } = await scene();
    github.inject(
      'mint',
      rewriteReply((body) => ({ ...body, permissions: { contents: level } })),
    );
    const step = await use({ permissions: 'contents: write' });
    expectFailure(step, world, /granted more than was asked/, `contents: ${level}`);
  },
);
