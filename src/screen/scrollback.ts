import { detach } from '../text/strings.js';
import type { Expand, Row } from './row.js';
import type { Line, Span } from './spans.js';
import { PLAIN, type Style, UNWRITTEN } from './style.js';

const PAGE_ROWS = 256;
/** A page of long rows ends sooner, so that laying it out again stays a small step. */
const PAGE_LENGTH = 24_000;
/** The fewest milliseconds between two rounds of compacting. */
const COMPACT_INTERVAL = 100;
// The bits of a row's entry in its page. Above them is the index of the run after its last.
const WRAPPED = 1;
const DEFERRED = 2;
const RUN_SHIFT = 2;
/** More columns than any screen has. It is a small integer, which engines store more cheaply than `Infinity`. */
const ANY_WIDTH_CHANGES = 2 ** 30 - 1;
const UNCOUNTED = -ANY_WIDTH_CHANGES;

/** Consecutive rows packed into one string and a few arrays, so that a row costs no object of its own. */
export interface Page {
  /** The id of its first row. */
  start: number;
  count: number;
  /** The rows' text. A newline starts each row that is not wrapped, as part of its first run. */
  text: string;
  /** For each run of one style: where it ends in `text`, and the style. Plain ones may be left off the end. */
  ends: number[];
  styles: Style[];
  /** For each row: where its runs end, and its bits. */
  rows: number[];
  /** The fewest columns at which no row would change on reflow. */
  needs: number;
  /** The sum of its rows' widths, if they all go on with one logical line. Otherwise it is negative. */
  columns: number;
  /** Whether all its cells are one column wide, once that has been asked. */
  isNarrow?: boolean;
  /** Whether a reflow has put it off, so that its rows are still those of an earlier width. */
  overdue: boolean;
  /** Whether any row ends in unwritten cells, which are in `text` but are not text. */
  hasGaps: boolean;
  isCompact: boolean;
  expand?: Expand | undefined;
  embeds?: Map<number, Line['embed']>;
}

/** A page ends with a logical line if it can, so it takes a quarter more before it ends inside one. */
function isFull({ count, text }: Page, next: Row): boolean {
  const share = next.wrapped ? 1.25 : 1;
  return count >= share * PAGE_ROWS || text.length > share * PAGE_LENGTH;
}

const firstRun = ({ rows }: Page, index: number) => (index ? rows[index - 1]! >> RUN_SHIFT : 0);

/** Where a row starts in its page's text, after any newline. */
export const startOfRow = (page: Page, index: number): number =>
  (page.ends[firstRun(page, index) - 1] ?? 0) + (page.rows[index]! & WRAPPED ? 0 : 1);

export function lineOf(page: Page, index: number): Line {
  const { text, ends, styles, rows, embeds, expand } = page;
  const spans: Span[] = [];
  let start = startOfRow(page, index);
  for (let run = firstRun(page, index); run < rows[index]! >> RUN_SHIFT; start = ends[run++]!)
    if (ends[run]! > start) spans.push({ text: text.slice(start, ends[run]), style: styles[run] ?? PLAIN });
  return {
    spans: rows[index]! & DEFERRED ? expand!(spans[0]!.text, spans[0]!.style).line.spans : spans,
    wrapped: (rows[index]! & WRAPPED) !== 0,
    embed: embeds?.get(index),
  };
}

/** Whether a row belongs to the same logical line as the one above. */
export const joinsAboveIn = ({ rows, embeds }: Page, index: number): boolean => {
  const embed = embeds?.get(index);
  return embed ? embed[1] > 0 : (rows[index]! & WRAPPED) !== 0;
};

/** Adds a row's text to a page. Even an empty row gets a run, for its newline. */
function addRuns(page: Page, row: Row): void {
  const { ends, styles } = page;
  let text = row.wrapped ? page.text : `${page.text}\n`;
  let previous: Style | undefined;
  for (let at = 0; at < row.count; at++) {
    const style = row.styles[at]!;
    text += row.texts[at];
    if (style === previous) ends[ends.length - 1] = text.length;
    else {
      ends.push(text.length);
      styles.push(style);
    }
    previous = style;
  }
  if (!previous) {
    ends.push(text.length);
    styles.push(PLAIN);
  } else if (previous.flags & UNWRITTEN) page.hasGaps = true;
  page.text = text;
}

