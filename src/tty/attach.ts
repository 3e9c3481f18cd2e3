import { listen } from '../dom/listen.js';
import { channelsOf, createPalette } from '../dom/screen/draw/palette.js';
import { holdsFocus } from '../dom/surroundings.js';
import type { Read } from '../reads/queue.js';
import { inDarkTheme } from '../screen/style/stock-colors.js';
import { check, checkOptions, FUNCTION, SIGNAL } from '../store/checks.js';
import { portOf, type Remote, type Surface, scopeOf, type TerminalPort } from '../store/port.js';
import { HOOK } from '../store/settings.js';
import type { Terminal } from '../store/types.js';
import { createListener } from './interpreter.js';
import { bytesOfKey, bytesOfKeypad, bytesOfPaste } from './key-bytes.js';
import { watchMouse } from './mouse.js';
import {
  APPLICATION_CURSOR,
  APPLICATION_KEYPAD,
  BRACKETED_PASTE,
  FOCUS_REPORTS,
  RemoteModes,
  SYNCHRONIZED,
} from './remote-modes.js';

export interface TerminalSize {
  cols: number;
  rows: number;
}

export interface AttachOptions {
  /**
   * Gets all that the program is sent. `binary` is set only for a mouse report in the older encoding that is not
   * ASCII: each of its characters stands for one byte, and must not be encoded as UTF-8.
   */
  onData(data: string, binary?: boolean): void;
  /** Called at once, and whenever the size changes. */
  onResize?: ((size: TerminalSize) => void) | undefined;
  /** Gets the text that the program asks to put on the clipboard, with OSC 52. Without it, nothing is copied. */
  onClipboard?: ((text: string) => void) | undefined;
  /** Detaches. So does the signal of a handler whose own terminal was attached. */
  signal?: AbortSignal | undefined;
}

export const ATTACH_RULES = { onResize: FUNCTION, onClipboard: FUNCTION, signal: SIGNAL };
/** How long drawing waits for the end of a synchronised frame, in milliseconds. */
const FRAME_TIMEOUT = 1000;

