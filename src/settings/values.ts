import { InputError } from '../base/failure.ts';
import type { InputValue } from '../base/input-value.ts';
import { quote } from '../base/redact.ts';

export function readId({ text, origin }: InputValue): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new InputError({
    problem: `${origin} holds ${quoteInput(text)}, which is not a numeric ID.`,
    fix: 'Write the ID with digits only.',
  });
}

/** The underscore is allowed because the logins of Enterprise Managed Users have one. */
export function isAccountName(text: string): boolean {
  return /^[A-Za-z0-9][\w-]{0,99}$/.test(text);
}

/** Looks for a PEM header, for the first bytes of a key or a PEM file in base64, or for long base64. */
export function looksLikePrivateKey(text: string): boolean {
  return (
    /-----BEGIN|PRIVATE KEY|MI[I-L]..[AQgw]IBA[AD]|b3BlbnNzaC1rZXkt|LS0tLS1CRUdJT/.test(text) ||
    (text.length >= 250 && /[A-Za-z0-9+/]{250}/.test(text.slice(0, 8192)))
  );
}

/** Quotes an input for a message. In a URL, all before the last @ is hidden: it may be a password. */
export function quoteInput(text: string): string {
  // The scheme is '' for user:password@host, and undefined for text that is not like a URL.
  const scheme = /^(\w+:\/\/|(?=[^\s/@]*:))/.exec(text)?.[0];
  const at = text.lastIndexOf('@');
  return quote(scheme !== undefined && at > 0 ? `${scheme}***${text.slice(at)}` : text, 80);
}
