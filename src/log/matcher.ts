import { SEQUENCES } from '../screen/page-text.js';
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
  /** Visits each match in a chunk's rough text, with the index of its line. Returns how many lines there are. */
  inLines(text: string, visit: (line: number, start: number, end: number) => void): number;
}

/** How much of a query is enough to pass over most lines. */
const TELLING_LENGTH = 16;

const isWordCode = (code: number | undefined) =>
  !!code && /[\p{L}\p{N}\p{M}_]/u.test(String.fromCodePoint(code));
const isWhole = (line: string, start: number, end: number) =>
  !isWordCode(codeBefore(line, start)) && !isWordCode(line.codePointAt(end));

export function createMatcher(query: string | RegExp, { caseSensitive, wholeWord }: MatchOptions): Matcher {
  check('query', query, either(STRING, PATTERN));
  const flags = caseSensitive ? 'gu' : 'giu';
  const chars =
    typeof query === 'string' ? [...query].map((char) => char.replace(/[\\^$.*+?()[\]{}|]/, '\\$&')) : [];
  const pattern = typeof query === 'string' ? new RegExp(chars.join(''), flags) : everywhere(query);
  /** Finds the lines that are worth a look. A pattern may hold anchors, so it must see each line by itself. */
  const likely = new RegExp(chars.slice(0, TELLING_LENGTH).join(`(?:${SEQUENCES.source})*`), flags);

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

  function nextLikely(text: string, from: number): number {
    likely.lastIndex = from;
    return likely.exec(text)?.index ?? Infinity;
  }

  const inLines: Matcher['inLines'] = (text, visit) => {
    let line = 0;
    for (let from = 0, next = -1; from <= text.length; line++) {
      const newline = text.indexOf('\n', from);
      const to = newline < 0 ? text.length : newline;
      if (next < from) next = nextLikely(text, from);
      if (next <= to)
        for (const [start, end] of inLine(text.slice(from, to).replace(SEQUENCES, '')))
          visit(line, start, end);
      from = to + 1;
    }
    return line;
  };
  return Object.assign(inLine, { inLines });
}
