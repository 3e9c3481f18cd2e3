// Places in the log, and the text between them. A place is a row's id and a column.
import { fit, textWidth } from '../text/cells.js';
import { tokenAt } from '../text/words.js';
import { joinsAbove, lineText, readPages } from './read-back.js';
import type { Log, Spot } from './screen.js';
import { endOf, wholeLines } from './scrollback.js';
import { type Line, plainSpans, type Span, sliceSpans, spanText } from './spans.js';
import { TAB_SHIFT, UNWRITTEN } from './style.js';

export interface Rows {
  line(id: number): Line;
}
export type Range = readonly [from: Spot, to: Spot];

export const compareSpots = (a: Spot, b: Spot): number => a.row - b.row || a.col - b.col;

/** The offset in a row's text of the cell that covers `col`. */
export const offsetAt = ({ spans }: Line, col: number): number => fit(spanText(spans), 0, col)[0];

export const columnAt = ({ spans }: Line, offset: number): number =>
  textWidth(spanText(spans).slice(0, offset));

export const endOfRow = (rows: Rows, row: number): Spot => {
  const line = rows.line(row);
  // An element counts as one column, so that it can be inside a range or outside it.
  return { row, col: line.embed ? 1 : columnAt(line, Infinity) };
};

const tabWidth = ({ style }: Span) => style.flags >> TAB_SHIFT;

/** One logical line's text. Cells that tabs skipped are tabs again, unless some have been overwritten or left out. */
function withTabs(spans: readonly Span[]): string {
  let text = '';
  let skipped = 0;
  spans.forEach((span, at) => {
    const width = tabWidth(span);
    const next = spans[at + 1];
    if (!width) text += span.text;
    else skipped += span.text.length;
    if (!width || (next && tabWidth(next) === width)) return;
    text += skipped % width ? ' '.repeat(skipped) : '\t'.repeat(skipped / width);
    skipped = 0;
  });
  return text;
}

/** A row's text from column `from` to `to`. An element's text stands on its first row, and is taken whole. */
function spansBetween(line: Line, from: number, to: number): readonly Span[] {
  if (line.embed) return to > 0 && from <= 0 ? plainSpans(lineText(line)) : [];
  const isText = (span: Span) => !(span.style.flags & UNWRITTEN) || tabWidth(span);
  const spans = line.spans.slice(0, line.spans.findLastIndex(isText) + 1);
  return from || to < Infinity ? sliceSpans(spans, offsetAt(line, from), offsetAt(line, to)) : spans;
}

/** What copying a range gives: logical lines, with their tabs. */
export function textBetween(rows: Rows, [from, to]: Range): string {
  let text = '';
  let spans: Span[] = [];
  for (let id = from.row; id <= to.row; id++) {
    const line = rows.line(id);
    if (id > from.row && !joinsAbove(line)) {
      text += `${withTabs(spans)}\n`;
      spans = [];
    }
    spans.push(...spansBetween(line, id === from.row ? from.col : 0, id === to.row ? to.col : Infinity));
  }
  return text + withTabs(spans);
}

/** The logical line that row `id` is part of. */
export function lineAround(rows: Rows, id: number): Range {
  let first = id;
  let last = id;
  while (joinsAbove(rows.line(first))) first--;
  while (joinsAbove(rows.line(last + 1))) last++;
  return [{ row: first, col: 0 }, endOfRow(rows, last)];
}

/** Some rows of one logical line, as text. */
export interface Stretch {
  readonly first: number;
  readonly text: string;
  /** Where each row starts in `text`. */
  readonly starts: readonly number[];
  /** Whether the line goes on after it. */
  readonly cut: boolean;
}

/** Row `id` and the rest of its logical line, as far as `reach` characters before it and twice that after. */
export function stretchAround(rows: Rows, id: number, reach: number): Stretch {
  let first = id;
  let before = 0;
  while (before < reach && rows.line(first).wrapped) before += lineText(rows.line(--first)).length || 1;
  const starts = [];
  let text = '';
  let goesOn = true;
  for (let at = first; goesOn && (at <= id || text.length < before + 2 * reach); ) {
    starts.push(text.length);
    text += lineText(rows.line(at));
    goesOn = rows.line(++at).wrapped;
  }
  return { first, text, starts, cut: goesOn };
}

const TOKEN_REACH = 100_000;

/** The token that a double click on a cell selects. */
export function tokenAround(rows: Rows, { row, col }: Spot): Range {
  const { first, text, starts } = stretchAround(rows, row, TOKEN_REACH);
  const spotAt = (offset: number): Spot => {
    const index = starts.findLastIndex((start) => start <= offset);
    return { row: first + index, col: textWidth(text.slice(starts[index], offset)) };
  };
  const offset = starts[row - first]! + offsetAt(rows.line(row), col);
  const [from, to] = offset < text.length ? tokenAt(text, offset) : [text.length, text.length];
  return [spotAt(from), spotAt(to)];
}

/** The id of the row that a line of `getText()` starts in. Throws if the log has no such line. */
export function rowOfLine(log: Log, line: number): number {
  const newlines = (text: string) => text.split('\n').length - 1;
  let id = log.firstId;
  let reached = 0;
  for (const pages of id < log.topId ? wholeLines(log.scrollback.pages).slice(0, -1) : []) {
    const next = reached + newlines(readPages(pages, id)) + 1;
    if (next > line) break;
    reached = next;
    id = endOf(pages.at(-1)!);
  }
  for (const { lastId } = log; id <= lastId; id++) {
    reached += newlines(lineText(log.line(id)));
    if (reached >= line) return id;
    if (!joinsAbove(log.line(id + 1))) reached++;
  }
  throw new RangeError(`line must be less than ${reached}, the number of lines in the log; got ${line}.`);
}
