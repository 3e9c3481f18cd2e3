// A transcript is stored output, written for a terminal that no longer exists. Its grid has one row per line,
// and is never resized. Sequences that address the whole screen, such as clearing it, start a new line
// instead.

import { CR, FF, LF } from '../../text/controls.js';
import type { GridRow } from '../grid/grid-row.js';
import { hasContent, type Screen } from '../grid/screen.js';
import { Interpreter } from '../grid/sequences.js';
import { byId, idOf, SGR } from '../parser/ids.js';
import type { Params } from '../parser/params.js';
import { endOfText } from '../parser/parser.js';
import { applyLink } from '../style/pen.js';
import { plainSpans, spanText } from '../style/spans.js';
import { BLANK } from '../style/style.js';
import { BUILDKITE_LINK, buildkiteLink } from './buildkite-link.js';
import { marginOf, TimestampMargin } from './timestamp-margin.js';

/**
 * The grid's size. It limits how long a line CR can return over, and how many lines the cursor can move up.
 */
export const TRANSCRIPT_COLS = 2 ** 20;
export const TRANSCRIPT_ROWS = 256;
/** Lines move to the scrollback early while the lines above the cursor have more cells than this. */
const MAX_CELLS = 2 ** 20;

const ERASE_IN_LINE = idOf('K');
const ALTERNATE_SCREENS = [47, 1047, 1049];
/** The private modes that are safe in a transcript: auto-wrap and cursor visibility. */
const HARMLESS_MODES = [7, 25];
/**
 * The maximum number of rows in one line. Scrollback is counted in lines, so an endless line needs its own
 * limit.
 */
const MAX_LINE_ROWS = 16;
const TO_COLUMN = [idOf('G'), idOf('`')];
const KEEPS_COLUMN = [idOf('A'), idOf('B')];

/** Returns whether the sequence's normal action should run too. `count` is the first parameter, or 1. */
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
  /** The last absolute row that the program moved to, and the line that it was mapped to. */
  private addressed: { readonly row: number; readonly line: number } | undefined;
  /** The line of the saved cursor. It is cleared by `leaveScreen`. */
  private saved: number | undefined;
  /** The lowest line that the cursor has reached. */
  private lowest = 0;
  /** The cursor's column before the last CR. It is cleared when anything else is written. */
  private returnedFrom: number | undefined;
  /** How many rows of the current line are above the cursor's row. */
  private rowsAbove = 0;
  private readonly margin: TimestampMargin;
  private readonly markerIn: (text: string) => string | undefined;

  /**
   * `markerIn` finds the section marker at the end of a line. If the marker is erased at once, it is stored
   * with the line.
   */
  constructor(screen: Screen, markerIn: (text: string) => string | undefined) {
    super(screen);
    this.margin = new TimestampMargin(screen);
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
    if (code < LF) this.margin.applyMargin();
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
    this.margin.applyMargin();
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
    if (!KEEPS_COLUMN.includes(id)) this.margin.applyMargin();
    if (!CSI.has(id) || CSI.get(id)!(this, params.values[0] || 1, params)) super.csi(id, params);
    if (toColumn || screen.cursor.x !== x) this.margin.moved(toColumn);
  }

  private eraseInLine(id: number, params: Params): void {
    const { screen } = this;
    const [part] = params.values;
    if (this.returnedFrom) this.keepMarker(screen.row, Math.min(this.returnedFrom, screen.row.width));
    this.margin.applyMargin();
    const isErased =
      !!part && part < 3 && this.margin.eraseTo(part === 1 ? screen.col + 1 : screen.row.width);
    if (!isErased) super.csi(id, params);
  }

  /** Moves very long lines out of the grid, where each cell takes eight bytes and is read for every frame. */
  override tidy(): void {
    const { screen } = this;
    let cells = 0;
    let kept = screen.cursor.y;
    while (kept && cells < MAX_CELLS) cells += screen.grid[--kept]!.width;
    if (kept) this.scrollUp(kept);
    super.tidy();
  }

  /**
   * Handles a move to an absolute position. A move further right in the same row stays in the line. Any other
   * move starts a new line.
   */
  address(row: number, x: number): undefined {
    const { screen } = this;
    const isSame = this.addressed && row - this.addressed.row === this.line - this.addressed.line;
    if (!isSame || x < screen.row.written) this.leaveScreen();
    this.addressed = { row, line: this.line };
    screen.moveTo(x);
  }

  /** Moves to an empty line below all the other lines. */
  leaveScreen(): undefined {
    const { screen } = this;
    screen.moveTo(0, Math.max(screen.cursor.y, screen.grid.findLastIndex(hasContent)));
    if (hasContent(screen.row)) screen.newLine();
    this.addressed = this.saved = undefined;
  }

  /** Moves the cursor down, but not past the last line. */
  moveDown(count: number): undefined {
    this.screen.moveTo(this.screen.col, Math.min(this.line + count, this.lowest) - this.top);
  }

  /**
   * Makes room to insert lines without pushing any line off the bottom. Returns whether there is enough room.
   */
  makeRoom(count: number): boolean {
    const { grid, cursor } = this.screen;
    const missing = grid.findLastIndex(hasContent) + 1 + count - grid.length;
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

  /**
   * Stores the section marker that ends at column `end`. Any text after it is left over from a longer text
   * that it overwrote.
   */
  private keepMarker(row: GridRow, end: number): void {
    const text = spanText(row.spans(0, end));
    const marker = this.markerIn(text);
    if (!marker) return;
    // Keep any text before the marker, on a separate line.
    if (marker.length < text.length - marginOf(row)) {
      row.erase(end - marker.length, row.width, BLANK);
      this.screen.newLine();
    }
    this.screen.row.sectionMarkers = [...(this.screen.row.sectionMarkers ?? []), marker];
  }
}
