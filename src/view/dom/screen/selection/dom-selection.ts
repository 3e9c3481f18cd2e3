// Converts between the browser's DOM selection and places in the log.

import type { Place, Range } from '../../../../core/screen/lines/place.js';
import { comparePlaces, END, moved } from '../../../../core/screen/lines/place.js';
import { rootOf } from '../../surroundings.js';
import { isElementBox, offsetInBox, type Point, pointInBox } from '../elements/element-text.js';
import type { SelectionEnd } from './selection-end.js';

/** The fixed end and the moving end of a selection. */
export type Ends = readonly [anchor: Point, head: Point];

function composedRange(selection: Selection, root: ShadowRoot): StaticRange | undefined {
  try {
    return selection.getComposedRanges({ shadowRoots: [root] })[0];
  } catch {
    // Safari 17 takes the roots as separate arguments. Firefox before 142 lacks this method, and does not
    // need it.
    return selection.getComposedRanges?.(root as never)[0];
  }
}

/** The ends of the page's selection, as seen from inside whatever shadow root `near` is in. */
export function readEnds(near: Element): Ends | undefined {
  const root = rootOf(near) as ShadowRoot & { getSelection?(): Selection | null };
  // Only Chromium has `getSelection` on a shadow root.
  const selection = root.getSelection?.() ?? near.ownerDocument.getSelection();
  if (!selection) return undefined;
  const range = root.host && !root.getSelection && composedRange(selection, root);
  if (!range)
    return selection.anchorNode
      ? [
          [selection.anchorNode, selection.anchorOffset],
          [selection.focusNode!, selection.focusOffset],
        ]
      : undefined;
  const start: Point = [range.startContainer, range.startOffset];
  const end: Point = [range.endContainer, range.endOffset];
  return selection.direction === 'backward' ? [end, start] : [start, end];
}

export const samePoint = (a: Point | undefined, b: Point | undefined): boolean =>
  a?.[0] === b?.[0] && a?.[1] === b?.[1];

/** The range of the log that each child of the row list shows. */
export const shownRanges = /* @__PURE__ */ new WeakMap<Node, Range>();

/** The child of `rows` that a node is in. */
export function boxOf(rows: Element, node: Node | null): HTMLElement | undefined {
  let row = node;
  while (row && row.parentNode !== rows) row = row.parentNode;
  return (row as HTMLElement | null) ?? undefined;
}

/** The place in the log of a point; `undefined` if it is outside `rows`. */
export function placeOfPoint(rows: Element, [node, offset]: Point): SelectionEnd | undefined {
  if (node === rows) {
    const next = rows.childNodes[offset];
    return shownRanges.get(next ?? rows.lastChild!)?.[next ? 0 : 1];
  }
  const box = boxOf(rows, node);
  const range = box && shownRanges.get(box);
  if (!range) return undefined;
  const length = offsetInBox(box, [node, offset]);
  if (!isElementBox(box)) return moved(range[0], length);
  // An element without text, such as a chart, is either in the selection or not.
  return box.textContent ? { ...range[0], inElement: length } : range[offset ? 1 : 0];
}

/** The child of `rows` that shows a place, or the last one before it. */
export const boxAt = (rows: Element, place: Place): Element | undefined =>
  [...rows.children].findLast((child) => comparePlaces(shownRanges.get(child)?.[0] ?? END, place) <= 0);

/**
 * The DOM point for a place, whose row must be drawn. Between two rows, the `end` of a range uses the first
 * row.
 */
export function pointOf(rows: Element, place: SelectionEnd, end = false): Point {
  const isInElement = place.inElement !== undefined;
  const box = boxAt(rows, end && place.offset && !isInElement ? moved(place, -1) : place);
  if (!box) return [rows, 0];
  const [start] = shownRanges.get(box)!;
  if (!box.matches('.termline-node'))
    return pointInBox(box, place.line === start.line ? place.offset - start.offset : Infinity, true);
  if (isInElement) return pointInBox(box, place.inElement!, end);
  return [box, comparePlaces(place, start) ? box.childNodes.length : 0];
}

/** Whether the page's selection reaches into an element, or into the shadow host that it is in. */
export function covers(element: Element): boolean {
  const { host } = rootOf(element) as ShadowRoot;
  return !!element.ownerDocument.getSelection()?.containsNode(element, true) || (!!host && covers(host));
}
