import type { Place } from '../../../../core/screen/lines/place.js';
import { earlier, later, moved } from '../../../../core/screen/lines/place.js';
import { readText } from '../../../../core/screen/lines/read-lines.js';
import type { Log } from '../../../../core/screen/log.js';
import { endOfRow } from '../../../../core/screen/rows/row.js';
import { holdsFocus, windowOf } from '../../surroundings.js';
import type { Layout } from '../entry/layout.js';
import { boxAt, covers, type Ends, placeOfPoint, pointOf, readEnds, samePoint } from './dom-selection.js';
import { selectedText } from './selected-text.js';
import { compareEnds, endsInOrder, type SelectionEnd } from './selection-end.js';

const samePlace = (a: SelectionEnd | undefined, b: SelectionEnd) => !!a && !compareEnds(a, b);

/**
 * A screen's selection, as two places in the log. Either place may be inside a React element. The DOM
 * selection only mirrors it, and is set again after each draw. When the browser changes the DOM selection, as
 * for touch, this class adopts the change.
 */
export class LogSelection {
  anchor: SelectionEnd = { line: 0, offset: 0 };
  head = this.anchor;
  readonly #rows: HTMLElement;
  /** The DOM selection as it was last set or adopted. */
  #lastDomSelection: Ends | undefined;
  readonly #log: Log;
  #erasures: number;
  /** The selected text at the last paint, if all of it is on the screen, where a program can overwrite it. */
  #overwritableText = '';
  /** Watches the elements that the ends are in. React moves the page's selection when it replaces their text. */
  #mutations: MutationObserver | undefined;

  constructor(rows: HTMLElement, log: Log) {
    this.#rows = rows;
    this.#log = log;
    this.#erasures = log.erasures;
  }

  get isEmpty(): boolean {
    return samePlace(this.anchor, this.head);
  }

  get range(): readonly [from: SelectionEnd, to: SelectionEnd] {
    return endsInOrder(this.anchor, this.head);
  }

  /** The row ids of the selection's ends. */
  rowsIn(layout: Layout): number[] {
    const [from, to] = this.range;
    return this.isEmpty
      ? []
      : [from, to.offset && to.inElement === undefined ? moved(to, -1) : to].map((place) =>
          layout.rowOf(place),
        );
  }

  /** The text that copying the selection gives. */
  text(layout: Layout): string {
    return selectedText(this.#rows, layout, this.range);
  }

  set(anchor: SelectionEnd, head = anchor): void {
    this.anchor = anchor;
    this.head = head;
    this.#overwritableText = '';
    this.#watchElements();
  }

  #watchElements(): void {
    const rows = this.#rows;
    this.#mutations?.disconnect();
    for (const end of this.isEmpty ? [] : this.range) {
      const box = end.inElement === undefined ? undefined : boxAt(rows, end);
      if (!box) continue;
      this.#mutations ??= new (windowOf(rows).MutationObserver)(() => this.paint());
      this.#mutations.observe(box, { subtree: true, childList: true, characterData: true });
    }
  }

  /** Clears the selection, and the DOM selection with it. */
  clear(): void {
    if (this.isEmpty) return;
    this.set(this.anchor);
    this.#erase();
  }

  /**
   * Shrinks the selection to the rows that are still in the log. Unless it is still `growing`, it is cleared
   * if its text was overwritten.
   */
  trim(layout: Layout, growing: boolean): void {
    const log = this.#log;
    const isOverwritten =
      !growing && !!this.#overwritableText && !readText(log, this.range).startsWith(this.#overwritableText);
    if (isOverwritten || log.erasures !== this.#erasures) this.clear();
    this.#erasures = log.erasures;
    if (this.isEmpty) return;
    const [first, last] = [log.start, later(log.end, endOfRow(layout.row(layout.last)))];
    const clamped = (end: SelectionEnd): SelectionEnd => {
      const place = later(first, earlier(end, last));
      // An element that has lost its first rows is still drawn whole.
      return end.inElement !== undefined && place.line === end.line
        ? { ...place, inElement: end.inElement }
        : place;
    };
    this.anchor = clamped(this.anchor);
    this.head = clamped(this.head);
    if (this.isEmpty) this.#erase();
  }

  /**
   * Adopts a change that the browser made to the DOM selection. Returns `'changed'`, or `'all'` for a Select
   * All.
   */
  adopt(layout: Layout): 'changed' | 'all' | undefined {
    const rows = this.#rows;
    if (this.#mutations?.takeRecords().length) this.paint();
    const ends = readEnds(rows);
    if (
      samePoint(ends?.[0], this.#lastDomSelection?.[0]) &&
      samePoint(ends?.[1], this.#lastDomSelection?.[1])
    )
      return undefined;
    const wasEmpty = this.isEmpty;
    this.#lastDomSelection = ends;
    const anchor = ends && placeOfPoint(rows, ends[0]);
    if (!anchor || isEditable(ends[0][0])) {
      this.set(this.anchor);
      const scroller = rows.parentElement!;
      // In Firefox, a caret in the hidden textarea is reported as a point in the scroller.
      const isInside = !!ends && ends.every(([node]) => node !== scroller && scroller.contains(node));
      if (ends && !anchor && !isInside && holdsFocus(scroller) && covers(scroller)) return 'all';
      return wasEmpty ? undefined : 'changed';
    }
    this.set(anchor, placeOfPoint(rows, ends[1]) ?? edgeTowards(rows, layout, ends[1]));
    return 'changed';
  }

  /** Sets the DOM selection. The rows of both ends must be drawn. */
  paint(): void {
    const rows = this.#rows;
    const places = [this.anchor, this.head];
    const ends = readEnds(rows);
    const [from, to] = this.range;
    // Setting the same selection again would hide a phone's selection handles.
    if (!ends?.every((point, at) => samePlace(placeOfPoint(rows, point), places[at]!))) {
      const [anchor, head] = places.map((place) => pointOf(rows, place, place === to));
      rows.ownerDocument.getSelection()?.setBaseAndExtent(...anchor!, ...head!);
    }
    this.#lastDomSelection = readEnds(rows);
    const isInElement = from.inElement !== undefined || to.inElement !== undefined;
    this.#overwritableText =
      isInElement || this.#log.rowOf(from) < this.#log.topId ? '' : readText(this.#log, this.range).trimEnd();
  }

  #erase(): void {
    const rows = this.#rows;
    if (rows.contains(readEnds(rows)?.[0][0] ?? null)) rows.ownerDocument.getSelection()?.removeAllRanges();
    this.#lastDomSelection = readEnds(rows);
  }
}

/** A selection in an editable node inside the log belongs to that editor. */
const isEditable = (node: Node): boolean =>
  !!((node as HTMLElement).isContentEditable ?? node.parentElement?.isContentEditable);

/** The end of the log that is nearest to a DOM point outside it. */
function edgeTowards(rows: HTMLElement, layout: Layout, [node, offset]: Ends[1]): Place {
  const all = rows.ownerDocument.createRange();
  all.selectNode(rows);
  const isBefore = node.getRootNode() === rows.getRootNode() && all.comparePoint(node, offset) < 0;
  return isBefore ? layout.row(layout.first).start : endOfRow(layout.row(layout.lastUsed));
}
