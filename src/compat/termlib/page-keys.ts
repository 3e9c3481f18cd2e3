import { focus, holdsFocus } from '../../view/dom/surroundings.js';
import { codeOf } from './key-codes.js';

const TEXT_FIELDS =
  'textarea, select, input:not([type=button], [type=submit], [type=reset], [type=checkbox], [type=radio], [type=image])';
/** The keys that work a link or a button, or move on from it. */
const CONTROL_KEYS = /^(Enter| |Tab|Arrow.*)$/;

export interface KeyListener {
  readonly field: HTMLElement;
  /** Takes a key that types nothing. */
  keyDown(event: KeyboardEvent): void;
}

const watched = new WeakSet<Document>();

function isForTerminal({ key, ctrlKey, metaKey, shiftKey, altKey, view }: KeyboardEvent): boolean {
  if (metaKey || (shiftKey && key === 'Tab')) return false;
  // Ctrl-c copies what is selected.
  if (ctrlKey && !altKey && view?.getSelection()?.isCollapsed === false) return false;
  return key === 'Dead' || codeOf(key === ' ' ? 'Space' : key) !== undefined;
}

/**
 * Gives the keys that nothing else in a page wants to the terminal that is listening. Focus moves to its field as
 * the key goes down, so the browser types its character there.
 */
export function watchPageKeys(document: Document, listener: () => KeyListener | undefined): void {
  if (watched.has(document)) return;
  watched.add(document);
  let clicked: EventTarget[] = [];

  /** A link or a button that was only clicked wants no keys. One that was reached by keyboard wants its own. */
  function wants(target: HTMLElement, key: string): boolean {
    if (target.isContentEditable || target.matches?.(TEXT_FIELDS)) return true;
    const hasFocus = target !== document.body && target !== document.documentElement;
    return hasFocus && !clicked.includes(target) && CONTROL_KEYS.test(key);
  }

  document.addEventListener(
    'pointerdown',
    (event) => {
      clicked = event.composedPath();
    },
    true,
  );
  document.addEventListener('keydown', (event) => {
    const { field, keyDown } = listener() ?? {};
    const target = event.composedPath()[0] as HTMLElement;
    if (!field || event.defaultPrevented || !isForTerminal(event) || wants(target, event.key)) return;
    clicked = [];
    focus(field);
    // Behind a modal dialog, it cannot take focus.
    if (holdsFocus(field)) keyDown?.(event);
  });
}
