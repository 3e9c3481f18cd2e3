import type { Log } from '../core/screen/log.js';
import { rowText } from '../core/screen/rows/row.js';
import { difference } from '../core/text/strings.js';

/**
 * How many rows above the screen are checked, because a row may appear and scroll away between two checks.
 */
const LOOK_BACK = 20;
/** An echo is expected within this many milliseconds. */
const ECHO_TIME = 3000;
const MAX_TYPED = 500;

const withoutSpace = (text: string) => text.replace(/\s/g, '');

/** The text that the user just typed. A screen reader has already spoken it, so its echo is not announced. */
export class RecentInput {
  #text = '';
  #at = -Infinity;

  add(text: string): void {
    this.#text = (this.#recent + withoutSpace(text)).slice(-MAX_TYPED);
    this.#at = performance.now();
  }

  /**
   * Whether `text` is a subsequence of the typed text. Letters may be missing because the user deleted them.
   */
  includesEcho(text: string): boolean {
    const typed = this.#recent;
    let at = 0;
    for (const char of withoutSpace(text)) {
      at = typed.indexOf(char, at) + 1;
      if (!at) return false;
    }
    return true;
  }

  get #recent(): string {
    return performance.now() - this.#at < ECHO_TIME ? this.#text : '';
  }
}

/**
 * Returns a function that lists the new rows for a screen reader. A program can write anywhere on the screen,
 * so it compares the rows with their previous text.
 */
export function createAnnouncer(log: Log, typed: RecentInput): () => string[] {
  const read = (from: number) =>
    new Map(
      Array.from({ length: log.lastId + 1 - from }, (_, at) => [
        from + at,
        rowText(log.row(from + at)).trimEnd(),
      ]),
    );
  const snapshot = () => ({ rows: read(log.topId), top: log.topId, cursor: log.cursorId, cols: log.cols });
  let before = snapshot();
  return () => {
    const { rows, top, cursor, cols } = before;
    const now = read(Math.min(log.topId, Math.max(top, log.firstId, log.topId - LOOK_BACK)));
    before = snapshot();
    // A resize changes every row, but adds nothing to announce.
    if (cols !== log.cols) return [];
    const displaced = new Set([...rows].filter(([id, text]) => now.get(id) !== text).map(([, text]) => text));
    const shouldAnnounce = ([id, text]: [number, string]) => {
      const old = rows.get(id) ?? '';
      const isTypedOn = id === cursor || id === log.cursorId || log.row(id).start.offset > 0;
      const isEcho = isTypedOn && typed.includesEcho(difference(old, text).text);
      return text.trim() !== '' && text !== old && !displaced.has(text) && !isEcho;
    };
    return [...now].filter(shouldAnnounce).map(([, text]) => text);
  };
}
