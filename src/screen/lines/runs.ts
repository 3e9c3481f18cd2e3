import { countWhile } from '../../text/sorted.js';

/** Rising offsets: a list while they are added to, and then as few bytes as hold them. */
export type Offsets = number[] | Uint16Array | Uint32Array;

export const packed = (offsets: Offsets): Offsets =>
  new (offsets.at(-1)! < 2 ** 16 ? Uint16Array : Uint32Array)(offsets);

/** The index of the last offset that is not after `at`. */
export const indexAt = (offsets: Offsets, at: number): number =>
  countWhile(offsets.length, (index) => offsets[index]! <= at) - 1;

/** A value for every offset of a text, kept as the offsets where it changes. */
export class Runs<Value> {
  starts: Offsets = [0];
  values: Value[];
  #last: Value;

  constructor(first: Value) {
    this.values = [first];
    this.#last = first;
  }

  /** Sets the value from `at` on, which is the end of the text. */
  set(at: number, value: Value): void {
    if (value === this.#last) return;
    (this.starts as number[]).push(at);
    this.values.push(value);
    this.#last = value;
  }

  /** Visits the runs of a range, cut to it. */
  forEach(from: number, to: number, visit: (value: Value, from: number, to: number) => void): void {
    const { starts, values } = this;
    for (let index = indexAt(starts, from), at = from; at < to; index++) {
      const end = Math.min(to, starts[index + 1] ?? to);
      if (end > at) visit(values[index]!, at, end);
      at = end;
    }
  }

  seal(): void {
    this.starts = packed(this.starts);
    this.values = this.values.slice();
  }
}
