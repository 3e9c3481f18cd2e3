import type { Screen } from '../core/screen/grid/screen.js';
import { cleanPasted } from '../core/text/strings.js';
import { isApple } from '../view/dom/surroundings.js';
import { asControlKey, bytesOfKey, bytesOfKeypad, bytesOfPaste } from './key-bytes.js';
import { kittyBytes, kittyText } from './kitty.js';
import { APPLICATION_CURSOR, APPLICATION_KEYPAD, BRACKETED_PASTE, type RemoteModes } from './remote-modes.js';
import { Keyboard, modifiersOf, RELEASE, SHIFT, type Stroke, SUPER, strokeOfName } from './stroke.js';

/** Pasting, copying and changing tabs. Keys with Meta are the browser's too. */
const BROWSERS = ['Shift-Insert', 'Ctrl-Insert', 'Ctrl-Tab', 'Ctrl-Shift-Tab', 'Ctrl-Shift-v'];
/** What a Mac's own terminals make of its keys for words, unless the program can tell them apart. */
const MAC_WORDS: Record<string, string> = { 'Alt-ArrowLeft': 'Alt-b', 'Alt-ArrowRight': 'Alt-f' };
/** And of those for lines: at a shell's prompt, and in a full-screen program, to which those would mean more. */
const MAC_LINES: Record<string, [string, string]> = {
  'Meta-ArrowLeft': ['Ctrl-a', 'Home'],
  'Meta-ArrowRight': ['Ctrl-e', 'End'],
  'Meta-Backspace': ['Ctrl-u', 'Ctrl-u'],
};

interface KeysHost {
  readonly screen: Screen;
  readonly modes: RemoteModes;
  readonly options: { readonly enter?: string | undefined; readonly backspace?: string | undefined };
  /** `text` is what an echo of it would show. */
  type(bytes: string, text: string): void;
  send(bytes: string): void;
}

const ECHOES: Record<string, string> = { Enter: '\n', Tab: '\t', Backspace: '\b \b' };

/** Sends keys and text to a program, in the encoding that it has asked for. */
export class RemoteKeys {
  readonly #host: KeysHost;
  readonly #keyboard = new Keyboard();
  /** The keys that are down, by their codes. Only they are reported as released. */
  readonly #down = new Map<string, Stroke>();

  constructor(host: KeysHost) {
    this.#host = host;
  }

  /** Returns whether the key sends anything. */
  readonly press = (name: string): boolean => !BROWSERS.includes(name) && this.#send(strokeOfName(name));

  readonly paste = (text: string, typed = false): void => {
    const { modes, options } = this.#host;
    const clean = cleanPasted(text);
    const bracketed = !typed && modes.has(BRACKETED_PASTE);
    const composed = typed && clean && kittyText(clean, modes.keys.flags);
    this.#host.type(composed || bytesOfPaste(text, bracketed, options.enter ?? '\r'), clean);
  };

  /** Returns whether it has sent the key. If not, it comes again by its name, or as text. */
  keyDown(event: KeyboardEvent, name = ''): boolean {
    const { modes } = this.#host;
    const { flags } = modes.keys;
    const forMac = isApple(event.target as Element) && this.#onMac(name);
    if (forMac) return this.press(forMac);
    const stroke = this.#keyboard.strokeOf(event, name || undefined);
    if (BROWSERS.includes(name) || (stroke.modifiers & SUPER && event.key !== 'Meta')) return false;
    if (flags) this.#down.set(event.code, stroke);
    const keypad = !flags && modes.has(APPLICATION_KEYPAD) && bytesOfKeypad(event);
    const bytes = keypad || kittyBytes(stroke, flags);
    if (bytes) this.#host.type(bytes, stroke.text);
    return bytes === undefined ? this.#sendUnnamed(event, stroke, name) : !!bytes;
  }

  /** Sends a stroke that its name or its text does not say enough about. */
  #sendUnnamed({ shiftKey, keyCode }: KeyboardEvent, stroke: Stroke, name: string): boolean {
    const tellsAll = this.#host.modes.keys.otherKeys > 1;
    // A chord with a letter that is not ASCII has no name.
    if (!name && !stroke.text) return this.#send(tellsAll ? stroke : asControlKey(stroke, keyCode));
    if (!tellsAll || !shiftKey) return false;
    // Nor does the name of a symbol say that Shift is held.
    const named = strokeOfName(name || 'Space');
    return (!!name || stroke.text === ' ') && this.#send({ ...named, modifiers: named.modifiers | SHIFT });
  }

  keyUp(event: KeyboardEvent): void {
    const down = this.#down.get(event.code);
    this.#down.delete(event.code);
    if (down) this.#release({ ...down, modifiers: modifiersOf(event, !!down.text) });
  }

  /** Focus has gone, and with it the events of the keys that are down. */
  releaseAll(): void {
    for (const stroke of this.#down.values()) this.#release({ ...stroke, modifiers: 0 });
    this.#down.clear();
  }

  #onMac(name: string): string | undefined {
    const { modes, screen } = this.#host;
    return MAC_LINES[name]?.[screen.main ? 1 : 0] ?? (modes.keys.flags ? undefined : MAC_WORDS[name]);
  }

  #release(stroke: Stroke): void {
    this.#host.send(kittyBytes({ ...stroke, action: RELEASE }, this.#host.modes.keys.flags) ?? '');
  }

  #send(stroke: Stroke): boolean {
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
