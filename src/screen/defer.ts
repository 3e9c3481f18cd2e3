import { codeBefore, SPECIAL, traits, units, WIDTH } from '../text/code-points.js';
import {
  CR,
  DEL,
  EL_FINAL,
  ESC,
  endOfAscii,
  HT,
  isFinal,
  LEFT_BRACKET,
  LF,
  NBSP,
  opensSequence,
  SEMICOLON,
  SGR_FINAL,
  SPACE,
  ZERO,
} from '../text/controls.js';
import { Params } from './params.js';
import type { Parser, Sink } from './parser.js';
import { Pen } from './pen.js';
import type { Expand } from './row.js';
import { Screen, TAB_WIDTH } from './screen.js';
import { DEFAULT_COLOR, PLAIN } from './style.js';

// Most output scrolls by or is drawn over unseen. So whatever fills a row from its first column and only moves right
// (text, styles, tabs and erasing to the end) is kept as it came, if it leaves nothing of what the row held. It is
// laid out only when something looks at it: by the ordinary interpreter, which makes the result the same.

const MAX_LENGTH = 8192;
/** Part of terminfo's way to reset the style. It changes nothing while G0 is in use and text prints plainly. */
const CHOOSE_ASCII = '\x1b(B';
const params = /* @__PURE__ */ new Params();
const pen = /* @__PURE__ */ new Pen();

/** Makes the function that lays deferred rows out, on a screen of its own. */
export function createExpand(interpret: (screen: Screen) => Parser): Expand {
  const screen = new Screen(TAB_WIDTH * MAX_LENGTH, 1, () => {});
  const parser = interpret(screen);
  return (text, style) => {
    screen.row.reset();
    screen.cursor.style = style;
    parser.write(text);
    parser.write('\r');
    return screen.row;
  };
}

/** Gives `params` the numbers of the control sequence at `at`. Returns where they end. */
function readParams(data: string, at: number): number {
  params.reset();
  return params.read(data, at + 2);
}

/** Gives `pen` the style sequences in a part of a row. */
function readStyles(data: string, from: number, to: number): void {
  for (let at = from; at < to; at++) {
    if (data.charCodeAt(at) !== ESC) continue;
    at = readParams(data, at);
    if (data.charCodeAt(at) === SGR_FINAL) pen.select(params);
  }
}

/** Where the next line starts, if a line ends at `at`. Otherwise 0. */
function afterLineEnd({ convertEol }: Screen, data: string, at: number): number {
  if (at >= data.length) return 0;
  const code = data.charCodeAt(at);
  if (code === LF) return convertEol ? at + 1 : 0;
  return code === CR && at + 1 < data.length && data.charCodeAt(at + 1) === LF ? at + 2 : 0;
}

