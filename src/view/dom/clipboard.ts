import { listen } from './listen.js';
import { windowOf } from './surroundings.js';

/** Puts text on the clipboard, in answer to a key or a click. Rejects if the browser refuses. */
export async function copyText(near: Element, text: string): Promise<void> {
  const window = windowOf(near);
  if (window.navigator.clipboard) return window.navigator.clipboard.writeText(text);
  // A page that is served without TLS has only this way.
  function copy(event: Event) {
    (event as ClipboardEvent).clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
  }
  const stop = listen(window, { copy }, { capture: true });
  const isCopied = window.document.execCommand('copy');
  stop();
  if (!isCopied) throw new Error('The browser has refused to copy.');
}
