import { type Backup, backupOf } from './backup.js';
import { Buffers } from './buffers.js';
import { FLAGS, type Handlers, SETTINGS, type Settings } from './config.js';
import { createGlobals } from './globals.js';
import { callable } from './inheritable.js';
import { termKey } from './key-codes.js';
import { Keyboard } from './keyboard.js';
import { watchPageKeys } from './page-keys.js';
import { HttpSocket, request, type SendOptions, type SocketResult, summary } from './socket.js';
import { write } from './write.js';

const VERSION = '1.42 (react-termline)';
/** The code that separates the prompt from the input in the character buffer. */
const START_OF_INPUT = 1;

/** A callback of a terminal. It gets the terminal as `this`. */
export type Handler = Handlers<Terminal>['handler'];
/** The settings and handlers of a terminal. */
export type Config = Settings & Handlers<Terminal>;

/** The default line handler. It echoes the line and shows the prompt again. */
export function termDefaultHandler(this: Terminal): void {
  const line = this.lineBuffer;
  this.newLine();
  if (line) this.type(`You typed: ${line}`);
  this.prompt();
}

/** The default configuration of new terminals. */
export const TerminalDefaults: Config = {
  ...SETTINGS,
  handler: termDefaultHandler,
  ctrlHandler: null,
  initHandler: null,
  exitHandler: null,
};

/** The state and helpers that all terminals share. */
export const TermGlobals: ReturnType<typeof createGlobals<Terminal>> = createGlobals(
  (terminal) => terminal._keyboard,
);

function showResponse(this: Terminal): void {
  this.write(this.escapeMarkup(summary(this.socket!)));
  this.prompt();
}

/** The terminal that each configuration object was last passed to. */
const owners = new WeakMap<Config, object>();

/** Fills the defaults into the program's own object, or into a copy if that object cannot be extended. */
function withDefaults(given?: (Partial<Config> & { divDiv?: string }) | null): Config {
  const conf = given && typeof given === 'object' && Object.isExtensible(given) ? given : { ...given };
  const defaults = { ...TerminalDefaults, termDiv: conf.divDiv ?? TerminalDefaults.termDiv };
  for (const [name, value] of Object.entries(defaults))
    if (Reflect.get(conf, name) === undefined) Reflect.set(conf, name, value);
  return conf as Config;
}

class TermlibTerminal extends Buffers<Config> {
  /** The supported version of termlib.js. */
  static readonly version: string = VERSION;
  /** The supported version of termlib.js. */
  declare version: string;
  /** The same object as `TermGlobals`. */
  declare globals: typeof TermGlobals;
  /** The codes of the keys that type no text, by name. */
  declare termKey: typeof termKey;
  /** The same object as `TerminalDefaults`. */
  declare Defaults: typeof TerminalDefaults;
  /** The same function as `termDefaultHandler`. */
  declare defaultHandler: Handler;
  /** Holds the settings of `send`, in its `prototype`. */
  declare _HttpSocket: typeof HttpSocket;
  /** Whether the browser is Safari. */
  declare isSafari: boolean;
  /** Whether the browser is Opera. */
  declare isOpera: boolean;

  /** An id for the program's own use. */
  declare id: number | string;
  /** The prompt. */
  declare ps: string;
  /** Called when the user enters a line, or for each key in character mode. */
  declare handler: Handler;
  /** Called for a control key that the line editor does not use. The key's code is in `inputChar`. */
  declare ctrlHandler: Handler | null;
  /** Called by `open`, instead of showing the greeting and the prompt. */
  declare initHandler: Handler | null;
  /** Called when the terminal closes. */
  declare exitHandler: Handler | null;
  /** Whether Delete acts as Backspace. */
  declare DELisBS: boolean;
  /** Whether Ctrl-h acts as Backspace. */
  declare catchCtrlH: boolean;
  /** Whether a line that repeats the previous line is left out of history. */
  declare historyUnique: boolean;
  /** Whether `write` wraps text at word boundaries. */
  declare wrapping: boolean;
  /** Whether `write` converts ANSI colour and style codes to markup. */
  declare mapANSI: boolean;
  /** With `mapANSI`, whether ANSI black is drawn black. Otherwise it is the default text colour. */
  declare ANSItrueBlack: boolean;
  /** The id of the element to render into. */
  declare termDiv: string;
  /** The result of `send`. It is set only during the callback. */
  declare socket?: SocketResult;

