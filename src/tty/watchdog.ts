export const MAX_TIMER = 2 ** 31 - 1;

/** Calls `ask` after half of `timeout` in silence, and `giveUp` after all of it. */
export class Watchdog {
  readonly #half: number;
  readonly #ask: () => void;
  readonly #giveUp: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(timeout: number, ask: () => void, giveUp: () => void) {
    this.#half = Math.min(timeout / 2, MAX_TIMER);
    this.#ask = ask;
    this.#giveUp = giveUp;
  }

  /** The silence starts now. */
  restart(): void {
    this.stop();
    this.#timer = setTimeout(() => this.#askAndWait(true), this.#half);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  /** A timer that is late has slept with its tab, in which no answer could be heard. Only the wall clock shows that. */
  #askAndWait(mayAskAgain: boolean): void {
    const since = Date.now();
    this.#timer = setTimeout(() => {
      if (mayAskAgain && Date.now() - since > 1.5 * this.#half) this.#askAndWait(false);
      else this.#giveUp();
    }, this.#half);
    this.#ask();
  }
}
