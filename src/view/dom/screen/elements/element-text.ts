// The text of a React element in the log. A position inside one is an offset into its DOM text. Unlike a DOM node and
// an offset, that stays valid when React renders the element again.
import { styleOf } from '../../surroundings.js';

/** A boundary point in the DOM. */
export type Point = readonly [node: Node, offset: number];

const SHOW_TEXT = 4;
const TEXT_NODE = 3;

/** Whether a child of the list of rows holds a React element. */
export const isElementBox = (box: Element | undefined): box is HTMLElement =>
  !!box?.matches('.termline-node');

/** How many characters of a box's text come before a point. */
export function offsetInBox(box: Element, [node, offset]: Point): number {
  const before = box.ownerDocument.createRange();
  before.setStart(box, 0);
  before.setEnd(node, offset);
  return before.toString().length;
}

/**
 * The DOM point after `offset` characters of a box's text. Between two text nodes, the end of a range uses
 * the first node.
 */
export function pointInBox(box: Element, offset: number, isEnd: boolean): Point {
  const texts = box.ownerDocument.createTreeWalker(box, SHOW_TEXT);
  for (let rest = offset; texts.nextNode(); rest -= (texts.currentNode as Text).length) {
    const { length } = texts.currentNode as Text;
    if (rest < length || (isEnd && rest === length)) return [texts.currentNode, rest];
  }
  return [box, box.childNodes.length];
}

/** The DOM range between two offsets of a box's text. */
export function rangeInBox(box: Element, from: number, to: number): Range {
  const range = box.ownerDocument.createRange();
  range.setStart(...pointInBox(box, from, false));
  range.setEnd(...pointInBox(box, to, true));
  return range;
}

/** The markup between two offsets of a box's text, for the clipboard. */
export function htmlOf(box: Element, from: number, to: number): string {
  const holder = box.ownerDocument.createElement('div');
  holder.append(rangeInBox(box, from, to).cloneContents());
  return holder.innerHTML;
}

/** The offset in a box's text that is nearest to a point of the viewport, or `undefined` if the browser cannot tell. */
export function offsetAtPointer(box: Element, clientX: number, clientY: number): number | undefined {
  const document = box.ownerDocument;
  const shadowRoots = [box.getRootNode() as ShadowRoot].filter(({ host }) => host);
  const position = document.caretPositionFromPoint?.(clientX, clientY, { shadowRoots });
  // Safari has only the older function.
  const range = position ? undefined : document.caretRangeFromPoint?.(clientX, clientY);
  const [node, offset = 0] = [
    position?.offsetNode ?? range?.startContainer,
    position?.offset ?? range?.startOffset,
  ];
  if (!node || !box.contains(node)) return undefined;
  // In a text field, the offset counts the field's own text.
  return offsetInBox(box, [
    node,
    node.nodeType === TEXT_NODE ? offset : Math.min(offset, node.childNodes.length),
  ]);
}

/** What separates an element from its neighbours in copied text. A longer gap wins over a shorter one. */
function gapAround(element: Element): string {
  const { display } = styleOf(element);
  if (display === 'table-cell') return '\t';
  if (element.localName === 'p') return '\n\n';
  return /^(inline|contents|none|ruby)/.test(display) ? '' : '\n';
}

const GAPS = ['', ' ', '\t', '\n', '\n\n'];

/** The visible text between two offsets of a box: without hidden parts, and with newlines between blocks. */
export function visibleText(box: Element, from: number, to: number): string {
  let text = '';
  let gap = '';
  let offset = 0;
  function widenGap(wanted: string) {
    if (GAPS.indexOf(wanted) > GAPS.indexOf(gap)) gap = wanted;
  }
  function add(piece: string) {
    if (!piece) return;
    text += (text && !(text.endsWith('\n') && gap === '\n') ? gap : '') + piece;
    gap = '';
  }
  function addText(node: Text) {
    const piece = node.data.slice(Math.max(0, from - offset), Math.max(0, to - offset));
    const parent = node.parentElement!;
    offset += node.length;
    if (!piece || !isShown(node)) return;
    if (/^(pre|break)/.test(styleOf(parent).whiteSpace)) return add(piece);
    for (const word of piece.split(/([ \t\n]+)/))
      (/^[ \t\n]/.test(word) ? widenGap : add)(word.replace(/^[ \t\n]+/, ' '));
  }
  function visit(node: Node) {
    if (node.nodeType === TEXT_NODE) return addText(node as Text);
    if (!(node as Element).localName || offset >= to) return;
    if ((node as Element).localName === 'br' && offset > from) add('\n');
    const around = gapAround(node as Element);
    widenGap(around);
    node.childNodes.forEach(visit);
    widenGap(around);
  }
  box.childNodes.forEach(visit);
  return text;
}

/** Whether a text node is drawn and can be selected. */
function isShown(node: Text): boolean {
  const parent = node.parentElement!;
  const style = styleOf(parent);
  const isFolded = parent.matches(
    'details:not([open]), details:not([open]) > :not(summary), details:not([open]) > :not(summary) *',
  );
  const isDrawn = style.display === 'contents' || (parent.checkVisibility?.() ?? true);
  return isDrawn && !isFolded && (style.userSelect ?? style.webkitUserSelect) !== 'none';
}
