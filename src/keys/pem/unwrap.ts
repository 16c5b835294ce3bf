/** A key is still found after this many rounds of base64. */
const MAX_DEPTH = 4;

/** Shorter base64 cannot be a key, nor anything else that an error message could name. */
const MIN_BASE64_LENGTH = 40;

/** Padding, a row of dashes or an END line ends a run of base64. Other characters are skipped. */
const END_OF_BASE64 = /=|[-\u2010-\u2015]{2,}|END(?=\s+[A-Z\s]{0,24}KEY\b)/;

export interface Unwrapped {
  /** The runs of base64 for which `holdsKey` is true, in order. */
  readonly base64Runs: string[];
  /** The text itself, and each text that a part of it decodes to. */
  readonly layers: string[];
}

/** Removes escapes, hex and base64 from `text`, layer by layer, until it reaches the keys. */
export function unwrap(text: string, holdsKey: (base64: string) => boolean): Unwrapped {
  const result: Unwrapped = { base64Runs: [], layers: [] };
  function visit(escaped: string, depth: number): void {
    const layer = unescape(escaped);
    result.layers.push(layer);
    for (const part of layer.split(END_OF_BASE64)) {
      const base64 = part.replace(/[^A-Za-z0-9+/]/g, '');
      if (base64.length < MIN_BASE64_LENGTH) continue;
      if (holdsKey(base64)) {
        result.base64Runs.push(base64);
      } else if (depth < MAX_DEPTH) {
        for (const inner of decodings(base64)) visit(inner, depth + 1);
      }
    }
  }
  visit(text, 0);
  return result;
}

/** Turns a stored key into text. Binary DER becomes base64. UTF-16 is left for `unwrap` to handle. */
export function keyText(bytes: Buffer): string {
  const isDer = bytes[0] === 0x30 && (bytes[1] === 0x82 || bytes[1] === 0x80);
  return bytes.toString(isDer ? 'base64' : 'utf8');
}

function decodings(base64: string): string[] {
  // The macOS keychain prints a value of several lines as hex. PEM starts with 2d, and DER with 3082.
  const hex = /(?:2d2d2d2d2d|3082)[0-9a-f]{400,}/i.exec(base64)?.[0];
  if (hex) return [keyText(Buffer.from(hex, 'hex'))];
  // Text in front of base64 shifts it, so all four alignments are tried. A right one gives ASCII.
  return [0, 1, 2, 3]
    .map((shift) => Buffer.from(base64.slice(shift), 'base64').toString('latin1'))
    .filter((decoded) => /[^\x80-\xff]{28}/.test(decoded));
}

/** Undoes UTF-16, URL encoding, backslash escapes, and the line breaks of PowerShell and HTML. */
function unescape(text: string): string {
  const character = (hex: string): string => String.fromCharCode(parseInt(hex, 16));
  return text
    .replaceAll('\0', '')
    .replace(/%(?:25){0,3}([0-9a-f]{2})/gi, (_, hex: string) => character(hex))
    .replace(/\\+(?:([rnt]|01[25])|u([0-9a-fA-F]{4}))?/g, (_, space?: string, hex?: string) => {
      if (hex) return character(hex);
      return space ? '\n' : '';
    })
    .replace(/`[rn]|<br ?\/?>|&#(?:1[03]|x0?[aAdD]);|\^M/g, '\n')
    .replaceAll('&quot;', '"');
}
