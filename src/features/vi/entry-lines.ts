// Helpers that treat the entry as vi does, as lines of graphemes. A position is an offset, and may be at the
// end of a line.

import { fit, textWidth } from '../../core/text/cells.js';
import { nextBoundary, previousBoundary } from '../../core/text/graphemes.js';
import { lineEnd, lineStart } from '../../core/text/strings.js';
import { isBlank, skip } from '../../core/text/words.js';

export const isLineEnd = (text: string, at: number): boolean => at >= text.length || text[at] === '\n';

export const isEmptyLine = (text: string, at: number): boolean =>
  isLineEnd(text, at) && lineStart(text, at) === at;

export const isSpace = (grapheme: string): boolean => isBlank(grapheme) && grapheme !== '\n';

export const firstNonBlank = (text: string, at: number): number =>
  skip(text, lineStart(text, at), 1, isSpace);

/** In command mode, the cursor must be on a character, unless its line is empty. */
export const onCharacter = (text: string, at: number): number =>
  isLineEnd(text, at) && !isEmptyLine(text, at) ? previousBoundary(text, at) : at;

/** The offset `count` graphemes forward, or backward if negative, clamped to the line. */
export function alongLine(text: string, at: number, count: number): number {
  let left = Math.abs(count);
  return skip(text, at, count, (grapheme) => grapheme !== '\n' && left-- > 0);
}

/** The start of the line `count` lines down, or up if negative, clamped to the entry. */
export function linesAway(text: string, at: number, count: number): number {
  let start = lineStart(text, at);
  for (let left = Math.abs(count); left > 0; left--) {
    if (count < 0 ? !start : lineEnd(text, start) === text.length) break;
    start = count < 0 ? lineStart(text, start - 1) : lineEnd(text, start) + 1;
  }
  return start;
}

export const columnOf = (text: string, at: number): number => textWidth(text.slice(lineStart(text, at), at));

export const atColumn = (text: string, at: number, column: number): number =>
  fit(text, lineStart(text, at), column)[0];

export const graphemeAt = (text: string, at: number): string => text.slice(at, nextBoundary(text, at));

export const BLANK = 0;
/** As in Vim, a change between these kinds of character ends a word. The rest is punctuation. */
const KINDS = [
  /^(\s|$)/,
  /^\p{sc=Han}/u,
  /^[\u3040-\u309f]/,
  /^[\u30a0-\u30ff]/,
  /^\p{sc=Hangul}/u,
  /^[\p{L}\p{N}_]/u,
  /^\p{EPres}/u,
];

/**
 * A number for the kind of character at an offset. For a `big` word, all non-blank characters are one kind.
 */
export function kindAt(text: string, at: number, big: boolean): number {
  const grapheme = graphemeAt(text, at);
  const kind = KINDS.findIndex((pattern) => pattern.test(grapheme));
  return big && kind !== BLANK ? -1 : kind;
}
