import { Failure, InputError } from '../../base/failure.ts';
import { readStream } from '../../base/read.ts';
import { decodeText } from '../../base/text.ts';
import { revokeToken, withRevocationProgress } from '../../github/tokens/revoke.ts';
import { createRuntime } from '../../net/runtime.ts';
import { readHost } from '../../settings/host.ts';
import { unquote } from '../../settings/items.ts';
import type { CommandContext } from '../command.ts';

const MAX_STDIN_BYTES = 64 * 1024;

export async function revoke({ inputs, env, log }: CommandContext): Promise<number> {
  const { apiUrl } = readHost(inputs, env);
  const bytes = process.stdin.isTTY ? undefined : await readStream(process.stdin, MAX_STDIN_BYTES);
  const token = bytes ? unquote(decodeText(bytes)) : '';
  // GitHub would answer 401 to any other text, and that would look like "already revoked".
  if (!/^ghs_[!-~]{1,4096}$/.test(token)) {
    throw new InputError({
      problem: 'revoke reads one installation token from stdin, and found none there.',
      fix: 'Give a token that starts with ghs_, as in: echo "$TOKEN" | github-app-token revoke',
    });
  }
  log.mask(token);
  const runtime = createRuntime(env, log, inputs.nameOf);
  const result = await withRevocationProgress(log, () => revokeToken(runtime, apiUrl, token));
  if (result.status === 'failed') {
    throw new Failure({
      problem: 'Could not revoke the token, which stays valid until its hour is over.',
      fix: `Run the command again later. If the token is for another host, set ${inputs.nameOf('github-api-url')}.`,
      details: result.details,
    });
  }
  log.info(
    result.status === 'revoked'
      ? 'Token revoked.'
      : `${new URL(apiUrl).host} does not know the token. It is already revoked or expired, or it belongs to another host.`,
  );
  return 0;
}
