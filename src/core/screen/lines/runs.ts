import { MAX_REUSED_CAPACITY, Offsets } from './offsets.js';

/** A value for every offset of a text, stored as runs. */
export class Runs<Value> {
  readonly starts = new Offsets();
  /** One value for each start. Any further values are left over from a reused array. */
  values: Value[] = [];
  private last: Value | undefined;

  /** Sets the value from `at` on, which is the end of the text. */
  set(at: number, value: Value): void {
    if (value === this.last) return;
    this.values[this.starts.length] = this.last = value;
    this.starts.add(at);
  }

  /** Visits the runs in a range, clipped to that range. */
  forEach(from: number, to: number, visit: (value: Value, from: number, to: number) => void): void {
    const { starts, values } = this;
    for (let index = starts.indexAt(from), at = from; at < to; index++) {
      const end = index + 1 < starts.length ? Math.min(to, starts.items[index + 1]!) : to;
      if (end > at) visit(values[index]!, at, end);
      at = end;
    }
  }

  /** Drops the runs that start after `at`. */
  truncate(at: number): void {
    this.starts.length = this.starts.indexAt(at) + 1;
    this.last = this.values[this.starts.length - 1];
  }

  /** Copies other runs, starting at an offset. */
  copy({ starts, values }: Runs<Value>, from: number): void {
    const first = Math.max(0, starts.indexAt(from));
    this.starts.copy(starts, first, from);
    this.values = values.slice(first, starts.length);
    this.last = this.values.at(-1);
  }

  /** Shrinks the storage to fit, and gives the old arrays to the empty `next` for reuse. */
  seal(next?: Runs<Value>): void {
    const { starts, values } = this;
    starts.seal(next?.starts);
    this.values = values.slice(0, starts.length);
    if (next && values.length <= MAX_REUSED_CAPACITY) next.values = values;
  }
}
