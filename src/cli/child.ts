import { spawn, type ChildProcess } from 'node:child_process';
import { constants } from 'node:os';
import { wait } from '../base/clock.ts';
import type { Env } from '../base/env.ts';
import { errorCode, Failure } from '../base/failure.ts';
import { quote } from '../base/redact.ts';
import { raiseSigintOnExit } from './cancellation.ts';
import { stdioWithoutKey } from './descriptors.ts';
import { GroupSignalDetector } from './group-signals.ts';

const IS_WINDOWS = process.platform === 'win32';
const PENDING_SIGNAL_MS = 1000;

/** The command that `exec` runs. It shares our terminal and process group, as it would under `env`. */
export class ChildCommand {
  /** Resolves with the exit code that a shell would give. Rejects if the command did not start. */
  readonly exitCode: Promise<number>;
  #child: ChildProcess | undefined;
  #detector: GroupSignalDetector | undefined;
  #wasInterruptSentToUsAlone = false;
  #signalArrived = new AbortController();

  /** If `keyPath` names a descriptor, the command does not get that descriptor. */
  constructor(program: readonly string[], env: Env, keyPath?: string) {
    this.exitCode = this.#run(program, env, keyPath);
  }

  /**
   * Passes a signal on to the command, unless the command certainly got it too. Many programs take
   * a second Ctrl-C as an order to stop without cleaning up.
   */
  async forward(name: NodeJS.Signals): Promise<void> {
    // Windows sends Ctrl-C to every process of the console, and kill() there is never gentle.
    if (IS_WINDOWS) return;
    this.#signalArrived.abort();
    const wasSentToGroup = await this.#detector?.wasSentToGroup(name);
    if (name === 'SIGINT' && !wasSentToGroup) this.#wasInterruptSentToUsAlone = true;
    if (!wasSentToGroup || hasOwnProcessGroup(this.#child)) this.#child?.kill(name);
  }

  async #run(
    [command = '', ...args]: readonly string[],
    env: Env,
    keyPath?: string,
  ): Promise<number> {
    try {
      this.#child = spawn(command, args, { env, stdio: stdioWithoutKey(keyPath) });
      // The detector starts second, so it never sees a signal that came too early for the command.
      if (!IS_WINDOWS) this.#detector = new GroupSignalDetector();
      const [code, signal] = await exitOf(this.#child);
      // A program that sent SIGINT to us alone is not a shell, and expects an exit code.
      if (signal === 'SIGINT' && !this.#wasInterruptSentToUsAlone) raiseSigintOnExit();
      return signal ? 128 + constants.signals[signal] : code;
    } catch (error) {
      throw couldNotRun(command, errorCode(error));
    } finally {
      await this.#waitForPendingSignal();
    }
  }

  /**
   * The command can die of a group signal before `forward` has been called for that signal. This
   * waits for that call, because the clean-up would otherwise treat the signal as a second one.
   */
  async #waitForPendingSignal(): Promise<void> {
    this.#signalArrived = new AbortController();
    const pendingSignal = await this.#detector?.stop();
    if (pendingSignal) await wait(PENDING_SIGNAL_MS, this.#signalArrived.signal);
  }
}

function exitOf(child: ChildProcess): Promise<[number, null] | [null, NodeJS.Signals]> {
  return new Promise((resolve, reject) => {
    child.on('exit', (code, signal) => resolve(signal ? [null, signal] : [code ?? 0, null]));
    // Node also reports an error if we may not signal the command, as with sudo. It still runs then.
    child.on('error', (error) => child.pid === undefined && reject(error));
  });
}

/** Programs such as `timeout` and `setsid` leave our group, so a group signal does not reach them. */
function hasOwnProcessGroup(child: ChildProcess | undefined): boolean {
  if (!child?.pid) return false;
  try {
    // Signal 0 sends nothing. A negative ID names the group that this process leads.
    process.kill(-child.pid, 0);
    return true;
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}

function couldNotRun(command: string, code: string): Failure {
  const fix = code === 'EACCES' ? 'Check that it is executable.' : 'Check its name and PATH.';
  return new Failure({
    problem: `Could not run ${quote(command)} (${code}).`,
    fix: IS_WINDOWS ? `${fix} A batch file, such as npm, needs cmd /c before its name.` : fix,
  });
}
