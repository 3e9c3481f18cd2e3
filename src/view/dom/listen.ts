/** Adds event listeners. Returns a function that removes them. */
export function listen(
  target: EventTarget | null | undefined,
  listeners: Record<string, EventListener>,
  options?: AddEventListenerOptions,
): () => void {
  const entries = Object.entries(listeners);
  for (const [type, listener] of entries) target?.addEventListener(type, listener, options);
  return () => {
    for (const [type, listener] of entries) target?.removeEventListener(type, listener, options);
  };
}

/** Combines cleanup functions into one. */
export const stopAll = (stops: readonly (() => unknown)[]) => (): void => {
  for (const stop of stops) stop();
};
