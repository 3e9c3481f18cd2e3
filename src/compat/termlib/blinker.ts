/** Tracks whether a blinking cursor is currently visible. */
export class Blinker {
  isVisible = true;
  readonly #onChange: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Shows the cursor, and then blinks it for as long as `delay` returns a number of milliseconds. */
  restart(delay: () => number | undefined): void {
    this.isVisible = true;
    clearTimeout(this.#timer);
    this.#wait(delay);
  }

  #wait(delay: () => number | undefined): void {
    const milliseconds = delay();
    if (!milliseconds || globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches) return;
    this.#timer = setTimeout(() => {
      this.isVisible = !this.isVisible || !delay();
      this.#onChange();
      this.#wait(delay);
    }, milliseconds);
  }
}
