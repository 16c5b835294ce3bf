import { InputError } from '../../base/failure.ts';
import { readStream } from '../../base/read.ts';
import { sameName } from '../../base/text.ts';
import { GitHubRefusal } from '../../github/refusals/explain.ts';
import { lifetimeMs, type InstallationToken } from '../../github/tokens/token.ts';
import { readHost } from '../../settings/host.ts';
import { Inputs } from '../../settings/inputs.ts';
import { PERMISSION_PREFIX } from '../../settings/options.ts';
import { checkInputs, readSettings } from '../../settings/settings.ts';
import { readTarget } from '../../settings/target.ts';
import type { Repositories } from '../../settings/types.ts';
import { mintTokens, prepare, type CommandContext } from '../command.ts';
import { flagName } from '../flags.ts';
import { parseGitRequest, type GitRequest } from '../git-request.ts';
import { print } from '../output.ts';

const MAX_STDIN_BYTES = 64 * 1024;

/** When this prints nothing, git asks its next credential helper. */
export async function gitCredential(context: CommandContext): Promise<number> {
  const { env, log, operands } = context;
  // Nothing is stored, and git's protocol tells a helper to ignore operations that it does not know.
  if (operands[0] !== 'get') return 0;
  if (context.inputs.text('private-key-file') === '-') {
    throw new InputError({
      problem: "The key cannot be read from stdin here, because git's request is on stdin.",
      fix: 'Give --private-key-file a path.',
    });
  }
  checkInputs(context.inputs);
  const { serverUrl } = readHost(context.inputs, env);
  const request = parseGitRequest(await readGitRequest(), serverUrl);
  if (request === 'no-path') {
    log.warning({
      problem: 'Git did not say which repository it needs a token for.',
      fix: `Run this with the repository's owner in place of OWNER: git config --global credential.${serverUrl}/OWNER.useHttpPath true`,
    });
  }
  if (typeof request === 'string' || !isAllowed(context, serverUrl, request)) return 0;

  const { inputs, runtime } = await prepare({
    ...context,
    inputs: inputsFor(context.inputs, request),
  });
  const settings = {
    ...readSettings(inputs, env),
    skipRevoke: true,
    waitUntilReady: true,
  };
  try {
    await mintTokens(inputs, settings, runtime, ({ tokens: [token] }) =>
      print(answerForGit(token, runtime.clock.offsetMs)),
    );
  } catch (error) {
    if (!(error instanceof GitHubRefusal)) throw error;
    log.warning(error);
  }
  return 0;
}

/** Git ends its request with an empty line, and may keep the pipe open. */
async function readGitRequest(): Promise<string> {
  const hasEmptyLine = (bytes: Buffer): boolean => /(^|\n)\r?\n/.test(bytes.toString());
  const bytes = await readStream(process.stdin, MAX_STDIN_BYTES, hasEmptyLine);
  if (bytes) return bytes.toString();
  throw new InputError({
    problem: 'The request on stdin is over 64 KiB, so it is not from git.',
    fix: 'Let git run this command as a credential helper.',
  });
}

function answerForGit(token: InstallationToken, clockOffsetMs: number): string {
  // Git keeps one token for a whole command, which can take minutes. A cached token is therefore
  // reported as expiring early: by five minutes, for a token that lasts an hour.
  const marginMs = lifetimeMs(token) / 12;
  // Git compares the expiry with this machine's clock.
  const expiry = Math.floor((token.expiresAt - marginMs - clockOffsetMs) / 1000);
  return `username=x-access-token\npassword=${token.token}\npassword_expiry_utc=${expiry}`;
}

/** For this command, --owner and --repositories are an allow-list. Without them, all is allowed. */
function isAllowed(
  { inputs, env }: CommandContext,
  serverUrl: string,
  { owner, repo }: GitRequest,
): boolean {
  const allowList = [...inputs.values].filter(
    ([name]) => name === 'owner' || name === 'repositories',
  );
  if (allowList.length === 0) return true;
  const target = readTarget(new Inputs(allowList, flagName), serverUrl, env);
  const includesRepo = (selected: Repositories): boolean =>
    selected.kind === 'all' ||
    (selected.kind === 'names' && selected.names.some((name) => sameName(name, repo)));
  if (target.kind === 'every-owner') return includesRepo(target.repositories);
  return (
    target.kind === 'owners' &&
    target.owners.some((scope) => sameName(scope.owner, owner) && includesRepo(scope.repositories))
  );
}

/** Returns the inputs for a token that covers only the repository that git asked about. */
function inputsFor(flags: Inputs, { owner, repo }: GitRequest): Inputs {
  const values = new Map(flags.values);
  values.delete('owner');
  values.delete('installation-id');
  values.set('repositories', { text: `${owner}/${repo}`, origin: "the remote's URL" });
  const namesPermissions = [...values.keys()].some(
    (name) => name === 'permissions' || name.startsWith(PERMISSION_PREFIX),
  );
  if (!namesPermissions) {
    values.set('permissions', { text: 'contents: read', origin: flagName('permissions') });
  }
  return new Inputs(values, flagName);
}
