import { countWhile } from '../../text/sorted.js';

const NONE = /* @__PURE__ */ new Int32Array();
const LEAST_ROOM = 16;
/** Room for more than this is not handed on. */
export const MOST_ROOM = 2 ** 15;

/** A list of offsets that grows at its end. */
export class Offsets {
  /** Only the first `length` count. */
  items: Int32Array | Uint16Array = NONE;
  length = 0;

  add(offset: number): void {
    const { items } = this;
    if (this.length === items.length) {
      this.items = new Int32Array(Math.max(LEAST_ROOM, 2 * items.length));
      this.items.set(items);
    }
    this.items[this.length++] = offset;
  }

  /** Of rising offsets, the index of the last that is not after `at`. */
  indexAt(at: number): number {
    return countWhile(this.length, (index) => this.items[index]! <= at) - 1;
  }

  /** Becomes a copy of other offsets from index `first` on, counted from `origin`. */
  copy({ items, length }: Offsets, first: number, origin: number): void {
    const copy = new Int32Array(items.subarray(first, length));
    this.items = origin ? copy.map((at) => Math.max(0, at - origin)) : copy;
    this.length = copy.length;
  }

  /** Keeps them in as few bytes as hold them, and hands the room on to an empty list. */
  seal(next?: Offsets): void {
    const { items, length } = this;
    this.items = new (items[length - 1]! < 2 ** 16 ? Uint16Array : Int32Array)(items.subarray(0, length));
    if (next && items.length <= MOST_ROOM) next.items = items;
  }
}
