// tsconfig.json maps '@actions/github' to this file. Its types have only the parts that work
// without the packages that unused.ts replaces, so using any other part fails the type check.

// This import must come first, because it hides GITHUB_EVENT_PATH before the package is loaded.
import { restoreEventPath } from './hide-event-path.ts';
import { context as fullContext } from '../../node_modules/@actions/github/lib/github.js';
import { GitHub as Octokit } from '../../node_modules/@actions/github/lib/utils.js';

restoreEventPath();

/** `payload` is left out, because the event is not read at start-up. */
export const context: Pick<typeof fullContext, 'actor' | 'eventName' | 'repo'> = fullContext;

/** Octokit only builds requests here. The client in src/net sends them. */
export const GitHub: new (options: { userAgent: string }) => {
  request: Pick<InstanceType<typeof Octokit>['request'], 'endpoint'>;
} = Octokit;
