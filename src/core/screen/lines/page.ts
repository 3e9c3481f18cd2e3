import { clamp, detach } from '../../text/strings.js';
import type { Embed, Span } from '../style/spans.js';
import { PLAIN, type Style } from '../style/style.js';
import { Offsets } from './offsets.js';
import { ELEMENT_ROWS, type Place } from './place.js';
import { Runs } from './runs.js';
import { fromStored, type StoredStyle, toStored } from './stored-style.js';
import { TextBuffer } from './text-buffer.js';

/** Extra data that only a few lines have. */
export interface Extra {
  /** The erased cells after the text. They keep their colour, but never wrap. */
  readonly tail?: readonly Span[] | undefined;
  /** GitLab section markers that the output wrote to this line and then erased. */
  readonly sectionMarkers?: readonly string[] | undefined;
  /** The element that this line holds: `count` of its rows, starting at row `from`. */
  readonly element?: { readonly embed: Embed; readonly from: number; readonly count: number } | undefined;
}

/**
 * A place where a row ended before it was full, though its line continued. It applies only at the width
 * `cols`.
 */
export interface Break {
  /** The offset in the page's text. */
  readonly offset: number;
  readonly cols: number;
  /** Whether the row had no text at all. */
  readonly blank: boolean;
  readonly tail: Extra['tail'];
}

/** The `cols` of a break after a newline inside a line. Such a break applies at every width. */
export const AFTER_NEWLINE = -1;

/** A cell's shape: its length in UTF-16 units and its width in columns, packed into one number. */
export const shapeOfCell = (units: number, columns: number): number => 2 * units + columns - 1;
export const unitsOf = (shape: number): number => shape >> 1;
export const columnsOf = (shape: number): number => 1 + (shape & 1);
/** One unit in one column. */
export const NARROW = 2;

/** Whole lines packed into one string and a few arrays, so that a line needs no object of its own. */
export class Page {
  /** The text of the lines, separated by newlines. */
  readonly buffer = new TextBuffer();
  readonly styles = new Runs<StoredStyle>();
  /** The cells' shapes from the grid. With them, layout does not need to read the text. */
  readonly shapes = new Runs<number>();
  /** The extra data, by line index. */
  readonly extras = new Map<number, Extra>();
  /** The early row breaks, in order. */
  breaks: Break[] = [];
  /**
   * An identity token. Pages that share it have the same rows, except that their last line may differ in
   * length.
   */
  lineage: object = {};
  private readonly starts = new Offsets();

  /**
   * `first` is the number of the page's first line, and `skipped` is how much of that line has been trimmed.
   */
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

  /** The number of the line after the page's last line. */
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

  /** Records that a line starts at an offset. Used when a page gets all of its text at once. */
  noteLine(start: number): void {
    this.starts.add(start);
  }

  /** A writable copy of everything from `start` onward. */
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

  /** Drops everything from the start of a row onward. At least one line must remain. */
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

  /** Finishes the page, and gives its buffers to `next` for reuse. */
  seal(next?: Page): void {
    this.buffer.seal(next?.buffer);
    this.starts.seal(next ? next.starts : undefined);
    this.styles.seal(next?.styles);
    this.shapes.seal(next?.shapes);
  }
}
