import type { Page } from '../lines/page.js';
import { type GridRow, UNCHANGED } from './grid-row.js';
import { packCells } from './packing.js';

/** A row that is shorter than this is not worth remembering. No screen is so wide, but a transcript's rows may be. */
const LONG_ROW = 4096;

/** The page that a grid was last packed into. While only its last row grows, the next page is made from that. */
export class GrowingPage {
  private last:
    | { readonly page: Page; readonly rows: readonly GridRow[]; readonly written: number }
    | undefined;

  /** What is above the grid has changed. */
  forget(): void {
    this.last = undefined;
  }

  /** The page for these rows. `pack` makes it anew. */
  of(rows: readonly GridRow[], pack: () => Page): Page {
    const page = this.grown(rows) ?? pack();
    const written = rows.at(-1)?.written ?? 0;
    this.last = written < LONG_ROW ? undefined : { page, rows, written };
    if (this.last) for (const row of rows) row.changedFrom = UNCHANGED;
    return page;
  }

  private grown(rows: readonly GridRow[]): Page | undefined {
    const last = this.last;
    if (last?.rows.length !== rows.length) return undefined;
    const growing = rows.at(-1)!;
    const isKept = (row: GridRow, y: number) =>
      row === last.rows[y] && row.changedFrom >= (row === growing ? last.written : UNCHANGED);
    if (!rows.every(isKept)) return undefined;
    const page = Object.assign(last.page.copy(), { lineage: last.page.lineage });
    packCells(page, growing, last.written, true);
    return page;
  }
}
