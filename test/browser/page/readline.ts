import { createElement as h, useState } from 'react';
import { CompletionMenu, useReadline } from 'react-termline';

const ANSWERS = {
  same: (text, set) => set(text),
  upper: (text, set) => set(text.toUpperCase()),
  digits: (text, set) => /^\d*$/.test(text) && set(text),
  late: (text, set) => setTimeout(() => set(text), 30),
};

/** An element with the hook, which is left in `readline`. With `answer`, it is controlled. */
export function Hooked({ as = 'input', options, answer, menu, ...props }) {
  const [value, setValue] = useState('');
  const readline = useReadline(options);
  Object.assign(window, { readline });
  const controlled = answer && { value, onChange: ({ target }) => ANSWERS[answer](target.value, setValue) };
  const element = h(as, {
    id: 'hooked',
    'aria-label': 'Hooked',
    ref: readline.ref,
    autoFocus: true,
    ...controlled,
    ...props,
  });
  return h(
    'form',
    { onSubmit: (event) => event.preventDefault() },
    element,
    menu && h(CompletionMenu, { for: readline, ...menu }),
  );
}

export const hooked = () => host.box.getRootNode().querySelector('#hooked');

/** Its text, with `|` at the caret. */
export function hookedLine() {
  const { value, selectionStart, selectionEnd, selectionDirection } = hooked();
  const caret = selectionDirection === 'backward' ? selectionStart : selectionEnd;
  return `${value.slice(0, caret)}|${value.slice(caret)}`;
}

let key = 0;

/** Shows a recorded case's line. Here Ctrl-f is the browser's find, unless a keymap asks for it. */
export function startCase({ history = [], text, group = '' }) {
  const keymap = group.startsWith('vi') ? kit.viKeymap : { 'Ctrl-f': 'forward-char' };
  render(h(Hooked, { key: key++, defaultValue: text, options: { keymap } }));
  for (const entry of history) readline.addHistory(entry);
  hooked().focus();
  hooked().setSelectionRange(text.length, text.length);
}
