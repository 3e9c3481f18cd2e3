import { wordBreak } from '../../../../core/screen/rows/row-break.js';
import { cellEnd, cellWidth, fit } from '../../../../core/text/cells.js';

/** The end and width of a full row. A row has at least one cell, even if that cell is wider than the row. */
function fillRow(text: string, start: number, cols: number): [end: number, width: number] {
  const [end, width] = fit(text, start, cols);
  return [end === start && start < text.length && text[start] !== '\n' ? cellEnd(text, start) : end, width];
}

/** Where a row that starts at `start` and is full at `full` breaks between words. */
function softBreak(text: string, start: number, full: number): number {
  const end = cellEnd(text, full);
  const columns = cellWidth(text, full, end);
  // A space cannot overflow the edge here, because the cursor may be on it. So the word before it moves down
  // with it.
  const at =
    text[full] === ' '
      ? text.lastIndexOf(' ', full - 1) + 1
      : wordBreak(text, start, full, end - full, columns);
  return at > start ? at : full;
}

/**
 * Where each row of `text` starts. A full row is followed by another if the caret is at its end. Between the offsets of
 * `softRange`, rows break between words.
 */
export function rowStarts(
  text: string,
  cols: number,
  caret: number,
  softRange?: readonly [from: number, to: number],
): number[] {
  const [softFrom, softTo] = softRange ?? [0, 0];
  const starts = [];
  for (let at = 0; ; ) {
    starts.push(at);
    const [end, width] = fillRow(text, at, cols);
    const isSoft = end > softFrom && end < softTo && text[end] !== '\n';
    // A word that is too long for any row starts beside the prompt.
    if (isSoft) at = softBreak(text, Math.max(at, softFrom), end);
    else if (end === caret && width === cols) at = end;
    else if (end === text.length) return starts;
    else at = text[end] === '\n' ? end + 1 : end;
  }
}
