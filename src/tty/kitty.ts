// The kitty keyboard protocol: https://sw.kovidgoyal.net/kitty/keyboard-protocol/
import { isOneGrapheme } from '../core/text/graphemes.js';
import { LETTERS, NUMBERS } from './key-bytes.js';
import { CAPS_LOCK, type Keystroke, NUM_LOCK, PRESS, RELEASE, SHIFT } from './keystroke.js';

const DISAMBIGUATE = 1;
const EVENT_TYPES = 2;
const ALTERNATE_KEYS = 4;
const ALL_KEYS = 8;
const TEXT = 16;

const [RIGHT, KEYPAD] = [2, 3];
const CONTROLS: Record<string, number> = { Escape: 27, Enter: 13, Tab: 9, Backspace: 127 };

/** Numbers the keys, starting at `first`. `_` is a placeholder for a key that browsers have no name for. */
const numbered = (first: number, names: string): Record<string, number> =>
  Object.fromEntries(names.split(' ').map((name, at) => [name, first + at]));

const LOCKS = /* @__PURE__ */ numbered(57358, 'CapsLock ScrollLock NumLock');
const OTHERS = {
  .../* @__PURE__ */ numbered(57361, 'PrintScreen Pause ContextMenu'),
  .../* @__PURE__ */ numbered(
    57428,
    'MediaPlay MediaPause MediaPlayPause _ MediaStop MediaFastForward MediaRewind MediaTrackNext MediaTrackPrevious MediaRecord AudioVolumeDown AudioVolumeUp AudioVolumeMute',
  ),
};
const ON_KEYPAD = /* @__PURE__ */ numbered(
  57399,
  '0 1 2 3 4 5 6 7 8 9 . / * - + Enter = , ArrowLeft ArrowRight ArrowUp ArrowDown PageUp PageDown Home End Insert Delete',
);
/** The codes of the left modifier keys. The code of each right key is 6 higher. */
const MODIFIERS = /* @__PURE__ */ numbered(57441, 'Shift Control Alt Meta Hyper');
const ALT_GRAPH = 57453;
const F13 = 57376;

function modifierCode({ key, location }: Keystroke): number | undefined {
  const left = MODIFIERS[key];
  if (left) return location === RIGHT ? left + 6 : left;
  return key === 'AltGraph' ? ALT_GRAPH : LOCKS[key];
}

/** A key's number, and the character that ends its sequence. */
function codeOf(stroke: Keystroke, flags: number): [code: number | undefined, final: string] {
  const { key, location } = stroke;
  const onKeypad = location === KEYPAD && flags & (DISAMBIGUATE | ALL_KEYS) && ON_KEYPAD[key];
  const functionKey = Number(/^F(\d+)$/.exec(key)?.[1]);
  if (onKeypad) return [onKeypad, 'u'];
  if (isOneGrapheme(key)) return [key.codePointAt(0), 'u'];
  if (functionKey > 12) return [F13 + functionKey - 13, 'u'];
  // F3 does not use `CSI R`, which would look like a cursor position report.
  if (functionKey === 3) return [13, '~'];
  if (LETTERS[key]) return [1, LETTERS[key]];
  if (NUMBERS[key]) return [NUMBERS[key], '~'];
  return [CONTROLS[key] ?? OTHERS[key] ?? (flags & ALL_KEYS ? modifierCode(stroke) : undefined), 'u'];
}

/** Whether the key keeps its legacy encoding under these flags. The release of such a key is not reported. */
function isLegacy({ key, text, modifiers, action, location }: Keystroke, flags: number): boolean {
  if (flags & ALL_KEYS) return false;
  if (text) return action !== RELEASE;
  // Enter, Tab and Backspace keep their legacy encoding, so that the user can still type `reset`.
  const isPlainControl = key !== 'Escape' && key in CONTROLS && !(modifiers & ~(CAPS_LOCK | NUM_LOCK));
  if (isPlainControl && !(location === KEYPAD && flags & DISAMBIGUATE)) return true;
  const isChanged = flags & EVENT_TYPES && (action !== PRESS || !(isOneGrapheme(key) || key === 'Escape'));
  return !(flags & DISAMBIGUATE) && !isChanged;
}

const pointsOf = (text = '') => [...text].map((char) => char.codePointAt(0)).join(':');
/** Joins fields, leaving out empty fields at the end. */
const join = (separator: string, ...fields: (string | number)[]) =>
  fields.slice(0, fields.findLastIndex((field) => field !== '') + 1).join(separator);

function alternatesOf({ key, shifted, base, modifiers, location }: Keystroke, flags: number): string[] {
  if (!(flags & ALTERNATE_KEYS) || !isOneGrapheme(key) || location === KEYPAD) return [];
  return [modifiers & SHIFT ? shifted : key, base].map((char) =>
    char === key ? '' : pointsOf(char?.slice(0, 2)),
  );
}

/** The bytes for a keystroke under these flags, or `undefined` if the legacy encoding applies. */
export function kittyBytes(stroke: Keystroke, flags: number): string | undefined {
  const { modifiers, action, text } = stroke;
  if (action === RELEASE && !(flags & EVENT_TYPES)) return '';
  if (isLegacy(stroke, flags)) return undefined;
  const [code, final] = codeOf(stroke, flags);
  if (!code) return '';
  const type = flags & EVENT_TYPES && action !== PRESS ? action : '';
  const held = modifiers || type ? join(':', modifiers + 1, type) : '';
  const typed = flags & TEXT && action !== RELEASE ? pointsOf(text) : '';
  const fields = join(';', join(':', code, ...alternatesOf(stroke, flags)), held, typed);
  return `\x1b[${fields === '1' ? '' : fields}${final}`;
}

/**
 * Encodes text that came without a key, as from an IME. Returns `undefined` if the text should be sent
 * unchanged.
 */
export const kittyText = (text: string, flags: number): string | undefined =>
  flags & ALL_KEYS && flags & TEXT ? `\x1b[0;;${pointsOf(text)}u` : undefined;
