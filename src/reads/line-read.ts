import { apply, type CommandName, type Editor, type Environment, paste, run } from '../editor/commands.js';
import { offer } from '../editor/completion.js';
import { recall } from '../editor/history.js';
import { endSearch } from '../editor/search.js';
import {
  type Command,
  type CompletionMode,
  type EditorState,
  EMPTY,
  type EndReason,
} from '../editor/state.js';
import { plainSpans, type Span } from '../screen/style/spans.js';
import { clean } from '../text/strings.js';
import { wordTest } from '../text/words.js';
import { askCompleter } from './ask-completer.js';
import { entrySpans, highlighted } from './entry.js';
import { messageOf, type Reporter } from './errors.js';
import { type Bindings, type BindingTable, type BoundFunction, tableOf } from './key-tables.js';
import { LineKeys } from './line-keys.js';
import { editorOffset, IDLE, viewOf } from './line-view.js';
import type { OpenLine, Read } from './queue.js';
import type { EditingOptions, OpeningOptions, ReadResult, ReadView } from './read-types.js';

type HasDefault =
  'completionList' | 'completionSuffix' | 'multiline' | 'continuationPrompt' | 'maxLength' | 'ime';
type OptionsInForce = Omit<EditingOptions, HasDefault> & {
  [Name in HasDefault]: NonNullable<EditingOptions[Name]>;
} & { highlight?: (text: string) => string };

/** Where a line is shown, and where it goes when it ends. */
export interface LineDisplay {
  /** A prompt is about to be drawn at the cursor. */
  begin(): void;
  show(view: ReadView): void;
  echo(entry: readonly Span[]): void;
  clear(): void;
  recenter(): void;
}

export interface LineHost {
  readonly settings: { readonly options: OptionsInForce; tables(view?: object): BindingTable[] };
  readonly history: { readonly lines: readonly string[]; add(line: string): void };
  readonly display: LineDisplay;
  readonly reporter: Reporter;
  /** What the editor carries from one read to the next. */
  memory: Partial<EditorState>;
  callHandler(handler: BoundFunction, key: string): unknown;
  /** Stops the running handler. Returns whether there was one. */
  interrupt(): boolean;
}

export interface LineRequest {
  prompt(): string;
  /** Checked, and without `undefined` values. */
  options: EditingOptions & OpeningOptions & { keymap?: Bindings | undefined };
  /** Whether a cancelled line is asked again instead of ending the read. */
  retries?: boolean;
  /** What an earlier read, which was taken away, had got to. */
  draft?: EditorState | undefined;
  /** Hears the text whenever the line is shown, and `undefined` when it loses the keyboard. */
  onShow?(text: string | undefined): void;
}

/** How often a prompt may change in one go. React gives up on a chain of 50 renders. */
const MAX_PROMPT_CHANGES = 10;
const EXTENSION = /(?<=[^/\\])\.[^./\\\s]*$/;

function exitKeymap(keys: readonly string[] = []): Bindings {
  const keymap: Bindings = Object.fromEntries(keys.map((key) => [key, 'exit-line']));
  return tableOf(keymap).has('Escape') ? { ...keymap, 'Ctrl-[': 'exit-line' } : keymap;
}

/** What stands for each character of a secret; `undefined` if the read is not secret. */
function maskOf({ mask, secret }: OpeningOptions): string | undefined {
  if (mask) return mask === true ? '*' : clean(mask);
  return secret ? '' : undefined;
}

/** A read of one line: it runs the editor, carries out its effects, and shows it. */
export class LineRead implements Read, OpenLine {
  readonly line: OpenLine = this;
  readonly #host: LineHost;
  readonly #request: LineRequest;
  readonly #finish: (result: ReadResult) => void;
  readonly #keys = new LineKeys();
  readonly #tables;
  readonly #mask: string | undefined;
  #editor = EMPTY;
  #view = IDLE;
  #prompt = '';
  #promptChanges = 0;
  #completing: AbortController | undefined;
  #idle: ReturnType<typeof setInterval> | undefined;

  constructor(host: LineHost, request: LineRequest, finish: (result: ReadResult) => void) {
    const { exitKeys, keymap = {} } = request.options;
    this.#host = host;
    this.#request = request;
    this.#finish = finish;
    this.#tables = [tableOf(exitKeymap(exitKeys)), tableOf(keymap)];
    this.#mask = maskOf(request.options);
  }

  get hasPrompt(): boolean {
    return this.#prompt !== '';
  }

  get submitsLines(): boolean {
    return !!this.#options.submitPastedLines;
  }

  get takesCommands(): boolean {
    return !!this.#editor.modal?.takesCommands;
  }

  get draft(): EditorState | undefined {
    return this.#view === IDLE ? this.#request.draft : this.#editor;
  }

  start(): void {
    const { draft } = this;
    if (!draft) this.#open(this.#request.options);
    else this.#begin({ ...draft, ...this.#host.memory }, ({ anchor }) => ({ anchor }));
  }

