import { cellEnd, fit } from '../text/cells.js';
import { clamp } from '../text/strings.js';
import { Row } from './row.js';
import { blankRows, type Cursor, lastUsed, type Screen, type Spot } from './screen.js';
import { Scrollback } from './scrollback.js';
import { type Span, written } from './spans.js';
import { BLANK } from './style.js';

/** The same logical lines in rows of `cols` columns. Each spot is moved to stay on its text. */
function rewrap(old: Scrollback, cols: number, spots: readonly Spot[]): Scrollback {
  const fresh = new Scrollback(Infinity, old.first);
  const before = spots.map(({ row }) => row);
  const row = new Row();
  let open = false;
  /** Spots met but not yet placed. Their `col` counts from the start of `row`. */
  let waiting: Spot[] = [];
  /** The erased cells that end the line so far. They keep their colour but never wrap. */
  let tail: readonly Span[] = [];

  function flush(last: boolean) {
    waiting = waiting.filter((spot) => {
      const later = !last && spot.col >= row.width;
      spot.col = later ? spot.col - row.width : Math.min(spot.col, cols);
      spot.row = fresh.end;
      return later;
    });
    for (const { text, style } of last ? tail : []) {
      row.erase(row.width, Math.min(cols, row.width + text.length), style);
    }
    fresh.push(row);
    row.reset();
    row.wrapped = open = !last;
  }

  for (const page of old.pages) {
    const end = page.start + page.count;
    if (page.needs <= cols && page.start >= old.first && (end === old.end || !old.line(end).wrapped)) {
      if (open) flush(true);
      spots.forEach((spot, at) => {
        if (before[at]! >= page.start && before[at]! < end) spot.row += fresh.end - page.start;
      });
      fresh.adopt(page);
      continue;
    }
    for (let id = Math.max(page.start, old.first); id < end; id++) {
      const line = old.line(id);
      if (open && !line.wrapped) flush(true);
      open = true;
      row.embed ??= line.embed;
      for (let at = before.indexOf(id); at >= 0; at = before.indexOf(id, at + 1)) {
        spots[at]!.col += row.width;
        waiting.push(spots[at]!);
      }
      const spans = written(line.spans);
      tail = line.spans.slice(spans.length);
      for (const { text, style } of spans) {
        for (let at = 0; at < text.length; ) {
          let [stop, width] = fit(text, at, cols - row.width);
          // In a single column a wide character overhangs rather than being lost.
          if (stop === at && !row.width) [stop, width] = [cellEnd(text, at), 2];
          if (stop > at) row.append(row.width, text.slice(at, stop), width, style);
          else flush(false);
          at = stop;
        }
      }
    }
  }
  if (open) flush(true);
  return fresh;
}

/** Sends the main grid through the scrollback, rewraps it all, and takes a new grid off the end. */
function reflowMain(screen: Screen, grid: Row[], cursor: Cursor, cols: number, rows: number): Row[] {
  let log = screen.scrollback;
  const { limit } = log;
  const used = lastUsed(grid, cursor) + 1;
  const top = { row: log.end, col: 0 };
  const spot = { row: log.end + cursor.y, col: cursor.x };
  log.limit = Infinity;
  for (const row of grid.slice(0, used)) log.push(row);
  log.seal();
  if (cols !== screen.cols) log = rewrap(log, cols, [top, spot, ...screen.spots]);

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

export function resize(screen: Screen, cols: number, rows: number): void {
  const { main, cursor, saved } = screen;
  if (main) {
    // The alternate grid is cropped: the program that owns it draws it again.
    screen.main = reflowMain(screen, main, saved[0]!, cols, rows);
    const lost = Math.max(0, cursor.y + 1 - rows);
    screen.grid = [...screen.grid.slice(lost), ...blankRows(rows)].slice(0, rows);
    for (const row of screen.grid) if (row.width > cols) row.settle().erase(cols, row.width, BLANK);
    cursor.x = Math.min(cursor.x, cols - 1);
    cursor.y -= lost;
  } else screen.grid = reflowMain(screen, screen.grid, cursor, cols, rows);
  for (const other of saved) other.y = Math.min(other.y, rows - 1);
  Object.assign(screen, { cols, rows, top: 0, bottom: rows - 1 });
}
