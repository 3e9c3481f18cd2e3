import type { Row } from '../../../screen/rows/row.js';

/** Adds to a screen's rows without changing their text, as a gutter does. */
export interface Dresser {
  /** How many columns stand before a row's text. */
  readonly inset: number;
  /** The id of a row that stays at the top of the view while row `top` is there. */
  heading(top: number, following: boolean): number | undefined;
  /** A lasting name, if the row is to be a button. */
  buttonKey(row: Row): string | undefined;
  dress(box: HTMLElement, row: Row): void;
  finish(list: HTMLElement): void;
}
