'use client';

import { watchBell } from '../../components/bell.js';
import { fieldAttributes } from '../../components/input/attributes.js';
import type { Binding } from '../../components/input/binding.js';
import { listen } from '../../components/listen.js';
import { TextareaHost } from '../../components/textarea/host.js';
import type { CommandName } from '../../editor/commands.js';
import { characterOf } from '../../keys/names.js';
import { type Core, coreOf } from '../../store/core.js';
import { watchFrames } from '../../store/frames.js';
import { LineRead } from '../../store/line-read.js';
import { checkOptions, TERMINAL_RULES } from '../../store/options.js';
import { BASE } from '../../store/settings.js';
import { bareTerminal } from '../../store/terminal.js';
import type { Keymap, ReadResult, TerminalOptions } from '../../store/types.js';
import { segment } from '../../text/code-points.js';
import { type Functions, functionFor, keyCodeOf, STOCK, stockFunctions } from './shortcuts.js';

/** Old programs read `textarea.value` straight after `print`, so this many prints in a frame show at once. */
const EAGER_PRINTS = 50;

/** A line that gives its characters to `getc`, when there is one, instead of inserting them. */
class Line extends LineRead {
  getc: () => ((char: string) => void) | null = () => null;

  override key(key: string, view?: object): boolean {
    const char = characterOf(key);
    return char && this.getc() ? this.paste(char) : super.key(key, view);
  }

  override paste(text: string, range?: readonly [number, number]): boolean {
    for (const { segment: char, index } of this.getc() ? segment(text) : []) {
      const getc = this.getc();
      if (!getc) return super.paste(text.slice(index));
      getc(char);
      if (index + char.length === text.length) return true;
    }
    return super.paste(text, range);
  }
}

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
  readonly #core: Core;
  readonly #binding: Binding;
  readonly #keymap: Keymap;

  static {
    ReadLine.prototype.history = 100;
  }

  constructor(cols = 80, rows = 24) {
    checkOptions({ cols, rows }, TERMINAL_RULES);
    const core = coreOf(bareTerminal(cols, rows));
    const textarea = Object.assign(document.createElement('textarea'), { cols, rows });
    for (const [name, value] of Object.entries(fieldAttributes(null, false))) {
      if (value !== undefined && name !== 'readOnly') textarea.setAttribute(name, String(value));
    }
    const view = { core, owner: this, greeting: '', readOnly: false, autoFocus: false, optionAsAlt: false };
    const { binding } = new TextareaHost(textarea, () => ({ view }));
    this.#core = core;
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
    watchFrames(core.store, () => binding.sync(), EAGER_PRINTS);
    watchBell(core, textarea);
    core.store.subscribe((state, before) => {
      // There may be no stylesheet to draw the bell.
      if (state.bells !== before.bells && this.bell === 'visual')
        textarea.animate?.({ opacity: [0.4, 1] }, 150);
    });
    this.#ask();
  }

  /** Prints text. What follows its last newline is the prompt. */
  readonly print = (text: unknown): void => {
    this.#configure();
    this.#core.output.print(String(text));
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
    const { options, settings } = this.#core;
    if (options.historySize === this.history && options.bell === this.bell) return;
    const wanted = checkOptions({ historySize: this.history, bell: this.bell }, TERMINAL_RULES);
    settings.set(this, { rank: BASE, options: wanted });
  }

  #run(command: CommandName): void {
    this.#configure();
    this.#binding.act(() => this.#core.terminal.run(command));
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
    const core = this.#core;
    const request = { prompt: () => '', options: { keymap: this.#keymap }, retries: true };
    core.reads.open<ReadResult>({
      create: (finish) =>
        Object.assign(new Line(core, request, finish), { getc: () => this.getc?.bind(this) ?? null }),
      resolve: ({ text }) => {
        this.#ask();
        if (!this.getc) this.gets?.(text);
      },
    });
  }
}

export const Algobit: { ReadLine: typeof ReadLine } = { ReadLine };
