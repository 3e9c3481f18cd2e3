import { isOneGrapheme } from '../text/graphemes.js';
import { keyName } from './names.js';

/** The parts of a keyboard event that name a key. */
interface KeyEvent {
  key: string;
  code: string;
  ctrlKey: boolean;
  altKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
  getModifierState(modifier: string): boolean;
}

const SYMBOL_CODES =
  'Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash Backquote';

/** What the physical key would type on a US layout. */
function onUsLayout({ code, shiftKey }: KeyEvent): string | undefined {
  if (code.startsWith('Key')) return code.slice(3).toLowerCase();
  if (code.startsWith('Digit')) return shiftKey ? ')!@#$%^&*('[Number(code[5])] : code[5];
  if (code === 'Space') return ' ';
  return (shiftKey ? '_+{}|:"<>?~' : "-=[]\\;',./`")[SYMBOL_CODES.split(' ').indexOf(code)];
}

/**
 * The name of the key pressed. `undefined` for a bare modifier, and for any key that types text: text arrives as
 * an input event, after dead keys and input methods have had their say.
 */
export function nameOfEvent(event: KeyEvent, mac: boolean, optionAsAlt = false): string | undefined {
  const { key = '', ctrlKey, altKey, metaKey, shiftKey } = event;
  const held = [ctrlKey, altKey, metaKey, shiftKey] as const;
  if (key !== 'Dead' && !isOneGrapheme(key)) return keyName(key, held);
  if (!ctrlKey && !altKey && !metaKey) return undefined;

  const physical = onUsLayout(event);
  const ascii = /^[ -~]$/.test(key);
  if (altKey && !ctrlKey && !metaKey) {
    if (optionAsAlt && physical && !(ascii && /[a-z]/i.test(key))) return keyName(physical, held);
    if (mac && !optionAsAlt) return undefined;
  }
  // Windows reports AltGr as Ctrl and Alt, with the key already changed to what it types.
  if (event.getModifierState('AltGraph')) return undefined;
  if (ctrlKey && altKey && key !== physical && !/^[a-z]$/i.test(key)) return undefined;
  if (ascii) return keyName(key, held);
  const otherScript = /^[\p{L}\p{M}]/u.test(key) && !/^\p{sc=Latin}/u.test(key);
  return otherScript && physical ? keyName(physical, held) : undefined;
}

/** Keys that stay the browser's unless a keymap binds them: clipboard, reload, zoom, tabs, developer tools. */
export const isBrowserKey = (key: string): boolean =>
  /Meta-|^(Ctrl-|Shift-)*(F5|F11|F12)$|^Ctrl-(Shift-.|[-+=\dv]|(Shift-)?Tab|Page.*)$|^(Ctrl|Shift)-Insert$/.test(
    key,
  );
