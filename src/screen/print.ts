import { cellEnd, cellWidth } from '../text/cells.js';
import {
  codeBefore,
  FIRST_MARK,
  isFlagLetter,
  isSurrogate,
  SPECIAL,
  traits,
  units,
  WIDTH,
} from '../text/code-points.js';
import { endOfAscii } from '../text/controls.js';
import { erased } from './pen.js';
import { ASCII_SET, type Cursor, LINE_DRAWING_SET, type Screen, UK_SET } from './screen.js';
import type { Span } from './spans.js';
import { BLANK, type Style, UNWRITTEN } from './style.js';
import { hangs, takeLastWord } from './word-break.js';

/** The most UTF-16 units in one cell. Further marks are dropped. */
const MAX_CELL = 32;
/** DEC's line-drawing set, which replaces `_` to `~`. */
const LINE_DRAWING = ' ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';

const FIRST_LINE_DRAWING = 0x5f;

/** Makes room for a cell that does not fit in the row. Returns whether it is still to be written. */
function wrap(screen: Screen, cell: string, width: number): boolean {
  const { cursor, cols } = screen;
  if (!screen.modes.autoWrap || width > cols) {
    screen.moveTo(screen.rightEdge);
    return width === 1;
  }
  if (screen.modes.sideMargins) {
    screen.index();
    screen.moveTo(screen.left);
    screen.row.wrapped = !screen.left && screen.right === cols - 1;
    return true;
  }
  const { row } = screen;
  const byWords = screen.wrapWords && !screen.main;
  if (byWords && hangs(row, cols, cell)) {
    row.writeAscii(cols, cell, cursor.style);
    return false;
  }
  const word = byWords ? takeLastWord(row, cell) : [];
  if (cursor.x < cols) row.erase(cursor.x, cols, erased(cursor.style));
  screen.newLine();
  screen.row.wrapped = true;
  if (word.length) {
    screen.row.fill(word);
    cursor.x = screen.row.width;
  }
  return true;
}

function putCell(screen: Screen, text: string, style: Style): void {
  const { cursor, cols } = screen;
  const width = cellWidth(text);
  if (cursor.x + width > screen.rightEdge + 1 && !wrap(screen, text, width)) return;
  const end = screen.rightEdge + 1;
  if (screen.modes.insert && screen.isWithinSides) screen.row.shift(cursor.x, width, end, BLANK);
  screen.row.writeCell(cursor.x, text, width, style);
  cursor.x += width;
  cursor.atMargin = cursor.x === end && end < cols;
}

/** The character that a code point stands for in the character set in use. */
function translate(code: number, { charsets, shift }: Cursor): string {
  const char = isSurrogate(code) ? '\ufffd' : String.fromCodePoint(code);
  if (charsets[shift] === LINE_DRAWING_SET) return LINE_DRAWING[code - FIRST_LINE_DRAWING] ?? char;
  return charsets[shift] === UK_SET && char === '#' ? '£' : char;
}

/** Adds `char` to the cell before the cursor, if they make one grapheme. Returns whether they do. */
function joinCell(screen: Screen, char: string): boolean {
  const { cursor, row } = screen;
  const [start, before, style] = row.cell(cursor.x - 1);
  const joined = before + char;
  if (style.flags & UNWRITTEN || cellEnd(joined, 0) !== joined.length) return false;
  if (joined.length > MAX_CELL) return true;
  if (screen.modes.insert) row.shift(start, -cellWidth(before), screen.cols, BLANK);
  screen.moveTo(start);
  putCell(screen, joined, style);
  return true;
}

/** Prints one code point, which may join the cell before the cursor. Every faster path must agree with this one. */
function putCode(screen: Screen, code: number): void {
  const { cursor } = screen;
  const char = translate(code, cursor);
  const mayJoin = (traits(code) | traits(screen.lastCode)) & SPECIAL;
  screen.lastCode = code;
  if (mayJoin && cursor.x && joinCell(screen, char)) return;
  // With nothing to sit on, a mark is put on a space, and an invisible character is dropped.
  if (traits(code) & WIDTH) putCell(screen, char, cursor.style);
  else if (/\p{M}/u.test(char)) putCell(screen, ` ${char}`, cursor.style);
}

/** Appends as many whole cells as fit in the row as one run. Returns where it stopped. */
// biome-ignore lint/complexity/noExcessiveCognitiveComplexity: the hot loop for all text beyond ASCII; its four offsets would need an object if it were split
function appendRun(screen: Screen, data: string, from: number, to: number): number {
  const { cursor } = screen;
  const room = screen.cols - cursor.x;
  let at = from;
  let width = 0;
  let cellStart = from;
  let widthBefore = 0;
  while (at < to) {
    const code = data.codePointAt(at)!;
    const own = traits(code);
    if (!(own & SPECIAL)) {
      if (width + own > room) break;
      cellStart = at;
      widthBefore = width;
      width += own;
      at += units(code);
      continue;
    }
    // Measure the last cell again, with whatever joins it. A special that starts a cell must be a flag.
    if (at === from) break;
    let end = cellEnd(data, cellStart, to);
    if (end <= at) {
      if (!isFlagLetter(code)) break;
      cellStart = at;
      widthBefore = width;
      end = cellEnd(data, at, to);
    }
    const grown = widthBefore + cellWidth(data, cellStart, end);
    if (grown > room || end - cellStart > MAX_CELL) break;
    width = grown;
    at = end;
  }
  if (at > from) {
    screen.row.append(cursor.x, data.slice(from, at), width, cursor.style);
    cursor.x += width;
    screen.lastCode = codeBefore(data, at);
  }
  return at;
}

/** Writes ASCII that fits in the row. Returns where it stopped. */
function writeAscii(screen: Screen, data: string, from: number, to: number): number {
  if (to === from) return to;
  const { cursor } = screen;
  screen.row.writeAscii(cursor.x, data.slice(from, to), cursor.style);
  cursor.x += to - from;
  screen.lastCode = data.charCodeAt(to - 1);
  return to;
}

const mayBeJoined = (code: number) => code >= FIRST_MARK && (traits(code) & SPECIAL) !== 0;

/** Prints text that holds no control characters at the cursor. */
export function print(screen: Screen, data: string, from: number, to: number, ascii: boolean): void {
  const { cursor, cols } = screen;
  const ordinary = screen.printsPlainly;
  for (let at = from; at < to; ) {
    const start = at;
    if (ordinary && cursor.x < cols && !mayBeJoined(screen.lastCode)) {
      const limit = Math.min(to, at + cols - cursor.x);
      if (ascii) at = writeAscii(screen, data, at, limit);
      else if (screen.row.canAppend(cursor.x)) at = appendRun(screen, data, at, to);
      else at = writeAscii(screen, data, at, endOfAscii(data, at, limit));
    }
    if (at === start) {
      const code = data.codePointAt(at)!;
      putCode(screen, code);
      at += units(code);
    }
  }
}

/** Prints styled text past the parser, so that a sequence cut off in the output stream is not disturbed. */
export function printSpans(screen: Screen, spans: readonly Span[]): void {
  const { cursor } = screen;
  const { style, charsets } = cursor;
  cursor.charsets = [ASCII_SET, ASCII_SET];
  for (const span of spans) {
    cursor.style = span.style;
    span.text.split('\n').forEach((line, index) => {
      if (index) screen.newLine();
      screen.lastCode = 0;
      print(screen, line, 0, line.length, false);
    });
  }
  Object.assign(cursor, { style, charsets });
}
