import { EXTENDS, traits, WIDTH } from '../../text/code-points.js';
import { SPACE } from '../../text/controls.js';

/** A row may break after a space, or after a character of a script that has no spaces. */
const endsWord = (code: number) =>
  code === SPACE || (code >= 0x2e80 && code <= 0x9fff) || (code >= 0xff00 && code <= 0xff60);

const isHangul = (code: number) => code >= 0xac00 && code <= 0xd7a3;

function startsCell(text: string, at: number): boolean {
  const own = traits(text.codePointAt(at)!);
  return !!(own & WIDTH) && !(own & EXTENDS);
}

/**
 * Where a row breaks with `wrapWords`. Both the grid and the row map use it. The row starts at `start`, and
 * the cell at `full`, of size `units` and `columns`, is the first that does not fit. Without `wrapWords`, the
 * row would break at `full`.
 */
export function wordBreak(text: string, start: number, full: number, units: number, columns: number): number {
  const next = text.charCodeAt(full);
  // Keep a space at the end of this row, so that the next row does not start with it.
  if (next === SPACE && units === 1) return full + 1;
  if (columns > 1 && !isHangul(next)) return full;
  let word = start;
  while (word < full && text.charCodeAt(word) === SPACE) word++;
  for (let at = full; at > word + 1; at--)
    if (endsWord(text.charCodeAt(at - 1)) && startsCell(text, at)) return at;
  return full;
}
