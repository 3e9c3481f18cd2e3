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
import { DEFAULT_KEYS, defaultFunctions, type Functions, functionFor, keyCodeOf } from './shortcuts.js';

export type { Functions } from './shortcuts.js';

/**
 * Old programs read `textarea.value` right after `print`, so this many prints per frame are drawn
 * synchronously.
 */
const EAGER_PRINTS = 50;

/**
 * A replacement for `Algobit.ReadLine`: a command line in a textarea that the page places and styles itself.
 *
 * @example
 * ```ts
 * const shell = new ReadLine(80, 24);
 * document.body.append(shell.textarea);
 * shell.gets = (line) => shell.print(`You typed: ${line}\n> `);
 * shell.print('> ');
 * ```
 */
export class ReadLine {
  /** The textarea that shows the command line. Add it to your page. */
  readonly textarea: HTMLTextAreaElement;
  /** Called with each typed character that is not a shortcut. While it is set, `gets` is not called. */
  getc: ((char: string) => void) | null = null;
  /** Called with each line that the user enters. */
  gets: ((line: string) => void) | null = null;
  /** How many lines history keeps. The default, 100, is on the prototype. */
  declare history: number;
  /** How the bell is signalled. The default is `'visual'`. */
  bell: NonNullable<TerminalOptions['bell']> = 'visual';
  /** The keyboard shortcuts. The keys of the entry `name` call the method `f_name`. */
  functions: Functions = defaultFunctions();
  readonly #port: TerminalPort;
  readonly #binding: Binding;
  readonly #keymap: Keymap;
  readonly #source: InputSource = {};
  /** Where the last print left the cursor, if that was inside the row's text. */
  #stop = { id: -1, x: 0 };

  static {
    ReadLine.prototype.history = 100;
  }

  /** Creates the textarea, with a size in characters. */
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

    // Only `functions` binds the default keys, so removing a key from that table turns the key off. On a
    // phone, Enter and Backspace have no keydown event, so they reach the table through this keymap.
    const entries = Object.values(DEFAULT_KEYS).flatMap(([key, letter]) => [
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
      // The page may not have our stylesheet, so flash the textarea from here.
      if (state.bells !== before.bells && this.bell === 'visual')
        textarea.animate?.({ opacity: [0.4, 1] }, 150);
    });
    this.#ask();
  }

  /** Prints text. The text after the last newline becomes the prompt. */
  readonly print = (text: unknown): void => {
    this.#configure();
    const { screen, terminal, output } = this.#port;
    if (this.#port.log.cursorId === this.#stop.id) screen.cursor.x = this.#stop.x;
    terminal.print(String(text));
    // The whole row is the prompt, so the input starts after it. The next print continues where this print
    // stopped.
    const { x } = screen.cursor;
    this.#stop = { id: x < screen.row.width ? this.#port.log.cursorId : -1, x };
    if (x >= screen.row.width) return;
    screen.cursor.x = screen.row.width;
    // An empty `put` tells the view that the cursor has moved.
    output.put(screen.cursor.y, 0, [], false);
  };

  /** Moves the cursor one character left. */
  f_back(): void {
    this.#run('backward-char');
  }
  /** Moves the cursor one character right. */
  f_forward(): void {
    this.#run('forward-char');
  }
  /** Moves the cursor to the start of the line. */
  f_home(): void {
    this.#run('beginning-of-line');
  }
  /** Moves the cursor to the end of the line. */
  f_end(): void {
    this.#run('end-of-line');
  }
  /** Shows the previous line of history. */
  f_prev(): void {
    this.#run('previous-history');
  }
  /** Shows the next line of history. */
  f_next(): void {
    this.#run('next-history');
  }
  /** Enters the line. */
  f_return(): void {
    this.#run('accept-line');
  }
  /** Deletes the character before the cursor. */
  f_backspace(): void {
    this.#run('backward-delete-char');
  }
  /** Deletes the character at the cursor. */
  f_delete(): void {
    this.#run('delete-char');
  }

  /** Applies `history` and `bell`. They are plain properties, so they are read again before each use. */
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

/** The `Algobit` namespace, for code that calls `new Algobit.ReadLine()`. */
export const Algobit: {
  /** The same class as the `ReadLine` export. */
  ReadLine: typeof ReadLine;
} = { ReadLine };
