import { Blinker } from './blinker.js';
import type { Settings } from './config.js';
import { Display } from './display.js';
import { Inheritable } from './inheritable.js';
import { termKey } from './key-codes.js';
import { BLOCK_CURSOR, LINE_CURSOR, REVERSE, UNDERLINE } from './style-vectors.js';

const CARET = 94;

/**
 * The character and style buffers, which programs may write to directly, with the cursor and basic output
 * methods.
 */
export class Buffers<Config extends Settings = Settings> extends Inheritable {
  /** Whether the cursor blinks. */
  declare crsrBlinkMode: boolean;
  /** Whether the cursor is a block. Otherwise it is an underline. */
  declare crsrBlockMode: boolean;
  /** Whether Tab is a printable character. Otherwise it goes to `ctrlHandler`. */
  declare printTab: boolean;
  /** Whether the user can type the euro sign. */
  declare printEuro: boolean;
  /** The colour of plain text. It overrides the colour of the font class. */
  declare textColor: string;
  /** The radius of a glow around the text, in pixels. A list gives several glows. */
  declare textBlur: number | readonly number[];
  /** The terminal's configuration. Call `rebuild` after you change its size, colours or font. */
  conf: Config;
  /** The character code of each cell, as `charBuf[row][col]`. An empty cell is 0. */
  charBuf: number[][] = [];
  /** The style vector of each cell, as `styleBuf[row][col]`. */
  styleBuf: number[][] = [];
  /** The cursor's row, from 0. */
  r = 0;
  /** The cursor's column, from 0. */
  c = 0;
  /** How many rows output may use and scroll. Lower it to keep a status line below them. */
  maxLines: number;
  /** How many columns output may use. */
  maxCols: number;
  /** Whether the cursor is shown. */
  cursoractive = false;
  /** @internal */
  readonly _display: Display;
  readonly #blinker = new Blinker(() => this.#drawRow(this.#cursor.row));
  /**
   * Where the cursor is drawn, and the style bits that it inverts there. `style` is 0 when the cursor is off.
   */
  #cursor = { row: -1, col: 0, style: 0, blinks: false };

  constructor(conf: Config) {
    super();
    this.conf = conf;
    // Old pages compute the size from pixels or read it from a form, so it may not be an integer.
    this.maxCols = this.conf.cols = Math.floor(this.conf.cols);
    this.maxLines = this.conf.rows = Math.floor(this.conf.rows);
    this._display = new Display(this.conf);
    this._blankRows(0, this.conf.rows);
  }

  /** How long a blinking cursor stays on, and then off, in milliseconds. */
  get blinkDelay(): number {
    return this.conf.blinkDelay;
  }
  set blinkDelay(milliseconds: number) {
    this.conf.blinkDelay = milliseconds;
  }

  /** Returns an array of `length` copies of `value`. */
  getRowArray(length: number, value: number): number[] {
    return Array<number>(length).fill(value);
  }

  /**
   * Whether a character code can be printed. With `forInput`, only Latin-1 and the euro sign are accepted.
   */
  isPrintable(code: number, forInput?: unknown): boolean {
    if (forInput && code > 255) return code === termKey.EURO && this.printEuro;
    return (code >= 32 && code !== termKey.DEL) || (code === termKey.TAB && this.printTab);
  }

  /** Draws a row from the buffers. Call it after you change `charBuf` or `styleBuf`. */
  redraw(row: number): void {
    this._display.setTextStyle(this.textColor || '', this.textBlur);
    this.#drawRow(row);
    this._drawCursor();
  }

  /** Writes plain text at the cursor, in one style. Markup is not interpreted. */
  type(text: unknown, style = 0): void {
    for (const code of this._codesOf(text)) this._put(code, style);
    this.redraw(this.r);
  }

  /** Writes plain text at a position, without moving the cursor. */
  typeAt(row: number, col: number, text: unknown, style = 0): void {
    const { r, c } = this;
    this.cursorSet(row, col);
    this.type(text, style);
    Object.assign(this, { r, c })._drawCursor();
  }

  /** Sets the character code and style of one cell. */
  setChar(code: number, row: number, col: number, style = 0): void {
    if (!this.charBuf[row]) return;
    this.charBuf[row][col] = code;
    this.styleBuf[row]![col] = style;
    this.redraw(row);
  }

  /** Moves the cursor to the start of the next row, and scrolls if needed. */
  newLine(): void {
    this.c = 0;
    if (++this.r >= this.maxLines) this._scroll();
    this._drawCursor();
  }

  /** Clears the first `maxLines` rows, hides the cursor and moves it to the top left. */
  clear(): void {
    this.r = this.c = 0;
    this.cursoractive = false;
    this._blankRows(0, this.maxLines);
  }

  /**
   * Sets the text of a row counted from the bottom, where `offset` 1 is the last row. The row may be below
   * `maxLines`.
   */
  statusLine(text: unknown, style = 0, offset = 1): void {
    this.#setRow(this.conf.rows - Math.max(1, offset), text, style);
  }

  /** Replaces a whole row with plain text. */
  printRowFromString(row: number, text: unknown, style = 0): void {
    if (row < this.maxLines) this.#setRow(row, text, style);
  }

  /** Shows the cursor. */
  cursorOn(): void {
    this.cursoractive = true;
    this._drawCursor();
  }

  /** Hides the cursor. */
  cursorOff(): void {
    this.cursoractive = false;
    this._drawCursor();
  }

  /** Moves the cursor. Rows and columns start at 0. */
  cursorSet(row: number, col: number): void {
    this.r = row % this.maxLines;
    this.c = col % this.maxCols;
    this._drawCursor();
  }

  /**
   * Writes one character code, even an unprintable one. Programs use it to write code 1, which marks the
   * start of input.
   */
  _charOut(code: number, style = 0): void {
    this._put(code, style);
    this.redraw(this.r);
  }

  /** @internal Converts text to character codes. An unprintable character becomes a caret. */
  _codesOf(text: unknown): number[] {
    const string = String(text);
    return Array.from({ length: string.length }, (_, at) => string.charCodeAt(at)).map((code) =>
      this.isPrintable(code) ? code : CARET,
    );
  }

  /**
   * @internal Stores a code at the cursor and advances it. A full row wraps at once, unless `stay` is set.
   */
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

  /** @internal Resizes the buffers and the display to the size in `conf`. Text that still fits is kept. */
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

  /**
   * The cursor is drawn by inverting a cell's style, so the page's `.termReverse` rule styles the cursor too.
   */
  #drawRow(row: number): void {
    const codes = this.charBuf[row];
    if (!codes || row >= this._display.port.log.rows) return;
    const { col, style } = this.#cursor;
    const vectors = [...(this.styleBuf[row] ?? [])];
    if (row === this.#cursor.row && this.#blinker.isVisible) vectors[col] = (vectors[col] ?? 0) ^ style;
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
