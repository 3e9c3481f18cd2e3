import { listen, stopAll } from '../../view/dom/listen.js';

/**
 * Calls `act` after all of the page's handlers have seen an event that is now at its target. That is when the
 * event reaches the window, or when a handler stops its propagation.
 */
export function afterHandlers(event: Event, act: () => void): void {
  const path = event.composedPath();
  function onEvent(current: Event) {
    const isOver = current === event && (event.cancelBubble || event.currentTarget === path.at(-1));
    if (isOver || !event.eventPhase) stop();
    if (isOver) act();
  }
  const stop = stopAll(path.map((node) => listen(node, { [event.type]: onEvent })));
}
