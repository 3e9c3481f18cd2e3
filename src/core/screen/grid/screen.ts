import { SPACE } from '../../text/controls.js';
import { clamp } from '../../text/strings.js';
import { erased } from '../style/pen.js';
import type { Style } from '../style/style.js';
import { BLANK, PLAIN, tabStyle } from '../style/style.js';
import { moveAnchors } from './anchors.js';
import { GridRow } from './grid-row.js';
import { Pool } from './pool.js';
import { Scrollback } from './scrollback.js';

/** The distance between the default tab stops. */
export const TAB_WIDTH = 8;

const MIN_POOL_SIZE = 1024;

/** The letters that name character sets. */
export const ASCII_SET = 'B';
export const UK_SET = 'A';
export const LINE_DRAWING_SET = '0';

/** Creates the cursor state, which is everything that "save cursor" stores. */
export const newCursor = () => ({
  /** Equal to `cols` while a wrap is pending: the row is full and the next character starts a new one. */
  x: 0,
  y: 0,
  /** Whether a wrap is pending at a right margin. `x` is then one column past the margin. */
  atMargin: false,
  style: PLAIN,
  origin: false,
  /** The character sets G0 and G1, and which is in use. */
  charsets: [ASCII_SET, ASCII_SET] as readonly string[],
  shift: 0,
});
export type Cursor = ReturnType<typeof newCursor>;

const newModes = () => ({
  autoWrap: true,
  reverseWrap: false,
  insert: false,
  newline: false,
  /** Whether left and right margins may be set. */
  sideMargins: false,
  /** Whether protected cells resist all erasing, as in ISO 6429, and not only selective erasing. */
  guarded: false,
  reverseVideo: false,
  cursorVisible: true,
  /** The DECSCUSR number. With 0, the view's props decide the cursor's look. */
  cursorStyle: 0,
});

export const hasContent = (row: GridRow): boolean => row.width > 0 || !!row.embed;

/** The index of the last row that holds text or the cursor. */
export const lastUsed = (grid: readonly GridRow[], { y }: Pick<Cursor, 'y'>): number =>
  Math.max(y, grid.findLastIndex(hasContent));

/** The grid, its cursor and its scrollback, with the basic operations that escape sequences use. */
export class Screen {
  readonly scrollback: Scrollback;
  readonly pool = new Pool();
  grid: GridRow[];
  /** The main grid, while the alternate grid is shown. */
  main: GridRow[] | undefined;
  /** The alternate grid, while the main grid is shown. */
  hidden: GridRow[] | undefined;
  readonly cursor = newCursor();
  /** The saved cursors of the main and the alternate grid. */
  saved: (Cursor | undefined)[] = [];
  readonly modes = newModes();
  /** The scroll region's first and last rows. */
  top = 0;
  bottom: number;
  /** The left and right margins' columns. */
  left = 0;
  right: number;
  /**
   * The tab stops that differ from the default of every eight columns. `tabsCleared` removes the default
   * stops.
   */
  tabs = new Map<number, boolean>();
  tabsCleared = false;
  title = '';
  convertEol = true;
  wrapWords = false;
  clearKeepsScrollback = false;
  erasesInColor = true;
  /** Whether columns are counted by code point, and not by grapheme. */
  countsCodePoints = false;
  /** Whether an attached program is told about resizes, and so redraws the cursor's line itself. */
  isRedrawnByProgram = false;
  /** The modes of a restored screen, kept for the next program that attaches. */
  resume: string | undefined;
  /** The last code point printed, or 0 if anything else has happened since. */
  lastCode = 0;
  /**
   * How many times the whole scrollback has disappeared, by being erased or by a switch to the other grid.
   */
  erasures = 0;
  /** How large the pool may grow before unused entries are freed. */
  private poolLimit = MIN_POOL_SIZE;

  constructor(
    public cols: number,
    public rows: number,
    readonly bell: () => void,
  ) {
    this.scrollback = new Scrollback({ cols, wrapWords: false });
    this.grid = this.blankRows(rows);
    this.bottom = rows - 1;
    this.right = cols - 1;
  }

  get row(): GridRow {
    return this.grid[this.cursor.y]!;
  }

  /** The style of erased cells. */
  get erased(): Style {
    return this.erasesInColor ? erased(this.cursor.style) : BLANK;
  }

  blankRows(count: number): GridRow[] {
    return Array.from({ length: count }, () => new GridRow(this.pool));
  }

