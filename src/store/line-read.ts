import { apply, type CommandName, type Environment, paste, run } from '../editor/commands.js';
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
import { clean } from '../text/strings.js';
import { wordTest } from '../text/words.js';
import { askCompleter } from './completion.js';
import type { Core } from './core.js';
import { echoEntry } from './entry.js';
import { messageOf } from './errors.js';
import { LineKeys } from './line-keys.js';
import { editorOffset, viewOf } from './line-view.js';
import { tableOf } from './options.js';
import type { Read } from './reads.js';
import type { Options } from './settings.js';
import type { Keymap, ReadOptions, ReadResult } from './types.js';

interface LineRequest {
  prompt(): string;
  /** Checked, and without `undefined` values. */
  options: ReadOptions;
  /** Whether a cancelled line is asked again instead of ending the read. */
  retries?: boolean;
}

function exitKeymap(keys: readonly string[] = []): Keymap {
  const keymap: Keymap = Object.fromEntries(keys.map((key) => [key, 'exit-line']));
  return tableOf(keymap).has('Escape') ? { ...keymap, 'Ctrl-[': 'exit-line' } : keymap;
}

/** A read of one line: it runs the editor, carries out its effects, and shows it in the store. */
export class LineRead implements Read {
  readonly #core: Core;
  readonly #request: LineRequest;
  readonly #finish: (result: ReadResult) => void;
  readonly #keys = new LineKeys();
  readonly #tables;
  readonly #mask: string | undefined;
  #editor = EMPTY;
  #prompt = '';
  #completing: AbortController | undefined;
  #idle: ReturnType<typeof setInterval> | undefined;

  constructor(core: Core, request: LineRequest, finish: (result: ReadResult) => void) {
    const { secret, mask, exitKeys, keymap = {} } = request.options;
    this.#core = core;
    this.#request = request;
    this.#finish = finish;
    this.#tables = [tableOf(exitKeymap(exitKeys)), tableOf(keymap)];
    this.#mask = mask === true ? '*' : mask ? clean(mask) : secret ? '' : undefined;
  }

  get hasPrompt(): boolean {
    return this.#prompt !== '';
  }

  get submitsLines(): boolean {
    return !!this.#options.submitPastedLines;
  }

  start(options = this.#request.options): void {
    const { memory } = this.#core;
    const text = clean(options.initial ?? '');
    const extension = /(?<=[^/\\])\.[^./\\\s]*$/.exec(text)?.index;
    const cursor = (options.cursor === 'extension' ? extension : options.cursor) ?? text.length;
    const first: Command = (state, { history }) => ({
      cursor,
      mark: options.mark ?? null,
      // After operate-and-get-next, the read opens on the entry that came next.
      ...(memory.back && memory.back <= history.length && recall(state, history, memory.back)),
    });
    this.#editor = { ...EMPTY, ...memory, back: 0, text };
    this.#prompt = this.#request.prompt();
    if (options !== this.#request.options) this.#core.output.printed = false;
    this.#apply(first);
  }

  key(key: string, view?: object): boolean {
    const core = this.#core;
    return this.#keys.press(key, [...this.#tables, ...core.settings.tables(view)], {
      run: (command, keys) => this.run(command, keys),
      call: (handler, keys) => core.attempt(() => handler(core.terminal, keys)) !== false,
      searching: this.#editor.search !== null,
      completes: !!this.#options.complete && this.#mask === undefined,
    });
  }

  run(command: CommandName, key = ''): void {
    this.#commit(run(this.#editor, command, this.#environment(key)), key);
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
    const prompt = this.#request.prompt();
    const { continuationPrompt, ime, onIdle } = this.#options;
    const { input } = this.#core.state;
    const same =
      prompt === this.#prompt && continuationPrompt === input?.continuationPrompt && ime === input.ime;
    this.#prompt = prompt;
    if (!onIdle !== !this.#idle) this.#restartIdle();
    if (!same) this.#publish();
  }

  stop(): void {
    this.#completing?.abort();
    clearInterval(this.#idle);
  }

  echo(suffix: string): void {
    echoEntry(this.#core, suffix);
  }

  get #options(): Options {
    return { ...this.#core.options, ...this.#request.options } as Options;
  }

  get #usesHistory(): boolean {
    return this.#mask === undefined && this.#request.options.history !== false;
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
      history: this.#usesHistory ? this.#core.state.history : [],
      isWord: wordTest(wordSeparators),
      multiline:
        typeof multiline === 'function' && !secret
          ? (text) => this.#core.attempt(() => !!multiline(text)) ?? true
          : !secret && multiline,
    };
  }

  #apply(command: Command): void {
    this.#commit(apply(this.#editor, command, this.#environment('')), '');
  }

  #commit(next: EditorState, key: string): void {
    const core = this.#core;
    const { kills, killIndex, lastQuery, effect } = next;
    if (this.#mask === undefined) {
      core.memory = { kills, killIndex, lastQuery };
      this.#editor = next;
    } else
      this.#editor = { ...next, kills: [], ...core.memory, back: 0, undo: null, redo: null, search: null };
    this.#completing?.abort();
    this.#completing = undefined;
    this.#restartIdle();
    if (effect === 'clear' || effect === 'recenter') core.recenters++;
    this.#publish();

    if (effect === 'bell') core.ring();
    else if (effect === 'clear') core.output.clear(!core.output.promptBelow);
    else if (effect === 'interrupt') core.loop.interrupt() || this.#end('cancel', key, '^C');
    else if (effect === 'accept-and-next') {
      core.memory = { ...core.memory, back: next.back };
      this.#end('accept', key);
    } else if (effect === 'accept' || effect === 'cancel' || effect === 'eof' || effect === 'exit')
      this.#end(effect, key);
    else if (effect && effect !== 'recenter') this.#complete(effect);
  }

  #publish(): void {
    const { store, state } = this.#core;
    const view = viewOf(this.#editor, this.#prompt, this.#mask, this.#options);
    const { text, cursor, mark } = state.buffer;
    const same = view.buffer.text === text && view.buffer.cursor === cursor && view.buffer.mark === mark;
    store.setState(same ? { ...view, buffer: state.buffer } : view);
  }

  #restartIdle(): void {
    const { onIdle, idleDelay } = this.#options;
    clearInterval(this.#idle);
    this.#idle = onIdle && setInterval(() => this.#core.attempt(() => this.#options.onIdle?.()), idleDelay);
  }

  #complete(mode: CompletionMode): void {
    const { complete, completionSuffix } = this.#options;
    if (!complete || this.#mask !== undefined) return;
    this.#completing = new AbortController();
    askCompleter(
      complete,
      this.#editor,
      this.#completing.signal,
      (from, items) => {
        this.#completing = undefined;
        this.#apply(offer(from, items, mode, completionSuffix));
      },
      (error) => {
        this.#core.ring(clean(`Completion failed: ${messageOf(error)}`));
        this.#core.report(error);
      },
    );
  }

  #end(reason: EndReason, key: string, suffix = ''): void {
    const { text, cursor } = this.#editor;
    this.echo(suffix);
    if (reason === 'accept' && this.#usesHistory) this.#core.history.add(text);
    if (reason === 'cancel' && this.#request.retries) this.start({});
    else this.#finish({ text, cursor, key, reason });
  }
}
