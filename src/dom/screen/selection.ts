import { compareSpots, endOfRow, type Range, textBetween } from '../../screen/ranges.js';
import type { Log, Spot } from '../../screen/screen.js';
import { holdsFocus } from '../surroundings.js';
import type { Layout } from './layout.js';
import { covers, type Ends, pointOf, readEnds, rowOf, samePoint, spotOf } from './picture.js';

const sameSpot = (a: Spot | undefined, b: Spot) => !!a && !compareSpots(a, b);

/**
 * What is selected in a screen, as two places in the log. The page's selection is only a picture of it, which is
 * painted again after each drawing. Whatever the browser does to that picture, as for a finger, is taken up.
 */
export class LogSelection {
  readonly anchor: Spot = { row: 0, col: 0 };
  readonly head: Spot = { row: 0, col: 0 };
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
    return sameSpot(this.anchor, this.head);
  }

  get range(): Range {
    return compareSpots(this.anchor, this.head) < 0 ? [this.anchor, this.head] : [this.head, this.anchor];
  }

  text(layout: Layout): string {
    return this.isEmpty ? '' : textBetween(layout, this.range);
  }

  set(anchor: Spot, head = anchor): void {
    const moved = { ...head };
    this.#reachable = '';
    Object.assign(this.anchor, anchor);
    Object.assign(this.head, moved);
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
      !growing && !!this.#reachable && !textBetween(log, this.range).startsWith(this.#reachable);
    if (isOverwritten || log.erasures !== this.#erasures) this.clear();
    this.#erasures = log.erasures;
    const wasEmpty = this.isEmpty;
    for (const spot of [this.anchor, this.head]) {
      if (spot.row < layout.first) Object.assign(spot, { row: layout.first, col: 0 });
      else if (spot.row > layout.last) Object.assign(spot, endOfRow(layout, layout.last));
    }
    if (this.isEmpty && !wasEmpty) this.#erase();
  }

  /** Takes up a change that the browser has made to the picture of `layout`. Says so, or that it was a Select All. */
  adopt(layout: Layout): 'changed' | 'all' | undefined {
    const rows = this.#rows;
    const ends = readEnds(rows);
    if (samePoint(ends?.[0], this.#seen?.[0]) && samePoint(ends?.[1], this.#seen?.[1])) return undefined;
    const wasEmpty = this.isEmpty;
    this.#seen = ends;
    const anchor = ends && spotOf(rows, layout, ends[0]);
    if (!anchor || isWithinElement(rows, ends)) {
      this.set(this.anchor);
      if (ends && !anchor && holdsFocus(rows.parentElement!) && covers(rows.parentElement!)) return 'all';
      return wasEmpty ? undefined : 'changed';
    }
    this.set(anchor, spotOf(rows, layout, ends[1]) ?? edgeTowards(rows, layout, ends[1]));
    return 'changed';
  }

  /** Shows it in the rows, which must include those of its ends. */
  paint(layout: Layout): void {
    const rows = this.#rows;
    const spots = [this.anchor, this.head];
    const ends = readEnds(rows);
    // Setting the same selection again would take a phone's handles away.
    if (!ends?.every((point, at) => sameSpot(spotOf(rows, layout, point), spots[at]!))) {
      const [anchor, head] = spots.map((spot) => pointOf(rows, layout, spot));
      rows.ownerDocument.getSelection()?.setBaseAndExtent(...anchor!, ...head!);
    }
    this.#seen = readEnds(rows);
    this.#reachable = this.range[0].row < this.#log.topId ? '' : textBetween(this.#log, this.range).trimEnd();
  }

  #erase(): void {
    const rows = this.#rows;
    if (rows.contains(readEnds(rows)?.[0][0] ?? null)) rows.ownerDocument.getSelection()?.removeAllRanges();
    this.#seen = readEnds(rows);
  }
}

/** A selection inside one of the log's elements is that element's own. */
function isWithinElement(rows: HTMLElement, [[anchor], [head]]: Ends): boolean {
  const row = rowOf(rows, anchor);
  return !!row?.matches('.termline-node') && row === rowOf(rows, head);
}

/** The end of the log that lies towards a point outside it. */
function edgeTowards(rows: HTMLElement, layout: Layout, [node, offset]: Ends[1]): Spot {
  const all = rows.ownerDocument.createRange();
  all.selectNode(rows);
  const isBefore = node.getRootNode() === rows.getRootNode() && all.comparePoint(node, offset) < 0;
  return isBefore ? { row: layout.first, col: 0 } : endOfRow(layout, layout.lastUsed);
}
