import { cellEnd, fit } from '../text/cells.js';
import { Row } from './row.js';
import type { Spot } from './screen.js';
import { endOf, type Page, Scrollback, wholeLines } from './scrollback.js';
import { asWritten, type Embed, type Line, type Span, written } from './spans.js';
import { hangs, takeLastWord } from './word-break.js';

interface Wrapping {
  readonly cols: number;
  readonly wrapWords: boolean;
}

/** Takes rows, and writes the same logical lines in rows of `cols` columns. */
class Rewrapper {
  readonly #out: Scrollback;
  readonly #cols: number;
  readonly #byWords: boolean;
  /** The element whose rows have just been made anew. */
  #embed: Embed | undefined;
  readonly #row = new Row();
  #open = false;
  /** Spots met but not yet placed. Their `col` counts from the start of `#row`. */
  #waiting: Spot[] = [];
  /** The erased cells that end the line so far. They keep their colour but never wrap. */
  #tail: readonly Span[] = [];

  constructor(out: Scrollback, { cols, wrapWords }: Wrapping) {
    this.#out = out;
    this.#cols = cols;
    this.#byWords = wrapWords;
  }

  /** `spots` are those on the row. */
  add(line: Line, spots: readonly Spot[]): void {
    if (!line.wrapped) this.endLine();
    if (line.embed?.[0].auto) {
      this.#addEmbed(line.embed, spots);
      return;
    }
    this.#open = true;
    this.#row.embed ??= line.embed;
    for (const spot of spots) {
      spot.col += this.#row.width;
      this.#waiting.push(spot);
    }
    const spans = written(line.spans);
    this.#tail = line.spans.slice(spans.length);
    for (const span of spans) this.#addSpan(asWritten(span));
  }

  endLine(): void {
    if (this.#open) this.#flush(true);
  }

  /** An element that is measured gets all the rows that it now needs when its first is met. */
  #addEmbed([embed, index]: readonly [Embed, number], spots: readonly Spot[]): void {
    this.endLine();
    for (let at = Math.min(index, embed.rows - 1); embed !== this.#embed && at < embed.rows; at++) {
      this.#row.embed = [embed, at];
      this.#flush(true);
    }
    this.#embed = embed;
    for (const spot of spots) spot.row = this.#out.end - Math.max(1, embed.rows - index);
  }

  /** Ends a full row, before `cell`. */
  #breakRow(cell: string): void {
    const word = this.#byWords ? takeLastWord(this.#row, cell) : [];
    this.#flush(false);
    this.#row.fill(word);
  }

  #addSpan({ text, style }: Span): void {
    const row = this.#row;
    for (let at = 0; at < text.length; ) {
      let [stop, width] = fit(text, at, this.#cols - row.width);
      // In a single column a wide character overhangs rather than being lost.
      if (stop === at && !row.width) [stop, width] = [cellEnd(text, at), 2];
      else if (stop === at && this.#byWords && hangs(row, this.#cols, text[at]!)) [stop, width] = [at + 1, 1];
      if (stop > at) row.append(row.width, text.slice(at, stop), width, style);
      else this.#breakRow(text.slice(at, cellEnd(text, at)));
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
    if (last) this.#tail = [];
    this.#out.push(row);
    row.reset();
    row.wrapped = this.#open = !last;
  }
}

/** How much is laid out at a time, in characters. It takes a few milliseconds. */
const BUDGET = 50_000;
/** What a row costs besides its characters. */
const ROW_COST = 20;
/** How many rows from a spot on may be in view. */
const VIEW_ROWS = 200;

/** The groups that are laid out at once: those that a reader may be looking at, and the newest. */
function urgentAmong(groups: readonly Page[][], spots: readonly Spot[]): Set<Page[]> {
  let budget = BUDGET;
  return new Set(
    groups.toReversed().filter((pages) => {
      if (budget < 0) return spots.some(({ row }) => row < endOf(pages) && row + VIEW_ROWS > pages[0]!.start);
      for (const { text, count } of pages) budget -= text.length + count * ROW_COST;
      return true;
    }),
  );
}

/**
 * The same logical lines, with those in the pages that are `stale` or overdue laid out again. Each spot is moved to
 * stay on its text. In a long log, most such pages are only marked as overdue, for a later call.
 */
export function rewrap(
  old: Scrollback,
  wrapping: Wrapping,
  spots: readonly Spot[],
  stale: (page: Page) => boolean,
): Scrollback {
  old.seal();
  const groups = wholeLines(old.pages);
  const due = new Set(groups.filter((pages) => pages.some((page) => page.overdue || stale(page))));
  const urgent = urgentAmong([...due], spots);
  const fresh = new Scrollback(Infinity, old.first);
  const rewrapper = new Rewrapper(fresh, wrapping);
  const before = spots.map(({ row }) => row);
  const spotsIn = (from: number, to: number) =>
    spots.filter((_, at) => before[at]! >= from && before[at]! < to);
  for (const pages of groups) {
    const from = Math.max(pages[0]!.start, old.first);
    const to = endOf(pages);
    if (urgent.has(pages)) {
      for (let id = from; id < to; id++) rewrapper.add(old.line(id), spotsIn(id, id + 1));
      rewrapper.endLine();
    } else {
      const shift = fresh.end - from;
      for (const spot of spotsIn(from, to)) spot.row += shift;
      for (const page of pages) fresh.adopt(page, shift, due.has(pages));
    }
  }
  for (const spot of spotsIn(old.end, Infinity)) spot.row += fresh.end - old.end;
  fresh.limit = old.limit;
  return fresh;
}
