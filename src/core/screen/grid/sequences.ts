import { BEL, BS, CR, FF, HT, LF, SI, SO, VT } from '../../text/controls.js';
import { SequenceHandlers, type StringEnd } from '../parser/handlers.js';
import { byId, idOf, SGR } from '../parser/ids.js';
import type { Params } from '../parser/params.js';
import type { Sink } from '../parser/parser.js';
import { applySgr, withProtection } from '../style/pen.js';
import { PLAIN } from '../style/style.js';
import { builtInStrings } from './built-in-strings.js';
import { index, lineFeed, moveDown, moveLeft, moveRight, moveToCell, reverseIndex } from './cursor-moves.js';
import { eraseCells, eraseInDisplay, eraseInLine, shiftCells, shiftColumns, shiftLines } from './erasing.js';
import { print } from './print.js';
import { SAVED } from './saved.js';
import { ASCII_SET, LINE_DRAWING_SET, type Screen, UK_SET } from './screen.js';

/** `count` is the first parameter, or 1 if that is 0 or omitted. */
type Action = (screen: Screen, count: number, params: Params) => void;

const second = ({ values, length }: Params) => (length > 1 ? values[1]! : 0);
const position: Action = (screen, row, params) => moveToCell(screen, row, second(params) || 1);
const toColumn: Action = (screen, column) => moveToCell(screen, undefined, column);

function setSideMargins(screen: Screen, left: number, params: Params): void {
  const right = Math.min(second(params) || screen.cols, screen.cols);
  if (right <= left) return;
  screen.left = left - 1;
  screen.right = right - 1;
  moveToCell(screen, 1, 1);
}

/** Protects what is written next from selective erasing or, if `guarded`, from all erasing. */
function protect(screen: Screen, on: boolean, guarded: boolean): void {
  screen.cursor.style = withProtection(screen.cursor.style, on);
  screen.modes.guarded = guarded;
}

function clearAlternate(screen: Screen): void {
  if (!screen.main) return;
  screen.eraseRows(0, screen.rows);
  screen.moveTo(screen.col);
}

const saveCursor = (screen: Screen) => screen.saveCursor();
const restoreCursor = (screen: Screen) => screen.restoreCursor();

const flag = (name: Exclude<keyof Screen['modes'], 'cursorStyle'>) => (screen: Screen, on: boolean) => {
  screen.modes[name] = on;
};

type Modes = Record<number, (screen: Screen, on: boolean) => void>;

const ANSI_MODES: Modes = { 4: flag('insert'), 20: flag('newline') };

export const PRIVATE_MODES: Modes = {
  6: (screen, on) => {
    screen.cursor.origin = on;
    moveToCell(screen, 1, 1);
  },
  5: flag('reverseVideo'),
  69: (screen, on) => {
    screen.modes.sideMargins = on;
    if (on) return;
    if (screen.cursor.atMargin) screen.moveTo(screen.col);
    screen.left = 0;
    screen.right = screen.cols - 1;
  },
  7: flag('autoWrap'),
  25: flag('cursorVisible'),
  45: flag('reverseWrap'),
  47: (screen, on) => screen.useAlternate(on),
  1047: (screen, on) => {
    if (!on) clearAlternate(screen);
    screen.useAlternate(on);
  },
  1048: (screen, on) => (on ? saveCursor : restoreCursor)(screen),
  1049: (screen, on) => {
    if (on) saveCursor(screen);
    screen.useAlternate(on);
    (on ? clearAlternate : restoreCursor)(screen);
  },
};

const setModes =
  (modes: Modes, on: boolean): Action =>
  (screen, _, { values, length }) => {
    for (let at = 0; at < length; at++) modes[values[at]!]?.(screen, on);
  };

const shiftTo = (shift: number) => (screen: Screen) => {
  screen.cursor.shift = shift;
};

const CONTROLS: Record<number, (screen: Screen) => void> = {
  [BEL]: (screen) => screen.bell(),
  [BS]: (screen) => moveLeft(screen, 1),
  [HT]: (screen) => screen.printTab(),
  [LF]: lineFeed,
  [VT]: lineFeed,
  [FF]: (screen) => (screen.convertEol ? screen.clear(false, screen.clearKeepsScrollback) : lineFeed(screen)),
  [CR]: (screen) => screen.moveTo(screen.leftEdge),
  [SO]: shiftTo(1),
  [SI]: shiftTo(0),
};

const ESCAPES = /* @__PURE__ */ byId<(screen: Screen) => void>({
  7: saveCursor,
  8: restoreCursor,
  D: index,
  E: (screen) => screen.newLine(false),
  H: (screen) => screen.tabs.set(screen.col, true),
  M: reverseIndex,
  V: (screen) => protect(screen, true, true),
  W: (screen) => protect(screen, false, screen.modes.guarded),
  c: (screen) => screen.reset(),
  '#8': (screen) => {
    for (const row of screen.grid) {
      row.reset();
      row.repeat(0, screen.cols, 'E'.charCodeAt(0), PLAIN);
    }
    screen.resetMargins();
    screen.cursor.origin = false;
    screen.moveTo(0, 0);
  },
});