  /** Frees the styles and links that no cell uses. Called after each write. */
  tidy(): void {
    const { pool } = this;
    if (pool.size <= this.poolLimit) return;
    const { styles, clusters } = pool.renew();
    const rows = [...this.grid, ...(this.main ?? this.hidden ?? [])];
    for (const row of rows) row.renumber(styles, clusters);
    const cells = rows.reduce((sum, { width }) => sum + width, 0);
    // Keep this an integer. A fractional field would make the JavaScript engine recompile all of the screen's
    // code.
    this.poolLimit = MIN_POOL_SIZE + 2 * pool.size + Math.floor(cells / 8);
  }

  /** Whether the fast print path applies: no insert mode, no side margins and no other character set. */
  get printsPlainly(): boolean {
    return (
      !this.modes.insert && !this.modes.sideMargins && this.cursor.charsets[this.cursor.shift] === ASCII_SET
    );
  }

  /** The cursor's column. While a wrap is pending, it is the last written column. */
  get col(): number {
    const { x, atMargin } = this.cursor;
    return atMargin || x >= this.cols ? x - 1 : x;
  }

  get isWithinSides(): boolean {
    return this.col >= this.left && this.col <= this.right;
  }

  get isWithinMargins(): boolean {
    return this.isWithinSides && this.cursor.y >= this.top && this.cursor.y <= this.bottom;
  }

  /** The last column that the cursor can reach by going right. */
  get rightEdge(): number {
    return this.col <= this.right ? this.right : this.cols - 1;
  }

  /** The column that a carriage return goes to. */
  get leftEdge(): number {
    return this.cursor.origin || this.col >= this.left ? this.left : 0;
  }

  /** Moves the cursor, clamped to the grid. It cancels a pending wrap. */
  moveTo(x: number, y = this.cursor.y): void {
    const { cursor } = this;
    cursor.x = clamp(x, 0, this.cols - 1);
    cursor.y = clamp(y, 0, this.rows - 1);
    cursor.atMargin = false;
  }

  /** Like `moveTo`, but in origin mode it keeps within the margins. */
  place(x: number, y: number): void {
    if (this.cursor.origin) this.moveTo(clamp(x, this.left, this.right), clamp(y, this.top, this.bottom));
    else this.moveTo(x, y);
  }

  /** The top left cell that positions count from. */
  get home(): readonly [x: number, y: number] {
    return this.cursor.origin ? [this.left, this.top] : [0, 0];
  }

  resetMargins(): void {
    this.top = this.left = 0;
    this.bottom = this.rows - 1;
    this.right = this.cols - 1;
  }

  private get hasSides(): boolean {
    return this.left > 0 || this.right < this.cols - 1;
  }

  /** Moves down a row, scrolling at the bottom of the region. */
  index(): void {
    const { cursor, grid, top, bottom } = this;
    if (cursor.y !== bottom) {
      if (cursor.y < this.rows - 1) cursor.y++;
    } else if (this.hasSides) {
      if (this.isWithinSides) this.scroll(top, 1);
    } else {
      const row = grid[top]!;
      if (!top && !this.main) this.scrollback.push(row);
      if (top || bottom < grid.length - 1) grid.splice(bottom, 0, ...grid.splice(top, 1));
      else grid.push(grid.shift()!);
      this.blank(row, top);
    }
  }

  /**
   * Goes to the start of the next row. With `parts`, that row stops being a continuation, which in xterm.js
   * only a line feed does.
   */
  newLine(parts = true): void {
    const { cursor } = this;
    const { y } = cursor;
    const x = this.left && this.leftEdge;
    this.index();
    cursor.x = x;
    cursor.atMargin = false;
    if (parts && cursor.y !== y) this.row.wrapped = false;
  }

  /** Moves the region's rows from `from` on up by `count`, or down if it is negative. */
  scroll(from: number, count: number): void {
    const size = Math.min(Math.abs(count), this.bottom - from + 1);
    if (this.hasSides) {
      this.scrollBetweenSides(from, Math.sign(count) * size);
      return;
    }
    const end = this.bottom + 1 - size;
    const rows = this.grid.splice(count > 0 ? from : end, size);
    this.grid.splice(count > 0 ? end : from, 0, ...rows);
    for (const row of rows) this.blank(row, count > 0 ? from : this.bottom);
  }

  private scrollBetweenSides(from: number, count: number): void {
    const { left, right } = this;
    const rows = this.grid.slice(from, this.bottom + 1);
    if (count < 0) rows.reverse();
    rows.forEach((row, at) => {
      const source = rows[at + Math.abs(count)];
      if (source) row.copy(left, source, left, right + 1 - left);
      else row.erase(left, right + 1, this.erased);
    });
  }

