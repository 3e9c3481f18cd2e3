import { clamp, detach } from '../../text/strings.js';
import type { Embed, Span } from '../style/spans.js';
import { PLAIN, type Style } from '../style/style.js';
import { Offsets } from './offsets.js';
import { ELEMENT_ROWS, type Place } from './place.js';
import { Runs } from './runs.js';
import { fromStored, type StoredStyle, toStored } from './stored-style.js';
import { TextBuffer } from './text-buffer.js';

/** What few lines have besides their text. */
export interface Extra {
  /** The erased cells after the text. They keep their colour, but never wrap. */
  readonly tail?: readonly Span[] | undefined;
  /** What the output has said of the line without showing it, such as that a section starts there. */
  readonly sectionMarkers?: readonly string[] | undefined;
  /** The element that the line's text stands for: `count` of its rows, from row `from` on. */
  readonly element?: { readonly embed: Embed; readonly from: number; readonly count: number } | undefined;
}

/** Where a row ended before it was full, though its line went on. It holds only at that width. */
export interface Break {
  /** In the page's text. */
  readonly offset: number;
  readonly cols: number;
  /** Whether the row had no text at all. */
  readonly blank: boolean;
  readonly tail: Extra['tail'];
}

/** The `cols` of a break that follows a newline inside a line. Such a break holds at every width. */
export const AFTER_NEWLINE = -1;

/** A cell's length and width as one number. */
export const shapeOfCell = (units: number, columns: number): number => 2 * units + columns - 1;
export const unitsOf = (shape: number): number => shape >> 1;
export const columnsOf = (shape: number): number => 1 + (shape & 1);
/** One unit in one column. */
export const NARROW = 2;

/** Whole lines packed into one string and a few arrays, so that a line costs no object of its own. */
export class Page {
  /** The lines, with a newline between each two. */
  readonly buffer = new TextBuffer();
  readonly styles = new Runs<StoredStyle>();
  /** The shapes that the cells had in the grid, which spare a layout from reading the text. */
  readonly shapes = new Runs<number>();
  /** By a line's index. */
  readonly extras = new Map<number, Extra>();
  /** In order. */
  breaks: Break[] = [];
  /** Pages that share it make the same rows, but for how far their last line goes. */
  lineage: object = {};
  private readonly starts = new Offsets();

  /** `first` is the number of its first line, and `skipped` how much of that has been trimmed away. */
  constructor(
    readonly first: number,
    readonly skipped = 0,
  ) {}

  get text(): string {
    return this.buffer.toString();
  }

  get count(): number {
    return this.starts.length;
  }

  /** The number after that of its last line. */
  get end(): number {
    return this.first + this.count;
  }

  /** Where a line would start in `text`, if nothing of it had been trimmed. */
  originOf(index: number): number {
    return index ? this.starts.items[index]! : -this.skipped;
  }

  endOf(index: number): number {
    return index + 1 < this.count ? this.starts.items[index + 1]! - 1 : this.buffer.length;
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
    const index = this.starts.indexAt(offset);
    return { line: this.first + index, offset: offset - this.originOf(index) };
  }

  /** Sets the style from offset `at` on, which is the end of the text. */
  setStyle(at: number, style: Style): void {
    this.styles.set(at, toStored(style));
  }

  /** Visits each run of one style in a range of the text. */
  forEachStyle(from: number, to: number, visit: (style: Style, from: number, to: number) => void): void {
    this.styles.forEach(from, to, (stored, start, end) => visit(fromStored(stored), start, end));
  }

  spans(from: number, to: number): Span[] {
    const spans: Span[] = [];
    this.forEachStyle(from, to, (style, start, end) =>
      spans.push({ text: this.buffer.slice(start, end), style }),
    );
    return spans;
  }

  startLine(): void {
    if (this.count) this.buffer.addNewline();
    else {
      this.setStyle(0, PLAIN);
      this.shapes.set(0, NARROW);
    }
    this.starts.add(this.buffer.length);
  }

  /** For a page that gets its text all at once: a line starts at an offset. */
  noteLine(start: number): void {
    this.starts.add(start);
  }

  /** A copy that can be added to, of all from `start` on. */
  copy(start: Place = { line: this.first, offset: this.skipped }): Page {
    const first = start.line - this.first;
    const from = this.offsetOf(start);
    const copy = new Page(start.line, from - this.originOf(first));
    if (from) copy.buffer.add(detach(this.buffer.slice(from, this.buffer.length)));
    else copy.buffer.copy(this.buffer);
    copy.breaks = this.breaks.flatMap((each) =>
      each.offset < from ? [] : { ...each, offset: each.offset - from },
    );
    copy.styles.copy(this.styles, from);
    copy.shapes.copy(this.shapes, from);
    copy.starts.copy(this.starts, first, from);
    for (const [index, extra] of this.extras) if (index >= first) copy.extras.set(index - first, extra);
    return copy;
  }

  /** Drops all from the start of a row on. Something must be left. */
  truncate({ line, offset }: Place): void {
    const last = Math.min(line - this.first - (offset ? 0 : 1), this.count - 1);
    const end = offset ? this.offsetOf({ line, offset }) : this.endOf(last);
    const element = offset ? this.extras.get(last)?.element : undefined;
    for (const index of this.extras.keys()) if (index >= line - this.first) this.extras.delete(index);
    if (element) this.extras.set(last, { element: { ...element, count: offset - ELEMENT_ROWS } });
    this.breaks = this.breaks.filter((each) => each.offset < (offset ? end : end + 1));
    this.starts.length = last + 1;
    for (const part of [this.buffer, this.styles, this.shapes]) part.truncate(end);
  }

  /** Nothing is added from now on, but to `next`. */
  seal(next?: Page): void {
    this.buffer.passOn(next?.buffer);
    this.starts.seal(next ? next.starts : undefined);
    this.styles.seal(next?.styles);
    this.shapes.seal(next?.shapes);
  }
}
