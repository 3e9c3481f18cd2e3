// The scripts whose letters change shape with their neighbours, or are read from the right.
import { codeBefore, units } from './code-points.js';
import { previousBoundary } from './graphemes.js';

/** Hebrew to Arabic Extended-A, and their presentation forms. */
const RIGHT_TO_LEFT = '\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc';
/** Devanagari to Myanmar, which has the Indic scripts, Thai, Lao and Tibetan between; and Khmer. */
const LEFT_TO_RIGHT = '\\u0900-\\u109f\\u1780-\\u17ff';

const letters = (ranges: string) => `[${ranges}][${ranges}\\p{M}\\u200c\\u200d]*`;
/** What may stand between two words of a phrase. Two spaces, or a bar, part the columns of a table. */
const BETWEEN = '(?: ?[!-@[-`{}~«»–—“”…])* ?';
const phrase = (ranges: string) => `${letters(ranges)}(?:${BETWEEN}${letters(ranges)})*`;

const SHAPED = /* @__PURE__ */ (() => new RegExp(`[${RIGHT_TO_LEFT}${LEFT_TO_RIGHT}]`))();
/** A number after right-to-left words is read with them. */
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

/** Where Backspace deletes back to. In these scripts a sign is a letter of its own, and goes by itself. */
export function backspaceTo(text: string, offset: number): number {
  const start = previousBoundary(text, offset);
  return needsShaping(text.slice(start, start + 1)) && offset > start
    ? offset - units(codeBefore(text, offset))
    : start;
}
