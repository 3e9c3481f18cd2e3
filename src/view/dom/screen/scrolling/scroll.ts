import type { Place } from '../../../../core/screen/lines/place.js';
import { comparePlaces } from '../../../../core/screen/lines/place.js';
import { clamp } from '../../../../core/text/strings.js';
import { windowOf } from '../../surroundings.js';
import type { Metrics } from '../draw/metrics.js';
import type { Layout } from '../entry/layout.js';

/** The tallest that the rows may be, in device pixels. Browsers misplace things beyond it, and give up at 2 to 4 times it. */
const MAX_HEIGHT = 8_000_000;
/** How many rows at either end of a log that is too tall still scroll one to one. */
const END_ROWS = 2000;

/** How the rows map to the scroll bar. A log that is too tall has `excess` pixels squeezed out of its middle. */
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

/** Where a screen is scrolled to, held as a place so that it stays put when rows drop or reflow. */
export class Scroll {
  /** Whether the view keeps to the bottom. */
  follow = true;
  /** The top row shown, with a fraction. */
  top = 0;
  /** A place in the top row, and that row's id, as of the last drawing. */
  #place: Place = { line: 0, offset: 0 };
  #row = 0;
  #erasures: number | undefined;
  #track: Track = { first: 0, last: 0, rowHeight: 0, excess: 0 };
  /** What the element was last given, and how tall it was then. */
  #applied: { track: Track; metrics: Metrics; wanted: number; scrollTop: number; height: number } | undefined;

  /** Starts where `other` is. */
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

  /** The element may have been scrolled by the browser alone, as when it is hidden. */
  forget(): void {
    this.#applied = undefined;
  }

  /** Takes up any scrolling done by the reader. Returns whether the element has moved. */
  observe(element: HTMLElement): boolean {
    const applied = this.#applied;
    if (!applied || element.scrollTop === applied.scrollTop) return false;
    const { scrollTop, scrollHeight, clientHeight } = element;
    // Being resized or hidden moves it too, and says nothing of the reader.
    if (clientHeight !== applied.height) {
      this.forget();
      return true;
    }
    applied.scrollTop = scrollTop;
    this.top = rowAtOffset(applied.track, scrollTop);
    this.follow = scrollHeight - clientHeight - scrollTop < 2;
    return true;
  }

  /** A reader whose place has been erased follows the end again. */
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

  /** Whether the rows are the ones last applied. Then the element is left alone, since asking it forces a layout. */
  matches({ first, last }: Layout): boolean {
    return first === this.#applied?.track.first && last === this.#applied.track.last;
  }

  /** Decides the top row for a view of `rows` rows. While `held`, it does not follow. */
  place(layout: Layout, rows: number, held: boolean): void {
    const { first, last, caret } = layout;
    const bottom = Math.max(first, last + 1 - rows);
    const before = layout.rowOf(this.#place);
    // What has been trimmed is as far above the first row as it was.
    const isTrimmed = comparePlaces(this.#place, layout.row(first).start) < 0;
    let top = this.top + (isTrimmed ? 0 : before - this.#row);
    // An entry taller than the view scrolls only as far as it takes to show the caret.
    if (this.follow && !held)
      top = caret.row >= bottom ? bottom : clamp(top, caret.row + 1 - rows, caret.row);
    this.top = clamp(top, first, bottom);
    this.#row = Math.floor(this.top);
    // A reflow leaves the place within its row, so that reflowing back finds the same one.
    if (this.#row !== before || isTrimmed) this.#place = layout.row(this.#row).start;
  }

  /** Works out how `layout` maps to the scroll bar. */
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
