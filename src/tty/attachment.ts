import { inDarkTheme } from '../core/screen/style/stock-colors.js';
import type { Remote, Surface, TerminalPort } from '../core/store/port.js';
import { listen } from '../view/dom/listen.js';
import { channelsOf, createPalette } from '../view/dom/palette.js';
import { holdsFocus } from '../view/dom/surroundings.js';
import { createAnnouncer, RecentInput } from './announcements.js';
import type { AttachOptions, ConnectionState } from './attach-options.js';
import { watchMouse } from './mouse.js';
import { RemoteKeys } from './remote-keys.js';
import { FOCUS_REPORTS, RemoteModes, SYNCHRONIZED } from './remote-modes.js';
import { Reports } from './reports.js';

/** How long drawing waits for the end of a synchronised frame, in milliseconds. */
const FRAME_TIMEOUT = 1000;

/** The state of a terminal while it is attached to one program. */
export class Attachment implements Remote {
  readonly modes: RemoteModes;
  readonly keys = new RemoteKeys(this);
  readonly reports = new Reports(this);
  lastInput = '';
  readonly screen;
  readonly handlers;
  readonly log;
  readonly options: AttachOptions;
  readonly #port: TerminalPort;
  readonly #connection: ConnectionState;
  readonly #surfaces = new Set<Surface>();
  readonly #typed = new RecentInput();
  #frameTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(port: TerminalPort, options: AttachOptions, connection: ConnectionState) {
    this.#port = port;
    this.#connection = connection;
    this.options = options;
    this.screen = port.screen;
    this.handlers = port.output.handlers;
    this.log = port.log;
    this.modes = new RemoteModes(port.screen, options.widths === 'graphemes');
  }

  get holdsDrawing(): boolean {
    return this.modes.has(SYNCHRONIZED);
  }

  get savedModes(): string {
    return this.modes.toText();
  }

  get surface(): Surface | undefined {
    return [...this.#surfaces].find(({ font }) => font);
  }

  get isQuiet(): boolean {
    return this.#connection.isQuiet();
  }

  get canSend(): boolean {
    return this.#port.remote === this && this.#connection.isUp() && !this.isQuiet;
  }

  /** Sends a reply or a report. */
  readonly send = (data: string, binary?: boolean): void => {
    if (this.#connection.isUp() && !this.#connection.isCongested()) this.#deliver(data, binary);
  };

  /** Sends what the user typed. `text` is what a local echo shows. */
  type(data: string, text: string): void {
    if (!this.#connection.isUp()) {
      this.#port.ring();
      return;
    }
    if (data) this.#connection.beforeInput?.(data);
    this.lastInput = data || this.lastInput;
    this.#typed.add(text);
    if (this.options.echo) this.#port.terminal.print(text.replaceAll('\n', '\r\n'));
    this.#deliver(data);
  }

  #deliver(data: string, binary?: boolean): void {
    const { onData } = this.options;
    if (data && this.#port.remote === this)
      this.#port.attempt(() => (binary ? onData(data, true) : onData(data)));
  }

  readonly colorOf = (css: string) => {
    const probe = this.surface?.parts?.probe;
    return probe ? createPalette(probe)(css) : channelsOf(inDarkTheme(css));
  };

  copy(text: string): void {
    this.#port.attempt(() => this.options.onClipboard?.(text));
  }

  createAnnouncer(): () => string[] {
    return createAnnouncer(this.log, this.#typed);
  }

  onWritten(): void {
    this.reports.watch();
    if (this.holdsDrawing) this.#frameTimer ??= setTimeout(() => this.endFrame(), FRAME_TIMEOUT);
    else if (this.#frameTimer) this.endFrame();
  }

  endFrame(): void {
    clearTimeout(this.#frameTimer);
    this.#frameTimer = undefined;
    this.modes.set(SYNCHRONIZED, false);
    this.#port.redraws.emit();
  }

  keyDown(event: KeyboardEvent, name: string | undefined): boolean {
    return !this.#port.state.locked && this.keys.keyDown(event, name);
  }

  watch(surface: Surface): () => void {
    const { root } = surface;
    let hasFocus = holdsFocus(root) && root.ownerDocument.hasFocus();
    const notify = (now: boolean) => {
      if (!now) this.keys.releaseAll();
      if (now !== hasFocus && this.modes.has(FOCUS_REPORTS)) this.send(now ? '\x1b[I' : '\x1b[O');
      hasFocus = now;
    };
    const stops = [
      watchMouse({ ...this, press: this.keys.press }, surface),
      listen(root, {
        focusin: () => notify(true),
        focusout: (event) => notify(root.contains((event as FocusEvent).relatedTarget as Node | null)),
        keyup: (event) => this.keys.keyUp(event as KeyboardEvent),
        // Clear the selection after a copy, or the next Ctrl-c would copy again and never reach the program.
        copy: () => setTimeout(() => this.#surfaces.has(surface) && surface.clearSelection()),
      }),
    ];
    this.#surfaces.add(surface);
    // Wait until the view has been drawn.
    queueMicrotask(() => this.#surfaces.has(surface) && this.reports.update());
    return () => {
      this.#surfaces.delete(surface);
      this.reports.watch();
      for (const stop of stops) stop();
    };
  }
}
