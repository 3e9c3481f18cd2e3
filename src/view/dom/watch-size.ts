import { listen } from './listen.js';
import { windowOf } from './surroundings.js';

/** Calls `changed` when an element is resized, and with `true` when a font has loaded. Returns a function that stops. */
export function watchSize(
  elements: readonly [Element, ...Element[]],
  changed: (fonts: boolean) => void,
): () => void {
  const { ResizeObserver, document } = windowOf(elements[0]);
  const observer = ResizeObserver ? new ResizeObserver(() => changed(false)) : undefined;
  for (const element of elements) observer?.observe(element);
  const unlisten = listen(document.fonts, { loadingdone: () => changed(true) });
  return () => {
    observer?.disconnect();
    unlisten();
  };
}
