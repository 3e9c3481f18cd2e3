import type { GridRow } from './grid/grid-row.js';
import type { Screen } from './grid/screen.js';
import type { Interpreter } from './grid/sequences.js';
import type { Place } from './lines/place.js';
import type { Log } from './log.js';

/** Text or bytes, as given to `print`. */
export type Chunk = string | Uint8Array;

/**
 * Where a terminal's output is written: a screen or a transcript. It is chosen once, when the terminal is
 * created.
 */
export interface WriteTarget {
  readonly screen: Screen;
  readonly log: Log;
  readonly interpreter: Interpreter;
  /** Whether `printAt` and `setRow` can write at a row and a column. */
  readonly isAddressable: boolean;
  /**
   * Calls `write` with the chunks of one `print`, after removing anything that is not output, such as
   * GitLab's line tags.
   */
  receive(chunks: readonly Chunk[], write: (chunks: readonly Chunk[]) => boolean): boolean;
  /** Called when a new log starts. */
  restart(): void;
  resize(cols: number, rows: number): void;
  setWrapWords(wrapWords: boolean): void;
  /** Returns whether the log may have changed. */
  setScrollback(limit: number): boolean;
  /** The cells of a row of the visible screen. */
  cellsOf(row: number): GridRow;
  /** How many grid rows the cursor is below a place in the same line. */
  rowsSince(place: Place): number;
}
