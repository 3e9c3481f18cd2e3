import type { TerminalPort } from '../store/port.js';

/** Keeps where the last view of each terminal was scrolled to, for the next view of it to start from. */
export class LeftPlaces<Left> {
  readonly #places = new WeakMap<TerminalPort, Left>();

  leave(port: TerminalPort, place: Left): void {
    this.#places.set(port, place);
  }

  take(port: TerminalPort): Left | undefined {
    const left = this.#places.get(port);
    this.#places.delete(port);
    return left;
  }
}
