import { entrySpans, highlighted } from '../reads/entry.js';
import { abortError, handled, isAbort, messageOf, type Reporter } from '../reads/errors.js';
import type { Job, Loop, Outcome } from '../reads/loop.js';
import { clean } from '../text/strings.js';
import { check, checkOptions, FUNCTION, SIGNAL, STRING } from './checks.js';
import type { Output } from './output.js';
import type { Options } from './settings.js';
import type { Program, Terminal } from './types.js';

interface ProgramsHost {
  readonly settings: { readonly options: Options };
  readonly output: Pick<Output, 'beginProgram' | 'interject' | 'echo'>;
  readonly reporter: Reporter;
  addHistory(line: string): void;
  loop(): Loop;
  /** The terminal as a handler or a program gets it: the same, but its reads end with `signal`. */
  scoped(signal: AbortSignal): Terminal;
}

function eitherSignal(a: AbortSignal | undefined, b: AbortSignal | undefined): AbortSignal | undefined {
  return a && b ? AbortSignal.any([a, b]) : (a ?? b);
}

type End = (outcome: Outcome) => void;

/** Runs the user's handlers and programs. */
export class Programs {
  /** Each hears of a line as its handler starts, and may return what is to hear of the end. */
  readonly watchers = new Set<(line: string, signal: AbortSignal) => End | undefined>();
  readonly #ends = new WeakMap<AbortSignal, (End | undefined)[]>();
  readonly #host: ProgramsHost;
  /** What to do if the program that has a signal throws. */
  readonly #onFailure = new WeakMap<AbortSignal, Set<() => void>>();

  constructor(host: ProgramsHost) {
    this.#host = host;
  }

  readonly prompt = (): string => {
    const { prompt } = this.#host.settings.options;
    return typeof prompt === 'string' ? prompt : String(this.#host.reporter.attempt(prompt) ?? '');
  };

  onLine(line: string, signal: AbortSignal): unknown {
    const { onLine } = this.#host.settings.options;
    if (onLine)
      this.#ends.set(
        signal,
        [...this.watchers].map((watcher) => watcher(line, signal)),
      );
    return onLine?.(line, { terminal: this.#host.scoped(signal), signal });
  }

  /** What tells the watchers, once, that the handler which was last started with `signal` has ended. */
  takeEnd(signal: AbortSignal): End {
    const ends = this.#ends.get(signal) ?? [];
    this.#ends.delete(signal);
    return (outcome) => {
      for (const end of ends.splice(0)) end?.(outcome);
    };
  }

  /** Prints what a handler or a program threw, and reports it. Being aborted is no error. */
  readonly showError = (error: unknown, signal: AbortSignal): void => {
    if (signal.aborted && isAbort(error)) return;
    for (const listener of this.#onFailure.get(signal) ?? []) listener();
    if (!signal.aborted) this.#host.output.interject(`\x1b[31m${clean(messageOf(error))}`, true);
    this.#host.reporter.report(error);
  };

  /** Calls `listener` if the program that has `signal` throws. Returns a function that takes it back. */
  onFailure(signal: AbortSignal, listener: () => void): () => void {
    const listeners = this.#onFailure.get(signal) ?? new Set();
    this.#onFailure.set(signal, listeners.add(listener));
    return () => listeners.delete(listener);
  }

  /** Runs a program beside the loop, until `signal` aborts. */
  background(program: Program, signal: AbortSignal): void {
    const end = this.#host.output.beginProgram();
    let tell: End | undefined;
    const stop = () => {
      end(true);
      tell?.('aborted');
    };
    const settle = (stopped: boolean) => {
      signal.removeEventListener('abort', stop);
      if (!signal.aborted) end(stopped);
    };
    signal.addEventListener('abort', stop);
    this.#call(program, signal).then(
      () => {
        settle(false);
        tell?.('returned');
      },
      (error) => {
        settle(true);
        this.showError(error, signal);
        tell?.('threw');
      },
    );
    tell = this.takeEnd(signal);
  }

  /** `foreground`, for the terminal whose reads end with `scope`. */
  foreground<Result>(
    program: Program<Result>,
    options: { signal?: AbortSignal | undefined },
    scope?: AbortSignal,
  ): Promise<Result> {
    check('program', program, FUNCTION);
    const given = checkOptions(options, { signal: SIGNAL }).signal;
    const loop = this.#host.loop();
    // A handler that waited for its own end would wait for ever.
    const within = loop.isRunning(scope) ? scope : loop.calling;
    const signal = eitherSignal(within ?? scope, given);
    if (signal?.aborted) return handled(Promise.reject(abortError()));
    if (within) return handled(this.#call(program, signal!));
    return handled(
      new Promise<Result>((resolve, reject) => {
        const cancel = () => loop.cancel(job);
        const ending =
          <Value>(settle: (value: Value) => void) =>
          (value: unknown) => {
            signal?.removeEventListener('abort', cancel);
            settle(value as Value);
          };
        const job: Job = {
          run: (own) => program(this.#host.scoped(own), own),
          resolve: ending(resolve),
          reject: ending(reject),
        };
        signal?.addEventListener('abort', cancel);
        loop.add(job);
      }),
    );
  }

  /** Runs a line as if it were entered now. */
  enter(line: string, signal: AbortSignal): unknown {
    const { settings, output, addHistory } = this.#host;
    const { continuationPrompt, highlight } = settings.options;
    output.echo(
      entrySpans(
        { prompt: this.prompt(), continuationPrompt },
        highlighted(line, { secret: false }, highlight),
      ),
    );
    addHistory(line);
    return this.onLine(line, signal);
  }

  readonly submit = (text: string): Promise<void> => {
    check('line', text, STRING);
    const { settings, loop } = this.#host;
    const line = clean(text);
    return new Promise((resolve, reject) => {
      const refuse = () => reject(new Error('submit() needs an onLine to run the line.'));
      const run = (signal: AbortSignal) => (settings.options.onLine ? this.enter(line, signal) : refuse());
      if (!settings.options.onLine) refuse();
      else loop().add({ run, line, isHandler: true, resolve: () => resolve(), reject: () => resolve() });
    });
  };

  #call<Result>(program: Program<Result>, signal: AbortSignal): Promise<Result> {
    return new Promise((resolve) => resolve(program(this.#host.scoped(signal), signal)));
  }
}
