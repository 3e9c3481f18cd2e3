import { cellEnd, cellWidth } from '../../text/cells.js';
import { SPACE } from '../../text/controls.js';
import type { Place } from '../lines/place.js';
import type { Row } from '../rows/row.js';
import { measuredText, type Span } from '../style/spans.js';
import { BLANK, PROTECTED, type Style, UNWRITTEN } from '../style/style.js';
import { BLANK_ID, type Pool } from './pool.js';

/** A cell's code is a code point or, with `CLUSTER`, a number in the pool. */
export const VALUE = 2 ** 24 - 1;
export const CLUSTER = 2 ** 24;
/** The cell takes two columns, and the next has the code `TRAILER`. */
export const WIDE = 2 ** 25;
export const TRAILER = 2 ** 26;

export const UNCHANGED = 2 ** 30 - 1;

const NO_CELLS = /* @__PURE__ */ new Int32Array();
const MIN_CAPACITY = 128;
/** A recycled row frees its arrays if they are longer than this. */
const MAX_REUSED_CAPACITY = 4096;

export interface GridCell {
  /** The column that it starts at. */
  readonly start: number;
  readonly text: string;
  readonly columns: number;
  readonly style: Style;
}

/**
 * A position that stays with its text. In the grid it has a `row` and a column, and in the scrollback it has
 * a `place`.
 */
export interface Anchor {
  row?: GridRow | undefined;
  x?: number;
  place?: Place;
  /** Set after the anchor's row is erased: the anchor at the position that replaced it. */
  heir?: Anchor;
  /** Called while its row still has its cells, just before that row leaves the grid by scrolling or a resize. */
  onLeave?(): void;
}

/** One row of the grid: a character code and a style id for each column. */
export class GridRow {
  codes = NO_CELLS;
  styles = NO_CELLS;
  /** The number of columns in use. Later columns are blank, whatever the arrays contain. */
  width = 0;
  /** Whether text wrapped into this row from the row above. */
  wrapped = false;
  embed: Row['embed'] = undefined;
  sectionMarkers: readonly string[] | undefined = undefined;
  anchors: Anchor[] | undefined = undefined;
  /** The first column that has changed since this field was last set to `UNCHANGED`. */
  changedFrom = 0;

  constructor(readonly pool: Pool) {}

  /** The number of columns up to the last written cell. Erased or skipped cells at the end do not count. */
  get written(): number {
    const values = this.pool.styles;
    let end = this.width;
    while (end && values[this.styles[end - 1]!]!.flags & UNWRITTEN) end--;
    return end;
  }

  reset(): void {
    this.width = this.changedFrom = 0;
    this.wrapped = false;
    this.embed = this.sectionMarkers = undefined;
    if (this.codes.length > MAX_REUSED_CAPACITY) this.codes = this.styles = NO_CELLS;
  }

  /** Grows the arrays to hold this many columns. */
  reserve(columns: number): void {
    if (columns <= this.codes.length) return;
    const room = Math.max(columns, 2 * this.codes.length, MIN_CAPACITY);
    const { codes, styles } = this;
    this.codes = new Int32Array(room);
    this.styles = new Int32Array(room);
    this.codes.set(codes);
    this.styles.set(styles);
  }

  /**
   * Call this after writing the columns from `from` up to `to`. It fills any gap, and blanks any split wide
   * cell.
   */
  wrote(from: number, to: number): void {
    const { codes, width } = this;
    this.touch(from);
    if (from > width) this.fill(width, from, SPACE, BLANK_ID);
    else if (from && codes[from - 1]! & WIDE) codes[from - 1] = SPACE;
    if (to >= width) this.width = to;
    else if (codes[to] === TRAILER) codes[to] = SPACE;
  }

  /** Writes one cell. */
  put(x: number, text: string, columns: number, style: Style): void {
    const point = text.codePointAt(0)!;
    const isOnePoint = text.length === (point > 0xffff ? 2 : 1);
    const code = isOnePoint ? point : CLUSTER | this.pool.idOfCluster(text);
    this.reserve(x + columns);
    this.fill(x, x + columns, TRAILER, this.pool.idOfStyle(style));
    this.codes[x] = columns > 1 ? code | WIDE : code;
    this.wrote(x, x + columns);
  }

  /** Writes the same narrow character in some columns. */
  repeat(from: number, to: number, code: number, style: Style): void {
    if (to <= from) return;
    this.reserve(to);
    this.fill(from, to, code, this.pool.idOfStyle(style));
    this.wrote(from, to);
  }

  /** The cell that covers column `x`. */
  cell(x: number): GridCell {
    if (x >= this.width) return { start: x, text: ' ', columns: 1, style: BLANK };
    const start = this.codes[x] === TRAILER ? x - 1 : x;
    const code = this.codes[start]!;
    return {
      start,
      text: this.textOf(code),
      columns: code & WIDE ? 2 : 1,
      style: this.pool.styles[this.styles[start]!]!,
    };
  }

