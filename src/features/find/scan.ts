import { nextTask, TIME_SLICE_MS } from '../../view/dom/tasks.js';

/** Visits each item, and yields to the browser regularly. Rejects if `signal` aborts. */
export async function visitYielding<Item>(
  items: Iterable<Item>,
  visit: (item: Item) => void,
  signal?: AbortSignal,
): Promise<void> {
  let since = performance.now();
  for (const item of items) {
    if (performance.now() - since > TIME_SLICE_MS) {
      await nextTask();
      since = performance.now();
    }
    signal?.throwIfAborted();
    visit(item);
  }
}
