import { cellWidth } from '../text/cells.js';
import { quickText } from './page-text.js';
import { Row } from './row.js';
import type { Log } from './screen.js';
import { joinsAboveIn, lineOf, type Page } from './scrollback.js';
import { type Line, spanText, written } from './spans.js';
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
} from './style.js';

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

export function readCell(line: Line, col: number): Cell {
  const [start, text, { flags, fg, bg, underlineColor, link }] = Row.from(line).cell(col);
  const has = (flag: number) => (flags & flag) !== 0;
  return {
    char: start === col ? text : '',
    width: start === col ? cellWidth(text) : 0,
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

/** A row's text. An embed's text stands on its first row. */
export function lineText({ spans, embed }: Line): string {
  if (!embed) return spanText(written(spans));
  return embed[1] ? '' : embed[0].text;
}

/** Whether a row belongs to the same logical line as the one above. */
export const joinsAbove = ({ wrapped, embed }: Line): boolean => (embed ? embed[1] > 0 : wrapped);

/** Rows `from` to `to`, both included, as logical lines. */
export function readText(source: { line(id: number): Line }, from: number, to: number): string {
  let text = '';
  for (let id = from; id <= to; id++) {
    const line = source.line(id);
    text += (id === from || joinsAbove(line) ? '' : '\n') + lineText(line);
  }
  return text;
}

/** The rows of some pages, from id `first` on, as logical lines. */
export function readPages(pages: readonly Page[], first: number, rough = false): string {
  let text = '';
  for (const page of pages) {
    const from = Math.max(0, first - page.start);
    if (page.start > first && !joinsAboveIn(page, 0)) text += '\n';
    text +=
      quickText(page, from, rough) ??
      readText({ line: (index) => lineOf(page, index) }, from, page.count - 1);
  }
  return text;
}

/** The whole log, as logical lines. */
export function readLog(log: Log): string {
  const { firstId, topId, lastId } = log;
  const above =
    firstId < topId
      ? readPages(log.scrollback.pages, firstId) + (joinsAbove(log.line(topId)) ? '' : '\n')
      : '';
  return above + readText(log, topId, lastId);
}
