import type { Context } from '../editor/state.js';
import { leadingSpace, lineStart } from '../text/strings.js';
import type { Reporter } from './errors.js';
import type { EditingOptions } from './read-types.js';

interface Answer {
  readonly text: string;
  readonly isComplete: boolean;
}

const asAbove = (text: string) => leadingSpace(text.slice(lineStart(text, text.length)));

/**
 * Calls the app's `multiline` and `indent` options for the editor, which cannot handle a promise or an
 * exception.
 */
export class LineBreaks {
  readonly #reporter: Reporter;
  /** The pending result of an async `multiline`. When it arrives, the command that needed it runs again. */
  #pending: Promise<Answer> | undefined;
  #answer: Answer | undefined;

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  get isWaiting(): boolean {
    return !!this.#pending;
  }

  cancel(): void {
    this.#pending = undefined;
  }

  /** When the pending result arrives, calls `again` and then `after`, unless the wait was cancelled. */
  whenAnswered(again: () => void, after: () => void): void {
    const pending = this.#pending;
    pending?.then((answer) => {
      if (this.#pending !== pending) return;
      this.#pending = undefined;
      this.#answer = answer;
      this.#reporter.attempt(again);
      this.#answer = undefined;
      this.#reporter.attempt(after);
    });
  }

  rules({
    multiline = true,
    indent,
    indentOn,
  }: EditingOptions): Pick<Context, 'multiline' | 'indent' | 'indentOn'> {
    return {
      indentOn,
      multiline: typeof multiline === 'function' ? (text) => this.#isComplete(multiline, text) : multiline,
      indent: indent ? (text) => this.#indent(indent === true ? asAbove : indent, text) : undefined,
    };
  }

  #isComplete(multiline: (text: string) => unknown, text: string): boolean {
    if (this.#answer?.text === text) return this.#answer.isComplete;
    // If `multiline` throws, treat the entry as complete, so that the user is not stuck in it.
    const [result] = this.#reporter.attempt(() => [multiline(text)]) ?? [true];
    if (!('then' in Object(result))) return !!result;
    this.#pending = Promise.resolve(result)
      .catch((error) => {
        this.#reporter.report(error);
        return true;
      })
      .then((answer) => ({ text, isComplete: !!answer }));
    return true;
  }

  #indent(indent: (text: string) => string, text: string): string {
    const ask = () => {
      const space = indent(text);
      if (typeof space === 'string' && space === leadingSpace(space)) return space;
      throw new TypeError(`indent must return only spaces and tabs; got ${JSON.stringify(space)}.`);
    };
    return this.#reporter.attempt(ask) ?? '';
  }
}
