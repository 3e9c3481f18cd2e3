import type { InputSource } from '../../../core/reads/input-source.js';
import { listen, stopAll } from '../listen.js';
import { focus, holdsFocus } from '../surroundings.js';

/** The keys that press a button. */
const BUTTON_KEYS = ['Enter', ' '];
/** A second press within this many milliseconds counts as a double press. */
const DOUBLE_PRESS_TIME = 500;

/**
 * Lets `terminal.focus()` move focus to a view's textarea. Returns a function that stops.
 *
 * A button often asks a question and then calls `terminal.focus()`. If the user holds Enter on that button, or presses
 * it twice, the extra presses arrive in the textarea. They are ignored, so that they cannot answer the question.
 */
export function acceptFocusRequests(input: HTMLTextAreaElement, source: InputSource): () => void {
  let buttonPress: { key: string; at: number; movedFocus: boolean } | undefined;
  const isRecent = (at: number) => performance.now() - at < DOUBLE_PRESS_TIME;

  function keyDown(event: Event) {
    const { key, repeat } = event as KeyboardEvent;
    const at = performance.now();
    if (!holdsFocus(input))
      buttonPress = BUTTON_KEYS.includes(key) ? { key, at, movedFocus: false } : undefined;
    else if (buttonPress?.movedFocus && key === buttonPress.key && (repeat || isRecent(buttonPress.at))) {
      buttonPress.at = at;
      event.preventDefault();
      event.stopPropagation();
    } else buttonPress = undefined;
  }

  /** If the app moves focus during `keydown`, the browser types that same key into the textarea. */
  function beforeInput(event: Event) {
    const isEnter = (event as InputEvent).inputType === 'insertLineBreak';
    if (isEnter && buttonPress?.movedFocus && isRecent(buttonPress.at)) event.preventDefault();
  }

  source.focus = () => {
    if (input.readOnly) return false;
    focus(input);
    const hasFocus = holdsFocus(input);
    if (buttonPress && hasFocus) buttonPress.movedFocus = true;
    return hasFocus;
  };
  if (holdsFocus(input)) source.focusedAt = performance.now();
  return stopAll([
    listen(input.ownerDocument, { keydown: keyDown, beforeinput: beforeInput }, { capture: true }),
    listen(input, {
      focus: () => {
        source.focusedAt = performance.now();
      },
    }),
    () => {
      source.focus = undefined;
    },
  ]);
}
