import { difference } from '../../core/text/strings.js';
import { listen } from '../../view/dom/listen.js';
import { holdsFocus, windowOf } from '../../view/dom/surroundings.js';
import { isTextarea, type TextElement } from './readline-types.js';

type Change = ReturnType<typeof difference>;

const hide = (event: Event) => event.stopImmediatePropagation();

/**
 * Edits with `execCommand` where that is faster. After `setRangeText`, Chromium lays out the whole textarea
 * again, which takes several frames for 2,000 lines. After a native edit, it lays out one line. But a native
 * edit goes to the focused element, and is slow when it spans many lines.
 */
function editNatively(element: TextElement, { from, to, text }: Change): void {
  if (!holdsFocus(element) || /\n.*\n/s.test(element.value.slice(from, to) + text)) return;
  const stop = listen(windowOf(element), { beforeinput: hide, input: hide }, { capture: true });
  element.setSelectionRange(from, to);
  element.ownerDocument.execCommand?.(text ? 'insertText' : 'delete', false, text);
  stop();
}

/**
 * Sets an element's text without an event. It bypasses React's `value` setter, so React treats the change as
 * a user edit.
 */
export function replaceText(element: TextElement, wanted: string, change: Change): void {
  if (isTextarea(element)) editNatively(element, change);
  // The browser may have refused the native edit, or made a different edit.
  if (element.value === wanted) return;
  const { from, to, text } = difference(element.value, wanted);
  if (element.selectionStart === null) Reflect.set(Object.getPrototypeOf(element), 'value', wanted, element);
  else element.setRangeText(text, from, to);
}
