import { cellEnd, cellWidth } from '../../text/cells.js';
import {
  CLOSES,
  FIRST_COMBINING,
  isSurrogate,
  pointWidth,
  SPECIAL,
  traits,
  units,
  WIDTH,
} from '../../text/code-points.js';
import { DEL, isPrintable, SPACE } from '../../text/controls.js';
import { wordBreak } from '../rows/row-break.js';
import type { Span } from '../style/spans.js';
import { sliceSpans, spanText } from '../style/spans.js';
import { asWritten, BLANK, BY_CODE_POINT, byCodePoint, type Style, UNWRITTEN } from '../style/style.js';
import { attach, takeAnchorsPastText } from './anchors.js';
import { type GridRow, TRAILER, WIDE } from './grid-row.js';
import { ASCII_SET, type Cursor, LINE_DRAWING_SET, type Screen, UK_SET } from './screen.js';

/** The maximum number of UTF-16 units in one cell. Further combining characters are dropped. */
const MAX_CELL = 32;
/** DEC's line-drawing set, which replaces `_` to `~`. */
const LINE_DRAWING = ' ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';

const FIRST_LINE_DRAWING = 0x5f;

/**
 * For `wrapWords`: removes and returns the start of the word that `cell` continues, from a full row. Returns
 * `undefined` if `cell` is a space that may overflow the row.
 */
function takeLastWord({ row, cols }: Screen, cell: string, columns: number): Span[] | undefined {
  if (row.width > cols) return [];
  const spans = row.spans().map(({ text, style }) => ({ text, style: asWritten(style) }));
  const text = spanText(spans);
  const end = wordBreak(text + cell, 0, text.length, cell.length, columns);
  if (end > text.length) return row.width === cols ? undefined : [];
  if (end < text.length) row.setSpans(sliceSpans(spans, 0, end));
  return sliceSpans(spans, end);
}

/**
 * Wraps to make room for a cell that does not fit in the row. Returns whether the cell still has to be
 * written.
 */
function wrap(screen: Screen, cell: string, columns: number, style: Style): boolean {
  const { cursor, cols, row } = screen;
  if (!screen.modes.autoWrap) {
    screen.moveTo(screen.rightEdge);
    return columns === 1;
  }
  if (screen.modes.sideMargins) {
    screen.index();
    screen.moveTo(screen.left);
    screen.row.wrapped = !screen.left && screen.right === cols - 1;
    return true;
  }
  // In a one-column grid, let a wide character overflow instead of losing it.
  if (!cursor.x) return true;
  if (cursor.x < cols) row.erase(cursor.x, row.width, BLANK);
  const end = Math.max(cursor.x, row.anchors ? row.written : 0);
  const word = screen.wrapWords && !screen.main ? takeLastWord(screen, cell, columns) : [];
  if (!word) {
    row.put(cols, cell, 1, style);
    return false;
  }
  if (cursor.x < cols) row.erase(cursor.x, cols, screen.erased);
  // Columns that were only skipped, as by a tab, are not in the line's text, so their anchors go to the next row.
  const anchors = row.anchors && takeAnchorsPastText(row);
  screen.newLine();
  screen.row.wrapped = true;
  if (word.length) {
    screen.row.setSpans(word);
    cursor.x = screen.row.width;
  }
  if (anchors)
    for (const anchor of anchors) attach(anchor, screen.row, Math.max(0, anchor.x! - end + cursor.x));
  return true;
}

function putCell(screen: Screen, text: string, style: Style, columns = cellWidth(text)): void {
  const { cursor, cols } = screen;
  if (cursor.x + columns > screen.rightEdge + 1 && !wrap(screen, text, columns, style)) return;
  const end = screen.rightEdge + 1;
  if (screen.modes.insert && screen.isWithinSides) screen.row.shift(cursor.x, columns, end, BLANK);
  screen.row.put(cursor.x, text, columns, style);
  cursor.x = Math.min(cursor.x + columns, cols);
  cursor.atMargin = cursor.x === end && end < cols;
}

/** The character that a code point stands for in the character set in use. */
function translate(code: number, { charsets, shift }: Cursor): string {
  const char = isSurrogate(code) ? '\ufffd' : String.fromCodePoint(code);
  if (charsets[shift] === LINE_DRAWING_SET) return LINE_DRAWING[code - FIRST_LINE_DRAWING] ?? char;
  return charsets[shift] === UK_SET && char === '#' ? '£' : char;
}

const cellBefore = ({ cursor, row, cols }: Screen) =>
  row.cell((cursor.x < cols ? cursor.x : Math.max(cols, row.width)) - 1);

/**
 * Prints a possibly combining code point as `wcwidth` counts it: in its own cell, unless it has zero width.
 */
function putPoint(screen: Screen, char: string): void {
  const width = pointWidth(char.codePointAt(0)!);
  if (screen.cursor.x) {
    const { start, text, columns, style } = cellBefore(screen);
    const isJoined = !width || cellEnd(text + char, 0) > text.length;
    const fits = !width && text.length + char.length <= MAX_CELL;
    // Give all cells of one grapheme the same flag, so that they are drawn together.
    if (isJoined) screen.row.put(start, fits ? text + char : text, columns, byCodePoint(asWritten(style)));
  }
  if (width) putCell(screen, char, byCodePoint(screen.cursor.style), width);
}

