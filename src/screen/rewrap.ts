import { cellEnd, fit } from '../text/cells.js';
import { Row } from './row.js';
import type { Spot } from './screen.js';
import { type Page, Scrollback } from './scrollback.js';
import { type Line, type Span, written } from './spans.js';
import { type Style, UNWRITTEN } from './style.js';

/** A gap inside a line may come to end a row, where it must still count as text. */
const asWritten = (style: Style): Style =>
  style.flags & UNWRITTEN ? { ...style, flags: style.flags & ~UNWRITTEN } : style;

/** Takes rows, and writes the same logical lines in rows of `cols` columns. */
class Rewrapper {
  readonly #out: Scrollback;
  readonly #cols: number;
  readonly #row = new Row();
  #open = false;
  /** Spots met but not yet placed. Their `col` counts from the start of `#row`. */
  #waiting: Spot[] = [];
  /** The erased cells that end the line so far. They keep their colour but never wrap. */
  #tail: readonly Span[] = [];

  constructor(out: Scrollback, cols: number) {
    this.#out = out;
    this.#cols = cols;
  }

  /** `spots` are those on the row. */
  add(line: Line, spots: readonly Spot[]): void {
    if (!line.wrapped) this.endLine();
    this.#open = true;
    this.#row.embed ??= line.embed;
    for (const spot of spots) {
      spot.col += this.#row.width;
      this.#waiting.push(spot);
    }
    const spans = written(line.spans);
    this.#tail = line.spans.slice(spans.length);
    for (const { text, style } of spans) this.#addSpan({ text, style: asWritten(style) });
  }

  endLine(): void {
    if (this.#open) this.#flush(true);
  }

  #addSpan({ text, style }: Span): void {
    const row = this.#row;
    for (let at = 0; at < text.length; ) {
      let [stop, width] = fit(text, at, this.#cols - row.width);
      // In a single column a wide character overhangs rather than being lost.
      if (stop === at && !row.width) [stop, width] = [cellEnd(text, at), 2];
      if (stop > at) row.append(row.width, text.slice(at, stop), width, style);
      else this.#flush(false);
      at = stop;
    }
  }

  #flush(last: boolean): void {
    const row = this.#row;
    const cols = this.#cols;
    this.#waiting = this.#waiting.filter((spot) => {
      const later = !last && spot.col >= row.width;
      spot.col = later ? spot.col - row.width : Math.min(spot.col, cols);
      spot.row = this.#out.end;
      return later;
    });
    if (last)
      for (const { text, style } of this.#tail)
        row.erase(row.width, Math.min(cols, row.width + text.length), style);
    this.#out.push(row);
    row.reset();
    row.wrapped = this.#open = !last;
  }
}

/** Whether a page holds whole lines that would not change at `cols` columns. */
function staysAsItIs(page: Page, old: Scrollback, cols: number): boolean {
  const end = page.start + page.count;
  return page.needs <= cols && page.start >= old.first && (end === old.end || !old.line(end).wrapped);
}

/** The same logical lines in rows of `cols` columns. Each spot is moved to stay on its text. */
export function rewrap(old: Scrollback, cols: number, spots: readonly Spot[]): Scrollback {
  const fresh = new Scrollback(Infinity, old.first);
  const rewrapper = new Rewrapper(fresh, cols);
  const before = spots.map(({ row }) => row);
  const spotsIn = (from: number, to: number) =>
    spots.filter((_, at) => before[at]! >= from && before[at]! < to);
  for (const page of old.pages) {
    const end = page.start + page.count;
    if (staysAsItIs(page, old, cols)) {
      rewrapper.endLine();
      for (const spot of spotsIn(page.start, end)) spot.row += fresh.end - page.start;
      fresh.adopt(page);
    } else {
      for (let id = Math.max(page.start, old.first); id < end; id++)
        rewrapper.add(old.line(id), spotsIn(id, id + 1));
    }
  }
  rewrapper.endLine();
  for (const spot of spotsIn(old.end, Infinity)) spot.row += fresh.end - old.end;
  return fresh;
}
