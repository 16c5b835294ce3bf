import { normalize, sourceMessages } from '../support/messages.js';
import { readProjectFile } from '../support/workflows.js';

const messages = [...new Set(sourceMessages().map(({ text }) => text))];

/** Our own messages are in backticks in the first column. Those of other programs are in quotes. */
const entries = readProjectFile('docs/troubleshooting.md')
  .content.match(/^\| `[^|]+/gm)
  .flatMap((cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, text]) => normalize(text)));

const messagesStartingWith = (entry) => messages.filter((text) => text.startsWith(entry));

test('every error, warning and notice has an entry under its first words', () => {
  expect(messages.length).toBeGreaterThan(100);
  expect(messages.filter((text) => !entries.some((entry) => text.startsWith(entry)))).toEqual([]);
});

test('every entry matches exactly one message, so no entry can hide a new one', () => {
  expect(entries.filter((entry) => messagesStartingWith(entry).length !== 1)).toEqual([]);
});
