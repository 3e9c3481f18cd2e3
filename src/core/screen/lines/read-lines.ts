// Reading the log's text. Finding, copying, saving and announcing all use `passages`.

import { countWhile } from '../../text/sorted.js';
import { type Span, sliceSpans } from '../style/spans.js';
import { TAB_SHIFT } from '../style/style.js';
import { AFTER_NEWLINE, type Page } from './page.js';
import { comparePlaces, END, later, type Place, type Range } from './place.js';

/** A list of pages. Everything before `start` has been trimmed. */
export interface Lines {
  readonly pages: readonly Page[];
  readonly start: Place;
  /** Returns an array with a 1 for each line of a page that is omitted, as by a filter. */
  omitted?(page: Page): Uint8Array | undefined;
}

/** One or more consecutive lines of a page. The first and last may be partial. */
export interface Passage {
  readonly page: Page;
  /** The indexes of the first and last lines. */
  readonly first: number;
  readonly last: number;
  /** Offsets in the page's text. */
  readonly from: number;
  readonly to: number;
}

const EVERYTHING: Range = [{ line: 0, offset: 0 }, END];

/** The first and last index of each run of lines that are not omitted. */
function* runsKept(
  first: number,
  last: number,
  omitted: Uint8Array | undefined,
): Generator<[number, number]> {
  for (let at = omitted?.indexOf(0, first) ?? first; at >= 0 && at <= last; ) {
    const end = omitted?.indexOf(1, at) ?? -1;
    yield [at, end < 0 ? last : Math.min(last, end - 1)];
    at = end < 0 ? -1 : omitted!.indexOf(0, end);
  }
}

/** The lines of a range, in as few passages as possible. There is an implied newline between passages. */
export function* passages(source: Lines, [wanted, to] = EVERYTHING): Generator<Passage> {
  const { pages } = source;
  const from = later(wanted, source.start);
  if (comparePlaces(from, to) > 0) return;
  for (const page of pages.slice(countWhile(pages.length, (at) => pages[at]!.end <= from.line))) {
    if (page.first > to.line) return;
    const [start, end] = [page.offsetOf(from), page.offsetOf(to)];
    const kept = runsKept(
      Math.max(0, from.line - page.first),
      Math.min(page.count - 1, to.line - page.first),
      source.omitted?.(page),
    );
    for (const [first, last] of kept)
      yield {
        page,
        first,
        last,
        from: Math.max(start, page.originOf(first)),
        to: Math.min(end, page.endOf(last)),
      };
  }
}

export const passageText = ({ page, from, to }: Passage): string => page.buffer.slice(from, to);

/** The plain text of a range, or of the whole log. An element is represented by its text. */
export const readText = (source: Lines, range?: Range): string =>
  Array.from(passages(source, range), passageText).join('\n');

export interface StyledLine {
  readonly spans: readonly Span[];
  /** The erased cells after its text, which may have a colour. */
  readonly tail: readonly Span[];
}

/** The lines of a range, with their styles. */
export function* styledLines(source: Lines, range = EVERYTHING): Generator<StyledLine> {
  for (const { page, first, last, from, to } of passages(source, range)) {
    for (let index = first; index <= last; index++) {
      const [origin, end] = [page.originOf(index), page.endOf(index)];
      const tail = page.extras.get(index)?.tail ?? [];
      const inTail = ({ line, offset }: Place) =>
        line === page.first + index ? origin + offset - end : (line - page.first - index) * Infinity;
      yield {
        spans: page.spans(Math.max(from, origin), Math.min(to, end)),
        tail: tail.length ? sliceSpans(tail, inTail(range[0]), inTail(range[1])) : tail,
      };
    }
  }
}

const tabWidth = ({ style }: Span) => style.flags >> TAB_SHIFT;

/**
 * One line's text, with tabs restored. A tab becomes spaces if some of its cells were overwritten or are
 * outside the range.
 */
function withTabs({ spans: own, tail }: StyledLine): string {
  const spans = tail.length ? [...own, ...tail.slice(0, tail.findLastIndex(tabWidth) + 1)] : own;
  let text = '';
  let skipped = 0;
  spans.forEach((span, at) => {
    const width = tabWidth(span);
    const next = spans[at + 1];
    if (!width) text += span.text;
    else skipped += span.text.length;
    if (!width || (next && tabWidth(next) === width)) return;
    text += skipped % width ? ' '.repeat(skipped) : '\t'.repeat(skipped / width);
    skipped = 0;
  });
  return text;
}

/** The text that copying a range gives, including tabs. */
export const copiedText = (source: Lines, range: Range): string =>
  Array.from(styledLines(source, range), withTabs).join('\n');

/**
 * The place where a line of `readText` starts. An element's text may contain several such lines. Throws if
 * the line does not exist.
 */
export function startOfTextLine({ pages, start }: Lines, wanted: number): Place {
  let reached = 0;
  for (const { page, from, to } of passages({ pages, start })) {
    // A newline that a viewer has decoded inside a line is not in the terminal's text.
    const decoded = new Set(
      page.breaks.filter(({ cols }) => cols === AFTER_NEWLINE).map(({ offset }) => offset),
    );
    for (let at = from; at <= to; reached++) {
      if (reached === wanted) return page.placeOf(at);
      do at = page.text.indexOf('\n', at) + 1 || Infinity;
      while (decoded.has(at));
    }
  }
  throw new RangeError(`line must be less than ${reached}, the number of lines in the log; got ${wanted}.`);
}
