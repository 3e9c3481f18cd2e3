/** An event that carries no data. */
export class Emitter {
  /** How many times the event has been emitted. */
  count = 0;
  readonly #listeners = new Set<() => void>();

  /** Returns a function that unsubscribes. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  readonly emit = (): void => {
    this.count++;
    for (const listener of this.#listeners) listener();
  };
}
