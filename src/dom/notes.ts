import { plainSpans, type Span } from '../screen/spans.js';
import type { TerminalState } from '../store/types.js';
import { inColumns } from '../text/cells.js';

/** What is shown under the line, each part after a newline: completions in columns, then any message. */
export function noteSpans({ input, message }: TerminalState, cols: number, rows: number): Span[] {
  const table = inColumns(input?.completions ?? [], cols);
  // A list that does not fit is shown a page at a time, following the selected item.
  const height = table.length < rows ? table.length : Math.max(1, rows - 2);
  const first = height && Math.floor((Math.max(0, input!.selected) % table.length) / height) * height;
  const page = table.slice(first, first + height);
  const spans = page.flatMap((row) => [
    ...plainSpans('\n'),
    ...row.flatMap(([index, text]) => {
      const item = input!.completions[index]!;
      return [
        ...plainSpans(item, index === input!.selected ? 'chosen' : 'completion'),
        ...plainSpans(text.slice(item.length)),
      ];
    }),
  ]);
  const hidden = (input?.completions.length ?? 0) - page.flat().length;
  if (hidden) spans.push(...plainSpans(`\n… +${hidden}`, 'completion'));
  if (message) spans.push(...plainSpans(`\n${message}`, 'message'));
  return spans;
}
