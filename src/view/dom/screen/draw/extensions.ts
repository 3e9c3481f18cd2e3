import type { LineSlice } from '../../../../core/screen/rows/line-slice.js';
import type { Row } from '../../../../core/screen/rows/row.js';
import type { LineSource } from '../../notes.js';
import type { LayOutLine, Layout, LineDrawOptions } from '../entry/layout.js';
import type { Highlight } from '../links/links.js';
import type { Metrics } from './metrics.js';

/** What a screen has just drawn. */
export interface Picture {
  readonly layout: Layout;
  /** The element that holds the rows. */
  readonly list: HTMLElement;
  /** This is `undefined` without layout. */
  readonly metrics: Metrics | undefined;
  /** The ids of the first and the last row in view. */
  readonly first: number;
  readonly last: number;
  /** How many columns come before each row's text, such as a log viewer's line numbers. */
  readonly inset: number;
  /** How many columns of text a row has room for. */
  readonly cols: number;
  /** How many pixels a row in view is from the top of the list. */
  offsetOf(id: number): number;
}

/** The interface for features that add to a screen's drawing. An extension never changes the log's text. */
export interface Extension {
  /** How many columns the extension adds before each row's text. */
  readonly inset?: number;
  /** The id of a row that sticks to the top of the view while `top` is the top row. */
  heading?(top: number, following: boolean): number | undefined;
  /** Changes the style of parts of a line. */
  highlights?(lineSlice: LineSlice): Highlight[];
  /** Returns a stable key if the row should be a button. */
  buttonKey?(row: Row): string | undefined;
  /** Replaces the layout of the line being edited. `usual` is the default layout function. */
  layOutLine?(source: LineSource, drawOptions: LineDrawOptions, usual: LayOutLine): Layout;
  decorateRow?(box: HTMLElement, row: Row): void;
  drawn?(picture: Picture): void;
}

/** A screen's extensions, combined. */
export class Extensions {
  /** A new array whenever the rows must be drawn again. */
  all: readonly Extension[] = [];
  picture: Picture | undefined;
  redraw = () => {};

  /** Adds an extension. Returns a function that removes it. */
  add(extension: Extension): () => void {
    this.changed([...this.all, extension]);
    return () => this.changed(this.all.filter((other) => other !== extension));
  }

  /** Requests a redraw, because an extension's output has changed. */
  changed(all = [...this.all]): void {
    this.all = all;
    this.redraw();
  }

  get inset(): number {
    return this.all.reduce((sum, { inset = 0 }) => sum + inset, 0);
  }

  headings(top: number, following: boolean): number[] {
    return this.all.flatMap((each) => each.heading?.(top, following) ?? []);
  }

  highlights(lineSlice: LineSlice): Highlight[] {
    return this.all.flatMap((each) => each.highlights?.(lineSlice) ?? []);
  }

  buttonKey(row: Row): string | undefined {
    return this.all.map((each) => each.buttonKey?.(row)).find(Boolean);
  }

  decorateRow(box: HTMLElement, row: Row): void {
    for (const each of this.all) each.decorateRow?.(box, row);
  }

  drawn(picture: Picture): void {
    this.picture = picture;
    for (const each of this.all) each.drawn?.(picture);
  }
}
