import { difference } from '../../core/text/strings.js';
import { listen } from '../../view/dom/listen.js';
import { holdsFocus, windowOf } from '../../view/dom/surroundings.js';
import { isTextarea, type TextElement } from './readline-types.js';

type Change = ReturnType<typeof difference>;

const hide = (event: Event) => event.stopImmediatePropagation();

/**
 * After `setRangeText`, Chromium lays out all of a textarea again, which takes several frames for 2,000 lines. After an
 * edit of its own it lays out one line. But that edit goes wherever focus is, and is slow for each line that it crosses.
 */
function editNatively(element: TextElement, { from, to, text }: Change): void {
  if (!holdsFocus(element) || /\n.*\n/s.test(element.value.slice(from, to) + text)) return;
  const stop = listen(windowOf(element), { beforeinput: hide, input: hide }, { capture: true });
  element.setSelectionRange(from, to);
  element.ownerDocument.execCommand?.(text ? 'insertText' : 'delete', false, text);
  stop();
}

/** Gives an element a text, with no event. It goes past React's own setter, so React takes the edit for the person's. */
export function replaceText(element: TextElement, wanted: string, change: Change): void {
  if (isTextarea(element)) editNatively(element, change);
  // The browser may have refused that, or have done something else.
  if (element.value === wanted) return;
  const { from, to, text } = difference(element.value, wanted);
  if (element.selectionStart === null) Reflect.set(Object.getPrototypeOf(element), 'value', wanted, element);
  else element.setRangeText(text, from, to);
}
