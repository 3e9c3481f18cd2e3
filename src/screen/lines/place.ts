/** A place in the log. No resize changes it, since a line keeps its number and its text. */
export interface Place {
  readonly line: number;
  /** In UTF-16 units. Past the line's text, it counts erased cells, or an element's rows. */
  readonly offset: number;
}

export type Range = readonly [from: Place, to: Place];

/** After all that a log can hold. */
export const END: Place = { line: Infinity, offset: 0 };

export const comparePlaces = (a: Place, b: Place): number => a.line - b.line || a.offset - b.offset || 0;

export const inOrder = (a: Place, b: Place): Range => (comparePlaces(a, b) < 0 ? [a, b] : [b, a]);

export const earlier = (a: Place, b: Place): Place => inOrder(a, b)[0];

export const later = (a: Place, b: Place): Place => inOrder(a, b)[1];

export const moved = ({ line, offset }: Place, units: number): Place => ({ line, offset: offset + units });
