import { placeOfCursor } from './grid/reflow.js';
import { type Cursor, lastUsed, type Screen } from './grid/screen.js';
import type { Page } from './lines/page.js';
import type { Place } from './lines/place.js';
import type { Lines } from './lines/read-lines.js';
import { type Row, type Rows, searchRows } from './rows/row.js';

/** A screen as its readers see it: as lines, and as rows. What it works out is kept until the screen changes. */
export class Log implements Lines, Rows {
  readonly #screen: Screen;
  #lines: Lines | undefined;
  #starts: Place[] | undefined;
  #rows: Row[] = [];

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  /** The screen has changed. */
  forget(): void {
    this.#lines = this.#starts = undefined;
    if (this.#rows.length) this.#rows = [];
  }

  get cols(): number {
    return this.#screen.cols;
  }

  get rows(): number {
    return this.#screen.rows;
  }

  get cursor(): Readonly<Cursor> {
    return this.#screen.cursor;
  }

  get modes(): Readonly<Screen['modes']> {
    return this.#screen.modes;
  }

  get erasures(): number {
    return this.#screen.erasures;
  }

  /** The cursor's column. While a wrap is pending, that is the one last written. */
  get col(): number {
    return this.#screen.col;
  }

  /** How many rows there are from the cursor's to the end of the scroll region. */
  get room(): number {
    return Math.max(0, this.#screen.bottom - this.cursor.y) + 1;
  }

  /** The pages as they are now. Later output does not change them. The alternate grid has no scrollback. */
  get pages(): readonly Page[] {
    return this.#snapshot.pages;
  }

  get start(): Place {
    return this.#screen.main ? this.#gridStarts[0]! : this.#screen.scrollback.store.start;
  }

  /** The lines of the main grid and its scrollback, even while the alternate grid is shown. */
  get main(): Lines {
    const { main, scrollback, saved } = this.#screen;
    return main
      ? scrollback.snapshot(main.slice(0, lastUsed(main, saved[0] ?? { y: 0 }) + 1))
      : this.#snapshot;
  }

  get cursorPlace(): Place {
    const { row, cursor, cols } = this.#screen;
    return placeOfCursor(row, this.#gridStarts[cursor.y]!, cursor.x, cols);
  }

  /** The id of the oldest row that can be shown. */
  get firstId(): number {
    return this.#screen.main ? this.topId : this.#screen.scrollback.map.first;
  }

  /** The id of the grid's top row. */
  get topId(): number {
    return this.#screen.scrollback.map.end;
  }

  get cursorId(): number {
    return this.topId + this.cursor.y;
  }

  /** The id of the last row that holds text or the cursor. */
  get lastId(): number {
    return this.topId + lastUsed(this.#screen.grid, this.cursor);
  }

  row(id: number): Row {
    const y = id - this.topId;
    if (id < this.firstId) return { spans: [], start: { line: this.start.line - 1, offset: 0 } };
    if (y < 0) return this.#screen.scrollback.map.row(id);
    const starts = this.#gridStarts;
    const row = this.#screen.grid[y];
    if (!row) return { spans: [], start: { line: starts.at(-1)!.line + y + 1 - starts.length, offset: 0 } };
    this.#rows[y] ??= { spans: row.embed ? [] : row.spans(), start: starts[y]!, embed: row.embed };
    return this.#rows[y];
  }

  rowOf(place: Place): number {
    const starts = this.#gridStarts;
    const y = searchRows((at) => starts[at]!, 0, starts.length - 1, place);
    if (y >= 0) return this.topId + y;
    return this.#screen.main ? this.topId : this.#screen.scrollback.map.rowOf(place);
  }

  get #snapshot(): Lines {
    const { grid, cursor, scrollback, main } = this.#screen;
    this.#lines ??= scrollback.snapshot(grid.slice(0, lastUsed(grid, cursor) + 1), !!main);
    return this.#lines;
  }

  get #gridStarts(): Place[] {
    const { grid, scrollback, main } = this.#screen;
    this.#starts ??= scrollback.startsOf(grid, !!main);
    return this.#starts;
  }
}
