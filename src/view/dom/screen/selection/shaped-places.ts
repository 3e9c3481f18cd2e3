// In a shaped script, letters are not aligned to columns, so these functions ask the browser where each
// letter is.
import { moved } from '../../../../core/screen/lines/place.js';
import type { CellPosition } from '../../../../core/screen/rows/row.js';
import { columnAt, offsetAt, type Rows } from '../../../../core/screen/rows/row.js';
import { spanText } from '../../../../core/screen/style/spans.js';
import { cellEnd } from '../../../../core/text/cells.js';
import { shapedRuns } from '../../../../core/text/scripts.js';
import { pointOf } from './dom-selection.js';

interface GlyphBox {
  /** The distance from the left of the rows, in unscaled pixels. */
  readonly left: number;
  readonly width: number;
  readonly rightToLeft: boolean;
}

/** Where the cell at a place is drawn; `undefined` if it is on the grid, or not drawn. */
export function glyphBox(rows: HTMLElement, log: Rows, { row, col }: CellPosition): GlyphBox | undefined {
  const line = log.row(row);
  const text = spanText(line.spans);
  const runs = shapedRuns(text);
  const offset = runs.length && offsetAt(line, col);
  const run = runs.find(({ from, to }) => offset >= from && offset < to);
  if (!run) return undefined;
  const range = rows.ownerDocument.createRange();
  range.setStart(...pointOf(rows, moved(line.start, offset)));
  range.setEnd(...pointOf(rows, moved(line.start, cellEnd(text, offset)), true));
  // The range may start at the end of the node before, which gives a rectangle of no width elsewhere.
  const rect = [...range.getClientRects()].findLast(({ width }) => width > 0);
  const { left, width } = rows.getBoundingClientRect();
  const scale = width / rows.offsetWidth;
  return (
    rect && { left: (rect.left - left) / scale, width: rect.width / scale, rightToLeft: run.rightToLeft }
  );
}

/**
 * In a shaped run, the column of the letter drawn nearest to `x`, which is over grid column `col`. It returns
 * the letter's nearer edge, or its start with `cell`. Returns `undefined` if `col` is not in a shaped run.
 */
export function shapedColumn(
  rows: HTMLElement,
  log: Rows,
  { row, col }: CellPosition,
  x: number,
  cell: boolean,
): number | undefined {
  const line = log.row(row);
  const text = spanText(line.spans);
  const offset = offsetAt(line, col);
  const run = shapedRuns(text).find(({ from, to }) => offset >= from && offset < to);
  let best: { distance: number; offset: number } | undefined;
  for (let at = run?.from ?? 0; run && at < run.to; at = cellEnd(text, at)) {
    const box = glyphBox(rows, log, { row, col: columnAt(line, at) });
    if (!box) continue;
    const past = x - box.left - box.width / 2;
    const distance = Math.abs(past) - box.width / 2;
    const isAfter = !cell && past > 0 !== box.rightToLeft;
    if (!best || distance < best.distance) best = { distance, offset: isAfter ? cellEnd(text, at) : at };
  }
  return best && columnAt(line, best.offset);
}
