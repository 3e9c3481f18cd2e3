/** How long one of our tasks may run before it yields to input and drawing, in milliseconds. */
export const TIME_SLICE_MS = 8;

/** Resolves in a new task, after any pending input. A timer would add 4 ms each time. */
export function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
