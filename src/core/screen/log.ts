import type { Screen } from './grid/screen.js';
import type { Place } from './lines/place.js';
import type { Lines } from './lines/read-lines.js';
import { type Row, type Rows, rowText } from './rows/row.js';

/**
 * A read-only view of the log, as lines and as rows. Later output never changes the `pages` that it has
 * returned.
 */
export interface Log extends Lines, Rows {
  readonly cols: number;
  readonly rows: number;
  /** The end of the log's text. */
  readonly end: Place;
  /** The number of the first line printed since the log was last cleared. */
  readonly origin: number;
  /** The lines of the main grid and its scrollback, even while the alternate grid is shown. */
  readonly main: Lines;
  /** The row ids of the oldest row, the screen's top row, and the last row that has text or the cursor. */
  readonly firstId: number;
  readonly topId: number;
  readonly lastId: number;
  readonly cursorId: number;
  readonly cursorPlace: Place;
  /**
   * `x` is the column where the next text goes. While a wrap is pending, `x` equals `cols`, and `col` is one
   * less.
   */
  readonly cursor: { readonly x: number };
  readonly col: number;
  /** The number of rows from the cursor's row to the end of the scroll region. */
  readonly room: number;
  readonly modes: Readonly<Screen['modes']>;
  /** How many times the whole scrollback has been erased. */
  readonly erasures: number;
  /** Clears cached data. Call it when the screen has changed. */
  forget(): void;
  /** The rows to render on a server. By default, they are the rows of the screen. */
  preview?(rows: number): string[];
  /** Opens any closed sections that hide a place. */
  expose?(place: Place): void;
}

/** Matches a row's trailing spaces, and everything after the first line of an element's text. */
const BEYOND_ROW = /(?<! ) +$|\n.*/s;

/** A row's text. An element's text belongs to the element's first row. */
function shownText(row: Row): string {
  if (!row.embed) return rowText(row);
  return row.embed[1] ? '' : row.embed[0].text;
}

/** The rows of a log's screen, as plain text. */
export const screenText = (log: Log): string[] =>
  Array.from({ length: log.rows }, (_, y) => shownText(log.row(log.topId + y)).replace(BEYOND_ROW, ''));
