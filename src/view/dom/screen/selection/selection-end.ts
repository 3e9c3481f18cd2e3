import { comparePlaces, type Place } from '../../../../core/screen/lines/place.js';

/** One end of a selection: a place in the log, or a position inside a React element that starts at that place. */
export interface SelectionEnd extends Place {
  /** Inside an element, the offset in its DOM text. */
  readonly inElement?: number | undefined;
}

export const compareEnds = (a: SelectionEnd, b: SelectionEnd): number =>
  comparePlaces(a, b) || (a.inElement ?? 0) - (b.inElement ?? 0);

export const endsInOrder = (
  a: SelectionEnd,
  b: SelectionEnd,
): readonly [from: SelectionEnd, to: SelectionEnd] => (compareEnds(a, b) < 0 ? [a, b] : [b, a]);
