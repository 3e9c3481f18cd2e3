import { Rewrapper, type Wrapping } from './rewrapper.js';
import type { Spot } from './screen.js';
import { endOf, type Page, Scrollback, wholeLines } from './scrollback.js';

/** How much is laid out at a time, in characters. It takes a few milliseconds. */
const BUDGET = 25_000;
/** What a row costs besides its characters. */
const ROW_COST = 20;
/** How many rows from a spot on may be in view. */
const VIEW_ROWS = 200;

/** Anything but the common characters that are always one column wide: Latin, Greek, Cyrillic, punctuation and boxes. */
const MAYBE_WIDE = /[^\0-\u02ff\u0370-\u0481\u2010-\u2027\u2500-\u259f]/;

/** Whether it is plain without laying a page out how far it moves the rest of its line along. */
function isCountable(page: Page): boolean {
  if (page.columns < 0 || page.hasGaps) return false;
  page.isNarrow ??= !MAYBE_WIDE.test(page.text);
  return page.isNarrow;
}

/** The pages that are laid out at once: those that a reader may be looking at, and the newest. */
function urgentAmong(pages: readonly Page[], spots: readonly Spot[]): Set<Page> {
  let budget = BUDGET;
  return new Set(
    pages.toReversed().filter(({ text, start, count }) => {
      if (budget < 0) return spots.some(({ row }) => row < start + count && row + VIEW_ROWS > start);
      // Part of a row cannot be settled by itself, so it must never be all that a step takes.
      if (count > 1) budget -= text.length + count * ROW_COST;
      return true;
    }),
  );
}

/**
 * The same logical lines, with those in the pages that are `stale` or overdue laid out again. Each spot is moved to
 * stay on its text. In a long log, most such pages are only marked as overdue, for a later call.
 */
export function rewrap(
  old: Scrollback,
  wrapping: Wrapping,
  spots: readonly Spot[],
  stale: (page: Page) => boolean,
): Scrollback {
  old.seal();
  const groups = wholeLines(old.pages);
  const due = new Set(
    groups.flatMap((pages) => (pages.some(stale) ? pages : pages.filter((page) => page.overdue))),
  );
  const urgent = urgentAmong([...due], spots);
  const fresh = new Scrollback(Infinity, old.first);
  const rewrapper = new Rewrapper(fresh, wrapping);
  const before = spots.map(({ row }) => row);
  const spotsIn = (from: number, to: number) =>
    spots.filter((_, at) => before[at]! >= from && before[at]! < to);

  /** `isPending` says that it is due, and that a page of the same line is laid out now. */
  function take(page: Page, isPending: boolean): void {
    const from = Math.max(page.start, old.first);
    const to = endOf(page);
    const canWait = () =>
      !urgent.has(page) && from === page.start && !wrapping.wrapWords && isCountable(page);
    if (isPending && !canWait()) {
      for (let id = from; id < to; id++) rewrapper.add(old.line(id), spotsIn(id, id + 1));
      return;
    }
    if (isPending) rewrapper.skip(page.columns);
    else rewrapper.endRow();
    const shift = fresh.end - from;
    for (const spot of spotsIn(from, to)) spot.row += shift;
    fresh.adopt(page, shift, due.has(page));
  }

  for (const pages of groups) {
    const isUrgent = pages.some((page) => urgent.has(page));
    for (const page of pages) take(page, isUrgent && due.has(page));
    rewrapper.endLine();
  }
  for (const spot of spotsIn(old.end, Infinity)) spot.row += fresh.end - old.end;
  fresh.limit = old.limit;
  return fresh;
}
