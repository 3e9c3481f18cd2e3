import { detach } from '../text/strings.js';
import type { Expand, Row } from './row.js';
import type { Line, Span } from './spans.js';
import { type Style, UNWRITTEN } from './style.js';

const PAGE_ROWS = 256;
const MAX_PAGE_ROWS = 512;
// The bits of a row's entry in its page. Above them is the index of the run after its last.
const WRAPPED = 1;
const DEFERRED = 2;
const RUN_SHIFT = 2;
/** More columns than any screen has. It is a small integer, which engines store more cheaply than `Infinity`. */
const ANY_WIDTH_CHANGES = 2 ** 30 - 1;

/** Consecutive rows packed into one string and a few arrays, so that a row costs no object of its own. */
export interface Page {
  /** The id of its first row. */
  start: number;
  count: number;
  text: string;
  /** For each run of one style: where it ends in `text`, and the style. */
  ends: number[];
  styles: Style[];
  /** For each row: where its runs end, and its bits. */
  rows: number[];
  /** The fewest columns at which no row would change on reflow. */
  needs: number;
  expand?: Expand | undefined;
  embeds?: Map<number, Line['embed']>;
}

export function lineOf({ text, ends, styles, rows, embeds, expand }: Page, index: number): Line {
  const spans: Span[] = [];
  for (let run = index ? rows[index - 1]! >> RUN_SHIFT : 0; run < rows[index]! >> RUN_SHIFT; run++) {
    spans.push({ text: text.slice(run ? ends[run - 1] : 0, ends[run]), style: styles[run]! });
  }
  return {
    spans: rows[index]! & DEFERRED ? expand!(spans[0]!.text, spans[0]!.style) : spans,
    wrapped: (rows[index]! & WRAPPED) !== 0,
    embed: embeds?.get(index),
  };
}

/** Whether a row belongs to the same logical line as the one above. */
export const joinsAboveIn = ({ rows, embeds }: Page, index: number): boolean => {
  const embed = embeds?.get(index);
  return embed ? embed[1] > 0 : (rows[index]! & WRAPPED) !== 0;
};

const COLORS = /\x1b\[[\d;]*m/g;
/** What laying text out may drop or change. */
const UNSETTLED = /[\p{M}\p{Cf}\p{Cs}\u1160-\u11ff]/u;

/** A row's text without the unwritten cells at its end. That of a deferred row still has its colour sequences. */
function storedText({ text, ends, styles, rows }: Page, index: number): string {
  const first = index ? rows[index - 1]! >> RUN_SHIFT : 0;
  let last = (rows[index]! >> RUN_SHIFT) - 1;
  while (last >= first && styles[last]!.flags & UNWRITTEN) last--;
  return last < first ? '' : text.slice(first ? ends[first - 1] : 0, ends[last]);
}

/** A page's rows from `from` on as logical lines, read without laying them out; `undefined` if that cannot be done. */
export function quickText(page: Page, from: number): string | undefined {
  const { text, rows, count, expand } = page;
  if (page.embeds || (expand && UNSETTLED.test(text))) return undefined;
  let all = '';
  for (let index = from; index < count; index++) {
    if (index > from && !(rows[index]! & WRAPPED)) all += '\n';
    all += storedText(page, index);
  }
  return expand ? all.replace(COLORS, '') : all;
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

/** The rows that have left the top of the grid. A row's id counts from the first ever written. */
export class Scrollback {
  pages: Page[] = [];
  /** The id of the oldest row kept, and the id after the newest. */
  first: number;
  end: number;
  #open: Page | undefined;

  constructor(
    public limit: number,
    first = 0,
  ) {
    this.first = this.end = first;
  }

  push(row: Row): void {
    // A page ends with a logical line if it can, so that it can be read and reflowed alone.
    if (this.#open && this.#open.count >= (row.wrapped ? MAX_PAGE_ROWS : PAGE_ROWS)) this.seal();
    const page = this.#open ?? this.#addPage();
    const { ends, styles } = page;
    let { text } = page;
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
    page.text = text;
    page.rows.push((ends.length << RUN_SHIFT) | (row.expand ? DEFERRED : 0) | (row.wrapped ? WRAPPED : 0));
    page.expand ??= row.expand;
    page.needs = row.wrapped ? ANY_WIDTH_CHANGES : Math.max(page.needs, row.width);
    if (row.embed) {
      page.embeds ??= new Map();
      page.embeds.set(page.count, row.embed);
    }
    this.end++;
    page.count++;
    this.trim();
  }

  /** Appends a sealed page of another scrollback, whose ids differ by `shift`. */
  adopt(page: Page, shift: number): void {
    this.seal();
    this.pages.push({ ...page, start: page.start + shift });
    this.end = page.start + shift + page.count;
  }

  /** Removes the newest row. */
  pop(): Line {
    this.seal();
    const line = this.line(--this.end);
    if (!--this.pages.at(-1)!.count) this.pages.pop();
    return line;
  }

  /** Closes the newest page: its arrays lose their spare room, and its text lets go of the chunks it came from. */
  seal(): void {
    const page = this.#open;
    if (!page) return;
    this.#open = undefined;
    page.text = detach(page.text);
    page.ends = page.ends.slice();
    page.styles = page.styles.slice();
    page.rows = page.rows.slice();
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
      expand: undefined,
    };
    this.pages.push(this.#open);
    return this.#open;
  }
}
