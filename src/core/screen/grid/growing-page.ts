import type { Page } from '../lines/page.js';
import { type GridRow, UNCHANGED } from './grid-row.js';
import { packCells } from './packing.js';

/** Rows shorter than this are not worth caching. No screen is this wide, but a transcript's rows can be. */
const LONG_ROW = 4096;

/**
 * Caches the page that a grid was last packed into. If only the last row has grown, the next page extends a
 * copy of it.
 */
export class GrowingPage {
  private last:
    | { readonly page: Page; readonly rows: readonly GridRow[]; readonly written: number }
    | undefined;

  /** Clears the cache. Call it when the scrollback has changed. */
  forget(): void {
    this.last = undefined;
  }

  /** Returns the page for these rows. `pack` builds it from scratch if the cache cannot be used. */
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