  /** Scrolls the region up. As at a line feed, rows that leave the top of the main grid go to the scrollback. */
  scrollUp(count: number): void {
    const leaving = this.top || this.main || this.hasSides ? 0 : Math.min(count, this.bottom + 1);
    for (const row of this.grid.slice(0, leaving)) this.scrollback.push(row);
    this.scroll(this.top, count);
  }

  eraseRows(from: number, to: number): void {
    for (let y = from; y < to; y++) this.blank(this.grid[y]!, from);
  }

  /** Moves to the `count`th tab stop forward, or backward if it is negative. */
  tab(count: number): void {
    const { cursor } = this;
    if (cursor.x !== this.col) return;
    const step = Math.sign(count);
    const end = step > 0 ? this.rightEdge : this.home[0];
    for (let left = Math.abs(count); left && (end - cursor.x) * step > 0; ) {
      cursor.x += step;
      if (this.tabs.get(cursor.x) ?? (!this.tabsCleared && cursor.x % TAB_WIDTH === 0)) left--;
    }
  }

  /** Prints a tab. The cells that it adds record the tab, so that copying gives a tab again. */
  printTab(): void {
    const { cursor, row } = this;
    const from = cursor.x;
    this.tab(1);
    const width = cursor.x - from;
    if (width && from >= row.width) row.repeat(from, cursor.x, SPACE, tabStyle(width));
  }

  saveCursor(): void {
    this.saved[this.main ? 1 : 0] = Object.assign(newCursor(), this.cursor);
  }

  restoreCursor(): void {
    Object.assign(this.cursor, this.saved[this.main ? 1 : 0] ?? newCursor());
    const { x, y, atMargin } = this.cursor;
    const wasPending = atMargin || x === this.cols;
    this.place(this.col, y);
    if (wasPending && this.cursor.x === x - 1) Object.assign(this.cursor, { x, atMargin });
  }

  useAlternate(on: boolean): void {
    if (on === !!this.main) return;
    const shown = this.grid;
    this.erasures++;
    this.grid = this.main ?? this.hidden ?? this.blankRows(this.rows);
    this.main = on ? shown : undefined;
    this.hidden = on ? undefined : shown;
  }

  /** Copies the main grid's rows before `end` to the scrollback, but not the blank ones after the last text. */
  saveRows(end: number): void {
    const rows = this.main ? [] : this.grid.slice(0, end);
    for (const row of rows.slice(0, rows.findLastIndex(hasContent) + 1)) this.scrollback.push(row);
  }

  /** Empties the grid and its scrollback. With `keepLine`, the cursor's line stays, at the top. */
  clear(keepLine = false, keepScrollback = false): void {
    let from = this.cursor.y;
    while (from && this.grid[from]!.wrapped) from--;
    if (keepScrollback) this.saveRows(keepLine ? from : this.rows);
    const kept = keepLine ? this.grid.slice(from, this.cursor.y + 1) : [];
    const others = this.grid.filter((row) => !kept.includes(row));
    this.grid = [...kept, ...others];
    for (const row of others) this.blank(row, 0, BLANK);
    this.cursor.y = Math.max(0, kept.length - 1);
    if (!keepLine) this.moveTo(0);
    // Skip some line numbers, so that views do not mistake new output for lines that they have already drawn.
    if (!this.main && !keepScrollback) this.eraseScrollback(this.rows);
  }

  eraseScrollback(skipped?: number): void {
    this.scrollback.clear(skipped);
    this.erasures++;
  }

  resetCharsets(): void {
    Object.assign(this.cursor, { charsets: newCursor().charsets, shift: 0 });
  }

  softReset(): void {
    Object.assign(this.cursor, newCursor(), { x: this.col, y: this.cursor.y });
    this.saved[this.main ? 1 : 0] = undefined;
    Object.assign(this.modes, newModes(), { reverseVideo: this.modes.reverseVideo });
    this.resetMargins();
  }

  reset(): void {
    this.useAlternate(false);
    this.softReset();
    this.hidden = undefined;
    this.modes.reverseVideo = false;
    this.saved = [];
    this.tabs.clear();
    this.tabsCleared = false;
    this.clear();
  }

  /** Empties a row. Its anchors move to the row with index `heir`. */
  private blank(row: GridRow, heir: number, style = this.erased): void {
    const { anchors } = row;
    row.reset();
    row.anchors = undefined;
    if (anchors) moveAnchors(anchors, this.grid[heir]!);
    if (style !== BLANK) row.erase(0, this.cols, style);
  }
}
