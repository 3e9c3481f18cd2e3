import { clamp } from '../text/strings.js';
import { rewrap } from './rewrap.js';
import { Row } from './row.js';
import { blankRows, type Cursor, lastUsed, type Screen } from './screen.js';
import { endOf, type Page } from './scrollback.js';
import { BLANK } from './style.js';

/** Says whether a page of rows must be laid out again. */
type Stale = (page: Page) => boolean;

/** Sends the main grid through the scrollback, rewraps it all, and takes a new grid off the end. */
function reflowMain(
  screen: Screen,
  grid: Row[],
  cursor: Cursor,
  cols: number,
  rows: number,
  stale: Stale,
): Row[] {
  let log = screen.scrollback;
  const { limit } = log;
  const used = lastUsed(grid, cursor) + 1;
  const top = { row: log.end, col: 0 };
  const spot = { row: log.end + cursor.y, col: cursor.x };
  log.limit = Infinity;
  for (const row of grid.slice(0, used)) log.push(row);
  const wrapping = { cols, wrapWords: screen.wrapWords };
  const spots = [top, spot, ...screen.spots];
  log = rewrap(log, wrapping, spots, stale);
  while (log.pages.some((page) => page.overdue && endOf(page) > log.end - rows))
    log = rewrap(log, wrapping, spots, () => false);

  // A full grid stays full, drawing on the scrollback. One with room below keeps its top row.
  const count = Math.min(rows, log.end - (used < grid.length ? top.row : log.first));
  const kept = Array.from({ length: count }, () => Row.from(log.pop())).reverse();
  cursor.x = Math.min(spot.col, cols);
  cursor.y = clamp(spot.row - log.end, 0, rows - 1);
  // Not trimmed until the next row scrolls off, so that passing through a narrow width loses nothing.
  log.limit = limit;
  screen.scrollback = log;
  return [...kept, ...blankRows(rows - count)];
}

/** Lays some pages out again, at the same size. */
export function reflow(screen: Screen, stale: Stale): void {
  const { main, cols, rows } = screen;
  if (main) screen.main = reflowMain(screen, main, screen.saved[0]!, cols, rows, stale);
  else screen.grid = reflowMain(screen, screen.grid, screen.cursor, cols, rows, stale);
}

export const isOverdue = ({ scrollback }: Pick<Screen, 'scrollback'>): boolean =>
  scrollback.pages.some((page) => page.overdue);

/** Lays out some more of the pages that a reflow has put off. */
export function catchUp(screen: Screen): void {
  screen.scrollback = rewrap(screen.scrollback, screen, [...screen.spots], () => false);
}

export function resize(screen: Screen, cols: number, rows: number): void {
  const { main, cursor, saved } = screen;
  if (cursor.atMargin) screen.moveTo(screen.col);
  const stale: Stale = (page) => cols !== screen.cols && page.needs > cols;
  if (main) {
    // The alternate grid is cropped: the program that owns it draws it again.
    screen.main = reflowMain(screen, main, saved[0]!, cols, rows, stale);
    const lost = Math.max(0, cursor.y + 1 - rows);
    screen.grid = [...screen.grid.slice(lost), ...blankRows(rows)].slice(0, rows);
    for (const row of screen.grid) if (row.width > cols) row.settle().erase(cols, row.width, BLANK);
    cursor.x = Math.min(cursor.x, cols - 1);
    cursor.y -= lost;
  } else screen.grid = reflowMain(screen, screen.grid, cursor, cols, rows, stale);
  for (const other of saved) other.y = Math.min(other.y, rows - 1);
  Object.assign(screen, { cols, rows, hidden: undefined });
  screen.resetMargins();
}
