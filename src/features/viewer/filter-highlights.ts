import type { Extension } from '../../view/dom/screen/draw/extensions.js';
import type { Highlight } from '../../view/dom/screen/links/links.js';
import { MATCH } from '../find/finder.js';
import type { Matcher } from '../find/matcher.js';

/** Highlights what a filter matches, in the style of the find bar's matches. */
export const filterHighlights = (filter: Matcher | undefined): Extension => ({
  highlights({ text }) {
    const highlights: Highlight[] = [];
    filter?.(text, (from, to) => highlights.push({ from, to, change: MATCH }));
    return highlights;
  },
});
