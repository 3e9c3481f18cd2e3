import { LineStore } from '../lines/line-store.js';
import { Page } from '../lines/page.js';
import { ELEMENT_ROWS, type Place } from '../lines/place.js';
import type { Lines } from '../lines/read-lines.js';
import type { Wrapping } from '../rows/lay-out.js';
import { columnAt, endOfRow, rowText } from '../rows/row.js';
import { RowMap } from '../rows/row-map.js';
import { ScrollbackAnchors } from './anchors.js';
import type { GridRow } from './grid-row.js';
import { GrowingPage } from './growing-page.js';
import { joins, packRow, type RowEnd } from './packing.js';

/** The scrollback is trimmed whenever it is read, and otherwise after this many rows. */
const TRIM_INTERVAL = 4096;
const NOTHING: RowEnd = { written: -1, embed: undefined };

/** Everything above the grid: the stored lines, and their rows at the grid's width. */
export class Scrollback {
  /** The maximum number of rows to keep. */
  limit = 0;
  /** The number of the first line since it was last cleared. */
  origin = 0;
  readonly anchors = new ScrollbackAnchors();
  private readonly lines = new LineStore();
  private rowMap: RowMap;
  /** How many rows were added since the last trim. */
  private added = 0;
  private isStale = false;
  private readonly last = { ...NOTHING };
  private readonly growing = new GrowingPage();

  constructor(wrapping: Wrapping) {
    this.rowMap = new RowMap(wrapping);
  }

  get store(): LineStore {
    if (this.added) this.trim();
    return this.lines;
  }

  get map(): RowMap {
    const { store } = this;
    if (this.isStale) this.rowMap.update(store);
    this.isStale = false;
    return this.rowMap;
  }

  /** The number that the next line gets. */
  get nextLine(): number {
    return this.lines.end;
  }

  get lastEmbed(): RowEnd['embed'] {
    return this.last.embed;
  }

  /** Takes a row that scrolls off the grid. */
  push(row: GridRow): void {
    this.add(row, true);
    if (++this.added >= TRIM_INTERVAL) this.trim();
  }

  /** Adds a row without trimming, so that resizing through a narrow width loses nothing. */
  add(row: GridRow, staysThere = false): void {
    const { wrapping } = this.rowMap;
    const above = joins(this.last, row, wrapping) ? this.last : undefined;
    const page = this.lines.lastPage(staysThere && !above);
    if (row.anchors) this.anchors.takeFrom(row, above ? this.end(page) : { line: page.end, offset: 0 });
    packRow(page, row, above, wrapping);
    this.growing.forget();
    this.last.written = row.written;
    this.last.embed = row.embed;
    this.isStale = true;
  }

  /** Sets the limit. Returns whether any lines were dropped. */
  setLimit(limit: number): boolean {
    const { start } = this.store;
    this.limit = limit;
    this.trim();
    return this.store.start !== start;
  }

  /** Drops the rows beyond the limit. */
  trim(): void {
    this.added = 0;
    const { map, limit } = this;
    if (map.end - map.first <= limit) return;
    if (limit) this.store.trim(map.startOf(map.end - limit));
    else this.empty(0);
    this.anchors.trim(this.lines.start.line);
    this.growing.forget();
    this.isStale = true;
  }

  /** Drops everything. The next `skipped` line numbers are never used. */
  clear(skipped = 0): void {
    this.empty(skipped);
    this.origin = this.store.end;
  }

  private empty(skipped: number): void {
    this.rowMap = new RowMap(this.rowMap.wrapping, this.map.end + skipped);
    this.store.clear(this.store.end + skipped);
    this.anchors.trim(Infinity);
    Object.assign(this.last, NOTHING);
    this.growing.forget();
  }

  /** Drops everything from the start of a row onward. */
  cut(place: Place): void {
    this.store.cut(place);
    this.growing.forget();
    this.isStale = true;
    const { map } = this;
    const row = map.end > map.first ? map.row(map.end - 1) : undefined;
    Object.assign(
      this.last,
      row ? { written: columnAt(row, rowText(row).length), embed: row.embed } : NOTHING,
    );
  }

  /** Replaces a page with other pages. A page that has been read must never be changed in place. */
  replace(page: Page, ...others: Page[]): void {
    this.lines.replace(page, others);
    this.growing.forget();
    this.isStale = true;
  }

  /** Counts the rows again if the wrapping has changed. The lines stay the same. */
  rewrap(wrapping: Wrapping): void {
    const { cols, wrapWords } = this.rowMap.wrapping;
    if (cols === wrapping.cols && wrapWords === wrapping.wrapWords) return;
    this.rowMap = new RowMap(wrapping, this.rowMap.first);
    this.isStale = true;
  }

  /** The start place of each row of a grid. The alternate grid does not continue the scrollback. */
  startsOf(grid: readonly GridRow[], isAlternate = false): Place[] {
    const page = this.store.pages.at(-1);
    let above = isAlternate ? NOTHING : this.last;
    let end = (): Place => this.end(page!);
    let line = this.store.end - 1;
    return grid.map((row) => {
      const start = joins(above, row, this.wrappingOf(isAlternate)) ? end() : { line: ++line, offset: 0 };
      above = row;
      end = () => endOfRow({ spans: row.spans(0, row.written), start, embed: row.embed });
      return start;
    });
  }

  /** The stored lines and the grid's lines, as immutable pages. */
  snapshot(grid: readonly GridRow[], isAlternate = false): Lines {
    const { store } = this;
    const pages = isAlternate ? [] : store.pages.slice();
    const open = pages.pop();
    const page = this.growing.of(grid, () => {
      const packed = open?.copy() ?? new Page(store.end);
      const wrapping = this.wrappingOf(isAlternate);
      let above = isAlternate ? NOTHING : this.last;
      for (const row of grid) {
        packRow(packed, row, joins(above, row, wrapping) ? above : undefined, wrapping);
        above = row;
      }
      return packed;
    });
    return { pages: [...pages, page], start: isAlternate ? { line: store.end, offset: 0 } : store.start };
  }

  private wrappingOf(isAlternate: boolean): Wrapping {
    return isAlternate ? { ...this.rowMap.wrapping, wrapWords: false } : this.rowMap.wrapping;
  }

  private end(page: Page): Place {
    const { line, offset } = page.placeOf(page.buffer.length);
    const element = page.extras.get(page.count - 1)?.element;
    return { line, offset: element ? ELEMENT_ROWS + element.count : offset };
  }
}
