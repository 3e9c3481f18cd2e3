const BATCH_SIZE = 20;
const BATCH_MILLISECONDS = 10;

let count = 0;
let batchStart = 0;

/**
 * Call this in a worker before it sends output to the page. It slows down a loop that prints without end,
 * which would otherwise leave the page no time to notice Ctrl-c.
 */
export function throttle(): void {
  if (++count % BATCH_SIZE) return;
  while (performance.now() - batchStart < BATCH_MILLISECONDS) {
    // The running code cannot await, so the worker has to wait in a loop.
  }
  batchStart = performance.now();
}
