import { fit, textWidth } from '../../text/cells.js';
import { countWhile } from '../../text/sorted.js';
import { comparePlaces, ELEMENT_ROWS, moved, type Place } from '../lines/place.js';
import { type Embed, measuredText, type Span, spanText, written } from '../style/spans.js';

/** One row, as a value. */
export interface Row {
  readonly spans: readonly Span[];
  readonly start: Place;
  /** The element that covers this row, and which of its rows this is. */
  readonly embed?: readonly [Embed, number] | undefined;
}

/** Rows that are known by rising ids. An id means the same row until the next resize. */
export interface Rows {
  /** A row that is not there is blank. */
  row(id: number): Row;
  /** The row that a place is in, or else the nearest. */
  rowOf(place: Place): number;
}

/** A cell, by its row's id and its column. */
export interface Spot {
  readonly row: number;
  readonly col: number;
}

export const rowText = ({ spans }: Pick<Row, 'spans'>): string => spanText(written(spans));

/** The offset in a row's text of the cell that covers `col`. */
export const offsetAt = ({ spans }: Pick<Row, 'spans'>, col: number): number =>
  fit(measuredText(spans), 0, col)[0];

export const columnAt = ({ spans }: Pick<Row, 'spans'>, offset: number): number =>
  textWidth(measuredText(spans).slice(0, Math.max(0, offset)));

/** An element's text stands on its first row, which ends where its second starts. */
export const endOfRow = ({ spans, start, embed }: Row): Place =>
  moved(start, embed ? (start.offset ? 0 : ELEMENT_ROWS) + 1 : spanText(spans).length);

/** An element counts as one column, so that it can be inside a range or outside it. */
export function placeAt(row: Row, col: number): Place {
  if (row.embed) return col > 0 ? endOfRow(row) : row.start;
  return moved(row.start, offsetAt(row, col));
}

export function spotOf(rows: Rows, place: Place): Spot {
  const id = rows.rowOf(place);
  const row = rows.row(id);
  return { row: id, col: columnAt(row, place.offset - row.start.offset) };
}

/** Of the rows from `first` to `last`, the last that starts at or before a place; `first - 1` if none does. */
export const searchRows = (
  startOf: (id: number) => Place,
  first: number,
  last: number,
  place: Place,
): number => first - 1 + countWhile(last + 1 - first, (at) => comparePlaces(startOf(first + at), place) <= 0);
