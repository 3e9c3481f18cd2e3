import { nextBoundary, previousBoundary } from './graphemes.js';

/** Says whether a grapheme is part of a word. */
export type WordTest = (grapheme: string) => boolean;

export const isBlank: WordTest = (grapheme) => /^\s/.test(grapheme);
export const isNotBlank: WordTest = (grapheme) => !isBlank(grapheme);

/** Letters and digits; or, given separators, everything but those and white space. */
export function wordTest(separators?: string): WordTest {
  if (separators === undefined) return (grapheme) => /^[\p{L}\p{N}]/u.test(grapheme);
  return (grapheme) => !isBlank(grapheme) && !separators.includes(grapheme);
}

/** Moves from `offset` in the direction of `sign` over the graphemes that pass `test`. */
export function skip(text: string, offset: number, sign: number, test: WordTest): number {
  for (let at = offset; ; ) {
    const next = sign < 0 ? previousBoundary(text, at) : nextBoundary(text, at);
    if (next === at || !test(text.slice(Math.min(at, next), Math.max(at, next)))) return at;
    at = next;
  }
}

/** The offset `count` graphemes away, or the nearer end of the text. */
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
