import { listen, stopAll } from '../listen.js';
import { rootOf } from '../surroundings.js';

/**
 * Calls `before` just before a textarea's form is reset, and `after` when the reset is done. Returns a
 * function that stops.
 */
export function watchReset(element: HTMLTextAreaElement, before: () => void, after: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stop = () => {};
  function reset(event: Event) {
    // An app may cancel the reset, and React's handlers run at the root. So act at the root, unless
    // propagation stops earlier.
    const isLast = event.cancelBubble || event.currentTarget !== element.form;
    if (event.target !== element.form || !isLast || event.defaultPrevented) return;
    before();
    clearTimeout(timer);
    timer = setTimeout(after);
  }
  function findForm() {
    stop();
    const stops = element.form ? [element.form, rootOf(element)].map((each) => listen(each, { reset })) : [];
    stop = stopAll(stops);
  }
  findForm();
  // The element may be put in a form later.
  const stopFocus = listen(element, { focus: findForm });
  return () => {
    stop();
    stopFocus();
    clearTimeout(timer);
  };
}
