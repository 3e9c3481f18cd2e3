import type { Place } from '../../../../core/screen/lines/place.js';
import {
  comparePlaces,
  earlier,
  inOrder,
  later,
  moved,
  type Range,
} from '../../../../core/screen/lines/place.js';
import { readText } from '../../../../core/screen/lines/read-lines.js';
import type { Log } from '../../../../core/screen/log.js';
import { endOfRow } from '../../../../core/screen/rows/row.js';
import { holdsFocus } from '../../surroundings.js';
import type { Layout } from '../entry/layout.js';
import { boxOf, covers, type Ends, placeOfPoint, pointOf, readEnds, samePoint } from './picture.js';

const samePlace = (a: Place | undefined, b: Place) => !!a && !comparePlaces(a, b);

/**
 * What is selected in a screen, as two places in the log. The page's selection is only a picture of it, which is
 * painted again after each drawing. Whatever the browser does to that picture, as for a finger, is taken up.
 */
export class LogSelection {
  anchor: Place = { line: 0, offset: 0 };
  head = this.anchor;
  readonly #rows: HTMLElement;
  /** The page's selection as it was last painted or taken up. */
  #seen: Ends | undefined;
  readonly #log: Log;
  #erasures: number;
  /** What was selected when it was last painted, if a program could still write over all of that. */
  #reachable = '';

  constructor(rows: HTMLElement, log: Log) {
    this.#rows = rows;
    this.#log = log;
    this.#erasures = log.erasures;
  }

  get isEmpty(): boolean {
    return samePlace(this.anchor, this.head);
  }

  get range(): Range {
    return inOrder(this.anchor, this.head);
  }

  /** The rows of its ends. */
  rowsIn(layout: Layout): number[] {
    const [from, to] = this.range;
    return this.isEmpty ? [] : [from, to.offset ? moved(to, -1) : to].map((place) => layout.rowOf(place));
  }

  set(anchor: Place, head = anchor): void {
    this.anchor = anchor;
    this.head = head;
    this.#reachable = '';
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
    this.anchor = later(first, earlier(this.anchor, last));
    this.head = later(first, earlier(this.head, last));
    if (this.isEmpty) this.#erase();
  }

  /** Takes up a change that the browser has made to the picture of `layout`. Says so, or that it was a Select All. */
  adopt(layout: Layout): 'changed' | 'all' | undefined {
    const rows = this.#rows;
    const ends = readEnds(rows);
    if (samePoint(ends?.[0], this.#seen?.[0]) && samePoint(ends?.[1], this.#seen?.[1])) return undefined;
    const wasEmpty = this.isEmpty;
    this.#seen = ends;
    const anchor = ends && placeOfPoint(rows, ends[0]);
    if (!anchor || isWithinElement(rows, ends)) {
      this.set(this.anchor);
      if (ends && !anchor && holdsFocus(rows.parentElement!) && covers(rows.parentElement!)) return 'all';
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
    this.#reachable =
      this.#log.rowOf(from) < this.#log.topId ? '' : readText(this.#log, this.range).trimEnd();
  }

  #erase(): void {
    const rows = this.#rows;
    if (rows.contains(readEnds(rows)?.[0][0] ?? null)) rows.ownerDocument.getSelection()?.removeAllRanges();
    this.#seen = readEnds(rows);
  }
}

/** A selection inside one of the log's elements is that element's own. */
function isWithinElement(rows: HTMLElement, [[anchor], [head]]: Ends): boolean {
  const row = boxOf(rows, anchor);
  return !!row?.matches('.termline-node') && row === boxOf(rows, head);
}

/** The end of the log that lies towards a point outside it. */
function edgeTowards(rows: HTMLElement, layout: Layout, [node, offset]: Ends[1]): Place {
  const all = rows.ownerDocument.createRange();
  all.selectNode(rows);
  const isBefore = node.getRootNode() === rows.getRootNode() && all.comparePoint(node, offset) < 0;
  return isBefore ? layout.row(layout.first).start : endOfRow(layout.row(layout.lastUsed));
}
