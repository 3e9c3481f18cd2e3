import type { Page } from '../../core/screen/lines/page.js';
import { comparePlaces, type Place } from '../../core/screen/lines/place.js';
import { type Passage, passages } from '../../core/screen/lines/read-lines.js';
import type { Log } from '../../core/screen/log.js';
import type { LineSlice } from '../../core/screen/rows/line-slice.js';
import { RGB } from '../../core/screen/style/style.js';
import type { TerminalPort } from '../../core/store/port.js';
import { countWhile } from '../../core/text/sorted.js';
import { stopAll } from '../../view/dom/listen.js';
import type { Extension, Extensions, Picture } from '../../view/dom/screen/draw/extensions.js';
import type { Highlight } from '../../view/dom/screen/links/links.js';
import { boxOf } from '../../view/dom/screen/selection/dom-selection.js';
import { scaleOf } from '../../view/dom/surroundings.js';
import { ElementMatches } from './element-matches.js';
import type { Matcher } from './matcher.js';
import { visitYielding } from './scan.js';
import { uncoverRange } from './uncover-range.js';

/** The parts of a screen that a search uses. */
export interface FinderScreen {
  readonly log: Log;
  /** The place at the top of the view. */
  readonly topPlace: Place;
  readonly options: { readonly extensions: Pick<Extensions, 'add' | 'changed'> };
  reveal(place: Place, covered: number): void;
  /** Scrolls to a row if it is not in view. The row may be fractional. */
  revealRow(row: number, covered: number): void;
}

export interface MatchCount {
  /** The number of the current match, from 1. It is 0 if there is no match. */
  readonly current: number;
  readonly total: number;
}

/** The style of a match. */
export const MATCH = { role: 'match', flags: 0, fg: RGB, bg: RGB | 0xffe46b };
const CURRENT = { role: 'current-match', flags: 0, fg: RGB, bg: RGB | 0xff9632 };
/** How long after new output the matches are counted again, in milliseconds. */
const RECOUNT_DELAY = 100;
/** How long to wait for an element to render its match, in milliseconds. */
const REVEAL_TIME = 1000;
/** How many rows the find bar covers. */
const BAR_ROWS = 2;

/** The matches in one page, as offsets in its text. */
interface Found {
  readonly page: Page;
  readonly offsets: readonly number[];
}

const countBefore = (found: readonly Found[], place: Place): number =>
  found.reduce(
    (sum, { page, offsets }) =>
      sum + countWhile(offsets.length, (at) => comparePlaces(page.placeOf(offsets[at]!), place) < 0),
    0,
  );

function placeOfMatch(found: readonly Found[], index: number): Place | undefined {
  let rest = index;
  for (const { page, offsets } of found) {
    if (rest < offsets.length) return page.placeOf(offsets[rest]!);
    rest -= offsets.length;
  }
  return undefined;
}

/**
 * A search in a screen. It highlights the matches, keeps their count up to date as output arrives, and steps
 * through them.
 */
export class Finder implements Extension {
  /** Where the current match starts. */
  place: Place;
  readonly #screen: () => FinderScreen;
  readonly #matcher: Matcher;
  readonly #onCount: (matchCount: MatchCount) => void;
  readonly #stopped = new AbortController();
  readonly #unsubscribe: () => void;
  readonly #removeExtension: () => void;
  /** A cache of each page's matches. A page never changes, so only new output is searched again. */
  readonly #known = new WeakMap<Page, number[]>();
  readonly #inElements = new ElementMatches();
  /** The deadline for finding the current match in an element, which React must first render and measure. */
  #revealsUntil = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** A promise chain that runs counts and steps one at a time. */
  #work: Promise<void> = Promise.resolve();

