import { type LineSlice, lineSliceAround } from '../../../../core/screen/rows/line-slice.js';
import type { Rows } from '../../../../core/screen/rows/row.js';
import { restyle, type Span, sliceSpans, spanReader, spanText } from '../../../../core/screen/style/spans.js';
import { type Style, safeLink } from '../../../../core/screen/style/style.js';
import { globalPattern } from '../../../../core/text/strings.js';

/** The maximum length of a URL that becomes a link. */
const MAX_ADDRESS = 8192;
/**
 * A URL ends at white space, a quote, a box-drawing character, or Chinese or Japanese punctuation. The length
 * limit avoids quadratic time on a long line of URLs separated only by brackets.
 */
const ADDRESS =
  /(?<![a-z\d])(?:https?:\/\/|mailto:)[^\s<>"`|\\«»‘’“”„…\u2500-\u259f\u3000-\u303f\uff00-\uff20]{1,8192}/gi;
const OPENERS = '([{';
const CLOSERS = ')]}';
/** Punctuation that ends a sentence or Markdown bold text, and is not part of the URL. */
const TRAILING = ".,;:!?*'";
/** Characters that Markdown or prose may put around a URL, but that can also be part of it. */
const WRAPPERS = "_~'";

/**
 * How much of `candidate` is the URL. It stops at an unmatched closing bracket, and leaves out surrounding
 * punctuation.
 */
function addressLength(candidate: string, before = ''): number {
  const open = [0, 0, 0];
  let end = 0;
  for (; end < candidate.length; end++) {
    const char = candidate[end]!;
    if (char === "'" && before === "'") break;
    if (OPENERS.includes(char)) open[OPENERS.indexOf(char)]!++;
    else if (CLOSERS.includes(char) && !open[CLOSERS.indexOf(char)]!--) break;
  }
  const trailing = WRAPPERS.includes(before) ? TRAILING + before : TRAILING;
  while (trailing.includes(candidate[end - 1]!)) end--;
  return end;
}

/** A rule for the `links` prop. It makes text that matches `pattern` clickable. */
export interface LinkRule {
  /** The pattern to look for in each line. */
  pattern: RegExp;
  /** Called when the user activates a match, by click or keyboard. */
  onActivate(match: RegExpExecArray, event: MouseEvent): void;
}

/** A style change for part of a line slice. */
export interface Highlight {
  readonly from: number;
  readonly to: number;
  readonly change: Partial<Style>;
}

/** The placeholder address of a link that a rule created. Output can never contain it. */
export const RULE_LINK = '\0';

function addressesIn({ text, cut }: Omit<LineSlice, 'start'>): Highlight[] {
  const links: Highlight[] = [];
  ADDRESS.lastIndex = 0;
  for (let match = text.includes(':') && ADDRESS.exec(text); match; match = ADDRESS.exec(text)) {
    const from = match.index;
    const to = from + addressLength(match[0], text[from - 1]);
    const link = text.slice(from, to);
    const isWhole = link.length <= MAX_ADDRESS && !(cut && to === text.length);
    if (isWhole && safeLink(link)) links.push({ from, to, change: { link } });
    ADDRESS.lastIndex = to;
  }
  return links;
}

/** The links in a line slice. If links overlap, the earliest link wins, and then the first rule. */
export function linksIn(
  lineSlice: Omit<LineSlice, 'start'>,
  rules: readonly LinkRule[] = [],
): (Highlight & { activate?(event: MouseEvent): void })[] {
  const ruled = rules.flatMap((rule) =>
    Array.from(lineSlice.text.matchAll(globalPattern(rule.pattern)), (match) => ({
      from: match.index,
      to: match.index + match[0].length,
      change: { link: RULE_LINK },
      activate: (event: MouseEvent) => rule.onActivate(match, event),
    })),
  );
  let reached = 0;
  return [...ruled, ...addressesIn(lineSlice)]
    .sort((a, b) => a.from - b.from)
    .filter(({ from, to }) => {
      const isFree = from >= reached && to > from;
      if (isFree) reached = to;
      return isFree;
    });
}

/** Turns the URLs in a line into links, in a single pass. */
export function withUrlLinks(spans: readonly Span[]): readonly Span[] {
  const text = spanText(spans);
  const addresses = addressesIn({ text, cut: false });
  if (!addresses.length) return spans;
  const take = spanReader(spans);
  const linked = addresses.flatMap(({ from, to, change }) => {
    const before = take(from);
    const own = take(to);
    return [
      ...before,
      ...(own.some(({ style }) => style.link)
        ? own
        : own.map((span) => ({ ...span, style: { ...span.style, ...change } }))),
    ];
  });
  return [...linked, ...take(text.length)];
}

/** Row `id`, with enough of its line to contain any link that touches the row. */
export const linkSliceFor = (rows: Pick<Rows, 'row'>, id: number): LineSlice =>
  lineSliceAround(rows, id, MAX_ADDRESS);

/** Returns a function that gives a row's spans, with the links and highlights of its line applied. */
export function linker(
  rows: Pick<Rows, 'row'>,
  rules?: readonly LinkRule[],
  highlightsIn?: (lineSlice: LineSlice) => Highlight[] | undefined,
): (id: number) => readonly Span[] {
  let lineSlice: LineSlice | undefined;
  let highlights: Highlight[] = [];
  return (id) => {
    const row = rows.row(id);
    const offsetIn = ({ start }: LineSlice) => row.start.offset - start.offset;
    const isIn = lineSlice?.start.line === row.start.line && offsetIn(lineSlice) >= 0;
    if (!lineSlice || !isIn || (lineSlice.cut && offsetIn(lineSlice) + MAX_ADDRESS > lineSlice.text.length)) {
      lineSlice = linkSliceFor(rows, id);
      highlights = [...linksIn(lineSlice, rules), ...(highlightsIn?.(lineSlice) ?? [])];
    }
    let { spans } = row;
    const offset = offsetIn(lineSlice);
    const end = offset + (highlights.length && spanText(spans).length);
    for (const { from, to, change } of highlights.filter(({ from, to }) => to > offset && from < end)) {
      const range = [Math.max(0, from - offset), to - offset] as const;
      // An explicit OSC 8 link from the program wins over a detected link.
      const isTaken = change.link && sliceSpans(spans, ...range).some(({ style }) => style.link);
      if (!isTaken) spans = restyle(spans, ...range, change);
    }
    return spans;
  };
}
