/** A place in the log. No resize changes it, since a line keeps its number and its text. */
export interface Place {
  readonly line: number;
  /** In UTF-16 units. Past the line's text, it counts erased cells. */
  readonly offset: number;
}

export type Range = readonly [from: Place, to: Place];

/** An element's further rows are at the offsets after this one, so that they stay put when its text changes. */
export const ELEMENT_ROWS = 2 ** 29;

/** After all that a log can hold. */
export const END: Place = { line: Infinity, offset: 0 };

export const comparePlaces = (a: Place, b: Place): number => a.line - b.line || a.offset - b.offset || 0;

export const inOrder = (a: Place, b: Place): Range => (comparePlaces(a, b) < 0 ? [a, b] : [b, a]);

export const earlier = (a: Place, b: Place): Place => inOrder(a, b)[0];

export const later = (a: Place, b: Place): Place => inOrder(a, b)[1];

export const moved = ({ line, offset }: Place, units: number): Place => ({ line, offset: offset + units });
