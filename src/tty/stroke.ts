import { onUsLayout } from '../core/keys/events.js';
import { characterOf } from '../core/keys/names.js';
import { isOneGrapheme } from '../core/text/graphemes.js';
import { isApple } from '../view/dom/surroundings.js';

// The bits of a stroke's modifiers, as both xterm and kitty number them.
export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;
export const SUPER = 8;
export const CAPS_LOCK = 64;
export const NUM_LOCK = 128;

export const PRESS = 1;
export const REPEAT = 2;
export const RELEASE = 3;

/** A key going down or up, with all that a program may ask to know of it. */
export interface Stroke {
  /** A key's name, or else the character that it types without Shift. */
  readonly key: string;
  /** The character that it types with Shift, if that is held. */
  readonly shifted?: string | undefined;
  /** The character at its place on a US keyboard. */
  readonly base?: string | undefined;
  /** What it types; '' in a chord. */
  readonly text: string;
  readonly modifiers: number;
  readonly action: number;
  /** As in a keyboard event. */
  readonly location: number;
}

const bitsOf = (...held: unknown[]) =>
  held.reduce<number>((bits, isHeld, at) => bits | (isHeld ? 1 << at : 0), 0);

export function strokeOfName(name: string): Stroke {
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

/** Whether no modifier is held but AltGr or a Mac's Option, which are part of the character. */
function isTyping(event: KeyboardEvent): boolean {
  const { altKey, ctrlKey, metaKey, target, key, code } = event;
  const isOption = altKey && isApple(target as Element);
  // Windows takes Ctrl-Alt for AltGr. A letter such as `ö`, on a key that has a symbol in the US, is the key's own.
  const isChord = ctrlKey && /^\p{L}/u.test(key) && !/^(Key|Digit)/.test(code);
  return !metaKey && (event.getModifierState('AltGraph') || (altKey === ctrlKey && !isChord) || isOption);
}

/** With `types`, Ctrl and Alt are part of the character. */
export const modifiersOf = (event: KeyboardEvent, types: boolean): number =>
  bitsOf(event.shiftKey, event.altKey && !types, event.ctrlKey && !types, event.metaKey) | locksOf(event);

/** What these values of `keyCode` type without Shift, on layouts other than the US one. */
const UNSHIFTED: Record<number, string> = { 187: '+', 188: ',', 189: '-', 190: '.' };

/** Makes strokes of a keyboard's events. No event says what its key types without Shift, so that is learnt on the way. */
export class Keyboard {
  readonly #unshifted = new Map<string, string>();

  /** `name` is the event's name as a key, which it lacks if it types text. */
  strokeOf(event: KeyboardEvent, name: string | undefined): Stroke {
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
