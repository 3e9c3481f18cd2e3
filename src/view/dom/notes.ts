import {
  parseSpans,
  plainSpans,
  type Span,
  sliceSpans,
  spanText,
  stripAnsi,
  TAB,
} from '../../core/screen/style/spans.js';
import type { TerminalPort } from '../../core/store/port.js';
import { fit, inColumns } from '../../core/text/cells.js';
import { dimIfInactive, draftRow, showsDraft, waitingQuestionRows } from './question-rows.js';

/** What a view reads to draw the line and the notes around it. */
export type LineSource = Pick<TerminalPort, 'state' | 'options' | 'draft' | 'output' | 'aside'>;

function oneRow(ansi: string, cols: number): Span[] {
  const spans = parseSpans(ansi);
  return sliceSpans(spans, 0, fit(spanText(spans), 0, cols)[0]);
}

/** The maximum number of rows for all queued lines together. */
const QUEUED_ROWS = 4;

/** The queued lines to show. They are shown only above the `onLine` prompt. */
const queuedOf = ({ state, options, draft }: LineSource) =>
  options.whileBusy === 'edit' && draft.isOpen ? state.queued : [];

export const hasLiveLines = (port: TerminalPort): boolean =>
  port.state.live.length + queuedOf(port).length > 0 || !!port.aside;

/** The queued lines, dimmed. They share a few rows, so that they cannot hide the output. */
function queuedLines(port: LineSource, cols: number): Span[][] {
  const { input } = port.state;
  const queued = queuedOf(port);
  const prompt = input?.searching
    ? ''
    : stripAnsi(input?.prompt ?? '')
        .split('\n')
        .at(-1);
  const shown = queued.slice(0, queued.length > QUEUED_ROWS ? QUEUED_ROWS - 1 : QUEUED_ROWS);
  const columns = Math.floor(QUEUED_ROWS / shown.length) * cols;
  const lines = shown.map((line) => {
    const text =
      prompt +
      line
        .slice(0, 16 * columns)
        .replaceAll('\n', '↵')
        .replaceAll('\t', TAB);
    const fits = fit(text, 0, columns)[0] === text.length;
    return fits ? text : `${text.slice(0, fit(text, 0, columns - 1)[0])}…`;
  });
  if (shown.length < queued.length) lines.push(`… +${queued.length - shown.length}`);
  return lines.map((line) => parseSpans(`\x1b[2m${line}`));
}

/** What is shown above the prompt, each line with its newline: progress, a waiting question, and the queued lines. */
export const liveSpans = (port: LineSource, cols: number): Span[] =>
  [
    ...port.state.live.map((line) => oneRow(line, cols)),
    ...waitingQuestionRows(port, cols),
    ...queuedLines(port, cols),
  ].flatMap((line) => [...line, ...plainSpans('\n')]);

/**
 * Handles a click on a row above the prompt, counted from the first row of `liveSpans`. Returns whether it
 * hit a question.
 */
export function pickAbove(port: TerminalPort, cols: number, row: number): boolean {
  const index = row - port.state.live.length;
  const isQuestion = index >= 0 && index < waitingQuestionRows(port, cols).length;
  if (isQuestion) port.send.turnTo('question');
  return isQuestion;
}

/**
 * Handles a click on a row under the line, counted from the last row. Returns whether it hit a choice or the
 * draft.
 */
export function pickNote(port: TerminalPort, fromEnd: number): boolean {
  const { state, line } = port;
  const draftRows = showsDraft(port) ? 1 : 0;
  const index = (state.menu?.lines.length ?? 0) + draftRows - 1 - fromEnd;
  if (index < 0 || fromEnd < 0 || state.locked) return false;
  if (fromEnd < draftRows) port.send.turnTo('draft');
  else line?.pick(index);
  return true;
}

/** What is shown under the line, each part after a newline: completions in columns, any message, any choices, then a draft. */
export function noteSpans(port: LineSource, cols: number, rows: number): Span[] {
  const { input, message, menu } = port.state;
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
  for (const line of menu?.lines ?? [])
    spans.push(...plainSpans('\n'), ...dimIfInactive(port, oneRow(line, cols)));
  if (showsDraft(port)) spans.push(...plainSpans('\n'), ...draftRow(port.aside!, cols));
  return spans;
}
