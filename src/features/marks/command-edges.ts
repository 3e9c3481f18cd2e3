// Corrects where a shell's command starts and ends on the screen, when the shell's reports are slightly off.

import { readText } from '../../core/screen/lines/read-lines.js';
import { INVERSE } from '../../core/screen/style/style.js';
import type { TerminalPort } from '../../core/store/port.js';
import { createMarker, followMarker, type Marker, markerAt, markerInRow } from './marker.js';

/** How many empty lines a prompt may start with. */
const MAX_EMPTY_LINES = 3;

/**
 * The line that gets a command's icon: the first line of its prompt that has text. If the shell erased the
 * reported prompt and drew another, it is the line above the output.
 */
export function promptMarker(port: TerminalPort, marked: Marker): Marker {
  const { log } = port;
  const output = log.cursorPlace.line;
  const line = followMarker(port, marked)()?.line ?? Infinity;
  if (line > output) return markerAt(port, { line: Math.max(log.start.line, output - 1), offset: 0 });
  const isEmpty = (at: number) =>
    !readText(log, [
      { line: at, offset: 0 },
      { line: at, offset: Infinity },
    ]).trim();
  let first = line;
  while (first < Math.min(output - 1, line + MAX_EMPTY_LINES) && isEmpty(first)) first++;
  return first === line ? marked : markerAt(port, { line: first, offset: 0 });
}

/**
 * Where a command's output ends. After output with no final newline, zsh prints an inverse `%` and enough
 * spaces to reach the next row. They are not part of the output.
 */
export function outputEnd(port: TerminalPort): Marker {
  const { grid, cursor, row, cols } = port.screen;
  const above = grid[cursor.y - 1];
  const isPadding = !cursor.x && row.wrapped && !row.spans().some(({ text }) => text.trim());
  if (!above || !isPadding) return createMarker(port.terminal);
  let x = Math.min(cols, above.width);
  while (x && above.cell(x - 1).text === ' ') x--;
  const lastCell = above.cell(Math.max(0, x - 1));
  return markerInRow(
    port,
    above,
    /[%#]/.test(lastCell.text) && lastCell.style.flags & INVERSE ? lastCell.start : x,
  );
}
