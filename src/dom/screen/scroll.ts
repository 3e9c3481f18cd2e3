import type { Spot } from '../../screen/screen.js';
import { clamp } from '../../text/strings.js';
import { windowOf } from '../surroundings.js';
import type { Layout } from './layout.js';
import type { Metrics } from './metrics.js';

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

/** Where a screen is scrolled to, held as a row id so that it stays put when rows drop or reflow. */
export class Scroll {
  /** Whether the view keeps to the bottom. */
  follow = true;
  /** The top row shown, and how far into it. */
  readonly spot: Spot = { row: 0, col: 0 };
  #fraction = 0;
  #erasures: number | undefined;
  #track: Track = { first: 0, last: 0, rowHeight: 0, excess: 0 };
  /** What the element was last given, and how tall it was then. */
  #applied: { track: Track; metrics: Metrics; wanted: number; scrollTop: number; height: number } | undefined;

  /** Starts where `other` is. */
  constructor(other?: Scroll) {
    if (!other) return;
    this.follow = other.follow;
    this.#erasures = other.#erasures;
    this.#moveTo(other.top);
  }

  get top(): number {
    return this.spot.row + this.#fraction;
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
    this.#moveTo(rowAtOffset(applied.track, scrollTop));
    this.follow = scrollHeight - clientHeight - scrollTop < 2;
    return true;
  }

  /** A reader whose place has been erased follows the end again. */
  noteErasures(count: number): void {
    if (count !== (this.#erasures ?? count)) this.follow = true;
    this.#erasures = count;
  }

  /** Scrolls to a row, for a view of `rows` rows. At the bottom, it follows again. */
  go(top: number, { first, last }: Layout, rows: number): void {
    const bottom = Math.max(first, last + 1 - rows);
    this.#moveTo(clamp(top, first, bottom));
    this.follow = top >= bottom;
  }

  /** Whether the rows are the ones last applied. Then the element is left alone, since asking it forces a layout. */
  matches({ first, last }: Layout): boolean {
    return first === this.#applied?.track.first && last === this.#applied.track.last;
  }

  /** Decides the top row for a view of `rows` rows. While `held`, it does not follow. */
  place({ first, last, caret }: Layout, rows: number, held: boolean): number {
    const bottom = Math.max(first, last + 1 - rows);
    let { top } = this;
    // An entry taller than the view scrolls only as far as it takes to show the caret.
    if (this.follow && !held)
      top = caret.row >= bottom ? bottom : clamp(top, caret.row + 1 - rows, caret.row);
    this.#moveTo(clamp(top, first, bottom));
    return this.spot.row;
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

  #moveTo(top: number): void {
    const row = Math.floor(top);
    // A reflow leaves the spot within its row, so that reflowing back finds the same place.
    if (row !== this.spot.row) Object.assign(this.spot, { row, col: 0 });
    this.#fraction = top - row;
  }
}
