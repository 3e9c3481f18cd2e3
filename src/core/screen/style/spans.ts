import { fit } from '../../text/cells.js';
import { pointWidth } from '../../text/code-points.js';
import { HT, LF } from '../../text/controls.js';
import { DEFAULT_MAX_LENGTH } from '../parser/handlers.js';
import { SGR } from '../parser/ids.js';
import { endOfText, Parser } from '../parser/parser.js';
import { ENCODED_DATA } from './encoded-data.js';
import { applyLink, applySgr } from './pen.js';
import { BLANK, BY_CODE_POINT, PLAIN, type Style, UNWRITTEN } from './style.js';

export interface Span {
  readonly text: string;
  readonly style: Style;
}

/** An element in the log, which a view draws over `rows` rows. */
export interface Embed {
  readonly id: number;
  content: unknown;
  rows: number;
  /** Whether `rows` follows the element's measured height. */
  readonly auto: boolean;
  text: string;
}

let embeds = 0;

export function createEmbed(content: unknown, height: number | 'auto', text: string): Embed {
  const auto = height === 'auto';
  return { id: embeds++, content, rows: auto ? 1 : height, auto, text };
}

export const spanText = (spans: readonly Span[]): string =>
  spans.reduce((text, span) => text + span.text, '');

/** A character that takes no column, and does not join the next character. */
const FILLER = '\u200b';

function standIn(char: string): string {
  const width = pointWidth(char.codePointAt(0)!);
  return ['', 'x', '一'][width]!.padEnd(char.length, FILLER);
}

/**
 * A stand-in text for measuring columns. It has the same offsets as the spans, and one grapheme per cell. The
 * real text may not, because a remote program's cells can be single code points.
 */
export const measuredText = (spans: readonly Span[]): string =>
  spans.reduce(
    (all, { text, style }) => all + (style.flags & BY_CODE_POINT ? text.replace(/./gsu, standIn) : text),
    '',
  );

/** The spans without the unwritten cells at the end. */
export const written = (spans: readonly Span[]): Span[] =>
  spans.slice(0, spans.findLastIndex(({ style }) => !(style.flags & UNWRITTEN)) + 1);

/** Adds text to `spans`, merging it into the last span if the style is the same. */
export function addSpan(spans: Span[], text: string, style: Style): void {
  const last = spans.at(-1);
  if (last?.style === style) spans[spans.length - 1] = { text: last.text + text, style };
  else if (text) spans.push({ text, style });
}

export function sliceSpans(spans: readonly Span[], from: number, to = Infinity): Span[] {
  const result: Span[] = [];
  let at = 0;
  for (const { text, style } of spans) {
    if (at >= to) break;
    if (at + text.length > from) addSpan(result, text.slice(Math.max(0, from - at), to - at), style);
    at += text.length;
  }
  return result;
}

/** Returns a function that reads the spans in order, from where its last call ended up to an offset. */
export function spanReader(spans: readonly Span[]): (to: number) => Span[] {
  let index = 0;
  let start = 0;
  let at = 0;
  return (to) => {
    const result: Span[] = [];
    for (let span = spans[index]; span && at < to; span = spans[index]) {
      const end = start + span.text.length;
      addSpan(result, span.text.slice(at - start, to - start), span.style);
      at = Math.min(to, end);
      if (at < end) break;
      start = end;
      index++;
    }
    return result;
  };
}

/** Exactly the first `columns` columns, padded with blanks. */
export function firstColumns(spans: readonly Span[], columns: number): Span[] {
  const [end, width] = fit(measuredText(spans), 0, columns);
  const result = sliceSpans(spans, 0, end);
  addSpan(result, ' '.repeat(columns - width), BLANK);
  return result;
}

/** Changes part of the style of a range. */
export const restyle = (spans: readonly Span[], from: number, to: number, change: Partial<Style>): Span[] => [
  ...sliceSpans(spans, 0, from),
  ...sliceSpans(spans, from, to).map(({ text, style }) => ({ text, style: { ...style, ...change } })),
  ...sliceSpans(spans, to),
];

/**
 * Parses text that has colours but no cursor movement, such as a prompt. Tabs and newlines are kept, and
 * other controls are removed.
 */
export function parseSpans(ansi: string): Span[] {
  if (!/[^\n -~]/.test(ansi)) return ansi ? plainSpans(ansi) : [];
  const spans: Span[] = [];
  let style = PLAIN;
  new Parser({
    print(data, from) {
      const to = endOfText(data, from);
      addSpan(spans, data.slice(from, to), style);
      return to;
    },
    control(code) {
      if (code === HT || code === LF) addSpan(spans, String.fromCharCode(code), style);
    },
    spansLines: (text) => ENCODED_DATA.test(text),
    maxLengthOf: () => DEFAULT_MAX_LENGTH,
    escape() {},
    csi(id, params) {
      if (id === SGR) style = applySgr(style, params);
    },
    string(text, end) {
      if (end === 'BEL' || end === 'ST') style = applyLink(style, text);
    },
  }).write(ansi);
  return spans;
}

/** How a tab is shown in a prompt or in the line. */
export const TAB = '    ';

export const expandTabs = (spans: readonly Span[]): Span[] =>
  spans.map(({ text, style }) => ({ text: text.replaceAll('\t', TAB), style }));

export const plainSpans = (text: string, role?: string): Span[] => [
  { text, style: role ? { ...PLAIN, role } : PLAIN },
];

export const stripAnsi = (ansi: string): string => spanText(parseSpans(ansi));
