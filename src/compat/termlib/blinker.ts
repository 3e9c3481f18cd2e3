/** The phase of a blinking cursor. */
export class Blinker {
  isLit = true;
  readonly #onChange: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Lights the cursor. It then blinks for as long as `delay` gives the length of a phase. */
  restart(delay: () => number | undefined): void {
    this.isLit = true;
    clearTimeout(this.#timer);
    this.#wait(delay);
  }

  #wait(delay: () => number | undefined): void {
    const milliseconds = delay();
    if (!milliseconds || globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches) return;
    this.#timer = setTimeout(() => {
      this.isLit = !this.isLit || !delay();
      this.#onChange();
      this.#wait(delay);
    }, milliseconds);
  }
}
