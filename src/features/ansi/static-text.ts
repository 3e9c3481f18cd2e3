// A small stand-in for a transcript. It has the same parser and pen, but only the cursor moves that command-line tools use.
import { DEFAULT_MAX_LENGTH, type StringEnd } from '../../core/screen/parser/handlers.js';
import { byId, SGR } from '../../core/screen/parser/ids.js';
import type { Params } from '../../core/screen/parser/params.js';
import { endOfText, Parser, type Sink } from '../../core/screen/parser/parser.js';
import { ENCODED_DATA } from '../../core/screen/style/encoded-data.js';
import { applyLink, applySgr } from '../../core/screen/style/pen.js';
import type { Span } from '../../core/screen/style/spans.js';
import { PLAIN } from '../../core/screen/style/style.js';
import { FIRST_COMBINING, isSurrogate, units } from '../../core/text/code-points.js';
import { BS, CR, FF, HT, LF } from '../../core/text/controls.js';
import { columnsOf, joins } from './static-cells.js';
import { StaticLine } from './static-line.js';

/** How many lines above the lowest one the cursor can reach. It is the same in a transcript. */
const REACH = 255;
/** How far the cursor can move past the end of a line's text. Without a limit, a few bytes could add 65,535 spaces. */
const MAX_GAP = 1000;
/** The most UTF-16 units in one cell. It is the same in a view. */
const MAX_CELL = 32;
const TAB_WIDTH = 8;
/** The parameter of an erasing sequence. */
const TO_END = 0;
const TO_CURSOR = 1;
const WHOLE = 2;

/** `count` is the first parameter, or 1. */
type Action = (text: StaticText, count: number, params: Params) => void;

const toPosition: Action = (text, _, { values, length }) =>
  text.startBelow(((length > 1 && values[1]) || 1) - 1);

const CSI = /* @__PURE__ */ byId<Action>({
  A: (text, count) => text.moveTo(text.x, text.y - count),
  B: (text, count) => text.moveTo(text.x, text.y + count),
  C: (text, count) => text.moveTo(text.x + count),
  D: (text, count) => text.moveTo(text.x - count),
  E: (text, count) => text.moveTo(0, text.y + count),
  F: (text, count) => text.moveTo(0, text.y - count),
  G: (text, count) => text.moveTo(count - 1),
  H: toPosition,
  f: toPosition,
  J: (text, _, { values }) => (values[0] === TO_END ? text.eraseBelow() : text.startBelow(0)),
  K: (text, _, { values }) => text.eraseInLine(values[0]!),
  s: (text) => text.save(),
  u: (text) => text.restore(),
});

const ESCAPES = /* @__PURE__ */ byId<(text: StaticText) => void>({
  7: (text) => text.save(),
  8: (text) => text.restore(),
  M: (text) => text.moveTo(text.x, text.y - 1),
  c(text) {
    text.style = PLAIN;
    text.startBelow(0);
  },
});

class StaticText implements Sink {
  x = 0;
  /** The cursor's line, counted from the first line of the text. */
  y = 0;
  style = PLAIN;
  /** The lines that the cursor can no longer reach, which take less memory as spans. */
  private readonly finished: Span[][] = [];
  private readonly open = [new StaticLine()];
  private saved = { x: 0, y: 0, style: PLAIN };

  private get line(): StaticLine {
    return this.open[this.y - this.finished.length]!;
  }

  /** Every line down to the cursor's, or to the last that has text. */
  lines(): Span[][] {
    const count = Math.max(this.y, this.lastWritten()) + 1;
    return [...this.finished, ...this.open.map((line) => line.spans())].slice(0, count);
  }

  print(data: string, from: number): number {
    const to = endOfText(data, from);
    const { line } = this;
    for (let at = from; at < to; ) {
      const code = data.codePointAt(at)!;
      if (code < FIRST_COMBINING) line.put(this.x++, data[at]!, 1, this.style);
      else this.printAny(isSurrogate(code) ? 0xfffd : code);
      at += units(code);
    }
    return to;
  }

  /** Prints a code point that may be wide, or may join the cell before it. */
  private printAny(code: number): void {
    const char = String.fromCodePoint(code);
    const before = this.line.cellBefore(this.x);
    let cell = { start: this.x, text: char, style: this.style };
    if (before && joins(before.text, char)) cell = { ...before, text: before.text + char };
    // With no base character, a combining character goes on a space, and an invisible character is dropped.
    else if (!columnsOf(char)) cell.text = /\p{M}/u.test(char) ? ` ${char}` : '';
    if (!cell.text || cell.text.length > MAX_CELL) return;
    const columns = columnsOf(cell.text);
    this.line.put(cell.start, cell.text, columns, cell.style);
    this.x = cell.start + columns;
  }

  control(code: number): void {
    if (code === CR) this.x = 0;
    else if (code === BS) this.moveTo(this.x - 1);
    else if (code === HT) this.moveTo(this.x + TAB_WIDTH - (this.x % TAB_WIDTH));
    else if (code >= LF && code <= FF) this.newLine();
  }

  escape(id: number): void {
    ESCAPES.get(id)?.(this);
  }

  csi(id: number, params: Params): void {
    if (id === SGR) this.style = applySgr(this.style, params);
    else CSI.get(id)?.(this, params.values[0] || 1, params);
  }

  string(text: string, end: StringEnd): void {
    if (end === 'BEL' || end === 'ST') this.style = applyLink(this.style, text);
  }

  spansLines(text: string): boolean {
    return ENCODED_DATA.test(text);
  }

  maxLengthOf(): number {
    return DEFAULT_MAX_LENGTH;
  }

  /** Moves the cursor, but only among the lines that exist. */
  moveTo(x: number, y = this.y): void {
    const top = this.finished.length;
    this.y = Math.max(top, Math.min(y, top + this.open.length - 1));
    this.x = Math.max(0, Math.min(x, this.line.end + MAX_GAP));
  }

  /** Moves to an empty line below all text. So clearing the screen, or addressing a row, destroys nothing. */
  startBelow(x: number): void {
    this.y = Math.max(this.y, this.lastWritten());
    if (this.line.end) this.newLine();
    this.moveTo(x);
  }

  eraseInLine(part: number): void {
    if (part === TO_CURSOR) this.line.eraseBefore(this.x + 1);
    else if (part <= WHOLE) this.line.eraseFrom(part === WHOLE ? 0 : this.x);
  }

  eraseBelow(): void {
    this.eraseInLine(TO_END);
    for (const line of this.open.slice(this.y - this.finished.length + 1)) line.eraseFrom(0);
  }

  save(): void {
    const { x, y, style } = this;
    this.saved = { x, y, style };
  }

  restore(): void {
    this.moveTo(this.saved.x, this.saved.y);
    this.style = this.saved.style;
  }

  private lastWritten(): number {
    return this.finished.length + this.open.findLastIndex((line) => line.end);
  }

  private newLine(): void {
    const { finished, open } = this;
    this.x = 0;
    if (++this.y === finished.length + open.length) open.push(new StaticLine());
    if (open.length > REACH + 1) finished.push(open.shift()!.spans());
  }
}

/** The lines that ANSI text leaves behind, after all of its carriage returns, erasing and cursor moves. */
export function staticLines(ansi: string): Span[][] {
  const text = new StaticText();
  new Parser(text).write(ansi);
  return text.lines();
}
