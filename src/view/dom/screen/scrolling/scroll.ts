import type { Place } from '../../../../core/screen/lines/place.js';
import { comparePlaces } from '../../../../core/screen/lines/place.js';
import { clamp } from '../../../../core/text/strings.js';
import { windowOf } from '../../surroundings.js';
import type { Metrics } from '../draw/metrics.js';
import type { Layout } from '../entry/layout.js';

/**
 * The maximum height of the rows, in device pixels. Browsers misplace elements beyond it, and fail at 2 to 4
 * times this height.
 */
const MAX_HEIGHT = 8_000_000;
/** In a log that is too tall, this many rows at each end still scroll at the normal speed. */
const END_ROWS = 2000;

/**
 * How the rows map to the scroll bar. In a log that is too tall, `excess` pixels are removed from the middle.
 */
interface Track {
  readonly first: number;
  readonly last: number;
  readonly rowHeight: number;
  readonly excess: number;
}

const middleRows = ({ first, last }: Track) => last - first - 2 * END_ROWS;

/** How many of the excess pixels lie above row `top`. */
const squeezedAbove = (track: Track, top: number) =>
  track.excess && Math.round(track.excess * clamp((top - track.first - END_ROWS) / middleRows(track), 0, 1));

function rowAtOffset(track: Track, offset: number): number {
  const { first, rowHeight, excess } = track;
  const through = excess && (offset - END_ROWS * rowHeight) / (middleRows(track) * rowHeight - excess);
  return first + (offset + excess * clamp(through, 0, 1)) / rowHeight;
}

/**
 * A screen's scroll position. It is stored as a place, so it stays on the same text when rows are dropped or
 * reflowed.
 */
export class Scroll {
  /** Whether the view follows new output. */
  follow = true;
  /** The top visible row. It may be fractional. */
  top = 0;
  /** A place in the top row, and that row's id, as of the last drawing. */
  #place: Place = { line: 0, offset: 0 };
  #row = 0;
  #erasures: number | undefined;
  #track: Track = { first: 0, last: 0, rowHeight: 0, excess: 0 };
  /** The scroll position last set on the element, and the element's height at that time. */
  #applied: { track: Track; metrics: Metrics; wanted: number; scrollTop: number; height: number } | undefined;

  /** Copies the position of `other`, if given. */
  constructor(other?: Scroll) {
    if (!other) return;
    this.follow = other.follow;
    this.#erasures = other.#erasures;
    this.top = other.top;
    this.#place = other.#place;
    this.#row = other.#row;
  }

  /** The pixels that are left out of the spacers above the rows in view, and of those below. */
  get squeezed(): readonly [above: number, below: number] {
    const above = squeezedAbove(this.#track, this.top);
    return [above, this.#track.excess - above];
  }

  /**
   * Forgets the last applied position, because the browser may have reset it, as when the element is hidden.
   */
  forget(): void {
    this.#applied = undefined;
  }

  /** Records any scrolling by the user. Returns whether the element has moved. */
  observe(element: HTMLElement): boolean {
    const applied = this.#applied;
    if (!applied || element.scrollTop === applied.scrollTop) return false;
    const { scrollTop, scrollHeight, clientHeight } = element;
    // Resizing or hiding the element also scrolls it, but that is not the user's doing.
    if (clientHeight !== applied.height) {
      this.forget();
      return true;
    }
    applied.scrollTop = scrollTop;
    this.top = rowAtOffset(applied.track, scrollTop);
    this.follow = scrollHeight - clientHeight - scrollTop < 2;
    return true;
  }

  /** If the scrollback was erased, follows the end again. */
  noteErasures(count: number): void {
    if (count !== (this.#erasures ?? count)) this.follow = true;
    this.#erasures = count;
  }

  /** Scrolls to a row, for a view of `rows` rows. At the bottom, it follows again. */
  go(top: number, layout: Layout, rows: number): void {
    const { first, last } = layout;
    const bottom = Math.max(first, last + 1 - rows);
    this.top = clamp(top, first, bottom);
    this.follow = top >= bottom;
    this.#row = Math.floor(this.top);
    this.#place = layout.row(this.#row).start;
  }

  /**
   * Whether the row range is the same as at the last `apply`. If so, callers skip reading the element, which
   * would force a layout.
   */
  matches({ first, last }: Layout): boolean {
    return first === this.#applied?.track.first && last === this.#applied.track.last;
  }

  /** Decides the top row for a view of `rows` rows. While `held`, it does not follow. */
  place(layout: Layout, rows: number, held: boolean): void {
    const { first, last, caret } = layout;
    const bottom = Math.max(first, last + 1 - rows);
    const before = layout.rowOf(this.#place);
    // If the saved place was trimmed, keep the row id unchanged.
    const isTrimmed = comparePlaces(this.#place, layout.row(first).start) < 0;
    let top = this.top + (isTrimmed ? 0 : before - this.#row);
    // An entry taller than the view scrolls only as far as it takes to show the caret.
    if (this.follow && !held)
      top = caret.row >= bottom ? bottom : clamp(top, caret.row + 1 - rows, caret.row);
    this.top = clamp(top, first, bottom);
    this.#row = Math.floor(this.top);
    // Keep the saved place while it is in the top row, so that reflowing back returns to the same row.
    if (this.#row !== before || isTrimmed) this.#place = layout.row(this.#row).start;
  }

  /** Computes how `layout` maps to the scroll bar. */
  measure(element: HTMLElement, { first, last }: Layout, rowHeight: number): void {
    const limit = MAX_HEIGHT / Math.max(1, windowOf(element).devicePixelRatio);
    const excess = Math.max(0, Math.ceil((last + 1 - first) * rowHeight - limit));
    this.#track = { first, last, rowHeight, excess };
  }

  apply(element: HTMLElement, layout: Layout, metrics: Metrics): void {
    const track = this.#track;
    const wanted = (this.top - track.first) * track.rowHeight - this.squeezed[0];
    if (this.matches(layout) && wanted === this.#applied!.wanted && metrics === this.#applied!.metrics)
      return;
    if (Math.abs(element.scrollTop - wanted) >= 1) element.scrollTop = wanted;
    const { scrollTop, clientHeight: height } = element;
    // A hidden element cannot be scrolled.
    this.#applied = height ? { track, metrics, wanted, scrollTop, height } : undefined;
  }
}
