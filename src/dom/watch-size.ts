import { listen } from './listen.js';

/** Calls `changed` when an element is resized, and with `true` when a font has loaded. Returns a function that stops. */
export function watchSize(elements: readonly Element[], changed: (fonts: boolean) => void): () => void {
  const observer =
    typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(() => changed(false));
  for (const element of elements) observer?.observe(element);
  const unlisten = listen(document.fonts, { loadingdone: () => changed(true) });
  return () => {
    observer?.disconnect();
    unlisten();
  };
}
