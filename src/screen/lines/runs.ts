import { countWhile } from '../../text/sorted.js';

/** Rising offsets: a list while they are added to, and then two bytes each if those hold them. */
export type Offsets = number[] | Uint16Array;

export const packed = (offsets: Offsets): Offsets =>
  offsets.at(-1)! < 2 ** 16 ? new Uint16Array(offsets) : offsets;

/** The index of the last offset that is not after `at`. */
export const indexAt = (offsets: Offsets, at: number): number =>
  countWhile(offsets.length, (index) => offsets[index]! <= at) - 1;

/** A list of the offsets from index `first` on, counted from `origin`. */
export function shifted(offsets: Offsets, first: number, origin: number): number[] {
  const list = Array.isArray(offsets) ? offsets.slice(first) : Array.from(offsets.subarray(first));
  return origin ? list.map((at) => Math.max(0, at - origin)) : list;
}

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

  /** Drops the runs that start after `at`. */
  truncate(at: number): void {
    const length = indexAt(this.starts, at) + 1;
    (this.starts as number[]).length = this.values.length = length;
    this.#last = this.values[length - 1]!;
  }

  /** Becomes a copy of other runs, from an offset on. */
  copy({ starts, values }: Runs<Value>, from: number): void {
    const first = indexAt(starts, from);
    this.starts = shifted(starts, first, from);
    this.values = values.slice(first);
    this.#last = values.at(-1)!;
  }

  seal(): void {
    this.starts = packed(this.starts);
    this.values = this.values.slice();
  }
}
