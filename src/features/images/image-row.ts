import { attach } from '../../core/screen/grid/anchors.js';
import type { Anchor } from '../../core/screen/grid/grid-row.js';
import type { Screen } from '../../core/screen/grid/screen.js';
import { BLANK, type Style, UNWRITTEN } from '../../core/screen/style/style.js';
import { SPACE } from '../../core/text/controls.js';

/**
 * The styles of the cells that images cover. Each is a copy of the blank style, so text, copying and saving see blank
 * cells. Only its identity says that an image is there: any text or erasing replaces it.
 */
const covers = /* @__PURE__ */ new WeakSet<Style>();

export function createCover(): Style {
  const cover = { ...BLANK };
  covers.add(cover);
  return cover;
}

/** One row of cells of a placed image. It moves with its row of the log, and knows which of its cells have been erased. */
export class ImageRow {
  readonly anchor: Anchor = { onLeave: () => this.#leave() };
  /** Has a 1 for each cell that has been erased. It is absent until one has. */
  erased: Uint8Array | undefined;
  readonly #cols: number;
  /** Absent for a kitty image, which text does not erase. */
  readonly #cover: Style | undefined;
  /** The style that each watched cell should still have. It is empty while the row is in the scrollback. */
  #expected: (Style | undefined)[] = [];

  constructor(cols: number, cover: Style | undefined) {
    this.#cols = cols;
    this.#cover = cover;
  }

  /** Starts at a column of the cursor's row. A transparent image leaves the images under it. */
  place(screen: Screen, y: number, x: number, isTransparent: boolean): void {
    attach(this.anchor, screen.grid[y]!, x);
    this.#coverCells(screen, (style) => !(isTransparent && covers.has(style)), true);
  }

  /** A resize may have brought the row back into the grid, with new cells. Text that has moved in does not erase the image. */
  coverAgain(screen: Screen): void {
    if (this.anchor.row && !this.#expected.length)
      this.#coverCells(screen, (style) => !!(style.flags & UNWRITTEN) && !covers.has(style), false);
  }

  /** Notes which cells have been written over. Returns whether nothing of this row is left. */
  isGone(firstLine: number): boolean {
    const { row, place, heir } = this.anchor;
    this.#checkCells();
    return !!heir || (!row && place!.line < firstLine) || this.erased?.includes(0) === false;
  }

  #coverCells({ cols }: Screen, mayCover: (style: Style) => boolean, watchesAll: boolean): void {
    const { row, x: left } = this.anchor;
    if (!this.#cover) return;
    this.#expected = Array.from({ length: Math.max(0, Math.min(this.#cols, cols - left!)) }, (_, at) => {
      const x = left! + at;
      if (!this.erased?.[at] && mayCover(row!.cell(x).style)) row!.repeat(x, x + 1, SPACE, this.#cover!);
      const { style } = row!.cell(x);
      return watchesAll || covers.has(style) ? style : undefined;
    });
  }

  #checkCells(): void {
    const { row, x } = this.anchor;
    this.#expected.forEach((style, at) => {
      if (!style || !row || (x! + at < row.width && row.pool.styles[row.styles[x! + at]!] === style)) return;
      this.erased ??= new Uint8Array(this.#cols);
      this.erased[at] = 1;
    });
  }

  #leave(): void {
    this.#checkCells();
    this.#expected = [];
  }
}
