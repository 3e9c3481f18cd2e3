import type { Page } from '../lines/page.js';
import { later, type Place } from '../lines/place.js';
import type { Lines } from '../lines/read-lines.js';
import type { Log } from '../log.js';
import type { Wrapping } from '../rows/lay-out.js';
import { cellPositionOf, type Row } from '../rows/row.js';
import { RowMap } from '../rows/row-map.js';

/**
 * Shows another log's lines wrapped at a different size. A resize changes only the mapping from lines to
 * rows.
 */
export class MappedLog implements Log {
  wrapWords = false;
  /** The maximum number of lines to show. */
  limit = Infinity;
  private rowMap: RowMap | undefined;
  private mapped: Lines | undefined;

  constructor(
    protected readonly source: Log,
    public cols: number,
    public rows: number,
  ) {}

  forget(): void {
    this.source.forget();
    this.mapped = undefined;
  }

  get pages(): readonly Page[] {
    return this.source.pages;
  }

  get start(): Place {
    const { line, offset } = this.end;
    return later(this.source.start, { line: line + (offset ? 1 : 0) - this.limit, offset: 0 });
  }

  get end(): Place {
    const page = this.pages.at(-1)!;
    return page.placeOf(page.buffer.length);
  }

  get origin(): number {
    return this.source.origin;
  }

  get main(): Lines {
    return this;
  }

  get modes(): Log['modes'] {
    return this.source.modes;
  }

  get erasures(): number {
    return this.source.erasures;
  }

  get firstId(): number {
    return this.map.first;
  }

  get topId(): number {
    return Math.max(this.map.first, this.map.end - this.rows);
  }

  get lastId(): number {
    return Math.max(this.map.first, this.map.end - 1);
  }

  get cursorPlace(): Place {
    return this.source.cursorPlace;
  }

  get cursorId(): number {
    return this.rowOf(this.cursorPlace);
  }

  get cursor(): Log['cursor'] {
    return { x: cellPositionOf(this, this.cursorPlace).col };
  }

  get col(): number {
    return Math.min(this.cursor.x, this.cols - 1);
  }

  get room(): number {
    return this.topId + this.rows - this.cursorId;
  }

  row(id: number): Row {
    const { map } = this;
    if (id >= map.first && id < map.end) return map.row(id);
    return {
      spans: [],
      start: { line: id < map.first ? this.start.line - 1 : this.end.line + 1 + id - map.end, offset: 0 },
    };
  }

  rowOf(place: Place): number {
    return this.map.rowOf(place);
  }

  protected get wrapping(): Wrapping {
    return this;
  }

  /** Returns an array with a 1 for each hidden line of a page. */
  protected hiddenIn?(page: Page): Uint8Array | undefined;

  /** The current row map. While `pages` is the same array, the hidden lines are assumed to be the same. */
  protected get map(): RowMap {
    const { pages } = this;
    const { cols, wrapWords } = this.wrapping;
    if (this.rowMap?.wrapping.cols !== cols || this.rowMap.wrapping.wrapWords !== wrapWords) {
      this.rowMap = new RowMap({ cols, wrapWords }, this.rowMap?.first);
      this.mapped = undefined;
    }
    if (this.mapped?.pages !== pages) {
      this.mapped = { pages, start: this.start };
      this.rowMap.update(this.mapped, this.hiddenIn?.bind(this));
    }
    return this.rowMap;
  }
}
