import { listen } from '../listen.js';
import { hasTouchPointer, holdsFocus, styleOf, windowOf } from '../surroundings.js';

/**
 * A phone's keyboard shrinks the visual viewport, and may cover a prompt that is at the foot of its field. This keeps
 * the foot of `box`, which is the field or holds it, clear of that. Returns a function that stops.
 */
export function keepAboveScreenKeyboard(field: HTMLTextAreaElement, box: HTMLElement): () => void {
  const window = windowOf(field);
  let frame = 0;
  function uncover() {
    const { height, offsetTop } = window.visualViewport!;
    const atFoot = field.rows === 1 || field.scrollHeight > field.clientHeight;
    const margin = Number.parseFloat(styleOf(field).scrollMarginBottom) || 0;
    const covered = field.getBoundingClientRect().bottom + margin > height + offsetTop;
    const isInBox = field.getBoundingClientRect().bottom <= box.getBoundingClientRect().bottom;
    if (atFoot && covered && isInBox && holdsFocus(field) && hasTouchPointer(field))
      field.scrollIntoView({ block: 'end' });
  }
  // A view that shrinks with the viewport has been drawn again by the next frame, and may then need nothing.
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
