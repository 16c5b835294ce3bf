import { isUtf8 } from 'node:buffer';
import type { Env } from '../base/env.ts';
import { Failure, type Message } from '../base/failure.ts';
import { quote } from '../base/redact.ts';

export interface Proxy {
  /** The URL has no user or password, so it is safe to print. */
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  /** This is set if no_proxy has an entry that was meant for this host but does not match it. */
  readonly noProxyWarning: Message | undefined;
}

export function isLoopback(url: URL): boolean {
  return /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/.test(url.hostname);
}

/** Chooses the proxy for `target` by the same rules as the Actions runner. */
export function proxyFor(target: URL, env: Env): Proxy | undefined {
  const read = (name: string): string => (env[name] || env[name.toUpperCase()] || '').trim();
  const variable = target.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
  const value = read(variable);
  const noProxy = read('no_proxy')
    .split(',')
    .map((entry) => entry.trim().toLowerCase());
  if (!value || isLoopback(target) || noProxy.some((entry) => matches(entry, target))) {
    return undefined;
  }

  const address = value.includes('://') ? value : `http://${value}`;
  // If a password has an unescaped / ? # or \, the URL parser takes a part of it for the host.
  if (!/^https?:\/\/[^/?#\\]*([/?#][^@]*)?$/i.test(address) || !URL.canParse(address)) {
    throw new Failure({
      problem: `The variable ${env[variable] ? variable : variable.toUpperCase()} is not a usable proxy URL.`,
      fix: 'Write http://host:port or http://user:password@host:port, with special characters percent-encoded.',
    });
  }
  const { origin, username, password } = new URL(address);
  const login = Buffer.from(`${decode(username)}:${decode(password)}`).toString('base64');
  return {
    url: new URL(origin),
    headers: username || password ? { 'proxy-authorization': `Basic ${login}` } : {},
    noProxyWarning: wildcardWarning(noProxy, target),
  };
}

/** Decodes each escape that stands for a UTF-8 character. Any other % stays as it is written. */
function decode(text: string): string {
  return text.replace(/%[0-7][\da-f]|%[c-f][\da-f](%[89ab][\da-f])+/gi, (escape) => {
    const bytes = Buffer.from(escape.replaceAll('%', ''), 'hex');
    return isUtf8(bytes) ? bytes.toString() : escape;
  });
}

function matches(entry: string, target: URL): boolean {
  const targetPort = target.port || (target.protocol === 'https:' ? '443' : '80');
  const [host = '', port] = entry.split(':');
  if (host === '*') return true;
  // The runner ignores IPv4 entries.
  if (/^[\d.]*$/.test(host) || (port && port !== targetPort)) return false;
  return host.startsWith('.')
    ? target.hostname.endsWith(host)
    : target.hostname === host || target.hostname.endsWith(`.${host}`);
}

/** Some tools accept `*.example.com` in no_proxy, but the runner does not. */
function wildcardWarning(noProxy: readonly string[], target: URL): Message | undefined {
  const entry = noProxy.find((one) => one.startsWith('*') && matches(one.slice(1), target));
  if (!entry) return undefined;
  return {
    problem: `The no_proxy entry ${quote(entry)} matches nothing, so ${target.hostname} is reached through the proxy.`,
    fix: `Write ${quote(entry.slice(1))}, without the star.`,
  };
}
