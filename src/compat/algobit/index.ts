'use client';

import type { CommandName } from '../../core/editor/commands.js';
import type { InputSource } from '../../core/reads/input-source.js';
import type { ReadResult } from '../../core/reads/read-types.js';
import { checkOptions } from '../../core/store/checks.js';
import { TERMINAL_RULES } from '../../core/store/options.js';
import type { TerminalPort } from '../../core/store/port.js';
import { BASE } from '../../core/store/settings.js';
import type { Keymap, TerminalOptions } from '../../core/store/types.js';
import { wireTerminal } from '../../core/store/wire-reads.js';
import { watchBell } from '../../view/dom/bell.js';
import { watchFrames } from '../../view/dom/frames.js';
import { fieldAttributes } from '../../view/dom/input/attributes.js';
import type { Binding } from '../../view/dom/input/binding.js';
import { listen } from '../../view/dom/listen.js';
import { windowOf } from '../../view/dom/surroundings.js';
import { TextareaHost } from '../../view/dom/textarea/textarea-host.js';
import type { View } from '../../view/dom/view.js';
import { withGetc } from './getc.js';
import { type Functions, functionFor, keyCodeOf, STOCK, stockFunctions } from './shortcuts.js';

export type { Functions } from './shortcuts.js';

/** Old programs read `textarea.value` straight after `print`, so this many prints in a frame show at once. */
const EAGER_PRINTS = 50;

/** Algobit.ReadLine: a command line in a textarea that the page places and styles itself. */
export class ReadLine {
  readonly textarea: HTMLTextAreaElement;
  /** Gets each character that is not a shortcut. While it is set, `gets` is not called. */
  getc: ((char: string) => void) | null = null;
  /** Gets each line entered. */
  gets: ((line: string) => void) | null = null;
  /** How many lines history keeps. The default is on the prototype. */
  declare history: number;
  bell: NonNullable<TerminalOptions['bell']> = 'visual';
  /** The shortcuts. The entry `name` calls the method `f_name`. */
  functions: Functions = stockFunctions();
  readonly #port: TerminalPort;
  readonly #binding: Binding;
  readonly #keymap: Keymap;
  readonly #source: InputSource = {};
  /** Where a print has left the cursor, if that is within its row's text. */
  #stop = { id: -1, x: 0 };

  static {
    ReadLine.prototype.history = 100;
  }

  constructor(cols = 80, rows = 24) {
    checkOptions({ cols, rows }, TERMINAL_RULES);
    const port = wireTerminal({ cols, rows });
    const textarea = Object.assign(document.createElement('textarea'), { cols, rows });
    for (const [name, value] of Object.entries(fieldAttributes(null, false))) {
      if (value !== undefined && name !== 'readOnly') textarea.setAttribute(name, String(value));
    }
    const view: View = {
      port,
      log: port.log,
      owner: this.#source,
      greeting: '',
      readOnly: false,
      isOutput: false,
      autoFocus: false,
      optionAsAlt: false,
      theme: 'dark',
      placeholder: '',
    };
    const { binding } = new TextareaHost(textarea, () => ({ view }));
    this.#port = port;
    this.textarea = textarea;
    this.#binding = binding;

    // The stock keys belong to the table alone, so that taking one out of it turns it off. A phone's Enter and
    // Backspace have no keydown, and reach the table this way.
    const entries = Object.values(STOCK).flatMap(([key, letter]) => [
      [key, () => void this.#call(functionFor(this.functions, keyCodeOf(key)))],
      ...(letter ? [[`Ctrl-${letter}`, () => {}]] : []),
    ]);
    this.#keymap = Object.fromEntries(entries);

    listen(textarea, {
      keydown: (event) => this.#keyDown(event as KeyboardEvent),
      paste: (event) => binding.paste(event, (event as ClipboardEvent).clipboardData),
      drop: (event) => binding.paste(event, (event as DragEvent).dataTransfer),
      copy: (event) => binding.copy(event as ClipboardEvent),
      cut: (event) => binding.copy(event as ClipboardEvent),
    });
    watchFrames(
      port,
      () => windowOf(textarea),
      () => binding.sync(),
      EAGER_PRINTS,
    );
    watchBell(port, textarea);
    port.store.subscribe((state, before) => {
      // There may be no stylesheet to draw the bell.
      if (state.bells !== before.bells && this.bell === 'visual')
        textarea.animate?.({ opacity: [0.4, 1] }, 150);
    });
    this.#ask();
  }

  /** Prints text. What follows its last newline is the prompt. */
  readonly print = (text: unknown): void => {
    this.#configure();
    const { screen, terminal, output } = this.#port;
    if (this.#port.log.cursorId === this.#stop.id) screen.cursor.x = this.#stop.x;
    terminal.print(String(text));
    // The whole row is the prompt, so the line starts after it. The next print goes on from where this one stopped.
    const { x } = screen.cursor;
    this.#stop = { id: x < screen.row.width ? this.#port.log.cursorId : -1, x };
    if (x >= screen.row.width) return;
    screen.cursor.x = screen.row.width;
    // Putting nothing tells the view of the move.
    output.put(screen.cursor.y, 0, [], false);
  };

  f_back(): void {
    this.#run('backward-char');
  }
  f_forward(): void {
    this.#run('forward-char');
  }
  f_home(): void {
    this.#run('beginning-of-line');
  }
  f_end(): void {
    this.#run('end-of-line');
  }
  f_prev(): void {
    this.#run('previous-history');
  }
  f_next(): void {
    this.#run('next-history');
  }
  f_return(): void {
    this.#run('accept-line');
  }
  f_backspace(): void {
    this.#run('backward-delete-char');
  }
  f_delete(): void {
    this.#run('delete-char');
  }

  /** `history` and `bell` are plain properties, read whenever they may be needed. */
  #configure(): void {
    const { options, configure } = this.#port;
    if (options.historySize === this.history && options.bell === this.bell) return;
    const wanted = checkOptions({ historySize: this.history, bell: this.bell }, TERMINAL_RULES);
    configure(this.#source, { rank: BASE, options: wanted });
  }

  #run(command: CommandName): void {
    this.#configure();
    this.#binding.act(() => this.#port.terminal.run(command));
  }

  #call(name: string | undefined): boolean {
    if (name === undefined) return false;
    const method: unknown = Reflect.get(this, `f_${name}`);
    if (typeof method !== 'function')
      throw new TypeError(`functions.${name} needs a method named f_${name}.`);
    method.call(this);
    return true;
  }

  #keyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    this.#configure();
    const { keyCode, key, ctrlKey, shiftKey, altKey, metaKey } = event;
    const other = event.isComposing || metaKey || event.getModifierState('AltGraph');
    if (
      !other &&
      this.#call(functionFor(this.functions, keyCode || keyCodeOf(key), [ctrlKey, shiftKey, altKey]))
    ) {
      event.preventDefault();
    } else this.#binding.keyDown(event);
  }

  #ask(): void {
    const port = this.#port;
    const request = { prompt: () => '', options: { keymap: this.#keymap }, retries: true };
    port.open<ReadResult>({
      create: (finish) => withGetc(port.createLine(request, finish), () => this.getc?.bind(this)),
      resolve: ({ text }) => {
        this.#ask();
        if (!this.getc) this.gets?.(text);
      },
    });
  }
}

export const Algobit: { ReadLine: typeof ReadLine } = { ReadLine };
