import { cellEnd, cellWidth, standsAlone, textWidth } from '../text/cells.js';
import { detach } from '../text/strings.js';
import { addSpan, type Line, type Span } from './spans.js';
import { BLANK, PROTECTED, type Style } from './style.js';

/** Lays out text, tabs and sequences that start in `style`, in a row that the next call uses again. */
export type Expand = (text: string, style: Style) => Row;

/**
 * One row of the grid, as `count` pieces of styled text. While it is only added to, a piece is a run of any length.
 * The first overwrite splits it into one piece for each column, with '' for the right half of a wide character.
 */
export class Row {
  texts: string[] = [];
  styles: Style[] = [];
  count = 0;
  /** The columns in use. Those beyond are blank. */
  width = 0;
  wrapped = false;
  embed: Line['embed'];
  /** Set while the row is one piece that still holds its sequences. `width` is then an upper bound. */
  expand: Expand | undefined;
  #split = false;

  static from({ spans, wrapped, embed }: Line): Row {
    const row = new Row();
    row.fill(spans);
    row.wrapped = wrapped;
    row.embed = embed;
    return row;
  }

  get line(): Line {
    const { wrapped, embed, expand } = this;
    const { texts, styles, count } = expand?.(this.texts[0]!, this.styles[0]!) ?? this;
    const spans: Span[] = [];
    for (let at = 0; at < count; at++) addSpan(spans, texts[at]!, styles[at]!);
    return { spans, wrapped, embed };
  }

  reset(): void {
    this.count = this.width = 0;
    this.wrapped = this.#split = false;
    this.embed = this.expand = undefined;
  }

  /** Replaces what the row holds with text that is not laid out yet. Without `expand`, it needs no laying out. */
  defer(text: string, style: Style, width: number, expand: Expand | undefined): void {
    this.#split = false;
    this.texts[0] = text;
    this.styles[0] = style;
    this.count = width ? 1 : 0;
    this.width = width;
    this.expand = width ? expand : undefined;
  }

  /** Lays a deferred row out. It must come before any change to the row's cells. */
  settle(): this {
    if (this.expand) this.#takeFrom(this.expand(this.texts[0]!, this.styles[0]!));
    return this;
  }

