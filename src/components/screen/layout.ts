import { ordered } from '../../editor/state.js';
import type { Screen } from '../../screen/screen.js';
import {
  expandTabs,
  firstColumns,
  type Line,
  parseSpans,
  plainSpans,
  restyle,
  type Span,
  sliceSpans,
  spanText,
  stripAnsi,
  TAB,
} from '../../screen/spans.js';
import type { Core } from '../../store/core.js';
import { entrySpans, highlighted } from '../../store/entry.js';
import { cellEnd, fit, textWidth } from '../../text/cells.js';
import type { Edit } from '../input/mirror.js';
import { lineOffsets } from '../input/projection.js';
import { noteSpans } from '../notes.js';

interface Decorations {
  highlight?: ((text: string) => string) | undefined;
  suggestion: string;
  composition?: Edit | undefined;
}

/** The rows that a `TermScreen` shows: the log, with the line being edited laid over it at the cursor. */
export interface Layout {
  readonly first: number;
  readonly last: number;
  readonly caret: { readonly row: number; readonly col: number; readonly char: string };
  line(id: number): Line;
  /** The offset in the line for an offset in a row's text; `undefined` outside the line, unless `loose`. */
  locate(id: number, offset: number, loose?: boolean): number | undefined;
}

/** Where each row of `text` starts. A full row is followed by another if the caret is at its end. */
function rowStarts(text: string, cols: number, caret: number): number[] {
  const starts = [];
  for (let at = 0; ; ) {
    starts.push(at);
    const [fitted, width] = fit(text, at, cols);
    const end = fitted === at && at < text.length && text[at] !== '\n' ? cellEnd(text, at) : fitted;
    if (end === caret && width === cols) at = end;
    else if (end === text.length) return starts;
    else at = text[end] === '\n' ? end + 1 : end;
  }
}

function logLayout(screen: Screen): Layout {
  const col = Math.min(screen.cursor.x, screen.cols - 1);
  const text = spanText(screen.row.line.spans);
  const [at] = fit(text, 0, col);
  return {
    first: screen.firstId,
    last: screen.topId + screen.rows - 1,
    caret: { row: screen.cursorId, col, char: at < text.length ? text.slice(at, cellEnd(text, at)) : '' },
    line: (id) => screen.line(id),
    locate: () => undefined,
  };
}

/** The line with all that is drawn on it, and where the caret is in that. */
function decoratedLine(
  { state }: Core,
  { highlight, suggestion, composition }: Decorations,
): [Span[], number] {
  const { buffer, input } = state;
  const selected = ordered(input!.anchor ?? buffer.cursor, buffer.cursor);
  const spans = highlighted(buffer.text, input!, highlight);
  if (!composition || input!.secret)
    return [
      [...restyle(spans, ...selected, { role: 'selection' }), ...plainSpans(suggestion, 'suggestion')],
      buffer.cursor,
    ];
  const [from, to] = composition.range ?? selected;
  const composed = plainSpans(composition.text, 'composition');
  return [
    [...sliceSpans(spans, 0, from), ...composed, ...sliceSpans(spans, to)],
    from + composition.text.length,
  ];
}

export function layOut(core: Core, decorations: Decorations): Layout {
  const { state, output } = core;
  const { screen } = output;
  const { cols, cursor } = screen;
  const log = logLayout(screen);
  const input = state.input?.kind === 'line' ? state.input : undefined;
  if (!input && !state.message) return log;

  const below = output.promptBelow ? 1 : 0;
  const top = screen.cursorId + below;
  const under = screen.line(top);
  const spans = firstColumns(under.spans, below ? 0 : cursor.x);
  const [line, lineCaret] = input ? decoratedLine(core, decorations) : [[], 0];
  const start = spanText([...spans, ...expandTabs(parseSpans(input?.prompt ?? ''))]).length;
  const newline = stripAnsi(`\n${input?.continuationPrompt ?? ''}`).replaceAll('\t', TAB).length;
  const offsets = lineOffsets(spanText(line), start, newline, TAB.length);
  const caret = offsets.toView(lineCaret);
  const end = offsets.toView(state.buffer.text.length);
  const all = [...spans, ...(input ? entrySpans(input, line) : []), ...noteSpans(state, cols, screen.rows)];
  const text = spanText(all);
  const starts = rowStarts(text, cols, caret);

  // The entry covers the rows under it as far as the scroll region goes, and pushes any others down.
  const covered = Math.min(starts.length, Math.max(screen.bottom, cursor.y) - cursor.y + 1 - below);
  const caretRow = starts.findLastIndex((at) => at <= caret);
  const char = caret < text.length && text[caret] !== '\n' ? text.slice(caret, cellEnd(text, caret)) : '';
  return {
    first: log.first,
    last: log.last + starts.length - covered,
    caret: { row: top + caretRow, col: textWidth(text.slice(starts[caretRow], caret)), char },
    line(id) {
      const index = id - top;
      const from = starts[index];
      if (from === undefined) return screen.line(index < 0 ? id : id - starts.length + covered);
      const next = starts[index + 1] ?? text.length;
      const own = sliceSpans(all, from, next > from && text[next - 1] === '\n' ? next - 1 : next);
      // A one-row entry leaves what is to its right in view, such as the side of a box.
      const rest =
        starts.length > 1 ? [] : sliceSpans(under.spans, fit(spanText(under.spans), 0, textWidth(text))[0]);
      return { spans: [...own, ...rest], wrapped: index ? text[from - 1] !== '\n' : under.wrapped };
    },
    locate(id, offset, loose) {
      const at = (starts[id - top] ?? Number.NaN) + offset;
      return input && (loose ? at >= 0 && starts[id - top]! <= end : at >= start && at <= end)
        ? Math.min(offsets.toLine(at), state.buffer.text.length)
        : undefined;
    },
  };
}
