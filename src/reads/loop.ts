import type { Read, ReadQueue, Ticket } from './queue.js';
import type { ReadResult } from './read-types.js';

interface LoopHost {
  /** Whether any owner asks for the loop. */
  isWanted(): boolean;
  /** Makes the read at the loop's prompt. */
  createPrompt(finish: (result: ReadResult) => void): Read;
  /** Calls the user's handler. */
  handle(result: ReadResult, signal: AbortSignal): unknown;
  showError(error: unknown, signal: AbortSignal): void;
  /** Marks in the log where a handler was stopped. */
  showInterrupt(): void;
  unlock(): void;
}

interface Running {
  readonly controller: AbortController;
  /** The reads that were waiting before it began, and so are not its own. */
  readonly earlier: readonly Ticket[];
}

/** The read loop: prompt, call `onLine`, wait for it, prompt again. It runs while any owner asks for it. */
export class Loop {
  readonly #queue: ReadQueue;
  readonly #host: LoopHost;
  /** The read at the prompt, or the handler that is running. Never both. */
  #asking: Ticket | undefined;
  #running: Running | undefined;

  constructor(queue: ReadQueue, host: LoopHost) {
    this.#queue = queue;
    this.#host = host;
  }

  configure(): void {
    if (this.#host.isWanted()) {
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
    const queue = this.#queue;
    queue.dropWaiting();
    const own = queue.tickets.filter((ticket) => !running.earlier.includes(ticket));
    const endsOwnLine = queue.current?.line && own.includes(queue.tickets[0]!);
    if (!endsOwnLine) this.#host.showInterrupt();
    for (const ticket of own.reverse()) ticket.abort('^C');
    running.controller.abort();
    this.#host.unlock();
    this.#running = undefined;
    this.configure();
    return true;
  }

  #ask(): void {
    this.#queue.open<ReadResult>(
      { create: this.#host.createPrompt, resolve: (result) => this.#handle(result) },
      (ticket) => {
        this.#asking = ticket;
      },
    );
  }

  #handle(entered: ReadResult): void {
    const { handle, showError } = this.#host;
    const controller = new AbortController();
    const { signal } = controller;
    const running = { controller, earlier: [...this.#queue.tickets] };
    this.#asking = undefined;
    this.#running = running;
    const done = () => {
      if (this.#running !== running) return;
      this.#running = undefined;
      this.configure();
    };
    const failed = (error: unknown) => {
      showError(error, signal);
      done();
    };
    let result: unknown;
    try {
      result = handle(entered, signal);
    } catch (error) {
      showError(error, signal);
    }
    if ('then' in Object(result)) Promise.resolve(result).then(done, failed);
    else done();
  }
}
