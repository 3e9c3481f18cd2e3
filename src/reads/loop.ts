import type { EditorState } from '../editor/state.js';
import type { Read, ReadQueue, Ticket } from './queue.js';
import type { ReadResult } from './read-types.js';

interface LoopHost {
  /** Whether any owner asks for the loop. */
  isWanted(): boolean;
  /** Makes the read at the loop's prompt. */
  createPrompt(finish: (result: ReadResult) => void, draft: EditorState | undefined): Read;
  /** Calls the user's handler. */
  handle(result: ReadResult, signal: AbortSignal): unknown;
  showError(error: unknown, signal: AbortSignal): void;
  /** Marks in the log where a handler was stopped. */
  showInterrupt(): void;
  /** Notes that a handler starts. Returns what to call when it ends, with whether it was cut short. */
  beginProgram(): (stopped: boolean) => void;
  unlock(): void;
}

interface Running {
  readonly controller: AbortController;
  readonly end: (stopped: boolean) => void;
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
  /** What was typed at a prompt that has been taken away. The next prompt goes on from it. */
  #draft: EditorState | undefined;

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
    if (asking?.started) this.#draft = asking.read.line?.draft;
    asking?.withdraw();
    running?.end(true);
    running?.controller.abort();
  }

  /** Stops the running handler, if there is one, and prompts again whether or not it settles. */
  interrupt(): boolean {
    const running = this.#running;
    if (!running) return false;
    const queue = this.#queue;
    queue.dropWaiting();
    running.end(true);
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
      {
        create: (finish) => this.#host.createPrompt(finish, this.#draft),
        resolve: (result) => this.#handle(result),
      },
      (ticket) => {
        this.#asking = ticket;
      },
    );
  }

  #handle(entered: ReadResult): void {
    const { handle, showError } = this.#host;
    const controller = new AbortController();
    const { signal } = controller;
    const running = { controller, end: this.#host.beginProgram(), earlier: [...this.#queue.tickets] };
    this.#asking = this.#draft = undefined;
    this.#running = running;
    const done = () => {
      if (this.#running !== running) return;
      this.#running = undefined;
      running.end(false);
      this.configure();
    };
    const failed = (error: unknown) => {
      if (this.#running === running) {
        running.end(true);
        this.#host.unlock();
      }
      showError(error, signal);
      done();
    };
    let result: unknown;
    try {
      result = handle(entered, signal);
    } catch (error) {
      failed(error);
    }
    if ('then' in Object(result)) Promise.resolve(result).then(done, failed);
    else done();
  }
}
