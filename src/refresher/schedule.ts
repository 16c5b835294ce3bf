import { uptimeMs, type Clock } from '../base/clock.ts';
import type { MintedToken } from '../github/tokens/mint.ts';
import { renewalTime } from '../github/tokens/token.ts';

interface Entry {
  readonly token: MintedToken;
  /** This time is by GitHub's clock. */
  readonly renewAt: number;
  /** This time is by the monotonic clock, so a wrong date cannot make the refresher mint in a loop. */
  readonly notBefore: number;
}

/** Knows when each token is due for renewal. A token leaves the schedule while it is being renewed. */
export class Schedule {
  readonly #clock: Clock;
  readonly #entries = new Set<Entry>();

  constructor(clock: Clock, tokens: readonly MintedToken[]) {
    this.#clock = clock;
    for (const token of tokens) this.add(token);
  }

  add(token: MintedToken, minDelayMs = 500): void {
    const renewAt = renewalTime(token, this.#clock.now());
    this.#entries.add({ token, renewAt, notBefore: uptimeMs() + minDelayMs });
  }

  /** Removes and returns at most `max` tokens that are due, with the most urgent first. */
  takeDue(max: number): MintedToken[] {
    const due = [...this.#entries].filter((entry) => this.#remainingMs(entry) <= 0);
    const taken = due.sort((a, b) => a.renewAt - b.renewAt).slice(0, max);
    for (const entry of taken) this.#entries.delete(entry);
    return taken.map(({ token }) => token);
  }

  get nextInMs(): number {
    return Math.min(...[...this.#entries].map((entry) => this.#remainingMs(entry)));
  }

  #remainingMs({ renewAt, notBefore }: Entry): number {
    return Math.max(renewAt - this.#clock.now(), notBefore - uptimeMs());
  }
}
