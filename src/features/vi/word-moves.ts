// Vim's rules for moving by words. The end of a line is a blank, and an empty line is a word.
import { nextBoundary, previousBoundary } from '../../core/text/graphemes.js';
import { lineEnd } from '../../core/text/strings.js';
import { skip } from '../../core/text/words.js';
import { BLANK, isEmptyLine, isLineEnd, kindAt } from './entry-lines.js';

/**
 * The end of the run of same-kind characters at `at`, or its start if `sign` is negative. It stays within the
 * line.
 */
export function edgeOfRun(text: string, at: number, sign: number, big: boolean): number {
  const kind = kindAt(text, at, big);
  return skip(text, at, sign, (grapheme) => grapheme !== '\n' && kindAt(grapheme, 0, big) === kind);
}

/** The start of the next word. With `withinLine`, as for an operator's last word, it stops at the end of the line. */
export function nextWord(text: string, from: number, big: boolean, withinLine: boolean): number {
  if (withinLine && isEmptyLine(text, from)) return Math.min(from + 1, text.length);
  const limit = withinLine ? lineEnd(text, from) : text.length;
  let at = kindAt(text, from, big) === BLANK ? nextBoundary(text, from) : edgeOfRun(text, from, 1, big);
  while (at < limit && kindAt(text, at, big) === BLANK && !isEmptyLine(text, at)) at = nextBoundary(text, at);
  return Math.min(at, limit);
}

/**
 * The last character of this word. If `from` is already there and `stay` is false, the last character of the
 * next word.
 */
export function wordEnd(text: string, from: number, big: boolean, stay: boolean): number {
  let at = stay ? from : nextBoundary(text, from);
  while (at < text.length && kindAt(text, at, big) === BLANK) at = nextBoundary(text, at);
  return isLineEnd(text, at) ? at : previousBoundary(text, edgeOfRun(text, at, 1, big));
}

export function previousWord(text: string, from: number, big: boolean): number {
  let at = previousBoundary(text, from);
  while (at && kindAt(text, at, big) === BLANK && !isEmptyLine(text, at)) at = previousBoundary(text, at);
  return kindAt(text, at, big) === BLANK ? at : edgeOfRun(text, at, -1, big);
}
