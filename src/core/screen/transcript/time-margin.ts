import type { GridRow } from '../grid/grid-row.js';
import { print } from '../grid/print.js';
import type { Screen } from '../grid/screen.js';
import { endOfText } from '../parser/parser.js';
import { spanText } from '../style/spans.js';
import { BLANK } from '../style/style.js';
import { LONGEST_TIME, mayBecomeTime, timeLength } from './timestamps.js';

const isTime = (text: string, length = timeLength(text)) => (text[length - 1] === ' ' ? length : 0);

/** The width of the timestamp at the start of a row, or 0. */
export function marginOf(row: GridRow): number {
  const dateEnd = row.codes[0] === '['.charCodeAt(0) ? 11 : 10;
  const mayBeTime = row.width > dateEnd && row.codes[dateEnd] === 'T'.charCodeAt(0);
  return mayBeTime ? isTime(spanText(row.spans(0, Math.min(row.width, LONGEST_TIME)))) : 0;
}

/**
 * Handles logs where a service added a timestamp before each line. The program did not know about the
 * timestamp, so its column 0 is the column after the timestamp. The exception is when the text written there
 * is a new timestamp.
 */
export class TimeMargin {
  private readonly screen: Screen;
  /** Whether the cursor was moved to an absolute column, and the margin still has to be added. */
  private isDue = false;
  /** Whether nothing has been written since the cursor went to the margin. */
  private isAtMargin = false;
  /** Text that may be the start of a new timestamp, and the cells that it overwrote. */
  private trial: { text: string; readonly cells: GridRow; readonly width: number } | undefined;

  constructor(screen: Screen) {
    this.screen = screen;
  }

  /**
   * Called after the cursor moves. `toColumn` means that it moved to an absolute column, as the program
   * counts columns.
   */
  moved(toColumn: boolean): void {
    this.isDue = toColumn;
    this.isAtMargin = false;
    this.trial = undefined;
  }

  /** Adds the margin to the cursor's column if needed. Call it before anything uses that column. */
  settle(): void {
    if (!this.isDue) return;
    const screen = this.screen;
    const margin = marginOf(screen.row);
    this.isDue = false;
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
    this.settle();
    if (!this.isAtMargin) return;
    const screen = this.screen;
    const { row, cursor } = screen;
    const earlier = this.trial?.text ?? '';
    const ahead = data.slice(from, from + LONGEST_TIME);
    const text = earlier + ahead.slice(0, endOfText(ahead, 0));
    if (isTime(text)) this.replaceTime(earlier);
    if (isTime(text) || !mayBecomeTime(text) || text.length < earlier.length + ahead.length)
      this.moved(false);
    else if (this.trial) this.trial.text = text;
    else {
      const [cells] = screen.blankRows(1);
      cells!.copy(0, row, cursor.x, LONGEST_TIME);
      this.trial = { text, cells: cells!, width: row.width };
    }
  }

  private replaceTime(written: string): void {
    const screen = this.screen;
    const { row, cursor } = screen;
    if (this.trial) {
      row.copy(cursor.x - written.length, this.trial.cells, 0, LONGEST_TIME);
      row.erase(this.trial.width, row.width, BLANK);
    }
    // The new timestamp may be shorter than the old one.
    row.erase(0, cursor.x - written.length, BLANK);
    screen.moveTo(0);
    print(screen, written);
  }
}
