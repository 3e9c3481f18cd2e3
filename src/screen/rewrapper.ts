import { cellEnd, fit } from '../text/cells.js';
import { Row } from './row.js';
import type { Spot } from './screen.js';
import type { Scrollback } from './scrollback.js';
import { asWritten, type Embed, type Line, type Span, written } from './spans.js';
import { hangs, takeLastWord } from './word-break.js';

export interface Wrapping {
  readonly cols: number;
  readonly wrapWords: boolean;
}

/** Takes rows, and writes the same logical lines in rows of `cols` columns. */
export class Rewrapper {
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
  /** How many columns at the start of `#row` stand for text that has been passed over. */
  #skipped = 0;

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
    this.#row.reset();
    this.#skipped = 0;
  }

  /**
   * Passes over narrow cells in the middle of a line, and goes on from the column that they would reach. The parts of
   * rows on either side are left overdue, to be joined to them later.
   */
  skip(columns: number): void {
    const row = this.#row;
    const reached = row.width + columns;
    this.#tail = [];
    if (this.#open) this.#flush(true, true);
    row.width = this.#skipped = ((reached - 1) % this.#cols) + 1;
    row.wrapped = true;
  }

  /** Ends a full row, which the line's next rows are already laid out after. */
  endRow(): void {
    this.endLine();
    this.#row.wrapped = true;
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

  #flush(last: boolean, isPart = this.#skipped > 0): void {
    const row = this.#row;
    const cols = this.#cols;
    this.#waiting = this.#waiting.filter((spot) => {
      const later = !last && spot.col >= row.width;
      spot.col = later ? spot.col - row.width : Math.min(spot.col, cols) - this.#skipped;
      spot.row = this.#out.end;
      return later;
    });
    if (last)
      for (const { text, style } of this.#tail)
        row.erase(row.width, Math.min(cols, row.width + text.length), style);
    if (last) this.#tail = [];
    row.width -= this.#skipped;
    this.#skipped = 0;
    if (isPart) this.#out.pushPart(row);
    else this.#out.push(row);
    row.reset();
    row.wrapped = this.#open = !last;
  }
}
