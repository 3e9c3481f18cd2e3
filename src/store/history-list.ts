import { messageOf } from '../reads/errors.js';
import { clean } from '../text/strings.js';
import { loadLines, storeLine } from './stored-history.js';
import type { TerminalOptions, TerminalStore } from './types.js';

type HistoryOptions = Pick<TerminalOptions, 'historyUnique' | 'persistHistory'> & { historySize: number };

/** The list of entered lines, and its copy in storage. */
export class HistoryList {
  readonly #store: TerminalStore;
  readonly #settings: { readonly options: HistoryOptions };
  readonly #report: (error: Error) => void;
  #reported = false;

  constructor(
    store: TerminalStore,
    settings: { readonly options: HistoryOptions },
    report: (error: Error) => void,
  ) {
    this.#store = store;
    this.#settings = settings;
    this.#report = report;
  }

  get lines(): readonly string[] {
    return this.#store.getState().history;
  }

  add(text: string): void {
    const { historySize, historyUnique } = this.#settings.options;
    const line = clean(text);
    if (!line.trim() || !historySize) return;
    if (historyUnique && this.lines.at(-1) === line) return;
    this.#set([...this.lines, line]);
    this.#withStorage('saved', (key) => storeLine(key, line, historySize));
  }

  configure(before: HistoryOptions): void {
    const { persistHistory, historySize } = this.#settings.options;
    if (persistHistory && persistHistory !== before.persistHistory) {
      this.#reported = false;
      // Lines from under another key belong to that key.
      const own = before.persistHistory ? [] : this.lines;
      this.#set([...(this.#withStorage('loaded', loadLines) ?? []).map(clean), ...own]);
    } else if (this.lines.length > historySize) this.#set(this.lines);
  }

  #set(lines: readonly string[]): void {
    const excess = Math.max(0, lines.length - this.#settings.options.historySize);
    this.#store.setState({ history: lines.slice(excess) });
  }

  #withStorage<Result>(verb: string, use: (key: string) => Result): Result | undefined {
    const key = this.#settings.options.persistHistory;
    try {
      // A server has no storage, and that is no fault.
      return key && 'localStorage' in globalThis ? use(key) : undefined;
    } catch (cause) {
      const message = `History under the storage key "${key}" could not be ${verb}: ${messageOf(cause)}`;
      if (!this.#reported) this.#report(new Error(message, { cause }));
      this.#reported = true;
      return undefined;
    }
  }
}
