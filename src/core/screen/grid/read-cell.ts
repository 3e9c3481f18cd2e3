import {
  BLINK,
  BOLD,
  DEFAULT_COLOR,
  DIM,
  HIDDEN,
  hexColor,
  INVERSE,
  ITALIC,
  OVERLINE,
  RGB,
  STRIKE,
  safeLink,
  UNDERLINE,
  UNDERLINE_SHIFT,
} from '../style/style.js';
import type { GridRow } from './grid-row.js';

const UNDERLINES = [false, 'single', 'double', 'curly', 'dotted', 'dashed'] as const;

/** A cell's colour: a palette index from 0 to 255, `'#rrggbb'`, or `null` for the theme's default. */
export type Color = number | string | null;

/** One cell of the screen, from `getCell`. */
export interface Cell {
  /** The cell's grapheme. It is a space for a blank cell, and '' for the right half of a wide character. */
  char: string;
  /** The cell's width in columns: 1, 2, or 0 for the right half of a wide character. */
  width: number;
  /** The cell's colours and attributes. */
  style: {
    /** The text colour. */
    fg: Color;
    /** The background colour. */
    bg: Color;
    /** Whether the text is bold. */
    bold: boolean;
    /** Whether the text is dim. */
    dim: boolean;
    /** Whether the text is italic. */
    italic: boolean;
    /** The kind of underline, or `false` for none. */
    underline: false | 'single' | 'double' | 'curly' | 'dotted' | 'dashed';
    /** The underline's colour. With `null`, it is the text colour. */
    underlineColor: Color;
    /** Whether the text blinks. */
    blink: boolean;
    /** Whether the text and background colours are swapped. */
    inverse: boolean;
    /** Whether the text is invisible. */
    hidden: boolean;
    /** Whether the text is struck through. */
    strike: boolean;
    /** Whether the text has a line above it. */
    overline: boolean;
    /** The URL of the cell's OSC 8 link, or `null` if it has no http, https or mailto link. */
    link: string | null;
  };
}

function publicColor(color: number): Color {
  if (color === DEFAULT_COLOR) return null;
  return color & RGB ? hexColor(color) : color;
}

export function readCell(row: GridRow, col: number): Cell {
  const { start, text, columns, style } = row.cell(col);
  const { flags, fg, bg, underlineColor, link } = style;
  const has = (flag: number) => (flags & flag) !== 0;
  return {
    char: start === col ? text : '',
    width: start === col ? columns : 0,
    style: {
      fg: publicColor(fg),
      bg: publicColor(bg),
      bold: has(BOLD),
      dim: has(DIM),
      italic: has(ITALIC),
      underline: UNDERLINES[(flags & UNDERLINE) >> UNDERLINE_SHIFT]!,
      underlineColor: publicColor(underlineColor),
      blink: has(BLINK),
      inverse: has(INVERSE),
      hidden: has(HIDDEN),
      strike: has(STRIKE),
      overline: has(OVERLINE),
      link: safeLink(link) || null,
    },
  };
}
