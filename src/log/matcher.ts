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
export type Matcher = (line: string) => [start: number, end: number][];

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
  if (query === '') return () => [];
  return (line) => {
    const found: ReturnType<Matcher> = [];
    pattern.lastIndex = 0;
    for (let match = pattern.exec(line); match; match = pattern.exec(line)) {
      const start = match.index;
      const end = pattern.lastIndex;
      if (end > start && (!wholeWord || isWhole(line, start, end))) found.push([start, end]);
      else pattern.lastIndex = start + units(line.codePointAt(start) ?? 0);
    }
    return found;
  };
}
