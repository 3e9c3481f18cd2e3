import { lineText } from '../../screen/read.js';
import { firstColumns, spanText, stripAnsi } from '../../screen/spans.js';
import type { Core } from '../../store/core.js';
import { lineOffsets, type Projection } from '../input/projection.js';
import { noteSpans } from '../notes.js';
import type { Tail } from './tail.js';

/** The row that the prompt is on, and the text there before the line: earlier output, then the prompt. */
function promptRow({ output, state }: Core): [id: number, text: string] {
  const { screen } = output;
  if (state.input?.kind !== 'line') return [screen.lastId, lineText(screen.line(screen.lastId))];
  const prompt = stripAnsi(state.input.prompt);
  if (output.promptBelow) return [screen.cursorId + 1, prompt];
  return [screen.cursorId, spanText(firstColumns(screen.row.line.spans, screen.cursor.x)) + prompt];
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

/** The log's tail, the prompt, the line, and under it any completions, message and status lines. */
export function projectLog(core: Core, tail: Tail, held: boolean, cols: number, rows: number): Projection {
  const { state } = core;
  const [id, prompt] = promptRow(core);
  const newline = stripAnsi(`\n${state.input?.continuationPrompt ?? ''}`);
  const after = spanText(noteSpans(state, cols, rows)) + stripAnsi(['', ...state.status].join('\n'));
  return project(tail.before(core.output.screen, id, held) + prompt, state.buffer.text, newline, after);
}

/** The last line of the prompt and the line, on one row. */
export function projectRow(core: Core): Projection {
  const prompt = core.state.input?.kind === 'line' ? promptRow(core)[1] : '';
  return project(prompt.slice(prompt.lastIndexOf('\n') + 1), core.state.buffer.text, '↵', '');
}
