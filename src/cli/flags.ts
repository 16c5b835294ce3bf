import type { NameOf } from '../base/input-value.ts';
import { KEY_SERVICE_OPTIONS, OPTIONS, type Option } from '../settings/options.ts';
import { TARGET_INPUTS } from '../settings/target.ts';

/**
 * Each of the action's inputs is a flag, except for the key, which other processes could read.
 * A command accepts only the flags that `COMMANDS` lists for it.
 */
export const FLAGS: ReadonlyMap<string, Option> = new Map([
  ...[...OPTIONS].filter(([name]) => name !== 'private-key'),
  [
    'private-key-file',
    {
      description:
        "The file with the App's key, or - for stdin. Default: the key in GITHUB_APP_PRIVATE_KEY.",
    },
  ],
  ['permission-<name>', { description: 'One permission, as in --permission-contents read.' }],
  ['json', { description: 'Print JSON.', default: 'false' }],
  [
    'debug',
    { description: 'Log each request, and the stack trace of an error.', default: 'false' },
  ],
]);

export const APP_FLAGS = ['app-id', 'client-id', 'private-key-file', 'key-uri', 'jwt'];
export const SCOPE_FLAGS = [...TARGET_INPUTS, 'permissions', 'permission-<name>'];
export const KEY_SERVICE_FLAGS = ['machine-identity', ...Object.keys(KEY_SERVICE_OPTIONS)];

const COMMON_FLAGS = ['github-api-url', 'debug'];
const REQUEST_FLAGS = [...APP_FLAGS, ...SCOPE_FLAGS, ...KEY_SERVICE_FLAGS, ...COMMON_FLAGS];
const MINT_FLAGS = [
  ...REQUEST_FLAGS,
  'bot-identity',
  'skip-if-no-key',
  'skip-token-revoke',
  'wait-until-ready',
];

export const COMMANDS = {
  token: {
    summary: 'Print a new token. It stays valid for an hour, unless you revoke it.',
    usage: '[flags]',
    example: 'TOKEN=$(github-app-token token --repositories acme/web --permission-contents read)',
    flags: [...MINT_FLAGS, 'json'],
  },
  exec: {
    summary: 'Run a command with a new token in GH_TOKEN and GITHUB_TOKEN, then revoke it.',
    usage: '[flags] -- <command> [arguments]',
    example:
      'github-app-token exec --repositories acme/web --permissions metadata:read -- gh api repos/acme/web',
    flags: [...MINT_FLAGS, 'configure-git', 'configure-gh', 'refresh'],
  },
  check: {
    summary: 'Show the App, and whether GitHub would grant a request. This creates no token.',
    usage: '[flags]',
    example: 'github-app-token check --app-id 123 --private-key-file app.pem',
    flags: [...REQUEST_FLAGS, 'json'],
  },
  revoke: {
    summary: 'Revoke the token that is given on stdin.',
    usage: '[flags]',
    example: 'echo "$TOKEN" | github-app-token revoke',
    flags: COMMON_FLAGS,
  },
  'git-credential': {
    summary: "Act as git's credential helper, with a new token for each repository.",
    usage: '[flags] get|store|erase',
    // The empty value turns off earlier helpers for this owner, because they could save the token.
    // The settings start as a draft, because git puts only a new section at the end of its file.
    example: [
      "github-app-token check --app-id 123 --private-key-file ~/app.pem --repositories 'acme/*' &&",
      'git config --global app-token-draft.useHttpPath true &&',
      "git config --global --replace-all app-token-draft.helper '' &&",
      'git config --global --add app-token-draft.helper \\',
      "  '!github-app-token git-credential --app-id 123 --private-key-file ~/app.pem --owner acme' &&",
      'git config --global --rename-section app-token-draft credential.https://github.com/acme',
    ].join('\n  '),
    flags: [
      ...APP_FLAGS,
      'owner',
      'repositories',
      'permissions',
      'permission-<name>',
      ...KEY_SERVICE_FLAGS,
      ...COMMON_FLAGS,
    ],
  },
} as const;

export type Command = keyof typeof COMMANDS;

export function isCommand(word: string): word is Command {
  return Object.hasOwn(COMMANDS, word);
}

export function isSwitch(flag: string): boolean {
  return FLAGS.get(flag)?.default === 'false';
}

export const flagName: NameOf = (input) =>
  input === 'private-key' ? '--private-key-file (or GITHUB_APP_PRIVATE_KEY)' : `--${input}`;
