import { lineFeed } from '../grid/cursor-moves.js';
import { print } from '../grid/print.js';
import type { Screen } from '../grid/screen.js';
import { BLANK } from '../style/style.js';

/**
 * Shows text that later output may remove: an optional newline, then a few ASCII characters. It writes
 * directly to the screen, because the parser may be in the middle of a sequence. Returns a function that
 * restores the cells and the cursor. If something else has moved the cursor since, that function keeps the
 * text and returns false.
 */
export function showTentative(screen: Screen, tentative: string): () => boolean {
  const { cursor, lastCode, modes } = screen;
  const before = { ...cursor };
  const text = tentative.replace('\n', '');
  const newlines = tentative.length - text.length;
  if (newlines) lineFeed(screen);
  const { row } = screen;
  const { width } = row;
  // The text may cover half of a wide character at either end.
  const from = row.cell(cursor.x).start;
  const to = row.cell(cursor.x + text.length).start + row.cell(cursor.x + text.length).columns;
  const [covered] = screen.blankRows(1);
  covered!.copy(0, row, from, to - from);
  const { insert } = modes;
  modes.insert = false;
  print(screen, text);
  modes.insert = insert;
  const { x } = cursor;
  return () => {
    if (screen.row !== row || screen.cursor.x !== x || screen.cursor.y < newlines) return false;
    row.copy(from, covered!, 0, to - from);
    row.erase(width, row.width, BLANK);
    Object.assign(screen.cursor, before, { y: screen.cursor.y - newlines });
    screen.lastCode = lastCode;
    return true;
  };
}
