import { Blinker } from './blinker.js';
import type { Settings } from './config.js';
import { Display } from './display.js';
import { Inheritable } from './inheritable.js';
import { termKey } from './key-codes.js';
import { BLOCK_CURSOR, LINE_CURSOR, REVERSE, UNDERLINE } from './style-vectors.js';

const CARET = 94;

/** The character and style buffers that programs may write to, their cursor, and the plain output methods. */
export class Buffers<Config extends Settings = Settings> extends Inheritable {
  declare crsrBlinkMode: boolean;
  declare crsrBlockMode: boolean;
  declare printTab: boolean;
  declare printEuro: boolean;
  /** The colour of plain text, in place of the font class's. */
  declare textColor: string;
  /** The radius of a glow around the text, in pixels, or of several. */
  declare textBlur: number | readonly number[];
  conf: Config;
  charBuf: number[][] = [];
  styleBuf: number[][] = [];
  r = 0;
  c = 0;
  /** The size of the part that output uses and scrolls. */
  maxLines: number;
  maxCols: number;
  cursoractive = false;
  /** @internal */
  readonly _display: Display;
  readonly #blinker = new Blinker(() => this.#drawRow(this.#cursor.row));
  /** Where the cursor is drawn, and the style that it inverts there: 0 if it is off. */
  #cursor = { row: -1, col: 0, style: 0, blinks: false };

  constructor(conf: Config) {
    super();
    this.conf = conf;
    // Old pages work their size out from pixels, or read it from a form.
    this.maxCols = this.conf.cols = Math.floor(this.conf.cols);
    this.maxLines = this.conf.rows = Math.floor(this.conf.rows);
    this._display = new Display(this.conf);
    this._blankRows(0, this.conf.rows);
  }

  /** Milliseconds for each half of a blink. */
  get blinkDelay(): number {
    return this.conf.blinkDelay;
  }
  set blinkDelay(milliseconds: number) {
    this.conf.blinkDelay = milliseconds;
  }

  getRowArray(length: number, value: number): number[] {
    return Array<number>(length).fill(value);
  }

  /** With `forInput`, only Latin-1 and the euro sign count. */
  isPrintable(code: number, forInput?: unknown): boolean {
    if (forInput && code > 255) return code === termKey.EURO && this.printEuro;
    return (code >= 32 && code !== termKey.DEL) || (code === termKey.TAB && this.printTab);
  }

  /** Shows what the buffers hold for a row. */
  redraw(row: number): void {
    this._display.setInk(this.textColor || '', this.textBlur);
    this.#drawRow(row);
    this._drawCursor();
  }

  type(text: unknown, style = 0): void {
    for (const code of this._codesOf(text)) this._put(code, style);
    this.redraw(this.r);
  }

  typeAt(row: number, col: number, text: unknown, style = 0): void {
    const { r, c } = this;
    this.cursorSet(row, col);
    this.type(text, style);
    Object.assign(this, { r, c })._drawCursor();
  }

  setChar(code: number, row: number, col: number, style = 0): void {
    if (!this.charBuf[row]) return;
    this.charBuf[row][col] = code;
    this.styleBuf[row]![col] = style;
    this.redraw(row);
  }

  newLine(): void {
    this.c = 0;
    if (++this.r >= this.maxLines) this._scroll();
    this._drawCursor();
  }

  clear(): void {
    this.r = this.c = 0;
    this.cursoractive = false;
    this._blankRows(0, this.maxLines);
  }

  /** Sets the row `offset` up from the bottom, which may lie below `maxLines`. */
  statusLine(text: unknown, style = 0, offset = 1): void {
    this.#setRow(this.conf.rows - Math.max(1, offset), text, style);
  }

  printRowFromString(row: number, text: unknown, style = 0): void {
    if (row < this.maxLines) this.#setRow(row, text, style);
  }

  cursorOn(): void {
    this.cursoractive = true;
    this._drawCursor();
  }

  cursorOff(): void {
    this.cursoractive = false;
    this._drawCursor();
  }

  cursorSet(row: number, col: number): void {
    this.r = row % this.maxLines;
    this.c = col % this.maxCols;
    this._drawCursor();
  }

  /** Writes one code, printable or not. Programs use it to put the 1 that marks the start of input. */
  _charOut(code: number, style = 0): void {
    this._put(code, style);
    this.redraw(this.r);
  }

