import { ordered } from '../../core/editor/state.js';
import { comparePlaces, type Place } from '../../core/screen/lines/place.js';
import { copiedText } from '../../core/screen/lines/read-lines.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { countWhile } from '../../core/text/sorted.js';
import { clamp } from '../../core/text/strings.js';
import type { Picture } from '../../view/dom/screen/draw/extensions.js';
import type { ScreenHost } from '../../view/dom/screen/screen-host.js';
import { Gutter, type SelectedLines } from './gutter.js';
import { SavedScrollPosition } from './saved-scroll-position.js';
import { ViewerLog, type ViewerOptions } from './viewer-log.js';

/** How many rows are shown above the lines that are scrolled to. */
const CONTEXT_ROWS = 3;

/** How long the old text may stay on screen while a changed text is printed, in milliseconds. */
const LONGEST_FREEZE = 500;

export type StartAt = 'end' | 'top' | 'error';

/** The facts about a log that the bar displays. */
export interface LogSummary {
  /** How many lines have been dropped from the scrollback. */
  readonly dropped: number;
  readonly isAllFiltered: boolean;
  readonly hasTimestamps: boolean;
  /** Whether any section is closed. It is `undefined` if there is nothing to fold. */
  readonly hasClosed: boolean | undefined;
  readonly errors: number;
  /** The number of the current error, from 1. It is 0 until the user goes to an error. */
  readonly currentError: number;
  /** Whether the log has grown since its end was last in view. */
  readonly hasUnseenOutput: boolean;
  readonly hasSelectedLines: boolean;
}

/** The state of one `LogView`: its displayed log, its selection and its scroll targets. */
export class Viewer {
  readonly log: ViewerLog;
  readonly gutter: Gutter;
  startAt: StartAt | undefined;
  readonly terminal: Terminal;
  /** The lines to scroll to when they arrive. */
  #awaited: SelectedLines | undefined;
  /** The end of the selected lines that Shift does not move. */
  #anchor = 0;
  #awaitsError = false;
  /** Where the log ended when its end was last in view. */
  #seenEnd: Place | undefined;
  /** The user's scroll position, while a changed text is being printed. */
  #savedPlace: SavedScrollPosition | undefined;

  constructor(terminal: Terminal, options: ViewerOptions, startsAtTop: boolean) {
    const { redraws, log } = portOf(terminal);
    this.terminal = terminal;
    this.log = new ViewerLog(log, options, redraws.emit);
    this.log.startsAtTop = startsAtTop;
    this.gutter = new Gutter(this.log);
  }

  get awaitsPlace(): boolean {
    return !!this.#awaited || this.#awaitsError;
  }

