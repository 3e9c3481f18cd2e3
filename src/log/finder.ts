import type { Marker } from '../dom/screen/links.js';
import { columnAt, compareSpots, offsetAt } from '../screen/ranges.js';
import { joinsAbove, lineText } from '../screen/read-back.js';
import { isOverdue } from '../screen/reflow.js';
import type { Log, Spot } from '../screen/screen.js';
import { RGB } from '../screen/style.js';
import type { TerminalPort } from '../store/port.js';
import { type Chunk, chunksOf, type Landmark, visitChunks } from './chunks.js';
import type { Matcher } from './matcher.js';

/** What a search needs of the screen that it is in. */
export interface FinderScreen {
  readonly top: number;
  readonly rowsInView: number;
  scrollTo(top: number): void;
  showColumns(from: number, to: number): void;
  mark(marker: Marker | undefined): void;
}

export interface Tally {
  /** Counted from 1; 0 if there is no match. */
  readonly current: number;
  readonly total: number;
}

const MATCH = { role: 'match', flags: 0, fg: RGB, bg: RGB | 0xffe46b };
const CURRENT = { role: 'current-match', flags: 0, fg: RGB, bg: RGB | 0xff9632 };
/** How long after new output the matches are counted again, in milliseconds. */
const RECOUNT_DELAY = 100;

/** How much from the start of a match on is brought into view. */
const REVEALED_COLUMNS = 20;

/** The offset in a chunk's text at which each match starts. */
function offsetsIn(chunk: Chunk, matcher: Matcher): number[] {
  const found: [line: number, start: number][] = [];
  matcher.inLines(chunk.text(true), (line, start) => found.push([line, start]));
  const starts = [0];
  for (const line of found.length ? chunk.text().split('\n') : [])
    starts.push(starts.at(-1)! + line.length + 1);
  return found.map(([line, start]) => starts[line]! + start);
}

/** The rows of a chunk from the last landmark that `isEarly`, with where each starts and ends in the chunk's text. */
function* rowsOf(chunk: Chunk, isEarly: (landmark: Landmark) => boolean) {
  const from = chunk.landmarks().findLast(isEarly) ?? { row: chunk.first, offset: 0 };
  for (let row = from.row, end = from.offset; row <= chunk.last; row++) {
    const line = chunk.line(row);
    const start = end + (row > from.row && !joinsAbove(line) ? 1 : 0);
    end = start + lineText(line).length;
    yield { row, line, start, end };
  }
}

function offsetOfSpot(chunk: Chunk, spot: Spot): number {
  for (const { row, line, start } of rowsOf(chunk, ({ row }) => row <= spot.row))
    if (row === spot.row) return start + offsetAt(line, spot.col);
  return Infinity;
}

interface Found {
  readonly chunk: Chunk;
  readonly offsets: readonly number[];
}

/** How many matches start before `spot`. */
function countBefore(found: readonly Found[], spot: Spot): number {
  let count = 0;
  for (const { chunk, offsets } of found) {
    if (chunk.last < spot.row) count += offsets.length;
    else if (chunk.first <= spot.row && offsets.length) {
      const limit = offsetOfSpot(chunk, spot);
      count += offsets.filter((offset) => offset < limit).length;
    }
  }
  return count;
}

function spotOfMatch(found: readonly Found[], index: number): Spot | undefined {
  let rest = index;
  for (const { chunk, offsets } of found) {
    const offset = offsets[rest];
    rest -= offsets.length;
    if (offset === undefined) continue;
    for (const { row, line, start, end } of rowsOf(chunk, (landmark) => landmark.offset <= offset))
      if (offset < end) return { row, col: columnAt(line, offset - start) };
  }
  return undefined;
}

