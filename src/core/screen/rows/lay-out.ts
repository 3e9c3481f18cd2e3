import { countWhile } from '../../text/sorted.js';
import type { Offsets } from '../lines/offsets.js';
import { AFTER_NEWLINE, columnsOf, NARROW, type Page, unitsOf } from '../lines/page.js';
import { ELEMENT_ROWS, type Place } from '../lines/place.js';
import { wordBreak } from './row-break.js';

export interface Wrapping {
  readonly cols: number;
  readonly wrapWords: boolean;
}

/**
 * Finds where each row of a page ends, from first to last. It reads cell shapes, and reads the text only for
 * `wrapWords`.
 */
class RowBreaker {
  private readonly page: Page;
  private readonly wrapping: Wrapping;
  /** The run of shapes that the last row started in. */
  private run: number;
  /** The index of the next entry in `page.breaks`. */
  private nextBreak: number;
  /**
   * Whether the last row ended at one of `page.breaks`. Another row then follows, even if no text is left.
   */
  brokeEarly = false;

  constructor(page: Page, wrapping: Wrapping, from: number) {
    this.page = page;
    this.wrapping = wrapping;
    this.run = page.shapes.starts.indexAt(from);
    const { breaks } = page;
    this.nextBreak = countWhile(
      breaks.length,
      (at) => breaks[at]!.offset < from + (breaks[at]!.blank ? 0 : 1),
    );
  }

  /** The end of the row that starts at `start`, in a line that ends at `end`. */
  endOfRow(start: number, end: number): number {
    const full = this.endOfFullRow(start, end);
    const { breaks } = this.page;
    this.brokeEarly = false;
    while (this.nextBreak < breaks.length) {
      const { offset, cols } = breaks[this.nextBreak]!;
      const isNewline = cols === AFTER_NEWLINE;
      // A newline takes no column, so it still fits after a full row.
      if (offset > full + Number(isNewline)) break;
      this.nextBreak++;
      const holds = isNewline || (cols === this.wrapping.cols && !this.wrapping.wrapWords);
      this.brokeEarly = offset >= start && holds;
      if (this.brokeEarly) return offset;
    }
    return full;
  }

  private endOfFullRow(start: number, end: number): number {
    if (2 * (end - start) <= this.wrapping.cols) return end;
    const { shapes } = this.page;
    const { values } = shapes;
    const starts = shapes.starts.items;
    const last = shapes.starts.length - 1;
    while (this.run < last && starts[this.run + 1]! <= start) this.run++;
    let at = start;
    for (let run = this.run, room = this.wrapping.cols; at < end; run++) {
      const shape = values[run]!;
      const length = (run < last ? Math.min(end, starts[run + 1]!) : end) - at;
      const needed = shape === NARROW ? length : (length / unitsOf(shape)) * columnsOf(shape);
      if (needed > room)
        return this.break(start, at + Math.floor(room / columnsOf(shape)) * unitsOf(shape), shape);
      room -= needed;
      at += length;
    }
    return end;
  }

  /** Where to break the row, given that the cell of `shape` at offset `full` does not fit. */
  private break(start: number, full: number, shape: number): number {
    // In a one-column grid, let a wide character overflow instead of losing it.
    if (full === start) return start + unitsOf(shape);
    if (!this.wrapping.wrapWords) return full;
    const text = this.page.buffer.slice(start, full + unitsOf(shape));
    return start + wordBreak(text, 0, full - start, unitsOf(shape), columnsOf(shape));
  }
}

/** Whether every UTF-16 unit of a page takes one column, and nothing else affects where its rows break. */
const isFixedWidth = (page: Page, { wrapWords }: Wrapping) =>
  !wrapWords &&
  !page.breaks.length &&
  page.shapes.starts.length === 1 &&
  ![...page.extras.values()].some(({ element }) => element);

/** Returns the same count as `layOutPage`, but for most pages it only needs a division per line. */
export function countRows(page: Page, from: Place, wrapping: Wrapping, hidden?: Uint8Array): number {
  if (!isFixedWidth(page, wrapping)) return layOutPage(page, from, wrapping, hidden);
  const { cols } = wrapping;
  let count = 0;
  for (let index = from.line - page.first, at = page.offsetOf(from); index < page.count; index++) {
    const end = page.endOf(index);
    if (!hidden?.[index]) count += end - at > cols ? Math.ceil((end - at) / cols) : 1;
    at = end + 1;
  }
  return count;
}

/**
 * Lays out an element's rows. It always gets at least one row, even if it shrank after its top was trimmed.
 */
function layOutElement(index: number, offset: number, rows: number, starts: Offsets | undefined): number {
  const first = Math.max(0, offset - ELEMENT_ROWS);
  const end = Math.max(rows, first + 1);
  for (let row = first; starts && row < end; row++) {
    starts.add(index);
    starts.add(row && ELEMENT_ROWS + row);
  }
  return end - first;
}

/**
 * Counts a page's rows from a place on, skipping the lines that have a 1 in `hidden`. For each row, it adds
 * two numbers to `starts`: the index of the row's line, and the row's offset in that line.
 */
export function layOutPage(
  page: Page,
  from: Place,
  wrapping: Wrapping,
  hidden?: Uint8Array,
  starts?: Offsets,
): number {
  const breaker = new RowBreaker(page, wrapping, page.offsetOf(from));
  const hasExtras = page.extras.size > 0;
  let count = 0;
  for (let index = from.line - page.first, { offset } = from; index < page.count; index++, offset = 0) {
    if (hidden?.[index]) continue;
    const origin = page.originOf(index);
    const end = page.endOf(index);
    const element = hasExtras ? page.extras.get(index)?.element : undefined;
    if (element) {
      count += layOutElement(index, offset, element.count, starts);
      continue;
    }
    let at = origin + offset;
    do {
      starts?.add(index);
      starts?.add(at - origin);
      count++;
      at = breaker.endOfRow(at, end);
    } while (at < end || breaker.brokeEarly);
  }
  return count;
}
