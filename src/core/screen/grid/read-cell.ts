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

/** A palette index from 0 to 255, `'#rrggbb'`, or `null` for the theme's colour. */
export type Color = number | string | null;

export interface Cell {
  /** One grapheme; a space if the cell is blank; '' for the right half of a wide character. */
  char: string;
  /** Columns taken: 1, 2, or 0 for the right half of a wide character. */
  width: number;
  style: {
    fg: Color;
    bg: Color;
    bold: boolean;
    dim: boolean;
    italic: boolean;
    underline: false | 'single' | 'double' | 'curly' | 'dotted' | 'dashed';
    underlineColor: Color;
    blink: boolean;
    inverse: boolean;
    hidden: boolean;
    strike: boolean;
    overline: boolean;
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
