// Ways to write to a screen that no escape sequence offers.
import { fit } from '../../text/cells.js';
import { type Embed, expandTabs, type Span, sliceSpans, spanText } from '../style/spans.js';
import { BLANK } from '../style/style.js';
import { printSpans } from './print.js';
import type { Screen } from './screen.js';

/** Whether the cursor's row has text, or the cursor is past its first column. */
export const isRowUsed = (screen: Screen): boolean => screen.cursor.x > 0 || screen.row.width > 0;

/** Moves to a new row, unless the cursor is at the start of an empty row. */
export function startFreshRow(screen: Screen): void {
  if (isRowUsed(screen)) screen.newLine();
}

/** Writes spans at a row and a column, clipped to the row, and leaves the cursor where it was. */
export function putSpans(
  screen: Screen,
  y: number,
  x: number,
  spans: readonly Span[],
  erasesRow: boolean,
): void {
  const { cursor, modes, lastCode, left, right } = screen;
  const { insert } = modes;
  const before = { ...cursor };
  const line = expandTabs(spans);
  Object.assign(cursor, { x, y, atMargin: false });
  Object.assign(screen, { left: 0, right: screen.cols - 1 });
  modes.insert = false;
  if (erasesRow) {
    screen.row.erase(0, screen.cols, BLANK);
    screen.row.wrapped = false;
  }
  printSpans(screen, sliceSpans(line, 0, fit(spanText(line), 0, screen.cols - x)[0]));
  Object.assign(cursor, before);
  Object.assign(screen, { lastCode, left, right });
  modes.insert = insert;
}

/** Reserves rows for a React element at the cursor. */
export function putEmbed(screen: Screen, embed: Embed): void {
  startFreshRow(screen);
  for (let index = 0; index < embed.rows; index++) {
    screen.row.reset();
    screen.row.embed = [embed, index];
    screen.newLine();
  }
}
