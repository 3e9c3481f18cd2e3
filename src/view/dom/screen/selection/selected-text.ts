import { comparePlaces, END } from '../../../../core/screen/lines/place.js';
import { visibleText } from '../elements/element-text.js';
import type { Layout } from '../entry/layout.js';
import { boxAt } from './dom-selection.js';
import type { SelectionEnd } from './selection-end.js';

/** The selected part of the element at an end of the selection. An element that is wholly selected gives its own `text`. */
function elementPart(rows: Element, layout: Layout, end: SelectionEnd, from: number, to: number): string {
  const box = boxAt(rows, end);
  if (!box) return '';
  const isWhole = !visibleText(box, 0, from) && !visibleText(box, to, Infinity);
  return (isWhole && layout.row(layout.rowOf(end)).embed?.[0].text) || visibleText(box, from, to);
}

/** What copying a selection gives. The rows of both of its ends must be drawn. */
export function selectedText(
  rows: Element,
  layout: Layout,
  [from, to]: readonly [SelectionEnd, SelectionEnd],
): string {
  if (to.inElement !== undefined && !comparePlaces(from, to))
    return elementPart(rows, layout, to, from.inElement ?? 0, to.inElement);
  const startsInElement = from.inElement !== undefined;
  const head = startsInElement ? elementPart(rows, layout, from, from.inElement!, Infinity) : '';
  const tail = to.inElement ? elementPart(rows, layout, to, 0, to.inElement) : '';
  const afterElement = { line: from.line, offset: END.line };
  const isOneLine = from.line === to.line;
  return (
    head +
    (startsInElement && isOneLine ? '' : layout.text([startsInElement ? afterElement : from, to])) +
    tail
  );
}
