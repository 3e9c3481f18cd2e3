import type { Place, Range } from '../../../../core/screen/lines/place.js';
import { lineAround, tokenAround } from '../../../../core/screen/rows/line-slice.js';
import { clamp } from '../../../../core/text/strings.js';
import { listen } from '../../listen.js';
import { followPress } from '../../press.js';
import { windowOf } from '../../surroundings.js';
import type { Layout } from '../entry/layout.js';
import { compareEnds } from './selection-end.js';

export interface Pointer {
  readonly clientX: number;
  readonly clientY: number;
}

/** The parts of a screen that a drag uses. */
interface DragHost {
  readonly scroller: HTMLElement;
  readonly layout: Layout;
  /** The place under the pointer: the nearest edge of a cell or, with `cell`, the cell that it is in. */
  placeAt(pointer: Pointer, cell?: boolean): Place;
  select(anchor: Place, head: Place): void;
  scrollBy(pixels: number): void;
}

/** Pixels scrolled in a second, for each pixel that the pointer is past the edge. */
const SPEED = 25;
/** The speed increases by `SPEED` every this many milliseconds, so that the user can cross a long log. */
const SPEED_UP = 400;
/**
 * Scrolling starts this many pixels inside the window, because the pointer cannot leave a view that fills the
 * window.
 */
const EDGE = 2;

/** What one, two or three clicks select: nothing, a token or a whole line. */
export function unitAt(layout: Layout, place: Place, clicks: number): Range {
  if (clicks < 2) return [place, place];
  return clicks === 2 && !layout.row(layout.rowOf(place)).embed
    ? tokenAround(layout, place)
    : lineAround(layout, place);
}

/**
 * Selects from `start` to wherever the mouse is dragged, in units of `clicks`, and scrolls while it is past an edge.
 * Returns a function that stops without calling `onEnd`.
 */
export function drag(
  host: DragHost,
  press: Pointer,
  start: Range,
  clicks: number,
  onEnd: () => void,
): () => void {
  const { scroller } = host;
  const window = windowOf(scroller);
  let pointer = press;
  let frame = 0;

  function extend() {
    const [from, to] = unitAt(host.layout, host.placeAt(pointer, clicks > 1), clicks);
    if (compareEnds(from, start[0]) < 0) host.select(start[1], from);
    else host.select(start[0], compareEnds(to, start[1]) > 0 ? to : start[1]);
  }

  /** How far the pointer is past a side, and past the top or the bottom. */
  function pastEdge(): [x: number, y: number] {
    const { top, bottom, left, right } = scroller.getBoundingClientRect();
    const past = (at: number, from: number, to: number, size: number) =>
      at - clamp(at, Math.max(from, EDGE), Math.min(to, size - EDGE));
    return [
      past(pointer.clientX, left, right, window.innerWidth),
      past(pointer.clientY, top, bottom, window.innerHeight),
    ];
  }

  function scrollFrom(began: number, before = began) {
    frame = window.requestAnimationFrame((now) => {
      const [x, y] = pastEdge();
      frame = 0;
      if (!x && !y) return;
      const seconds = Math.max(0, now - before) / 1000;
      const pace = SPEED * seconds * (1 + (now - began) / SPEED_UP);
      scroller.scrollLeft += x * pace;
      if (y) host.scrollBy(y * pace);
      extend();
      scrollFrom(began, now);
    });
  }

  function move(event: MouseEvent) {
    if (event.clientX === pointer.clientX && event.clientY === pointer.clientY) return;
    pointer = event;
    extend();
    if (!frame && pastEdge().some(Boolean)) scrollFrom(window.performance.now());
  }

  // Without pointer capture, an iframe gets no mouse events from outside itself.
  const stopScroller = listen(scroller, {
    scroll: () => pointer !== press && extend(),
    pointerleave: (event) =>
      (event as PointerEvent).buttons && scroller.setPointerCapture((event as PointerEvent).pointerId),
  });
  const stopPress = followPress(scroller, move, () => {
    stop();
    onEnd();
  });
  function stop() {
    stopScroller();
    stopPress();
    window.cancelAnimationFrame(frame);
  }
  return stop;
}
