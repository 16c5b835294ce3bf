/** Decodes a text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Buffer): string {
  const bigEndian = bytes[0] === 0 || bytes[0] === 0xfe;
  const littleEndian = bytes[1] === 0 || bytes[0] === 0xff;
  if (!bigEndian && !littleEndian) return bytes.toString().replace(/^\uFEFF/, '');
  const pairs = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  return (bigEndian ? pairs.swap16() : pairs).toString('utf16le').replace(/^\uFEFF/, '');
}

/** Removes what matches `edge` from both ends. A regular expression would take quadratic time. */
export function trimEdges(text: string, edge: RegExp): string {
  let start = 0;
  let end = text.length;
  while (start < end && edge.test(text.charAt(start))) start++;
  while (end > start && edge.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** Returns the candidate that `word` is a typo of: one edit away, or two for a longer word. */
export function closestMatch(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let maxEdits = word.length > 5 ? 2 : 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > maxEdits) continue;
    const edits = editDistance(word, candidate);
    if (edits > maxEdits) continue;
    best = candidate;
    maxEdits = edits - 1;
  }
  return best;
}

/** Insertions, deletions, substitutions and swaps of neighbours each count as one edit. */
function editDistance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 0; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? at(i - 2, j - 2) + 1 : Infinity,
      );
    }
  }
  return at(a.length, b.length);
}

/** Returns text such as "1 token" or "2 tokens". */
export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${number} ${number === 1 ? noun : plural}`;
}

/** A message names at most this many items. Its `fullList` holds all of them. */
const MAX_NAMED_ITEMS = 5;

/** Returns text such as "a, b" or "a, b, c, d, e and 395 more". */
export function firstFew(items: readonly string[], max = MAX_NAMED_ITEMS): string {
  const named = items.slice(0, max).join(', ');
  return items.length > max ? `${named} and ${items.length - max} more` : named;
}

/** Returns the `fullList` for a message that names `firstFew(items)`. */
export function listIfLong(items: readonly string[]): readonly string[] | undefined {
  return items.length > MAX_NAMED_ITEMS ? items : undefined;
}
