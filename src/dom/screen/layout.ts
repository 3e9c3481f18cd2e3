import { ordered } from '../../editor/state.js';
import { entrySpans, highlighted } from '../../reads/entry.js';
import type { Log, Spot } from '../../screen/screen.js';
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
import type { TerminalPort } from '../../store/port.js';
import { cellEnd, fit, textWidth } from '../../text/cells.js';
import type { Edit } from '../input/mirror.js';
import { lineOffsets } from '../input/projection.js';
import { liveSpans, noteSpans } from '../notes.js';

interface Decorations {
  highlight?: ((text: string) => string) | undefined;
  suggestion: string;
  composition?: Edit | undefined;
}

/** The rows that a `TermScreen` shows: the log, with the line being edited laid over it at the cursor. */
export interface Layout {
  readonly first: number;
  readonly last: number;
  /** The last row that holds anything. */
  readonly lastUsed: number;
  /** The last row of what is laid over the log. */
  readonly notesEnd?: number;
  /** Where the line ends, if one is open and not empty. */
  readonly lineEnd?: Spot | undefined;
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

const cellAt = (text: string, at: number) =>
  at < text.length && text[at] !== '\n' ? text.slice(at, cellEnd(text, at)) : '';

function logLayout(log: Log): Layout {
  const col = log.col;
  const text = spanText(log.line(log.cursorId).spans);
  const [at] = fit(text, 0, col);
  return {
    first: log.firstId,
    last: log.topId + log.rows - 1,
    lastUsed: log.lastId,
    caret: { row: log.cursorId, col, char: cellAt(text, at) },
    line: (id) => log.line(id),
    locate: () => undefined,
  };
}

/** The line with all that is drawn on it, and where the caret is in that. */
function decoratedLine(
  { state }: TerminalPort,
  { highlight, suggestion, composition }: Decorations,
): [Span[], number] {
  const { buffer, input } = state;
  const selected = ordered(input!.anchor ?? buffer.cursor, buffer.cursor);
  const spans = highlighted(buffer.text, input!, highlight);
  if (!composition || input!.secret || input!.mode === 'command')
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

/** All that is laid over the log, from the start of its first row, and the places of the line in that. */
function overlayOf(port: TerminalPort, decorations: Decorations, before: readonly Span[]) {
  const { state, log } = port;
  const input = state.input?.kind === 'line' ? state.input : undefined;
  // Without a line, a composition is shown by itself.
  const composed = decorations.composition?.text ?? '';
  const [line, lineCaret] = input
    ? decoratedLine(port, decorations)
    : [plainSpans(composed, 'composition'), composed.length];
  const start = spanText([...before, ...expandTabs(parseSpans(input?.prompt ?? ''))]).length;
  const newline = stripAnsi(`\n${input?.continuationPrompt ?? ''}`).replaceAll('\t', TAB).length;
  const offsets = lineOffsets(spanText(line), start, newline, TAB.length);
  const { length } = state.buffer.text;
  return {
    spans: [...before, ...(input ? entrySpans(input, line) : line), ...noteSpans(state, log.cols, log.rows)],
    start,
    end: offsets.toView(length),
    caret: offsets.toView(lineCaret),
    toLine: (at: number) => (input ? Math.min(offsets.toLine(at), length) : undefined),
  };
}

export function layOut(port: TerminalPort, decorations: Decorations): Layout {
  const { state, output, log } = port;
  const { cols, cursor } = log;
  const bare = logLayout(log);
  const hasLine = state.input?.kind === 'line';
  if (!hasLine && !state.message && !state.live.length && !decorations.composition) return bare;

  const isUnderOutput = hasLine ? output.promptBelow : state.live.length > 0 && cursor.x > 0;
  const below = isUnderOutput ? 1 : 0;
  const top = log.cursorId + below;
  const under = log.line(top);
  const { spans, start, end, caret, toLine } = overlayOf(port, decorations, [
    ...liveSpans(state, cols),
    ...firstColumns(under.spans, below ? 0 : cursor.x),
  ]);
  const text = spanText(spans);
  const starts = rowStarts(text, cols, caret);

  // The entry covers the rows under it as far as the scroll region goes, and pushes any others down.
  const room = Math.max(log.bottom, cursor.y) - cursor.y + 1 - below;
  const pushed = Math.max(0, starts.length - room);
  const spotAt = (offset: number): Spot => {
    const index = starts.findLastIndex((at) => at <= offset);
    return { row: top + index, col: textWidth(text.slice(starts[index], offset)) };
  };
  return {
    first: bare.first,
    last: bare.last + pushed,
    lastUsed: Math.max(top + starts.length - 1, bare.lastUsed + pushed),
    notesEnd: top + starts.length - 1,
    lineEnd: end > start ? spotAt(end) : undefined,
    caret: { ...spotAt(caret), char: cellAt(text, caret) },
    line(id) {
      const index = id - top;
      const from = starts[index];
      if (from === undefined) return log.line(index < 0 ? id : id - pushed);
      const next = starts[index + 1] ?? text.length;
      const endsLine = next > from && text[next - 1] === '\n';
      const own = sliceSpans(spans, from, endsLine ? next - 1 : next);
      // A one-row entry leaves what is to its right in view, such as the side of a box.
      const rest =
        starts.length > 1 ? [] : sliceSpans(under.spans, fit(spanText(under.spans), 0, textWidth(text))[0]);
      return { spans: [...own, ...rest], wrapped: index ? text[from - 1] !== '\n' : under.wrapped };
    },
    locate(id, offset, loose) {
      const from = starts[id - top];
      if (from === undefined) return undefined;
      const at = from + offset;
      const inLine = loose
        ? from <= end && (starts[id - top + 1] ?? Infinity) >= start
        : at >= start && at <= end;
      return inLine ? toLine(at) : undefined;
    },
  };
}
