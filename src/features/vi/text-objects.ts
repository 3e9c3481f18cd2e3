import { lineEnd, lineStart } from '../../core/text/strings.js';
import { isBlank, skip } from '../../core/text/words.js';
import { BLANK, firstNonBlank, isLineEnd, isSpace, kindAt } from './entry-lines.js';
import { edgeOfRun } from './word-moves.js';

/** A range of offsets. The end is exclusive. */
export type TextRange = readonly [from: number, to: number];

const OPENERS = '([{<';
const CLOSERS = ')]}>';
const BRACKET_NAMES: Record<string, string> = { b: '(', B: '{' };
const QUOTES = '"\'`';

function isEscaped(text: string, at: number): boolean {
  let first = at;
  while (text[first - 1] === '\\') first--;
  return (at - first) % 2 === 1;
}

/**
 * Finds the first unmatched `wanted` bracket from `from`, in the direction of `sign`. `other` is the opposite
 * bracket.
 */
function unpaired(
  text: string,
  from: number,
  sign: number,
  wanted: string,
  other: string,
): number | undefined {
  for (let at = from, depth = 0; at >= 0 && at < text.length; at += sign) {
    if (text[at] === other && !isEscaped(text, at)) depth++;
    else if (text[at] === wanted && !isEscaped(text, at) && !depth--) return at;
  }
  return undefined;
}

/**
 * For `%`: finds the first bracket at or after the cursor in its line, and returns the offset of its match.
 */
export function matchingBracket(text: string, cursor: number): number | undefined {
  const offset = text.slice(cursor, lineEnd(text, cursor)).search(/[()[\]{}]/);
  if (offset < 0) return undefined;
  const at = cursor + offset;
  const bracket = text[at]!;
  if (OPENERS.includes(bracket))
    return unpaired(text, at + 1, 1, CLOSERS[OPENERS.indexOf(bracket)]!, bracket);
  return unpaired(text, at - 1, -1, OPENERS[CLOSERS.indexOf(bracket)]!, bracket);
}

/**
 * The end of a word with its blanks: the blanks before it if `at` is in them, or else the blanks after it.
 */
function wordWithBlanks(text: string, at: number, big: boolean): number | undefined {
  const start = skip(text, at, 1, isBlank);
  if (start >= text.length) return undefined;
  const end = edgeOfRun(text, start, 1, big);
  return start > at ? end : skip(text, end, 1, isSpace);
}

function words(
  text: string,
  cursor: number,
  count: number,
  around: boolean,
  big: boolean,
): TextRange | undefined {
  const from = edgeOfRun(text, cursor, -1, big);
  const startsBlank = kindAt(text, cursor, big) === BLANK;
  let to = from;
  for (let left = count; left > 0; left--) {
    const start = isLineEnd(text, to) && to > from ? to + 1 : to;
    const end = around ? wordWithBlanks(text, start, big) : edgeOfRun(text, start, 1, big);
    if (end === undefined || start > text.length) return undefined;
    to = end;
  }
  const before = skip(text, from, -1, isSpace);
  const takesBefore = around && !startsBlank && !isSpace(text[to - 1]!) && before > lineStart(text, from);
  return [takesBefore ? before : from, to];
}

function quoted(
  text: string,
  cursor: number,
  count: number,
  around: boolean,
  quote: string,
): TextRange | undefined {
  const places: number[] = [];
  for (let at = lineStart(text, cursor); !isLineEnd(text, at); at++)
    if (text[at] === quote && !isEscaped(text, at)) places.push(at);
  // When the cursor is on a quote, count the quotes from the start of the line to tell whether it opens or
  // closes.
  const index = places.includes(cursor)
    ? places.indexOf(cursor) & ~1
    : Math.max(
        0,
        places.findLastIndex((at) => at < cursor),
      );
  const [open, close] = places.slice(index);
  if (open === undefined || close === undefined) return undefined;
  if (!around) return count > 1 ? [open, close + 1] : [open + 1, close];
  const after = skip(text, close + 1, 1, isSpace);
  return after > close + 1 ? [open, after] : [skip(text, open, -1, isSpace), after];
}

/** The `count`th opening bracket around the cursor. If there is none around it, the `count`th after it. */
function openerAround(
  text: string,
  cursor: number,
  count: number,
  opener: string,
  closer: string,
): number | undefined {
  const start = text[cursor] === opener ? cursor : cursor - 1;
  const sign = unpaired(text, start, -1, opener, closer) === undefined ? 1 : -1;
  let open = unpaired(text, sign < 0 ? start : cursor + 1, sign, opener, closer);
  for (let left = count - 1; left > 0 && open !== undefined; left--)
    open = unpaired(text, open + sign, sign, opener, closer);
  return open;
}

function bracketed(
  text: string,
  cursor: number,
  count: number,
  around: boolean,
  kind: number,
): TextRange | undefined {
  const open = openerAround(text, cursor, count, OPENERS[kind]!, CLOSERS[kind]!);
  const close = open === undefined ? undefined : unpaired(text, open + 1, 1, CLOSERS[kind]!, OPENERS[kind]!);
  if (open === undefined || close === undefined) return undefined;
  if (around) return [open, close + 1];
  // If the brackets are on separate lines from their content, leave those lines intact.
  const from = text[open + 1] === '\n' ? open + 2 : open + 1;
  return [from, Math.max(from, firstNonBlank(text, close) === close ? lineStart(text, close) : close)];
}

/**
 * The range of a text object such as `iw` or `a(`, or `undefined` if there is no such object at the cursor.
 */
export function textObject(
  text: string,
  cursor: number,
  count: number,
  around: boolean,
  key: string,
): TextRange | undefined {
  if (key === 'w' || key === 'W') return words(text, cursor, count, around, key === 'W');
  if (QUOTES.includes(key)) return quoted(text, cursor, count, around, key);
  const kind = Math.max(OPENERS.indexOf(BRACKET_NAMES[key] ?? key), CLOSERS.indexOf(key));
  return kind < 0 ? undefined : bracketed(text, cursor, count, around, kind);
}
