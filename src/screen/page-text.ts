import { textWidth } from '../text/cells.js';
import { TAB_WIDTH } from './screen.js';
import { type Page, startOfRow } from './scrollback.js';

/** The only sequences that a deferred row holds. */
export const SEQUENCES = /\x1b[[(][\d:;]*[mKB]/g;
/** What laying text out may drop or change. */
const UNSETTLED = /[\p{M}\p{Cf}\p{Cs}\u1160-\u11ff]/u;
/** Far quicker to rule out. */
const BEYOND_LATIN_1 = /[^\0-\xff]/;
const UP_TO_LAST_TAB = /(?<![^\n])[^\n]*\t/g;

const withSpaces = (line: string) =>
  line
    .split('\t')
    .reduce((before, next) => before + ' '.repeat(TAB_WIDTH - (textWidth(before) % TAB_WIDTH)) + next);

/**
 * A page's rows from `from` on as logical lines, read without laying them out; `undefined` if that cannot be done.
 * `rough` text may still hold `SEQUENCES`.
 */
export function quickText(page: Page, from: number, rough: boolean): string | undefined {
  if (page.hasGaps || page.embeds) return undefined;
  const text = page.text.slice(startOfRow(page, from));
  if (!page.expand) return text;
  if (BEYOND_LATIN_1.test(text) && UNSETTLED.test(text)) return undefined;
  if (text.includes('\t')) return text.replace(SEQUENCES, '').replace(UP_TO_LAST_TAB, withSpaces);
  return rough ? text : text.replace(SEQUENCES, '');
}
