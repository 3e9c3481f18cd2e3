import { BEL, BS, CR, FF, HT, LF, SI, SO, VT } from '../text/controls.js';
import { createExpand, deferLines } from './defer.js';
import { type Params, Parser } from './parser.js';
import { applyLink, applySgr, erased } from './pen.js';
import { print } from './print.js';
import type { Expand } from './row.js';
import { ASCII_SET, LINE_DRAWING_SET, type Screen, UK_SET } from './screen.js';
import { PLAIN } from './style.js';

/** `count` is the first parameter, or 1 if that is 0 or omitted. */
type Action = (screen: Screen, count: number, params: Params) => void;

function lineFeed(screen: Screen): void {
  const { x } = screen.cursor;
  screen.newLine();
  if (!screen.convertEol && !screen.modes.newline) screen.moveTo(x);
}

function index(screen: Screen): void {
  screen.moveTo(screen.cursor.x);
  screen.index();
}

function backspace(screen: Screen): void {
  const { cursor, modes, cols } = screen;
  if (!modes.reverseWrap) screen.moveTo(Math.min(cursor.x, cols - 1) - 1);
  else if (cursor.x) cursor.x--;
  else if (screen.row.wrapped && cursor.y > screen.top) screen.moveTo(cols, cursor.y - 1);
}

/** Moves down by `count`, or up if it is negative, stopping at the edge of the region if it starts inside. */
function moveDown(screen: Screen, count: number, x = screen.cursor.x): void {
  const { top, bottom } = screen;
  const { y } = screen.cursor;
  screen.moveTo(
    x,
    count < 0 ? Math.max(y + count, y < top ? 0 : top) : Math.min(y + count, y > bottom ? Infinity : bottom),
  );
}

const moveRight = (screen: Screen, count: number) =>
  screen.moveTo(Math.min(screen.cursor.x, screen.cols - 1) + count);

const moveToRow = (screen: Screen, row: number, x = screen.cursor.x) =>
  screen.moveTo(x, row - 1 + (screen.cursor.origin ? screen.top : 0));

const second = ({ values, length }: Params) => (length > 1 ? values[1]! : 0);

const position: Action = (screen, row, params) => moveToRow(screen, row, (second(params) || 1) - 1);

const eraseInLine: Action = (screen, _, { values: [mode] }) => {
  const { cursor, cols, row } = screen;
  if (mode! > 2) return;
  const from = mode ? 0 : cursor.x;
  if (!from && mode !== 1) row.wrapped = false;
  row.erase(from, mode === 1 ? Math.min(cursor.x + 1, cols) : cols, erased(cursor.style));
};

const eraseInDisplay: Action = (screen, count, params) => {
  const mode = params.values[0]!;
  const { y } = screen.cursor;
  if (mode === 3 && !screen.main) screen.scrollback.clear();
  if (mode > 2) return;
  if (mode === 2 && screen.clearKeepsScrollback) screen.saveRows(screen.rows);
  eraseInLine(screen, count, params);
  if (mode === 1) screen.row.wrapped = false;
  if (mode !== 1) screen.eraseRows(y + 1, screen.rows);
  if (mode !== 0) screen.eraseRows(0, y);
};

const inRegion = ({ cursor, top, bottom }: Screen) => cursor.y >= top && cursor.y <= bottom;

function shiftLines(screen: Screen, count: number): void {
  screen.moveTo(inRegion(screen) ? 0 : screen.cursor.x);
  if (inRegion(screen)) screen.scroll(screen.cursor.y, count);
}

function shiftCells(screen: Screen, count: number): void {
  screen.moveTo(screen.cursor.x);
  screen.row.shift(screen.cursor.x, count, screen.cols, erased(screen.cursor.style));
}

function shiftColumns(screen: Screen, x: number, count: number): void {
  if (!inRegion(screen) || x >= screen.cols) return;
  for (const row of screen.grid.slice(screen.top, screen.bottom + 1)) {
    row.settle().shift(x, count, screen.cols, erased(screen.cursor.style));
    row.wrapped = false;
  }
}

const saveCursor = (screen: Screen) => screen.saveCursor();
const restoreCursor = (screen: Screen) => screen.restoreCursor();

const flag = (name: Exclude<keyof Screen['modes'], 'cursorStyle'>) => (screen: Screen, on: boolean) => {
  screen.modes[name] = on;
};

const MODES: Record<string, (screen: Screen, on: boolean) => void> = {
  4: flag('insert'),
  20: flag('newline'),
  '?6': (screen, on) => {
    screen.cursor.origin = on;
    moveToRow(screen, 1, 0);
  },
  '?7': flag('autoWrap'),
  '?25': flag('cursorVisible'),
  '?45': flag('reverseWrap'),
  '?47': (screen, on) => screen.useAlternate(on),
  '?1047': (screen, on) => screen.useAlternate(on),
  '?1048': (screen, on) => (on ? saveCursor : restoreCursor)(screen),
  '?1049': (screen, on) => {
    if (on) saveCursor(screen);
    screen.useAlternate(on);
    if (!on) restoreCursor(screen);
  },
};

const setModes =
  (marker: string, on: boolean): Action =>
  (screen, _, { values, length }) => {
    for (let at = 0; at < length; at++) MODES[marker + values[at]]?.(screen, on);
  };

const shiftTo = (shift: number) => (screen: Screen) => {
  screen.cursor.shift = shift;
};

