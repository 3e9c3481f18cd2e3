import { fit, textWidth } from '../../text/cells.js';
import { countWhile } from '../../text/sorted.js';
import { comparePlaces, ELEMENT_ROWS, moved, type Place } from '../lines/place.js';
import { type Embed, measuredText, type Span, spanText, written } from '../style/spans.js';

/** An immutable row. */
export interface Row {
  readonly spans: readonly Span[];
  readonly start: Place;
  /** The element that covers this row, and the index of this row within the element. */
  readonly embed?: readonly [Embed, number] | undefined;
}

/** Rows with increasing ids. An id refers to the same row until the next resize. */
export interface Rows {
  /** Returns a blank row if the id does not exist. */
  row(id: number): Row;
  /** The id of the row that contains a place, or of the nearest row. */
  rowOf(place: Place): number;
}

/** A cell, by its row's id and its column. */
export interface CellPosition {
  readonly row: number;
  readonly col: number;
}

export const rowText = ({ spans }: Pick<Row, 'spans'>): string => spanText(written(spans));

/** The offset in a row's text of the cell that covers `col`. */
export const offsetAt = ({ spans }: Pick<Row, 'spans'>, col: number): number =>
  fit(measuredText(spans), 0, col)[0];

export const columnAt = ({ spans }: Pick<Row, 'spans'>, offset: number): number =>
  textWidth(measuredText(spans).slice(0, Math.max(0, offset)));

/**
 * The place where a row ends. An element's text belongs to its first row, which ends where its second row
 * starts.
 */
export const endOfRow = ({ spans, start, embed }: Row): Place =>
  moved(start, embed ? (start.offset ? 0 : ELEMENT_ROWS) + 1 : spanText(spans).length);

/**
 * The place at a column. An element counts as one column, so it is either fully inside a range or fully
 * outside.
 */
export function placeAt(row: Row, col: number): Place {
  if (row.embed) return col > 0 ? endOfRow(row) : row.start;
  return moved(row.start, offsetAt(row, col));
}

export function cellPositionOf(rows: Rows, place: Place): CellPosition {
  const id = rows.rowOf(place);
  const row = rows.row(id);
  return { row: id, col: columnAt(row, place.offset - row.start.offset) };
}

/**
 * Finds the last row from `first` to `last` that starts at or before a place. Returns `first - 1` if there is
 * none.
 */
export const searchRows = (
  startOf: (id: number) => Place,
  first: number,
  last: number,
  place: Place,
): number => first - 1 + countWhile(last + 1 - first, (at) => comparePlaces(startOf(first + at), place) <= 0);
