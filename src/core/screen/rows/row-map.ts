import { countWhile } from '../../text/sorted.js';
import { Offsets } from '../lines/offsets.js';
import type { Break, Page } from '../lines/page.js';
import { ELEMENT_ROWS, later, type Place } from '../lines/place.js';
import type { Lines } from '../lines/read-lines.js';
import { type Span, sliceSpans } from '../style/spans.js';
import { countRows, layOutPage, type Wrapping } from './lay-out.js';
import { columnAt, type Row, type Rows } from './row.js';

/** The rows of one page. */
interface Entry {
  page: Page;
  readonly hidden: Uint8Array | undefined;
  readonly from: Place;
  firstRow: number;
  count: number;
  /**
   * The row starts from `layOutPage`. They are computed when the page is first read, and kept while it grows.
   */
  starts: Offsets | undefined;
}

function hasRowAt(page: Page, index: number, offset: number): boolean {
  const element = page.extras.get(index)?.element;
  const end = element ? ELEMENT_ROWS + element.count : page.endOf(index) - page.originOf(index);
  return index < page.count && (!offset || offset < end);
}

const endsWith = ({ items, length }: Offsets, index: number, offset: number) =>
  items[length - 2] === index && items[length - 1] === offset;

/** Maps lines to rows, for a given wrap width and a set of hidden lines. */
export class RowMap implements Rows {
  /** The id of the first row, and the id after the last row. */
  first: number;
  end: number;
  private readonly entries: Entry[] = [];
  private start: Place | undefined;

  constructor(
    readonly wrapping: Wrapping,
    first = 0,
  ) {
    this.first = this.end = first;
  }

  /**
   * Updates the map after lines were added or trimmed. `hiddenIn` must return the same array while the same
   * lines are hidden.
   */
  update(lines: Lines, hiddenIn?: (page: Page) => Uint8Array | undefined): void {
    const entries = this.entries;
    const { start } = lines;
    let { pages } = lines;
    if (start !== this.start) this.first = this.countBefore(start.line, start.offset);
    this.start = start;
    while (entries.length && entries[0]!.page.end <= start.line) entries.shift();
    while (pages.length > 1 && pages[0]!.end <= start.line) pages = pages.slice(1);
    if (entries[0]?.page.first !== pages[0]?.first) entries.length = 0;
    let at = 0;
    while (!hiddenIn && at < entries.length - 1 && entries[at]!.page === pages[at]) at++;
    // Removing or splitting a page shifts the later pages, but their layout can be reused.
    const known = new Map(entries.splice(at).map((entry) => [entry.page.lineage, entry]));
    const wasLast = [...known.values()].at(-1);
    for (; at < pages.length; at++) {
      const page = pages[at]!;
      const old = known.get(page.lineage);
      entries.push(this.entryFor(page, hiddenIn?.(page), old, old === wasLast, at === pages.length - 1));
    }
    const last = entries.at(-1);
    this.end = last ? last.firstRow + last.count : this.first;
  }

  startOf(id: number): Place {
    const [{ page, firstRow }, { items }] = this.layoutAt(id);
    const at = 2 * (id - firstRow);
    return { line: page.first + items[at]!, offset: items[at + 1]! };
  }

  row(id: number): Row {
    const [{ page, firstRow }, starts] = this.layoutAt(id);
    const start = this.startOf(id);
    const index = start.line - page.first;
    const [origin, end] = [page.originOf(index), page.endOf(index)];
    const { element, tail } = page.extras.get(index) ?? {};
    if (element)
      return {
        spans: [],
        start,
        embed: [element.embed, element.from + Math.max(0, start.offset - ELEMENT_ROWS)],
      };
    const next = 2 * (id - firstRow + 1);
    const goesOn = next < starts.length && starts.items[next] === index;
    const to = goesOn ? origin + starts.items[next + 1]! : end;
    const spans = page.spans(origin + start.offset, to);
    const erased = goesOn ? this.tailAtBreak(page, to, id, !spans.length) : tail;
    return { spans: erased ? this.withTail(spans, erased) : spans, start };
  }

  rowOf({ line, offset }: Place): number {
    return Math.max(this.first, this.countBefore(line, offset + 1) - 1);
  }

  private tailAtBreak({ breaks }: Page, offset: number, id: number, blank: boolean): Break['tail'] {
    if (!breaks.length) return undefined;
    const { cols } = this.wrapping;
    const here = breaks.filter(
      (each) => each.offset === offset && each.cols === cols && each.blank === blank,
    );
    // Consecutive blank rows all start at the same place.
    const { line, offset: start } = this.startOf(id);
    return here[blank ? id - this.countBefore(line, start) : 0]?.tail;
  }

  private withTail(spans: Span[], tail: readonly Span[]): Span[] {
    return [...spans, ...sliceSpans(tail, 0, this.wrapping.cols - columnAt({ spans }, Infinity))];
  }

  /** The id of the first row that starts at or after a place. */
  private countBefore(line: number, offset: number): number {
    const entries = this.entries;
    const entry = entries[countWhile(entries.length, (at) => entries[at]!.page.first <= line) - 1];
    if (!entry) return this.first;
    const index = line - entry.page.first;
    const { items } = this.startsOf(entry);
    const isBefore = (at: number) =>
      items[2 * at] === index ? items[2 * at + 1]! < offset : items[2 * at]! < index;
    return entry.firstRow + countWhile(entry.count, isBefore);
  }

  private layoutAt(id: number): [Entry, Offsets] {
    const entries = this.entries;
    const entry = entries[countWhile(entries.length, (at) => entries[at]!.firstRow <= id) - 1]!;
    return [entry, this.startsOf(entry)];
  }

  private startsOf(entry: Entry): Offsets {
    if (!entry.starts) {
      entry.starts = new Offsets();
      layOutPage(entry.page, entry.from, this.wrapping, entry.hidden, entry.starts);
    }
    return entry.starts;
  }

  private entryFor(
    page: Page,
    hidden: Uint8Array | undefined,
    old: Entry | undefined,
    wasLast: boolean,
    isLast: boolean,
  ): Entry {
    const before = this.entries.at(-1);
    const firstRow = before ? before.firstRow + before.count : this.first;
    if (!old || old.hidden !== hidden) {
      const from = later(this.start!, { line: page.first, offset: page.skipped });
      const starts = isLast ? new Offsets() : undefined;
      const count = starts
        ? layOutPage(page, from, this.wrapping, hidden, starts)
        : countRows(page, from, this.wrapping, hidden);
      return { page, hidden, from, firstRow, starts, count };
    }
    old.page = page;
    if (before) old.firstRow = firstRow;
    if ((wasLast || isLast) && old.count) this.extend(old, isLast);
    return old;
  }

  /** The last page may have grown or shrunk, so lay it out again from its last row that still exists. */
  private extend(entry: Entry, isStillLast: boolean): void {
    const { page } = entry;
    const starts = this.startsOf(entry);
    let index: number;
    let offset: number;
    do {
      offset = starts.items[--starts.length]!;
      index = starts.items[--starts.length]!;
    } while (starts.length && (!hasRowAt(page, index, offset) || endsWith(starts, index, offset)));
    const kept = starts.length / 2;
    entry.count =
      kept + layOutPage(page, { line: page.first + index, offset }, this.wrapping, entry.hidden, starts);
    if (!isStillLast) entry.starts = undefined;
  }
}
