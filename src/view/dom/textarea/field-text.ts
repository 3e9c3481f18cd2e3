import { END } from '../../../core/screen/lines/place.js';
import { readText } from '../../../core/screen/lines/read-lines.js';
import { firstColumns, spanText, stripAnsi } from '../../../core/screen/style/spans.js';
import type { TerminalPort } from '../../../core/store/port.js';
import { lineOffsets, type Projection } from '../input/projection.js';
import { hasLiveLines, liveSpans, noteSpans } from '../notes.js';
import type { Tail } from './tail.js';

/** The prompt's row, and that row's text before the input: earlier output, and then the prompt. */
function promptRow({ log, output, state }: TerminalPort): [id: number, text: string] {
  if (state.input?.kind !== 'line') return [log.lastId, readText(log, [log.row(log.lastId).start, END])];
  const prompt = stripAnsi(state.input.prompt);
  if (output.promptBelow) return [log.cursorId + 1, prompt];
  return [log.cursorId, spanText(firstColumns(log.row(log.cursorId).spans, log.cursor.x)) + prompt];
}

function project(before: string, text: string, newline: string, after: string): Projection {
  const line = newline === '\n' ? text : text.replaceAll('\n', () => newline);
  const start = before.length;
  return {
    value: before + line + after,
    start,
    end: start + line.length,
    ...lineOffsets(text, start, newline.length),
  };
}

/**
 * The textarea's content: the end of the log, the prompt, the line, and then any completions, message and
 * status lines.
 */
export function projectLog(
  port: TerminalPort,
  tail: Tail,
  held: boolean,
  cols: number,
  rows: number,
): Projection {
  const { state } = port;
  const [id, prompt] = promptRow(port);
  const newline = stripAnsi(`\n${state.input?.continuationPrompt ?? ''}`);
  const after = spanText(noteSpans(port, cols, rows)) + stripAnsi(['', ...state.status].join('\n'));
  const log = tail.before(port.log, id, held);
  // Progress lines go above the whole line that contains the prompt.
  const cut = hasLiveLines(port) ? log.lastIndexOf('\n') + 1 : log.length;
  const before = log.slice(0, cut) + spanText(liveSpans(port, cols)) + log.slice(cut) + prompt;
  return { ...project(before, state.buffer.text, newline, after), notes: { start: cut, cols } };
}

/** The content for `oneLine`: the last line of the prompt, and the input, on one row. */
export function projectRow(port: TerminalPort): Projection {
  const { input } = port.state;
  let prompt = '';
  // Output that precedes the prompt on its row is shown here too, unless an output screen already shows it.
  if (input?.kind === 'line')
    prompt = port.options.hasOutputView ? stripAnsi(input.prompt) : promptRow(port)[1];
  return project(prompt.slice(prompt.lastIndexOf('\n') + 1), port.state.buffer.text, '↵', '');
}

/** The content of a form field: only the input. */
export const projectField = ({ state }: TerminalPort): Projection => project('', state.buffer.text, ' ', '');
