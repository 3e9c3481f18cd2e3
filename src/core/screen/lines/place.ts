/**
 * A position in the log: a line number and an offset. A resize does not change it, because lines keep their
 * numbers and text.
 */
export interface Place {
  readonly line: number;
  /** The offset in UTF-16 units. Past the line's text, it counts erased cells. */
  readonly offset: number;
}

export type Range = readonly [from: Place, to: Place];

/**
 * An element's second and later rows use offsets above this value, so they do not move when its text changes.
 */
export const ELEMENT_ROWS = 2 ** 29;

/** A place after everything in the log. */
export const END: Place = { line: Infinity, offset: 0 };

export const comparePlaces = (a: Place, b: Place): number => a.line - b.line || a.offset - b.offset || 0;

export const inOrder = (a: Place, b: Place): Range => (comparePlaces(a, b) < 0 ? [a, b] : [b, a]);

export const earlier = (a: Place, b: Place): Place => inOrder(a, b)[0];

export const later = (a: Place, b: Place): Place => inOrder(a, b)[1];

export const moved = ({ line, offset }: Place, units: number): Place => ({ line, offset: offset + units });
