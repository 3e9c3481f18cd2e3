import { listen } from './listen.js';
import { windowOf } from './surroundings.js';

/**
 * Follows a press of the mouse wherever it goes, until the button is let go or that turns out to have been missed.
 * Returns a function that stops without calling `end`.
 */
export function followPress(
  element: Element,
  move: (event: MouseEvent) => void,
  end: () => void,
): () => void {
  const finish = () => {
    stop();
    end();
  };
  const stop = listen(
    windowOf(element),
    {
      mousemove: (event) => ((event as MouseEvent).buttons ? move(event as MouseEvent) : finish()),
      mouseup: finish,
      dragend: finish,
      contextmenu: finish,
    },
    { capture: true },
  );
  return stop;
}
