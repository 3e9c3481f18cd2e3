import { lineEnd, lineStart } from '../../core/text/strings.js';
import { isBlank, skip } from '../../core/text/words.js';
import { BLANK, firstNonBlank, isLineEnd, isSpace, kindAt } from './entry-lines.js';
import { edgeOfRun } from './word-moves.js';

/** From a place up to, but not including, another. */
export type Extent = readonly [from: number, to: number];

const OPENERS = '([{<';
const CLOSERS = ')]}>';
const BRACKET_NAMES: Record<string, string> = { b: '(', B: '{' };
const QUOTES = '"\'`';

function isEscaped(text: string, at: number): boolean {
  let first = at;
  while (text[first - 1] === '\\') first--;
  return (at - first) % 2 === 1;
}

/** The first `wanted` from `from` on, in the direction of `sign`, that no `other` before it pairs with. */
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

/** The partner of the first bracket from the cursor on in its line. */
export function matchingBracket(text: string, cursor: number): number | undefined {
  const offset = text.slice(cursor, lineEnd(text, cursor)).search(/[()[\]{}]/);
  if (offset < 0) return undefined;
  const at = cursor + offset;
  const bracket = text[at]!;
  if (OPENERS.includes(bracket))
    return unpaired(text, at + 1, 1, CLOSERS[OPENERS.indexOf(bracket)]!, bracket);
  return unpaired(text, at - 1, -1, OPENERS[CLOSERS.indexOf(bracket)]!, bracket);
}

/** The end of a word with the blanks before it, if `at` is in those, or else with those after it. */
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
): Extent | undefined {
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
): Extent | undefined {
  const places: number[] = [];
  for (let at = lineStart(text, cursor); !isLineEnd(text, at); at++)
    if (text[at] === quote && !isEscaped(text, at)) places.push(at);
  // On a quote, the count from the start of the line says whether it opens or closes.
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

/** The `count`th opener that the cursor is inside or, if it is inside none, that comes after it. */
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
): Extent | undefined {
  const open = openerAround(text, cursor, count, OPENERS[kind]!, CLOSERS[kind]!);
  const close = open === undefined ? undefined : unpaired(text, open + 1, 1, CLOSERS[kind]!, OPENERS[kind]!);
  if (open === undefined || close === undefined) return undefined;
  if (around) return [open, close + 1];
  // Brackets at the ends of their lines keep those lines.
  const from = text[open + 1] === '\n' ? open + 2 : open + 1;
  return [from, Math.max(from, firstNonBlank(text, close) === close ? lineStart(text, close) : close)];
}

/** What `i` or `a`, and then `key`, stands for; `undefined` if there is no such thing at the cursor. */
export function textObject(
  text: string,
  cursor: number,
  count: number,
  around: boolean,
  key: string,
): Extent | undefined {
  if (key === 'w' || key === 'W') return words(text, cursor, count, around, key === 'W');
  if (QUOTES.includes(key)) return quoted(text, cursor, count, around, key);
  const kind = Math.max(OPENERS.indexOf(BRACKET_NAMES[key] ?? key), CLOSERS.indexOf(key));
  return kind < 0 ? undefined : bracketed(text, cursor, count, around, kind);
}