/** Defers as much as it can to the cursor's row. Returns where it stopped, which is `from` if it can take nothing. */
// biome-ignore lint/complexity/noExcessiveCognitiveComplexity: the hot loop of all output, which keeps its state in locals; a call for each sequence is measurably slower
function deferRow(screen: Screen, data: string, from: number, expand: Expand): number {
  const { cursor, cols } = screen;
  const row = screen.grid[cursor.y]!;
  const limit = Math.min(data.length, from + MAX_LENGTH);
  /** How far what the row held reaches. */
  let underneath = row.width;
  let width = 0;
  /** False once a character may have joined another. `width` is then an upper bound. */
  let isExact = true;
  /** Where the text starts that follows the last sequence or tab. */
  let textStart = from;
  let lastStop = -1;
  let at = from;
  /** Where the styles start that `pen` has not been given, or -1. Most are undone by a reset before they matter. */
  let unread = -1;
  /** Whether `pen` is still the plain one that the row started in, which is what a reset gives. */
  let isPenPlain = cursor.style === PLAIN;
  pen.style = cursor.style;
  while (at < limit) {
    const code = data.charCodeAt(at);
    if (code >= SPACE && code < DEL) {
      if (width >= cols) break;
      const end = endOfAscii(data, at + 1, Math.min(limit, at + cols - width));
      width += end - at;
      at = end;
    } else if (code === ESC) {
      if (at + 2 >= limit) break;
      if (data.charCodeAt(at + 1) !== LEFT_BRACKET) {
        if (!data.startsWith(CHOOSE_ASCII, at) || cursor.shift) break;
        at += 3;
      } else if (data.charCodeAt(at + 2) === EL_FINAL) {
        if (unread >= 0) {
          readStyles(data, unread, at);
          unread = -1;
          isPenPlain = false;
        }
        if (pen.bg !== DEFAULT_COLOR || screen.modes.guarded || (!width && row.wrapped)) break;
        underneath = 0;
        at += 3;
      } else {
        let end = at + 2;
        let final = 0;
        do final = data.charCodeAt(end++);
        while (final >= ZERO && final <= SEMICOLON && end < limit);
        if (final !== SGR_FINAL) break;
        const isReset = end === at + 3 || (end === at + 4 && data.charCodeAt(at + 2) === ZERO);
        if (isReset && isPenPlain) unread = -1;
        else if (unread < 0) unread = at;
        at = end;
      }
      textStart = at;
    } else if (code >= NBSP) {
      const point = data.codePointAt(at)!;
      const own = traits(point);
      // What joins a character can widen that by one column.
      const columns = own & SPECIAL ? own & WIDTH || 1 : own;
      if (width + columns > cols || (own & SPECIAL && !width)) break;
      if (own & SPECIAL) isExact = false;
      width += columns;
      at += units(point);
    } else if (code === HT) {
      const stop = width + TAB_WIDTH - (width % TAB_WIDTH);
      // A tab passes over what is there.
      if (!isExact || underneath > width || stop >= cols || row.wrapped || !screen.hasUsualTabs) break;
      width = lastStop = stop;
      textStart = ++at;
    } else break;
  }
  const covers = isExact ? width >= underneath : !underneath && afterLineEnd(screen, data, at);
  // A tab at the end is not text, which only laying the row out shows.
  if (at === from || !covers || lastStop === width) return from;
  row.defer(data.slice(from, at), cursor.style, width, isExact && textStart === from ? undefined : expand);
  if (unread >= 0) readStyles(data, unread, at);
  if (unread >= 0 || !isPenPlain) cursor.style = pen.style;
  cursor.x = width;
  screen.lastCode = at > textStart ? codeBefore(data, at) : 0;
  return at;
}

/** Whether the row is full, and a character that joins nothing comes next. */
function wrapsAt(screen: Screen, data: string, at: number): boolean {
  if (screen.cursor.x < screen.cols || at >= data.length || !screen.modes.autoWrap || screen.wrapWords)
    return false;
  const code = data.codePointAt(at)!;
  const isText = code >= NBSP || (code >= SPACE && code < DEL);
  return isText && traits(code) <= Math.min(WIDTH, screen.cols);
}

/** Defers rows, and runs the sequences between them, while the cursor is in the first column. Returns where it stopped. */
export function deferRows(
  screen: Screen,
  data: string,
  from: number,
  expand: Expand,
  run: Sink['csi'],
): number {
  let at = from;
  while (at < data.length && !screen.cursor.x && screen.printsPlainly) {
    const { grid, cursor } = screen;
    const end = grid[cursor.y]!.embed ? at : deferRow(screen, data, at, expand);
    const next = afterLineEnd(screen, data, end);
    if (next || wrapsAt(screen, data, end)) {
      screen.newLine();
      screen.lastCode = 0;
      grid[cursor.y]!.wrapped = !next;
      at = next || end;
      continue;
    }
    const last = opensSequence(data, end) && readParams(data, end);
    // A style that the row has declined would only be followed by more of the same row.
    if (!last || !isFinal(data.charCodeAt(last)) || data.charCodeAt(last) === SGR_FINAL) return end;
    run(data[last]!, params);
    at = last + 1;
  }
  return at;
}
