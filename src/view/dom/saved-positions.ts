import type { Log } from '../../core/screen/log.js';

/** Remembers the scroll position of each log's last view, so that the next view of the log starts there. */
export class SavedPositions<Left> {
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
