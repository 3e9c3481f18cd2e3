import { BOOLEAN, check, either, PATTERN, STRING } from '../../core/store/checks.js';
import { codeBefore, units } from '../../core/text/code-points.js';
import { globalPattern } from '../../core/text/strings.js';

export interface MatchOptions {
  /** Whether a string query is case-sensitive. A RegExp uses its own flags. @default false */
  caseSensitive?: boolean | undefined;
  /** Whether a match must have no letter, digit or `_` on either side. @default false */
  wholeWord?: boolean | undefined;
}

export const MATCH_RULES = { caseSensitive: BOOLEAN, wholeWord: BOOLEAN };

/**
 * Visits each match in some lines, in order. A match never spans a newline. With `forFilter`, empty matches
 * count too, and it may stop after a line's first match.
 */
export type Matcher = (
  text: string,
  visit: (start: number, end: number) => void,
  forFilter?: boolean,
) => void;

const isWordCode = (code: number | undefined) =>
  !!code && /[\p{L}\p{N}\p{M}_]/u.test(String.fromCodePoint(code));
const isWhole = (line: string, start: number, end: number) =>
  !isWordCode(codeBefore(line, start)) && !isWordCode(line.codePointAt(end));

export function createMatcher(query: string | RegExp, { caseSensitive, wholeWord }: MatchOptions): Matcher {
  check('query', query, either(STRING, PATTERN));
  const isText = typeof query === 'string';
  if (isText && (!query || query.includes('\n'))) return () => {};
  const pattern = isText
    ? new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), caseSensitive ? 'gu' : 'giu')
    : globalPattern(query);

  const counts = (text: string, start: number, end: number, evenEmpty: boolean) =>
    (end > start || evenEmpty) && (!wholeWord || isWhole(text, start, end));

  function search(text: string, visit: Parameters<Matcher>[1], forFilter = false, origin = 0): void {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const start = match.index;
      const end = pattern.lastIndex;
      if (!counts(text, start, end, forFilter)) {
        pattern.lastIndex = start + units(text.codePointAt(start) ?? 0);
        continue;
      }
      visit(origin + start, origin + end);
      if (forFilter && !isText) return;
    }
  }
  if (isText) return search;

  // A pattern may contain anchors or match a newline, so run it on each line separately.
  return (text, visit, forFilter) => {
    for (let from = 0; from <= text.length; ) {
      const newline = text.indexOf('\n', from);
      const to = newline < 0 ? text.length : newline;
      search(text.slice(from, to), visit, forFilter, from);
      from = to + 1;
    }
  };
}
