// Scripts that need shaping: their letters change form with their neighbours, or they run from right to left.
import { codeBefore, units } from './code-points.js';
import { previousBoundary } from './graphemes.js';

/** Hebrew to Arabic Extended-A, and their presentation forms. */
const RIGHT_TO_LEFT = '\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc';
/** Devanagari to Myanmar, which includes the Indic scripts, Thai, Lao and Tibetan; and Khmer. */
const LEFT_TO_RIGHT = '\\u0900-\\u109f\\u1780-\\u17ff';

const letters = (ranges: string) => `[${ranges}][${ranges}\\p{M}\\u200c\\u200d]*`;
/**
 * What may separate two words of one phrase. Two spaces or a `|` end the phrase, because they separate table
 * columns.
 */
const BETWEEN = '(?: ?[!-@[-`{}~«»–—“”…])* ?';
const phrase = (ranges: string) => `${letters(ranges)}(?:${BETWEEN}${letters(ranges)})*`;

const SHAPED = /* @__PURE__ */ (() => new RegExp(`[${RIGHT_TO_LEFT}${LEFT_TO_RIGHT}]`))();
/** A number after right-to-left words belongs to the same run. */
const RUN = /* @__PURE__ */ (() =>
  new RegExp(`(${phrase(RIGHT_TO_LEFT)}(?: ?\\d+(?:[.,:]\\d+)*)?)|${phrase(LEFT_TO_RIGHT)}`, 'gu'))();

export const needsShaping = (text: string): boolean => SHAPED.test(text);

export interface Run {
  readonly from: number;
  readonly to: number;
  readonly rightToLeft: boolean;
}

/** The parts of a row that must each be drawn as one piece. */
export const shapedRuns = (text: string): Run[] =>
  needsShaping(text)
    ? Array.from(text.matchAll(RUN), ({ 0: run, 1: rightToLeft, index }) => ({
        from: index,
        to: index + run.length,
        rightToLeft: !!rightToLeft,
      }))
    : [];

/**
 * The offset that Backspace deletes back to. In these scripts, it deletes one code point instead of a whole
 * grapheme.
 */
export function backspaceTo(text: string, offset: number): number {
  const start = previousBoundary(text, offset);
  return needsShaping(text.slice(start, start + 1)) && offset > start
    ? offset - units(codeBefore(text, offset))
    : start;
}
