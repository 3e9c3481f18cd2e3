import { onUsLayout } from '../core/keys/events.js';
import { characterOf } from '../core/keys/names.js';
import { isOneGrapheme } from '../core/text/graphemes.js';
import { isApple } from '../view/dom/surroundings.js';

// The modifier bits of a keystroke, numbered as in xterm and kitty.
export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;
export const SUPER = 8;
export const CAPS_LOCK = 64;
export const NUM_LOCK = 128;

export const PRESS = 1;
export const REPEAT = 2;
export const RELEASE = 3;

/** A key press or release, with every detail that a program can ask for. */
export interface Keystroke {
  /** A key's name, or else the character that it types without Shift. */
  readonly key: string;
  /** The character that it types with Shift, if that is held. */
  readonly shifted?: string | undefined;
  /** The character in the same position on a US keyboard. */
  readonly base?: string | undefined;
  /** The text that the key types. It is '' for a shortcut. */
  readonly text: string;
  readonly modifiers: number;
  readonly action: number;
  /** The same as `KeyboardEvent.location`. */
  readonly location: number;
}

const bitsOf = (...held: unknown[]) =>
  held.reduce<number>((bits, isHeld, at) => bits | (isHeld ? 1 << at : 0), 0);

export function strokeOfName(name: string): Keystroke {
  const [, ctrl, alt, meta, shift, named = ''] = /^(Ctrl-)?(Alt-)?(Meta-)?(Shift-)?(.+)$/s.exec(name) ?? [];
  const char = characterOf(named);
  const key = char?.toLowerCase() ?? named;
  const isShifted = !!shift || (!!char && char !== key);
  const shifted = char && isShifted ? char.toUpperCase() : undefined;
  const text = char && !ctrl && !alt && !meta ? char : '';
  return { key, shifted, text, modifiers: bitsOf(isShifted, alt, ctrl, meta), action: PRESS, location: 0 };
}

const locksOf = (event: KeyboardEvent) =>
  (event.getModifierState('CapsLock') ? CAPS_LOCK : 0) | (event.getModifierState('NumLock') ? NUM_LOCK : 0);

/**
 * Whether the event types text. AltGr and the Mac's Option key count as part of the character, not as
 * modifiers.
 */
function isTyping(event: KeyboardEvent): boolean {
  const { altKey, ctrlKey, metaKey, target, key, code } = event;
  const isOption = altKey && isApple(target as Element);
  // Windows treats Ctrl-Alt as AltGr. But a letter such as `ö` on a US symbol key is that key's normal
  // character, so Ctrl-Alt with it is a shortcut.
  const isChord = ctrlKey && /^\p{L}/u.test(key) && !/^(Key|Digit)/.test(code);
  return !metaKey && (event.getModifierState('AltGraph') || (altKey === ctrlKey && !isChord) || isOption);
}

/**
 * The modifier bits of an event. If the key `types` text, Ctrl and Alt are part of the character and are left
 * out.
 */
export const modifiersOf = (event: KeyboardEvent, types: boolean): number =>
  bitsOf(event.shiftKey, event.altKey && !types, event.ctrlKey && !types, event.metaKey) | locksOf(event);

/** What these values of `keyCode` type without Shift, on layouts other than the US one. */
const UNSHIFTED: Record<number, string> = { 187: '+', 188: ',', 189: '-', 190: '.' };

/**
 * Converts keyboard events to keystrokes. Events do not say what a key types without Shift, so this class
 * remembers that from earlier events.
 */
export class KeystrokeReader {
  readonly #unshifted = new Map<string, string>();

  /** `name` is the event's key name, or `undefined` if the key types text. */
  strokeOf(event: KeyboardEvent, name: string | undefined): Keystroke {
    const { code, shiftKey, altKey, location } = event;
    const isChar = isOneGrapheme(event.key) || (event.key === 'Dead' && !!name);
    const types = isChar && !name && isTyping(event);
    const modifiers = modifiersOf(event, types);
    const common = { modifiers, location, action: event.repeat ? REPEAT : PRESS };
    if (!isChar) return { ...common, text: '', key: name ? strokeOfName(name).key : event.key };
    const char = name && altKey && isApple(event.target as Element) ? strokeOfName(name).key : event.key;
    return {
      ...common,
      key: this.#withoutShift(event, char),
      shifted: shiftKey ? char.toUpperCase() : undefined,
      base: onUsLayout({ code, shiftKey: false }),
      text: types ? char : '',
    };
  }

  #withoutShift({ code, keyCode, shiftKey, altKey }: KeyboardEvent, char: string): string {
    const lower = char.toLowerCase();
    if (!shiftKey && !altKey) this.#unshifted.set(code, lower);
    if (!shiftKey || lower !== char.toUpperCase()) return lower;
    const isLikeUs = onUsLayout({ code, shiftKey }) === char || code.startsWith('Digit');
    const guess = isLikeUs ? onUsLayout({ code, shiftKey: false }) : UNSHIFTED[keyCode];
    return this.#unshifted.get(code) ?? guess ?? char;
  }
}
