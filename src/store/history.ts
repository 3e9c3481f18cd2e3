import { clean } from '../text/strings.js';
import type { Core } from './core.js';
import { messageOf } from './errors.js';
import type { Options } from './settings.js';
import { loadLines, storeLine } from './stored-history.js';

/** The list of entered lines, and its copy in storage. */
export class History {
  readonly #core: Core;
  #reported = false;

  constructor(core: Core) {
    this.#core = core;
  }

  add(text: string): void {
    const { options, state } = this.#core;
    const line = clean(text);
    if (!line.trim() || !options.historySize) return;
    if (options.historyUnique && state.history.at(-1) === line) return;
    this.#set([...state.history, line]);
    this.#withStorage('saved', (key) => storeLine(key, line, options.historySize));
  }

  configure(before: Options): void {
    const { options, state } = this.#core;
    if (options.persistHistory !== before.persistHistory && options.persistHistory) {
      this.#reported = false;
      // Lines from under another key belong to that key.
      const own = before.persistHistory ? [] : state.history;
      this.#set([...(this.#withStorage('loaded', loadLines) ?? []).map(clean), ...own]);
    } else if (state.history.length > options.historySize) this.#set(state.history);
  }

  #set(lines: readonly string[]): void {
    const { store, options } = this.#core;
    store.setState({ history: lines.slice(Math.max(0, lines.length - options.historySize)) });
  }

  #withStorage<Result>(verb: string, use: (key: string) => Result): Result | undefined {
    const key = this.#core.options.persistHistory;
    try {
      // A server has no storage, and that is no fault.
      return key && 'localStorage' in globalThis ? use(key) : undefined;
    } catch (cause) {
      const message = `History under the storage key "${key}" could not be ${verb}: ${messageOf(cause)}`;
      if (!this.#reported) this.#core.report(new Error(message, { cause }));
      this.#reported = true;
      return undefined;
    }
  }
}
