import { comparePlaces, moved, type Place } from '../lines/place.js';
import type { Anchor, GridRow } from './grid-row.js';

export function attach(anchor: Anchor, row: GridRow, x: number): Anchor {
  row.anchors ??= [];
  row.anchors.push(Object.assign(anchor, { row, x }));
  return anchor;
}

/** A cell's anchor. It has only one, however often it is asked. */
export const anchorAt = (row: GridRow, x: number): Anchor =>
  row.anchors?.findLast((each) => each.x === x) ?? attach({}, row, x);

/** Rows have been erased. `heir` has taken their place. */
export function bequeath(anchors: readonly Anchor[], heir: GridRow, x = 0): void {
  const next = anchorAt(heir, x);
  for (const anchor of anchors) Object.assign(anchor, { row: undefined, heir: next });
}

/** A row is about to be erased, and the cell at `x` of another row takes its place. */
export function passAnchors(row: GridRow, heir: GridRow, x: number): void {
  if (row.anchors) bequeath(row.anchors, heir, x);
  row.anchors = undefined;
}

/** Takes a row's anchors that lie beyond its text off it. */
export function takeAnchorsPastText(row: GridRow): Anchor[] {
  const { anchors = [], written } = row;
  row.anchors = anchors.filter(({ x }) => x! <= written);
  return anchors.filter(({ x }) => x! > written);
}

export const placeIn = (row: GridRow, start: Place, x: number): Place =>
  row.embed ? start : moved(start, row.unitsBefore(x));

/** The anchors above the grid, which a resize may bring back into it. */
export class SettledAnchors {
  private all: Anchor[] = [];

  /** A row that starts at `start` has left the grid. */
  takeFrom(row: GridRow, start: Place): void {
    for (const anchor of row.anchors!.sort((a, b) => a.x! - b.x!)) {
      anchor.onLeave?.();
      this.all.push(Object.assign(anchor, { row: undefined, place: placeIn(row, start, anchor.x!) }));
    }
    row.anchors = undefined;
  }

  /** Gives up those from a place on. */
  cut(from: Place): Anchor[] {
    return this.all.splice(this.all.findLastIndex(({ place }) => comparePlaces(place!, from) < 0) + 1);
  }

  /** Forgets those before a line, once they are half of all. */
  trim(line: number): void {
    const all = this.all;
    if (all.length && all[all.length >> 1]!.place!.line < line)
      this.all = all.filter(({ place }) => place!.line >= line);
  }
}
