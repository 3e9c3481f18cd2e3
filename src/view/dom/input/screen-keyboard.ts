import { listen } from '../listen.js';
import { hasTouchPointer, holdsFocus, styleOf, windowOf } from '../surroundings.js';

/**
 * A phone's keyboard shrinks the visual viewport, and may cover a prompt at the bottom of its field. This
 * scrolls the prompt above the keyboard. `box` is the field or its container. Returns a function that stops.
 */
export function keepAboveScreenKeyboard(field: HTMLTextAreaElement, box: HTMLElement): () => void {
  const window = windowOf(field);
  let frame = 0;
  function uncover() {
    const { height, offsetTop } = window.visualViewport!;
    const isAtBottom = field.rows === 1 || field.scrollHeight > field.clientHeight;
    const margin = Number.parseFloat(styleOf(field).scrollMarginBottom) || 0;
    const covered = field.getBoundingClientRect().bottom + margin > height + offsetTop;
    const isInBox = field.getBoundingClientRect().bottom <= box.getBoundingClientRect().bottom;
    if (isAtBottom && covered && isInBox && holdsFocus(field) && hasTouchPointer(field))
      field.scrollIntoView({ block: 'end' });
  }
  // Wait a frame: a view that shrinks with the viewport is redrawn by then, and may need no scrolling.
  const stop = listen(window.visualViewport, {
    resize() {
      window.cancelAnimationFrame(frame);
      frame = window.requestAnimationFrame(() => {
        frame = window.requestAnimationFrame(uncover);
      });
    },
  });
  return () => {
    stop();
    if (frame) window.cancelAnimationFrame(frame);
  };
}
