import { clean } from '../text/strings.js';
import type { Core } from './core.js';
import { isAbort, messageOf } from './errors.js';
import { LineRead } from './line-read.js';
import { scopedTerminal } from './reading.js';
import type { Ticket } from './reads.js';
import type { ReadResult } from './types.js';

/** Prints what a handler or a program threw, and reports it. Being aborted is no error. */
export function showError(core: Core, error: unknown, signal: AbortSignal): void {
  if (signal.aborted && isAbort(error)) return;
  if (!signal.aborted)
    core.output.interject(`\x1b[31m${clean(messageOf(error)).replaceAll('\n', '\r\n')}\x1b[m`, true);
  core.report(error);
}

/** The read loop: prompt, call `onLine`, wait for it, prompt again. It runs while any owner asks for it. */
export class Loop {
  readonly #core: Core;
  /** The read at the prompt, or the handler that is running. Never both. */
  #asking: Ticket | undefined;
  #running: { controller: AbortController; earlier: readonly Ticket[] } | undefined;

  constructor(core: Core) {
    this.#core = core;
  }

  configure(): void {
    const { onLine, prompts } = this.#core.options;
    if (onLine || prompts) {
      if (!this.#asking && !this.#running) this.#ask();
      return;
    }
    const asking = this.#asking;
    const running = this.#running;
    this.#asking = this.#running = undefined;
    asking?.withdraw();
    running?.controller.abort();
  }

  /** Stops the running handler, if there is one, and prompts again whether or not it settles. */
  interrupt(): boolean {
    const running = this.#running;
    if (!running) return false;
    const { reads, output, store, state } = this.#core;
    reads.dropWaiting();
    const own = reads.queue.filter((ticket) => !running.earlier.includes(ticket));
    if (!(state.input?.kind === 'line' && own.includes(reads.queue[0]!))) output.interject('^C', false);
    for (const ticket of own.reverse()) ticket.abort('^C');
    running.controller.abort();
    if (state.locked) store.setState({ locked: false });
    this.#running = undefined;
    this.configure();
    return true;
  }

  #ask(): void {
    const core = this.#core;
    const prompt = () => {
      const { prompt } = core.options;
      return typeof prompt === 'string' ? prompt : String(core.attempt(prompt) ?? '');
    };
    core.reads.open<ReadResult>(
      {
        create: (finish) => new LineRead(core, { prompt, options: {}, retries: true }, finish),
        resolve: (result) => this.#handle(result),
      },
      (ticket) => {
        this.#asking = ticket;
      },
    );
  }

  #handle({ text, reason }: ReadResult): void {
    const core = this.#core;
    const controller = new AbortController();
    const { signal } = controller;
    const running = { controller, earlier: [...core.reads.queue] };
    this.#asking = undefined;
    this.#running = running;
    const done = () => {
      if (this.#running !== running) return;
      this.#running = undefined;
      this.configure();
    };
    const failed = (error: unknown) => {
      showError(core, error, signal);
      done();
    };
    let result: unknown;
    try {
      const { onLine, onEof } = core.options;
      result =
        reason === 'eof' ? onEof?.() : onLine?.(text, { terminal: scopedTerminal(core, signal), signal });
    } catch (error) {
      showError(core, error, signal);
    }
    if ('then' in Object(result)) Promise.resolve(result).then(done, failed);
    else done();
  }
}
