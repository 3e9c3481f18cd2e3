import { joinsAbove, lineText } from '../../screen/read-back.js';
import type { Layout } from './layout.js';

/** A place in the rows: a row's id, and an offset in its text. */
type Point = readonly [id: number, offset: number];

function pointAt(rows: HTMLElement, node: Node, offset: number): Point | undefined {
  if (node === rows) {
    const child = (rows.children[offset] ?? rows.lastElementChild) as HTMLElement | null;
    return child ? [Number(child.dataset.row), offset < rows.children.length ? 0 : Infinity] : undefined;
  }
  let row: Node | null = node;
  while (row && row.parentNode !== rows) row = row.parentNode;
  if (!row) return undefined;
  const range = document.createRange();
  range.setStart(row, 0);
  range.setEnd(node, offset);
  return [Number((row as HTMLElement).dataset.row), range.toString().length];
}

/** The ends of the page's selection, in order, if it is not empty. An end outside `rows` is `undefined`. */
export function selectedPoints(rows: HTMLElement): (Point | undefined)[] {
  const selection = getSelection();
  if (!selection?.rangeCount) return [];
  const { collapsed, startContainer, startOffset, endContainer, endOffset } = selection.getRangeAt(0);
  return collapsed
    ? []
    : [pointAt(rows, startContainer, startOffset), pointAt(rows, endContainer, endOffset)];
}

/** The logical lines between two points, read from the log, since the rows between need not be in the DOM. */
export function textBetween(layout: Layout, [first, from]: Point, [last, to]: Point): string {
  let text = '';
  for (let id = first; id <= last; id++) {
    const line = layout.line(id);
    if (id > first && !joinsAbove(line)) text += '\n';
    if (!line.embed) text += lineText(line).slice(id === first ? from : 0, id === last ? to : Infinity);
    else if (id < last || to) text += lineText(line);
  }
  return text;
}
