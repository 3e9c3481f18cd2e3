import { columnsOf, type Page, unitsOf } from '../../core/screen/lines/page.js';
import { clamp } from '../../core/text/strings.js';
import type { Matcher } from '../find/matcher.js';
import { type ParsedPage, type Reader, readPage } from './cues.js';
import type { LineRange } from './folds.js';

/** Sets `mask` to 1 for each line of a page that has no match. */
function omitUnmatched(page: Page, matcher: Matcher, mask: Uint8Array): void {
  let next = 0;
  let index = 0;
  matcher(
    page.text,
    (start) => {
      while (page.endOf(index) < start) index++;
      mask.fill(1, next, index);
      next = index + 1;
    },
    true,
  );
  mask.fill(1, next);
}

/** A page as a `LogView` shows it. Each mask stays the same array while its content is unchanged. */
export class ShownPage {
  readonly parsed: ParsedPage;
  /** A mask of the lines that are filtered out, or contain only markers. */
  omitted: Uint8Array | undefined;
  /** A mask of the omitted lines and the lines in closed sections. */
  hidden: Uint8Array | undefined;
  readonly #isLast: boolean;
  #filters: readonly Matcher[] | undefined;
  /** The index of the line that is shown in spite of the filters, if it is in this page. */
  #unfiltered: number | undefined;
  #folded: number[] | undefined;
  #widest: number | undefined;

  constructor(page: Page, reader: Reader, isLast: boolean) {
    this.parsed = readPage(page, reader);
    this.#isLast = isLast;
  }

  isFor(filters: readonly Matcher[], unfilteredLine: number | undefined): boolean {
    return filters === this.#filters && this.#indexOf(unfilteredLine) === this.#unfiltered;
  }

  /** The width of the page's widest line, in columns. */
  get widest(): number {
    const { page } = this.parsed;
    if (this.#widest !== undefined) return this.#widest;
    let widest = 0;
    for (let index = 0; index < page.count; index++) {
      const [from, to] = [Math.max(0, page.originOf(index)), page.endOf(index)];
      let columns = to - from;
      if (page.shapes.starts.length > 1 && 2 * columns > widest)
        page.shapes.forEach(from, to, (shape, start, end) => {
          columns += ((end - start) / unitsOf(shape)) * (columnsOf(shape) - unitsOf(shape));
        });
      widest = Math.max(widest, columns);
    }
    this.#widest = widest;
    return widest;
  }

  /** Updates the masks, and returns whether the hidden lines have changed. */
  update(
    filters: readonly Matcher[],
    unfilteredLine: number | undefined,
    closed: readonly LineRange[],
  ): boolean {
    const { page } = this.parsed;
    if (!this.isFor(filters, unfilteredLine)) {
      this.#unfiltered = this.#indexOf(unfilteredLine);
      this.#filters = filters;
      this.omitted = this.#omit(filters);
      this.#folded = undefined;
    }
    const own = closed.map((range) => range.map((line) => clamp(line - page.first, 0, page.count)));
    const folded = own.flat();
    if (folded.length === this.#folded?.length && folded.every((line, at) => line === this.#folded![at]))
      return false;
    this.#folded = folded;
    this.hidden = own.length ? (this.omitted?.slice() ?? new Uint8Array(page.count)) : this.omitted;
    for (const [from, to] of own) this.hidden!.fill(1, from, to);
    return true;
  }

  #indexOf(line: number | undefined): number | undefined {
    const { first, end } = this.parsed.page;
    return line !== undefined && line >= first && line < end ? line - first : undefined;
  }

  #omit(filters: readonly Matcher[]): Uint8Array | undefined {
    const { page, markerOnlyLines } = this.parsed;
    const last = page.count - 1;
    // The empty line after the last newline is hidden until it has text.
    const endsEmpty = this.#isLast && page.originOf(last) === page.endOf(last);
    if (!filters.length && !markerOnlyLines.length && !endsEmpty) return undefined;
    const mask = new Uint8Array(page.count);
    for (const matcher of filters) omitUnmatched(page, matcher, mask);
    if (this.#unfiltered !== undefined) mask[this.#unfiltered] = 0;
    for (const index of markerOnlyLines) mask[index] = 1;
    if (endsEmpty) mask[last] = 1;
    return mask;
  }
}