  #open(options: OpeningOptions): void {
    const { memory } = this.#host;
    const text = clean(options.initial ?? '');
    const extension = EXTENSION.exec(text)?.index;
    const cursor = (options.cursor === 'extension' ? extension : options.cursor) ?? text.length;
    const first: Command = (state, { history }) => ({
      cursor,
      mark: options.mark === -1 ? null : (options.mark ?? null),
      // After operate-and-get-next, the read opens on the entry that came next.
      ...(memory.back && memory.back <= history.length && recall(state, history, memory.back)),
    });
    this.#begin({ ...EMPTY, ...memory, back: 0, text }, first);
  }

  #begin(editor: EditorState, first: Command): void {
    this.#editor = editor;
    this.#prompt = this.#request.prompt();
    this.#host.display.begin();
    this.#apply(first);
  }

  key(key: string, view?: object): boolean {
    const host = this.#host;
    const tables = [...this.#tables, ...host.settings.tables(view)];
    const mode = this.#editor.modal?.mode ?? 'insert';
    const withModes = tables.flatMap((table) => {
      const own = table.modes?.keymaps[mode];
      return own ? [tableOf(own), table] : table;
    });
    return this.#keys.press(key, withModes, {
      run: (command, keys) => this.run(command, keys, view),
      call: (handler, keys) => host.reporter.attempt(() => host.callHandler(handler, keys)) !== false,
      searching: this.#editor.search !== null,
      completes: !!this.#options.complete && this.#mask === undefined,
    });
  }

  run(command: CommandName, key = '', view?: object): void {
    this.#commit(this.#editorFor(view).run(this.#editor, command, this.#environment(key)), key);
  }

  paste(text: string, range?: readonly [number, number]): boolean {
    this.dropPrefix();
    this.#apply(paste(text, range && [this.#offset(range[0]), this.#offset(range[1])]));
    return this.#editor.effect !== 'bell';
  }

  select(anchor: number, cursor: number): void {
    this.dropPrefix();
    this.#editor = endSearch(this.#editor);
    this.#apply(() => ({ anchor: this.#offset(anchor), cursor: this.#offset(cursor) }));
  }

  dropPrefix(): void {
    this.#keys.prefix = '';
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
    if (isModal !== (this.#editorFor().run !== run)) this.#apply(({ anchor }) => ({ anchor }));
    else if (!same) this.#publish();
  }

  stop(): void {
    this.#completing?.abort();
    clearInterval(this.#idle);
    this.#request.onShow?.(undefined);
  }

  echo(suffix: string): void {
    const { input, buffer } = this.#view;
    const line = highlighted(buffer.text, input!, this.#options.highlight);
    this.#host.display.echo(entrySpans(input!, [...line, ...plainSpans(suffix)]));
  }

  get #options(): OptionsInForce {
    return { ...this.#host.settings.options, ...this.#request.options } as OptionsInForce;
  }

  get #usesHistory(): boolean {
    return this.#mask === undefined && this.#request.options.history !== false;
  }

  /**
   * A new prompt may make the app render, which asks for the prompt again. If that differs every time, as a clock or a
   * counter does, the chain is cut.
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
  #editorFor(view?: object): Editor {
    const modes = [...this.#tables, ...this.#host.settings.tables(view)].find((table) => table.modes)?.modes;
    if (!modes && this.#editor.modal) this.#editor = { ...this.#editor, modal: undefined };
    return modes ?? { run, apply };
  }

  #offset(shown: number): number {
    return editorOffset(this.#editor, this.#mask, shown);
  }

  #environment(key: string): Environment {
    const { wordSeparators, maxLength, multiline } = this.#options;
    const secret = this.#mask !== undefined;
    return {
      key,
      maxLength,
      history: this.#usesHistory ? this.#host.history.lines : [],
      isWord: wordTest(wordSeparators),
      multiline:
        typeof multiline === 'function' && !secret
          ? (text) => this.#host.reporter.attempt(() => !!multiline(text)) ?? true
          : !secret && multiline,
    };
  }

  #apply(command: Command): void {
    this.#commit(this.#editorFor().apply(this.#editor, command, this.#environment('')), '');
  }

  #commit(next: EditorState, key: string): void {
    const host = this.#host;
    const { kills, killIndex, lastQuery, effect } = next;
    if (this.#mask === undefined) {
      host.memory = { kills, killIndex, lastQuery };
      this.#editor = next;
    } else
      this.#editor = { ...next, kills: [], ...host.memory, back: 0, undo: null, redo: null, search: null };
    this.#completing?.abort();
    this.#completing = undefined;
    this.#restartIdle();
    if (effect === 'clear' || effect === 'recenter') host.display.recenter();
    this.#publish();
    this.#carryOut(next, key);
  }

  #carryOut({ effect, back }: EditorState, key: string): void {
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
        this.#complete(effect);
    }
  }

  #publish(): void {
    this.#view = viewOf(this.#editor, this.#prompt, this.#mask, this.#options);
    this.#host.display.show(this.#view);
    this.#request.onShow?.(this.#view.buffer.text);
  }

  #restartIdle(): void {
    const { onIdle, idleDelay } = this.#options;
    clearInterval(this.#idle);
    this.#idle =
      onIdle && setInterval(() => this.#host.reporter.attempt(() => this.#options.onIdle?.()), idleDelay);
  }

  #complete(mode: CompletionMode): void {
    const { complete, completionSuffix, completionIgnoreCase: ignoreCase } = this.#options;
    if (!complete || this.#mask !== undefined) return;
    this.#completing = new AbortController();
    askCompleter(
      complete,
      {
        text: this.#editor.text,
        cursor: this.#editor.cursor,
        signal: this.#completing.signal,
        ...(ignoreCase && { ignoreCase }),
      },
      (from, items) => {
        this.#completing = undefined;
        this.#apply(offer(from, items, mode, completionSuffix, ignoreCase));
      },
      (error) => {
        this.#host.reporter.ring(clean(`Completion failed: ${messageOf(error)}`));
        this.#host.reporter.report(error);
      },
    );
  }

  #end(reason: EndReason, key: string, suffix = ''): void {
    const { text, cursor } = this.#editor;
    this.echo(suffix);
    if (reason === 'accept' && this.#usesHistory) this.#host.history.add(text);
    if (reason === 'cancel' && this.#request.retries) this.#open({});
    else this.#finish({ text, cursor, key, reason });
  }
}
