import {
  apply,
  type CommandName,
  type Editor,
  type Environment,
  paste,
  pasteInField,
  run,
} from '../editor/commands.js';
import { recall } from '../editor/history.js';
import { endSearch } from '../editor/search.js';
import { type Command, type EditorState, EMPTY, type EndReason } from '../editor/state.js';
import { lookUp } from '../keys/lookup.js';
import { clean } from '../text/strings.js';
import { wordTest } from '../text/words.js';
import type { ChipSupport } from './chip-support.js';
import type { InputSource } from './input-source.js';
import { type Bindings, type BindingTable, tableOf } from './key-tables.js';
import { LineBreaks } from './line-breaks.js';
import { LineCompletion } from './line-completion.js';
import type { FinishLine, LineHost, LineRequest, OptionsInForce } from './line-host.js';
import { LineKeys } from './line-keys.js';
import { editorOffset, viewOf } from './line-view.js';
import type { OpenLine } from './open-line.js';
import type { Question } from './question-state.js';
import type { Read } from './queue.js';
import type { OpeningOptions } from './read-types.js';
import { IDLE } from './read-types.js';

/**
 * How many times a prompt may change in one synchronous chain of renders. React throws after 50 nested
 * renders.
 */
const MAX_PROMPT_CHANGES = 10;
const EXTENSION = /(?<=[^/\\])\.[^./\\\s]*$/;

/** A command that keeps the selection, and resets all other state that lasts only until the next command. */
const keepSelection: Command = ({ anchor }) => ({ anchor });

function exitKeymap(keys: readonly string[] = []): Bindings {
  const keymap: Bindings = Object.fromEntries(keys.map((key) => [key, 'exit-line']));
  return tableOf(keymap).has('Escape') ? { ...keymap, 'Ctrl-[': 'exit-line' } : keymap;
}

/** The text shown for each character of a secret, or `undefined` if the read is not secret. */
function maskOf({ mask, secret }: OpeningOptions): string | undefined {
  if (mask) return mask === true ? '*' : clean(mask);
  return secret ? '' : undefined;
}

/** A read of one line. It runs the editor, performs the editor's effects, and shows the line. */
export class LineRead implements Read, OpenLine {
  readonly line: OpenLine = this;
  readonly completion: LineCompletion;
  recenters = 0;
  readonly #host: LineHost;
  readonly #request: LineRequest;
  readonly #finish: FinishLine;
  readonly #keys = new LineKeys();
  readonly #breaks: LineBreaks;
  readonly #keymaps: readonly Bindings[];
  readonly #mask: string | undefined;
  #editor = EMPTY;
  #view = IDLE;
  #prompt = '';
  #promptChanges = 0;
  /** The text before the last key, if that key was Tab. */
  #tabbedAt: string | undefined;
  /** Set while a completion menu holds back a key. */
  #inputHold: object | undefined;
  /** The text that Enter last put into history from a field, until that text changes. */
  #entered: string | undefined;
  #idle: ReturnType<typeof setInterval> | undefined;

  constructor(host: LineHost, request: LineRequest, finish: FinishLine) {
    const { exitKeys, keymap = {} } = request.options;
    this.#host = host;
    this.#request = request;
    this.#finish = finish;
    this.#keymaps = [exitKeymap(exitKeys), keymap];
    this.#mask = maskOf(request.options);
    this.#breaks = new LineBreaks(host.reporter);
    this.completion = new LineCompletion(
      {
        options: () => (this.#mask === undefined ? this.#options : {}),
        buffer: () => this.#editor,
        apply: (command) => this.#apply(command),
      },
      host.reporter,
    );
  }

  get opening(): OpeningOptions {
    return this.#request.options;
  }

  get question(): Question | undefined {
    return this.#request.question;
  }

  get isBusy(): boolean {
    return this.#breaks.isWaiting || !!this.#inputHold;
  }

  get prompt(): string {
    return this.#view === IDLE ? this.#prompt || this.#request.prompt() : this.#prompt;
  }

  get isSecret(): boolean {
    return this.#mask !== undefined;
  }

  /** Whether a key sequence has been started. */
  get hasPrefix(): boolean {
    return this.#keys.prefix !== '';
  }

  get submitsLines(): boolean {
    return !!this.#options.submitPastedLines;
  }

  get takesCommands(): boolean {
    return !!this.#editor.modal?.takesCommands;
  }

  get editorState(): EditorState | undefined {
    return this.#view === IDLE ? this.#request.editorState : this.#editor;
  }

  start(): void {
    const { editorState } = this;
    if (!editorState) this.#open(this.#request.options);
    else this.#begin({ ...editorState, ...this.#host.memory }, keepSelection);
  }

  #open(options: OpeningOptions): void {
    const { memory } = this.#host;
    const text = clean(options.initial ?? '');
    const extension = EXTENSION.exec(text)?.index;
    const cursor = (options.cursor === 'extension' ? extension : options.cursor) ?? text.length;
    const first: Command = (state, { history }) => ({
      cursor,
      mark: options.mark === -1 ? null : (options.mark ?? null),
      // After operate-and-get-next, the read opens on the next history entry.
      ...(memory.back && memory.back <= history.length && recall(state, history, memory.back)),
    });
    this.#begin({ ...EMPTY, ...memory, back: 0, text }, first);
  }

