import fc from 'fast-check';
import { mintBody } from '../../src/github/tokens/mint.ts';
import { holds, soup } from '../support/properties.js';
import { attempt, bodies } from '../support/settings.js';

describe('an input that mentions a restriction never gives "all"', () => {
  const PUNCTUATION = [
    ',',
    ' ',
    '\n',
    '\r',
    '\t',
    '[',
    ']',
    '{',
    '}',
    '"',
    "'",
    '#',
    '-',
    '- ',
    '/',
    '\\',
    ':',
    '=',
    '.',
    '\u200b',
    '\uFEFF',
    'null',
    '~',
  ];

  test.each(['repositories', 'repository-ids'])('%s', (input) => {
    const choosers = fc.constantFrom(
      { owner: 'acme' },
      { owner: '*' },
      { 'installation-id': '1' },
      {},
    );
    holds(
      fc.property(choosers, soup([...PUNCTUATION, 'web', 'acme', '7', '.git']), (chooser, text) => {
        const { settings, error } = attempt({ ...chooser, [input]: text });
        if (error) return expect(error).toContain(`\`${input}\``);
        for (const { repositories } of settings.target.owners ?? [settings.target]) {
          const body = mintBody(repositories, settings.permissions);
          expect((body.repositories ?? body.repository_ids).length).toBeGreaterThan(0);
        }
      }),
      3000,
    );
  });

  test.each(['permissions', 'permission-contents'])('%s', (input) => {
    holds(
      fc.property(
        soup([...PUNCTUATION, 'contents', 'contents: ', 'read', 'none', 'issues=write']),
        (text) => {
          const { settings, error } = attempt({ [input]: text });
          if (error) return expect(error).toContain(`\`${input}\``);
          expect(
            Object.keys(mintBody({ kind: 'all' }, settings.permissions).permissions).length,
          ).toBeGreaterThan(0);
        },
      ),
      3000,
    );
  });

  test('even if the input’s name has a typo', () => {
    const slips = fc.constantFrom(
      (name, at) => name.slice(0, at) + name.slice(at + 1),
      (name, at) => name.slice(0, at) + 'x' + name.slice(at),
      (name, at) => name.slice(0, at) + name.charAt(at + 1) + name.charAt(at) + name.slice(at + 2),
    );
    const restrictions = fc.constantFrom(
      ['repositories', 'web'],
      ['repository-ids', '7'],
      ['permissions', 'issues: read'],
      ['permission-issues', 'read'],
    );
    holds(
      fc.property(restrictions, slips, fc.nat(), ([name, value], slip, at) => {
        const inputs = { owner: 'acme', [slip(name, at % name.length)]: value };
        if (!attempt(inputs).error) expect(bodies(inputs).acme).not.toEqual({});
      }),
      1000,
    );
  });
});
