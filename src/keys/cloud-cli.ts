import { exec, execFile } from 'node:child_process';
import { parse } from 'node:path';
import { childEnv, copyEnv, type Env } from '../base/env.ts';
import { errorCode, Failure } from '../base/failure.ts';
import { parseJson } from '../base/json.ts';
import { quote } from '../base/redact.ts';
import { absolutePath } from '../base/working-folder.ts';
import type { ServiceContext } from './service.ts';

const LIMITS = { timeout: 60_000, maxBuffer: 1024 * 1024, killSignal: 'SIGKILL' } as const;

const PATHS = /^(AWS_(CONFIG|SHARED_CREDENTIALS)_FILE|AZURE_CONFIG_DIR|(AWS|REQUESTS)_CA_BUNDLE)$/;

/** The CLIs run in another folder, and the refresher leaves its own once the key is open. */
export function withAbsolutePaths(env: Env): Env {
  const entries = Object.entries(copyEnv(env)).map(
    ([name, text]) =>
      [
        name,
        text && PATHS.test(name) && !text.startsWith('~') ? absolutePath(text) : text,
      ] as const,
  );
  return Object.fromEntries(entries);
}

/**
 * Asks a cloud's own CLI for its login, with the plain variables and the `allowed` ones. `problem`
 * is what to say if `json` has none. It never quotes stdout, which may hold half of one.
 */
export async function askCli(
  context: ServiceContext,
  line: string,
  allowed: RegExp,
): Promise<{ json: unknown; problem: string; isMissing: boolean }> {
  const [command = '', ...args] = line.split(' ');
  const env = Object.fromEntries(
    Object.entries(childEnv(context.env, allowed)).filter(([, text]) => text),
  );
  // Not the workspace, where Windows would find a checked-out program of that name first.
  const options = { ...LIMITS, env, cwd: parse(process.execPath).root, windowsHide: true };
  context.signal?.throwIfAborted();

  return new Promise((answer, reject) => {
    const done = (error: (Error & { killed?: boolean }) | null, out: string, err: string): void => {
      context.signal?.removeEventListener('abort', onAbort);
      const isMissing = errorCode(error) === 'ENOENT' || /^'\w+' is not recognized/.test(err);
      const said = err.trim() ? `: ${quote(err)}` : errorCode(error) && ` (${errorCode(error)})`;
      const problem = `The ${command} CLI ${isMissing ? 'is not on the PATH' : `gave none${said}`}.`;
      const isCut = error?.killed || errorCode(error).endsWith('MAXBUFFER');
      if (isCut) reject(new Failure(`"${line}" took over 60 s, or printed over 1 MiB.`));
      else answer({ json: parseJson(out), problem, isMissing });
    };
    // On Windows it may be a batch file, which needs a shell. No argument can hold shell syntax.
    const isWindows = process.platform === 'win32';
    const child = isWindows ? exec(line, options, done) : execFile(command, args, options, done);
    const onAbort = (): void => {
      reject(context.signal?.reason as Error);
      child.kill('SIGKILL');
      // A program that it started may hold the pipes open.
      for (const pipe of child.stdio) pipe?.destroy();
    };
    context.signal?.addEventListener('abort', onAbort);
    child.stdin?.end();
  });
}
