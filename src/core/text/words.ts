import { boundariesBefore, nextBoundary, previousBoundary } from './graphemes.js';

/** Says whether a grapheme is part of a word. */
export type WordTest = (grapheme: string) => boolean;

export const isBlank: WordTest = (grapheme) => /^\s/.test(grapheme);
export const isNotBlank: WordTest = (grapheme) => !isBlank(grapheme);

/**
 * By default, words are letters and digits. With `separators`, words are everything except those characters
 * and white space.
 */
export function wordTest(separators?: string): WordTest {
  if (separators === undefined) return (grapheme) => /^[\p{L}\p{N}]/u.test(grapheme);
  return (grapheme) => !isBlank(grapheme) && !separators.includes(grapheme);
}

/** Moves from `offset` in the direction of `sign` over the graphemes that pass `test`. */
export function skip(text: string, offset: number, sign: number, test: WordTest): number {
  const earlier = boundariesBefore(text, offset);
  for (let at = offset; ; ) {
    const next = sign < 0 ? (earlier.next().value ?? 0) : nextBoundary(text, at);
    if (next === at || !test(text.slice(Math.min(at, next), Math.max(at, next)))) return at;
    at = next;
  }
}

/** The offset `count` graphemes away, clamped to the text. */
export function byGraphemes(text: string, offset: number, count: number): number {
  let left = Math.abs(count);
  return skip(text, offset, count, () => left-- > 0);
}

/** The end of the `count`th word forward or, for a negative count, the start of that word backward. */
export function byWords(text: string, offset: number, count: number, isWord: WordTest): number {
  let at = offset;
  for (let left = Math.abs(count); left > 0 && at !== (count < 0 ? 0 : text.length); left--) {
    const edge = skip(text, at, count, (grapheme) => !isWord(grapheme));
    at = skip(text, edge, count, isWord);
  }
  return at;
}

/** White space, quotes, brackets, separators of lists and tables, and the punctuation of Chinese and Japanese. */
const TOKEN_EDGE = /^[\s"'`()[\]{}<>,;|«»‘’“”\u2500-\u259f\u3001-\u3003\u3008-\u3011！（），：；？]/;
const SENTENCE_END = /[.:!?]/;

/**
 * The range that a double click at `offset` selects: a whole path, URL or hash, without trailing punctuation.
 */
export function tokenAt(text: string, offset: number): [from: number, to: number] {
  const start = previousBoundary(text, offset + 1);
  const first = text[start] ?? '';
  const inToken: WordTest = TOKEN_EDGE.test(first)
    ? (other) => other === first
    : (other) => !TOKEN_EDGE.test(other);
  let end = skip(text, start, 1, inToken);
  while (end > start + 1 && SENTENCE_END.test(text[end - 1]!)) end--;
  return [skip(text, start, -1, inToken), end];
}
