import { listen } from './listen.js';
import { windowOf } from './surroundings.js';

/**
 * Tracks a mouse press anywhere in the window, until the button is released or a move shows that the release
 * was missed. Returns a function that stops without calling `end`.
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
