import type { Env } from '../base/env.ts';
import { InputError } from '../base/failure.ts';
import type { Inputs } from './inputs.ts';
import type { Host } from './types.ts';
import { quoteInput } from './values.ts';

/** Reads the API's address, and finds the address of the web site and git server that go with it. */
export function readHost(inputs: Inputs, env: Env): Host {
  const { text, origin: input } = inputs.value('github-api-url');
  const apiUrl = text
    ? readBaseUrl(input, text)
    : readBaseUrl('GITHUB_API_URL', env.GITHUB_API_URL || 'https://api.github.com');
  const { GITHUB_API_URL: runnerApiUrl = '', GITHUB_SERVER_URL: runnerServerUrl } = env;
  if (runnerServerUrl && apiUrl === runnerApiUrl.replace(/\/$/, '')) {
    return { apiUrl, serverUrl: readBaseUrl('GITHUB_SERVER_URL', runnerServerUrl) };
  }
  const { origin } = new URL(apiUrl);
  return { apiUrl, serverUrl: origin.replace(/\/\/api\.(?=github\.com$|[^.]+\.ghe\.com$)/, '//') };
}

/** Validates an HTTP or HTTPS address that paths will be appended to, and removes a final slash. */
export function readBaseUrl(source: string, text: string): string {
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.username || url.password || url.search || url.hash) {
    throw new InputError({
      problem: `${source} holds ${quoteInput(text)}, which is not a usable URL.`,
      fix: 'Write https://host or https://host/path, with no user, password or query.',
    });
  }
  return [url.origin, ...url.pathname.split('/').filter((part) => part !== '')].join('/');
}
