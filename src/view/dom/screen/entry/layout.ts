import { ordered } from '../../../../core/editor/state.js';
import { entrySpans, highlighted } from '../../../../core/reads/entry.js';
import { IDLE } from '../../../../core/reads/read-types.js';
import type { Place, Range } from '../../../../core/screen/lines/place.js';
import { earlier, later, moved } from '../../../../core/screen/lines/place.js';
import { copiedText } from '../../../../core/screen/lines/read-lines.js';
import type { Log } from '../../../../core/screen/log.js';
import type { CellPosition, Row, Rows } from '../../../../core/screen/rows/row.js';
import { endOfRow, offsetAt, rowText, searchRows } from '../../../../core/screen/rows/row.js';
import {
  expandTabs,
  firstColumns,
  measuredText,
  parseSpans,
  plainSpans,
  restyle,
  type Span,
  sliceSpans,
  spanText,
  stripAnsi,
  TAB,
} from '../../../../core/screen/style/spans.js';
import { PLAIN } from '../../../../core/screen/style/style.js';
import { cellEnd, cellWidth, fit, textWidth } from '../../../../core/text/cells.js';
import type { Edit } from '../../input/mirror.js';
import { lineOffsets } from '../../input/projection.js';
import { type LineSource, liveSpans, noteSpans } from '../../notes.js';
import { dimIfInactive } from '../../question-rows.js';
import type { View } from '../../view.js';
import { rowStarts } from './row-starts.js';

interface Shown {
  readonly port: LineSource;
  readonly log: Log;
}

/** How the line is drawn. */
export interface LineDrawOptions {
  /** Whether rows break between words. */
  softWrap?: boolean | undefined;
  /** Ranges of the line that get their own CSS class. */
  roles?: readonly { readonly from: number; readonly to: number; readonly role: string }[];
  highlight?: ((text: string) => string) | false | undefined;
  suggestion: string;
  composition?: Edit | undefined;
}

/** Lays a line over the log. */
export type LayOutLine = (source: LineSource, drawOptions: LineDrawOptions) => Layout;

/** The rows that a `TermScreen` shows: the log, with the line being edited laid over it at the cursor. */
export interface Layout extends Rows {
  readonly first: number;
  readonly last: number;
  /** The last row that has content. */
  readonly lastUsed: number;
  /** The first and the last row of what is laid over the log. */
  readonly notesStart?: number;
  readonly notesEnd?: number;
  /** Where the line starts and ends, if one is open and not empty. */
  readonly lineStart?: Place | undefined;
  readonly lineEnd?: Place | undefined;
  readonly caret: CellPosition & { readonly char: string; readonly columns: number };
  /** The text that copying a range gives. */
  text(range: Range): string;
  /**
   * Converts a place to an offset in the line. Returns `undefined` for a place outside the line, unless
   * `loose` is set.
   */
  locate(place: Place, loose?: boolean): number | undefined;
}

/** A placeholder or a suggestion is drawn in the line, but is not copied with it. */
const isTyped = ({ style }: Span) => style.role !== 'suggestion';

const cellAt = (text: string, at: number) =>
  at < text.length && text[at] !== '\n' ? text.slice(at, cellEnd(text, at)) : '';

function logLayout(log: Log): Layout {
  const col = log.col;
  const { spans } = log.row(log.cursorId);
  const measured = measuredText(spans);
  const [at] = fit(measured, 0, col);
  const cell = cellAt(measured, at);
  return {
    first: log.firstId,
    last: log.topId + log.rows - 1,
    lastUsed: log.lastId,
    caret: {
      row: log.cursorId,
      col,
      char: spanText(spans).slice(at, at + cell.length),
      columns: cellWidth(cell),
    },
    row: (id) => log.row(id),
    rowOf: (place) => log.rowOf(place),
    text: (range) => copiedText(log, range),
    locate: () => undefined,
  };
}

/**
 * The line's spans with highlighting, selection, suggestion and composition, and the cursor's offset in them.
 */