  #begin(editor: EditorState, first: Command): void {
    this.#editor = editor;
    this.#prompt = this.#request.prompt();
    this.#host.display.begin();
    this.applyFromApp((state, context) => {
      const change = first(state, context);
      return { ...change, ...this.#request.draft?.opening({ ...state, ...change }) };
    });
  }

  key(key: string, view?: InputSource): boolean {
    const host = this.#host;
    if (host.pickerFor(view)?.key(key)) return true;
    const leavesField = this.#leavesField(key);
    this.#tabbedAt = key === 'Tab' && !leavesField ? this.#editor.text : undefined;
    return this.#keys.press(key, this.#tablesFor(view), {
      dismiss: () => this.#apply(keepSelection),
      run: (command, keys) => this.run(command, keys, view),
      call: (handler, keys) => host.reporter.attempt(() => host.callHandler(handler, keys)) !== false,
      searching: this.#editor.search !== null,
      completes: !!this.#options.complete && this.#mask === undefined && !leavesField,
    });
  }

  isInterrupt(key: string, view?: InputSource): boolean {
    return lookUp(this.#tablesFor(view), key)[0] === 'interrupt';
  }

  mayUse(key: string, view?: InputSource): boolean {
    return !!this.#options.complete || typeof lookUp(this.#tablesFor(view), key)[0] === 'function';
  }

  /** Whether a keymap has a binding for the key. */
  binds(key: string): boolean {
    return !!lookUp(this.#tablesFor(), key)[0];
  }

  pick(index: number): void {
    this.#request.onPick?.(index);
  }

  stopWaiting(): void {
    this.#breaks.cancel();
    this.#inputHold = undefined;
  }

  holdInput(): (first: () => void) => void {
    const hold = {};
    this.#inputHold = hold;
    return (first) => {
      if (this.#inputHold !== hold) return;
      this.#inputHold = undefined;
      first();
      this.#host.resume();
    };
  }

  formSubmitted(): void {
    const { text } = this.#editor;
    if (!this.#onEnter || text === this.#entered) return;
    this.#host.history.add(text);
    this.edit(({ anchor }) => ({ anchor, back: 0, savedNewLine: null }));
  }

  run(command: CommandName, key = '', view?: InputSource, overrides?: Partial<Environment>): void {
    const next = this.#editorFor(view).run(this.#editor, command, {
      ...this.#environment(key),
      ...overrides,
    });
    if (!this.#breaks.isWaiting) this.#commit(next, key, view);
    else this.#breaks.whenAnswered(() => this.run(command, key, view, overrides), this.#host.resume);
  }

  enterPasted(): void {
    this.run('accept-line', '', undefined, { indent: undefined });
  }

  edit(command: Command): void {
    this.#keys.prefix = '';
    this.#editor = endSearch(this.#editor);
    this.#apply(command);
  }

  applyFromApp(command: Command): void {
    this.#apply(command, { maxLength: Infinity });
  }

  pasteFromClipboard(text: string): boolean {
    const chips = this.#chips;
    const isSearching = this.#editor.search || this.#editor.modal?.prompt;
    const label = chips && !isSearching && this.#options.labelPaste?.(text);
    if (!label) return this.paste(text);
    this.edit(chips.insert(text, label));
    return this.#editor.effect !== 'bell';
  }

  paste(given: string, shown?: readonly [number, number]): boolean {
    const range = shown && ([this.#offset(shown[0]), this.#offset(shown[1])] as const);
    this.#keys.prefix = '';
    const { hasLineView, multiline } = this.#options;
    // In mintreadline's one-row editor, a line never holds a control character.
    const isPlainRow = hasLineView && multiline === false && !this.isSecret;
    const text = isPlainRow ? given.replace(/[\t\n]/g, ' ') : given;
    this.#apply((this.#onEnter ? pasteInField : paste)(text, range));
    return this.#editor.effect !== 'bell';
  }

  select(anchor: number, cursor: number): void {
    this.edit(() => ({ anchor: this.#offset(anchor), cursor: this.#offset(cursor) }));
  }

  endSequence(): void {
    const { argument, last, modal } = this.#editor;
    this.#keys.prefix = '';
    if (argument || last?.kind === 'character-search' || modal?.isPending) this.#apply(keepSelection);
  }

  refresh(): void {
    const prompt = this.#freshPrompt();
    const { continuationPrompt, ime, onIdle } = this.#options;
    const { input } = this.#view;
    const same =
      prompt === this.#prompt && continuationPrompt === input?.continuationPrompt && ime === input.ime;
    this.#prompt = prompt;
    if (!onIdle !== !this.#idle) this.#restartIdle();
    const isModal = !!this.#editor.modal;
    if (isModal !== !!this.#modesFor()) this.#apply(keepSelection);
    else if (!same) this.#publish();
  }

  stop(): void {
    this.completion.abort();
    this.stopWaiting();
    clearInterval(this.#idle);
    this.#request.onShow?.(undefined);
  }

  echo(suffix: string): void {
    const { buffer } = this.#view;
    const text = this.#chips?.withLabels(buffer.text, this.#chips.chipsOf(this.#editor)) ?? buffer.text;
    this.#host.display.echo({ ...this.#view, buffer: { ...buffer, text } }, suffix, this.#options.highlight);
  }

  get #options(): OptionsInForce {
    return { ...this.#host.settings.options, ...this.#request.options } as OptionsInForce;
  }

  /** Only the `onLine` prompt has chips. */
  get #chips(): ChipSupport | undefined {
    const { chips, onEnter } = this.#host.settings.options;
    return this.#request.draft && !onEnter ? chips : undefined;
  }

  get #onEnter(): OptionsInForce['onEnter'] {
    return this.#request.draft && this.#options.onEnter;
  }

  /**
   * Whether Tab should move focus out of a form field. Tab does when there is nothing to complete, and
   * Shift-Tab always does.
   */
  #leavesField(key: string): boolean {
    const { text, cursor, menu, effect } = this.#editor;
    const isBegun = /\S/.test(text[cursor - 1] ?? '');
    const isDone = !isBegun || effect === 'bell' || text === this.#tabbedAt;
    return (
      !!(this.#onEnter || this.#request.control) &&
      !menu &&
      (key === 'Shift-Tab' || (key === 'Tab' && isDone))
    );
  }

  #ownTables(view?: InputSource): BindingTable[] {
    return this.#keymaps.map((keymap) => tableOf(keymap, view));
  }

  #tablesFor(view?: InputSource): BindingTable[] {
    const mode = this.#editor.modal?.mode ?? 'insert';
    const shared = this.#host.settings.tables(view, this.#request.ownKeys);
    return [...this.#ownTables(view), ...shared].flatMap((table) => {
      const own = table.modes?.keymaps[mode];
      return own ? [tableOf(own, view), table] : table;
    });
  }

  get #usesHistory(): boolean {
    return this.#mask === undefined && this.#request.options.history !== false;
  }

  /**
   * Gets the current prompt. A new prompt may make the app render, which asks for the prompt again. If the
   * prompt differs every time, as with a clock or a counter, this stops the endless loop.
   */
  #freshPrompt(): string {
    if (this.#promptChanges >= MAX_PROMPT_CHANGES) return this.#prompt;
    const prompt = this.#request.prompt();
    if (prompt !== this.#prompt && !this.#promptChanges++) {
      Promise.resolve().then(() => {
        this.#promptChanges = 0;
      });
    }
    return prompt;
  }

  /** The first modal keymap that applies decides how commands act. */
  #modesFor(view?: InputSource): Editor | undefined {
    const modes = [...this.#ownTables(view), ...this.#host.settings.tables(view)].find(
      (table) => table.modes,
    )?.modes;
    if (!modes && this.#editor.modal) this.#editor = { ...this.#editor, modal: undefined };
    return modes;
  }

  #editorFor(view?: InputSource): Editor {
    const editor = this.#modesFor(view) ?? { run, apply };
    return this.#chips?.wrap(editor) ?? editor;
  }

  #offset(shown: number): number {
    return editorOffset(this.#editor, this.#mask, shown);
  }

  #environment(key: string): Environment {
    const options = this.#options;
    const { wordSeparators, maxLength } = options;
    const isOneLine = this.#mask !== undefined || !!this.#onEnter;
    return {
      key,
      maxLength,
      history: this.#usesHistory ? this.#host.history.lines : [],
      byLine: this.#request.control === 'textarea',
      isWord: wordTest(wordSeparators),
      ...this.#breaks.rules(isOneLine ? { multiline: false } : options),
    };
  }

  #apply(command: Command, overrides?: Partial<Environment>): void {
    this.#commit(
      this.#editorFor().apply(this.#editor, command, { ...this.#environment(''), ...overrides }),
      '',
    );
  }

  #commit(next: EditorState, key: string, view?: InputSource): void {
    const host = this.#host;
    const { kills, killIndex, lastQuery, effect } = next;
    if (this.#mask === undefined) {
      host.memory = { kills, killIndex, lastQuery };
      const recalledEdits = host.settings.options.keepsRecalledEdits ? (next.recalledEdits ?? []) : undefined;
      this.#editor = { ...next, recalledEdits };
    } else
      this.#editor = { ...next, kills: [], ...host.memory, back: 0, undo: null, redo: null, search: null };
    if (next.text !== this.#entered) this.#entered = undefined;
    this.completion.abort();
    this.#restartIdle();
    if (effect === 'clear' || effect === 'recenter') this.recenters++;
    this.#publish();
    this.#runEffect(next, key, view);
  }

  #runEffect({ effect, back }: EditorState, key: string, view?: InputSource): void {
    const host = this.#host;
    switch (effect) {
      case 'bell':
        host.reporter.ring();
        break;
      case 'clear':
        host.display.clear();
        break;
      case 'interrupt':
        if (!host.interrupt()) this.#end('cancel', key, '^C');
        break;
      case 'accept-and-next':
        host.memory = { ...host.memory, back };
        this.#end('accept', key);
        break;
      case 'accept':
      case 'cancel':
      case 'eof':
      case 'exit':
        this.#end(effect, key);
        break;
      case 'complete':
      case 'list':
      case 'next':
      case 'previous':
        this.completion.complete(effect, host.pickerFor(view));
    }
  }

  #publish(): void {
    const { buffer } = this.#view;
    const view = viewOf(this.#editor, this.#prompt, this.#mask, this.#options);
    const { text, cursor, mark } = view.buffer;
    // Keep the same `buffer` object if nothing in it changed, so that its subscribers are not notified.
    this.#view =
      text === buffer.text && cursor === buffer.cursor && mark === buffer.mark ? { ...view, buffer } : view;
    this.#host.display.show(this.#view);
    this.#request.onShow?.(this.#view.buffer.text);
    this.#request.draft?.shown(this.#editor);
  }

  #restartIdle(): void {
    const { onIdle, idleDelay } = this.#options;
    clearInterval(this.#idle);
    this.#idle =
      onIdle && setInterval(() => this.#host.reporter.attempt(() => this.#options.onIdle?.()), idleDelay);
  }

  #end(reason: EndReason, key: string, suffix = ''): void {
    const { text, cursor } = this.#editor;
    const onEnter = this.#onEnter;
    const isHeldBack = !onEnter && this.#request.isHeldBack?.();
    if (!onEnter && !isHeldBack) this.echo(suffix);
    if (reason === 'accept' && this.#usesHistory && !isHeldBack) this.#host.history.add(text);
    if (reason === 'accept' && onEnter) {
      this.#apply(() => ({ back: 0, savedNewLine: null }));
      this.#entered = text;
      onEnter(text);
    } else if (reason === 'cancel' && this.#request.retries) this.#open({});
    else this.#finish({ text, cursor, key, reason }, this.#chips?.chipsOf(this.#editor) ?? []);
  }
}
