import { eastAsianWidth } from './east-asian.js';

/** Mask for a code point's width in columns: 0, 1 or 2. */
export const WIDTH = 3;
/**
 * The code point may share a grapheme with a neighbour. There is always a break between two code points
 * without this trait.
 */
export const SPECIAL = 4;
/** Always joins the character before it. */
export const EXTENDS = 8;

/** The code point ends an emoji, so only a `SPECIAL` code point can join it. */
export const CLOSES = 16;

/** Traits are kept in an array for the first two planes, and in a map for the others. */
const TABLE_SIZE = 0x20000;
const table = /* @__PURE__ */ new Uint8Array(TABLE_SIZE);
const rare = /* @__PURE__ */ new Map<number, number>();
let segmenter: Intl.Segmenter | undefined;

export function segment(text: string): Intl.Segments {
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(text);
}

const count = (text: string) => [...segment(text)].length;

export const EMOJI_SELECTOR = 0xfe0f;
/** No code point below this value is wide or combining. */
export const FIRST_COMBINING = 0x300;

const isIdeograph = (code: number) =>
  (code >= 0x4e00 && code <= 0x9fff) || (code >= 0x20000 && code < 0x3fffe);
const isHangulSyllable = (code: number) => code >= 0xac00 && code <= 0xd7a3;
const isSkinTone = (code: number) => code >= 0x1f3fb && code <= 0x1f3ff;
export const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;
export const isFlagLetter = (code: number): boolean => code >= 0x1f1e6 && code <= 0x1f1ff;

/** The characters whose width differs in glibc's `wcwidth`, indexed by glibc's width. */
const IN_GLIBC = [
  /[\ud7b0-\ud7fb\u{1171e}]/u,
  /[\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u2630-\u2637\u268a-\u268f\u{110bd}\u{110cd}\u{1d300}-\u{1d376}]/u,
  /[\u3248-\u324f]/,
];
const inGlibc = (char: string) => IN_GLIBC.findIndex((pattern) => pattern.test(char));

/** The width of a single code point, as programs that use `wcwidth` count it. */
export function pointWidth(code: number): number {
  const own = traits(code);
  const theirs = own & SPECIAL ? inGlibc(String.fromCodePoint(code)) : -1;
  return theirs < 0 ? own & WIDTH : theirs;
}

function classify(code: number): number {
  if (isIdeograph(code) || isHangulSyllable(code)) return 2;
  if (isSurrogate(code)) return 1 | SPECIAL;
  if (code < FIRST_COMBINING) return 1;
  const char = String.fromCodePoint(code);
  const width = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u.test(char) ? 0 : eastAsianWidth(char);
  // `Intl.Segmenter` is slow to start, so classify the most common characters without it.
  if (code === EMOJI_SELECTOR || isSkinTone(code)) return width | SPECIAL | EXTENDS | CLOSES;
  if (inGlibc(char) > 0 && width) return width | SPECIAL;
  if (width && /[\p{LC}\p{P}\p{S}\u3040-\u30ff]/u.test(char) && !isFlagLetter(code)) return width;
  // For the rest, ask the segmenter once per code point. This avoids a Unicode table that would go out of
  // date.
  if (width && count(`a${char}${char}a`) === 4) return width;
  return width | SPECIAL | (count(`a${char}`) === 1 ? EXTENDS : 0);
}

/** A code point's width and joining traits, as bits. Never 0. */
export function traits(code: number): number {
  const known = code < TABLE_SIZE ? table[code] : rare.get(code);
  if (known) return known;
  const found = classify(code);
  if (code < TABLE_SIZE) table[code] = found;
  else rare.set(code, found);
  return found;
}

/** A code point's length in UTF-16 units. */
export const units = (code: number): number => (code > 0xffff ? 2 : 1);

/** The code point that ends at `offset`. */
export function codeBefore(text: string, offset: number): number {
  const pair = offset > 1 ? (text.codePointAt(offset - 2) ?? 0) : 0;
  return pair > 0xffff ? pair : text.charCodeAt(offset - 1);
}
