import { clean } from '../text/strings.js';
import { messageOf } from './errors.js';
import { loadLines, storeLine } from './stored-history.js';

/** How many lines history keeps by default. */
export const HISTORY_SIZE = 100;

export interface HistoryOptions {
  readonly historySize: number;
  readonly historyUnique?: boolean | undefined;
  readonly persistHistory?: string | undefined;
  readonly defaultHistory?: readonly string[] | undefined;
}

/** Where the history lines are stored, such as a terminal's store. */
interface HistoryStore {
  getState(): { readonly history: readonly string[] };
  setState(state: { history: readonly string[] }): void;
}

/** The list of entered lines, and its copy in `localStorage`. */
export class HistoryList {
  readonly #store: HistoryStore;
  readonly #settings: { readonly options: HistoryOptions };
  readonly #report: (error: Error) => void;
  #reported = false;
  /** The storage key that the lines came from. */
  #loaded: string | undefined;
  /** The first `defaultHistory` that was given. */
  #defaults: readonly string[] | undefined;
  /** Whether the lines start with those from storage. */
  #hasStored = false;
  /** How many lines at the end of the list were added since the last load. */
  #added = 0;

  constructor(
    store: HistoryStore,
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
    this.#added++;
    this.#set([...this.lines, line]);
    this.#withStorage('saved', (key) => storeLine(key, line, historySize, this.#defaults ?? []));
  }

  configure(before: HistoryOptions): void {
    const { persistHistory, historySize, defaultHistory } = this.#settings.options;
    const hasNewDefaults = !this.#defaults && !!defaultHistory;
    this.#defaults ??= defaultHistory?.map(clean).filter((line) => line.trim());
    if (persistHistory && persistHistory !== this.#loaded) {
      // Lines added under the previous storage key stay with that key.
      if (this.#loaded) this.#added = 0;
      this.#reported = false;
      this.#loaded = persistHistory;
      this.#startWith(this.#stored());
    } else if (hasNewDefaults && !this.#hasStored) this.#startWith(undefined);
    else if (historySize > before.historySize) this.#takeOlder();
    else if (this.lines.length > historySize) this.#set(this.lines);
  }

  #startWith(stored: readonly string[] | undefined): void {
    const added = this.#added ? this.lines.slice(-this.#added) : [];
    this.#hasStored = !!stored;
    this.#set([...(stored ?? this.#defaults ?? []), ...added]);
  }

  #stored(): string[] | undefined {
    return this.#withStorage('loaded', loadLines)?.map(clean);
  }

  /** Called when `historySize` grows. Loads the older stored lines that did not fit before. */
  #takeOlder(): void {
    const stored = this.#stored() ?? [];
    const older = stored.length - this.lines.length;
    if (older > 0 && this.lines.every((line, at) => line === stored[older + at])) this.#set(stored);
  }

  #set(lines: readonly string[]): void {
    const excess = Math.max(0, lines.length - this.#settings.options.historySize);
    this.#store.setState({ history: lines.slice(excess) });
  }

  #withStorage<Result>(verb: string, use: (key: string) => Result): Result | undefined {
    const key = this.#settings.options.persistHistory;
    try {
      // A server has no `localStorage`, which is not an error.
      return key && 'localStorage' in globalThis ? use(key) : undefined;
    } catch (cause) {
      const message = `History under the storage key "${key}" could not be ${verb}: ${messageOf(cause)}`;
      if (!this.#reported) this.#report(new Error(message, { cause }));
      this.#reported = true;
      return undefined;
    }
  }
}
