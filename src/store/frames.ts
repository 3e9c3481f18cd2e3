import type { Terminal } from './types.js';

/**
 * Calls `draw` when the store changes. A change to the line shows at once, and so do the first `eager` changes after
 * a pause. Further output shows once a frame, and so not at all in a tab that draws none.
 */
export function watchFrames(store: Terminal['store'], draw: () => void, eager = 1): () => void {
  let frame = 0;
  let changes = 0;
  const request = () => globalThis.requestAnimationFrame?.(tick) ?? 0;
  function tick() {
    const stale = changes > eager;
    frame = stale ? request() : 0;
    changes = stale ? eager : 0;
    if (stale) draw();
  }
  const unsubscribe = store.subscribe((state, before) => {
    if (state.input !== before.input) return draw();
    frame ||= request();
    if (!frame || ++changes <= eager) draw();
  });
  return () => {
    unsubscribe();
    if (frame) cancelAnimationFrame(frame);
  };
}
