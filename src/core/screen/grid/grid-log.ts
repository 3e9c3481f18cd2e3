import type { Page } from '../lines/page.js';
import type { Place } from '../lines/place.js';
import type { Lines } from '../lines/read-lines.js';
import type { Log } from '../log.js';
import { endOfRow, type Row, searchRows } from '../rows/row.js';
import { placeOfCursor } from './reflow.js';
import { type Cursor, lastUsed, type Screen } from './screen.js';

/**
 * A screen's log: the scrollback's rows, followed by the grid's rows. Results are cached until the screen
 * changes.
 */
export class GridLog implements Log {
  private readonly screen: Screen;
  private lines: Lines | undefined;
  private starts: Place[] | undefined;
  private readRows: Row[] = [];

  constructor(screen: Screen) {
    this.screen = screen;
  }

  forget(): void {
    this.lines = this.starts = undefined;
    if (this.readRows.length) this.readRows = [];
  }

  get cols(): number {
    return this.screen.cols;
  }

  get rows(): number {
    return this.screen.rows;
  }

  get cursor(): Readonly<Cursor> {
    return this.screen.cursor;
  }

  get modes(): Readonly<Screen['modes']> {
    return this.screen.modes;
  }

  get erasures(): number {
    return this.screen.erasures;
  }

  get col(): number {
    return this.screen.col;
  }

  get room(): number {
    return Math.max(0, this.screen.bottom - this.cursor.y) + 1;
  }

  get pages(): readonly Page[] {
    return this.snapshot.pages;
  }

  get start(): Place {
    return this.screen.main ? this.gridStarts[0]! : this.screen.scrollback.store.start;
  }

  get main(): Lines {
    const { main, scrollback, saved } = this.screen;
    return main
      ? scrollback.snapshot(main.slice(0, lastUsed(main, saved[0] ?? { y: 0 }) + 1))
      : this.snapshot;
  }

  get end(): Place {
    return endOfRow(this.row(this.lastId));
  }

  get origin(): number {
    return this.screen.scrollback.origin;
  }

  get cursorPlace(): Place {
    const { row, cursor, cols } = this.screen;
    return placeOfCursor(row, this.gridStarts[cursor.y]!, cursor.x, cols);
  }

  get firstId(): number {
    return this.screen.main ? this.topId : this.screen.scrollback.map.first;
  }

  get topId(): number {
    return this.screen.scrollback.map.end;
  }

  get cursorId(): number {
    return this.topId + this.cursor.y;
  }

  get lastId(): number {
    return this.topId + lastUsed(this.screen.grid, this.cursor);
  }

  row(id: number): Row {
    const y = id - this.topId;
    if (id < this.firstId) return { spans: [], start: { line: this.start.line - 1, offset: 0 } };
    if (y < 0) return this.screen.scrollback.map.row(id);
    const starts = this.gridStarts;
    const row = this.screen.grid[y];
    if (!row) return { spans: [], start: { line: starts.at(-1)!.line + y + 1 - starts.length, offset: 0 } };
    this.readRows[y] ??= { spans: row.embed ? [] : row.spans(), start: starts[y]!, embed: row.embed };
    return this.readRows[y];
  }

  rowOf(place: Place): number {
    const starts = this.gridStarts;
    const y = searchRows((at) => starts[at]!, 0, starts.length - 1, place);
    if (y >= 0) return this.topId + y;
    return this.screen.main ? this.topId : this.screen.scrollback.map.rowOf(place);
  }

  private get snapshot(): Lines {
    const { grid, cursor, scrollback, main } = this.screen;
    this.lines ??= scrollback.snapshot(grid.slice(0, lastUsed(grid, cursor) + 1), !!main);
    return this.lines;
  }

  private get gridStarts(): Place[] {
    const { grid, scrollback, main } = this.screen;
    this.starts ??= scrollback.startsOf(grid, !!main);
    return this.starts;
  }
}