function decoratedLine(
  { state }: LineSource,
  { highlight, suggestion, composition, roles = [] }: LineDrawOptions,
): [Span[], number] {
  const { buffer, input } = state;
  const selected = ordered(input!.anchor ?? buffer.cursor, buffer.cursor);
  const spans = roles.reduce(
    (line, { from, to, role }) => restyle(line, from, to, { ...PLAIN, role }),
    highlighted(buffer.text, input!, highlight),
  );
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

/**
 * Everything drawn over the log, from the start of its first row, and the line's offsets within that text.
 */
function overlayOf({ port, log }: Shown, drawOptions: LineDrawOptions, before: readonly Span[]) {
  const { state } = port;
  const input = state.input?.kind === 'line' ? state.input : undefined;
  // Without a line, a composition is shown by itself.
  const composed = drawOptions.composition?.text ?? '';
  const [line, lineCaret] = input
    ? decoratedLine(port, drawOptions)
    : [plainSpans(composed, 'composition'), composed.length];
  const start = spanText([...before, ...expandTabs(parseSpans(input?.prompt ?? ''))]).length;
  const newline = stripAnsi(`\n${input?.continuationPrompt ?? ''}`).replaceAll('\t', TAB).length;
  const offsets = lineOffsets(spanText(line), start, newline, TAB.length);
  const { length } = state.buffer.text;
  return {
    spans: [
      ...before,
      ...(input ? dimIfInactive(port, entrySpans(input, line)) : line),
      ...noteSpans(port, log.cols, log.rows),
    ],
    start,
    end: offsets.toView(length),
    // The end of the line, including the suggestion and the text being composed.
    shownEnd: offsets.toView(spanText(line).length),
    caret: offsets.toView(lineCaret),
    toLine: (at: number) => (input ? Math.min(offsets.toLine(at), length) : undefined),
  };
}

/**
 * What an output-only screen lays over the log. That is nothing, unless the prompt has several lines: the one-line view
 * has room only for the last, so the screen shows the others.
 */
function withoutLine({ state, options, draft, output }: LineSource): LineSource {
  const promptEnd = state.input?.prompt.lastIndexOf('\n') ?? -1;
  const input =
    state.input && promptEnd >= 0
      ? { ...state.input, prompt: state.input.prompt.slice(0, promptEnd), anchor: null, completions: [] }
      : null;
  const bare = { ...state, ...IDLE, input, live: [], queued: [], menu: null };
  return { options, draft, output, aside: undefined, state: bare };
}

/** Lays out a view. An extension may take over through `custom`, as the one for chips does. */
export function layOut(
  { port, log, isOutput }: View,
  drawOptions: LineDrawOptions,
  custom?: (source: LineSource, drawOptions: LineDrawOptions, usual: LayOutLine) => Layout,
): Layout {
  const usual: LayOutLine = (source, lineOptions) => layOutWithLine({ port: source, log }, lineOptions);
  if (isOutput) return usual(withoutLine(port), { suggestion: '' });
  return custom ? custom(port, drawOptions, usual) : usual(port, drawOptions);
}

function layOutWithLine(view: Shown, drawOptions: LineDrawOptions): Layout {
  const { log } = view;
  const { state, output } = view.port;
  const { cols, cursor } = log;
  const bare = logLayout(log);
  const hasLine = state.input?.kind === 'line';
  if (!hasLine && !state.message && !state.live.length && !drawOptions.composition) return bare;

  const isUnderOutput = hasLine ? output.promptBelow : state.live.length > 0 && cursor.x > 0;
  const below = isUnderOutput ? 1 : 0;
  const top = log.cursorId + below;
  const under = log.row(top);
  const { spans, start, end, shownEnd, caret, toLine } = overlayOf(view, drawOptions, [
    ...liveSpans(view.port, cols),
    ...firstColumns(under.spans, below ? 0 : cursor.x),
  ]);
  const text = measuredText(spans);
  const starts = rowStarts(text, cols, caret, drawOptions.softWrap ? [start, shownEnd] : undefined);
  let place = under.start;
  const places = starts.map((at, index) => {
    if (index)
      place =
        text[at - 1] === '\n' ? { line: place.line + 1, offset: 0 } : moved(place, at - starts[index - 1]!);
    return place;
  });

  // The entry covers the rows under it down to the end of the scroll region, and pushes later rows down.
  const pushed = Math.max(0, starts.length - log.room + below);
  const notesEnd = top + starts.length - 1;
  const last = bare.last + pushed;
  const indexOf = (offset: number) => starts.findLastIndex((at) => at <= offset);
  const caretIndex = indexOf(caret);
  const placeOf = (offset: number) => moved(places[indexOf(offset)]!, offset - starts[indexOf(offset)]!);

  function row(id: number): Row {
    const index = id - top;
    const from = starts[index];
    if (index < 0) return log.row(id);
    if (from === undefined)
      return { ...log.row(id - pushed), start: { line: place.line + id - notesEnd, offset: 0 } };
    const next = starts[index + 1] ?? text.length;
    const endsLine = next > from && text[next - 1] === '\n';
    const own = sliceSpans(spans, from, endsLine ? next - 1 : next);
    // A one-row entry keeps the text to its right visible, such as the side of a box.
    const rest = starts.length > 1 ? [] : sliceSpans(under.spans, offsetAt(under, textWidth(text)));
    return { spans: [...own, ...rest], start: places[index]! };
  }

  function rowOf(wanted: Place): number {
    const id = searchRows((at) => places[at - top] ?? row(at).start, top, last, wanted);
    return id < top ? log.rowOf(wanted) : id;
  }

  /** The overlay is not in the log, so that part of the text is read from its rows. */
  function textOf([from, to]: Range): string {
    let copied = copiedText(log, [from, earlier(to, under.start)]);
    let { line } = later(from, earlier(under.start, endOfRow(log.row(log.lastId))));
    for (let id = Math.max(top, rowOf(from)); id <= rowOf(to); id++) {
      const each = row(id);
      const offsetOf = (at: Place) =>
        at.line === each.start.line ? Math.max(0, at.offset - each.start.offset) : undefined;
      copied +=
        (each.start.line > line ? '\n' : '') +
        rowText({ spans: each.spans.filter(isTyped) }).slice(offsetOf(from), offsetOf(to));
      line = each.start.line;
    }
    return copied;
  }

  return {
    first: bare.first,
    last,
    lastUsed: Math.max(notesEnd, bare.lastUsed + pushed),
    notesStart: top,
    notesEnd,
    lineStart: end > start ? placeOf(start) : undefined,
    lineEnd: end > start ? placeOf(end) : undefined,
    caret: {
      row: top + caretIndex,
      col: textWidth(text.slice(starts[caretIndex], caret)),
      char: spanText(spans).slice(caret, caret + cellAt(text, caret).length),
      columns: cellWidth(cellAt(text, caret)),
    },
    row,
    rowOf,
    text: textOf,
    locate(wanted, loose) {
      const index = rowOf(wanted) - top;
      const from = starts[index];
      if (from === undefined) return undefined;
      const at = from + wanted.offset - places[index]!.offset;
      const inLine = loose
        ? from <= end && (starts[index + 1] ?? Infinity) >= start
        : at >= start && at <= end;
      return inLine ? toLine(at) : undefined;
    },
  };
}