const CONTROLS: Record<number, (screen: Screen) => void> = {
  [BEL]: (screen) => screen.bell(),
  [BS]: backspace,
  [HT]: (screen) => screen.printTab(),
  [LF]: lineFeed,
  [VT]: lineFeed,
  [FF]: (screen) => (screen.convertEol ? screen.clear(false, screen.clearKeepsScrollback) : lineFeed(screen)),
  [CR]: (screen) => screen.moveTo(0),
  [SO]: shiftTo(1),
  [SI]: shiftTo(0),
};

const ESCAPES: Record<string, (screen: Screen) => void> = {
  7: saveCursor,
  8: restoreCursor,
  D: index,
  E: (screen) => screen.newLine(),
  H: (screen) => screen.tabs.set(screen.cursor.x, true),
  M: (screen) => {
    const { x, y } = screen.cursor;
    if (y === screen.top) screen.scroll(y, -1);
    screen.moveTo(x, y === screen.top ? y : y - 1);
  },
  c: (screen) => screen.reset(),
  '#8': (screen) => {
    for (const row of screen.grid) {
      row.reset();
      row.writeAscii(0, 'E'.repeat(screen.cols), PLAIN);
    }
    screen.moveTo(0, 0);
  },
};

const CSI: Record<string, Action> = {
  '@': shiftCells,
  A: (screen, count) => moveDown(screen, -count),
  B: (screen, count) => moveDown(screen, count),
  C: moveRight,
  D: (screen, count) => moveRight(screen, -count),
  E: (screen, count) => moveDown(screen, count, 0),
  F: (screen, count) => moveDown(screen, -count, 0),
  G: (screen, column) => screen.moveTo(column - 1),
  H: position,
  I: (screen, count) => screen.tab(count),
  J: eraseInDisplay,
  '?J': eraseInDisplay,
  K: eraseInLine,
  '?K': eraseInLine,
  L: (screen, count) => shiftLines(screen, -count),
  M: shiftLines,
  P: (screen, count) => shiftCells(screen, -count),
  S: (screen, count) => screen.scrollUp(count),
  T: (screen, count) => screen.scroll(screen.top, -count),
  X: (screen, count) => {
    const { cursor } = screen;
    screen.moveTo(cursor.x);
    screen.row.erase(cursor.x, Math.min(cursor.x + count, screen.cols), erased(cursor.style));
  },
  Z: (screen, count) => screen.tab(-count),
  '`': (screen, column) => screen.moveTo(column - 1),
  a: moveRight,
  b: (screen, count) => {
    if (!screen.lastCode || !screen.cursor.x) return;
    // One screenful is the most that a repeat can show.
    const text = screen.row.cell(screen.cursor.x - 1)[1].repeat(Math.min(count, screen.cols * screen.rows));
    print(screen, text, 0, text.length, false);
  },
  d: (screen, row) => moveToRow(screen, row),
  e: (screen, count) => screen.moveTo(screen.cursor.x, screen.cursor.y + count),
  f: position,
  g: (screen, _, { values: [mode] }) => {
    if (mode === 0) screen.tabs.set(screen.cursor.x, false);
    if (mode !== 3) return;
    screen.tabs.clear();
    screen.tabsCleared = true;
  },
  h: setModes('', true),
  l: setModes('', false),
  '?h': setModes('?', true),
  '?l': setModes('?', false),
  r: (screen, top, params) => {
    const bottom = Math.min(second(params) || screen.rows, screen.rows);
    if (bottom <= top) return;
    screen.top = top - 1;
    screen.bottom = bottom - 1;
    moveToRow(screen, 1, 0);
  },
  s: saveCursor,
  u: restoreCursor,
  ' @': (screen, count) => shiftColumns(screen, 0, -count),
  ' A': (screen, count) => shiftColumns(screen, 0, count),
  "'}": (screen, count) => shiftColumns(screen, screen.cursor.x, count),
  "'~": (screen, count) => shiftColumns(screen, screen.cursor.x, -count),
  ' q': (screen, _, { values: [style] }) => {
    if (style! <= 6) screen.modes.cursorStyle = style!;
  },
  '!p': (screen) => screen.softReset(),
};

/** The characters that choose a set for G0 and for G1. */
const SET_SLOTS = '()';
const knownSet = (name = '') => (name === LINE_DRAWING_SET || name === UK_SET ? name : ASCII_SET);

let expand: Expand | undefined;

/** A parser whose sequences act on `screen`. One that no table names does nothing. */
export const createInterpreter = (screen: Screen): Parser =>
  new Parser({
    lines(data, from) {
      expand ??= createExpand(createInterpreter);
      return deferLines(screen, data, from, expand);
    },
    print: (data, from, to, ascii) => print(screen, data, from, to, ascii),
    control(code) {
      CONTROLS[code]?.(screen);
      screen.lastCode = 0;
    },
    escape(id) {
      const slot = SET_SLOTS.indexOf(id[0]!);
      if (slot >= 0) screen.cursor.charsets = screen.cursor.charsets.with(slot, knownSet(id[1]));
      else ESCAPES[id]?.(screen);
      screen.lastCode = 0;
    },
    csi(id, params) {
      if (id === 'm') screen.cursor.style = applySgr(screen.cursor.style, params);
      else CSI[id]?.(screen, params.values[0] || 1, params);
      screen.lastCode = 0;
    },
    osc(text) {
      if (/^[02];/.test(text)) screen.title = text.slice(2);
      else screen.cursor.style = applyLink(screen.cursor.style, text);
      screen.lastCode = 0;
    },
  });