  textOf(code: number): string {
    if (code === TRAILER) return '';
    return code & CLUSTER ? this.pool.clusters[code & VALUE]! : String.fromCodePoint(code & VALUE);
  }

  /** The length of the text before column `x`. */
  unitsBefore(x: number): number {
    const { codes } = this;
    const end = Math.min(x, this.width);
    let units = x;
    for (let at = 0; at < end; at++) if (codes[at]! > 0xffff) units += this.textOf(codes[at]!).length - 1;
    return units;
  }

  spans(from = 0, to = this.width): Span[] {
    const { codes, styles } = this;
    const spans: Span[] = [];
    for (let x = from; x < to; ) {
      const id = styles[x]!;
      let text = '';
      while (x < to && styles[x] === id) text += this.textOf(codes[x++]!);
      spans.push({ text, style: this.pool.styles[id]! });
    }
    return spans;
  }

  /** Replaces the row's content. */
  setSpans(spans: readonly Span[]): void {
    this.width = this.changedFrom = 0;
    for (const span of spans) {
      const measured = measuredText([span]);
      for (let at = 0; at < measured.length; ) {
        const end = cellEnd(measured, at);
        this.put(this.width, span.text.slice(at, end), cellWidth(measured, at, end), span.style);
        at = end;
      }
    }
  }

  /** Copies `count` columns of `source` from `from` on to `x`. Half of a wide character is copied as a blank. */
  copy(x: number, source: GridRow, from: number, count: number): void {
    const copied = Array.from({ length: count }, (_, at) => source.cell(from + at));
    copied.forEach(({ start, text, columns, style }, at) => {
      if (start < from || start + columns > from + count) this.put(x + at, ' ', 1, style);
      else if (start === from + at) this.put(x + at, text, columns, style);
    });
  }

  erase(from: number, to: number, style: Style): void {
    this.embed = undefined;
    if (style !== BLANK || to < this.width) this.repeat(from, to, SPACE, style);
    else this.truncate(from);
  }

  /** Like `erase`, but leaves protected cells as they are. */
  eraseUnprotected(from: number, to: number, style: Style): void {
    for (let x = (style === BLANK ? Math.min(to, this.width) : to) - 1; x >= from; x--)
      if (!(this.cell(x).style.flags & PROTECTED)) this.erase(x, x + 1, style);
  }

  /** Moves the cells from `x` on right by `count`, or left if it is negative, within `cols` columns. */
  shift(x: number, count: number, cols: number, fill: Style): void {
    const size = Math.min(Math.abs(count), cols - x);
    const gap = count < 0 ? cols - size : x;
    // Cells beyond a right margin do not move.
    const isPart = this.width > cols;
    if (isPart) this.copy(count < 0 ? x : x + size, this, count < 0 ? x + size : x, cols - x - size);
    else if (x < this.width) this.shiftAll(x, count < 0 ? x + size : x, count < 0 ? x : x + size, cols);
    if (isPart || fill !== BLANK) this.erase(gap, gap + size, fill);
  }

  /** Updates the cells' style and cluster ids after the pool has been renewed. */
  renumber(oldStyles: readonly Style[], oldClusters: readonly string[]): void {
    const { codes, styles, pool } = this;
    for (let x = 0, old = -1, id = 0; x < this.width; x++) {
      if (styles[x] !== old) {
        old = styles[x]!;
        id = pool.idOfStyle(oldStyles[old]!);
      }
      styles[x] = id;
      if (codes[x]! & CLUSTER)
        codes[x] = (codes[x]! & ~VALUE) | pool.idOfCluster(oldClusters[codes[x]! & VALUE]!);
    }
  }

  private shiftAll(x: number, from: number, to: number, cols: number): void {
    const { width } = this;
    this.touch(x);
    this.blankSplitCell(x);
    this.blankSplitCell(from);
    this.width = Math.max(x, width + to - from);
    this.reserve(this.width);
    this.codes.copyWithin(to, from, width);
    this.styles.copyWithin(to, from, width);
    this.fill(x, to, SPACE, BLANK_ID);
    this.truncate(cols);
  }

  private touch(x: number): void {
    if (x < this.changedFrom) this.changedFrom = x;
  }

  private truncate(width: number): void {
    this.touch(width);
    this.blankSplitCell(width);
    if (width < this.width) this.width = width;
  }

  /** Blanks a wide character that straddles the boundary before column `x`. */
  private blankSplitCell(x: number): void {
    if (x < this.width && this.codes[x] === TRAILER) this.codes.fill(SPACE, x - 1, x + 1);
  }

  private fill(from: number, to: number, code: number, style: number): void {
    const { codes, styles } = this;
    for (let x = from; x < to; x++) {
      codes[x] = code;
      styles[x] = style;
    }
  }
}
