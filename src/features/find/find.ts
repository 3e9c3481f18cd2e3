import type { Passage } from '../../core/screen/lines/read-lines.js';
import { passages, passageText } from '../../core/screen/lines/read-lines.js';
import { checkOptions, SIGNAL } from '../../core/store/checks.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { createMatcher, MATCH_RULES, type MatchOptions } from './matcher.js';
import { visitInTurns } from './scan.js';

export interface FindOptions extends MatchOptions {
  signal?: AbortSignal | undefined;
}

export interface LogMatch {
  /** An index into `getText().split('\n')`, as that was when the search began. */
  line: number;
  /** UTF-16 offsets in that line. */
  start: number;
  end: number;
}

/** Finds every match in the log, in order, across wraps and colours. Other work gets a turn between lines. */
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
  await visitInTurns([...passages(portOf(terminal).log)], search, signal);
  return matches;
}
