import type { Screen } from './grid/screen.js';
import type { Place } from './lines/place.js';
import type { Lines } from './lines/read-lines.js';
import { type Row, type Rows, rowText } from './rows/row.js';

/** The log as its readers see it: as lines, and as rows. Later output does not change the `pages` that it has given. */
export interface Log extends Lines, Rows {
  readonly cols: number;
  readonly rows: number;
  /** Where its text ends. */
  readonly end: Place;
  /** The number of the first line since it was last cleared. */
  readonly origin: number;
  /** The lines of the main grid and its scrollback, even while the alternate grid is shown. */
  readonly main: Lines;
  /** The ids of the oldest row, of the screen's top row, and of the last that holds text or the cursor. */
  readonly firstId: number;
  readonly topId: number;
  readonly lastId: number;
  readonly cursorId: number;
  readonly cursorPlace: Place;
  /** `x` is the column that text goes on at, which is `cols` while a wrap is pending. `col` is then one less. */
  readonly cursor: { readonly x: number };
  readonly col: number;
  /** How many rows there are from the cursor's to the end of the scroll region. */
  readonly room: number;
  readonly modes: Readonly<Screen['modes']>;
  /** How often all that could be scrolled back to has gone at once. */
  readonly erasures: number;
  /** Drops what it has worked out: the screen has changed. */
  forget(): void;
  /** The rows that a server renders, if they are not those of its screen. */
  preview?(rows: number): string[];
  /** Shows a place that is folded away. */
  expose?(place: Place): void;
}

/** A row's trailing spaces, and the further lines of an element's text. */
const BEYOND_ROW = /(?<! ) +$|\n.*/s;

/** An element's text stands on its first row. */
function shownText(row: Row): string {
  if (!row.embed) return rowText(row);
  return row.embed[1] ? '' : row.embed[0].text;
}

/** The rows of a log's screen, as plain text. */
export const screenText = (log: Log): string[] =>
  Array.from({ length: log.rows }, (_, y) => shownText(log.row(log.topId + y)).replace(BEYOND_ROW, ''));
