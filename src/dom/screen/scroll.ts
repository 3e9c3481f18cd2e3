import type { Spot } from '../../screen/screen.js';
import { clamp } from '../../text/strings.js';
import type { Layout } from './layout.js';
import type { Metrics } from './metrics.js';

/** Where a screen is scrolled to, held as a row id so that it stays put when rows drop or reflow. */
export class Scroll {
  /** Whether the view keeps to the bottom. */
  follow = true;
  /** The top row shown, and how far into it. */
  readonly spot: Spot = { row: 0, col: 0 };
  #fraction = 0;
  /** The geometry and the position that were last applied. */
  #applied = { first: 0, last: 0, rowHeight: 0, wanted: 0, scrollTop: 0 };
  #metrics: Metrics | undefined;

  /** Takes up any scrolling done by the reader. Returns whether there was some. */
  observe(element: HTMLElement | null): boolean {
    const { first, rowHeight, scrollTop } = this.#applied;
    if (!element || !rowHeight || element.scrollTop === scrollTop || !element.clientHeight) return false;
    this.#applied.scrollTop = element.scrollTop;
    this.#moveTo(first + element.scrollTop / rowHeight);
    this.follow = element.scrollHeight - element.clientHeight - element.scrollTop < 2;
    return true;
  }

  /** Whether the rows are the ones last applied. Then the element is left alone, since asking it forces a layout. */
  matches({ first, last }: Layout): boolean {
    return first === this.#applied.first && last === this.#applied.last;
  }

  /** Decides the top row for a view of `rows` rows. While `held`, it does not follow. */
  place({ first, last, caret }: Layout, rows: number, held: boolean): number {
    const bottom = Math.max(first, last + 1 - rows);
    let top = this.spot.row + this.#fraction;
    // An entry taller than the view scrolls only as far as it takes to show the caret.
    if (this.follow && !held)
      top = caret.row >= bottom ? bottom : clamp(top, caret.row + 1 - rows, caret.row);
    this.#moveTo(clamp(top, first, bottom));
    return this.spot.row;
  }

  apply(element: HTMLElement, layout: Layout, metrics: Metrics): void {
    const { first, last } = layout;
    const wanted = (this.spot.row + this.#fraction - first) * metrics.font.row;
    if (this.matches(layout) && wanted === this.#applied.wanted && metrics === this.#metrics) return;
    if (Math.abs(element.scrollTop - wanted) >= 1) element.scrollTop = wanted;
    // A hidden element cannot be scrolled, so where it is when shown again says nothing of the reader.
    const rowHeight = element.clientHeight && metrics.font.row;
    this.#metrics = metrics;
    this.#applied = { first, last, rowHeight, wanted, scrollTop: element.scrollTop };
  }

  #moveTo(top: number): void {
    this.spot.row = Math.floor(top);
    this.spot.col = 0;
    this.#fraction = top - this.spot.row;
  }
}
