import type { CommandName } from '../../core/editor/commands.js';
import { nameOfEvent } from '../../core/keys/events.js';
import { isApple } from '../../view/dom/surroundings.js';
import { InputLine, type LineOwner } from './input-line.js';
import { codeOf, termKey } from './key-codes.js';
import type { KeyListener } from './page-keys.js';

/** The parts of a terminal that `Keyboard` uses. */
interface KeyboardOwner extends LineOwner {
  readonly globals: { readonly keylock: boolean };
  readonly closed: boolean;
  readonly charMode: boolean;
  readonly rawMode: boolean;
  readonly catchCtrlH: boolean;
  readonly DELisBS: boolean;
  readonly closeOnESC: boolean;
  readonly historyUnique: boolean;
  lock: boolean;
  lastLine: string;
  lineBuffer: string;
  inputChar: number;
  handler(): unknown;
  ctrlHandler: (() => unknown) | null;
  close(): void;
  _clearLine(): void;
}

const EDITING: Record<string, CommandName> = {
  ArrowLeft: 'backward-char',
  ArrowRight: 'forward-char',
  ArrowUp: 'previous-history',
  ArrowDown: 'next-history',
  Home: 'beginning-of-line',
  End: 'end-of-line',
  Backspace: 'backward-delete-char',
  Delete: 'delete-char',
};

/**
 * Routes input according to the terminal's mode. Programs set the mode by assignment, so it is read for every
 * key.
 */
export class Keyboard {
  readonly line: InputLine;
  readonly #term: KeyboardOwner;
  /** Imported lines that wait for the terminal to be unlocked. */
  #imported: string[] = [];
  #importing = false;

  constructor(term: KeyboardOwner) {
    const { port } = term._display;
    this.#term = term;
    this.line = new InputLine(term);
    port.open({
      create: () => ({
        start: port.awaitKey,
        key: (key) => this.#key(key),
        paste: (text) => this.#listening && this.paste(text),
      }),
      resolve() {},
    });
  }

  get #listening(): boolean {
    return !this.#term.lock && !this.#term.closed && !this.#term.globals.keylock;
  }

  /** Receives keys pressed elsewhere in the page. It is `undefined` while the terminal accepts no input. */
  get listener(): KeyListener | undefined {
    const { field, port } = this.#term._display;
    if (!this.#listening || !field) return undefined;
    const keyDown = (event: KeyboardEvent) => {
      const key = nameOfEvent(event, isApple(field));
      let isUsed = !!key;
      try {
        isUsed &&= port.send.key(key!);
      } finally {
        // Cancel the event even if the handler throws, or the handler would get the key again as text input.
        if (isUsed) event.preventDefault();
      }
    };
    return { field, keyDown };
  }

  press(key: string): void {
    this.#term._display.port.terminal.press(key);
  }

  /** Inserts text without submitting it. In character mode, the handler is called for each character. */
  paste(text: string): boolean {
    const term = this.#term;
    if (term.charMode) {
      for (const char of text.split('')) if (this.#listening) this.#key(char === '\n' ? 'Enter' : char);
      return true;
    }
    const chars = text.replace(term.printTab ? /\r\n?|\n/g : /\r\n?|[\n\t]/g, ' ').split('');
    const accepted = chars.filter((char) => term.isPrintable(char.charCodeAt(0), true)).join('');
    if (term.rawMode) term.lastLine += accepted;
    else this.line.insert(accepted);
    return true;
  }

  /** Enters lines one by one, each as soon as the terminal is unlocked. */
  enterLines(lines: readonly string[] = []): void {
    this.#imported = this.#imported.concat(lines);
    if (this.#importing) return;
    this.#importing = true;
    try {
      while (this.#imported.length && this.#listening) {
        this.#clearLine();
        this.paste(this.#imported.shift()!);
        this.#key('Enter');
      }
    } finally {
      this.#importing = false;
    }
  }

  /** Shows several lines, and passes them to the handler as a single input. */
  enterWhole(lines: readonly string[]): void {
    const term = this.#term;
    this.#clearLine();
    lines.forEach((line, index) => {
      if (index && !term.rawMode) term.newLine();
      if (!term.rawMode) term.type(line);
    });
    this.#submit(lines.join('\n'));
  }

  dropImported(): void {
    this.#imported = [];
  }

  #clearLine(): void {
    this.#term.lastLine = '';
    if (!this.#term.rawMode && !this.#term.charMode) this.#term._clearLine();
  }

  #key(key: string): boolean {
    if (!this.#listening) return false;
    const term = this.#term;
    const code = codeOf(key);
    let used = code !== undefined;
    if (!term.charMode) used = this.#lineKey(key, code);
    else if (code !== undefined) {
      Object.assign(term, { inputChar: code, lineBuffer: '' });
      term.handler();
    }
    term._drawCursor();
    return used;
  }

  #lineKey(key: string, code: number | undefined): boolean {
    const term = this.#term;
    const erases = (key === 'Ctrl-h' && term.catchCtrlH) || (key === 'Delete' && term.DELisBS);
    const command = EDITING[erases ? 'Backspace' : key.replace('Shift-', '')];
    if (code === termKey.CR) this.#enter();
    else if (code === termKey.ESC && term.closeOnESC) term.close();
    else if (code !== undefined && term.isPrintable(code)) this.paste(String.fromCharCode(code));
    else if (term.rawMode) return false;
    else if (command) this.line.run(command);
    else if (code !== undefined && term.ctrlHandler) {
      term.inputChar = code;
      term.ctrlHandler();
    } else return false;
    return true;
  }

  #enter(): void {
    const term = this.#term;
    if (term.rawMode) {
      this.#submit(term.lastLine);
      return;
    }
    this.line.run('end-of-line');
    const { text } = this.line;
    if (text && !(term.historyUnique && term.history.at(-1) === text)) term.history.push(text);
    this.#submit(text);
  }

  #submit(lineBuffer: string): void {
    const term = this.#term;
    this.line.reset();
    Object.assign(term, { lineBuffer, lastLine: '', inputChar: 0, lock: true });
    term.cursorOff();
    term.handler();
  }
}
