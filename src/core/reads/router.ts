import type { CommandName } from '../editor/commands.js';
import type { Command } from '../editor/state.js';
import { isBrowserKey } from '../keys/events.js';
import { lookUp } from '../keys/lookup.js';
import { characterOf } from '../keys/names.js';
import { cleanPasted } from '../text/strings.js';
import type { InputSource } from './input-source.js';
import type { BindingTable } from './key-tables.js';
import type { Delivery, Read, ReadQueue } from './queue.js';
import type { EditingOptions } from './read-types.js';
import type { Origin } from './type-ahead.js';

interface RouterHost {
  readonly settings: {
    readonly options: Pick<EditingOptions, 'complete' | 'submitPastedLines'>;
    tables(view?: InputSource): BindingTable[];
  };
  isLocked(): boolean;
  /** Stops the running handler. Returns whether there was one. */
  interrupt(): boolean;
}

const NAVIGATION_KEY = /^Escape$|Arrow|Page/;

const originOf = (view: InputSource | undefined): Origin => (view ? 'user' : 'app');
const withoutLastNewline = (text: string) => (text.endsWith('\n') ? text.slice(0, -1) : text);

/** Sends keys, commands and text to the read that has the keyboard, or keeps them as type-ahead. */
export class Router {
  /**
   * Set while an on-screen modifier waits for a key. It returns the name of that key with the modifier added.
   */
  sticky: ((key: string) => string) | undefined;
  readonly #queue: ReadQueue;
  readonly #host: RouterHost;
  /** Whether a key handler is running. The input that it sends is meant for the same line as its key. */
  #isInKeyHandler = false;

  constructor(queue: ReadQueue, host: RouterHost) {
    this.#queue = queue;
    this.#host = host;
  }

  /**
   * Sends a key, from `view` if a view received it. Returns whether the key was used, so its default action
   * must be prevented.
   */
  key(pressed: string, view?: InputSource): boolean {
    const key = (view && this.sticky?.(pressed)) || pressed;
    if (this.#switchesRead(key, view)) return true;
    if (characterOf(key) !== undefined) this.#keepDrafting(view);
    return this.#toIntendedRead(view, () => this.#sendKey(key, view));
  }

  /** Runs the code of a key handler. While a question waits, its `press` and `insert` go to the draft. */
  asKeyHandler<Result>(run: () => Result): Result {
    const wasInKeyHandler = this.#isInKeyHandler;
    this.#isInKeyHandler = true;
    try {
      return run();
    } finally {
      this.#isInKeyHandler = wasInKeyHandler;
    }
  }

  /** Gives the keyboard to the draft or to the question, as a tap does. */
  turnTo(keyboard: 'draft' | 'question'): void {
    if (!this.#host.isLocked()) this.#queue.turnTo(keyboard);
  }

  /** Switches between a draft and a question if the key does that. Returns whether it switched. */
  #switchesRead(key: string, view: InputSource | undefined): boolean {
    const queue = this.#queue;
    const line = queue.current?.line;
    if (!queue.questionOverDraft || !line || line.isBusy || this.#host.isLocked()) return false;
    const { isQuestionWaiting } = queue;
    const tabCompletes = !!line.editorState?.text && !!this.#host.settings.options.complete;
    const isSwitch = key === 'Shift-Tab' || (key === 'Tab' && isQuestionWaiting && !tabCompletes);
    if (!isSwitch || line.editorState?.menu?.listed || view?.picker?.isOpen) return false;
    queue.turnTo(isQuestionWaiting ? 'question' : 'draft');
    return true;
  }

  /** Text typed before a question is active goes to the draft, and the question then waits for the user. */
  #keepDrafting(view: InputSource | undefined): void {
    if (view && this.#queue.questionOverDraft && this.#queue.holdsBack()) this.turnTo('draft');
  }

  /** The app's own input goes to a waiting question. The draft then gets the keyboard back. */
  #toIntendedRead<Result>(view: InputSource | undefined, send: () => Result): Result {
    const queue = this.#queue;
    const question = queue.isQuestionWaiting && !view && !this.#isInKeyHandler && queue.questionOverDraft;
    if (!question) return send();
    queue.turnTo('question');
    try {
      return send();
    } finally {
      question.keyboard = 'draft';
      queue.advance();
    }
  }

  #sendKey(key: string, view: InputSource | undefined): boolean {
    const read = this.#queue.current;
    if (read?.line?.isBusy && read.line.isInterrupt(key, view)) this.#stopWaiting();
    const isEarly = !!view && this.#queue.holdsBack();
    const ready = isEarly || read?.line?.isBusy ? undefined : read;
    // An open line has its own keymaps, and a raw read has none, so both handle the key themselves.
    const decides = (ready?.line || ready?.raw) && !this.#host.isLocked();
    return decides ? ready.key(key, view) : this.#keyOutsideLine(key, view, ready);
  }

