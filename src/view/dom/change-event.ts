import { listen, stopAll } from './listen.js';
import { rootOf, windowOf } from './surroundings.js';

/**
 * Browsers fire `change` only for text that they have edited themselves. This fires it after an editing command too, at
 * the usual moments: when focus leaves the control, or its form is submitted. Returns a function that stops.
 */
export function fireMissingChange(control: HTMLInputElement | HTMLTextAreaElement): () => void {
  let reported = control.value;
  let isEdited = false;
  function reset() {
    reported = control.value;
    isEdited = false;
  }
  // If the browser fires its own `change`, that event comes first and resets `isEdited`.
  function fire() {
    if (isEdited && control.value !== reported)
      control.dispatchEvent(new (windowOf(control).Event)('change', { bubbles: true }));
  }
  return stopAll([
    listen(control, {
      focus: reset,
      change: reset,
      blur: fire,
      input: () => {
        isEdited = true;
      },
      // The app may have set the value since the control got focus.
      keydown: () => isEdited || reset(),
    }),
    listen(rootOf(control), { submit: ({ target }) => target === control.form && fire() }, { capture: true }),
  ]);
}
