import type { Place } from '../../core/screen/lines/place.js';
import { readText } from '../../core/screen/lines/read-lines.js';
import type { Log } from '../../core/screen/log.js';
import type { ScreenHost } from '../../view/dom/screen/screen-host.js';
import { matchLine } from './line-match.js';
import type { ViewerLog } from './viewer-log.js';

/**
 * The user's scroll position in a log that is about to be printed again, so that the view can return to the
 * same text.
 */
export class SavedScrollPosition {
  readonly #source: Log;
  readonly #lines: readonly string[];
  readonly #firstLine: number;
  /** The start of each row in view, and how many rows it is below the top of the view. */
  readonly #rows: { readonly start: Place; readonly down: number }[] = [];
  readonly #wasFollowing: boolean;

  /** `source` is the terminal's own log, whose lines still have their timestamps and markers. */
  constructor(source: Log, host: ScreenHost) {
    const { log, top, rowsInView } = host;
    this.#source = source;
    this.#lines = readText(source).split('\n');
    this.#firstLine = source.start.line;
    this.#wasFollowing = host.isFollowing;
    for (let id = Math.floor(top); id < top + rowsInView && id <= log.lastId; id++)
      this.#rows.push({ start: log.row(id).start, down: id - top });
  }

  /**
   * Scrolls back to the saved text, and returns whether the new log contains it. Two different builds often
   * share some lines. So with `mustBeSameLog`, or if the view was following the end, the logs may also differ
   * only at their start and end.
   */
  restore(log: ViewerLog, host: ScreenHost, mustBeSameLog: boolean): boolean {
    const lines = readText(this.#source).split('\n');
    const firstLine = this.#source.start.line;
    for (const { start, down } of this.#rows) {
      const match = matchLine(this.#lines, start.line - this.#firstLine, lines);
      if (!match) continue;
      if ((mustBeSameLog || this.#wasFollowing) && !match.differsOnlyAtEnds) return false;
      const line = firstLine + match.index;
      log.folds.moveChoices(line - start.line, firstLine);
      if (!this.#wasFollowing) log.folds.openAround(line, line);
      log.changed();
      if (this.#wasFollowing) host.scrollTo(Infinity);
      else host.scrollTo(log.rowOf({ line, offset: start.offset }) - down, true);
      return true;
    }
    // If the saved lines were dropped from the start of the log, the top is the nearest place.
    const hasSlid =
      !this.#wasFollowing && lines.length > 1 && !!matchLine(lines, 1, this.#lines)?.differsOnlyAtEnds;
    if (hasSlid) host.scrollTo(-Infinity, true);
    return hasSlid;
  }
}