/** One program's hold on a terminal. */
class Attachment implements Remote {
  readonly modes: RemoteModes;
  readonly screen;
  readonly log;
  readonly #port: TerminalPort;
  readonly #options: AttachOptions;
  readonly #surfaces = new Set<Surface>();
  #frameTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(port: TerminalPort, options: AttachOptions) {
    this.#port = port;
    this.#options = options;
    this.screen = port.screen;
    this.log = port.log;
    this.modes = new RemoteModes(port.screen);
  }

  get holdsDrawing(): boolean {
    return this.modes.has(SYNCHRONIZED);
  }

  readonly send = (data: string, binary?: boolean): void => {
    const { onData } = this.#options;
    if (data && this.#port.remote === this)
      this.#port.attempt(() => (binary ? onData(data, true) : onData(data)));
  };

  /** Returns whether the key sends anything. */
  readonly press = (key: string): boolean => {
    const bytes = bytesOfKey(key, {
      applicationCursor: this.modes.has(APPLICATION_CURSOR),
      newline: this.screen.modes.newline,
    });
    if (bytes) this.send(bytes);
    return !!bytes;
  };

  readonly paste = (text: string, typed = false): void =>
    this.send(bytesOfPaste(text, !typed && this.modes.has(BRACKETED_PASTE)));

  readonly colorOf = (css: string) => {
    const probe = [...this.#surfaces].find(({ font }) => font)?.parts?.probe;
    return probe ? createPalette(probe)(css) : channelsOf(inDarkTheme(css));
  };

  copy(text: string): void {
    this.#port.attempt(() => this.#options.onClipboard?.(text));
  }

  onWritten(): void {
    if (this.holdsDrawing) this.#frameTimer ??= setTimeout(() => this.endFrame(), FRAME_TIMEOUT);
    else if (this.#frameTimer) this.endFrame();
  }

  endFrame(): void {
    const { store, state } = this.#port;
    clearTimeout(this.#frameTimer);
    this.#frameTimer = undefined;
    this.modes.set(SYNCHRONIZED, false);
    store.setState({ output: { ...state.output } });
  }

  keyDown(event: KeyboardEvent): boolean {
    const bytes = this.modes.has(APPLICATION_KEYPAD) && !this.#port.state.locked && bytesOfKeypad(event);
    if (!bytes) return false;
    event.preventDefault();
    this.send(bytes);
    return true;
  }

  watch(surface: Surface): () => void {
    const { root } = surface;
    let hasFocus = holdsFocus(root) && root.ownerDocument.hasFocus();
    const tell = (now: boolean) => {
      if (now !== hasFocus && this.modes.has(FOCUS_REPORTS)) this.send(now ? '\x1b[I' : '\x1b[O');
      hasFocus = now;
    };
    const stops = [
      watchMouse(this, surface),
      listen(root, {
        focusin: () => tell(true),
        focusout: (event) => tell(root.contains((event as FocusEvent).relatedTarget as Node | null)),
        // Or else the next Ctrl-c would copy again, and never reach the program.
        copy: () => setTimeout(() => this.#surfaces.has(surface) && surface.clearSelection()),
      }),
    ];
    this.#surfaces.add(surface);
    return () => {
      this.#surfaces.delete(surface);
      for (const stop of stops) stop();
    };
  }
}

/** Tells `onResize` of the size now and at each change. Returns a function that stops. */
function reportSize({ store, attempt }: TerminalPort, onResize: AttachOptions['onResize']): () => void {
  let told: TerminalSize | undefined;
  function tell() {
    const { cols, rows } = store.getState().output;
    if (cols === told?.cols && rows === told.rows) return;
    told = { cols, rows };
    attempt(() => onResize?.({ cols, rows }));
  }
  tell();
  return store.subscribe(tell);
}

export function checkDetached({ remote }: TerminalPort): void {
  if (remote) throw new Error('The terminal is already attached. Detach it first.');
}

/** `attach`, with a function to call when it ends for any reason. */
export function attachUntil(terminal: Terminal, options: AttachOptions, onEnd: () => void): () => void {
  const port = portOf(terminal);
  const signals = [options.signal, scopeOf(terminal)];
  checkDetached(port);
  if (signals.some((signal) => signal?.aborted)) {
    onEnd();
    return () => {};
  }
  const attachment = new Attachment(port, options);
  let detach = () => {};
  let stopSize = () => {};
  port.output.makeWay();
  const endProgram = port.output.beginProgram();
  port.remote = attachment;
  port.output.interpreter.listener = createListener(attachment);
  port.configure(attachment, { rank: HOOK, options: { convertEol: false, wrapWords: false } });

  const before = port.state.output;

  function end() {
    stopSize();
    port.remote = port.output.interpreter.listener = undefined;
    // Emptied first, or its options would outlast it.
    port.configure(attachment, { rank: HOOK, options: {} });
    port.configure(attachment);
    endProgram(true);
    // The program's own prompt may be the last thing that it wrote.
    if (port.log.cursor.x && port.state.output !== before) terminal.print('\r\n');
    attachment.endFrame();
    onEnd();
  }

  const create = (finish: (result: null) => void): Read => {
    detach = () => finish(null);
    return {
      raw: { text: attachment.paste },
      start: port.awaitKey,
      key: attachment.press,
      paste(text) {
        attachment.paste(text);
        return true;
      },
    };
  };
  port.open({ create, resolve: end, reject: end, atEnd: null, first: true, signals });
  if (port.remote === attachment) stopSize = reportSize(port, options.onResize);
  return detach;
}

/**
 * Gives the terminal to a program: keys, pastes, the mouse and replies go to `onData` as xterm sends them, and its
 * output comes through `print`. Returns `detach`, which undoes the program's modes and gives the line editor back.
 */
export function attach(terminal: Terminal, options: AttachOptions): () => void {
  const checked = checkOptions(options, { onData: FUNCTION, ...ATTACH_RULES });
  check('onData', checked.onData, FUNCTION);
  return attachUntil(terminal, checked, () => {});
}