  #keyOutsideLine(key: string, view: InputSource | undefined, read: Read | undefined): boolean {
    const { settings, isLocked, interrupt } = this.#host;
    const [binding] = lookUp(settings.tables(view), key);
    if (binding === 'interrupt' && interrupt()) return true;
    const isLeftToBrowser = binding === null || (!binding && isBrowserKey(key));
    if (isLocked() || (view && isLeftToBrowser)) return false;
    if (read) return read.key(key, view);

    const movesFocus =
      key.endsWith('Tab') && !settings.options.complete && !this.#queue.current?.line?.mayUse(key, view);
    if (view && movesFocus) return false;
    const origin = view && NAVIGATION_KEY.test(key) ? 'navigation' : originOf(view);
    this.#queue.send([(next) => next.key(key, view)], 0, origin);
    return binding ? key !== 'Escape' : characterOf(key) !== undefined;
  }

  command(command: CommandName): void {
    if (command === 'interrupt' && this.#host.interrupt()) return;
    if (command === 'interrupt' && this.#queue.current?.line?.isBusy) this.#stopWaiting();
    if (!this.#host.isLocked()) this.#queue.give((read) => read.line?.run(command));
  }

  /**
   * Runs a command function on the open line, or else on the next line. It works even while the terminal is
   * locked.
   */
  edit(command: Command): void {
    this.#queue.give((read) => read.line?.edit(command));
  }

  /**
   * Sends text as a paste, from `view` if a view received it. It bypasses the keymap, and control characters
   * are removed.
   */
  text(raw: string, view?: InputSource, typed = false): void {
    if (this.#host.isLocked()) return;
    this.#keepDrafting(view);
    this.#toIntendedRead(view, () => this.#sendText(raw, view, typed));
  }

  #sendText(raw: string, view: InputSource | undefined, typed: boolean): void {
    const queue = this.#queue;
    if (queue.current?.raw) {
      queue.current.raw.text(raw, typed);
      return;
    }
    const text = cleanPasted(raw);
    const submitsLines = queue.current?.line?.submitsLines ?? this.#host.settings.options.submitPastedLines;
    const body = withoutLastNewline(text);
    const isEarly = !!view && queue.holdsBack();
    const paste: Delivery = (read) =>
      read.pasteFromClipboard && !typed ? read.pasteFromClipboard(body) : read.paste(body);
    if (submitsLines && text.includes('\n')) {
      const lines = text.match(/.*\n|.+/g)!.map((line) => this.#submission(line));
      queue.send(lines, text.length, isEarly || !queue.current?.question ? originOf(view) : 'app');
    } else if (isEarly) queue.send([paste], body.length, 'user');
    else if (body) queue.give(paste, body.length, originOf(view));
  }

  /** Replaces part of the open line, to match an edit that the browser made. */
  replace(text: string, range?: readonly [number, number], view?: InputSource): void {
    if (view && this.#queue.holdsBack()) this.text(text, view);
    else if (this.#queue.current)
      this.#queue.give((read) => read.paste(cleanPasted(text), range), text.length);
  }

  /** Cancels an unfinished key sequence. Called when focus leaves. */
  endSequence(): void {
    this.#queue.current?.line?.endSequence();
    if (this.#queue.hasWaiting) this.#queue.send([(read) => read.line?.endSequence()], 0, 'user');
  }

  #stopWaiting(): void {
    this.#queue.dropWaiting();
    this.#queue.current!.line!.stopWaiting();
  }

  /** Enters one pasted line. If the line is rejected, the lines after it are dropped. */
  #submission(line: string): Delivery {
    return (read) => {
      if (!read.line) read.paste(line);
      else if (!read.paste(withoutLastNewline(line))) this.#queue.dropWaiting();
      else if (line.endsWith('\n')) read.line.enterPasted();
    };
  }
}