  /** An object for the program's own data. */
  env: Record<string, unknown> = {};
  /** While this is true, keys are ignored. Entering a line sets it, and `prompt` clears it. */
  lock = true;
  /** Whether input is read without echo or editing, as for a password. */
  rawMode = false;
  /** Whether `handler` is called for each key instead of each line. */
  charMode = false;
  /** Whether the terminal was opened and then closed. */
  closed = false;
  /** The line that the user entered. */
  lineBuffer = '';
  /** What has been typed so far in raw mode. */
  lastLine = '';
  /** The code of the last key, in character mode and in `ctrlHandler`. */
  inputChar = 0;
  /** The entered lines, oldest first. */
  history: string[] = [];
  /** The backup that `backupScreen` saved, or `null`. */
  backupBuffer: Backup | null = null;
  /** @internal */
  readonly _keyboard: Keyboard = new Keyboard(this);
  /** The last value assigned to `closeOnESC`, and the value of `conf.closeOnESC` at that time. */
  #escape = { closes: true, configured: true };

  static {
    const agent = globalThis.navigator?.userAgent ?? '';
    Object.assign(TermlibTerminal.prototype, {
      version: VERSION,
      globals: TermGlobals,
      termKey,
      Defaults: TerminalDefaults,
      defaultHandler: termDefaultHandler,
      _HttpSocket: HttpSocket,
      isSafari: /Safari/.test(agent) && !/Chrom/.test(agent),
      isOpera: /Opera|OPR\//.test(agent),
    });
  }

  constructor(given?: (Partial<Config> & { divDiv?: string }) | null) {
    super(withDefaults(given));
    owners.set(this.conf, this);
    this.#takeFlags();
  }

  /** Whether Escape closes the terminal. You can set it here or in `conf`, and the later change wins. */
  get closeOnESC(): boolean {
    const { closes, configured } = this.#escape;
    return configured === this.conf.closeOnESC ? closes : this.conf.closeOnESC;
  }
  set closeOnESC(closes: boolean) {
    this.#escape = { closes, configured: this.conf.closeOnESC };
  }

  /** An alias of `blinkDelay`, as the termlib.js manual names it. */
  get blink_delay(): number {
    return this.blinkDelay;
  }
  set blink_delay(milliseconds: number) {
    this.blinkDelay = milliseconds;
  }

  /**
   * Writes text, or an array of lines, with `%` markup. With `useMore`, it shows a page at a time and then
   * shows the prompt.
   */
  write(text: unknown, useMore?: unknown): void {
    write(this, text, !!useMore);
  }

  /** Doubles each `%`, so that `write` shows the text literally. */
  escapeMarkup(text: unknown): string {
    return String(text).replaceAll('%', '%%');
  }

  /** Sets `textColor` and redraws. */
  setTextColor(color: string): void {
    this.textColor = color;
    this._redrawAll();
  }

  /** Sets `textBlur` and redraws. */
  setTextBlur(radius: number | readonly number[]): void {
    this.textBlur = radius;
    this._redrawAll();
  }

  /** Saves the screen, the state and the handlers, and turns the cursor off. */
  backupScreen(): void {
    this.backupBuffer = backupOf(this);
    this.cursorOff();
  }

  /** Restores what `backupScreen` saved, and discards the backup. */
  restoreScreen(): void {
    if (!this.backupBuffer) return;
    Object.assign(this, this.backupBuffer, { backupBuffer: null });
    this._keyboard.line.reset();
    this._redrawAll();
  }

  /** Exchanges the current screen and state with the backup. */
  swapBackup(): void {
    const now = backupOf(this);
    this.cursorOff();
    this.restoreScreen();
    this.backupBuffer = now;
  }

  /** Turns on word wrap for `write`. */
  wrapOn(): void {
    this.wrapping = true;
  }

  /** Turns off word wrap for `write`. */
  wrapOff(): void {
    this.wrapping = false;
  }

  /** Shows the prompt at the start of a row, and unlocks the keyboard. */
  prompt(): void {
    if (this.c > 0) this.newLine();
    this.type(this.ps);
    this._charOut(START_OF_INPUT);
    this._keyboard.line.reset();
    this.lock = false;
    this.cursorOn();
    queueMicrotask(() => this._keyboard.enterLines());
  }

  /** Moves the cursor one character left in the input line. */
  cursorLeft(): void {
    this._keyboard.line.run('backward-char');
  }

  /** Moves the cursor one character right in the input line. */
  cursorRight(): void {
    this._keyboard.line.run('forward-char');
  }

  /** Deletes the character before the cursor. */
  backspace(): void {
    this._keyboard.line.run('backward-delete-char');
  }

  /** Deletes the character at the cursor. */
  fwdDelete(): void {
    this._keyboard.line.run('delete-char');
  }

  /** Returns the line typed so far. Programs use it with `_clearLine` for Tab completion. */
  _getLine(): string {
    return this._keyboard.line.text;
  }

  /**
   * Returns the last cell of the input that contains the given cell. If there is no input, returns the cell
   * before.
   */
  _getLineEnd(row: number, col: number): [row: number, col: number] {
    return this._keyboard.line.endAround(row, col);
  }

  /** Erases the line typed so far. */
  _clearLine(): void {
    this._keyboard.line.run('kill-whole-line');
  }

