import type { TerminalPort } from '../../core/store/port.js';
import type { TerminalState } from '../../core/store/types.js';
import { stopAll } from './listen.js';

/** Output is a flood when more rows than this scroll by in one frame. Nobody can read it at that speed. */
const FLOOD_ROWS = 500;
/** A drawing is slow if it takes more milliseconds than this, which is half of a frame at 60 frames a second. */
const SLOW_DRAWING = 8;

const isBareLine = ({ input, message, menu }: TerminalState) =>
  !!input && !message && !menu && !input.completions.length;

/**
 * Calls `draw` when the store changes. Changes to the line are drawn at once, and so are the first `eager`
 * changes after a pause. Further output is drawn once per frame, and so not at all in a background tab.
 * `lineOnly` means that only the open line has changed.
 *
 * During a flood, the frame after a slow draw is skipped, which leaves more time to parse the output.
 */
export function watchFrames(
  { store, log, redraws }: Pick<TerminalPort, 'store' | 'log' | 'redraws'>,
  getWindow: () => Window,
  draw: (lineOnly?: boolean) => void,
  eager = 1,
): () => void {
  let frame = 0;
  let changes = 0;
  let window: Window;
  let { topId } = log;
  let wasSlow = false;
  function request(): number {
    window = getWindow();
    return window.requestAnimationFrame?.(tick) ?? 0;
  }
  function tick() {
    const stale = changes > eager;
    const isFlooding = log.topId - topId > FLOOD_ROWS;
    topId = log.topId;
    frame = stale ? request() : 0;
    const skips = stale && isFlooding && wasSlow;
    wasSlow = false;
    if (skips) return;
    changes = stale ? eager : 0;
    if (stale) drawAndTime();
  }
  function drawAndTime() {
    const start = performance.now();
    draw();
    // React renders in a microtask that `draw` has queued, so read the time in a later microtask.
    queueMicrotask(() => {
      wasSlow = performance.now() - start > SLOW_DRAWING;
    });
  }
  function drawSoon() {
    // A view may move to another window, and the old window may stop running frames.
    if (!frame || window !== getWindow()) frame = request();
    if (!frame || ++changes <= eager) draw();
  }
  return stopAll([
    store.subscribe((state, before) =>
      state.input === before.input ? drawSoon() : draw(isBareLine(state) && isBareLine(before)),
    ),
    redraws.subscribe(drawSoon),
    () => frame && window.cancelAnimationFrame(frame),
  ]);
}
