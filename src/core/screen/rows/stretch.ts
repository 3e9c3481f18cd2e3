import { tokenAt } from '../../text/words.js';
import { moved, type Place, type Range } from '../lines/place.js';
import { endOfRow, type Row, type Rows, rowText } from './row.js';

/** Part of one line, as it is shown. */
export interface Stretch {
  readonly start: Place;
  readonly text: string;
  /** Whether the line goes on after it. */
  readonly cut: boolean;
}

/** Row `id` and the rest of its line, as far as `reach` characters before it and twice that after. */
export function stretchAround(rows: Pick<Rows, 'row'>, id: number, reach: number): Stretch {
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

/** The whole of the line that a place is in. */
export const lineAround = (rows: Rows, { line }: Place): Range => [
  rows.row(rows.rowOf({ line, offset: 0 })).start,
  endOfRow(rows.row(rows.rowOf({ line, offset: Infinity }))),
];

const TOKEN_REACH = 100_000;

/** The token that a double click on a cell selects. */
export function tokenAround(rows: Rows, place: Place): Range {
  const { start, text } = stretchAround(rows, rows.rowOf(place), TOKEN_REACH);
  const offset = place.offset - start.offset;
  const [from, to] = offset < text.length ? tokenAt(text, offset) : [text.length, text.length];
  return [moved(start, from), moved(start, to)];
}
