import { joinsAbove, readText } from '../../screen/read-back.js';
import type { Log } from '../../screen/screen.js';

/** How many rows of scrollback a textarea shows. The browser lays all of them out again on every change. */
const TAIL_ROWS = 500;
/** How long the text may grow while the reader holds it in place. */
const MAX_HELD = 200_000;

/** The rows from `from` to before `to`, with the newline after them if there is one. */
const readRows = (log: Log, from: number, to: number) =>
  from < to ? readText(log, from, to - 1) + (joinsAbove(log.line(to)) ? '' : '\n') : '';

/** The end of the log as plain text. */
export class Tail {
  /** The text of the scrollback rows shown, up to the row `#end`, with the newline after it if there is one. */
  #settled = '';
  #end = -1;
  #source: object | undefined;
  /** The id of the row that the text starts with. */
  first = 0;
  #trimmed = false;
  #text = '';

  /** Holds the rows around `id`, however far back that is, until it is let go. Returns the text before that row. */
  showAround(log: Log, id: number): string {
    this.first = Math.max(log.firstId, Math.min(id, log.topId) - TAIL_ROWS);
    this.#end = Math.min(log.topId, id + TAIL_ROWS);
    this.#text = this.#settled = readRows(log, this.first, this.#end);
    this.#source = log.epoch;
    this.#trimmed = false;
    return readRows(log, this.first, id);
  }

  copy(): Tail {
    const copy = Object.assign(new Tail(), { first: this.first });
    copy.#settled = this.#settled;
    copy.#end = this.#end;
    copy.#source = this.#source;
    copy.#text = this.#text;
    return copy;
  }

  /**
   * The text of all rows before `id`, ending in a newline unless `id` continues the row above. While `held`, nothing
   * is dropped from the front; when that is no longer possible, the text stands still until it is let go.
   */
  before(log: Log, id: number, held: boolean): string {
    const { firstId, topId } = log;
    const read = (from: number, to: number) => readRows(log, from, to);
    const source = log.epoch;
    const continues = source === this.#source && this.#end >= firstId && this.#end <= topId;
    if (held && this.#source) {
      if (!continues || topId - this.#end > 4 * TAIL_ROWS || this.#settled.length > MAX_HELD)
        return this.#text;
      this.#settled += read(this.#end, topId);
      this.#trimmed &&= this.#end === topId;
    } else if (!continues || !this.#trimmed || this.#end !== topId || firstId === topId) {
      this.first = Math.max(firstId, topId - TAIL_ROWS);
      this.#settled = read(this.first, topId);
      this.#trimmed = true;
    }
    this.#source = source;
    this.#end = topId;
    this.#text = this.#settled + read(topId, id);
    return this.#text;
  }
}
