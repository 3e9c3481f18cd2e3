import type { TerminalPort } from '../store/port.js';

/** Keeps where the last view of each terminal was scrolled to, for the next view of it to start from. */
export class LeftPlaces<Place> {
  readonly #places = new WeakMap<TerminalPort, { place: Place; release: (() => void) | undefined }>();

  /** `release` is called once the place is no longer kept. */
  leave(port: TerminalPort, place: Place, release?: () => void): void {
    this.take(port);
    this.#places.set(port, { place, release });
  }

  take(port: TerminalPort): Place | undefined {
    const left = this.#places.get(port);
    this.#places.delete(port);
    left?.release?.();
    return left?.place;
  }
}
