import type { Place } from '../../../core/screen/lines/place.js';
import { comparePlaces, END, moved } from '../../../core/screen/lines/place.js';
import { copiedText, passages } from '../../../core/screen/lines/read-lines.js';
import type { Log } from '../../../core/screen/log.js';
import { difference } from '../../../core/text/strings.js';
import { tokenAt } from '../../../core/text/words.js';

/**
 * Yields the log's lines from `first` on, with their offsets in `value`. It stops where `value` no longer
 * matches the log.
 */
function* linesShown(log: Log, first: Place, value: string) {
  let at = 0;
  for (const { page, ...passage } of comparePlaces(first, log.start) < 0 ? [] : passages(log, [first, END])) {
    for (let index = passage.first; index <= passage.last; index++) {
      const from = Math.max(passage.from, page.originOf(index));
      const text = page.text.slice(from, page.endOf(index));
      const length = value.startsWith(text, at) ? text.length : difference(text, value.slice(at)).from;
      const next = at + length;
      yield { start: page.placeOf(from), at, next };
      if (length < text.length || value[next] !== '\n') return;
      at = next + 1;
    }
  }
}

/**
 * The text between two offsets of a textarea's value, which starts at the place `first`. Where the value
 * still matches the log, the text is read from the log, to keep its tabs. With `fromTop`, it includes the
 * older lines that the textarea does not show.
 */
export function selectedText(
  log: Log,
  first: Place,
  value: string,
  [from, to]: [number, number],
  fromTop: boolean,
): string {
  let start = fromTop ? log.start : undefined;
  let end: Place | undefined;
  let reached = from;
  for (const line of linesShown(log, first, value)) {
    if (line.at > to) break;
    if (!start && from <= line.next) start = moved(line.start, from - line.at);
    reached = Math.min(to, line.next);
    end = moved(line.start, reached - line.at);
  }
  return start && end ? copiedText(log, [start, end]) + value.slice(reached, to) : value.slice(from, to);
}

/**
 * Extends a double-click selection to whole tokens, and removes the trailing newline from a triple-click
 * selection.
 */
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
