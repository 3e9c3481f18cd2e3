import type { Chip } from '../reads/chip-support.js';
import { entrySpans, highlighted } from '../reads/entry.js';
import { abortError, handled, isAbort, messageOf, type Reporter } from '../reads/errors.js';
import type { Job, Loop, Outcome } from '../reads/loop.js';
import { clean } from '../text/strings.js';
import { check, checkOptions, FUNCTION, integer, SIGNAL, STRING } from './checks.js';
import type { Output } from './output.js';
import type { Options } from './settings.js';
import type { Program, Terminal } from './types.js';

interface ProgramsHost {
  readonly settings: { readonly options: Options };
  readonly output: Pick<Output, 'beginProgram' | 'printNotice' | 'echo' | 'writeCount'>;
  readonly reporter: Reporter;
  readonly watchers: ReadonlySet<HandlerWatcher>;
  addHistory(line: string): void;
  loop(): Loop;
  /**
   * The terminal to pass to a handler or a program. It is the same terminal, but its reads end when `signal`
   * aborts.
   */
  scoped(signal: AbortSignal): Terminal;
}

function eitherSignal(a: AbortSignal | undefined, b: AbortSignal | undefined): AbortSignal | undefined {
  return a && b ? AbortSignal.any([a, b]) : (a ?? b);
}

type End = (outcome: Outcome) => void;

/** Gets a line as its handler starts. It may return a function, which gets the exit code when the handler ends. */
export type HandlerWatcher = (line: string) => ((exitCode: number) => void) | undefined;

/** The exit codes of a handler that does not return, as a shell would number them. */
const FAILURE_CODES = { threw: 1, aborted: 130 };

const EXIT_CODE = /* @__PURE__ */ integer(-(2 ** 31), 2 ** 32 - 1);

interface WatchedHandler {
  readonly listeners: ReturnType<HandlerWatcher>[];
  exitCode: number;
}

/** Runs the app's handlers and programs. */
export class Programs {
  readonly #watched = new WeakMap<AbortSignal, WatchedHandler>();
  readonly #host: ProgramsHost;
  #hasWarned = false;
  /** The listeners to call if a program throws, by the program's signal. */
  readonly #onFailure = new WeakMap<AbortSignal, Set<() => void>>();

  constructor(host: ProgramsHost) {
    this.#host = host;
  }

  readonly prompt = (): string => {
    const { prompt } = this.#host.settings.options;
    return typeof prompt === 'string' ? prompt : String(this.#host.reporter.attempt(prompt) ?? '');
  };

  onLine(line: string, signal: AbortSignal, chips: readonly Chip[] = []): unknown {
    const { onLine } = this.#host.settings.options;
    if (!onLine) return undefined;
    const handler = { listeners: [...this.#host.watchers].map((watcher) => watcher(line)), exitCode: 0 };
    this.#watched.set(signal, handler);
    // A watcher may have interrupted the handler before it started.
    if (signal.aborted) return this.takeEnd(signal)('aborted');
    function setExitCode(code: number) {
      check('The exit code', code, EXIT_CODE);
      handler.exitCode = code;
    }
    const logBefore = this.#host.output.writeCount;
    const result = onLine(line, { terminal: this.#host.scoped(signal), signal, chips, setExitCode });
    if (typeof result === 'string' && result && result !== line && logBefore === this.#host.output.writeCount)
      this.#warnOfReturnedText();
    return result;
  }

  #warnOfReturnedText(): void {
    if (!this.#hasWarned)
      console.warn(
        'react-termline: the text that onLine returns is not printed. Call terminal.println(text).',
      );
    this.#hasWarned = true;
  }

  /**
   * Returns a function that tells the watchers, once, that the latest handler started with `signal` has
   * ended.
   */
  takeEnd(signal: AbortSignal): End {
    const handler = this.#watched.get(signal);
    return (outcome) => {
      for (const listener of handler?.listeners.splice(0) ?? [])
        listener?.(outcome === 'returned' ? handler!.exitCode : FAILURE_CODES[outcome]);
    };
  }

  /** Sets the exit code that the watchers get if the handler that has `signal` returns. */
  setExitCode(signal: AbortSignal, exitCode: number): void {
    const handler = this.#watched.get(signal);
    if (handler) handler.exitCode = exitCode;
  }

  /** Prints what a handler or a program threw, and reports it. An abort is not an error. */
  readonly showError = (error: unknown, signal: AbortSignal): void => {
    if (signal.aborted && isAbort(error)) return;
    for (const listener of this.#onFailure.get(signal) ?? []) listener();
    if (!signal.aborted) this.#host.output.printNotice(`\x1b[31m${clean(messageOf(error))}`, true);
    this.#host.reporter.report(error);
  };

  /**
   * Calls `listener` if the program with this signal throws. Returns a function that removes the listener.
   */
  onFailure(signal: AbortSignal, listener: () => void): () => void {
    const listeners = this.#onFailure.get(signal) ?? new Set();
    this.#onFailure.set(signal, listeners.add(listener));
    return () => listeners.delete(listener);
  }

  /** Runs a program alongside the loop, until `signal` aborts. */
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

  /**
   * Implements `terminal.foreground`. `scope` is the signal of the handler or program that the terminal was
   * passed to.
   */
  foreground<Result>(
    program: Program<Result>,
    options: { signal?: AbortSignal | undefined },
    scope?: AbortSignal,
  ): Promise<Result> {
    check('program', program, FUNCTION);
    const given = checkOptions(options, { signal: SIGNAL }).signal;
    const loop = this.#host.loop();
    // Inside a running job, run the program at once. Queuing it would deadlock, because the job would wait
    // for its own end.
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
  enter(line: string, signal: AbortSignal, chips: readonly Chip[] = []): unknown {
    const { settings, output, addHistory } = this.#host;
    const { continuationPrompt, highlight } = settings.options;
    output.echo(
      entrySpans(
        { prompt: this.prompt(), continuationPrompt },
        highlighted(settings.options.chips?.withLabels(line, chips) ?? line, { secret: false }, highlight),
      ),
    );
    addHistory(line);
    return this.onLine(line, signal, chips);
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
