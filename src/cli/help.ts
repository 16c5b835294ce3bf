import {
  APP_FLAGS,
  COMMANDS,
  FLAGS,
  isSwitch,
  KEY_SERVICE_FLAGS,
  SCOPE_FLAGS,
  type Command,
} from './flags.ts';
import { table } from './table.ts';

const WIDTH = 100;

/** These replace the descriptions from action.yml that are true only in a workflow. */
const DESCRIPTIONS: Readonly<Record<string, string>> = {
  'app-id': "The App's numeric ID, or its client ID. Default: GITHUB_APP_ID.",
  'key-uri': 'Where the key is kept, in place of a key file.',
  owner: "The user or organization that the token is for, or '*' for each one.",
  repositories: "The repositories that the token covers. Write name, owner/name, a URL or '*'.",
  'installation-id': 'The installation to use, by ID. Default: GITHUB_APP_INSTALLATION_ID.',
  'github-api-url': "The URL of GitHub's REST API. Default: GITHUB_API_URL, or github.com's.",
  'configure-gh': 'Give gh the token in a file that can be renewed, and not in variables.',
  refresh: 'Renew the token for git, for gh and in the file named by GITHUB_APP_TOKEN_FILE.',
};

const HELPER_DESCRIPTIONS: Readonly<Record<string, string>> = {
  owner: 'Answer git only for repositories of this user or organization.',
  repositories: 'Answer git only for these repositories.',
  permissions: 'The permissions of each token, as name: level pairs. Default: contents: read.',
};

const EXIT_CODES = 'Exit codes: 0 for success, 1 for a failure, 2 for wrong usage.';

export function help(command: Command | undefined): string {
  return (command ? commandHelp(command) : overview()).join('\n\n');
}

function overview(): string[] {
  const commands = Object.entries(COMMANDS);
  const { check, exec, token, revoke } = COMMANDS;
  return [
    'Create a GitHub App installation token with only the access that you name.',
    'Usage:\n  github-app-token <command> [flags]\n  github-app-token --help | --version',
    `Commands:\n${table(
      commands.map(([name, { summary }]) => [`  ${name}`, summary]),
      WIDTH,
    )}`,
    `Examples:\n  ${check.example}`,
    `  ${exec.example}`,
    `  ${token.example} &&\n  ${revoke.example}`,
    'The variables GITHUB_APP_ID and GITHUB_APP_PRIVATE_KEY can give the App and its key.\n' +
      'For the flags of a command, run: github-app-token <command> --help',
    EXIT_CODES,
  ];
}

function commandHelp(command: Command): string[] {
  const { summary, usage, example, flags } = COMMANDS[command];
  const grouped = [...APP_FLAGS, ...SCOPE_FLAGS, ...KEY_SERVICE_FLAGS];
  const groups = {
    'Flags for the App': APP_FLAGS,
    "Flags for the token's access": SCOPE_FLAGS,
    'General flags': [...FLAGS.keys()].filter((name) => !grouped.includes(name)),
    'Flags for key services': KEY_SERVICE_FLAGS,
  };
  const sections = Object.entries(groups).flatMap(([title, names]) => {
    const rows = names
      .filter((name) => (flags as readonly string[]).includes(name))
      .map((name) => [`  --${name}${isSwitch(name) ? '' : ' VALUE'}`, describeFlag(command, name)]);
    return rows.length > 0 ? `${title}:\n${table(rows, WIDTH)}` : [];
  });
  return [
    summary,
    `Usage:\n  github-app-token ${command} ${usage}`,
    `Example:\n  ${example}`,
    ...sections,
    command === 'exec'
      ? `${EXIT_CODES}\nOnce the command has run, exec returns its exit code.`
      : EXIT_CODES,
  ];
}

function describeFlag(command: Command, name: string): string {
  const description =
    (command === 'git-credential' ? HELPER_DESCRIPTIONS[name] : undefined) ??
    DESCRIPTIONS[name] ??
    FLAGS.get(name)?.description ??
    '';
  // The descriptions write an input as `name`, and a flag is written as --name.
  return description.replace(/`([\w-]+)`/g, '--$1');
}
