// A transcript is output that was written for a terminal which is gone. Its grid has a row for each line, and is
// never resized. Whatever addresses the screen as a whole goes on in a fresh line instead.

import { CR, FF, LF } from '../../text/controls.js';
import type { GridRow } from '../grid/grid-row.js';
import { holdsAnything, type Screen } from '../grid/screen.js';
import { Interpreter } from '../grid/sequences.js';
import { byId, idOf, SGR } from '../parser/ids.js';
import type { Params } from '../parser/params.js';
import { endOfText } from '../parser/parser.js';
import { applyLink } from '../style/pen.js';
import { plainSpans, spanText } from '../style/spans.js';
import { BLANK } from '../style/style.js';
import { BUILDKITE_LINK, buildkiteLink } from './buildkite-link.js';
import { marginOf, TimeMargin } from './time-margin.js';

/** The grid's size: how far along a line CR returns, and how many lines back the cursor can go. */
export const TRANSCRIPT_COLS = 2 ** 20;
export const TRANSCRIPT_ROWS = 256;
/** Lines leave the grid early while those above the cursor have more cells than this. */
const MAX_CELLS = 2 ** 20;

const ERASE_IN_LINE = idOf('K');
const ALTERNATE_SCREENS = [47, 1047, 1049];
/** The private modes that mean the same without a screen: showing the cursor, and wrapping. */
const HARMLESS_MODES = [7, 25];
/** The most rows of one line. Scrollback counts lines, so nothing else would bound an endless one. */
const MAX_LINE_ROWS = 16;
const TO_COLUMN = [idOf('G'), idOf('`')];
const KEEPS_COLUMN = [idOf('A'), idOf('B')];

/** Returns whether the usual meaning is to follow. `count` is the first parameter, or 1. */
type Action = (transcript: Transcript, count: number, params: Params) => boolean | undefined;

const isLead = (data: string, at: number) => data.codePointAt(at)! > 0xffff;

const ignore = () => false;
const position: Action = (transcript, row, { values, length }) =>
  transcript.address(row, ((length > 1 && values[1]) || 1) - 1);
const down: Action = (transcript, count) => transcript.moveDown(count);
const setModes: Action = (transcript, _, { values, length }) => {
  const modes = [...values.subarray(0, length)];
  if (modes.some((mode) => ALTERNATE_SCREENS.includes(mode))) transcript.leaveScreen();
  return modes.every((mode) => HARMLESS_MODES.includes(mode));
};
const eraseDisplay: Action = (transcript, _, { values: [part] }) => !part || transcript.leaveScreen();

const CSI = /* @__PURE__ */ byId<Action>({
  H: position,
  f: position,
  d: (transcript, row) => transcript.address(row, transcript.screen.col),
  B: down,
  e: down,
  E(transcript, count) {
    transcript.screen.moveTo(0);
    return transcript.moveDown(count);
  },
  J: eraseDisplay,
  '?J': eraseDisplay,
  L: (transcript, count) => transcript.makeRoom(count),
  s: (transcript) => transcript.save(),
  u: (transcript) => transcript.restore(),
  '?h': setModes,
  '?l': setModes,
  ...Object.fromEntries(['r', 'S', 'T', 'g', ' @', ' A', "'}", "'~"].map((name) => [name, ignore])),
});

const ESCAPES = /* @__PURE__ */ byId<(transcript: Transcript) => boolean | undefined>({
  7: (transcript) => transcript.save(),
  8: (transcript) => transcript.restore(),
  M: ({ screen }) => screen.cursor.y > 0,
  c(transcript) {
    transcript.screen.softReset();
    return transcript.leaveScreen();
  },
  '#8': ignore,
});

export class Transcript extends Interpreter {
  /** The line that the last absolute row stands for. */
  private addressed: { readonly row: number; readonly line: number } | undefined;
  /** The line of the saved cursor, until the screen is addressed. */
  private saved: number | undefined;
  /** The last line that the cursor has been in. */
  private lowest = 0;
  /** The column that a CR has returned from, until anything else is written. */
  private returnedFrom: number | undefined;
  /** How many rows of the cursor's line are above it. */
  private rowsAbove = 0;
  private readonly margin: TimeMargin;
  private readonly markerIn: (text: string) => string | undefined;

  /** `markerIn` gives the marker that a line ends in. One that is erased at once is kept as a mark of its line. */
  constructor(screen: Screen, markerIn: (text: string) => string | undefined) {
    super(screen);
    this.margin = new TimeMargin(screen);
    this.markerIn = markerIn;
    screen.erasesInColor = false;
    this.handlers.add({ strings: [{ start: BUILDKITE_LINK, handle: (osc) => this.printLink(osc) }] });
  }

  /** The number of the grid's first line. */
  private get top(): number {
    return this.screen.scrollback.nextLine;
  }

  private get line(): number {
    return this.top + this.screen.cursor.y;
  }

