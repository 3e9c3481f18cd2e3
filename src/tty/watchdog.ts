export const MAX_TIMER = 2 ** 31 - 1;

/** Calls `ping` after half of `timeout` without a message, and `giveUp` after the whole `timeout`. */
export class Watchdog {
  readonly #half: number;
  readonly #ping: () => void;
  readonly #giveUp: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(timeout: number, ping: () => void, giveUp: () => void) {
    this.#half = Math.min(timeout / 2, MAX_TIMER);
    this.#ping = ping;
    this.#giveUp = giveUp;
  }

  /** Starts timing the silence from now. */
  restart(): void {
    this.stop();
    this.#timer = setTimeout(() => this.#pingAndWait(true), this.#half);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  /**
   * A timer that fires late means that the tab was asleep and could not receive an answer, so ping once more
   * before giving up. Only `Date.now()` shows the delay.
   */
  #pingAndWait(mayPingAgain: boolean): void {
    const since = Date.now();
    this.#timer = setTimeout(() => {
      if (mayPingAgain && Date.now() - since > 1.5 * this.#half) this.#pingAndWait(false);
      else this.#giveUp();
    }, this.#half);
    this.#ping();
  }
}
