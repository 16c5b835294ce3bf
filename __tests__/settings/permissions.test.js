import { bodies } from '../support/settings.js';

describe('permissions', () => {
  test.each([
    { permissions: 'contents: read\npull-requests: write' },
    { permissions: 'contents:read,pull_requests=write' },
    { permissions: '{"contents": "read", "pull_requests": "write"}' },
    { permissions: 'Contents: read, Pull requests: write' },
    { permissions: '{ Contents: READ, Pull-Requests: Write }' },
    { permissions: '- contents: read # to clone\n- pull-requests: write\n- issues: none' },
    { permissions: '["contents:read", "pull-requests:write", "contents:read"]' },
    { permissions: 'contents: read', 'permission-pull-requests': 'write' },
    {
      permissions: 'inherit',
      'permission-contents': 'read',
      'permission-pull_requests': ' WRITE ',
    },
    {
      permissions: '',
      'permission-contents': 'read',
      'permission-pull-requests': 'write',
      'permission-issues': '',
    },
  ])('%j asks for contents and pull requests', (inputs) => {
    expect(bodies(inputs).acme.permissions).toEqual({ contents: 'read', pull_requests: 'write' });
  });

  test('names that we do not know are passed on', () => {
    const { permissions } = bodies({
      permissions: 'constructor: read',
      'permission-agent-tasks': 'write',
    }).acme;
    expect(Object.entries(permissions)).toEqual([
      ['constructor', 'read'],
      ['agent_tasks', 'write'],
    ]);
  });
});

test.each(['# all that the App has\ninherit', '- inherit # for now', '"INHERIT"\r\n'])(
  '%j inherits',
  (permissions) => {
    expect(bodies({ permissions })).toEqual({ acme: { repositories: ['app'] } });
  },
);

test.each(['enterprise-custom-properties-for-organizations', 'team-discussions'])(
  'permission-%s, which the official action has declared, may be empty',
  (name) => {
    expect(bodies({ [`permission-${name}`]: '' })).toEqual({ acme: { repositories: ['app'] } });
  },
);
