import type { Page } from '../../core/screen/lines/page.js';
import type { Place } from '../../core/screen/lines/place.js';
import type { Log } from '../../core/screen/log.js';
import type { Wrapping } from '../../core/screen/rows/lay-out.js';
import { rowText } from '../../core/screen/rows/row.js';
import { MappedLog } from '../../core/screen/transcript/mapped-log.js';
import type { Matcher } from '../find/matcher.js';
import type { Reader } from './cues.js';
import { Folds } from './folds.js';
import { ShownPage } from './shown-page.js';

/** Without `wrap`, a line still breaks at this width, because browsers are slow to lay out wider rows. */
const MAX_ROW_WIDTH = 10_000;
const MIN_DIGITS = 3;
/** The gutter's columns after the number: a space, a section's arrow and a space. */
const ARROW_COLUMNS = 3;

export interface ViewerOptions {
  readonly reader: Reader;
  readonly filters: readonly Matcher[];
  readonly wrap: boolean;
  readonly wrapWords: boolean;
  readonly lineNumbers: boolean;
}

/** A log as a `LogView` shows it: without markers, with its closed sections and unmatched lines hidden. */
export class ViewerLog extends MappedLog {
  /** The width of the view in columns, including the gutter. */
  #viewCols: number;
  /** The line that was last revealed, for example by the find bar. */
  exposed: number | undefined;
  /**
   * A line that is shown even though it does not match the filters. It is cleared when the filters change.
   */
  unfilteredLine: number | undefined;
  /** Whether the first render shows the top of the log. */
  startsAtTop = false;
  readonly #folds = new Folds();
  readonly #onChange: () => void;
  #options: ViewerOptions;
  /** A cache of shown pages, keyed both by the source page and by the page without markers. */
  #known = new WeakMap<Page, ShownPage>();
  #source: readonly Page[] | undefined;
  #shown: ShownPage[] = [];
  #pages: Page[] | undefined;

  constructor(source: Log, options: ViewerOptions, onChange: () => void) {
    super(source, source.cols, source.rows);
    this.#viewCols = source.cols;
    this.#options = options;
    this.#onChange = onChange;
  }

  get options(): ViewerOptions {
    return this.#options;
  }

  get folds(): Folds {
    this.#read();
    return this.#folds;
  }

  /** While a filter is on, every line that matches is shown, and nothing folds. */
  get isFiltered(): boolean {
    return this.#options.filters.length > 0;
  }

  get hasTimestamps(): boolean {
    this.#read();
    return this.#shown.some(({ parsed }) => parsed.hasTimestamps);
  }

  get isEmpty(): boolean {
    return this.map.end === this.map.first;
  }

  /** The width of the line numbers, in columns. */
  get digits(): number {
    return this.#options.lineNumbers
      ? Math.max(MIN_DIGITS, String(this.end.line + 1 - this.origin).length)
      : 0;
  }

  get inset(): number {
    return this.digits + (this.#options.lineNumbers ? ARROW_COLUMNS : ARROW_COLUMNS - 1);
  }

  override get pages(): readonly Page[] {
    this.#read();
    return this.#pages ?? this.#hide();
  }

  /** The viewer has no input line, so its cursor is after the last row. */
  override get cursorId(): number {
    return this.map.end;
  }

  override get cursor(): Log['cursor'] {
    return { x: 0 };
  }

  preview(rows: number): string[] {
    const { digits, inset, firstId, lastId, origin } = this;
    const top = this.startsAtTop ? firstId : Math.max(firstId, lastId + 1 - rows);
    return Array.from({ length: this.isEmpty ? 0 : Math.min(rows, lastId + 1 - top) }, (_, y) => {
      const row = this.row(top + y);
      const number = digits && !row.start.offset ? String(row.start.line + 1 - origin) : '';
      return number.padStart(digits).padEnd(inset) + rowText(row);
    });
  }

  configure(options: ViewerOptions): void {
    if (options.reader !== this.#options.reader) {
      this.#known = new WeakMap();
      this.#source = undefined;
    }
    if (options.filters !== this.#options.filters) this.unfilteredLine = undefined;
    this.#options = options;
    this.changed();
  }

  resize(cols: number, rows: number): void {
    this.#viewCols = cols;
    this.rows = rows;
    this.changed();
  }

  /** Call this after a change that affects which rows are shown. */
  changed(): void {
    this.#pages = undefined;
    this.#onChange();
  }

  omitted(page: Page): Uint8Array | undefined {
    return this.#known.get(page)?.omitted;
  }

  expose({ line }: Place): void {
    this.exposed = line;
    this.folds.openAround(line, line);
    this.changed();
  }

  protected override get wrapping(): Wrapping {
    const { wrap, wrapWords } = this.#options;
    return { cols: wrap ? this.cols : MAX_ROW_WIDTH, wrapWords: wrap && wrapWords };
  }

  protected override hiddenIn(page: Page): Uint8Array | undefined {
    return this.#known.get(page)!.hidden;
  }

  #read(): void {
    const { pages } = this.source;
    if (pages === this.#source) return;
    this.#source = pages;
    this.#pages = undefined;
    this.#shown = pages.map((page, at) => {
      const shown =
        this.#known.get(page) ?? new ShownPage(page, this.#options.reader, at === pages.length - 1);
      if (!this.#known.has(page)) this.#known.set(page, shown).set(shown.parsed.page, shown);
      return shown;
    });
    this.#folds.read(this.#shown.map(({ parsed }) => parsed));
  }

  #hide(): Page[] {
    const { filters } = this.#options;
    const unfilteredLine = this.isFiltered ? this.unfilteredLine : undefined;
    const changedFrom = this.#folds.takeChanges();
    const first = this.source.start.line;
    // The first pages unfold when their section's header leaves the log.
    let isUnfolding = true;
    this.#pages = this.#shown.map((shown) => {
      const { page } = shown.parsed;
      if (isUnfolding || page.end > changedFrom || !shown.isFor(filters, unfilteredLine)) {
        const closed = this.isFiltered ? [] : this.#folds.closedIn([page.first, page.end], first);
        isUnfolding = shown.update(filters, unfilteredLine, closed) && isUnfolding;
      }
      return page;
    });
    const widest = this.#options.wrap
      ? 0
      : this.#shown.reduce((most, { widest }) => Math.max(most, widest), 0);
    this.cols = Math.max(1, this.#viewCols - this.inset, Math.min(widest, MAX_ROW_WIDTH));
    return this.#pages;
  }
}