/** Takes the spare room out of a page's arrays, and makes its text let go of the chunks that it came from. */
function compact(page: Page): void {
  page.text = detach(page.text);
  page.ends = page.ends.slice();
  page.styles = page.styles.slice(0, page.styles.findLastIndex((style) => style !== PLAIN) + 1);
  page.rows = page.rows.slice();
  page.isCompact = true;
}

/** Pages in groups, so that no logical line goes on from one group to the next. */
export function wholeLines(pages: readonly Page[]): Page[][] {
  const groups: Page[][] = [];
  for (const page of pages) {
    if (groups.length && joinsAboveIn(page, 0)) groups.at(-1)!.push(page);
    else groups.push([page]);
  }
  return groups;
}

/** The id after a page's last row. */
export const endOf = ({ start, count }: Page): number => start + count;

/** The rows that have left the top of the grid. A row's id counts from the first ever written. */
export class Scrollback {
  pages: Page[] = [];
  /** The id of the oldest row kept, and the id after the newest. */
  first: number;
  end: number;
  #open: Page | undefined;
  #compacting = false;
  #compactedAt = -Infinity;

  constructor(
    public limit: number,
    first = 0,
  ) {
    this.first = this.end = first;
  }

  push(row: Row): void {
    if (this.#open && isFull(this.#open, row)) this.seal();
    const page = this.#open ?? this.#addPage();
    addRuns(page, row);
    page.rows.push(
      (page.ends.length << RUN_SHIFT) | (row.expand ? DEFERRED : 0) | (row.wrapped ? WRAPPED : 0),
    );
    page.expand ??= row.expand;
    page.needs = row.wrapped ? ANY_WIDTH_CHANGES : Math.max(page.needs, row.width);
    page.columns = row.wrapped ? page.columns + row.width : UNCOUNTED;
    if (row.embed) {
      page.embeds ??= new Map();
      page.embeds.set(page.count, row.embed);
    }
    this.end++;
    page.count++;
    this.trim();
  }

  /** Appends part of a row, in an overdue page of its own. */
  pushPart(row: Row): void {
    this.seal();
    this.push(row);
    this.#open!.overdue = true;
    this.seal();
  }

  /** Appends a sealed page of another scrollback, whose ids differ by `shift`. */
  adopt(page: Page, shift: number, overdue: boolean): void {
    this.seal();
    this.pages.push({ ...page, start: page.start + shift, overdue });
    if (!page.isCompact) this.#compactSoon();
    this.end = endOf(page) + shift;
  }

  /** Removes the newest row. */
  pop(): Line {
    this.seal();
    const line = this.line(--this.end);
    const page = this.pages.at(-1)!;
    page.text = page.text.slice(0, page.ends[firstRun(page, --page.count) - 1] ?? 0);
    page.columns = UNCOUNTED;
    if (!page.count) this.pages.pop();
    return line;
  }

  /** Closes the newest page. It is compacted when the output pauses, unless it has been dropped by then. */
  seal(): void {
    if (this.#open) this.#compactSoon();
    this.#open = undefined;
  }

  #compactSoon(): void {
    if (this.#compacting) return;
    this.#compacting = true;
    const compactAll = () => {
      this.#compacting = false;
      this.#compactedAt = performance.now();
      for (const page of this.pages) if (!page.isCompact && page !== this.#open) compact(page);
    };
    // Most pages of a flood are dropped within moments, and are not worth compacting.
    if (performance.now() - this.#compactedAt < COMPACT_INTERVAL) setTimeout(compactAll, COMPACT_INTERVAL);
    else queueMicrotask(compactAll);
  }

  trim(): void {
    if (this.end - this.first <= this.limit) return;
    this.first = this.end - this.limit;
    while (this.pages.length > 1 && this.pages[1]!.start <= this.first) this.pages.shift();
  }

  clear(): void {
    this.pages = [];
    this.#open = undefined;
    this.first = this.end;
  }

  line(id: number): Line {
    let low = 0;
    for (let high = this.pages.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.pages[middle]!.start <= id) low = middle;
      else high = middle - 1;
    }
    const page = this.pages[low]!;
    return lineOf(page, id - page.start);
  }

  #addPage(): Page {
    this.#open = {
      start: this.end,
      count: 0,
      text: '',
      ends: [],
      styles: [],
      rows: [],
      needs: 0,
      columns: 0,
      overdue: false,
      hasGaps: false,
      isCompact: false,
      expand: undefined,
    };
    this.pages.push(this.#open);
    return this.#open;
  }
}
