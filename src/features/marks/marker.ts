import { anchorAt, placeIn } from '../../core/screen/grid/anchors.js';
import type { Anchor, GridRow } from '../../core/screen/grid/grid-row.js';
import { columnOfCursor } from '../../core/screen/grid/reflow.js';
import { comparePlaces, END, type Place } from '../../core/screen/lines/place.js';
import { readText } from '../../core/screen/lines/read-lines.js';
import { check } from '../../core/store/checks.js';
import { portOf, type TerminalPort } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { lineIndex } from './line-index.js';

/**
 * A position in the log that stays with its text through scrolling and resizing. Create it with
 * `createMarker`.
 */
export interface Marker {
  /**
   * The marker's current line, as an index for `scrollToLine`. It is `null` after the line has left the log.
   */
  readonly line: number | null;
}

/**
 * An anchor's location. The main and the alternate screen use the same line numbers, so it also names the
 * screen.
 */
interface AnchorLocation {
  readonly place: Place;
  readonly isAlternate: boolean;
}

function locate({ screen }: TerminalPort, { row, x, place }: Anchor): AnchorLocation | undefined {
  if (!row) return place && { place, isAlternate: false };
  const isAlternate = !!screen.main && !screen.main.includes(row);
  const grid = isAlternate ? screen.grid : (screen.main ?? screen.grid);
  const above = grid.slice(0, grid.indexOf(row) + 1);
  const start = screen.scrollback.startsOf(above, isAlternate).at(-1);
  return start && { place: placeIn(row, start, x!), isAlternate };
}

const linesOf = ({ log }: TerminalPort, isAlternate: boolean) => (isAlternate ? log : log.main);

class LogMarker implements Marker {
  readonly #port: TerminalPort;
  readonly #anchor: Anchor;

  constructor(port: TerminalPort, anchor: Anchor) {
    this.#port = port;
    this.#anchor = anchor;
  }

  get line(): number | null {
    const port = this.#port;
    const found = this.#anchor.heir ? undefined : locate(port, this.#anchor);
    const lines = found && linesOf(port, found.isAlternate);
    return lines && found.place.line >= lines.start.line ? lineIndex(lines, found.place) : null;
  }

  /** The anchor of a marker. Throws an error with `name` in it if the marker is not from this terminal. */
  static anchorOf(port: TerminalPort, name: string, marker: Marker): Anchor {
    const isOurs = marker instanceof LogMarker && marker.#port === port;
    check(name, marker, ['a marker of the same terminal', () => isOurs]);
    return (marker as LogMarker).#anchor;
  }
}

/**
 * Creates a marker where the next output will go. You do not need to dispose of it.
 *
 * @example
 * ```ts
 * const start = createMarker(terminal);
 * await runBuild(terminal);
 * const output = textBetween(terminal, start);
 * ```
 */
export function createMarker(terminal: Terminal): Marker {
  const port = portOf(terminal);
  const { row, cursor, cols } = port.screen;
  return new LogMarker(port, anchorAt(row, columnOfCursor(row, cursor.x, cols)));
}

/** A marker at a cell of the grid. */
export const markerInRow = (port: TerminalPort, row: GridRow, x: number): Marker =>
  new LogMarker(port, anchorAt(row, x));

/**
 * A marker at the start of the grid row that contains a place, or at the place itself if it is in the
 * scrollback.
 */
export function markerAt(port: TerminalPort, place: Place): Marker {
  const { grid, main, scrollback } = port.screen;
  const row: GridRow | undefined =
    grid[scrollback.startsOf(grid, !!main).findLastIndex((start) => comparePlaces(start, place) <= 0)];
  return new LogMarker(port, row ? anchorAt(row, 0) : { place });
}

/** Returns a function that gives a marker's current place, or `undefined` while its screen is not shown. */
export function followMarker(port: TerminalPort, marker: Marker): () => Place | undefined {
  const anchor = LogMarker.anchorOf(port, 'marker', marker);
  return () => {
    const found = anchor.heir ? undefined : locate(port, anchor);
    return found?.isAlternate === !!port.screen.main ? found.place : undefined;
  };
}

/**
 * Returns the text between two markers. Without `from`, it starts at the start of the log, and without `to`,
 * it ends at the end. If some of the text has left the scrollback, it returns the rest.
 */
export function textBetween(terminal: Terminal, from?: Marker, to?: Marker): string {
  const port = portOf(terminal);
  const ends = [from, to].map((marker, at) => {
    if (marker === undefined) return undefined;
    let anchor = LogMarker.anchorOf(port, at ? 'to' : 'from', marker);
    while (anchor.heir) anchor = anchor.heir;
    return locate(port, anchor) ?? { place: END, isAlternate: false };
  });
  const isAlternate = ends.every((end) => end?.isAlternate ?? true);
  const lines = linesOf(port, isAlternate);
  // The alternate screen counts as coming after the whole main screen.
  const [start, end] = ends.map((each) => each && (each.isAlternate === isAlternate ? each.place : END));
  return readText(lines, [start ?? lines.start, end ?? END]);
}
