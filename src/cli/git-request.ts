import { isAccountName } from '../settings/values.ts';

export interface GitRequest {
  readonly owner: string;
  readonly repo: string;
}

/** Returns the repository on `serverUrl` that git asks its credential helper about. */
export function parseGitRequest(
  text: string,
  serverUrl: string,
): GitRequest | 'no-path' | 'not-github' {
  const fields = new Map<string, string>();
  for (const line of text.split(/\r?\n/)) {
    if (line === '') break;
    const [, key = '', value = ''] = /^([^=]*)=(.*)$/s.exec(line) ?? [];
    fields.set(key, value);
  }
  const server = new URL(serverUrl);
  const defaultPort = server.protocol === 'https:' ? ':443' : ':80';
  const origin = `${fields.get('protocol')}://${fields.get('host')}`.toLowerCase();
  if (origin !== server.origin && (server.port || origin !== server.origin + defaultPort)) {
    return 'not-github';
  }

  const path = fields.get('path');
  if (!path) return 'no-path';
  const [, owner = '', repo = ''] =
    /^\/?([^/]+)\/([\w.-]{1,100}?)(?:\.wiki)?(?:\.git)?\/?$/i.exec(path) ?? [];
  const isName = !/^\.{0,2}$|\.git$/i.test(repo);
  return isAccountName(owner) && isName ? { owner, repo } : 'not-github';
}
