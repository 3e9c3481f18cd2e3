import { Buffers } from './buffers.js';
import { type Handlers, SETTINGS, type Settings } from './config.js';
import { createGlobals } from './globals.js';
import { termKey } from './key-codes.js';
import { Keyboard } from './keyboard.js';
import { HttpSocket, request, type SendOptions, type SocketResult } from './socket.js';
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
  const { success, errno, errstring, status, statusText, responseText } = this.socket!;
  const failure = errno ? errstring : `${status} ${statusText}`;
  this.write((success ? responseText : failure).replaceAll('%', '%%'));
  this.prompt();
}

/** A termlib.js terminal. */
export class Terminal extends Buffers<Config> {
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
  declare closeOnESC: boolean;
  declare historyUnique: boolean;
  declare wrapping: boolean;
  /** The answer to `send`, during its callback only. */
  declare socket?: SocketResult;

  /** The program's own data. */
  env: Record<string, unknown> = {};
  lock = true;
  rawMode = false;
  charMode = false;
  closed = true;
  lineBuffer = '';
  /** What has been typed so far in raw mode. */
  lastLine = '';
  inputChar = 0;
  history: string[] = [];
  /** @internal */
  readonly _keyboard: Keyboard = new Keyboard(this);

  static {
    const agent = globalThis.navigator?.userAgent ?? '';
    Object.assign(Terminal.prototype, {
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
    const { divDiv = TerminalDefaults.termDiv, ...rest } = given ?? {};
    const set = Object.entries(rest).filter(([, value]) => value !== undefined);
    super({ ...TerminalDefaults, termDiv: divDiv, ...Object.fromEntries(set) }, TerminalDefaults);
  }

  /** Milliseconds for each half of a blink. */
  get blink_delay(): number {
    return this.conf.blinkDelay;
  }
  set blink_delay(milliseconds: number) {
    this.conf.blinkDelay = milliseconds;
    this._display.element?.style.setProperty('--termline-blink-delay', `${milliseconds}ms`);
  }

  /** Writes text or an array of lines, with markup. With `useMore` it pages, and prompts when it is done. */
  write(text: unknown, useMore?: unknown): void {
    write(this, text, !!useMore);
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

  _clearLine(): void {
    this._keyboard.line.run('kill-whole-line');
  }

  reset(): void {
    const { cols, rows } = this.conf;
    Object.assign(this, {
      lock: true,
      rawMode: false,
      charMode: false,
      lineBuffer: '',
      lastLine: '',
      inputChar: 0,
    });
    Object.assign(this, { maxCols: cols, maxLines: rows });
    this._display.resize(cols, rows);
    this.clear();
  }

  /** Shows the terminal and starts it afresh. Returns whether its element exists. */
  open(): boolean {
    if (!this.#container) return false;
    this.reset();
    this.closed = false;
    this.#mount();
    this.moveTo(this.conf.x, this.conf.y);
    TermGlobals.setVisible(this.conf.termDiv, true);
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
    TermGlobals.setVisible(this.conf.termDiv, false);
    this.closed = true;
  }

  focus(): void {
    TermGlobals.activeTerm = this;
    this._display.element?.querySelector('textarea')?.focus({ preventScroll: true });
  }

  moveTo(x: number, y: number): void {
    TermGlobals.setElementXY(this.conf.termDiv, x, y);
  }

  /** Changes the size, and clears the screen. Returns `false` for less than 4 by 2. */
  resizeTo(x: number, y: number): boolean {
    const cols = Math.floor(x);
    const rows = Math.floor(y);
    if (!(cols >= 4 && rows >= 2)) return false;
    this._display.resize(cols, rows);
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

  /** Applies changes to the colours, the font class and the row height in `conf`. */
  rebuild(): void {
    if (this._display.element) this.#mount();
    for (let row = 0; row < this.conf.rows; row++) this.redraw(row);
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

  get #container(): HTMLElement | null | undefined {
    return globalThis.document?.getElementById(this.conf.termDiv);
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
