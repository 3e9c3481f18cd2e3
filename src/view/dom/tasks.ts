/** How long one task of ours may go on before keys and drawing get a turn, in milliseconds. */
export const SLICE = 8;

/** Resolves in a task of its own, after any key press that waits. A timer would add 4 ms each time. */
export function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
