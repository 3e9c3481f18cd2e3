import { BOOLEAN, check, either, PATTERN, STRING } from '../store/checks.js';
import { codeBefore, units } from '../text/code-points.js';
import { everywhere } from '../text/strings.js';

export interface MatchOptions {
  /** Whether a string must match in case. A RegExp goes by its own flags. @default false */
  caseSensitive?: boolean | undefined;
  /** Whether a match must have no letter, digit or `_` on either side. @default false */
  wholeWord?: boolean | undefined;
}

export const MATCH_RULES = { caseSensitive: BOOLEAN, wholeWord: BOOLEAN };

/** Gives the start and end of each match in one line. */
export interface Matcher {
  (line: string): [start: number, end: number][];
  /** Visits each match in several lines, with the index of its line and where that starts. Returns how many lines there are. */
  inLines(text: string, visit: (start: number, end: number, line: number, lineStart: number) => void): number;
}

const isWordCode = (code: number | undefined) =>
  !!code && /[\p{L}\p{N}\p{M}_]/u.test(String.fromCodePoint(code));
const isWhole = (line: string, start: number, end: number) =>
  !isWordCode(codeBefore(line, start)) && !isWordCode(line.codePointAt(end));

export function createMatcher(query: string | RegExp, { caseSensitive, wholeWord }: MatchOptions): Matcher {
  check('query', query, either(STRING, PATTERN));
  const pattern =
    typeof query === 'string'
      ? new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), caseSensitive ? 'gu' : 'giu')
      : everywhere(query);
  function inLine(line: string) {
    const found: ReturnType<Matcher> = [];
    pattern.lastIndex = 0;
    for (let match = query && pattern.exec(line); match; match = pattern.exec(line)) {
      const start = match.index;
      const end = pattern.lastIndex;
      if (end > start && (!wholeWord || isWhole(line, start, end))) found.push([start, end]);
      else pattern.lastIndex = start + units(line.codePointAt(start) ?? 0);
    }
    return found;
  }

  /** No match starts between `from` and this. A pattern may hold anchors, so it must see each line by itself. */
  function earliest(text: string, from: number): number {
    if (typeof query !== 'string') return from;
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? Infinity;
  }

  const inLines: Matcher['inLines'] = (text, visit) => {
    let line = 0;
    for (let from = 0, next = -1; from <= text.length; line++) {
      const newline = text.indexOf('\n', from);
      const to = newline < 0 ? text.length : newline;
      if (next < from) next = earliest(text, from);
      if (next <= to) for (const [start, end] of inLine(text.slice(from, to))) visit(start, end, line, from);
      from = to + 1;
    }
    return line;
  };
  return Object.assign(inLine, { inLines });
}