  /** @internal The codes that text is stored as: a caret for anything unprintable. */
  _codesOf(text: unknown): number[] {
    const string = String(text);
    return Array.from({ length: string.length }, (_, at) => string.charCodeAt(at)).map((code) =>
      this.isPrintable(code) ? code : CARET,
    );
  }

  /** @internal Stores a code at the cursor and moves on. A row that fills wraps at once, unless `stay` is set. */
  _put(code: number, style: number, stay = false): void {
    if (this.c >= this.maxCols) this.#wrap();
    if (this.charBuf[this.r]) {
      this.charBuf[this.r]![this.c] = code;
      this.styleBuf[this.r]![this.c] = style || 0;
    }
    if (++this.c >= this.maxCols && !stay) this.#wrap();
  }

  /** @internal */
  _scroll(): void {
    this.r = this.maxLines - 1;
    for (const buffer of [this.charBuf, this.styleBuf]) {
      buffer.splice(this.maxLines, 0, this.getRowArray(this.conf.cols, 0));
      buffer.shift();
    }
    for (let row = 0; row < this.maxLines; row++) this.redraw(row);
  }

  /** @internal */
  _blankRows(from: number, to: number): void {
    for (let row = from; row < to; row++) this.#setRow(row, '', 0);
  }

  /** @internal */
  _drawCursor(): void {
    const { r: row, c: col, crsrBlinkMode: blinks } = this;
    const shape = this.crsrBlockMode ? REVERSE | BLOCK_CURSOR : UNDERLINE | LINE_CURSOR;
    const style = this.cursoractive ? shape : 0;
    const before = this.#cursor;
    if (row === before.row && col === before.col && style === before.style && blinks === before.blinks)
      return;
    this.#cursor = { row, col, style, blinks };
    const isShown = () => this.cursoractive && this._display.element?.isConnected;
    this.#blinker.restart(() => (this.crsrBlinkMode && isShown() ? this.blinkDelay : undefined));
    if (before.style && before.row !== row) this.#drawRow(before.row);
    if (before.style || style) this.#drawRow(row);
    this._display.placeField(row, this.charBuf[row]?.slice(0, col) ?? []);
  }

  /** @internal Gives the buffers and the display the size that `conf` has. What fits is kept. */
  _fit(): void {
    const cols = Math.floor(this.conf.cols);
    const rows = Math.floor(this.conf.rows);
    this._display.resize(cols, rows);
    const fitted = (buffer: number[][]) =>
      Array.from({ length: rows }, (_, row) =>
        Object.assign(this.getRowArray(cols, 0), buffer[row]?.slice(0, cols)),
      );
    Object.assign(this.conf, { cols, rows });
    Object.assign(this, { charBuf: fitted(this.charBuf), styleBuf: fitted(this.styleBuf) });
    this.maxCols = Math.min(this.maxCols, cols);
    this.maxLines = Math.min(this.maxLines, rows);
    this.r = Math.min(this.r, rows - 1);
    this.c = Math.min(this.c, cols);
    this.#cursor = { ...this.#cursor, row: -1 };
  }

  /** @internal */
  _redrawAll(): void {
    for (let row = 0; row < this.conf.rows; row++) this.redraw(row);
  }

  /** The cursor is a cell in the opposite style, so the page's `.termReverse` decides its look too. */
  #drawRow(row: number): void {
    const codes = this.charBuf[row];
    if (!codes || row >= this._display.port.log.rows) return;
    const { col, style } = this.#cursor;
    const vectors = [...(this.styleBuf[row] ?? [])];
    if (row === this.#cursor.row && this.#blinker.isLit) vectors[col] = (vectors[col] ?? 0) ^ style;
    this._display.drawRow(row, codes, vectors);
  }

  #wrap(): void {
    this.redraw(this.r);
    this.newLine();
  }

  #setRow(row: number, text: unknown, style: number): void {
    const { cols, rows } = this.conf;
    if (!(row >= 0 && row < rows)) return;
    this.charBuf[row] = Object.assign(this.getRowArray(cols, 0), this._codesOf(text).slice(0, cols));
    this.styleBuf[row] = this.getRowArray(cols, style || 0);
    this.redraw(row);
  }
}