  /** Clears the screen, leaves raw and character mode, and locks the keyboard. */
  reset(): void {
    Object.assign(this, {
      lock: true,
      rawMode: false,
      charMode: false,
      lineBuffer: '',
      lastLine: '',
      inputChar: 0,
    });
    this._fit();
    Object.assign(this, { maxCols: this.conf.cols, maxLines: this.conf.rows });
    this.clear();
  }

  /**
   * Shows and resets the terminal. After `close`, it also restores the configured values. Returns `false` if
   * the terminal's element does not exist.
   */
  open(): boolean {
    const container = this.#container;
    if (!container) return false;
    if (this.closed) {
      this.#takeFlags();
      Object.assign(this, { env: {}, history: [], backupBuffer: null, closed: false });
    } else this.moveTo(this.conf.x, this.conf.y);
    this.reset();
    this.#mount();
    watchPageKeys(container.ownerDocument, () => TermGlobals.activeTerm?._keyboard.listener);
    TermGlobals.setVisible(this.#elementId, true);
    this.focus();
    if (this.initHandler) this.initHandler();
    else {
      this.write(this.conf.greeting);
      this.newLine();
      this.prompt();
    }
    return true;
  }

  /** Locks and hides the terminal, and calls `exitHandler`. */
  close(): void {
    this.lock = true;
    this.cursorOff();
    this._keyboard.dropImported();
    this.exitHandler?.();
    TermGlobals.setVisible(this.#elementId, false);
    this.closed = true;
  }

  /** Gives the keyboard to this terminal. */
  focus(): void {
    TermGlobals.activeTerm = this;
    this._display.focus();
  }

  /** Sets the `left` and `top` of the terminal's element, in pixels. */
  moveTo(x: number, y: number): void {
    TermGlobals.setElementXY(this.#elementId, x, y);
  }

  /** Changes the size and clears the screen. Returns `false` for fewer than 4 columns or 2 rows. */
  resizeTo(x: number, y: number): boolean {
    const cols = Math.floor(x);
    const rows = Math.floor(y);
    if (!(cols >= 4 && rows >= 2)) return false;
    Object.assign(this.conf, { cols, rows });
    Object.assign(this, { maxCols: cols, maxLines: rows, charBuf: [], styleBuf: [] });
    this.clear();
    this.rebuild();
    return true;
  }

  /** Returns the size of the terminal, in pixels. */
  getDimensions(): { width: number; height: number } {
    const { element } = this._display;
    return { width: element?.offsetWidth ?? 0, height: element?.offsetHeight ?? 0 };
  }

  /** Applies changes to the size, the colours, the font class and the row height in `conf`. Drops any backup. */
  rebuild(): void {
    this.backupBuffer = null;
    this._fit();
    if (this._display.element) this.#mount();
    this._redrawAll();
  }

  /** Makes an HTTP request, and then calls `options.callback` with the result in `this.socket`. */
  send(options: SendOptions<Terminal> = {}): void {
    request(options).then((socket) => {
      this.socket = socket;
      try {
        (options.callback ?? showResponse).call(this);
      } finally {
        delete this.socket;
      }
    });
  }

  #takeFlags(): void {
    const conf = { ...this.conf, termDiv: this.#elementId };
    for (const flag of FLAGS) Reflect.set(this, flag, conf[flag] ?? TerminalDefaults[flag]);
  }

  /**
   * A program may reuse its `conf` object for a terminal in another element. This terminal then keeps its own
   * `termDiv`.
   */
  get #elementId(): string {
    return (owners.get(this.conf) === this ? this.conf : this).termDiv;
  }

  get #container(): HTMLElement | null | undefined {
    return globalThis.document?.getElementById(this.#elementId);
  }

  #mount(retry = true): void {
    const container = this.#container;
    if (!container) return;
    this._display.mount(container, this.conf, () => {
      TermGlobals.activeTerm = this;
    });
    // React cannot render synchronously inside another component's effect, so try again in a microtask.
    if (!this._display.element && retry) {
      queueMicrotask(() => {
        this.#mount(false);
        if (TermGlobals.activeTerm === this) this.focus();
      });
    }
  }
}

/** A terminal with the API of termlib.js. */
export interface Terminal extends TermlibTerminal {}
/**
 * Creates a terminal with the API of termlib.js.
 *
 * @example
 * ```ts
 * const term = new Terminal({
 *   termDiv: 'console',
 *   handler() {
 *     this.newLine();
 *     this.type(`You typed: ${this.lineBuffer}`);
 *     this.prompt();
 *   },
 * });
 * term.open();
 * ```
 */
export const Terminal: Omit<typeof TermlibTerminal, 'prototype'> & {
  new (...args: ConstructorParameters<typeof TermlibTerminal>): Terminal;
  /** The prototype of all terminals. Old programs add their own methods to it. */
  prototype: Terminal;
} = callable(TermlibTerminal);
