import { LF } from '../../text/controls.js';
import { clamp } from '../../text/strings.js';
import type { Embed, Span } from '../style/spans.js';
import { PLAIN } from '../style/style.js';
import type { Place } from './place.js';
import { indexAt, type Offsets, packed, Runs } from './runs.js';
import { TextBuffer } from './text-buffer.js';

/** What few lines have besides their text. */
export interface Extra {
  /** The erased cells after the text. They keep their colour, but never wrap. */
  readonly tail?: readonly Span[] | undefined;
  /** The element that the line's text stands for: `count` of its rows, from row `from` on. */
  readonly element?: { readonly embed: Embed; readonly from: number; readonly count: number } | undefined;
}

/** A cell's length and width as one number. */
export const shapeOfCell = (units: number, columns: number): number => 2 * units + columns - 1;
/** One unit in one column. */
export const NARROW = 2;

/** Whole lines packed into one string and a few arrays, so that a line costs no object of its own. */
export class Page {
  /** The lines, with a newline between each two. */
  readonly buffer = new TextBuffer();
  readonly styles = new Runs(PLAIN);
  /** The shapes that the cells had in the grid, which spare a layout from reading the text. */
  readonly shapes = new Runs(NARROW);
  /** By a line's index. */
  readonly extras = new Map<number, Extra>();
  #starts: Offsets = [];

  /** `first` is the number of its first line, and `skipped` how much of that has been trimmed away. */
  constructor(
    readonly first: number,
    readonly skipped = 0,
  ) {}

  get text(): string {
    return this.buffer.toString();
  }

  get count(): number {
    return this.#starts.length;
  }

  /** The number after that of its last line. */
  get end(): number {
    return this.first + this.count;
  }

  /** Where a line would start in `text`, if nothing of it had been trimmed. */
  originOf(index: number): number {
    return index ? this.#starts[index]! : -this.skipped;
  }

  endOf(index: number): number {
    return index + 1 < this.count ? this.#starts[index + 1]! - 1 : this.buffer.length;
  }

  /** The offset in `text` that is nearest to a place. */
  offsetOf({ line, offset }: Place): number {
    const index = line - this.first;
    if (index < 0) return 0;
    return index < this.count
      ? clamp(this.originOf(index) + offset, 0, this.endOf(index))
      : this.buffer.length;
  }

  placeOf(offset: number): Place {
    const index = indexAt(this.#starts, offset);
    return { line: this.first + index, offset: offset - this.originOf(index) };
  }

  spans(from: number, to: number): Span[] {
    const { text } = this;
    const spans: Span[] = [];
    this.styles.forEach(from, to, (style, start, end) => spans.push({ text: text.slice(start, end), style }));
    return spans;
  }

  startLine(): void {
    if (this.count) this.buffer.addUnit(LF);
    (this.#starts as number[]).push(this.buffer.length);
  }

  /** Adds some of another page's text to the last line. */
  take(source: Page, from: number, to: number): void {
    const shift = this.buffer.length - from;
    source.styles.forEach(from, to, (style, at) => this.styles.set(at + shift, style));
    source.shapes.forEach(from, to, (shape, at) => this.shapes.set(at + shift, shape));
    this.buffer.add(source.text.slice(from, to));
  }

  /** A copy of the lines from `start` on, the last of them `line`, and that cut off at `offset`. It can be added to. */
  slice(
    start: Place = { line: this.first, offset: this.skipped },
    line = this.end - 1,
    offset = Infinity,
  ): Page {
    const [first, last] = [start.line - this.first, line - this.first];
    const from = this.offsetOf(start);
    const copy = new Page(start.line, from - this.originOf(first));
    copy.take(this, from, this.offsetOf({ line, offset }));
    copy.#starts = Array.from(this.#starts.slice(first, last + 1), (at) => Math.max(0, at - from));
    for (const [index, extra] of this.extras)
      if (index >= first && index <= last) copy.extras.set(index - first, extra);
    return copy;
  }

  /** Nothing is added from now on, but to `next`. */
  seal(next: Page): void {
    this.buffer.passOn(next.buffer);
    this.#starts = packed(this.#starts);
    this.styles.seal();
    this.shapes.seal();
  }
}
