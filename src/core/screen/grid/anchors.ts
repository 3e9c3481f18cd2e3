import { comparePlaces, moved, type Place } from '../lines/place.js';
import type { Anchor, GridRow } from './grid-row.js';

export function attach(anchor: Anchor, row: GridRow, x: number): Anchor {
  row.anchors ??= [];
  row.anchors.push(Object.assign(anchor, { row, x }));
  return anchor;
}

/** Returns the anchor of a cell, creating it if needed. A cell has at most one anchor. */
export const anchorAt = (row: GridRow, x: number): Anchor =>
  row.anchors?.findLast((each) => each.x === x) ?? attach({}, row, x);

/** Redirects the anchors of erased rows to the cell at `x` of the `heir` row. */
export function moveAnchors(anchors: readonly Anchor[], heir: GridRow, x = 0): void {
  const next = anchorAt(heir, x);
  for (const anchor of anchors) Object.assign(anchor, { row: undefined, heir: next });
}

/** Redirects a row's anchors to the cell at `x` of another row. Call it before the row is erased. */
export function moveRowAnchors(row: GridRow, heir: GridRow, x: number): void {
  if (row.anchors) moveAnchors(row.anchors, heir, x);
  row.anchors = undefined;
}

/** Removes and returns the anchors that are past the end of a row's text. */
export function takeAnchorsPastText(row: GridRow): Anchor[] {
  const { anchors = [], written } = row;
  row.anchors = anchors.filter(({ x }) => x! <= written);
  return anchors.filter(({ x }) => x! > written);
}

export const placeIn = (row: GridRow, start: Place, x: number): Place =>
  row.embed ? start : moved(start, row.unitsBefore(x));

/** The anchors in the scrollback. A resize may bring them back into the grid. */
export class ScrollbackAnchors {
  private all: Anchor[] = [];

  /** Takes the anchors of a row that has left the grid. The row starts at `start`. */
  takeFrom(row: GridRow, start: Place): void {
    for (const anchor of row.anchors!.sort((a, b) => a.x! - b.x!)) {
      anchor.onLeave?.();
      this.all.push(Object.assign(anchor, { row: undefined, place: placeIn(row, start, anchor.x!) }));
    }
    row.anchors = undefined;
  }

  /** Removes and returns the anchors at or after a place. */
  cut(from: Place): Anchor[] {
    return this.all.splice(this.all.findLastIndex(({ place }) => comparePlaces(place!, from) < 0) + 1);
  }

  /**
   * Drops the anchors before a line. It waits until they are half of the list, so that trimming stays cheap.
   */
  trim(line: number): void {
    const all = this.all;
    if (all.length && all[all.length >> 1]!.place!.line < line)
      this.all = all.filter(({ place }) => place!.line >= line);
  }
}
