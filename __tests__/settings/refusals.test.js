import fc from 'fast-check';
import { OPTIONS } from '../../src/settings/options.ts';
import { generateKey } from '../support/keys.js';
import { MANGLINGS } from '../support/manglings.js';
import { holds } from '../support/properties.js';
import { attempt } from '../support/settings.js';

test.each([
  ...['[]', ',', '{}', '""', '# none yet', '- ', '[""]', '\n'].map((text) => [
    { owner: 'acme', repositories: text },
    /`repositories` is set but selects no/,
  ]),
  ...['[]', ',', ' '].map((text) => [
    { owner: 'acme', 'repository-ids': text },
    /`repository-ids` is set but selects no/,
  ]),
  ...[
    'a b',
    '* a',
    'a/b/c',
    '..',
    'web-*',
    '*/a',
    '[["a"]]',
    '["a"',
    'acme/',
    'https://github.com/acme',
    'https://github.com/acme/*',
    '[{"name":"a"}]',
  ].map((text) => [{ repositories: text }, /cannot be a repository/]),
  ...['*, -api', '*\n!api', 'acme/*, -acme/api', 'acme/*, acme/-api', 'acme/*, !acme/api'].map(
    (text) => [{ repositories: text }, /there are no exclusions/],
  ),
  [{ 'private-key': '', jwt: 'eyJa.bm90IEpTT04.c' }, /`jwt` has a payload.* not JSON/],
  [{ 'github-api-url': 'https://me:hun/ter2#@ghe.example' }, /"https:\/\/\*\*\*@ghe\.example"/],
  [{ repositories: 'https://gitlab.com/acme/a' }, /not on github\.com/],
  [{ repositories: 'a\u200b' }, /<U\+200B>/],
  [{ 'repository-ids': 'web' }, /`repository-ids` holds "web".*numeric/],
  [{ 'repository-ids': '99999999999999999999' }, /numeric/],
  [
    { 'repository-ids': '1', repositories: 'a' },
    /`repository-ids` cannot go together with `repositories`/,
  ],
  ...['owner', 'repositories', 'repository-ids'].map((name) => [
    { enterprise: 'e', [name]: '1' },
    `with \`${name}\``,
  ]),
  [{ owner: 'acme, globex' }, /`owner`.*owner\/\*/s],
  [{ owner: '""' }, /cannot be an account/],
  [{ owner: '*', repositories: 'acme/a' }, /`owner` is '\*'/],
  [{ 'installation-id': '0' }, /`installation-id`/],
  ...['{}', ',', '[]', 'contents: none', '# nothing'].map((text) => [
    { permissions: text },
    /`permissions` selects no permission/,
  ]),
  [{ permissions: '{}', 'permission-contents': 'read' }, /`permissions` selects no permission/],
  [{ permissions: '' }, /`permissions` is empty/],
  [{ 'permission-contents': 'none' }, /`permission-contents` selects no permission/],
  [{ 'permission-contents': '\n' }, /`permission-contents` selects no permission/],
  [{ 'permission-agent-tasks': '' }, /`permission-agent-tasks` selects no permission/],
  [
    { permissions: 'contents: read', 'permission-contents': 'write' },
    /contents is asked for at two levels/,
  ],
  [{ permissions: '{"contents":"read","contents":"write"}' }, /two levels/],
  [{ permissions: 'pull-requests: none, pull_requests: read' }, /two levels/],
  [{ permissions: 'read-all' }, /not a name and a level/],
  [{ permissions: 'inherit, contents: read' }, /not a name and a level/],
  [{ permissions: 'contents:' }, /Write read, write, admin or none/],
  [{ permissions: '__proto__: read' }, /cannot be a permission/],
  [{ 'permission-issues': 'true' }, /`permission-issues` gives issues the level "true"/],
  [{ repositories: 'a,'.repeat(65_537) }, /`repositories` is over 128 KiB/],
  [{ 'private-key': 'é'.repeat(65_537) }, /`private-key` is over 128 KiB/],
  [{ refresh: 'yes' }, /`refresh` must be true or false/],
  [{ 'app-id': '' }, /`app-id` and `client-id` are both empty/],
  [{ 'app-id': '12\u200b3' }, /stray character U\+200B/],
  [{ 'client-id': 'f'.repeat(40) }, /^`client-id` is too long for an ID[^"]*$/],
  [{ 'key-uri': 'file:///k' }, /`private-key` and `key-uri` are both set/],
  [{ 'private-key': '', jwt: 'nonsense' }, /`jwt` is not a JWT/],
  [
    { 'private-key': '', jwt: 'eyJa.e30.c', refresh: 'true' },
    /cannot be renewed with `jwt`.*`refresh`/s,
  ],
  [{ 'github-api-url': 'api.github.com' }, /`github-api-url`.*not a usable URL/],
  [{ 'github-api-url': 'https://me:hunter2@ghe.example' }, /"https:\/\/\*\*\*@ghe\.example"/],
])('bad input is refused with a message that names it: %#', (inputs, expected) => {
  expect(attempt(inputs).error).toMatch(expected);
});

test('a key in the wrong input never reaches the error', () => {
  const { pem } = generateKey();
  const inputs = fc.constantFrom(
    ...[...OPTIONS.keys(), 'permission-contents'].filter((name) => name !== 'private-key'),
  );
  holds(
    fc.property(inputs, fc.constantFrom(...Object.keys(MANGLINGS)), (input, mangling) => {
      const text = MANGLINGS[mangling](pem);
      const words = attempt({ [input]: text }).error?.match(/[A-Za-z0-9+/]{16,}/g) ?? [];
      expect(words.filter((word) => text.includes(word))).toEqual([]);
    }),
    1000,
  );
});
