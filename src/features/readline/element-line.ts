import { modePrompt } from '../../core/editor/commands.js';
import { defaultKeymap } from '../../core/editor/keymaps.js';
import type { Command, EditorState } from '../../core/editor/state.js';
import type { Reporter } from '../../core/reads/errors.js';
import type { HistoryList } from '../../core/reads/history-list.js';
import type { InputSource } from '../../core/reads/input-source.js';
import { type BindingTable, tableOf } from '../../core/reads/key-tables.js';
import type { LineHost } from '../../core/reads/line-host.js';
import { LineRead } from '../../core/reads/line-read.js';
import type { ReadResult, ReadView } from '../../core/reads/read-types.js';
import { IDLE } from '../../core/reads/read-types.js';
import { MAX_LINE } from '../../core/reads/type-ahead.js';
import type { LineState, MenuTarget } from '../../view/dom/menu-target.js';
import { submitForm } from '../../view/dom/submit.js';
import { isApple } from '../../view/dom/surroundings.js';
import { claimEscape } from '../../view/dom/temporary-attributes.js';
import { ElementText, type UserEdit } from './element-text.js';
import {
  isTextarea,
  type ReadlineControls,
  type ReadlineOptions,
  type TextElement,
} from './readline-types.js';

/** The state of a `useReadline` that is kept when its element changes. */
export interface SharedHookState extends Omit<Reporter, 'ring'> {
  readonly options: ReadlineOptions;
  readonly history: HistoryList;
  readonly controls: ReadlineControls;
  show(message: string, editor: EditorState): void;
}

const DIALOG = 'dialog,[role=dialog],[role=alertdialog],[role=presentation],[aria-modal]';
/** An input has no end of file, so Ctrl-d only deletes. */
const OWN_KEYS = { 'Ctrl-d': 'delete-char' } as const;

/** The elements that have been password fields. They stay secret while the app shows the password as text. */
const secrets = /* @__PURE__ */ new WeakSet<Element>();

/**
 * A line read that edits an element's text. After each Enter, a new read starts with the element's current
 * text.
 */
export class ElementLine implements MenuTarget {
  readonly owner: InputSource;
  readonly element: TextElement;
  readonly text: ElementText;
  read!: LineRead;
  /** The key being handled, if it is left to the browser. The app's keymap can still override it. */
  browserKey: string | undefined;
  /** Whether the last action rang the bell or entered the text. */
  outcome: 'bell' | 'entered' | undefined;
  readonly #hookState: SharedHookState;
  readonly #host: LineHost;
  readonly #listeners = new Set<(state: LineState, before: LineState) => void>();
  #view = IDLE;
  /** The editor state that was last written to the element. */
  #written!: EditorState;
  #ended: ReadResult | undefined;
  /** Keys and text that came while a completion menu was holding back an earlier key. */
  readonly typeAhead: (() => void)[] = [];
  #isSetByApp = false;
  #isActing = false;
  #justEntered: ReturnType<typeof setTimeout> | undefined;
  #freeEscape: (() => void) | undefined;

  constructor(element: TextElement, hookState: SharedHookState) {
    this.element = element;
    this.owner = { isMac: isApple(element) };
    this.text = new ElementText(element);
    this.#hookState = hookState;
    this.#host = this.#createHost();
    this.#withoutSync(() => this.#open());
  }

  get editor(): EditorState {
    return this.read.editorState!;
  }

  /**
   * Whether keys have their normal meaning: no key sequence, search or argument is in progress, and vi is in
   * insert mode.
   */
  get isPlain(): boolean {
    const { editor } = this;
    const isWaiting = this.read.hasPrefix || editor.last?.kind === 'character-search';
    return !isWaiting && !modePrompt(editor) && (editor.modal?.mode ?? 'insert') === 'insert';
  }

