import { addSpan, type Span } from '../../core/screen/style/spans.js';
import { PLAIN, type Style } from '../../core/screen/style/style.js';

/** Stands in the second column of a wide character. */
const TRAILER = '';

/** One line of cells, which later output may overwrite. It has no right edge. */
export class StaticLine {
  /** The text in each column. It is `undefined` in a column that was skipped or erased. */
  private readonly texts: (string | undefined)[] = [];
  private readonly styles: Style[] = [];
  /** No column before this one is written, so erasing the start of a long line again costs nothing. */
  private firstWritten = Infinity;

  /** The column after the last written cell. */
  get end(): number {
    return this.texts.length;
  }

  /** The written cell that ends just before column `x`, if there is one. */
  cellBefore(x: number): { start: number; text: string; style: Style } | undefined {
    const start = this.texts[x - 1] === TRAILER ? x - 2 : x - 1;
    const text = this.texts[start];
    return text ? { start, text, style: this.styles[start]! } : undefined;
  }

  put(x: number, text: string, columns: number, style: Style): void {
    const { texts, styles } = this;
    this.breakWideAt(x);
    this.breakWideAt(x + columns);
    while (texts.length < x) this.blank(texts.length);
    for (let at = x; at < x + columns; at++) {
      texts[at] = at === x ? text : TRAILER;
      styles[at] = style;
    }
    this.firstWritten = Math.min(this.firstWritten, x);
  }

  eraseFrom(x: number): void {
    this.breakWideAt(x);
    let end = Math.min(x, this.end);
    while (end && this.texts[end - 1] === undefined) end--;
    this.texts.length = this.styles.length = end;
  }

  eraseBefore(x: number): void {
    this.breakWideAt(x);
    for (; this.firstWritten < Math.min(x, this.end); this.firstWritten++) this.blank(this.firstWritten);
    this.eraseFrom(this.end);
  }

  spans(): Span[] {
    const { texts, styles } = this;
    const spans: Span[] = [];
    let text = '';
    texts.forEach((cell, x) => {
      text += cell ?? ' ';
      if (styles[x] === styles[x + 1]) return;
      addSpan(spans, text, styles[x]!);
      text = '';
    });
    return spans;
  }

  private blank(x: number): void {
    this.texts[x] = undefined;
    this.styles[x] = PLAIN;
  }

  /** If a wide character has one half on each side of the edge before column `x`, it becomes two spaces. */
  private breakWideAt(x: number): void {
    if (x >= this.texts.length || this.texts[x] !== TRAILER) return;
    this.texts.fill(' ', x - 1, x + 1);
  }
}
