/** The maximum length of a line, and of all type-ahead, in UTF-16 units. */
export const MAX_LINE = 2 ** 21;
/** The most keys, commands and pasted lines that may wait for a read. */
export const MAX_WAITING = 10_000;
/** A user who has pressed no key for this many milliseconds has stopped typing. */
export const TYPING_PAUSE = 500;

/**
 * Where input comes from. `'navigation'` is a user's Escape, arrow key or page key: it makes sense only for what was on
 * screen when it was pressed.
 */
export type Origin = 'app' | 'user' | 'navigation';

interface Waiting<Delivery> {
  readonly deliver: Delivery;
  readonly size: number;
  readonly origin: Origin;
}

/** Input that waits for a read. It also tracks typing, so that a user cannot answer a question before seeing it. */
export class TypeAhead<Delivery> {
  #items: Waiting<Delivery>[] = [];
  #size = 0;
  /** When the user last gave input that was not meant for the next question. */
  #typedAt: number | undefined;

  get isEmpty(): boolean {
    return !this.#items.length;
  }

  /** How many more milliseconds must pass without a key before a question accepts input. */
  get pauseLeft(): number {
    return this.#typedAt === undefined ? 0 : Math.max(0, this.#typedAt + TYPING_PAUSE - Date.now());
  }

  /** Returns whether there was room. */
  add(deliveries: readonly Delivery[], size: number, origin: Origin): boolean {
    if (this.#items.length + deliveries.length > MAX_WAITING || this.#size + size > MAX_LINE) return false;
    this.#items.push(...deliveries.map((deliver, index) => ({ deliver, size: index ? 0 : size, origin })));
    this.#size += size;
    return true;
  }

  putBack(deliver: Delivery, origin: Origin): void {
    this.#items.unshift({ deliver, size: 0, origin });
  }

  /**
   * Takes the next input for a read. A question gets only the app's input, and discards any waiting
   * navigation keys.
   */
  take(forQuestion: boolean): Waiting<Delivery> | undefined {
    if (forQuestion) this.#items = this.#items.filter(({ origin }) => origin !== 'navigation');
    const index = forQuestion ? this.#items.findIndex(({ origin }) => origin === 'app') : 0;
    const [item] = index < 0 ? [] : this.#items.splice(index, 1);
    this.#size -= item?.size ?? 0;
    return item;
  }

  clear(): void {
    this.#items = [];
    this.#size = 0;
  }

  /**
   * Records that the user is typing now. Returns whether the input continues typing that started before a
   * question appeared.
   */
  noteInput(forQuestion: boolean): boolean {
    if (forQuestion) this.forgetOldInput();
    if (forQuestion && this.#typedAt === undefined) return false;
    this.#typedAt = Date.now();
    return forQuestion;
  }

  /**
   * Called when a question appears. If the user was typing, the pause starts again, so the user has time to
   * see the question.
   */
  noteQuestion(): void {
    if (this.#typedAt !== undefined) this.#typedAt = Date.now();
  }

  /**
   * Called when the user is known to be looking at the screen: they ended a read, or switched to a question.
   */
  forgetInput(): void {
    this.#typedAt = undefined;
  }

  forgetOldInput(): void {
    if (!this.pauseLeft) this.forgetInput();
  }
}
