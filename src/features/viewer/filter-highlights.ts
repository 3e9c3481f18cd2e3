import type { Extension } from '../../view/dom/screen/draw/extensions.js';
import type { Mark } from '../../view/dom/screen/links/links.js';
import { MATCH } from '../find/finder.js';
import type { Matcher } from '../find/matcher.js';

/** Highlights what a filter matches, in the style of the find bar's matches. */
export const filterHighlights = (filter: Matcher | undefined): Extension => ({
  marks({ text }) {
    const marks: Mark[] = [];
    filter?.(text, (from, to) => marks.push({ from, to, change: MATCH }));
    return marks;
  },
});
