// How a question and a draft are drawn while one of them does not have the keyboard.
import type { AsideRead } from '../../core/reads/question-state.js';
import {
  expandTabs,
  parseSpans,
  plainSpans,
  type Span,
  sliceSpans,
  spanText,
  stripAnsi,
  TAB,
} from '../../core/screen/style/spans.js';
import type { TerminalPort } from '../../core/store/port.js';
import { cellEnd, fit } from '../../core/text/cells.js';

type Source = Pick<TerminalPort, 'state' | 'aside'>;

const dim = (ansi: string): Span[] => expandTabs(parseSpans(`\x1b[2m${stripAnsi(ansi)}`));

/** Breaks text into rows. Nothing is cut off, because a question may quote a command that the user must read whole. */
function toRows(spans: readonly Span[], cols: number, betweenWords = false): Span[][] {
  const text = spanText(spans);
  const rows: Span[][] = [];
  for (let start = 0; start < text.length; ) {
    const [fitted] = fit(text, start, cols);
    let end = fitted === start && text[start] !== '\n' ? cellEnd(text, start) : fitted;
    const afterSpace = text.lastIndexOf(' ', end - 1) + 1;
    if (betweenWords && afterSpace > start && /\S/.test(text[end] ?? '')) end = afterSpace;
    rows.push(sliceSpans(spans, start, end));
    start = text[end] === '\n' ? end + 1 : end;
  }
  return rows;
}

/** The rows of a question that waits for the user: its prompt, its choices and the hint. */
export function waitingQuestionRows({ aside }: Source, cols: number): Span[][] {
  if (!aside?.question) return [];
  const { prompt, text, question } = aside;
  return [
    ...toRows([...expandTabs(parseSpans(prompt)), ...plainSpans(text)], cols),
    ...question.choices().flatMap((choice) => toRows(dim(choice), cols).slice(0, 1)),
    ...toRows(plainSpans(stripAnsi(question.hint), 'message'), cols, true),
  ];
}

/** Whether the draft is shown under a question that the user has switched to. */
export const showsDraft = ({ aside }: Source): boolean => !!aside && !aside.question;

/** The start of the draft, on one row. */
export function draftRow({ prompt, text }: AsideRead, cols: number): Span[] {
  const line =
    prompt.split('\n').at(-1) +
    text
      .slice(0, 4 * cols)
      .replaceAll('\n', '↵')
      .replaceAll('\t', TAB);
  const rows = toRows(dim(line), cols - 1);
  return [...(rows[0] ?? []), ...(rows[1] ? dim('…') : [])];
}

/** Dims part of a question that does not accept keys yet. */
export const dimIfInactive = ({ state }: Source, spans: Span[]): Span[] =>
  state.question === 'inactive' ? dim(spanText(spans)) : spans;
