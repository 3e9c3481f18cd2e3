import { screenText } from '../../core/screen/log.js';
import { firstColumns, plainSpans, spanText, stripAnsi } from '../../core/screen/style/spans.js';
import { textWidth } from '../../core/text/cells.js';
import type { View } from './view.js';

/** What a server renders: the screen as plain text, or else the greeting, which is not printed until mount. */
export const textBeforeMount = ({ log, greeting }: View, rows = log.rows): string =>
  (log.preview?.(rows) ?? screenText(log)).join('\n').trimEnd() || stripAnsi(greeting);

/** Pads text to a size, so that the page does not shift when the real screen replaces it. */
export function padded(text: string, cols: number | undefined, rows: number): string {
  const lines = text.split('\n').slice(-rows);
  return Array.from({ length: rows }, (_, at) =>
    spanText(firstColumns(plainSpans(lines[at] ?? ''), cols ?? (textWidth(lines[at] ?? '') || 1))),
  ).join('\n');
}
