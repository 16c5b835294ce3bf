import fc from 'fast-check';
import { createLog } from '../../src/base/log.ts';
import { quote } from '../../src/base/redact.ts';
import { readOutput } from '../support/commands.js';
import { holds, soup } from '../support/properties.js';

function logged(text, secret = '') {
  let written;
  const log = createLog((_, message) => (written = message));
  log.mask(secret);
  log.info(text);
  return written;
}

const foreign = soup(
  [
    ':',
    '::',
    'error',
    'add-mask',
    'stop-commands',
    '#',
    '##',
    '[',
    ']',
    '##[error]',
    '::warning::',
    '\n',
    '\r',
    ' ',
    '\t',
    '\u0085',
    '\u00a0',
    '\u2028',
    '\0',
    '%0A',
  ],
  12,
);

test('text from a user or a server never becomes a workflow command', () => {
  holds(
    fc.property(foreign, (text) => {
      expect(readOutput(logged(text), new Set()).commands).toEqual([]);
      expect(logged(text)).not.toMatch(/^\s*::|##\[/m);
    }),
    3000,
  );
});

test('quoted text is one line of limited length', () => {
  holds(
    fc.property(fc.oneof(foreign, fc.string({ unit: 'binary', size: 'large' })), (text) =>
      /^".{0,41}"$/.test(quote(text, 40)),
    ),
  );
});

test('secrets are redacted with no help from a runner', () => {
  expect(logged('the id hunter22 failed', 'hunter22')).toBe('the id *** failed');
  expect(logged(`got ghs_1_${'a.b-'.repeat(20)} back`)).toBe('got *** back');
  expect(logged('via http://me:p@ss@proxy:3128/')).toBe('via http://***@proxy:3128/');
});

test('a secret is redacted before it is shortened', () => {
  logged('', 'open-sesame-open-sesame');
  expect(quote('it said open-sesame-open-sesame and more', 15)).toBe('"it said *** and…"');
});

test('the runner is told of a secret once, however many requests use it', () => {
  const told = [];
  const log = createLog(() => {}, { mask: (secret) => told.push(secret) });
  for (const secret of ['first-secret', 'second-secret', 'first-secret']) log.mask(secret);
  expect(told).toEqual(['first-secret', 'second-secret']);
});
