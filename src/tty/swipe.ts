import { listen } from '../view/dom/listen.js';

/** A touch that moves less than this many pixels is a tap. */
const TAP_PIXELS = 8;

/**
 * Follows a one-finger swipe, and calls `onStep` each time it moves by `pixels`: with 1 for up, and -1 for
 * down.
 */
export function followSwipe(
  start: TouchEvent,
  pixels: number,
  onStep: (touch: Touch, direction: number) => void,
): void {
  if (start.touches.length > 1) return;
  const origin = start.touches[0]!.clientY;
  let steps = 0;
  function move(event: TouchEvent) {
    const [touch, second] = event.touches;
    // Leave two-finger gestures to the browser, for zooming.
    if (!touch || second) return;
    if (event.cancelable) event.preventDefault();
    const distance = origin - touch.clientY;
    const wanted = Math.abs(distance) < TAP_PIXELS ? 0 : Math.round(distance / pixels);
    for (const direction = Math.sign(wanted - steps); steps !== wanted; steps += direction)
      onStep(touch, direction);
  }
  // Touch events keep going to the node that was first touched, even after a redraw has removed it.
  const stop: () => void = listen(
    start.composedPath()[0],
    { touchmove: (event) => move(event as TouchEvent), touchend: () => stop(), touchcancel: () => stop() },
    { passive: false },
  );
}
