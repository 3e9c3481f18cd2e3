import { cellEnd } from '../../../core/text/cells.js';
import { clamp, lineStart } from '../../../core/text/strings.js';
import type { Font } from '../font.js';
import { scaleOf, styleOf } from '../surroundings.js';
import type { CaretBox } from '../view.js';

// A textarea does not report where its caret is, and does not scroll to a caret set by a script. Our textarea
// wraps at any character, so we can find the caret by adding up glyph widths.

/** Must match `tab-size` in the stylesheet. */
const TAB_SIZE = 4;

function advanceAt(x: number, cell: string, font: Font): number {
  const stop = TAB_SIZE * font.cell;
  if (cell === '\t') return stop - (x % stop);
  return font.advance(cell);
}

/**
 * Lays out `text` from the start of a row. Returns the number of row breaks, and the width of the last row.
 */
function flow(text: string, width: number, font: Font): [rows: number, x: number] {
  let rows = 0;
  let x = 0;
  for (let at = 0; at < text.length; ) {
    const cell = text[at]! <= '~' ? text[at]! : text.slice(at, cellEnd(text, at));
    const advance = advanceAt(x, cell, font);
    if (cell === '\n' || x + advance > width + 0.01) {
      rows++;
      x = 0;
    }
    if (cell !== '\n') x += advance;
    at += cell.length;
  }
  return [rows, x];
}

const caretOf = (element: HTMLTextAreaElement) =>
  element.selectionDirection === 'backward' ? element.selectionStart : element.selectionEnd;

/** The width available for text, and the left and top padding. */
export function innerBox(element: HTMLTextAreaElement) {
  const style = styleOf(element);
  const [left, right, top] = [style.paddingLeft, style.paddingRight, style.paddingTop].map(Number.parseFloat);
  return { width: element.clientWidth - left! - right!, left: left!, top: top! };
}

/** The height of the complete rows that `text` fills. */
export const heightOf = (text: string, element: HTMLTextAreaElement, font: Font): number =>
  flow(text, innerBox(element).width, font)[0] * font.row;

/** The position in the viewport of an offset in the value. */
export function boxAt(element: HTMLTextAreaElement, font: Font, offset: number, wraps: boolean): CaretBox {
  const { value, scrollHeight, clientHeight, scrollTop, scrollLeft, clientTop, clientLeft, style } = element;
  const inner = innerBox(element);
  const width = wraps ? inner.width : Infinity;
  const start = lineStart(value, offset);
  const [row, x] = flow(value.slice(start, offset), width, font);
  // For a long log, measure from the bottom, so that only the end is laid out.
  const y =
    wraps && scrollHeight > clientHeight
      ? scrollHeight - inner.top - (flow(value.slice(start), width, font)[0] - row + 1) * font.row
      : inner.top + flow(value.slice(0, offset), width, font)[0] * font.row;
  const { left, top } = element.getBoundingClientRect();
  const indent = Number.parseFloat(style.textIndent) || 0;
  const [scaleX, scaleY] = scaleOf(element);
  return {
    left: left + (clientLeft + inner.left + x + indent - scrollLeft) * scaleX,
    top: top + (clientTop + y - scrollTop) * scaleY,
    height: font.row * scaleY,
  };
}

/** Scrolls to the bottom, or, if the caret would then be out of view, just far enough to show it. */
export function revealRow(element: HTMLTextAreaElement, font: Font): void {
  const { value, scrollHeight, clientHeight, scrollTop } = element;
  const caret = caretOf(element);
  let y = Infinity;
  const { width, top } = caret < value.length ? innerBox(element) : { width: 0, top: 0 };
  if (width) {
    const start = lineStart(value, caret);
    const below =
      flow(value.slice(start), width, font)[0] -
      flow(value.slice(start, caret + 1).replace(/\n$/, ''), width, font)[0];
    y = scrollHeight - top - (below + 1) * font.row;
  }
  const bottom = scrollHeight - clientHeight;
  element.scrollTop = y >= bottom ? bottom : clamp(scrollTop, y + font.row + top - clientHeight, y - top);
}

/**
 * Scrolls sideways to keep `margin` columns on each side of the caret, or to centre it. With `pastEnd`, it
 * may scroll past the end of the text.
 */
export function revealColumn(
  element: HTMLTextAreaElement,
  font: Font,
  margin: number,
  center: boolean,
  pastEnd: boolean,
): void {
  const [, x] = flow(element.value.slice(0, caretOf(element)), Infinity, font);
  const width = element.clientWidth - 2 * innerBox(element).left;
  const room = center ? width / 2 : Math.min(margin * font.cell, width / 2);
  const { style, scrollLeft } = element;
  const now = scrollLeft - (Number.parseFloat(style.textIndent) || 0);
  const wanted = Math.max(0, clamp(now, x + room - width, x - room));
  style.textIndent = '';
  element.scrollLeft = wanted;
  // A textarea cannot scroll past the end of its text, so use a negative indent instead.
  if (pastEnd && element.scrollLeft < wanted - 1) {
    style.textIndent = `${-wanted}px`;
    element.scrollLeft = 0;
  }
}
