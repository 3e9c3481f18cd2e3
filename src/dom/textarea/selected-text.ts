import { columnAt, endOfRow, textBetween } from '../../screen/ranges.js';
import { joinsAbove, lineText } from '../../screen/read-back.js';
import type { Log, Spot } from '../../screen/screen.js';
import { tokenAt } from '../../text/words.js';

/** The rows from `first` on, and where each starts and ends in `value`, for as long as that still shows them. */
function* rowsShown(log: Log, first: number, value: string) {
  for (let row = first, next = 0; row >= log.firstId && row <= log.lastId; row++) {
    const line = log.line(row);
    const text = lineText(line);
    const newline = row > first && !joinsAbove(line) ? '\n' : '';
    if (!value.startsWith(newline + text, next)) return;
    const at = next + newline.length;
    next = at + text.length;
    yield { row, line, at, next };
  }
}

/**
 * The text between two offsets of a textarea's value, which starts with row `first`. As far as the value still shows
 * the log, the text is read from there, with its tabs. With `fromTop`, it starts with the rows above those shown.
 */
export function selectedText(
  log: Log,
  first: number,
  value: string,
  [from, to]: [number, number],
  fromTop: boolean,
): string {
  let start: Spot | undefined = fromTop ? { row: log.firstId, col: 0 } : undefined;
  let end: Spot | undefined;
  let reached = from;
  for (const { row, line, at, next } of rowsShown(log, first, value)) {
    // Part of an element's text has no place in the log.
    const isCut = line.embed && [from, to].some((offset) => offset > at && offset < next);
    if (at > to || isCut) break;
    const spotAt = (offset: number) =>
      offset < next ? { row, col: columnAt(line, offset - at) } : endOfRow(log, row);
    if (!start && from <= next) start = spotAt(from);
    reached = Math.min(to, next);
    end = spotAt(reached);
  }
  return start && end ? textBetween(log, [start, end]) + value.slice(reached, to) : value.slice(from, to);
}

/** Widens what a double click has selected to whole tokens, and takes the newline off what a triple click has. */
export function widenSelection(element: HTMLTextAreaElement, clicks: number): void {
  const { value, selectionStart: from, selectionEnd, selectionDirection } = element;
  // Windows selects the space after a word too.
  const to = from + value.slice(from, selectionEnd).replace(clicks === 2 ? /(?<=\S) $/ : /\n$/, '').length;
  if (from === to) return;
  if (clicks === 2)
    element.setSelectionRange(tokenAt(value, from)[0], tokenAt(value, to - 1)[1], selectionDirection);
  else {
    const end = value.indexOf('\n', to);
    element.setSelectionRange(from && value.lastIndexOf('\n', from - 1) + 1, end < 0 ? value.length : end);
  }
}
