import { cellWidth } from '../text/cells.js';
import type { Row } from './row.js';
import { asWritten, type Span, sliceSpans, spanText } from './spans.js';

/** A row may break after a space, or after a character of a script that has no spaces. */
const UP_TO_LAST_BREAK = /^ *[^ ].*[ \u2e80-\u9fff\uff00-\uff60]/;

/** Whether `cell` is a space that may hang off the end of a full row, so that the next row does not start with it. */
export const hangs = (row: Row, cols: number, cell: string): boolean => cell === ' ' && row.width === cols;

/** Takes from the end of a full row the start of the word that `cell` goes on with, for the next row to have. */
export function takeLastWord(row: Row, cell: string): Span[] {
  const { spans } = row.line;
  const isHangul = cell >= '\uac00' && cell <= '\ud7a3';
  const startsWord = cell === ' ' || (cellWidth(cell) > 1 && !isHangul);
  const start = !startsWord && UP_TO_LAST_BREAK.exec(spanText(spans))?.[0].length;
  if (!start) return [];
  row.fill(sliceSpans(spans, 0, start).map(asWritten));
  return sliceSpans(spans, start);
}
