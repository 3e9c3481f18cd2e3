// Cursor movement, following xterm's rules for margins and origin mode.
import type { Screen } from './screen.js';

/**
 * Moves down by `count`, or up if it is negative. It stops at a margin, unless it starts outside that margin.
 */
export function moveDown(screen: Screen, count: number, x = screen.col): void {
  const { top, bottom } = screen;
  const { y } = screen.cursor;
  if (count < 0) screen.moveTo(x, Math.max(y + count, y < top ? 0 : top));
  else screen.moveTo(x, Math.min(y + count, y > bottom ? Infinity : bottom));
}

export const moveRight = (screen: Screen, count: number): void =>
  screen.moveTo(Math.min(screen.col + count, screen.rightEdge));

/**
 * Moves left. With reverse wrap, it continues at the end of the row above, and wraps from the top to the
 * bottom.
 */
export function moveLeft(screen: Screen, count: number): void {
  const { cursor, modes, col } = screen;
  const left = col < screen.left ? 0 : screen.left;
  const wraps = modes.reverseWrap && modes.autoWrap;
  const x = (wraps ? cursor.x : col) - count;
  if (x >= left || !wraps) screen.moveTo(Math.max(x, left));
  else if (col === screen.left && cursor.y === screen.top) screen.moveTo(screen.right, screen.bottom);
  else {
    const width = screen.right + 1 - left;
    const cells = width * screen.rows;
    const cell = (((cursor.y * width + x - left) % cells) + cells) % cells;
    screen.moveTo(left + (cell % width), Math.floor(cell / width));
  }
}

/** Goes to a row or a column, or both, counted from 1. */
export function moveToCell(screen: Screen, row?: number, column?: number): void {
  const { origin, y } = screen.cursor;
  const left = origin ? screen.left : 0;
  const top = origin ? screen.top : 0;
  screen.place(column ? left + column - 1 : screen.col, row ? top + row - 1 : y);
}

export function index(screen: Screen): void {
  screen.moveTo(screen.col);
  screen.index();
}

export function reverseIndex(screen: Screen): void {
  const { y } = screen.cursor;
  if (y === screen.top && screen.isWithinSides) screen.scroll(y, -1);
  screen.moveTo(screen.col, y === screen.top ? y : y - 1);
}

export function lineFeed(screen: Screen): void {
  const { col } = screen;
  screen.newLine();
  if (!screen.convertEol && !screen.modes.newline) screen.cursor.x = col;
}
