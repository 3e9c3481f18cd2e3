import { comparePlaces, type Place } from '../../../core/screen/lines/place.js';
import { readText } from '../../../core/screen/lines/read-lines.js';
import type { Log } from '../../../core/screen/log.js';

/** How many rows of scrollback a textarea shows. The browser lays all of them out again on every change. */
const TAIL_ROWS = 500;
/** The maximum length of the text while the user is scrolled up or selecting. */
const MAX_HELD = 200_000;

/** The text up to the start of a row. That row may be just past the last row. */
const readUpTo = (log: Log, from: Place, to: Place) =>
  readText(log, [from, to]) + (to.line >= log.pages.at(-1)!.end ? '\n' : '');

const startOfRow = (log: Log, id: number) => log.row(Math.max(log.firstId, id)).start;

/** The end of the log as plain text. */
export class Tail {
  /** Where the text starts. */
  first: Place = { line: 0, offset: 0 };
  /** The text of the scrollback that is shown. It ends at `#end`. */
  #settled = '';
  #end: Place | undefined;
  #text = '';

  /**
   * Shows the rows around a place, however old, until the view follows the end again. Returns the shown text
   * before the place.
   */
  showAround(log: Log, place: Place): string {
    const id = log.rowOf(place);
    this.first = startOfRow(log, Math.min(id, log.topId) - TAIL_ROWS);
    this.#end = startOfRow(log, Math.min(log.topId, id + TAIL_ROWS));
    this.#text = this.#settled = readText(log, [this.first, this.#end]);
    return readText(log, [this.first, place]);
  }

  copy(): Tail {
    const copy = Object.assign(new Tail(), { first: this.first });
    copy.#settled = this.#settled;
    copy.#end = this.#end;
    copy.#text = this.#text;
    return copy;
  }

  /**
   * The text of the rows before `id`. It ends in a newline unless row `id` continues the row above. While
   * `held` is true, nothing is dropped from the start. If that becomes impossible, the text stops updating
   * until `held` is false.
   */
  before(log: Log, id: number, held: boolean): string {
    const top = startOfRow(log, log.topId);
    const end = this.#end;
    if (held && end) {
      const continues = comparePlaces(end, log.start) >= 0 && comparePlaces(end, top) <= 0;
      const isFar = log.topId - log.rowOf(end) > 4 * TAIL_ROWS || this.#settled.length > MAX_HELD;
      if (!continues || isFar) return this.#text;
      this.#settled += readText(log, [end, top]);
    } else {
      this.first = startOfRow(log, log.topId - TAIL_ROWS);
      this.#settled = readText(log, [this.first, top]);
    }
    this.#end = top;
    this.#text = this.#settled + readUpTo(log, top, startOfRow(log, id));
    return this.#text;
  }
}
