import { listen } from '../listen.js';

/**
 * Keeps a reset of the form around a textarea from emptying it. The reset still moves the caret, so `before` is
 * called ahead of it and `after` once it is over. Returns a function that stops.
 */
export function watchReset(element: HTMLTextAreaElement, before: () => void, after: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stop = () => {};
  function reset() {
    element.defaultValue = element.value;
    before();
    clearTimeout(timer);
    timer = setTimeout(after);
  }
  function findForm() {
    stop();
    stop = listen(element.form, { reset });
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
