import { type Line, restyle, type Span, spanText } from '../../screen/spans.js';
import { safeLink } from '../../screen/style.js';

/** How many rows either side of a wrapped row are searched for the rest of an address. */
const REACH = 12;
const ADDRESS = /\b(?:https?:\/\/|mailto:)[^\s<>"'`\u2500-\u259f\u3000-\u303f\uff00-\uff20]+/gi;

/** Without the punctuation that ends the sentence, or the bracket that was opened before it. */
function trimAddress(address: string): string {
  const trimmed = address.replace(/[.,;:!?]{1,8}$/, '');
  const opener = '([{'[')]}'.indexOf(trimmed.at(-1)!)];
  const unmatched = opener && trimmed.split(opener).length < trimmed.split(trimmed.at(-1)!).length;
  return unmatched ? trimAddress(trimmed.slice(0, -1)) : trimmed;
}

/** The spans of row `id`, with the addresses in its logical line made links. */
export function linkedSpans(line: (id: number) => Line, id: number): readonly Span[] {
  let { spans } = line(id);
  let text = spanText(spans);
  const { length } = text;
  let offset = 0;
  for (let at = id; at > id - REACH && line(at).wrapped; at--) {
    const above = spanText(line(at - 1).spans);
    text = above + text;
    offset += above.length;
  }
  for (let at = id + 1; at <= id + REACH && line(at).wrapped; at++) text += spanText(line(at).spans);
  // An OSC 8 link is the program's own word on where its text leads.
  if (!text.includes(':') || spans.some(({ style }) => style.link)) return spans;
  for (const match of text.matchAll(ADDRESS)) {
    const address = trimAddress(match[0]);
    const from = Math.max(0, match.index - offset);
    const to = match.index + address.length - offset;
    if (to > 0 && from < length) spans = restyle(spans, from, to, { link: safeLink(address) });
  }
  return spans;
}
