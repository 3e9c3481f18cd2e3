// A resize rewrites only the grid: its rows are stored as lines, and a new grid is filled from the end of the
// stored lines.
import { clamp } from '../../text/strings.js';
import type { Place } from '../lines/place.js';
import type { Wrapping } from '../rows/lay-out.js';
import { type CellPosition, columnAt } from '../rows/row.js';
import type { RowMap } from '../rows/row-map.js';
import { spanText } from '../style/spans.js';
import { BLANK } from '../style/style.js';
import { attach, placeIn } from './anchors.js';
import { GridRow } from './grid-row.js';
import { lastUsed, newCursor, type Screen } from './screen.js';

/** The cursor's column. While a wrap is pending, it is after any space that overflows the row. */
export const columnOfCursor = (row: GridRow, x: number, cols: number): number =>
  x < cols ? x : Math.max(x, row.width);

/** Where a cursor is in the line of a row that starts at `start`. */
export const placeOfCursor = (row: GridRow, start: Place, x: number, cols: number): Place =>
  placeIn(row, start, columnOfCursor(row, x, cols));

/** The cell of a place, which may lie beyond its line's text, or below the last line. */
function cellOf(map: RowMap, place: Place): CellPosition {
  const id = map.rowOf(place);
  const row = map.row(id);
  if (place.line > row.start.line) return { row: id + place.line - row.start.line, col: place.offset };
  const offset = row.embed ? 0 : place.offset - row.start.offset;
  return { row: id, col: columnAt(row, offset) + Math.max(0, offset - spanText(row.spans).length) };
}

/** Reflows the main grid. `change` is called while all of the grid's rows are in the line store. */
function reflowMain(screen: Screen, wrapping: Wrapping, rows: number, change?: () => void): GridRow[] {
  const { scrollback, main, saved } = screen;
  const grid = main ?? screen.grid;
  const cursor = main ? (saved[0] ?? newCursor()) : screen.cursor;
  const cursors = [...new Set([cursor, saved[0] ?? cursor])];
  const used = lastUsed(grid, cursor) + 1;
  const starts = scrollback.startsOf(grid);
  const keepsRows = wrapping.cols === screen.cols && !wrapping.wrapWords && !screen.wrapWords;
  // Save each cursor as a place plus extra columns. The extra is for the right half of a wide character, or
  // for a row that does not reflow.
  const places = cursors.map(({ x, y }) => {
    const from = x < screen.cols ? grid[y]!.cell(x).start : x;
    const inside = keepsRows ? x : x - from;
    return [placeOfCursor(grid[y]!, starts[y]!, x - inside, screen.cols), inside] as const;
  });
  for (const row of grid.slice(0, used)) scrollback.add(row);
  change?.();
  scrollback.rewrap(wrapping);

  const { map } = scrollback;
  // A full grid stays full by taking rows from the scrollback. A grid with room at the bottom keeps its top
  // row.
  const top = Math.max(map.end - rows, used < grid.length ? map.rowOf(starts[0]!) : map.first);
  cursors.forEach((each, at) => {
    const [place, inside] = places[at]!;
    const { row, col } = cellOf(map, place);
    Object.assign(each, {
      x: row < top ? 0 : Math.min(col + inside, wrapping.cols),
      y: clamp(row - top, 0, rows - 1),
      atMargin: false,
    });
  });
  const fresh = Array.from({ length: rows }, (_, y) => {
    const row = grid[y] ?? new GridRow(screen.pool);
    const source = top + y < map.end ? map.row(top + y) : undefined;
    row.setSpans(source?.spans ?? []);
    const wrapped =
      !!source && (y ? map.startOf(top + y - 1).line === source.start.line : source.start.offset > 0);
    return Object.assign(row, { wrapped, embed: source?.embed });
  });
  const first = map.startOf(top);
  // If the grid takes all that is left of a line, it also takes the anchors of the part that has been trimmed.
  for (const anchor of scrollback.anchors.cut(top > map.first ? first : { ...first, offset: 0 })) {
    const { row, col } = cellOf(map, anchor.place!);
    attach(anchor, fresh[clamp(row - top, 0, rows - 1)]!, col);
  }
  scrollback.cut(first);
  return fresh;
}

/**
 * After a resize, a shell redraws its line, starting as many rows up as the line took before. So crop those
 * rows to the new width instead of reflowing them. Returns a function that marks them as one line again.
 */
function cropCursorLine(screen: Screen, cols: number): () => void {
  const { grid, cursor } = screen;
  const first = grid.findLastIndex((row, y) => y <= cursor.y && !row.wrapped);
  const after = grid.findIndex((row, y) => y > cursor.y && !row.wrapped);
  // A shell cannot move up to a line that starts above the grid.
  const rows = first < 0 ? [] : grid.slice(first, after < 0 ? undefined : after);
  const above = cursor.y - first;
  for (const row of rows) {
    if (row.width > cols) row.erase(cols, row.width, BLANK);
    row.wrapped = false;
  }
  if (rows.length) cursor.x = Math.min(cursor.x, cols - 1);
  return () => {
    const top = screen.cursor.y - above;
    for (const row of rows.length ? screen.grid.slice(Math.max(0, top + 1), top + rows.length) : [])
      row.wrapped = true;
  };
}

export function resize(
  screen: Screen,
  cols: number,
  rows: number,
  wrapWords = screen.wrapWords,
  change?: () => void,
): void {
  const { main, cursor, saved } = screen;
  if (cursor.atMargin) screen.moveTo(screen.col);
  const rejoin =
    screen.isRedrawnByProgram && !main && cols !== screen.cols ? cropCursorLine(screen, cols) : undefined;
  const grid = reflowMain(screen, { cols, wrapWords }, rows, change);
  screen.wrapWords = wrapWords;
  screen[main ? 'main' : 'grid'] = grid;
  rejoin?.();
  if (cols === screen.cols && rows === screen.rows) return;
  if (main) {
    // The alternate grid is cropped, because the program that uses it redraws it.
    const lost = Math.max(0, cursor.y + 1 - rows);
    screen.grid = [...screen.grid.slice(lost), ...screen.blankRows(rows)].slice(0, rows);
    for (const row of screen.grid) if (row.width > cols) row.erase(cols, row.width, BLANK);
    cursor.x = Math.min(cursor.x, cols - 1);
    cursor.y -= lost;
  }
  if (saved[1]) saved[1].y = Math.min(saved[1].y, rows - 1);
  Object.assign(screen, { cols, rows, hidden: undefined });
  screen.resetMargins();
}
