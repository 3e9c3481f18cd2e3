import type { Passage } from '../../core/screen/lines/read-lines.js';
import { passages, passageText } from '../../core/screen/lines/read-lines.js';
import { checkOptions, SIGNAL } from '../../core/store/checks.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { createMatcher, MATCH_RULES, type MatchOptions } from './matcher.js';
import { visitYielding } from './scan.js';

/** The options of `findInLog`. */
export interface FindOptions extends MatchOptions {
  /** Aborting it stops the search, and the promise rejects. */
  signal?: AbortSignal | undefined;
}

/** One match from `findInLog`. */
export interface LogMatch {
  /** The line's index in `getText().split('\n')`, as of the start of the search. */
  line: number;
  /** The UTF-16 offset in the line where the match starts. */
  start: number;
  /** The UTF-16 offset just after the match. */
  end: number;
}

/**
 * Finds every match in the log, in order, even across wrapped rows and colour changes. It yields to the
 * browser regularly, so a long log does not freeze the page.
 *
 * @example
 * ```ts
 * const matches = await findInLog(terminal, /error/i);
 * if (matches[0]) viewRef.current?.scrollToLine(matches[0].line);
 * ```
 */
export async function findInLog(
  terminal: Terminal,
  query: string | RegExp,
  options: FindOptions = {},
): Promise<LogMatch[]> {
  const { signal, ...how } = checkOptions(options, { ...MATCH_RULES, signal: SIGNAL });
  const matcher = createMatcher(query, how);
  const matches: LogMatch[] = [];
  let line = 0;
  function search(passage: Passage): void {
    const text = passageText(passage);
    let start = 0;
    let end = text.indexOf('\n');
    function reach(offset: number) {
      for (; end >= 0 && end < offset; end = text.indexOf('\n', start)) {
        start = end + 1;
        line++;
      }
    }
    matcher(text, (from, to) => {
      reach(from);
      matches.push({ line, start: from - start, end: to - start });
    });
    reach(text.length);
    line++;
  }
  await visitYielding([...passages(portOf(terminal).log)], search, signal);
  return matches;
}
