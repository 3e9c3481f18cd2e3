import type { Place } from '../../../../core/screen/lines/place.js';
import { earlier, later, moved } from '../../../../core/screen/lines/place.js';
import { readText } from '../../../../core/screen/lines/read-lines.js';
import type { Log } from '../../../../core/screen/log.js';
import { endOfRow } from '../../../../core/screen/rows/row.js';
import { holdsFocus, windowOf } from '../../surroundings.js';
import type { Layout } from '../entry/layout.js';
import { boxAt, covers, type Ends, placeOfPoint, pointOf, readEnds, samePoint } from './picture.js';
import { selectedText } from './selected-text.js';
import { compareEnds, endsInOrder, type SelectionEnd } from './selection-end.js';

const samePlace = (a: SelectionEnd | undefined, b: SelectionEnd) => !!a && !compareEnds(a, b);

/**
 * What is selected in a screen, as two places in the log. Either may be inside a React element. The page's selection is only a picture of it, which is
 * painted again after each drawing. Whatever the browser does to that picture, as for a finger, is taken up.
 */
export class LogSelection {
  anchor: SelectionEnd = { line: 0, offset: 0 };
  head = this.anchor;
  readonly #rows: HTMLElement;
  /** The page's selection as it was last painted or taken up. */
  #seen: Ends | undefined;
  readonly #log: Log;
  #erasures: number;
  /** What was selected when it was last painted, if a program could still write over all of that. */
  #reachable = '';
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

  /** The rows of its ends. */
  rowsIn(layout: Layout): number[] {
    const [from, to] = this.range;
    return this.isEmpty
      ? []
      : [from, to.offset && to.inElement === undefined ? moved(to, -1) : to].map((place) =>
          layout.rowOf(place),
        );
  }

  /** What copying it gives. */
  text(layout: Layout): string {
    return selectedText(this.#rows, layout, this.range);
  }

  set(anchor: SelectionEnd, head = anchor): void {
    this.anchor = anchor;
    this.head = head;
    this.#reachable = '';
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

  /** Empties it, and takes its picture off the page. */
  clear(): void {
    if (this.isEmpty) return;
    this.set(this.anchor);
    this.#erase();
  }

  /** Gives up the rows that have left the log. Unless it is still `growing`, it ends with its text. */
  trim(layout: Layout, growing: boolean): void {
    const log = this.#log;
    const isOverwritten =
      !growing && !!this.#reachable && !readText(log, this.range).startsWith(this.#reachable);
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

  /** Takes up a change that the browser has made to the picture of `layout`. Says so, or that it was a Select All. */
  adopt(layout: Layout): 'changed' | 'all' | undefined {
    const rows = this.#rows;
    if (this.#mutations?.takeRecords().length) this.paint();
    const ends = readEnds(rows);
    if (samePoint(ends?.[0], this.#seen?.[0]) && samePoint(ends?.[1], this.#seen?.[1])) return undefined;
    const wasEmpty = this.isEmpty;
    this.#seen = ends;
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

  /** Shows it in the rows, which must include those of its ends. */
  paint(): void {
    const rows = this.#rows;
    const places = [this.anchor, this.head];
    const ends = readEnds(rows);
    const [from, to] = this.range;
    // Setting the same selection again would take a phone's handles away.
    if (!ends?.every((point, at) => samePlace(placeOfPoint(rows, point), places[at]!))) {
      const [anchor, head] = places.map((place) => pointOf(rows, place, place === to));
      rows.ownerDocument.getSelection()?.setBaseAndExtent(...anchor!, ...head!);
    }
    this.#seen = readEnds(rows);
    const isInElement = from.inElement !== undefined || to.inElement !== undefined;
    this.#reachable =
      isInElement || this.#log.rowOf(from) < this.#log.topId ? '' : readText(this.#log, this.range).trimEnd();
  }

  #erase(): void {
    const rows = this.#rows;
    if (rows.contains(readEnds(rows)?.[0][0] ?? null)) rows.ownerDocument.getSelection()?.removeAllRanges();
    this.#seen = readEnds(rows);
  }
}

/** A selection in an editor inside one of the log's elements is that editor's own. */
const isEditable = (node: Node): boolean =>
  !!((node as HTMLElement).isContentEditable ?? node.parentElement?.isContentEditable);

/** The end of the log that lies towards a point outside it. */
function edgeTowards(rows: HTMLElement, layout: Layout, [node, offset]: Ends[1]): Place {
  const all = rows.ownerDocument.createRange();
  all.selectNode(rows);
  const isBefore = node.getRootNode() === rows.getRootNode() && all.comparePoint(node, offset) < 0;
  return isBefore ? layout.row(layout.first).start : endOfRow(layout.row(layout.lastUsed));
}
