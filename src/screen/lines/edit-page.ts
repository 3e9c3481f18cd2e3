import { PLAIN, type Style } from '../style/style.js';
import { NARROW, Page } from './page.js';

/** Text that takes the place of a range of a page's text. It is taken for narrow characters. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly text?: string | undefined;
  readonly style?: Style | undefined;
}

/** A copy of a page with some edits, which are in order, and each within one line. */
export function editedPage(source: Page, edits: readonly Edit[]): Page {
  const page = new Page(source.first, source.skipped);
  const { buffer, styles, shapes } = page;
  const { text: whole } = source;
  const parts: string[] = [];
  let [at, shift, line] = [0, 0, 0];
  /** Copies the text up to an offset, with the starts of the lines and the breaks in it. */
  function take(to: number) {
    for (; line < source.count && source.originOf(line) <= to; line++)
      page.noteLine(line && source.originOf(line) + shift);
    source.styles.forEach(at, to, (style, start) => styles.set(start + shift, style));
    source.shapes.forEach(at, to, (shape, start) => shapes.set(start + shift, shape));
    for (const each of source.breaks)
      if (each.offset >= at && each.offset <= to) page.breaks.push({ ...each, offset: each.offset + shift });
    parts.push(whole.slice(at, to));
  }
  styles.set(0, PLAIN);
  shapes.set(0, NARROW);
  for (const { from, to, text = '', style = PLAIN } of edits) {
    take(from);
    if (text) {
      styles.set(from + shift, style);
      shapes.set(from + shift, NARROW);
      parts.push(text);
    }
    shift += text.length - (to - from);
    at = to;
  }
  take(whole.length);
  buffer.add(parts.join(''));
  for (const [index, extra] of source.extras) page.extras.set(index, extra);
  page.seal();
  return page;
}
