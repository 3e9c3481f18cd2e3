import { countWhile } from '../../text/sorted.js';

const NONE = /* @__PURE__ */ new Int32Array();
const MIN_CAPACITY = 16;
/** Arrays longer than this are not reused for the next page. */
export const MAX_REUSED_CAPACITY = 2 ** 15;

/** A list of offsets that grows at its end. */
export class Offsets {
  /** Only the first `length` items are valid. */
  items: Int32Array | Uint16Array = NONE;
  length = 0;

  add(offset: number): void {
    const { items } = this;
    if (this.length === items.length) {
      this.items = new Int32Array(Math.max(MIN_CAPACITY, 2 * items.length));
      this.items.set(items);
    }
    this.items[this.length++] = offset;
  }

  /** The index of the last offset at or before `at`. The offsets must be increasing. */
  indexAt(at: number): number {
    return countWhile(this.length, (index) => this.items[index]! <= at) - 1;
  }

  /** Copies another list from index `first` on, and subtracts `origin` from each offset. */
  copy({ items, length }: Offsets, first: number, origin: number): void {
    const copy = new Int32Array(items.subarray(first, length));
    this.items = origin ? copy.map((at) => Math.max(0, at - origin)) : copy;
    this.length = copy.length;
  }

  /** Shrinks the storage to fit, and gives the old array to the empty list `next` for reuse. */
  seal(next?: Offsets): void {
    const { items, length } = this;
    this.items = new (items[length - 1]! < 2 ** 16 ? Uint16Array : Int32Array)(items.subarray(0, length));
    if (next && items.length <= MAX_REUSED_CAPACITY) next.items = items;
  }
}
