// Which characters share a cell, and how wide it is. Static text needs columns only for tabs and overwriting, because the
// browser lays it out. So a few patterns are enough here, where a view has full grapheme rules.
import { eastAsianWidth } from '../../core/text/east-asian.js';

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/gu;
/** Ends in a combining or invisible character, a skin tone, an emoji after a joiner, or the second letter of a flag. */
const JOINED = /([\p{M}\p{Cf}\p{EMod}\u1160-\u11ff]|\p{ExtPict}.*\u200d\p{ExtPict}|^\p{RI}{2})$/u;

/** Whether `char` belongs to the cell that holds `text`. */
export const joins = (text: string, char: string): boolean => JOINED.test(text + char);

/** The columns that one cell's text takes: 0, 1 or 2. */
export function columnsOf(text: string): number {
  const visible = [...text.replace(ZERO_WIDTH, '')];
  if (visible.length > 1 || /^\p{Emoji}.*\ufe0f/u.test(text)) return 2;
  return visible[0] ? eastAsianWidth(visible[0]) : 0;
}
