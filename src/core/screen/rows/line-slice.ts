import { tokenAt } from '../../text/words.js';
import { moved, type Place, type Range } from '../lines/place.js';
import { endOfRow, type Row, type Rows, rowText } from './row.js';

/** A part of one line, as displayed. */
export interface LineSlice {
  readonly start: Place;
  readonly text: string;
  /** Whether the line continues after this part. */
  readonly cut: boolean;
}

/**
 * The text of the line around row `id`: up to `reach` characters before the row, and twice as many after it.
 */
export function lineSliceAround(rows: Pick<Rows, 'row'>, id: number, reach: number): LineSlice {
  const own = rows.row(id).start;
  const isNear = ({ start }: Row, distance: number) =>
    start.line === own.line && Math.abs(start.offset - own.offset) < distance;
  let first = id;
  while (
    rows.row(first).start.offset &&
    isNear(rows.row(first), reach) &&
    isNear(rows.row(first - 1), Infinity)
  )
    first--;
  let text = '';
  let next = first;
  while (next <= id || isNear(rows.row(next), 2 * reach)) text += rowText(rows.row(next++));
  return { start: rows.row(first).start, text, cut: isNear(rows.row(next), Infinity) };
}

/** The range of the whole line that contains a place. */
export const lineAround = (rows: Rows, { line }: Place): Range => [
  rows.row(rows.rowOf({ line, offset: 0 })).start,
  endOfRow(rows.row(rows.rowOf({ line, offset: Infinity }))),
];

const TOKEN_REACH = 100_000;

/** The token that a double click on a cell selects. */
export function tokenAround(rows: Rows, place: Place): Range {
  const { start, text } = lineSliceAround(rows, rows.rowOf(place), TOKEN_REACH);
  const offset = place.offset - start.offset;
  const [from, to] = offset < text.length ? tokenAt(text, offset) : [text.length, text.length];
  return [moved(start, from), moved(start, to)];
}
