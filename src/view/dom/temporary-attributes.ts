import { listen, stopAll } from './listen.js';
import { holdsFocus, windowOf } from './surroundings.js';

/** Temporarily sets attributes outside React. Returns a function that restores the old values. */
export function setTemporaryAttributes(
  element: Element,
  attributes: Record<string, string | false>,
): () => void {
  const given = Object.entries(attributes).filter((entry): entry is [string, string] => !!entry[1]);
  const before = given.map(([name]) => [name, element.getAttribute(name)] as const);
  for (const [name, value] of given) element.setAttribute(name, value);
  return () => {
    for (const [name, value] of before) {
      if (value === null) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
  };
}

/** How many `claimEscape` calls are active for each element. */
const claims = /* @__PURE__ */ new WeakMap<Element, { count: number; stop(): void }>();

/**
 * Stops Escape in an element from closing a dialog that sees the key first. Radix ignores a cancelled key,
 * and Mantine checks for an attribute. Returns a function that stops.
 */
export function claimEscape(element: Element): () => void {
  function keydown(event: Event) {
    const { key, isComposing } = event as KeyboardEvent;
    if (key === 'Escape' && !isComposing && holdsFocus(element)) event.preventDefault();
  }
  const start = () =>
    stopAll([
      listen(windowOf(element), { keydown }, { capture: true }),
      setTemporaryAttributes(element, { 'data-mantine-stop-propagation': 'true' }),
    ]);
  const claim = claims.get(element) ?? { count: 0, stop: start() };
  claims.set(element, claim);
  claim.count++;
  return () => {
    if (--claim.count) return;
    claims.delete(element);
    claim.stop();
  };
}
