import { isOneGrapheme } from '../core/text/graphemes.js';
import { cleanPasted } from '../core/text/strings.js';
import { ALT, CTRL, type Keystroke, SHIFT } from './keystroke.js';

const ESC = '\x1b';
/** The keys that are sent as a letter after `CSI` or `SS3`. */
export const LETTERS: Record<string, string> = {
  ArrowUp: 'A',
  ArrowDown: 'B',
  ArrowRight: 'C',
  ArrowLeft: 'D',
  Clear: 'E',
  End: 'F',
  Home: 'H',
  F1: 'P',
  F2: 'Q',
  F3: 'R',
  F4: 'S',
};
/** The keys that are sent as a number before `~`. */
export const NUMBERS: Record<string, number> = {
  Insert: 2,
  Delete: 3,
  PageUp: 5,
  PageDown: 6,
  F5: 15,
  F6: 17,
  F7: 18,
  F8: 19,
  F9: 20,
  F10: 21,
  F11: 23,
  F12: 24,
  F13: 25,
  F14: 26,
  F15: 28,
  F16: 29,
  F17: 31,
  F18: 32,
  F19: 33,
  F20: 34,
};
const CONTROLS: Record<string, string> = { Enter: '\r', Tab: '\t', Escape: ESC, Backspace: '\x7f' };
/** The control character that Ctrl produces with each key that is not a letter. */
const WITH_CTRL: Record<string, string> = {
  ' ': '\0',
  '@': '\0',
  '`': '\0',
  2: '\0',
  '[': ESC,
  '{': ESC,
  3: ESC,
  '\\': '\x1c',
  '|': '\x1c',
  4: '\x1c',
  ']': '\x1d',
  '}': '\x1d',
  5: '\x1d',
  '^': '\x1e',
  '~': '\x1e',
  6: '\x1e',
  _: '\x1f',
  '/': '\x1f',
  7: '\x1f',
  '?': '\x7f',
  8: '\x7f',
};
/** With Ctrl, xterm.js treats these `keyCode` values as these characters, on any keyboard layout. */
const FOR_KEY_CODE: Record<number, string> = { 219: '[', 220: '\\', 221: ']' };

export interface KeyStyle {
  /** Whether the arrows are sent after `SS3`. */
  readonly applicationCursor: boolean;
  /** What Enter and Backspace send. */
  readonly enter: string;
  readonly backspace: string;
  /** The level of modifyOtherKeys. */
  readonly otherKeys: number;
}

const charOf = ({ key, shifted }: Keystroke) => (isOneGrapheme(key) ? (shifted ?? key) : undefined);

function controlByte(char: string, modifiers: number): string | undefined {
  if (!/^[a-z]$/i.test(char)) return WITH_CTRL[char];
  // Leave Ctrl-Shift with a letter to the browser.
  return (modifiers & (SHIFT | ALT)) === SHIFT ? undefined : String.fromCharCode(char.charCodeAt(0) & 0x1f);
}

/** The bytes for a key that is not sent as an escape sequence. Alt is ignored here. */
function plainBytes(stroke: Keystroke, { enter, backspace }: KeyStyle): string | undefined {
  const { key, modifiers, text } = stroke;
  const char = text || charOf(stroke);
  if (char) return modifiers & CTRL ? controlByte(char, modifiers) : char;
  if (key === 'Tab' && modifiers & SHIFT) return `${ESC}[Z`;
  if (key === 'Backspace') return modifiers & CTRL ? '\b' : backspace;
  return key === 'Enter' ? enter : CONTROLS[key];
}

function sequenceBytes(key: string, modifiers: number, { applicationCursor }: KeyStyle): string | undefined {
  const parameter = modifiers ? `;${modifiers + 1}` : '';
  const letter = LETTERS[key];
  if (!letter) return NUMBERS[key] ? `${ESC}[${NUMBERS[key]}${parameter}~` : undefined;
  if (modifiers) return `${ESC}[1${parameter}${letter}`;
  return ESC + (applicationCursor || key[0] === 'F' ? 'O' : '[') + letter;
}

/**
 * Whether modifyOtherKeys encodes this key. Level 1 encodes only the combinations that would look like the
 * plain key, and level 2 encodes all of them.
 */
function isModified(stroke: Keystroke, modifiers: number, style: KeyStyle): boolean {
  const { key } = stroke;
  const hasOwnShift = modifiers === SHIFT && (key === 'Tab' || (!!charOf(stroke) && key !== ' '));
  if (!modifiers || hasOwnShift || !style.otherKeys) return false;
  if (style.otherKeys > 1) return true;
  return key === 'Enter' || key === 'Tab' ? modifiers !== ALT : !plainBytes(stroke, style);
}

/** The bytes that xterm sends for a key press, or `undefined` if it sends nothing. */
export function bytesOfKey(stroke: Keystroke, style: KeyStyle): string | undefined {
  const modifiers = stroke.modifiers & (SHIFT | ALT | CTRL);
  const sequence = sequenceBytes(stroke.key, modifiers, style);
  if (sequence) return sequence;
  const code = (charOf(stroke) ?? CONTROLS[stroke.key])?.codePointAt(0);
  if (code && isModified(stroke, modifiers, style)) return `${ESC}[27;${modifiers + 1};${code}~`;
  const bytes = plainBytes(stroke, style);
  return bytes && (modifiers & ALT ? ESC : '') + bytes;
}

/**
 * With Ctrl, a letter that has no control code, such as `ü`, is treated as the ASCII key in the same
 * position.
 */
export function asControlKey(stroke: Keystroke, keyCode: number): Keystroke {
  if (!(stroke.modifiers & CTRL) || !/^[^ -~]$/u.test(stroke.key)) return stroke;
  const letter = keyCode >= 65 && keyCode <= 90 ? String.fromCharCode(keyCode).toLowerCase() : undefined;
  return { ...stroke, key: letter ?? FOR_KEY_CODE[keyCode] ?? stroke.base ?? stroke.key, shifted: undefined };
}

/** What a key of the numeric keypad sends in application mode. As in xterm, Num Lock keeps it numeric. */
export function bytesOfKeypad(event: KeyboardEvent): string | undefined {
  const { code, key, ctrlKey, altKey, metaKey } = event;
  const isPlain =
    code.startsWith('Numpad') && !ctrlKey && !altKey && !metaKey && !event.getModifierState('NumLock');
  if (isPlain && key === 'Enter') return `${ESC}OM`;
  // The final letter's code is 64 more than the code of the typed character.
  return isPlain && /^[*-9]$/.test(key) ? `${ESC}O${String.fromCharCode(key.charCodeAt(0) + 64)}` : undefined;
}

/**
 * Encodes pasted text. All control characters except tab and Enter are removed, so the text cannot end a
 * bracketed paste early.
 */
export function bytesOfPaste(text: string, bracketed: boolean, enter: string): string {
  const body = cleanPasted(text).replaceAll('\n', () => enter);
  return bracketed && body ? `${ESC}[200~${body}${ESC}[201~` : body;
}
