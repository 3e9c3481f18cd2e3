import type { Place } from '../lines/place.js';
import type { Chunk, WriteTarget } from '../write-target.js';
import { GridLog } from './grid-log.js';
import type { GridRow } from './grid-row.js';
import { resize } from './reflow.js';
import { Screen } from './screen.js';
import { Interpreter } from './sequences.js';

/** An ordinary terminal screen: a grid with a size, and scrollback above it. */
export class ScreenTarget implements WriteTarget {
  readonly screen: Screen;
  readonly log: GridLog;
  readonly interpreter: Interpreter;
  readonly isAddressable = true;

  constructor(cols: number, rows: number, bell: () => void) {
    this.screen = new Screen(cols, rows, bell);
    this.log = new GridLog(this.screen);
    this.interpreter = new Interpreter(this.screen);
  }

  receive(chunks: readonly Chunk[], write: (chunks: readonly Chunk[]) => boolean): boolean {
    return write(chunks);
  }

  restart(): void {}

  resize(cols: number, rows: number): void {
    resize(this.screen, cols, rows);
  }

  setWrapWords(wrapWords: boolean): void {
    resize(this.screen, this.screen.cols, this.screen.rows, wrapWords);
  }

  setScrollback(limit: number): boolean {
    return this.screen.scrollback.setLimit(limit);
  }

  cellsOf(row: number): GridRow {
    return this.screen.grid[row]!;
  }

  rowsSince(place: Place): number {
    return this.log.cursorId - this.log.rowOf(place);
  }
}
