import { listen } from '../view/dom/listen.js';

/** A finger that moves less than so many pixels is tapping. */
const TAP_PIXELS = 8;

/** Follows one finger from `start`, and calls `onStep` for every `pixels` that it goes: with 1 for up, and -1 for down. */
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
    // Two fingers zoom.
    if (!touch || second) return;
    if (event.cancelable) event.preventDefault();
    const distance = origin - touch.clientY;
    const wanted = Math.abs(distance) < TAP_PIXELS ? 0 : Math.round(distance / pixels);
    for (const direction = Math.sign(wanted - steps); steps !== wanted; steps += direction)
      onStep(touch, direction);
  }
  // The events go to the node that was touched, even after the program has had it drawn anew.
  const stop: () => void = listen(
    start.composedPath()[0],
    { touchmove: (event) => move(event as TouchEvent), touchend: () => stop(), touchcancel: () => stop() },
    { passive: false },
  );
}