/** Adds `char` to the cell before the cursor if they form one grapheme. Returns whether they do. */
function joinCell(screen: Screen, char: string): boolean {
  const { cursor, row, cols } = screen;
  const { start, text, columns, style } = cellBefore(screen);
  const joined = text + char;
  if (style.flags & (UNWRITTEN | BY_CODE_POINT) || cellEnd(joined, 0) !== joined.length) return false;
  if (joined.length > MAX_CELL) return true;
  if (start >= cols) row.erase(start, row.width, BLANK);
  else if (screen.modes.insert) row.shift(start, -columns, cols, BLANK);
  Object.assign(cursor, { x: start, atMargin: false });
  putCell(screen, joined, style);
  return true;
}

/** Whether any following character might join this one. */
const isOpen = (code: number) => code >= FIRST_COMBINING && (traits(code) & (SPECIAL | CLOSES)) === SPECIAL;

/**
 * Prints one code point, which may join the cell before the cursor. The two fast paths below must match its
 * results.
 */
function putCode(screen: Screen, code: number): void {
  const { cursor } = screen;
  const char = translate(code, cursor);
  const mayJoin = traits(code) & SPECIAL || isOpen(screen.lastCode);
  screen.lastCode = code;
  if (mayJoin && screen.countsCodePoints) {
    putPoint(screen, char);
    return;
  }
  if (mayJoin && cursor.x && joinCell(screen, char)) return;
  // With no base character, a combining character goes on a space, and an invisible character is dropped.
  if (traits(code) & WIDTH) putCell(screen, char, cursor.style);
  else if (/\p{M}/u.test(char)) putCell(screen, ` ${char}`, cursor.style);
}

/** Updates the row and the cursor after cells were written up to column `x`. */
function advance(screen: Screen, row: GridRow, x: number, lastCode: number): void {
  row.wrote(screen.cursor.x, x);
  screen.cursor.x = x;
  screen.lastCode = lastCode;
}

/** Writes the ASCII from `from` on, as far as the row has room. Returns where it stopped. */
function fillAscii(screen: Screen, data: string, from: number): number {
  const { row, cursor } = screen;
  const { codes, styles } = row;
  const style = screen.pool.idOfStyle(cursor.style);
  let { x } = cursor;
  const end = Math.min(data.length, from + Math.min(screen.cols, codes.length) - x);
  let at = from;
  for (; at < end; at++) {
    const code = data.charCodeAt(at);
    if (code < SPACE || code >= DEL) break;
    codes[x] = code;
    styles[x++] = style;
  }
  if (at > from) advance(screen, row, x, codes[x - 1]!);
  return at;
}

/** Like `fillAscii`, for any characters that each form one cell. */
function fillCells(screen: Screen, data: string, from: number): number {
  const { row } = screen;
  const { codes, styles } = row;
  const style = screen.pool.idOfStyle(screen.cursor.style);
  const limit = Math.min(screen.cols, codes.length);
  let at = from;
  let { x } = screen.cursor;
  let last = 0;
  while (at < data.length) {
    const unit = data.charCodeAt(at);
    if (!isPrintable(unit)) break;
    const code = isSurrogate(unit) ? data.codePointAt(at)! : unit;
    const own = traits(code);
    if (own & SPECIAL || x + own > limit) break;
    codes[x] = own > 1 ? code | WIDE : code;
    styles[x++] = style;
    if (own > 1) {
      codes[x] = TRAILER;
      styles[x++] = style;
    }
    at += units(code);
    last = code;
  }
  if (at > from) advance(screen, row, x, last);
  return at;
}

/** Prints the text from `from` on at the cursor, as far as the first control character. Returns where that is. */
export function print(screen: Screen, data: string, from = 0): number {
  const { printsPlainly } = screen;
  let at = from;
  while (at < data.length) {
    const unit = data.charCodeAt(at);
    if (!isPrintable(unit)) break;
    const start = at;
    if (printsPlainly && !isOpen(screen.lastCode))
      at = unit < DEL ? fillAscii(screen, data, at) : fillCells(screen, data, at);
    if (at > start) continue;
    const code = data.codePointAt(at)!;
    putCode(screen, code);
    at += units(code);
  }
  return at;
}

/**
 * Prints styled text without the parser, so that an incomplete sequence in the output stream is not
 * disturbed.
 */
export function printSpans(screen: Screen, spans: readonly Span[]): void {
  const { cursor } = screen;
  const { style, charsets } = cursor;
  cursor.charsets = [ASCII_SET, ASCII_SET];
  for (const span of spans) {
    cursor.style = span.style;
    span.text.split('\n').forEach((line, index) => {
      if (index) screen.newLine();
      screen.lastCode = 0;
      print(screen, line);
    });
  }
  Object.assign(cursor, { style, charsets });
}
