import { listen } from '../../view/dom/listen.js';
import { windowOf } from '../../view/dom/surroundings.js';

/**
 * A phone's keyboard covers the bottom of the page without resizing it. This moves `bar` above the keyboard,
 * but not above the top of its view. Returns a function that stops.
 */
export function keepAboveKeyboard(bar: HTMLElement, view: HTMLElement): () => void {
  const window = windowOf(bar);
  const { visualViewport: viewport } = window;
  let lifted = 0;
  function place() {
    const { top, bottom } = bar.getBoundingClientRect();
    const hasKeyboard = !!viewport && viewport.height * viewport.scale < window.innerHeight - 1;
    const covered = hasKeyboard ? bottom + lifted - viewport.height - viewport.offsetTop : 0;
    lifted = Math.max(0, Math.min(covered, top + lifted - view.getBoundingClientRect().top));
    bar.style.translate = lifted ? `0 ${-lifted}px` : '';
    // The stylesheet uses this to leave room for the bar when the caret is scrolled into view.
    view.style.setProperty('--_under', `${bar.offsetHeight}px`);
  }
  // The page may resize the view in response to the same event, so place the bar again in the next frame.
  const follow = () => {
    place();
    window.requestAnimationFrame(place);
  };
  place();
  const stops = [
    listen(viewport, { resize: follow, scroll: follow }),
    listen(window, { scroll: follow }, { capture: true, passive: true }),
  ];
  return () => {
    for (const stop of stops) stop();
    view.style.removeProperty('--_under');
  };
}
