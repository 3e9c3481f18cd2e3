import type { Page } from '../../core/screen/lines/page.js';
import type { Place } from '../../core/screen/lines/place.js';
import type { Lines } from '../../core/screen/lines/read-lines.js';

type MultilineElement = readonly [line: number, newlines: number];

/** A cache by page, which is safe because a log's pages never change. */
const known = /* @__PURE__ */ new WeakMap<Page, MultilineElement[]>();

/** How many newlines an element's text has after a place in it. */
const newlinesAfter = (page: Page, place: Place): number =>
  page.buffer.slice(page.offsetOf(place), page.endOf(place.line - page.first)).split('\n').length - 1;

/** The lines of a page that are elements, each with the number of extra lines in its text. */
function multilineElements(page: Page): MultilineElement[] {
  if (!known.has(page)) {
    const elements = [...page.extras].filter(([, { element }]) => element);
    known.set(
      page,
      elements.map(([index]) => [
        page.first + index,
        newlinesAfter(page, { line: page.first + index, offset: 0 }),
      ]),
    );
  }
  return known.get(page)!;
}

/** The index of a place's line in `getText().split('\n')`. */
export function lineIndex({ pages, start }: Lines, { line }: Place): number {
  let index = 0;
  // The lines of an element that has been removed leave a gap in the numbers.
  for (const page of pages) {
    if (page.first >= line) break;
    index += Math.max(0, Math.min(line, page.end) - Math.max(start.line, page.first));
    for (const [at, newlines] of page.extras.size ? multilineElements(page) : []) {
      if (at < start.line || at >= line) continue;
      // The log may start in the middle of an element, whose text has then been trimmed.
      index += at === start.line ? newlinesAfter(page, start) : newlines;
    }
  }
  return index + Math.max(0, line - pages.at(-1)!.end);
}
