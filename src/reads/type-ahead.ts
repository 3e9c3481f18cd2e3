/** The most UTF-16 units in a line, and in type-ahead. */
export const MAX_LINE = 2 ** 21;
/** The most keys, commands and pasted lines that may wait for a read. */
export const MAX_WAITING = 10_000;
/** A person who has pressed no key for so many milliseconds has stopped typing. */
const PAUSE = 500;

interface Waiting<Delivery> {
  readonly deliver: Delivery;
  readonly size: number;
  /** Whether it came from a person, and not from the app. */
  readonly isReal: boolean;
}

/** The input that waits for a read, and what keeps a person's from answering a question that they have not seen. */
export class TypeAhead<Delivery> {
  #items: Waiting<Delivery>[] = [];
  #size = 0;
  /** When a person last gave input that was not meant for the next question. */
  #typedAt: number | undefined;

  get isEmpty(): boolean {
    return !this.#items.length;
  }

  /** Returns whether there was room. */
  add(deliveries: readonly Delivery[], size: number, isReal: boolean): boolean {
    if (this.#items.length + deliveries.length > MAX_WAITING || this.#size + size > MAX_LINE) return false;
    this.#items.push(...deliveries.map((deliver, index) => ({ deliver, size: index ? 0 : size, isReal })));
    this.#size += size;
    return true;
  }

  putBack(deliver: Delivery, isReal: boolean): void {
    this.#items.unshift({ deliver, size: 0, isReal });
  }

  /** Takes the first that a read may have. */
  take(forQuestion: boolean): Waiting<Delivery> | undefined {
    const index = forQuestion ? this.#items.findIndex(({ isReal }) => !isReal) : 0;
    const [item] = index < 0 ? [] : this.#items.splice(index, 1);
    this.#size -= item?.size ?? 0;
    return item;
  }

  clear(): void {
    this.#items = [];
    this.#size = 0;
  }

  /** Notes that a person gives input now. Returns whether that is the rest of what they typed before a question. */
  noteInput(forQuestion: boolean): boolean {
    if (forQuestion) this.forgetOldInput();
    if (forQuestion && this.#typedAt === undefined) return false;
    this.#typedAt = Date.now();
    return forQuestion;
  }

  /** A question is shown. One who has been typing gets a whole pause to see it. */
  noteQuestion(): void {
    if (this.#typedAt !== undefined) this.#typedAt = Date.now();
  }

  /** What has been typed has ended a read, so the person is looking. */
  forgetInput(): void {
    this.#typedAt = undefined;
  }

  forgetOldInput(): void {
    if (Date.now() - (this.#typedAt ?? 0) >= PAUSE) this.forgetInput();
  }
}
