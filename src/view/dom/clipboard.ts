import { listen } from './listen.js';
import { windowOf } from './surroundings.js';

/** Copies text to the clipboard. Call it from a key or click handler. Rejects if the browser refuses. */
export async function copyText(near: Element, text: string): Promise<void> {
  const window = windowOf(near);
  if (window.navigator.clipboard) return window.navigator.clipboard.writeText(text);
  // A page served without TLS has no `navigator.clipboard`, so use `execCommand`.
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
