import { cellEnd } from '../../../core/text/cells.js';
import { clamp, lineStart } from '../../../core/text/strings.js';
import type { Font } from '../font.js';
import { scaleOf, styleOf } from '../surroundings.js';
import type { CaretBox } from '../view.js';

// A textarea neither scrolls to a caret that a script has set nor says where it is. Its text breaks anywhere, so
// adding up the glyphs finds it.

/** As in the stylesheet. */
const TAB_SIZE = 4;

function advanceAt(x: number, cell: string, font: Font): number {
  const stop = TAB_SIZE * font.cell;
  if (cell === '\t') return stop - (x % stop);
  return font.advance(cell);
}

/** Lays out `text` from the start of a row. Returns the rows after the first, and the width of the last. */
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

/** The width that the text has, and the padding above and to the left of it. */
export function innerBox(element: HTMLTextAreaElement) {
  const style = styleOf(element);
  const [left, right, top] = [style.paddingLeft, style.paddingRight, style.paddingTop].map(Number.parseFloat);
  return { width: element.clientWidth - left! - right!, left: left!, top: top! };
}

/** How high the rows are that `text` fills, if more follows it. */
export const heightOf = (text: string, element: HTMLTextAreaElement, font: Font): number =>
  flow(text, innerBox(element).width, font)[0] * font.row;

/** Where an offset of the value is shown. */
export function boxAt(element: HTMLTextAreaElement, font: Font, offset: number, wraps: boolean): CaretBox {
  const { value, scrollHeight, clientHeight, scrollTop, scrollLeft, clientTop, clientLeft, style } = element;
  const inner = innerBox(element);
  const width = wraps ? inner.width : Infinity;
  const start = lineStart(value, offset);
  const [row, x] = flow(value.slice(start, offset), width, font);
  // Of a long log, only the end need be laid out.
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

/** Scrolls sideways to keep `margin` columns either side of the caret, or to centre it; with `pastEnd`, also there. */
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
  // A textarea does not scroll past the end of the text, so there an indent does the job.
  if (pastEnd && element.scrollLeft < wanted - 1) {
    style.textIndent = `${-wanted}px`;
    element.scrollLeft = 0;
  }
}