  /** The search starts at the first match after `from`, or else after the top of the view. */
  constructor(
    { store, redraws }: Pick<TerminalPort, 'store' | 'redraws'>,
    screen: () => FinderScreen,
    matcher: Matcher,
    onCount: (matchCount: MatchCount) => void,
    from?: Place,
  ) {
    this.#screen = screen;
    this.#matcher = matcher;
    this.#onCount = onCount;
    this.place = from ?? screen().topPlace;
    const recountSoon = () => {
      this.#timer ??= setTimeout(() => this.#recount(), RECOUNT_DELAY);
    };
    this.#unsubscribe = stopAll([
      store.subscribe(({ output }) => output, recountSoon),
      redraws.subscribe(recountSoon),
    ]);
    this.#removeExtension = screen().options.extensions.add(this);
    this.step(0);
  }

  stop(): void {
    this.#stopped.abort();
    this.#unsubscribe();
    clearTimeout(this.#timer);
    this.#removeExtension();
    this.#inElements.clear();
  }

  /** Moves by `count` matches, wrapping around, and scrolls to the new match. */
  step(count: number): void {
    this.#then(() => this.#count(count, true));
  }

  #recount(): void {
    this.#then(() => {
      this.#timer = undefined;
      return this.#count(0, false);
    });
  }

  #then(task: () => Promise<void>): void {
    // A task rejects only when the search is stopped.
    this.#work = this.#work.then(task).catch(() => {});
  }

  #matchesIn({ page, from, to }: Passage): Found {
    const all = this.#known.get(page) ?? [];
    if (!this.#known.has(page)) this.#matcher(page.text, (start) => all.push(start));
    this.#known.set(page, all);
    const [first, end] = [from, to].map((offset) => countWhile(all.length, (at) => all[at]! < offset));
    return { page, offsets: end! - first! < all.length ? all.slice(first, end) : all };
  }

  async #count(step: number, reveals: boolean): Promise<void> {
    const found: Found[] = [];
    const { signal } = this.#stopped;
    await visitYielding(
      [...passages(this.#screen().log)],
      (passage) => found.push(this.#matchesIn(passage)),
      signal,
    );
    signal.throwIfAborted();

    const total = found.reduce((sum, { offsets }) => sum + offsets.length, 0);
    const index = total ? (countBefore(found, this.place) + step + total) % total : -1;
    const before = this.place;
    if (total) this.place = placeOfMatch(found, index)!;
    if (comparePlaces(before, this.place)) this.#screen().options.extensions.changed();
    this.#onCount({ current: index + 1, total });
    if (reveals && total) this.#reveal();
  }

  #reveal(): void {
    const screen = this.#screen();
    const isInElement = !!screen.log.row(screen.log.rowOf(this.place)).embed;
    this.#revealsUntil = isInElement ? performance.now() + REVEAL_TIME : 0;
    if (this.#inElements.current) screen.options.extensions.changed();
    else screen.reveal(this.place, BAR_ROWS);
  }

  drawn(picture: Picture): void {
    this.#inElements.update(picture, this.#matcher, this.place);
    // Use a microtask, because scrolling draws again.
    if (performance.now() < this.#revealsUntil) queueMicrotask(() => this.#revealInElement(picture));
  }

  #revealInElement({ list, metrics, layout }: Picture): void {
    const range = this.#inElements.current;
    const box = range && boxOf(list, range.startContainer);
    if (!box || !metrics || !this.#revealsUntil) return;
    uncoverRange(box, range);
    const [match, { top, bottom }] = [range.getBoundingClientRect(), box.getBoundingClientRect()];
    // An element that has just been opened gets its new rows in the next frame.
    if (!match.height || match.top >= bottom) return;
    this.#revealsUntil = 0;
    const row = layout.rowOf(this.place) + (match.top - top) / scaleOf(box)[1] / metrics.font.row;
    this.#screen().revealRow(row, BAR_ROWS);
  }

  highlights({ start, text }: LineSlice): Highlight[] {
    const highlights: Highlight[] = [];
    // The line being typed is not in the log.
    if (comparePlaces(start, this.#screen().log.end) >= 0) return highlights;
    const current = this.place.line === start.line ? this.place.offset - start.offset : -1;
    this.#matcher(text, (from, to) =>
      highlights.push({ from, to, change: from === current ? CURRENT : MATCH }),
    );
    return highlights;
  }
}