  /** Whether there is a search, a command or a vi mode for Escape to end. */
  get wantsEscape(): boolean {
    const { modal } = this.editor;
    return !!modePrompt(this.editor) || (!!modal && (modal.mode !== 'command' || !!modal.isPending));
  }

  /** Whether new input must be queued as type-ahead. */
  get holdsInput(): boolean {
    return this.read.isBusy || this.typeAhead.length > 0;
  }

  get isInDialog(): boolean {
    return !!this.element.closest(DIALOG);
  }

  readonly line = () => this.read;
  readonly state = () => this.#view;
  readonly isSetByApp = () => this.#isSetByApp;
  readonly report = (error: unknown) => this.#hookState.report(error);
  readonly caretBox = (back: number) => this.text.measure.boxAt(this.editor.cursor - back);

  subscribe(listener: (state: LineState, before: LineState) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  act(edit: () => void): void {
    this.pull();
    this.outcome = undefined;
    this.#isSetByApp = false;
    this.#withoutSync(edit);
    this.#push();
  }

  /** Handles a key after its event has finished, so it must also do what the browser would have done. */
  replayKey(key: string): void {
    const { element } = this;
    const breaksLine =
      isTextarea(element) && (key === 'Shift-Enter' || (key === 'Enter' && !this.#hookState.options.onLine));
    this.act(() => {
      if (!breaksLine) this.read.key(key, this.owner);
      else if (!this.owner.picker?.key(key)) this.read.paste('\n');
    });
    if (this.outcome === 'entered' && key.endsWith('Enter') && !isTextarea(element)) submitForm(element);
  }

  /**
   * Copies the element's changes into the editor. They were made by the user if `edit` is given, or else by
   * the app.
   */
  pull(edit?: UserEdit): void {
    if (this.#isSecret !== this.read.isSecret) this.restart();
    const isEdited = this.text.hasChanged;
    const command = this.text.read(edit);
    if (!command) return;
    if (isEdited) this.#isSetByApp = !edit;
    this.#withoutSync(() => {
      // During a vi search, the editor's text is the query, so end the search. In a Readline search, it is
      // the matched line.
      if (this.editor.modal?.prompt) this.read.run('abort');
      this.#take(command);
    });
    this.#written = this.editor;
  }

  /** Starts a new read with the element's current text. */
  restart(): void {
    this.text.read();
    this.#withoutSync(() => this.#open());
  }

  /** Applies a changed keymap. */
  refresh(): void {
    this.#withoutSync(() => this.read.refresh());
  }

  /** Called when the element's form is submitted. */
  submitted(): void {
    if (this.#justEntered || this.#isSecret) return;
    this.#hookState.history.add(this.element.value);
    this.restart();
  }

  stop(): void {
    this.read.stop();
    this.typeAhead.length = 0;
    this.text.stopWaiting();
    this.#freeEscape?.();
    clearTimeout(this.#justEntered);
  }

  get #isSecret(): boolean {
    const { element } = this;
    if (element.type === 'password' || /-password\b/.test(element.autocomplete)) secrets.add(element);
    return secrets.has(element);
  }

  /** Applies a change that the element already has, so the length limit is ignored. */
  #take(command: Command): void {
    if (this.editor.search) this.read.edit(() => ({}));
    this.read.applyFromApp(command);
  }

  #withoutSync(edit: () => void): void {
    const wasActing = this.#isActing;
    this.#isActing = true;
    try {
      edit();
    } finally {
      this.#isActing = wasActing;
    }
  }

  #open(shown: Pick<EditorState, 'text' | 'cursor' | 'anchor'> = this.text.shown): void {
    const { text, cursor, anchor } = shown;
    const control = isTextarea(this.element) ? 'textarea' : 'input';
    this.read?.stop();
    this.read = new LineRead(
      this.#host,
      { prompt: () => '', options: { secret: this.#isSecret, initial: text }, control },
      (result) => {
        this.#ended = result;
      },
    );
    this.read.start();
    if (!this.editor.back) this.read.applyFromApp(() => ({ text, cursor, anchor }));
    this.#written ??= this.editor;
  }

  #push(): void {
    const [ended, { editor }] = [this.#ended, this];
    this.#ended = undefined;
    if (!editor.modal?.prompt && this.text.write(editor, this.#written))
      this.text.awaitResponse((command) => {
        this.#withoutSync(() => this.read.applyFromApp(command));
        this.#push();
      });
    this.#written = this.editor;
    if (ended?.reason === 'accept') this.#enter(ended);
  }

  #enter({ text, key }: ReadResult): void {
    const { options, attempt, report } = this.#hookState;
    this.#withoutSync(() => this.#open(this.editor));
    this.#push();
    this.text.forgetEdit();
    clearTimeout(this.#justEntered);
    this.#justEntered = setTimeout(() => {
      this.#justEntered = undefined;
    });
    Promise.resolve(attempt(() => options.onLine?.(text))).catch(report);
    this.outcome = 'entered';
    // For Enter, the browser submits the form.
    if (!isTextarea(this.element) && !key.endsWith('Enter')) submitForm(this.element);
  }

  #show(view: ReadView): void {
    const [before, { editor }] = [this.#view, this];
    const { modal } = editor;
    const asked = modePrompt(editor);
    const message = asked
      ? asked + (modal?.prompt ? editor.text : '')
      : view.message || view.input!.completions.join('  ');
    this.#view = view;
    this.#hookState.show(this.read.isSecret ? view.message : message, editor);
    this.#claimEscape();
    for (const listener of this.#listeners) listener(view, before);
    // Outside an action, the change comes from an async completer, so sync the element now.
    if (this.#isActing) return;
    if (this.text.hasChanged) this.pull();
    else this.#push();
  }

  #resume(): void {
    if (this.read.isBusy) return;
    this.typeAhead.shift()?.();
    // Replay one input at a time, so that the app can render in between. It may clear the element after
    // Enter.
    if (this.typeAhead.length) setTimeout(() => this.#resume());
  }

  #claimEscape(): void {
    const claims = this.wantsEscape && this.isInDialog;
    if (claims) this.#freeEscape ??= claimEscape(this.element);
    else {
      this.#freeEscape?.();
      this.#freeEscape = undefined;
    }
  }

  #createHost(): LineHost {
    const { element } = this;
    const hookState = this.#hookState;
    const multiline = isTextarea(element) && (() => true);
    const ignore = () => {};
    return {
      memory: {},
      settings: {
        get options() {
          const maxLength = element.maxLength < 0 ? MAX_LINE : element.maxLength;
          return {
            completionList: true,
            completionSuffix: true,
            ...hookState.options,
            multiline,
            maxLength,
            continuationPrompt: '',
            ime: true,
            keepsRecalledEdits: true,
          };
        },
        tables: (): BindingTable[] => [
          ...(hookState.options.keymap ? [tableOf(hookState.options.keymap, this.owner)] : []),
          new Map(this.browserKey ? [[this.browserKey, null]] : []),
          tableOf(OWN_KEYS),
          tableOf(defaultKeymap),
        ],
      },
      history: {
        add: (line) => hookState.history.add(line),
        get lines() {
          const { lines } = hookState.history;
          return multiline || !lines.some((line) => line.includes('\n'))
            ? lines
            : lines.map((line) => line.replaceAll('\n', ' '));
        },
      },
      display: { begin: ignore, echo: ignore, clear: ignore, show: (view) => this.#show(view) },
      reporter: {
        report: hookState.report,
        attempt: hookState.attempt,
        ring: (message) => {
          this.outcome = 'bell';
          if (message) hookState.show(message, this.editor);
        },
      },
      callHandler: (handler, key) => handler(hookState.controls as never, key),
      interrupt: () => false,
      resume: () => void setTimeout(() => this.#resume()),
      pickerFor: () => this.owner.picker,
    };
  }
}
