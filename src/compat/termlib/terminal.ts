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
/** Stands between the prompt and the line in the character buffer. */
const START_OF_INPUT = 1;

export type Handler = Handlers<Terminal>['handler'];
export type Config = Settings & Handlers<Terminal>;

/** Echoes the line and prompts again. */
export function termDefaultHandler(this: Terminal): void {
  const line = this.lineBuffer;
  this.newLine();
  if (line) this.type(`You typed: ${line}`);
  this.prompt();
}

/** The configuration that a new terminal starts from. */
export const TerminalDefaults: Config = {
  ...SETTINGS,
  handler: termDefaultHandler,
  ctrlHandler: null,
  initHandler: null,
  exitHandler: null,
};

/** What all terminals share. */
export const TermGlobals: ReturnType<typeof createGlobals<Terminal>> = createGlobals(
  (terminal) => terminal._keyboard,
);

function showResponse(this: Terminal): void {
  this.write(this.escapeMarkup(summary(this.socket!)));
  this.prompt();
}

/** The last terminal that each configuration was given to. */
const owners = new WeakMap<Config, object>();

/** The program's own object, with the defaults filled in; a copy if that cannot be changed. */
function completed(given?: (Partial<Config> & { divDiv?: string }) | null): Config {
  const conf = given && typeof given === 'object' && Object.isExtensible(given) ? given : { ...given };
  const defaults = { ...TerminalDefaults, termDiv: conf.divDiv ?? TerminalDefaults.termDiv };
  for (const [name, value] of Object.entries(defaults))
    if (Reflect.get(conf, name) === undefined) Reflect.set(conf, name, value);
  return conf as Config;
}

class TermlibTerminal extends Buffers<Config> {
  static readonly version: string = VERSION;
  declare version: string;
  declare globals: typeof TermGlobals;
  declare termKey: typeof termKey;
  declare Defaults: typeof TerminalDefaults;
  declare defaultHandler: Handler;
  declare _HttpSocket: typeof HttpSocket;
  declare isSafari: boolean;
  declare isOpera: boolean;

  declare id: number | string;
  declare ps: string;
  declare handler: Handler;
  declare ctrlHandler: Handler | null;
  declare initHandler: Handler | null;
  declare exitHandler: Handler | null;
  declare DELisBS: boolean;
  declare catchCtrlH: boolean;
  declare historyUnique: boolean;
  declare wrapping: boolean;
  declare mapANSI: boolean;
  declare ANSItrueBlack: boolean;
  declare termDiv: string;
  /** The answer to `send`, during its callback only. */
  declare socket?: SocketResult;

  /** The program's own data. */
  env: Record<string, unknown> = {};
  lock = true;
  rawMode = false;
  charMode = false;
  /** Whether it has been opened and then closed. */
  closed = false;
  lineBuffer = '';
  /** What has been typed so far in raw mode. */
  lastLine = '';
  inputChar = 0;
  history: string[] = [];
  /** What `backupScreen` has saved. */
  backupBuffer: Backup | null = null;
  /** @internal */
  readonly _keyboard: Keyboard = new Keyboard(this);
  /** What `closeOnESC` was last set to, and what `conf` said then. */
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
    super(completed(given));
    owners.set(this.conf, this);
    this.#takeFlags();
  }

  /** Programs change it here or in `conf`. The later change counts. */
  get closeOnESC(): boolean {
    const { closes, configured } = this.#escape;
    return configured === this.conf.closeOnESC ? closes : this.conf.closeOnESC;
  }
  set closeOnESC(closes: boolean) {
    this.#escape = { closes, configured: this.conf.closeOnESC };
  }

  /** The manual's name for `blinkDelay`. */
  get blink_delay(): number {
    return this.blinkDelay;
  }
  set blink_delay(milliseconds: number) {
    this.blinkDelay = milliseconds;
  }

  /** Writes text or an array of lines, with markup. With `useMore` it pages, and prompts when it is done. */
  write(text: unknown, useMore?: unknown): void {
    write(this, text, !!useMore);
  }

  escapeMarkup(text: unknown): string {
    return String(text).replaceAll('%', '%%');
  }

  setTextColor(color: string): void {
    this.textColor = color;
    this._redrawAll();
  }

  setTextBlur(radius: number | readonly number[]): void {
    this.textBlur = radius;
    this._redrawAll();
  }

  /** Saves the screen, the state and the handlers, and turns the cursor off. */
  backupScreen(): void {
    this.backupBuffer = backupOf(this);
    this.cursorOff();
  }

  restoreScreen(): void {
    if (!this.backupBuffer) return;
    Object.assign(this, this.backupBuffer, { backupBuffer: null });
    this._keyboard.line.reset();
    this._redrawAll();
  }

  swapBackup(): void {
    const now = backupOf(this);
    this.cursorOff();
    this.restoreScreen();
    this.backupBuffer = now;
  }

  wrapOn(): void {
    this.wrapping = true;
  }

  wrapOff(): void {
    this.wrapping = false;
  }

  prompt(): void {
    if (this.c > 0) this.newLine();
    this.type(this.ps);
    this._charOut(START_OF_INPUT);
    this._keyboard.line.reset();
    this.lock = false;
    this.cursorOn();
    queueMicrotask(() => this._keyboard.enterLines());
  }

  cursorLeft(): void {
    this._keyboard.line.run('backward-char');
  }

  cursorRight(): void {
    this._keyboard.line.run('forward-char');
  }

  backspace(): void {
    this._keyboard.line.run('backward-delete-char');
  }

  fwdDelete(): void {
    this._keyboard.line.run('delete-char');
  }

  /** The line typed so far. Programs use it, and `_clearLine`, to complete on Tab. */
  _getLine(): string {
    return this._keyboard.line.text;
  }

  /** The last cell of the input around a cell; without any, the cell before. */
  _getLineEnd(row: number, col: number): [row: number, col: number] {
    return this._keyboard.line.endAround(row, col);
  }

  _clearLine(): void {
    this._keyboard.line.run('kill-whole-line');
  }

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

  /** Shows the terminal and starts it afresh; after `close`, with the configured values. Returns whether its element exists. */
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

  close(): void {
    this.lock = true;
    this.cursorOff();
    this._keyboard.dropImported();
    this.exitHandler?.();
    TermGlobals.setVisible(this.#elementId, false);
    this.closed = true;
  }

  focus(): void {
    TermGlobals.activeTerm = this;
    this._display.focus();
  }

  moveTo(x: number, y: number): void {
    TermGlobals.setElementXY(this.#elementId, x, y);
  }

  /** Changes the size, and clears the screen. Returns `false` for less than 4 by 2. */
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

  /** A program may go on to change its object for another terminal, in another element. */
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
    // Inside another component's effect, React cannot render at once.
    if (!this._display.element && retry) {
      queueMicrotask(() => {
        this.#mount(false);
        if (TermGlobals.activeTerm === this) this.focus();
      });
    }
  }
}

/** A termlib.js terminal. */
export interface Terminal extends TermlibTerminal {}
export const Terminal: Omit<typeof TermlibTerminal, 'prototype'> & {
  new (...args: ConstructorParameters<typeof TermlibTerminal>): Terminal;
  prototype: Terminal;
} = callable(TermlibTerminal);
