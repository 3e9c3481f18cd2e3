import { messageOf } from '../../core/reads/errors.js';
import type { Screen } from '../../core/screen/grid/screen.js';
import type { TerminalPort } from '../../core/store/port.js';
import { ImageMemory, type TerminalImage } from './image-memory.js';
import type { ImageLimits } from './image-options.js';
import { createCover, ImageRow } from './image-row.js';
import type { Size } from './sixel-decoder.js';

/** A cell's size in pixels when no view has measured one. */
const DEFAULT_CELL: Size = { width: 10, height: 20 };
/** The most rows that one image may take. */
const MAX_ROWS = 10_000;
const MAX_COLS = 2000;
export const PLACEHOLDER_COLS = 4;

/** How a protocol wants an image shown. Sizes are in the pixels of `ImageScreen.cell`. */
export interface Display extends Size {
  /** Whether the size is a whole number of cells, which the image must fill exactly in any font. */
  readonly fillsCells?: boolean;
  /** How far it starts from the corner of its first cell. */
  readonly offset?: { readonly x: number; readonly y: number };
  /** The part of the image that is shown, in the image's own pixels. */
  readonly crop?: Size & { readonly x: number; readonly y: number };
  /** kitty's order of stacking, where a negative number is under the text. Text never erases an image that has one. */
  readonly z?: number;
  readonly isTransparent?: boolean;
  /** `'below'` is the start of the next row, and `'screen'` draws at the top left without moving the cursor. */
  readonly cursor: 'first column' | 'right' | 'right or below' | 'below' | 'stays' | 'screen';
}

/** An image at a place in the log. */
export interface Placement {
  readonly image: TerminalImage;
  readonly display: Display;
  /** The size of a cell when it was placed. */
  readonly cell: Size;
  readonly cols: number;
  readonly rows: readonly ImageRow[];
}

function moveAfter(screen: Screen, cursor: Display['cursor'], left: number, cols: number): void {
  const isAtEdge = left + cols >= screen.cols;
  if (cursor === 'below' || (cursor === 'right or below' && isAtEdge)) screen.newLine();
  else if (cursor === 'first column') screen.moveTo(left);
  else if (cursor.startsWith('right')) {
    screen.moveTo(left + cols);
    // At the right edge, the next character wraps, and so does not erase the image's last cell.
    if (isAtEdge) screen.cursor.x = screen.cols;
  }
}

/** A terminal's images, and where they are. The three protocols all work through it. */
export class ImageScreen {
  readonly port: TerminalPort;
  limits: ImageLimits;
  readonly memory: ImageMemory;
  /** Oldest first, which is also the order of stacking. */
  readonly placements = new Set<Placement>();
  /** The images that kitty's protocol can place again, by id. They stay although they are shown nowhere. */
  readonly stored = new Map<number, TerminalImage>();
  /** At this many placements, those that have left the log are dropped. */
  #collectAt = 64;

  constructor(port: TerminalPort, limits: ImageLimits) {
    this.port = port;
    this.limits = limits;
    this.memory = new ImageMemory(this);
  }

  /** A cell's size in whole pixels, as programs are told it. */
  get cell(): Size {
    const font = this.port.views.map((view) => view.cellSize?.()).find(Boolean);
    return font ? { width: Math.round(font.cell) || 1, height: Math.round(font.row) || 1 } : DEFAULT_CELL;
  }

  /** Puts an image at the cursor, and moves the cursor. Throws if it would take too many rows. */
  place(image: TerminalImage, display: Display): Placement {
    const { screen } = this.port;
    const { cell } = this;
    const { offset = { x: 0, y: 0 }, cursor } = display;
    const cols = Math.min(MAX_COLS, Math.max(1, Math.ceil((offset.x + display.width) / cell.width)));
    const height = Math.max(1, Math.ceil((offset.y + display.height) / cell.height));
    if (!(height <= MAX_ROWS)) throw new RangeError(`it would take more than ${MAX_ROWS} rows`);
    const moves = cursor !== 'stays' && cursor !== 'screen';
    if (moves && screen.cursor.x >= screen.cols) screen.newLine();
    const [left, top] = cursor === 'screen' ? [0, 0] : [screen.col, screen.cursor.y];
    const cover = display.z === undefined ? createCover() : undefined;
    const rows = Array.from({ length: moves ? height : Math.min(height, screen.rows - top) }, (_, at) => {
      const row = new ImageRow(cols, cover);
      if (moves && at) screen.index();
      row.place(screen, moves ? screen.cursor.y : top + at, left, !!display.isTransparent);
      return row;
    });
    moveAfter(screen, cursor, left, cols);
    const placement = { image, display, cell, cols, rows };
    this.placements.add(placement);
    if (this.placements.size >= this.#collectAt) this.collectGarbage();
    return placement;
  }

  /** Runs a protocol's code for one image. If that throws, it leaves a placeholder and tells `onError`. Returns the error. */
  attempt(cursor: Display['cursor'] | undefined, show: () => void): unknown {
    try {
      show();
      return undefined;
    } catch (error) {
      const { width, height } = this.cell;
      const image = { width: 0, height: 0, name: undefined, pixels: undefined, isPlaceholder: true };
      if (cursor) this.place(image, { width: PLACEHOLDER_COLS * width, height, cursor });
      // The app's `onError` may read the log, which has changed since the start of this write.
      this.port.log.forget();
      this.reportFailure(error);
      return error;
    }
  }

  reportFailure(cause: unknown): void {
    this.port.report(new Error(`An image could not be shown: ${messageOf(cause)}`, { cause }));
  }

  redraw(): void {
    this.port.redraws.emit();
  }

  /** Drops the placements that have been erased or trimmed, and releases the images that nothing uses. */
  collectGarbage(): void {
    const firstLine = this.port.screen.scrollback.store.start.line;
    const used = new Set(this.stored.values());
    for (const placement of this.placements) {
      if (placement.rows.findLast((row) => !row.isGone(firstLine))) used.add(placement.image);
      else this.placements.delete(placement);
    }
    for (const image of this.memory.images) if (!used.has(image)) this.memory.release(image);
    for (const [id, image] of this.stored) if (image.isPlaceholder) this.stored.delete(id);
    this.#collectAt = 64 + 2 * this.placements.size;
  }

  /** Follows a change of the log, which may have been a resize. */
  coverAgain(): void {
    for (const { rows } of this.placements)
      if (rows.at(-1)!.anchor.row) for (const row of rows) row.coverAgain(this.port.screen);
  }
}
