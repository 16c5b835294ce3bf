// action.yml, the tables in the README and in docs/reference.md, and --help are generated from this
// file. src/cli/help.ts replaces the few descriptions that differ on the command line.

export interface Option {
  readonly description: string;
  /** The default in action.yml. An option with the default 'false' is a switch. */
  readonly default?: string;
  readonly secret?: true;
}

export const CORE_OPTIONS = {
  'app-id': { description: "The App's numeric ID, or its client ID." },
  'client-id': { description: "The App's client ID. If it is set, `app-id` is ignored." },
  'private-key': {
    description: "The App's private key. If it holds several keys, they are tried in order.",
    secret: true,
  },
  'key-uri': {
    description:
      'Where the key is kept, in place of `private-key`: in AWS, Google Cloud, Azure, Vault or a file.',
  },
  jwt: {
    description: 'An App JWT that you signed yourself, in place of the ID and the key.',
    secret: true,
  },
  owner: {
    description:
      "The user or organization that the token is for, or '*' for each one that has the App. Default: this repository's owner.",
  },
  repositories: {
    description:
      "The repositories that the token covers. Write name, owner/name, a URL, or '*' for all. Default: this repository, or all if `owner` is set.",
  },
  'repository-ids': {
    description: 'The repositories that the token covers, by ID and not by name.',
  },
  'installation-id': { description: 'The ID of the installation to use, in place of `owner`.' },
  enterprise: { description: 'The slug of an enterprise, to get a token for its installation.' },
  permissions: {
    description:
      "The token's permissions, as pairs such as contents: read. The value 'inherit' means all that the installation has.",
    default: 'inherit',
  },
  'bot-identity': {
    description: "Look up the ID, name and email of the App's bot user.",
    default: 'false',
  },
  'configure-git': {
    description: 'Log git in as the App, for the repositories that the token covers.',
    default: 'false',
  },
  'configure-gh': {
    description:
      'Log gh in as the App. With several owners, gh gets the token of the owner that you listed first.',
    default: 'false',
  },
  'wait-until-ready': {
    description:
      'Wait up to 30 seconds until GitHub accepts the new token. `configure-git` and `configure-gh` always wait.',
    default: 'false',
  },
  refresh: {
    description:
      'Renew the token for git, gh and the `token-file` output, in a job that lasts over an hour.',
    default: 'false',
  },
  'skip-token-revoke': {
    description: 'Do not revoke the token at the end. It stays valid until its hour is over.',
    default: 'false',
  },
  'skip-if-no-key': {
    description: 'If no key is given, as in a fork, succeed without a token.',
    default: 'false',
  },
  'machine-identity': {
    description:
      "If there is no other login, log in to the key service with the machine's or pod's own identity.",
    default: 'false',
  },
  'github-api-url': {
    description: "The URL of GitHub's REST API.",
    default: '${{ github.api_url }}',
  },
} as const satisfies Record<string, Option>;

export const KEY_SERVICE_OPTIONS = {
  'aws-role-to-assume': {
    description: "The ARN of an AWS role to assume with the job's OIDC token.",
  },
  'aws-region': {
    description: "The key's AWS region, if the key is not given by its ARN. Default: AWS_REGION.",
  },
  'gcp-workload-identity-provider': {
    description: "The full name of the Google provider that accepts the job's OIDC token.",
  },
  'gcp-service-account': { description: 'The email of a Google service account to impersonate.' },
  'azure-client-id': {
    description: "The client ID of the Azure identity that accepts the job's OIDC token.",
  },
  'azure-tenant-id': { description: "The Azure identity's tenant. Default: AZURE_TENANT_ID." },
  'vault-url': { description: 'The address of Vault or OpenBao. Default: VAULT_ADDR.' },
  'vault-namespace': { description: 'The Vault namespace. Default: VAULT_NAMESPACE.' },
  'vault-auth-method': {
    description:
      'How to log in to Vault: token, approle, kubernetes or jwt. By default, the other inputs decide.',
  },
  'vault-auth-mount': {
    description: "The path at which the login method is mounted. Default: the method's name.",
  },
  'vault-role': { description: 'The Vault role for a jwt or kubernetes login.' },
  'vault-audience': {
    description:
      "The audience of the job's OIDC token. Default: the URL of this repository's owner.",
  },
  'vault-token': { description: 'A Vault token. Default: VAULT_TOKEN.', secret: true },
  'vault-role-id': { description: 'The role ID for an AppRole login.' },
  'vault-secret-id': { description: 'The secret ID for an AppRole login.', secret: true },
  'vault-kubernetes-token-path': {
    description:
      "The file with the pod's service account token. Default: where Kubernetes mounts it.",
  },
} as const satisfies Record<string, Option>;

export type KeyServiceOption = keyof typeof KEY_SERVICE_OPTIONS;

export const OPTIONS: ReadonlyMap<string, Option> = new Map(
  Object.entries({ ...CORE_OPTIONS, ...KEY_SERVICE_OPTIONS }),
);

export const PERMISSION_PREFIX = 'permission-';

/** Any `permission-*` input is accepted, because GitHub has permissions that its schema lacks. */
export function isKnownInput(name: string): boolean {
  return OPTIONS.has(name) || name.startsWith(PERMISSION_PREFIX);
}

export const OUTPUTS = {
  token: 'The installation token. It is masked, lasts one hour, and is never renewed.',
  'installation-id': "The installation's ID.",
  'app-slug': "The App's slug, which is its name in URLs.",
  'expires-at': 'The time at which the token expires, in ISO 8601.',
  permissions: 'The permissions that GitHub granted, as a JSON object.',
  repositories:
    'The repositories that GitHub granted, as a JSON list of full names. ["owner/*"] means all.',
  tokens: "A JSON object that maps each owner's name to its token.",
  owners: "The owners' names, as a JSON list that a matrix can use.",
  'bot-id': "The bot's user ID. It needs `bot-identity` or `configure-git`.",
  'bot-name': "The bot's name for commits. It needs `bot-identity` or `configure-git`.",
  'bot-email': "The bot's email for commits. It needs `bot-identity` or `configure-git`.",
  'token-file':
    'The path of a file that always holds the current token. It needs `refresh`. Mask what you read from it.',
} as const;

export type Output = keyof typeof OUTPUTS;
