/** Adds event listeners. Returns a function that removes them. */
export function listen(
  target: EventTarget | null | undefined,
  listeners: Record<string, EventListener>,
): () => void {
  const entries = Object.entries(listeners);
  for (const [type, listener] of entries) target?.addEventListener(type, listener);
  return () => {
    for (const [type, listener] of entries) target?.removeEventListener(type, listener);
  };
}
