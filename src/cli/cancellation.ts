import { cancellation, onSignals } from '../base/cancel.ts';
import type { Log } from '../base/log.ts';
import { count } from '../base/text.ts';
import { notRevokedWarning, type TokenTracker } from '../lease/token-tracker.ts';

/**
 * Handles signals while a command may hold tokens. The first signal cancels the work. The second
 * prints what the process is still waiting for. A further Ctrl-C exits without waiting.
 */
export class SignalHandler {
  readonly #log: Log;
  readonly #tracker: TokenTracker | undefined;
  readonly #cancel = new AbortController();
  #forward: ((name: NodeJS.Signals) => void) | undefined;
  #exitsOnNextInterrupt = false;

  constructor(log: Log, tracker?: TokenTracker) {
    this.#log = log;
    this.#tracker = tracker;
    onSignals((name) => (this.#forward ? this.#forward(name) : this.#handle(name)));
  }

  get cancelled(): AbortSignal {
    return this.#cancel.signal;
  }

  /** While `exec`'s command runs, signals are meant for that command and cancel nothing here. */
  forwardTo(forward: (name: NodeJS.Signals) => void): void {
    this.#forward = forward;
  }

  /** The clean-up cannot be cancelled, so the next signal is handled like a second one. */
  beginCleanUp(): void {
    this.#forward = undefined;
    this.#cancel.abort();
  }

  #handle(name: NodeJS.Signals): void {
    const isInterrupt = name === 'SIGINT';
    if (isInterrupt) raiseSigintOnExit();
    if (!this.cancelled.aborted) return this.#cancel.abort(cancellation(name));

    const tokens = this.#tracker?.possiblyValid ?? [];
    if (isInterrupt && this.#exitsOnNextInterrupt) {
      if (tokens.length > 0) {
        this.#log.warning(notRevokedWarning(tokens, ['Ctrl-C ended the wait for GitHub.']));
      }
      process.exit(130);
    }
    if (isInterrupt) this.#exitsOnNextInterrupt = true;
    this.#log.warning({
      problem:
        tokens.length > 0
          ? `Waiting for GitHub to revoke ${count(tokens.length, 'token')}.`
          : 'Waiting for a response that may hold a token to revoke.',
      fix: isInterrupt ? 'To exit without waiting, press Ctrl-C again.' : undefined,
    });
  }
}

/** A shell continues its script after Ctrl-C, unless the interrupted program dies of SIGINT itself. */
export function raiseSigintOnExit(): void {
  if (process.platform === 'win32') return;
  process.once('exit', () => {
    process.removeAllListeners('SIGINT');
    process.kill(process.pid, 'SIGINT');
  });
}
