import type { Log } from '../../core/screen/log.js';

/** Keeps where the last view of each log was scrolled to, for the next view of it to start from. */
export class LeftPlaces<Left> {
  readonly #places = new WeakMap<Log, Left>();

  leave(log: Log, place: Left): void {
    this.#places.set(log, place);
  }

  take(log: Log): Left | undefined {
    const left = this.#places.get(log);
    this.#places.delete(log);
    return left;
  }
}
