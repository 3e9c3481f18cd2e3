import { nextTask, SLICE } from '../../view/dom/tasks.js';

/** Visits each item, and yields to the browser regularly. Rejects if `signal` aborts. */
export async function visitInTurns<Item>(
  items: Iterable<Item>,
  visit: (item: Item) => void,
  signal?: AbortSignal,
): Promise<void> {
  let since = performance.now();
  for (const item of items) {
    if (performance.now() - since > SLICE) {
      await nextTask();
      since = performance.now();
    }
    signal?.throwIfAborted();
    visit(item);
  }
}
