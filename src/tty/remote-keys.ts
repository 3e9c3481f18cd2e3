import type { Screen } from '../core/screen/grid/screen.js';
import { cleanPasted } from '../core/text/strings.js';
import { isApple } from '../view/dom/surroundings.js';
import { asControlKey, bytesOfKey, bytesOfKeypad, bytesOfPaste } from './key-bytes.js';
import {
  type Keystroke,
  KeystrokeReader,
  modifiersOf,
  RELEASE,
  SHIFT,
  SUPER,
  strokeOfName,
} from './keystroke.js';
import { kittyBytes, kittyText } from './kitty.js';
import { APPLICATION_CURSOR, APPLICATION_KEYPAD, BRACKETED_PASTE, type RemoteModes } from './remote-modes.js';

/** The keys left to the browser for pasting, copying and changing tabs. Keys with Meta are left to it too. */
const BROWSER_KEYS = ['Shift-Insert', 'Ctrl-Insert', 'Ctrl-Tab', 'Ctrl-Shift-Tab', 'Ctrl-Shift-v'];
/** What macOS terminals send for the word movement keys, unless the program uses the kitty protocol. */
const MAC_WORDS: Record<string, string> = { 'Alt-ArrowLeft': 'Alt-b', 'Alt-ArrowRight': 'Alt-f' };
/**
 * What the macOS line keys send: first at a shell prompt, then in a full-screen program, where Ctrl-a and
 * Ctrl-e have other meanings.
 */
const MAC_LINES: Record<string, [string, string]> = {
  'Meta-ArrowLeft': ['Ctrl-a', 'Home'],
  'Meta-ArrowRight': ['Ctrl-e', 'End'],
  'Meta-Backspace': ['Ctrl-u', 'Ctrl-u'],
};

interface KeysHost {
  readonly screen: Screen;
  readonly modes: RemoteModes;
  readonly options: { readonly enter?: string | undefined; readonly backspace?: string | undefined };
  /** Sends user input. `text` is what a local echo shows. */
  type(bytes: string, text: string): void;
  send(bytes: string): void;
}

const ECHOES: Record<string, string> = { Enter: '\n', Tab: '\t', Backspace: '\b \b' };

/** Sends keys and text to a program, in the encoding that it has asked for. */
export class RemoteKeys {
  readonly #host: KeysHost;
  readonly #keyboard = new KeystrokeReader();
  /** The keys that are held down, by `code`. Only these keys have their release reported. */
  readonly #down = new Map<string, Keystroke>();

  constructor(host: KeysHost) {
    this.#host = host;
  }

  /** Returns whether the key sends anything. */
  readonly press = (name: string): boolean => !BROWSER_KEYS.includes(name) && this.#send(strokeOfName(name));

  readonly paste = (text: string, typed = false): void => {
    const { modes, options } = this.#host;
    const clean = cleanPasted(text);
    const bracketed = !typed && modes.has(BRACKETED_PASTE);
    const composed = typed && clean && kittyText(clean, modes.keys.flags);
    this.#host.type(composed || bytesOfPaste(text, bracketed, options.enter ?? '\r'), clean);
  };

  /** Returns whether the key was sent. If it was not, it arrives again later through `press` or `paste`. */
  keyDown(event: KeyboardEvent, name = ''): boolean {
    const { modes } = this.#host;
    const { flags } = modes.keys;
    const forMac = isApple(event.target as Element) && this.#onMac(name);
    if (forMac) return this.press(forMac);
    const stroke = this.#keyboard.strokeOf(event, name || undefined);
    if (BROWSER_KEYS.includes(name) || (stroke.modifiers & SUPER && event.key !== 'Meta')) return false;
    if (flags) this.#down.set(event.code, stroke);
    const keypad = !flags && modes.has(APPLICATION_KEYPAD) && bytesOfKeypad(event);
    const bytes = keypad || kittyBytes(stroke, flags);
    if (bytes) this.#host.type(bytes, stroke.text);
    return bytes === undefined ? this.#sendUnnamed(event, stroke, name) : !!bytes;
  }

  /** Sends a keystroke that its key name or its text cannot fully describe. */
  #sendUnnamed({ shiftKey, keyCode }: KeyboardEvent, stroke: Keystroke, name: string): boolean {
    const tellsAll = this.#host.modes.keys.otherKeys > 1;
    // A key combination with a non-ASCII letter has no key name.
    if (!name && !stroke.text) return this.#send(tellsAll ? stroke : asControlKey(stroke, keyCode));
    if (!tellsAll || !shiftKey) return false;
    // The key name of a symbol does not say that Shift is held.
    const named = strokeOfName(name || 'Space');
    return (!!name || stroke.text === ' ') && this.#send({ ...named, modifiers: named.modifiers | SHIFT });
  }

  keyUp(event: KeyboardEvent): void {
    const down = this.#down.get(event.code);
    this.#down.delete(event.code);
    if (down) this.#release({ ...down, modifiers: modifiersOf(event, !!down.text) });
  }

  /** Releases all held keys. Called when focus is lost, because their keyup events will not arrive. */
  releaseAll(): void {
    for (const stroke of this.#down.values()) this.#release({ ...stroke, modifiers: 0 });
    this.#down.clear();
  }

  #onMac(name: string): string | undefined {
    const { modes, screen } = this.#host;
    return MAC_LINES[name]?.[screen.main ? 1 : 0] ?? (modes.keys.flags ? undefined : MAC_WORDS[name]);
  }

  #release(stroke: Keystroke): void {
    this.#host.send(kittyBytes({ ...stroke, action: RELEASE }, this.#host.modes.keys.flags) ?? '');
  }

  #send(stroke: Keystroke): boolean {
    const { modes, screen, options } = this.#host;
    const { enter = screen.modes.newline ? '\r\n' : '\r', backspace = '\x7f' } = options;
    const style = {
      enter,
      backspace,
      applicationCursor: modes.has(APPLICATION_CURSOR),
      otherKeys: modes.keys.otherKeys,
    };
    const bytes =
      !(stroke.modifiers & SUPER) && (kittyBytes(stroke, modes.keys.flags) ?? bytesOfKey(stroke, style));
    if (bytes) this.#host.type(bytes, stroke.text || (ECHOES[stroke.key] ?? ''));
    return !!bytes;
  }
}