  /** Scrolls to the `startAt` position. `isNext` means that this log replaces another log. */
  start(host: ScreenHost, isNext = false): void {
    if (isNext) host.isScrolledByApp = false;
    this.#seenEnd = this.gutter.currentError = undefined;
    this.#awaitsError = this.startAt === 'error' && !this.#awaited;
    if (this.startAt === 'top' && !host.isScrolledByApp) host.scrollTo(-Infinity, true);
    else if (this.#awaitsError) this.showAwaited(host);
  }

  /** Saves the user's scroll position, before a changed text replaces the previous text. */
  savePlace(host: ScreenHost): void {
    this.#savedPlace ??= new SavedScrollPosition(portOf(this.terminal).log, host);
    host.freeze(LONGEST_FREEZE);
  }

  /** Returns to the saved place if the new text has it. Otherwise the log stays where `start` has opened it. */
  restorePlace(host: ScreenHost): void {
    const place = this.#savedPlace;
    if (!place) return;
    this.#savedPlace = undefined;
    const opensAtChosenPlace = this.startAt === 'top' || this.startAt === 'error';
    if (place.restore(this.log, host, opensAtChosenPlace)) this.#awaitsError = false;
    host.unfreeze();
  }

  /** Keeps a large log at its top while it loads, unless the app or the user has chosen a position. */
  stayAtTopOfLargeLog(host: ScreenHost): void {
    const isChosen =
      this.startAt === 'end' ||
      this.gutter.selected ||
      host.isScrolledByApp ||
      this.gutter.currentError !== undefined;
    // While the view is frozen, `host.isFollowing` still describes the old log.
    const isFollowing = !!this.#savedPlace || host.isFollowing;
    if (!isChosen && isFollowing) host.scrollTo(-Infinity, true);
  }

  /**
   * Applies changed options. If a line was selected or found under the old filter, the view stays on that
   * line.
   */
  configure(options: ViewerOptions, host: ScreenHost): void {
    const { log } = this;
    const line = log.exposed;
    const id = line === undefined ? -1 : log.rowOf({ line, offset: 0 });
    const isInView =
      id >= Math.floor(host.top) - 1 && id < host.top + host.rowsInView && log.row(id).start.line === line;
    const returns = log.isFiltered && options.filters !== log.options.filters && isInView;
    log.configure(options);
    if (returns) this.#show(host, line, line, id - host.top);
  }

  summarize({ last, layout }: Picture): LogSummary {
    const { log } = this;
    const { folds, start, end } = log;
    const errors = folds.errorsFrom(start.line);
    if (last >= Math.min(layout.last, log.lastId) || !this.#seenEnd) this.#seenEnd = end;
    return {
      dropped: start.line - log.origin,
      isAllFiltered: log.isFiltered && log.isEmpty,
      hasTimestamps: log.hasTimestamps,
      hasClosed: log.isFiltered ? undefined : folds.hasClosed(start.line),
      errors: errors.length,
      currentError: errors.indexOf(this.gutter.currentError!) + 1,
      hasUnseenOutput: end.line > this.#seenEnd.line,
      hasSelectedLines: !!this.gutter.selected,
    };
  }

  /** Goes to the next or previous error, wrapping around. The first step forward goes to the first error. */
  stepError(host: ScreenHost, step: number): void {
    const { log, gutter } = this;
    const errors = log.folds.errorsFrom(log.start.line);
    const from = gutter.currentError ?? -1;
    const index =
      countWhile(errors.length, (at) => errors[at]! < from + (step > 0 ? 1 : 0)) + (step > 0 ? 0 : -1);
    gutter.currentError = errors.at(index % errors.length);
    if (gutter.currentError === undefined) return;
    log.unfilteredLine = gutter.currentError;
    this.#show(host, gutter.currentError, gutter.currentError, (2 * host.rowsInView) / 3);
  }

  /** The text of the selected lines. */
  selectedText(): string {
    const [first, last] = this.gutter.selected?.map((number) => this.log.origin + number - 1) ?? [];
    return first === undefined
      ? ''
      : copiedText(this.log, [
          { line: first, offset: 0 },
          { line: last!, offset: Number.MAX_SAFE_INTEGER },
        ]);
  }

  /**
   * Selects lines. Unless the user made the selection (`chosen`), it also opens their sections and scrolls to
   * them.
   */
  select(lines: SelectedLines | null, chosen = false): void {
    this.gutter.selected = lines;
    this.#awaited = (!chosen && lines) || undefined;
    if (!lines?.includes(this.#anchor)) this.#anchor = lines?.[0] ?? 0;
    if (lines) this.log.exposed = this.log.origin + this.#anchor - 1;
    this.log.changed();
  }

  /** Does any pending scroll to the selected lines or the first error, if those lines have arrived. */
  showAwaited(host: ScreenHost): void {
    const { log } = this;
    const [first, last] = this.#awaited?.map((number) => log.origin + number - 1) ?? [];
    if (!host.font) return;
    if (first !== undefined && comparePlaces({ line: first, offset: 0 }, log.end) < 0) {
      this.#awaited = undefined;
      this.#awaitsError = false;
      this.#show(host, first, last!, Math.min(CONTEXT_ROWS, host.rowsInView >> 1));
    } else if (this.#awaitsError && log.folds.errorsFrom(log.start.line).length) {
      this.#awaitsError = false;
      this.gutter.currentError = undefined;
      this.stepError(host, 1);
    }
  }

  /**
   * Opens the sections that contain some lines, and scrolls the first line to `rowsAbove` rows below the top.
   */
  #show(host: ScreenHost, first: number, last: number, rowsAbove: number): void {
    const { log } = this;
    log.folds.openAround(first, last);
    log.changed();
    host.draw();
    const context = clamp(
      Math.round(rowsAbove),
      Math.min(CONTEXT_ROWS, host.rowsInView >> 1),
      host.rowsInView - 1,
    );
    host.scrollTo(log.rowOf({ line: first, offset: 0 }) - context, true);
  }

  /** The selection that results from choosing the line in row `id`. */
  linesAt(id: number, extending: boolean): SelectedLines {
    const number = this.log.row(id).start.line + 1 - this.log.origin;
    if (!extending || !this.gutter.selected) this.#anchor = number;
    return ordered(this.#anchor, number);
  }

  /**
   * A row of the line before or after the moving end of the selection. Without a selection, the top visible
   * row.
   */
  rowBeside(host: ScreenHost, step: number): number {
    const { log } = this;
    const { selected } = this.gutter;
    if (!selected) return Math.min(Math.ceil(host.top) + (host.top > log.firstId ? 1 : 0), log.lastId);
    const line = log.origin + selected[selected[0] === this.#anchor ? 1 : 0] - 1;
    const id = log.rowOf({ line, offset: step < 0 ? 0 : Infinity }) + step;
    return clamp(id, log.firstId, log.lastId);
  }

  /** Opens or closes the section whose header is drawn in `box`. The header stays where it is. */
  toggle(host: ScreenHost, box: Element | null): void {
    const { log } = this;
    const section = this.gutter.sectionOf(box);
    if (!section) return;
    this.#fold(host, log.rowOf({ line: section.start.line, offset: 0 }), () =>
      log.folds.choose(section, !log.folds.isOpen(section)),
    );
  }

  foldAll(host: ScreenHost, open: boolean): void {
    this.#fold(host, host.top, () => this.log.folds.chooseAll(open));
  }

  /**
   * Changes folds while row `id` stays in place. If the end is then in view, the view follows it, unless
   * `startAt` is `'top'`.
   */
  #fold(host: ScreenHost, id: number, change: () => void): void {
    const mayFollow = this.startAt !== 'top' || host.isFollowing;
    host.scrollTo(Math.min(host.top, id), true);
    change();
    this.log.changed();
    host.draw();
    if (mayFollow) host.scrollTo(host.top);
  }
}
