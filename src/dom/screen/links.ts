import { type Rows, type Stretch, stretchAround } from '../../screen/ranges.js';
import { restyle, type Span, sliceSpans } from '../../screen/spans.js';
import { safeLink } from '../../screen/style.js';

/** The longest address that becomes a link. */
const MAX_ADDRESS = 8192;
/** An address goes on to white space, a quote, a box's side or the punctuation of Chinese and Japanese, at most. */
const ADDRESS =
  /(?<![a-z\d])(?:https?:\/\/|mailto:)[^\s<>"`|\\«»‘’“”„…\u2500-\u259f\u3000-\u303f\uff00-\uff20]+/gi;
const OPENERS = '([{';
const CLOSERS = ')]}';
/** What ends a sentence, or bold text in Markdown. */
const TRAILING = ".,;:!?*'";
/** What Markdown or prose may put either side of an address, though it can also be part of one. */
const WRAPPERS = "_~'";

/** How much of `candidate` is the address: up to a bracket that it did not open, and without what surrounds it. */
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

interface Link {
  readonly from: number;
  readonly to: number;
  readonly link: string;
}

function addressesIn({ text, cut }: Stretch): Link[] {
  const links: Link[] = [];
  ADDRESS.lastIndex = 0;
  for (let match = text.includes(':') && ADDRESS.exec(text); match; match = ADDRESS.exec(text)) {
    const from = match.index;
    const to = from + addressLength(match[0], text[from - 1]);
    const isWhole = to - from <= MAX_ADDRESS && !(cut && to === text.length);
    if (isWhole) links.push({ from, to, link: safeLink(text.slice(from, to)) });
    ADDRESS.lastIndex = to;
  }
  return links;
}

/** Returns a function that gives a row's spans, with the addresses in its logical line made links. */
export function linker(rows: Rows): (id: number) => readonly Span[] {
  let stretch: Stretch | undefined;
  let links: Link[] = [];
  return (id) => {
    const start = stretch?.starts[id - stretch.first];
    if (!stretch || start === undefined || (stretch.cut && start + MAX_ADDRESS > stretch.text.length)) {
      stretch = stretchAround(rows, id, MAX_ADDRESS);
      links = addressesIn(stretch);
    }
    const offset = stretch.starts[id - stretch.first]!;
    const end = stretch.starts[id - stretch.first + 1] ?? Infinity;
    let { spans } = rows.line(id);
    for (const { from, to, link } of links) {
      if (to <= offset || from >= end) continue;
      const range = [Math.max(0, from - offset), to - offset] as const;
      // An OSC 8 link is the program's own word on where its text leads.
      if (!sliceSpans(spans, ...range).some(({ style }) => style.link))
        spans = restyle(spans, ...range, { link });
    }
    return spans;
  };
}
