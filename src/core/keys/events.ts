import { isOneGrapheme } from '../text/graphemes.js';
import { keyName } from './names.js';

/** The fields of a keyboard event that are needed to name a key. */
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
export function onUsLayout({ code, shiftKey }: Pick<KeyEvent, 'code' | 'shiftKey'>): string | undefined {
  if (code.startsWith('Key')) return code.slice(3).toLowerCase();
  if (code.startsWith('Digit')) return shiftKey ? ')!@#$%^&*('[Number(code[5])] : code[5];
  if (code === 'Space') return ' ';
  return (shiftKey ? '_+{}|:"<>?~' : "-=[]\\;',./`")[SYMBOL_CODES.split(' ').indexOf(code)];
}

const isAscii = (key: string) => /^[ -~]$/.test(key);
const isLetter = (key: string) => /^[a-z]$/i.test(key);
const isOtherScript = (key: string) => /^[\p{L}\p{M}]/u.test(key) && !/^\p{sc=Latin}/u.test(key);

/** WebKitGTK reports the `key` of Shift-Tab as `Unidentified`. */
const keyOf = ({ key = '', code }: KeyEvent) => (key === 'Unidentified' && code === 'Tab' ? code : key);

/** Windows reports AltGr as Ctrl and Alt, with the key already changed to what it types. */
function isAltGr(event: KeyEvent, physical: string | undefined): boolean {
  const changed = event.key !== physical && !isLetter(event.key);
  return event.getModifierState('AltGraph') || (event.ctrlKey && event.altKey && changed);
}

/**
 * The name of the pressed key. Returns `undefined` for a modifier alone, and for a key that types text. Text
 * arrives later in an input event, after dead keys and the IME have processed it.
 */
export function nameOfEvent(event: KeyEvent, mac: boolean, optionAsAlt = false): string | undefined {
  const { ctrlKey, altKey, metaKey, shiftKey } = event;
  const key = keyOf(event);
  const held = [ctrlKey, altKey, metaKey, shiftKey] as const;
  if (key !== 'Dead' && !isOneGrapheme(key)) return keyName(key, held);
  if (!ctrlKey && !altKey && !metaKey) return undefined;

  const physical = onUsLayout(event);
  const altAlone = altKey && !ctrlKey && !metaKey;
  // On a Mac, Option changes `key` to the character that it types.
  if (altAlone && mac) return optionAsAlt ? keyName((!isLetter(key) && physical) || key, held) : undefined;
  if (isAltGr(event, physical)) return undefined;
  if (isAscii(key)) return keyName(key, held);
  return isOtherScript(key) && physical ? keyName(physical, held) : undefined;
}

/**
 * For a letter of a non-Latin script, returns the US character on the same key. Used where letters are
 * commands, as in vi.
 */
export function latinOf(event: KeyEvent): string | undefined {
  const isPlain = !event.ctrlKey && !event.altKey && !event.metaKey && isOtherScript(event.key ?? '');
  const physical = isPlain ? onUsLayout(event) : undefined;
  return event.shiftKey ? physical?.toUpperCase() : physical;
}

const RELOAD_AND_TOOLS = /* @__PURE__ */ ['F5', 'F11', 'F12'].flatMap((key) => [
  key,
  `Ctrl-${key}`,
  `Shift-${key}`,
  `Ctrl-Shift-${key}`,
]);
const ZOOM_AND_TABS = /* @__PURE__ */ [...'-+=0123456789', 'Tab', 'Shift-Tab', 'PageUp', 'PageDown'].map(
  (key) => `Ctrl-${key}`,
);
const CLIPBOARD = ['Ctrl-v', 'Ctrl-Insert', 'Shift-Insert'];
const BROWSER_KEYS = [...RELOAD_AND_TOOLS, ...ZOOM_AND_TABS, ...CLIPBOARD];

const isCtrlShiftLetter = (key: string) => /^Ctrl-Shift-.$/.test(key);

/** Whether a key is left to the browser when no keymap binds it. */
export const isBrowserKey = (key: string): boolean =>
  key.includes('Meta-') || isCtrlShiftLetter(key) || BROWSER_KEYS.includes(key);