const CSI = /* @__PURE__ */ byId<Action>({
  '@': shiftCells,
  A: (screen, count) => moveDown(screen, -count),
  B: (screen, count) => moveDown(screen, count),
  C: moveRight,
  D: moveLeft,
  E: (screen, count) => moveDown(screen, count, screen.leftEdge),
  F: (screen, count) => moveDown(screen, -count, screen.leftEdge),
  G: toColumn,
  H: position,
  I: (screen, count) => screen.tab(count),
  J: (screen, _, { values }) => eraseInDisplay(screen, values[0]!),
  '?J': (screen, _, { values }) => eraseInDisplay(screen, values[0]!, true),
  K: (screen, _, { values }) => eraseInLine(screen, values[0]!),
  '?K': (screen, _, { values }) => eraseInLine(screen, values[0]!, true),
  L: (screen, count) => shiftLines(screen, -count),
  M: shiftLines,
  P: (screen, count) => shiftCells(screen, -count),
  S: (screen, count) => screen.scrollUp(count),
  T: (screen, count) => screen.scroll(screen.top, -count),
  X: (screen, count, params) =>
    (second(params) === SAVED && screen.cursor.x >= screen.cols) || eraseCells(screen, count),
  Z: (screen, count) => screen.tab(-count),
  '`': toColumn,
  a: (screen, count) => screen.place(screen.col + count, screen.cursor.y),
  b: (screen, count) => {
    if (!screen.lastCode || !screen.cursor.x) return;
    // Limit the repeat to one screenful, which is all that can be visible.
    print(
      screen,
      screen.row.cell(screen.cursor.x - 1).text.repeat(Math.min(count, screen.cols * screen.rows)),
    );
  },
  d: (screen, row) => moveToCell(screen, row),
  e: (screen, count) => screen.place(screen.col, screen.cursor.y + count),
  f: position,
  g: (screen, _, { values: [mode] }) => {
    if (mode === 0) screen.tabs.set(screen.col, false);
    if (mode !== 3) return;
    screen.tabs.clear();
    screen.tabsCleared = true;
  },
  h: setModes(ANSI_MODES, true),
  l: setModes(ANSI_MODES, false),
  '?h': setModes(PRIVATE_MODES, true),
  '?l': setModes(PRIVATE_MODES, false),
  r: (screen, top, params) => {
    const bottom = Math.min(second(params) || screen.rows, screen.rows);
    if (bottom <= top) return;
    screen.top = top - 1;
    screen.bottom = bottom - 1;
    moveToCell(screen, 1, 1);
  },
  s: (screen, left, params) =>
    screen.modes.sideMargins ? setSideMargins(screen, left, params) : saveCursor(screen),
  u: restoreCursor,
  ' @': (screen, count) => shiftColumns(screen, screen.left, -count),
  ' A': (screen, count) => shiftColumns(screen, screen.left, count),
  "'}": (screen, count) => shiftColumns(screen, screen.col, count),
  "'~": (screen, count) => shiftColumns(screen, screen.col, -count),
  ' q': (screen, _, { values: [style] }) => {
    if (style! <= 6) screen.modes.cursorStyle = style!;
  },
  '"q': (screen, _, { values }) => protect(screen, values[0] === 1, false),
  '!p': (screen) => screen.softReset(),
});

/** The characters that choose a set for G0 and for G1. */
const SET_SLOTS = [idOf('('), idOf(')')];

function chooseSet({ cursor }: Screen, slot: number, final: number): void {
  const name = String.fromCharCode(final);
  const set = name === LINE_DRAWING_SET || name === UK_SET ? name : ASCII_SET;
  if (cursor.charsets[slot] !== set) cursor.charsets = cursor.charsets.with(slot, set);
}

/** Applies parsed output to a screen. A sequence that is in no table is only passed to the handlers. */
export class Interpreter implements Sink {
  readonly handlers = new SequenceHandlers();

  constructor(readonly screen: Screen) {
    this.handlers.add({ strings: builtInStrings(screen) });
  }

  /** A running program always finishes its strings, but a stored log may have cut one off. */
  spansLines(text: string): boolean {
    return this.handlers.isAttached || this.handlers.spansLines(text);
  }

  maxLengthOf(text: string): number {
    return this.handlers.maxLengthOf(text);
  }

  notDataOf(text: string): RegExp | undefined {
    return this.handlers.notDataOf(text);
  }

  /** Called after each write. */
  tidy(): void {
    this.screen.tidy();
  }

  print(data: string, from: number): number {
    if (this.handlers.hasFrequent) this.handlers.text();
    return print(this.screen, data, from);
  }

  control(code: number): void {
    const { screen } = this;
    CONTROLS[code]?.(screen);
    screen.lastCode = 0;
  }

  escape(id: number): void {
    const { screen } = this;
    const slot = SET_SLOTS.indexOf(id >> 8);
    if (slot >= 0) chooseSet(screen, slot, id & 0xff);
    else ESCAPES.get(id)?.(screen);
    this.handlers.escape(id);
    screen.lastCode = 0;
  }

  csi(id: number, params: Params): void {
    const { screen } = this;
    if (id === SGR) {
      screen.cursor.style = applySgr(screen.cursor.style, params);
      if (this.handlers.hasFrequent) this.handlers.sgr(params);
    } else {
      CSI.get(id)?.(screen, params.values[0] || 1, params);
      this.handlers.csi(id, params);
    }
    screen.lastCode = 0;
  }

  string(text: string, end: StringEnd): void {
    this.handlers.string(text, end);
    this.screen.lastCode = 0;
  }
}
