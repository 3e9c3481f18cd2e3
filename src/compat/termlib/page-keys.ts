import { focus, holdsFocus } from '../../view/dom/surroundings.js';
import { codeOf } from './key-codes.js';

const TEXT_FIELDS =
  'textarea, select, input:not([type=button], [type=submit], [type=reset], [type=checkbox], [type=radio], [type=image])';
/** The keys that activate a link or a button, or move focus away from it. */
const CONTROL_KEYS = /^(Enter| |Tab|Arrow.*)$/;

export interface KeyListener {
  readonly field: HTMLElement;
  /** Handles a key that types no text. */
  keyDown(event: KeyboardEvent): void;
}

const watched = new WeakSet<Document>();

function isForTerminal({ key, ctrlKey, metaKey, shiftKey, altKey, view }: KeyboardEvent): boolean {
  if (metaKey || (shiftKey && key === 'Tab')) return false;
  // Let Ctrl-c copy the selected text.
  if (ctrlKey && !altKey && view?.getSelection()?.isCollapsed === false) return false;
  return key === 'Dead' || codeOf(key === ' ' ? 'Space' : key) !== undefined;
}

/**
 * Sends keys that no other element needs to the active terminal. Focus moves to the terminal's textarea on
 * keydown, so the browser types the character there.
 */
export function watchPageKeys(document: Document, listener: () => KeyListener | undefined): void {
  if (watched.has(document)) return;
  watched.add(document);
  let clicked: EventTarget[] = [];

  /**
   * Whether the focused element needs this key. A link or a button keeps its keys if the user reached it by
   * keyboard, but not after a click.
   */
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
    // The textarea cannot take focus while it is behind a modal dialog.
    if (holdsFocus(field)) keyDown?.(event);
  });
}
