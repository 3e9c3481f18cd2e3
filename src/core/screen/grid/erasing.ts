import { BLANK } from '../style/style.js';
import { moveRowAnchors } from './anchors.js';
import type { Screen } from './screen.js';

// The parts of a row or of the screen that can be erased.
const TO_END = 0;
const TO_CURSOR = 1;
const WHOLE = 2;
const SCROLLBACK = 3;

function erase(screen: Screen, y: number, from: number, to: number, selective: boolean): void {
  const row = screen.grid[y]!;
  const style = screen.erased;
  // With `wrapWords`, a space may overflow the end of the row.
  const how = selective || screen.modes.guarded ? 'eraseUnprotected' : 'erase';
  if (to === screen.cols && row.width > to && from < to) row[how](to, row.width, BLANK);
  row[how](from, to, style);
}

/**
 * While a wrap is pending, erasing to the end keeps the last cell, as in xterm.js. xterm erases it, which
 * loses a letter of grep's output.
 */
export function eraseInLine(screen: Screen, part: number, selective = false): void {
  const { cursor, cols } = screen;
  if (part > WHOLE) return;
  const from = part === TO_END ? cursor.x : 0;
  if (!from && part !== TO_CURSOR) screen.grid[cursor.y]!.wrapped = false;
  erase(screen, cursor.y, from, part === TO_CURSOR ? screen.col + 1 : cols, selective);
}

function eraseRows(screen: Screen, from: number, to: number, selective: boolean): void {
  if (!selective && !screen.modes.guarded) screen.eraseRows(from, to);
  else for (let y = from; y < to; y++) erase(screen, y, 0, screen.cols, true);
}

export function eraseInDisplay(screen: Screen, part: number, selective = false): void {
  const { y } = screen.cursor;
  if (part === SCROLLBACK && !screen.main) screen.eraseScrollback();
  if (part > WHOLE) return;
  if (part === WHOLE && screen.clearKeepsScrollback) screen.saveRows(screen.rows);
  eraseInLine(screen, part, selective);
  if (part === TO_CURSOR) screen.row.wrapped = false;
  // The next output starts at the cursor, so move the markers below it there.
  if (part === TO_END && !selective)
    for (const row of screen.grid.slice(y + 1)) moveRowAnchors(row, screen.row, screen.col);
  eraseRows(screen, part === TO_END ? y + 1 : 0, part === TO_CURSOR ? y : screen.rows, selective);
}

export function eraseCells(screen: Screen, count: number): void {
  const { col, cols } = screen;
  screen.moveTo(col);
  erase(screen, screen.cursor.y, col, Math.min(col + count, cols), false);
}

/** Deletes `count` rows at the cursor, or inserts them if it is negative. */
export function shiftLines(screen: Screen, count: number): void {
  if (!screen.isWithinMargins) return;
  screen.scroll(screen.cursor.y, count);
  screen.moveTo(screen.left);
}

/** Inserts `count` cells at the cursor, or deletes them if it is negative. */
export function shiftCells(screen: Screen, count: number): void {
  if (!screen.isWithinSides) return;
  screen.moveTo(screen.col);
  screen.row.shift(screen.col, count, screen.right + 1, screen.erased);
}

/** Inserts `count` columns at `x` in all the region's rows, or deletes them if it is negative. */
export function shiftColumns(screen: Screen, x: number, count: number): void {
  if (!screen.isWithinMargins) return;
  for (const row of screen.grid.slice(screen.top, screen.bottom + 1)) {
    row.shift(x, count, screen.right + 1, screen.erased);
    row.wrapped = false;
  }
}
