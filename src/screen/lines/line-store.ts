import { Page } from './page.js';
import type { Place } from './place.js';
import type { Lines } from './read-lines.js';

/** A page takes no new line once it has this many units. A line never goes on in another page. */
const PAGE_LENGTH = 12_000;
const PAGE_LINES = 1024;

/** What has left the grid, as logical lines. Only the last page ever changes. */
export class LineStore implements Lines {
  pages: Page[] = [];
  start: Place = { line: 0, offset: 0 };

  /** The number that the next line gets. */
  get end(): number {
    return this.pages.at(-1)?.end ?? this.start.line;
  }

  /** The page that the next line is to start in. */
  pageForLine(): Page {
    const last = this.pages.at(-1);
    if (last && last.buffer.length < PAGE_LENGTH && last.count < PAGE_LINES) return last;
    const page = new Page(this.end);
    last?.seal(page);
    this.pages.push(page);
    return page;
  }

  /** Drops all that is before a place. */
  trim(start: Place): void {
    const { pages } = this;
    this.start = start;
    while (pages[0]!.end <= start.line) pages.shift();
    // An endless line must not keep all that it has been.
    const dropped = pages[0]!.offsetOf(start);
    if (dropped > 4 * PAGE_LENGTH && 2 * dropped > pages[0]!.buffer.length) pages[0] = pages[0]!.slice(start);
  }

  /** Drops all from the start of a row on. */
  cut({ line, offset }: Place): void {
    const { pages, start } = this;
    if (line === start.line ? offset <= start.offset : line < start.line) {
      this.clear(start.line);
      return;
    }
    const last = offset ? line : line - 1;
    while (pages.at(-1)!.first > last) pages.pop();
    const old = pages.pop()!;
    const page = old.slice(undefined, last, offset || Infinity);
    pages.push(page);
    const element = offset ? page.extras.get(page.count - 1)?.element : undefined;
    const length = page.buffer.length - page.originOf(page.count - 1);
    if (element) page.extras.set(page.count - 1, { element: { ...element, count: offset - length } });
    else if (offset) page.extras.delete(page.count - 1);
  }

  /** Drops everything. The next line gets the number `next`. */
  clear(next = this.end): void {
    this.pages = [];
    this.start = { line: next, offset: 0 };
  }
}
