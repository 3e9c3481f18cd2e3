import { characterOf } from '../keys/names.js';
import { cleanPasted } from '../text/strings.js';

const ESC = '\x1b';
/** The keys that are sent as a letter after `CSI` or `SS3`. */
const LETTERS: Record<string, string> = {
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
const NUMBERS: Record<string, number> = {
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
/** What Ctrl makes of the keys that are not letters. */
const WITH_CTRL: Record<string, string> = {
  ' ': '\0',
  '@': '\0',
  2: '\0',
  '[': ESC,
  3: ESC,
  '\\': '\x1c',
  4: '\x1c',
  ']': '\x1d',
  5: '\x1d',
  '^': '\x1e',
  6: '\x1e',
  _: '\x1f',
  '/': '\x1f',
  7: '\x1f',
  '?': '\x7f',
  8: '\x7f',
};
/** Pasting, copying and changing tabs. Keys with Meta, and Ctrl-Shift with a letter, are the browser's too. */
const BROWSERS = ['Shift-Insert', 'Ctrl-Insert', 'Ctrl-Tab', 'Ctrl-Shift-Tab'];

export interface KeyModes {
  /** Whether the arrows are sent after `SS3`. */
  readonly applicationCursor: boolean;
  /** Whether Enter also sends a line feed. */
  readonly newline: boolean;
}

function characterBytes(char: string, ctrl: boolean, shift: boolean): string | undefined {
  if (!ctrl) return shift ? char.toUpperCase() : char;
  if (!/^[a-z]$/.test(char)) return WITH_CTRL[char];
  return shift ? undefined : String.fromCharCode(char.charCodeAt(0) & 0x1f);
}

/** What a key sends that is not sent as a sequence, leaving Alt aside. */
function plainBytes(key: string, ctrl: boolean, shift: boolean, { newline }: KeyModes): string | undefined {
  if (key === 'Tab' && shift) return `${ESC}[Z`;
  if (key === 'Backspace' && ctrl) return '\b';
  if (key === 'Enter' && newline) return '\r\n';
  const char = characterOf(key);
  return char ? characterBytes(char, ctrl, shift) : CONTROLS[key];
}

function sequenceBytes(key: string, modifiers: number, { applicationCursor }: KeyModes): string | undefined {
  const parameter = modifiers ? `;${modifiers + 1}` : '';
  const letter = LETTERS[key];
  if (!letter) return NUMBERS[key] ? `${ESC}[${NUMBERS[key]}${parameter}~` : undefined;
  if (modifiers) return `${ESC}[1${parameter}${letter}`;
  return ESC + (applicationCursor || key[0] === 'F' ? 'O' : '[') + letter;
}

/** What xterm sends for a key of this name; `undefined` if nothing, or if the key is the browser's. */
export function bytesOfKey(name: string, modes: KeyModes): string | undefined {
  const [, ctrl, alt, meta, shift, key = ''] = /^(Ctrl-)?(Alt-)?(Meta-)?(Shift-)?(.+)$/s.exec(name) ?? [];
  if (meta || BROWSERS.includes(name)) return undefined;
  const modifiers = (shift ? 1 : 0) + (alt ? 2 : 0) + (ctrl ? 4 : 0);
  const sequence = sequenceBytes(key, modifiers, modes);
  if (sequence) return sequence;
  const bytes = plainBytes(key, !!ctrl, !!shift, modes);
  return bytes && (alt ? ESC : '') + bytes;
}

/** What a key of the numeric keypad sends in application mode. As in xterm, Num Lock keeps it numeric. */
export function bytesOfKeypad(event: KeyboardEvent): string | undefined {
  const { code, key, ctrlKey, altKey, metaKey } = event;
  const isPlain =
    code.startsWith('Numpad') && !ctrlKey && !altKey && !metaKey && !event.getModifierState('NumLock');
  if (isPlain && key === 'Enter') return `${ESC}OM`;
  // The letter is 64 on from the character that the key types.
  return isPlain && /^[*-9]$/.test(key) ? `${ESC}O${String.fromCharCode(key.charCodeAt(0) + 64)}` : undefined;
}

/** A paste as a program gets it. It holds no control but tab and CR, so nothing in it can close the bracket. */
export function bytesOfPaste(text: string, bracketed: boolean): string {
  const body = cleanPasted(text).replaceAll('\n', '\r');
  return bracketed && body ? `${ESC}[200~${body}${ESC}[201~` : body;
}