  /** The other row gets this one's arrays in exchange, so that none are made. */
  #takeFrom(other: Row): void {
    const { texts, styles } = this;
    this.texts = other.texts;
    this.styles = other.styles;
    this.count = other.count;
    this.width = other.width;
    this.#split = other.#split;
    this.expand = undefined;
    other.texts = texts;
    other.styles = styles;
  }

  /** Lets go of the chunks that the row's text was sliced from. */
  release(): void {
    this.texts = this.texts.slice(0, this.count).map(detach);
  }

  canAppend(x: number): boolean {
    return !this.#split && x >= this.width;
  }

  /** Adds a run at column `x`, where `canAppend(x)`. */
  append(x: number, text: string, width: number, style: Style): void {
    if (x > this.width) this.append(this.width, ' '.repeat(x - this.width), x - this.width, BLANK);
    const { count } = this;
    if (count && this.styles[count - 1] === style) this.texts[count - 1] += text;
    else {
      this.texts[count] = text;
      this.styles[count] = style;
      this.count++;
    }
    this.width += width;
  }

  writeAscii(x: number, text: string, style: Style): void {
    const { length } = text;
    if (!x && this.width && length >= this.width) this.#truncate(0);
    if (this.canAppend(x)) {
      this.append(x, text, length, style);
      return;
    }
    this.#open(x, x + length);
    for (let at = 0; at < length; at++) {
      this.texts[x + at] = text[at]!;
      this.styles[x + at] = style;
    }
  }

  writeCell(x: number, text: string, width: number, style: Style): void {
    if (this.canAppend(x)) {
      this.append(x, text, width, style);
      return;
    }
    this.#open(x, x + width);
    for (let at = 0; at < width; at++) {
      this.texts[x + at] = at ? '' : text;
      this.styles[x + at] = style;
    }
  }

  /** The cell that covers column `x`: the column it starts at, its text and its style. */
  cell(x: number): [start: number, text: string, style: Style] {
    if (x >= this.width) return [x, ' ', BLANK];
    this.#toCells();
    const start = this.texts[x] ? x : x - 1;
    return [start, this.texts[start]!, this.styles[start]!];
  }

  /** Copies `count` columns of `source` from `from` on to `x`. Half of a wide character is copied as a blank. */
  copy(x: number, source: Row, from: number, count: number): void {
    const copied = Array.from({ length: count }, (_, at) => source.cell(from + at));
    copied.forEach(([start, text, style], at) => {
      const width = cellWidth(text);
      if (start < from || start + width > from + count) this.writeCell(x + at, ' ', 1, style);
      else if (start === from + at) this.writeCell(x + at, text, width, style);
    });
  }

  /** Like `erase`, but leaves protected cells as they are. */
  eraseUnprotected(from: number, to: number, style: Style): void {
    this.settle();
    for (let x = to - 1; x >= from; x--)
      if (!(this.cell(x)[2].flags & PROTECTED)) this.erase(x, x + 1, style);
  }

  erase(from: number, to: number, style: Style): void {
    this.embed = undefined;
    const isToEnd = style === BLANK && to >= this.width;
    if (isToEnd && !from) this.expand = undefined;
    this.settle();
    if (isToEnd) this.#truncate(from);
    else if (to > from) this.writeAscii(from, ' '.repeat(to - from), style);
  }

  /** Moves the cells from `x` on right by `count`, or left if it is negative, within `cols` columns. */
  shift(x: number, count: number, cols: number, fill: Style): void {
    const size = Math.min(Math.abs(count), cols - x);
    const gap = count < 0 ? cols - size : x;
    // What lies beyond a right margin stays where it is.
    const isPart = this.width > cols;
    if (isPart) this.copy(count < 0 ? x : x + size, this, count < 0 ? x + size : x, cols - x - size);
    else if (x < this.width) this.#shiftAll(x, Math.sign(count) * size, cols);
    if (isPart || fill !== BLANK) this.erase(gap, gap + size, fill);
  }

  #shiftAll(x: number, count: number, cols: number): void {
    const gone = Math.max(0, -count);
    const added = Math.max(0, count);
    this.#open(x, x + gone);
    this.texts.splice(x, gone, ...Array<string>(added).fill(' '));
    this.styles.splice(x, gone, ...Array<Style>(added).fill(BLANK));
    this.count = this.width += count;
    this.texts.length = this.styles.length = this.count;
    this.#truncate(cols);
  }

  /** Replaces what the row holds. */
  fill(spans: readonly Span[]): void {
    this.#split = false;
    this.count = this.width = 0;
    this.expand = undefined;
    for (const { text, style } of spans) this.append(this.width, text, textWidth(text), style);
  }

  #truncate(width: number): void {
    if (width >= this.width) return;
    if (width) this.#open(width, width);
    else this.#split = false;
    this.count = this.width = width;
  }

  /** Makes columns `from` to `to` safe to overwrite: they exist, and no wide character straddles either end. */
  #open(from: number, to: number): void {
    this.#toCells();
    for (; this.width < to; this.count = ++this.width) {
      this.texts[this.width] = ' ';
      this.styles[this.width] = BLANK;
    }
    this.#part(from);
    this.#part(to);
  }

  #part(x: number): void {
    if (x < this.width && !this.texts[x]) this.texts.fill(' ', x - 1, x + 1);
  }

  #toCells(): void {
    if (this.#split) return;
    const { texts, styles } = cells;
    let x = 0;
    for (let piece = 0; piece < this.count; piece++) {
      const text = this.texts[piece]!;
      const style = this.styles[piece]!;
      for (let at = 0; at < text.length; ) {
        const isNarrow = standsAlone(text, at);
        const cell = isNarrow ? text[at]! : text.slice(at, cellEnd(text, at));
        texts[x] = cell;
        styles[x++] = style;
        at += cell.length;
        if (isNarrow || cellWidth(cell) < 2) continue;
        texts[x] = '';
        styles[x++] = style;
      }
    }
    cells.count = cells.width = x;
    cells.#split = true;
    this.#takeFrom(cells);
  }
}

/** Where a row is split into cells. */
const cells = /* @__PURE__ */ new Row();
