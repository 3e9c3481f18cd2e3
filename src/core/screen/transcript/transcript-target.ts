import { GridLog } from '../grid/grid-log.js';
import type { GridRow } from '../grid/grid-row.js';
import { Screen } from '../grid/screen.js';
import type { Chunk, WriteTarget } from '../write-target.js';
import { LineJoiner, sectionMarkerAtEnd } from './gitlab-lines.js';
import { MappedLog } from './mapped-log.js';
import { showTentative } from './tentative-text.js';
import { TRANSCRIPT_COLS, TRANSCRIPT_ROWS, Transcript } from './transcript.js';

/**
 * The write target for a transcript. Its grid is very wide and is never resized. Only `log` has the size of
 * the view.
 */
export class TranscriptTarget implements WriteTarget {
  readonly screen: Screen;
  readonly log: MappedLog;
  readonly interpreter: Transcript;
  readonly isAddressable = false;
  private joiner = new LineJoiner();
  /** Removes the text at the end of a GitLab log that may yet turn out to be a line prefix. */
  private undoTentative: (() => boolean) | undefined;

  constructor(cols: number, rows: number, bell: () => void) {
    this.screen = new Screen(TRANSCRIPT_COLS, TRANSCRIPT_ROWS, bell);
    this.log = new MappedLog(new GridLog(this.screen), cols, rows);
    this.interpreter = new Transcript(this.screen, sectionMarkerAtEnd);
  }

  receive(chunks: readonly Chunk[], write: (chunks: readonly Chunk[]) => boolean): boolean {
    const undo = this.undoTentative;
    // If an element or an echoed line was printed after the tentative text, that text stays in the log.
    if (undo && !undo()) this.joiner.dropHeldText();
    this.undoTentative = undefined;
    const hasWritten = write(chunks.map((chunk) => this.joiner.take(chunk)));
    const { heldText } = this.joiner;
    if (heldText) this.undoTentative = showTentative(this.screen, heldText);
    return hasWritten || !!heldText || !!undo;
  }

  restart(): void {
    this.joiner = new LineJoiner();
    this.undoTentative = undefined;
  }

  resize(cols: number, rows: number): void {
    Object.assign(this.log, { cols, rows });
  }

  setWrapWords(wrapWords: boolean): void {
    this.log.wrapWords = wrapWords;
  }

  setScrollback(limit: number): boolean {
    this.screen.scrollback.setLimit(limit);
    this.log.limit = Math.max(1, limit);
    return true;
  }

  cellsOf(row: number): GridRow {
    const [cells] = this.screen.blankRows(1);
    cells!.setSpans(this.log.row(this.log.topId + row).spans);
    return cells!;
  }

  /** A line is one row of the grid, however a view wraps it. */
  rowsSince(): number {
    return 0;
  }
}
