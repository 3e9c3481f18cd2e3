import { offer } from '../editor/completion.js';
import type { Candidate, Command, CompletionMode } from '../editor/state.js';
import { clean } from '../text/strings.js';
import { type Answer, askCompleter } from './ask-completer.js';
import { messageOf, type Reporter } from './errors.js';
import type { EditingOptions, LineBuffer } from './read-types.js';

/** The most completions that are printed at once. */
const MAX_PRINTED = 10_000;

/** A menu that shows a view's completions instead of the printed list. */
export interface Picker {
  readonly isOpen: boolean;
  /** Gets each key before any keymap. Returns whether it used the key. */
  key(key: string): boolean;
  /** Offers completions to the menu. Returns whether the menu shows them. */
  offer(from: number, items: readonly Candidate[], mode: CompletionMode): boolean;
}

interface CompletableLine {
  /** The line's options. They have no `complete` if the line is secret. */
  options(): EditingOptions;
  buffer(): LineBuffer;
  apply(command: Command): void;
}

/** Calls a line's completer. Only the latest request is used, and it is aborted when the line changes. */
export class LineCompletion {
  readonly #line: CompletableLine;
  readonly #reporter: Reporter;
  #asking: AbortController | undefined;

  constructor(line: CompletableLine, reporter: Reporter) {
    this.#line = line;
    this.#reporter = reporter;
  }

  /** Whether a request is pending. */
  get isAsking(): boolean {
    return !!this.#asking;
  }

  abort(): void {
    this.#asking?.abort();
    this.#asking = undefined;
  }

  ask(answer: Answer, fail: (error: unknown) => void): void {
    const { complete, completionIgnoreCase: ignoreCase } = this.#line.options();
    const { text, cursor } = this.#line.buffer();
    this.abort();
    if (!complete) return;
    this.#asking = new AbortController();
    askCompleter(
      complete,
      { text, cursor, signal: this.#asking.signal, ...(ignoreCase && { ignoreCase }) },
      (...answered) => {
        this.#asking = undefined;
        answer(...answered);
      },
      (error) => {
        this.#asking = undefined;
        fail(error);
      },
    );
  }

  /** Returns the command that applies these completions, as a completion key would. */
  take(from: number, items: readonly Candidate[], mode: CompletionMode): Command {
    const { completionSuffix = true, completionIgnoreCase } = this.#line.options();
    return offer(from, items, mode, completionSuffix, completionIgnoreCase);
  }

  complete(mode: CompletionMode, picker: Picker | undefined): void {
    this.ask(
      (from, items) => {
        if (picker?.offer(from, items, mode)) return;
        if (items.length > MAX_PRINTED) throw new RangeError(`more than ${MAX_PRINTED} matches`);
        this.#line.apply(this.take(from, items, mode));
      },
      (error) => {
        this.#reporter.ring(clean(`Completion failed: ${messageOf(error)}`));
        this.#reporter.report(error);
      },
    );
  }
}
