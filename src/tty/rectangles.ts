// The VT420's operations on a rectangle of cells, and on columns at a margin. Few programs use them.

import { shiftColumns } from '../core/screen/grid/erasing.js';
import type { GridRow } from '../core/screen/grid/grid-row.js';
import type { Screen } from '../core/screen/grid/screen.js';
import { byId } from '../core/screen/parser/ids.js';

/** Converts a 1-based row and column to a cell. A parameter of 0 means that it was omitted. */
function cellOf({ home: [x, y] }: Screen, row = 0, column = 0, fallback = 0): [x: number, y: number] {
  return [x + (column ? column - 1 : fallback), y + (row ? row - 1 : fallback)];
}

/**
 * Returns a rectangle's rows, its first column and the column after its last, clipped to the area that the
 * cursor can reach.
 */
function rectangle(
  screen: Screen,
  [top, left, bottom, right]: readonly number[],
): [rows: GridRow[], from: number, to: number] {
  const { origin } = screen.cursor;
  const [x, y] = cellOf(screen, top, left);
  const [lastX, lastY] = cellOf(screen, bottom, right, Infinity);
  const to = Math.min(lastX, origin ? screen.right : screen.cols - 1) + 1;
  const rows = screen.grid.slice(y, Math.min(lastY, origin ? screen.bottom : screen.rows) + 1);
  return [x < to ? rows : [], x, to];
}

const isPrintable = (code: number) => (code >= 32 && code < 127) || (code >= 160 && code < 256);

/** The actions for rectangle sequences, by CSI id. */
export const RECTANGLES = /* @__PURE__ */ byId<(screen: Screen, values: readonly number[]) => void>({
  $z(screen, values) {
    const [rows, from, to] = rectangle(screen, values);
    for (const row of rows) row.erase(from, to, screen.erased);
  },
  '${'(screen, values) {
    const [rows, from, to] = rectangle(screen, values);
    for (const row of rows) row.eraseUnprotected(from, to, screen.erased);
  },
  $x(screen, [code = 0, ...values]) {
    const [rows, from, to] = rectangle(screen, values);
    if (isPrintable(code)) for (const row of rows) row.repeat(from, to, code, screen.cursor.style);
  },
  $v(screen, values) {
    const [rows, from, to] = rectangle(screen, values);
    const [x, y] = cellOf(screen, values[5], values[6]);
    const sources = screen.blankRows(rows.length);
    for (const [at, row] of rows.entries()) sources[at]!.copy(0, row, 0, row.width);
    for (const [at, source] of sources.entries())
      screen.grid[y + at]?.copy(x, source, from, Math.min(to - from, screen.cols - x));
  },
});

/** DECBI and DECFI: moves the cursor one column left or right. At the margin, scrolls the region instead. */
export function stepSideways(screen: Screen, step: number): void {
  if (screen.col === (step < 0 ? screen.left : screen.right)) shiftColumns(screen, screen.left, -step);
  else screen.moveTo(screen.col + step);
}
