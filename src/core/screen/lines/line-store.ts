import { Page } from './page.js';
import type { Place } from './place.js';
import type { Lines } from './read-lines.js';

/** A page accepts no new line once it has this many units. A line is never split across pages. */
const PAGE_LENGTH = 12_000;
const PAGE_LINES = 1024;

/** Stores the lines that have left the grid. Only the last page ever changes. */
export class LineStore implements Lines {
  pages: Page[] = [];
  start: Place = { line: 0, offset: 0 };

  /** The number that the next line gets. */
  get end(): number {
    return this.pages.at(-1)?.end ?? this.start.line;
  }

  /** The page to add to. If the last page is full and `mayEnd` is true, it starts a new page. */
  lastPage(mayEnd: boolean): Page {
    const last = this.pages[this.pages.length - 1];
    if (last && !(mayEnd && (last.buffer.length >= PAGE_LENGTH || last.count >= PAGE_LINES))) return last;
    const page = new Page(this.end);
    last?.seal(page);
    this.pages.push(page);
    return page;
  }

  /** Replaces a page. Any lines missing from `others` leave a gap in the line numbers. */
  replace(page: Page, others: readonly Page[]): void {
    const { pages } = this;
    pages.splice(pages.lastIndexOf(page), 1, ...others);
    const first = pages[0]?.first ?? page.end;
    if (first > this.start.line) this.start = { line: first, offset: 0 };
  }

  /** Drops everything before a place. */
  trim(start: Place): void {
    const { pages } = this;
    this.start = start;
    while (pages[0]!.end <= start.line) pages.shift();
    // Free the trimmed start of an endless line.
    const dropped = pages[0]!.offsetOf(start);
    if (dropped > 4 * PAGE_LENGTH && 2 * dropped > pages[0]!.buffer.length) pages[0] = pages[0]!.copy(start);
  }

  /** Drops everything from the start of a row onward. */
  cut({ line, offset }: Place): void {
    const { pages, start } = this;
    if (line === start.line ? offset <= start.offset : line < start.line) {
      this.clear(start.line);
      return;
    }
    const open = pages.at(-1);
    while (pages.at(-1)!.first > (offset ? line : line - 1)) pages.pop();
    if (pages.at(-1) !== open) pages.push(pages.pop()!.copy());
    pages.at(-1)!.truncate({ line, offset });
  }

  /** Drops everything. The next line gets the number `next`. */
  clear(next = this.end): void {
    this.pages = [];
    this.start = { line: next, offset: 0 };
  }
}
