import type { Place } from '../../core/screen/lines/place.js';
import type { Picture } from '../../view/dom/screen/draw/extensions.js';
import { isElementBox, rangeInBox } from '../../view/dom/screen/elements/element-text.js';
import { shownRanges } from '../../view/dom/screen/selection/dom-selection.js';
import { windowOf } from '../../view/dom/surroundings.js';
import type { Matcher } from './matcher.js';

/** How many characters on each side of a match are compared, to tell which drawn match it is. */
const CONTEXT = 80;

type Match = readonly [from: number, to: number];

function matchesIn(text: string, matcher: Matcher): Match[] {
  const matches: Match[] = [];
  matcher(text, (from, to) => matches.push([from, to]));
  return matches;
}

const lettersOf = (text: string) => [...text.replace(/[^\p{L}\p{N}]/gu, '')];

/** The letters before an offset, nearest first, and the letters after it. */
const contextAt = (text: string, at: number) => [
  lettersOf(text.slice(Math.max(0, at - CONTEXT), at)).reverse(),
  lettersOf(text.slice(at, at + CONTEXT)),
];

function sharedLength(a: readonly string[], b: readonly string[]): number {
  const differs = a.findIndex((letter, at) => letter !== b[at]);
  return differs < 0 ? a.length : differs;
}

/**
 * Finds which match in an element's rendered text corresponds to the match at `offset` of its `text` option.
 * The two texts may differ, as Markdown differs from what it renders. If they have the same number of
 * matches, the order decides. Otherwise the surrounding words do.
 */
function drawnIndex(
  source: string,
  offset: number,
  drawn: string,
  drawnMatches: readonly Match[],
  matcher: Matcher,
): number {
  const sourceMatches = matchesIn(source, matcher);
  if (sourceMatches.length === drawnMatches.length)
    return sourceMatches.findIndex(([from]) => from === offset);
  const wanted = contextAt(source, offset);
  const scores = drawnMatches.map(([from]) =>
    contextAt(drawn, from).reduce((sum, side, at) => sum + sharedLength(side, wanted[at]!), 0),
  );
  return scores.indexOf(scores.reduce((best, score) => Math.max(best, score), 0));
}

/** Highlights the matches inside the log's React elements. It uses CSS highlights, which leave the elements' DOM alone. */
export class ElementMatches {
  /** The current match, if it is in an element that is drawn. */
  current: Range | undefined;
  #shown: (readonly [Highlight, Range])[] = [];

  /** `place` is where the current match starts. */
  update({ list, layout }: Picture, matcher: Matcher, place: Place): void {
    this.clear();
    for (const box of [...list.children].filter(isElementBox)) {
      const [start] = shownRanges.get(box)!;
      const source = layout.row(layout.rowOf(start)).embed?.[0].text ?? '';
      // Only matches in `text` are counted, so an element with no match there gets no highlight.
      const drawn = matchesIn(source, matcher).length ? (box.textContent ?? '') : '';
      const matches = matchesIn(drawn, matcher);
      const current =
        start.line === place.line ? drawnIndex(source, place.offset, drawn, matches, matcher) : -1;
      matches.forEach(([from, to], index) => {
        const range = rangeInBox(box, from, to);
        if (index === current) this.current = range;
        this.#highlight(index === current ? 'termline-current-match' : 'termline-match', box, range);
      });
    }
  }

  clear(): void {
    for (const [highlight, range] of this.#shown) highlight.delete(range);
    this.#shown = [];
    this.current = undefined;
  }

  #highlight(name: string, box: Element, range: Range): void {
    const { CSS, Highlight } = windowOf(box);
    // Without this API the match is still scrolled to.
    if (!CSS?.highlights) return;
    // All find bars of a page share the two highlights.
    const highlight = CSS.highlights.get(name) ?? new Highlight();
    CSS.highlights.set(name, highlight.add(range));
    this.#shown.push([highlight, range]);
  }
}
