import { type PointerEvent, useEffect, useRef } from 'react';

/** The key repeat delay and interval, in milliseconds. */
const DELAY = 400;
const INTERVAL = 60;

/**
 * Returns a function that creates a button's handlers. The button acts on a click, and repeats while it is
 * held.
 */
export function useHold() {
  const hold = useRef<{ timer?: ReturnType<typeof setTimeout>; hasActed?: boolean }>({}).current;
  const stop = () => clearTimeout(hold.timer);
  useEffect(() => stop, []);

  return (act: () => void) => {
    function repeat() {
      hold.hasActed = true;
      hold.timer = setTimeout(repeat, INTERVAL);
      act();
    }
    return {
      onPointerDown({ button }: PointerEvent) {
        stop();
        hold.hasActed = false;
        if (!button) hold.timer = setTimeout(repeat, DELAY);
      },
      onPointerUp: stop,
      onPointerLeave: stop,
      onPointerCancel: stop,
      // A long press would open the browser's menu.
      onContextMenu: (event: { preventDefault(): void }) => event.preventDefault(),
      onClick() {
        if (!hold.hasActed) act();
        hold.hasActed = false;
      },
    };
  };
}