  override print(data: string, from: number): number {
    this.returnedFrom = undefined;
    this.margin.beforeText(data, from);
    const { screen } = this;
    const before = screen.row.wrapped ? this.rowsAbove : 0;
    if (before >= MAX_LINE_ROWS) return endOfText(data, from);
    const { row, cursor } = screen;
    // One call may fill the row and start the next, but no more.
    const room = TRANSCRIPT_COLS + 1 - cursor.x;
    const end = super.print(
      data.length - from > room ? data.slice(0, from + room + Number(isLead(data, from + room - 1))) : data,
      from,
    );
    this.rowsAbove = screen.row === row ? before : before + 1;
    if (this.rowsAbove === MAX_LINE_ROWS) screen.row.setSpans(plainSpans('…'));
    return end;
  }

  override control(code: number): void {
    this.returnedFrom = code === CR ? (this.returnedFrom ?? this.screen.cursor.x) : undefined;
    if (code < LF) this.margin.settle();
    super.control(code === FF ? LF : code);
    this.margin.moved(code === CR);
  }

  /** Buildkite's links carry their text inside the sequence, so it is printed here. */
  private printLink(osc: string): void {
    const { url, text } = buildkiteLink(osc);
    const { cursor } = this.screen;
    const { style } = cursor;
    cursor.style = applyLink(style, `]8;;${url}`);
    for (let at = 0; at < text.length; ) at = this.print(text, at);
    cursor.style = style;
  }

  override escape(id: number): void {
    this.lowest = Math.max(this.lowest, this.line);
    this.margin.settle();
    if (!ESCAPES.has(id) || ESCAPES.get(id)!(this)) super.escape(id);
  }

  override csi(id: number, params: Params): void {
    if (id === SGR) {
      super.csi(id, params);
      return;
    }
    this.lowest = Math.max(this.lowest, this.line);
    if (id === ERASE_IN_LINE) this.eraseInLine(id, params);
    else this.move(id, params);
  }

  private move(id: number, params: Params): void {
    const { screen } = this;
    const { x } = screen.cursor;
    const toColumn = TO_COLUMN.includes(id);
    if (!KEEPS_COLUMN.includes(id)) this.margin.settle();
    if (!CSI.has(id) || CSI.get(id)!(this, params.values[0] || 1, params)) super.csi(id, params);
    if (toColumn || screen.cursor.x !== x) this.margin.moved(toColumn);
  }

  private eraseInLine(id: number, params: Params): void {
    const { screen } = this;
    const [part] = params.values;
    if (this.returnedFrom) this.keepMarker(screen.row, Math.min(this.returnedFrom, screen.row.width));
    this.margin.settle();
    const isErased =
      !!part && part < 3 && this.margin.eraseTo(part === 1 ? screen.col + 1 : screen.row.width);
    if (!isErased) super.csi(id, params);
  }

  /** Very long lines must not stay in the grid, where a cell takes eight bytes and is read for each picture. */
  override tidy(): void {
    const { screen } = this;
    let cells = 0;
    let kept = screen.cursor.y;
    while (kept && cells < MAX_CELLS) cells += screen.grid[--kept]!.width;
    if (kept) this.scrollUp(kept);
    super.tidy();
  }

  /** Text for the same row, further right, joins its line. Any other starts a fresh one. */
  address(row: number, x: number): undefined {
    const { screen } = this;
    const isSame = this.addressed && row - this.addressed.row === this.line - this.addressed.line;
    if (!isSame || x < screen.row.written) this.leaveScreen();
    this.addressed = { row, line: this.line };
    screen.moveTo(x);
  }

  /** Goes to an empty line after all the others. */
  leaveScreen(): undefined {
    const { screen } = this;
    screen.moveTo(0, Math.max(screen.cursor.y, screen.grid.findLastIndex(holdsAnything)));
    if (holdsAnything(screen.row)) screen.newLine();
    this.addressed = this.saved = undefined;
  }

  /** It stops at the last line. */
  moveDown(count: number): undefined {
    this.screen.moveTo(this.screen.col, Math.min(this.line + count, this.lowest) - this.top);
  }

  /** Lines that are inserted must push none off the end. Returns whether there is room for them. */
  makeRoom(count: number): boolean {
    const { grid, cursor } = this.screen;
    const missing = grid.findLastIndex(holdsAnything) + 1 + count - grid.length;
    if (missing > cursor.y) return false;
    if (missing > 0) this.scrollUp(missing);
    this.lowest += count;
    return true;
  }

  save(): undefined {
    this.screen.saveCursor();
    this.saved = this.line;
  }

  restore(): undefined {
    const { screen } = this;
    const { y } = screen.cursor;
    const saved = (this.saved ?? -1) - this.top;
    screen.restoreCursor();
    screen.moveTo(screen.col, saved < 0 ? y : saved);
    if (saved < 0) this.leaveScreen();
  }

  private scrollUp(count: number): void {
    this.screen.scrollUp(count);
    this.screen.cursor.y -= count;
  }

  /** A marker ends at column `end`. Anything beyond is left over from a longer text that it was written over. */
  private keepMarker(row: GridRow, end: number): void {
    const text = spanText(row.spans(0, end));
    const marker = this.markerIn(text);
    if (!marker) return;
    // Output that did not end its line stays, in a line of its own.
    if (marker.length < text.length - marginOf(row)) {
      row.erase(end - marker.length, row.width, BLANK);
      this.screen.newLine();
    }
    this.screen.row.marks = [...(this.screen.row.marks ?? []), marker];
  }
}
