import type { TerminalPort } from '../../core/store/port.js';
import type { TerminalState } from '../../core/store/types.js';
import { stopAll } from './listen.js';

/** When more rows than this scroll by in one frame, nobody can read them. */
const FLOOD_ROWS = 500;
/** The fewest milliseconds between two pictures of a flood: every other frame, at 60 a second. */
const FLOOD_INTERVAL = 25;

const isBareLine = ({ input, message, menu }: TerminalState) =>
  !!input && !message && !menu && !input.completions.length;

/**
 * Calls `draw` when the store changes. A change to the line shows at once, and so do the first `eager` changes after
 * a pause. Further output shows once a frame, and so not at all in a tab that draws none. `lineOnly` says that
 * an open line has changed, and nothing around it.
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
  let drawnAt = -Infinity;
  function request(): number {
    window = getWindow();
    return window.requestAnimationFrame?.(tick) ?? 0;
  }
  function tick(now: number) {
    const stale = changes > eager;
    const isFlooding = log.topId - topId > FLOOD_ROWS;
    topId = log.topId;
    frame = stale ? request() : 0;
    if (stale && isFlooding && now - drawnAt < FLOOD_INTERVAL) return;
    changes = stale ? eager : 0;
    if (!stale) return;
    drawnAt = now;
    draw();
  }
  function drawSoon() {
    // A view may be moved to another window, and the one that it has left may draw no more frames.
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
