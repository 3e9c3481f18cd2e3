import { listen, stopAll } from '../../view/dom/listen.js';

/**
 * Calls `act` once an event that is at its target has been to all of the page's handlers. That is at the window, or
 * wherever one of them stops it.
 */
export function afterHandlers(event: Event, act: () => void): void {
  const path = event.composedPath();
  function arrive(heard: Event) {
    const isOver = heard === event && (event.cancelBubble || event.currentTarget === path.at(-1));
    if (isOver || !event.eventPhase) stop();
    if (isOver) act();
  }
  const stop = stopAll(path.map((node) => listen(node, { [event.type]: arrive })));
}
