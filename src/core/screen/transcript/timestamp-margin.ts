import type { GridRow } from '../grid/grid-row.js';
import { print } from '../grid/print.js';
import type { Screen } from '../grid/screen.js';
import { endOfText } from '../parser/parser.js';
import { spanText } from '../style/spans.js';
import { BLANK } from '../style/style.js';
import { MAX_TIMESTAMP_LENGTH, mayBecomeTimestamp, timestampLength } from './timestamps.js';

const isTimestamp = (text: string, length = timestampLength(text)) => (text[length - 1] === ' ' ? length : 0);

/** The width of the timestamp at the start of a row, or 0. */
export function marginOf(row: GridRow): number {
  const dateEnd = row.codes[0] === '['.charCodeAt(0) ? 11 : 10;
  const mayBeTimestamp = row.width > dateEnd && row.codes[dateEnd] === 'T'.charCodeAt(0);
  return mayBeTimestamp ? isTimestamp(spanText(row.spans(0, Math.min(row.width, MAX_TIMESTAMP_LENGTH)))) : 0;
}

/**
 * Handles logs where a service added a timestamp before each line. The program did not know about the
 * timestamp, so its column 0 is the column after the timestamp. The exception is when the text written there
 * is a new timestamp.
 */
export class TimestampMargin {
  private readonly screen: Screen;
  /** Whether the cursor was moved to an absolute column, and the margin still has to be added. */
  private needsMargin = false;
  /** Whether nothing has been written since the cursor went to the margin. */
  private isAtMargin = false;
  /** Text that may be the start of a new timestamp, and the cells that it overwrote. */
  private partialTimestamp: { text: string; readonly cells: GridRow; readonly width: number } | undefined;

  constructor(screen: Screen) {
    this.screen = screen;
  }

  /**
   * Called after the cursor moves. `toColumn` means that it moved to an absolute column, as the program
   * counts columns.
   */
  moved(toColumn: boolean): void {
    this.needsMargin = toColumn;
    this.isAtMargin = false;
    this.partialTimestamp = undefined;
  }

  /** Adds the margin to the cursor's column if needed. Call it before anything uses that column. */
  applyMargin(): void {
    if (!this.needsMargin) return;
    const screen = this.screen;
    const margin = marginOf(screen.row);
    this.needsMargin = false;
    this.isAtMargin = margin > 0 && !screen.cursor.x;
    if (margin) screen.moveTo(screen.col + margin);
  }

  /** Erases a row up to a column, but keeps its timestamp. Returns whether the row has a timestamp. */
  eraseTo(end: number): boolean {
    const { row } = this.screen;
    const margin = marginOf(row);
    if (margin && end > margin) row.erase(margin, end, BLANK);
    return margin > 0;
  }

  /** Called before the text starting at `from` is printed. */
  beforeText(data: string, from: number): void {
    this.applyMargin();
    if (!this.isAtMargin) return;
    const screen = this.screen;
    const { row, cursor } = screen;
    const earlier = this.partialTimestamp?.text ?? '';
    const ahead = data.slice(from, from + MAX_TIMESTAMP_LENGTH);
    const text = earlier + ahead.slice(0, endOfText(ahead, 0));
    if (isTimestamp(text)) this.replaceTimestamp(earlier);
    if (isTimestamp(text) || !mayBecomeTimestamp(text) || text.length < earlier.length + ahead.length)
      this.moved(false);
    else if (this.partialTimestamp) this.partialTimestamp.text = text;
    else {
      const [cells] = screen.blankRows(1);
      cells!.copy(0, row, cursor.x, MAX_TIMESTAMP_LENGTH);
      this.partialTimestamp = { text, cells: cells!, width: row.width };
    }
  }

  private replaceTimestamp(written: string): void {
    const screen = this.screen;
    const { row, cursor } = screen;
    if (this.partialTimestamp) {
      row.copy(cursor.x - written.length, this.partialTimestamp.cells, 0, MAX_TIMESTAMP_LENGTH);
      row.erase(this.partialTimestamp.width, row.width, BLANK);
    }
    // The new timestamp may be shorter than the old one.
    row.erase(0, cursor.x - written.length, BLANK);
    screen.moveTo(0);
    print(screen, written);
  }
}
