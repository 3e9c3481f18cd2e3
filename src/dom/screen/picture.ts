// The page's selection, as a picture of a range of rows. Each child of `rows` has its row's id in `data-row`.
import { columnAt, offsetAt, type Rows } from '../../screen/ranges.js';
import type { Spot } from '../../screen/screen.js';
import { rootOf } from '../surroundings.js';

export type Point = readonly [node: Node, offset: number];
/** The end that stays, and the end that moves. */
export type Ends = readonly [anchor: Point, head: Point];

const SHOW_TEXT = 4;

function composedRange(selection: Selection, root: ShadowRoot): StaticRange | undefined {
  try {
    return selection.getComposedRanges({ shadowRoots: [root] })[0];
  } catch {
    // Safari 17 takes the roots one by one, and Firefox before 142 needs none of this.
    return selection.getComposedRanges?.(root as never)[0];
  }
}

/** The ends of the page's selection, as seen from inside whatever shadow root `near` is in. */
export function readEnds(near: Element): Ends | undefined {
  const root = rootOf(near) as ShadowRoot & { getSelection?(): Selection | null };
  // Of the engines, only Chromium has `getSelection` on a shadow root.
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

const idOf = (row: Node) => Number((row as HTMLElement).dataset?.row);

/** The child of `rows` that a node is in. */
export function rowOf(rows: Element, node: Node | null): HTMLElement | undefined {
  let row = node;
  while (row && row.parentNode !== rows) row = row.parentNode;
  return (row as HTMLElement | null) ?? undefined;
}

/** The place in the log of a point; `undefined` if it is outside `rows`. */
export function spotOf(rows: Element, log: Rows, [node, offset]: Point): Spot | undefined {
  if (node === rows) {
    const next = rows.childNodes[offset];
    if (next) return { row: idOf(next), col: 0 };
    return rows.lastChild ? spotOf(rows, log, [rows.lastChild, rows.lastChild.childNodes.length]) : undefined;
  }
  const row = rowOf(rows, node);
  if (!row) return undefined;
  const before = rows.ownerDocument.createRange();
  before.setStart(row, 0);
  before.setEnd(node, offset);
  const line = log.line(idOf(row));
  const { length } = before.toString();
  return { row: idOf(row), col: line.embed ? Math.sign(length || offset) : columnAt(line, length) };
}

/** The point that shows a place. Its row must be drawn. */
export function pointOf(rows: Element, log: Rows, spot: Spot): Point {
  const row = [...rows.children].findLast((child) => idOf(child) <= spot.row);
  if (!row) return [rows, 0];
  const line = log.line(spot.row);
  if (line.embed) return [row, spot.col || idOf(row) < spot.row ? row.childNodes.length : 0];
  let rest = offsetAt(line, spot.col);
  const texts = rows.ownerDocument.createTreeWalker(row, SHOW_TEXT);
  while (texts.nextNode()) {
    const { length } = texts.currentNode as Text;
    if (rest <= length) return [texts.currentNode, rest];
    rest -= length;
  }
  return [row, row.childNodes.length];
}

/** Whether the page's selection reaches into an element, or into the shadow host that it is in. */
export function covers(element: Element): boolean {
  const { host } = rootOf(element) as ShadowRoot;
  return !!element.ownerDocument.getSelection()?.containsNode(element, true) || (!!host && covers(host));
}
