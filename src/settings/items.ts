import { trimEdges } from '../base/text.ts';

const SPACE_OR_QUOTE = /[\s"'`\u2018\u2019\u201C\u201D]/;

export function unquote(text: string): string {
  return trimEdges(text, SPACE_OR_QUOTE);
}

/**
 * Splits a list or a map into its entries. It may be written with commas, with lines, as JSON or as
 * YAML. Anything unusual stays in its entry, for the caller to refuse. A YAML parser is not used,
 * because it would drop a repeated key, read `*` as an alias, and turn the name `1.10` into a number.
 */
export function readItems(text: string): string[] {
  const lines = text
    .split(/\r\n|[\r\n]|\\r|\\n/)
    .map(withoutComment)
    .filter((line) => line.trim() !== '---');
  // JSON that was encoded twice has a backslash before each quote and slash.
  const whole = unquote(lines.join('\n').replace(/\\(?=["/])/g, ''));
  const bracketed = ['[]', '{}'].includes(whole.charAt(0) + whole.slice(-1));
  return (bracketed ? whole.slice(1, -1) : whole)
    .split(/[\n,]/)
    .map((item) => unquote(item.trim().replace(/^-(\s|$)/, '')))
    .filter((item) => item !== '');
}

function withoutComment(line: string): string {
  return line.split(/(?:^|[\s,])#/, 1)[0] ?? '';
}
