// An input does not report where its caret is, and does not scroll to a caret set by a script. So we briefly
// lay out part of its text in a hidden element with the same styles.

import { nextBoundary } from '../../core/text/graphemes.js';
import { clamp, lineEnd, lineStart } from '../../core/text/strings.js';
import { element } from '../../view/dom/element.js';
import { scaleOf, styleOf } from '../../view/dom/surroundings.js';
import type { CaretBox } from '../../view/dom/view.js';
import { isTextarea, type TextElement } from './readline-types.js';

const COPIED_STYLES =
  'fontFamily fontSize fontStyle fontWeight fontStretch fontVariant fontKerning fontFeatureSettings fontVariationSettings lineHeight letterSpacing wordSpacing textTransform textAlign tabSize direction whiteSpace overflowWrap wordBreak lineBreak'.split(
    ' ',
  ) as 'fontSize'[];
/** A zero-width space. It gives an empty line a height, and the end of a line a box to measure. */
const ZERO_WIDTH_SPACE = '\u200b';

/**
 * A position in pixels from the text's top left corner. `height` is the glyph height, and `bottom` is where
 * the whole text ends.
 */
interface Point extends CaretBox {
  readonly bottom: number;
}

/** Measures where offsets of an element's text are drawn. */
export class CaretMeasure {
  readonly #input: TextElement;
  /**
   * A cache of the text before the last measured line, and its height. The next key is usually near that
   * line.
   */
  #known = { styleKey: '', before: '', height: 0 };

  constructor(input: TextElement) {
    this.#input = input;
  }

  /** Whether the caret is in the first row, or with a positive `step` in the last. */
  isInOuterRow(offset: number, step: number): boolean {
    const { value } = this.#input;
    const [from, to] = [lineStart(value, offset), lineEnd(value, offset)];
    if (step < 0 ? from > 0 : to < value.length) return false;
    const [own, outer] = [offset, step < 0 ? from : to].map((at) =>
      this.#measureText(value.slice(from, to), at - from),
    );
    return Math.abs(own!.top - outer!.top) <= own!.height / 2;
  }

  /**
   * The position of an offset in the viewport. For an `<input>`, the box has the input's full height, so a
   * menu does not cover it.
   */
  boxAt(offset: number): CaretBox | undefined {
    const input = this.#input;
    if (!input.clientWidth) return undefined;
    const box = input.getBoundingClientRect();
    const { left, top, height } = this.#pointAt(offset);
    const inset = this.#inset;
    const [scaleX, scaleY] = scaleOf(input);
    const x = clamp(
      box.left + (input.clientLeft + inset.left + left - input.scrollLeft) * scaleX,
      box.left,
      box.right,
    );
    if (!isTextarea(input)) return { left: x, top: box.top, height: box.height };
    const y = box.top + (input.clientTop + inset.top + top - input.scrollTop) * scaleY;
    return { left: x, top: y, height: height * scaleY };
  }

  /** Scrolls just enough to show an offset. */
  reveal(offset: number): void {
    const input = this.#input;
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = input;
    const scrollsDown = isTextarea(input) && scrollHeight > clientHeight;
    if (scrollWidth <= clientWidth && !scrollsDown) return;
    const { left, top, height } = this.#pointAt(offset);
    const inset = this.#inset;
    input.scrollLeft = clamp(input.scrollLeft, left + 2 - inset.width, left);
    if (scrollsDown)
      input.scrollTop = clamp(
        input.scrollTop,
        inset.top + top + height + inset.bottom - clientHeight,
        top - height / 4,
      );
  }

  get #inset() {
    const { paddingLeft, paddingRight, paddingTop, paddingBottom } = styleOf(this.#input);
    const [left = 0, right = 0, top = 0, bottom = 0] = [
      paddingLeft,
      paddingRight,
      paddingTop,
      paddingBottom,
    ].map((length) => Number.parseFloat(length) || 0);
    return { left, top, bottom, width: this.#input.clientWidth - left - right };
  }

  #pointAt(offset: number): CaretBox {
    const { value, type } = this.#input;
    const start = lineStart(value, offset);
    const line = value.slice(start, lineEnd(value, offset));
    const point = this.#measureText(type === 'password' ? '•'.repeat(line.length) : line, offset - start);
    return { ...point, top: point.top + this.#heightBefore(start) };
  }

  /**
   * The height of the lines before `start`. It lays out only the lines between `start` and the nearest line
   * with a known position.
   */
  #heightBefore(start: number): number {
    const { value, scrollHeight, clientHeight, clientWidth } = this.#input;
    const styleKey = `${clientWidth} ${styleOf(this.#input).font}`;
    const { top, bottom } = this.#inset;
    const known: [start: number, height: number][] = [[0, 0]];
    if (scrollHeight > clientHeight) known.push([value.length + 1, scrollHeight - top - bottom]);
    if (styleKey === this.#known.styleKey && value.startsWith(this.#known.before))
      known.push([this.#known.before.length, this.#known.height]);
    const [from, base] = known.sort(([a], [b]) => Math.abs(a - start) - Math.abs(b - start))[0]!;
    const between =
      from === start
        ? 0
        : this.#measureText(value.slice(Math.min(from, start), Math.max(from, start) - 1), 0).bottom;
    const height = base + Math.sign(start - from) * between;
    this.#known = { styleKey, before: value.slice(0, start), height };
    return height;
  }

  #measureText(text: string, offset: number): Point {
    const input = this.#input;
    const { ownerDocument } = input;
    const style = styleOf(input);
    // Measure one character only: in bidirectional text, the rest of the line may be drawn anywhere.
    const end = nextBoundary(text, offset);
    const next = element(
      ownerDocument,
      'span',
      '',
      { all: 'unset' },
      text.slice(offset, end) || ZERO_WIDTH_SPACE,
    );
    const copy = element(
      ownerDocument,
      'div',
      '',
      { all: 'initial' },
      text.slice(0, offset),
      next,
      text.slice(end),
    );
    for (const name of COPIED_STYLES) copy.style[name] = style[name];
    Object.assign(copy.style, {
      position: 'fixed',
      top: '0',
      visibility: 'hidden',
      width: `${this.#inset.width}px`,
    });
    if (!isTextarea(input)) copy.style.whiteSpace = 'pre';
    // With `dir="auto"`, each line of a textarea takes the direction of its own first letter.
    if (style.unicodeBidi === 'plaintext') {
      copy.dir = 'auto';
      copy.style.direction = copy.matches(':dir(rtl)') ? 'rtl' : 'ltr';
    }
    ownerDocument.documentElement.append(copy);
    const [whole, glyphs = whole] = [copy.getBoundingClientRect(), next.getClientRects()[0]];
    copy.remove();
    const left = (copy.style.direction === 'rtl' ? glyphs.right : glyphs.left) - whole.left;
    return { left, top: glyphs.top - whole.top, height: glyphs.height, bottom: whole.height };
  }
}