/** A search that is shown in a screen: it marks the matches, keeps their count as output comes, and steps through them. */
export class Finder {
  readonly #log: Log;
  readonly #screen: () => FinderScreen;
  readonly #matcher: Matcher;
  readonly #onTally: (tally: Tally) => void;
  readonly #stopped = new AbortController();
  readonly #unsubscribe: () => void;
  /** Where the current match starts. A reflow moves it with its text. */
  readonly spot: Spot;
  /** The matches of chunks that have not changed, so that only new output is searched again. */
  readonly #known = new WeakMap<object, number[]>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Counts and steps happen in turn. */
  #work: Promise<void> = Promise.resolve();
  #index = -1;

  /** It starts at the first match from `from` on, or else from the top of the view on. */
  constructor(
    port: TerminalPort,
    screen: () => FinderScreen,
    matcher: Matcher,
    onTally: (tally: Tally) => void,
    from?: Spot,
  ) {
    this.#log = port.log;
    this.#screen = screen;
    this.#matcher = matcher;
    this.#onTally = onTally;
    this.spot = { ...(from ?? { row: Math.floor(screen().top), col: 0 }) };
    port.log.spots.add(this.spot);
    this.#unsubscribe = port.store.subscribe(({ output }, before) => {
      if (output !== before.output) this.#timer ??= setTimeout(() => this.#recount(), RECOUNT_DELAY);
    });
    this.#mark();
    this.step(0);
  }

  stop(): void {
    this.#stopped.abort();
    this.#unsubscribe();
    clearTimeout(this.#timer);
    this.#log.spots.delete(this.spot);
    this.#screen().mark(undefined);
  }

  /** Goes on by `count` matches, round the ends, and shows that one. */
  step(count: number): void {
    this.#then(() => this.#count(count, true));
  }

  #recount(): void {
    this.#then(async () => {
      this.#timer = undefined;
      // The last step of a reflow is a change too.
      if (!isOverdue(this.#log)) await this.#count(0, false);
    });
  }

  #then(task: () => Promise<void>): void {
    // Only being stopped rejects.
    this.#work = this.#work.then(task).catch(() => {});
  }

  async #count(step: number, reveals: boolean): Promise<void> {
    const found: Found[] = [];
    const { epoch } = this.#log;
    const visit = (chunk: Chunk) => {
      const offsets = (chunk.key && this.#known.get(chunk.key)) || offsetsIn(chunk, this.#matcher);
      if (chunk.key) this.#known.set(chunk.key, offsets);
      found.push({ chunk, offsets });
    };
    await visitChunks(chunksOf(this.#log), visit, this.#stopped.signal);
    this.#stopped.signal.throwIfAborted();
    // A reflow has given the rows new ids meanwhile.
    if (epoch !== this.#log.epoch) return this.#count(step, reveals);

    const total = found.reduce((sum, { offsets }) => sum + offsets.length, 0);
    const index = total ? (countBefore(found, this.spot) + step + total) % total : -1;
    const before = { ...this.spot };
    Object.assign(this.spot, spotOfMatch(found, index));
    if (index !== this.#index || compareSpots(before, this.spot)) this.#mark();
    this.#index = index;
    this.#onTally({ current: index + 1, total });
    if (reveals && total) this.#reveal();
  }

  #reveal(): void {
    const screen = this.#screen();
    const { top, rowsInView } = screen;
    const { row, col } = this.spot;
    // The bar covers the first rows.
    const isInView = row >= top + Math.min(2, rowsInView >> 1) && row < top + rowsInView;
    if (!isInView) screen.scrollTo(row - (rowsInView >> 1));
    screen.showColumns(col, col + REVEALED_COLUMNS);
  }

  #mark(): void {
    this.#screen().mark(({ first, text, starts }) => {
      const { row, col } = this.spot;
      const current = (starts[row - first] ?? Number.NaN) + offsetAt(this.#log.line(row), col);
      // The line being typed is not in the log.
      if (first > this.#log.lastId || (first === this.#log.cursorId && !lineText(this.#log.line(first))))
        return [];
      return this.#matcher(text).map(([from, to]) => ({
        from,
        to,
        change: from === current ? CURRENT : MATCH,
      }));
    });
  }
}
