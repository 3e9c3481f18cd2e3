import type { EditorState } from '../editor/state.js';
import type { Chip } from './chip-support.js';
import { abortError } from './errors.js';
import { JobQueue } from './job-queue.js';
import type { FinishLine } from './line-host.js';
import type { Read, ReadQueue, Ticket } from './queue.js';
import type { ReadResult } from './read-types.js';

export type Outcome = 'returned' | 'threw' | 'aborted';

interface EnteredLine extends ReadResult {
  readonly chips: readonly Chip[];
}

interface LoopHost {
  /** Whether the current options require the loop to run. */
  isWanted(): boolean;
  /** Whether the prompt stays open while a job runs. */
  editsWhileBusy(): boolean;
  /** Creates the read for the `onLine` prompt. */
  createPrompt(finish: FinishLine, editorState: EditorState | undefined): Read;
  /** Called when the user has entered the prompt's line. */
  entered(): void;
  /** Calls the app's handler. A line that `waited` in the queue has not been echoed yet. */
  handle(result: EnteredLine, signal: AbortSignal, waited: boolean): unknown;
  show(busy: boolean, queued: readonly string[]): void;
  showError(error: unknown, signal: AbortSignal): void;
  /** Called when a job has ended, and all of its output is in the log. */
  ended(signal: AbortSignal, outcome: Outcome): void;
  /** Prints `^C` where a handler was interrupted. */
  showInterrupt(): void;
  /** Called before the prompt is hidden for a job. It ends any unfinished line of output above the prompt. */
  endLineAbovePrompt(): void;
  /** Called when a job starts. Returns a function to call when it ends, with whether it was stopped early. */
  beginProgram(): (stopped: boolean) => void;
  unlock(): void;
}

/** A handler or a foreground program. Jobs run one at a time. */
export interface Job {
  run(signal: AbortSignal): unknown;
  /** Whether the job is a handler. A handler is aborted when the loop ends. */
  readonly isHandler?: boolean;
  /** The line that the job will run. */
  readonly line?: string | undefined;
  readonly chips?: readonly Chip[];
  /** Whether the user entered the line. If the loop ends, such a job waits until a loop starts again. */
  readonly isTyped?: boolean;
  resolve?(result: unknown): void;
  reject?(error: unknown): void;
}

interface Running {
  readonly job: Job;
  readonly controller: AbortController;
  readonly end: (stopped: boolean) => void;
  /** The reads that were already waiting when the job started, and so do not belong to it. */
  readonly earlier: readonly Ticket[];
}

/**
 * The `onLine` loop: show the prompt, call `onLine`, wait for it, and repeat. Handlers, the app's foreground
 * programs and queued lines run one at a time, as jobs. The prompt is hidden while a job runs. With
 * `whileBusy: 'edit'`, it stays open, and gives way only to that job's reads.
 */
export class Loop {
  /** The signal of the job that is being called right now. */
  calling: AbortSignal | undefined;
  readonly #queue: ReadQueue;
  readonly #host: LoopHost;
  #promptTicket: Ticket | undefined;
  #running: Running | undefined;
  readonly #jobs = new JobQueue<Job>();
  /** The editor state of a prompt that was hidden. The next prompt continues from it. */
  #draft: EditorState | undefined;
  #isAdvancing = false;
  #isDue = false;

  constructor(queue: ReadQueue, host: LoopHost) {
    this.#queue = queue;
    this.#host = host;
  }

  /** Whether the prompt has the keyboard. */
  get isPrompting(): boolean {
    return !!this.#promptTicket?.started;
  }

  get isBusy(): boolean {
    return !!this.#running;
  }

  /** Whether a job is running while the prompt stays open. */
  get promptsWhileBusy(): boolean {
    return this.isBusy && this.#host.editsWhileBusy() && this.#host.isWanted();
  }

  get isIdle(): boolean {
    return this.isPrompting && !this.#running;
  }

  /** Whether a line that is entered now must wait for its turn. */
  get holdsLines(): boolean {
    return this.isBusy || (this.#host.editsWhileBusy() && !this.#jobs.isEmpty);
  }

  isRunning(signal: AbortSignal | undefined): boolean {
    return !!signal && this.#running?.controller.signal === signal;
  }

  /**
   * Shows or hides the prompt, and starts waiting jobs, as needed. It loops instead of recursing, so the
   * stack stays small.
   */
  advance(): void {
    this.#isDue = true;
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    try {
      while (this.#isDue) {
        this.#isDue = false;
        this.#step();
        if (!this.#isDue) this.#show();
      }
    } finally {
      this.#isAdvancing = false;
    }
  }

  /** Runs a job when its turn comes. */
  add(job: Job): void {
    this.#jobs.add(job);
    this.advance();
  }

  /** Cancels a job, whether it is waiting or running. */
  cancel(job: Job): void {
    if (this.#running?.job === job) {
      this.#stop(this.#running);
      this.advance();
    } else if (this.#jobs.remove(job)) {
      job.reject?.(abortError());
      this.advance();
    }
  }

  /** Removes the last queued line, and returns it. */
  unqueueLastLine(): Pick<Job, 'line' | 'chips'> | undefined {
    const job = this.#jobs.last(({ line }) => line !== undefined);
    if (job) this.cancel(job);
    return job;
  }

  /** Aborts the running job, if any, and shows the prompt without waiting for the job to settle. */
  interrupt(): boolean {
    const running = this.#running;
    if (!running) return false;
    const queue = this.#queue;
    const edits = this.#host.editsWhileBusy();
    if (!edits) queue.dropWaiting();
    this.#stop(running, () => {
      const own = queue.tickets.filter(
        (ticket) => ticket !== this.#promptTicket && !running.earlier.includes(ticket),
      );
      const endsOwnLine = queue.current?.line && own.includes(queue.tickets[0]!);
      if (!endsOwnLine && !edits) this.#host.showInterrupt();
      for (const ticket of own.reverse()) ticket.abort(edits ? '' : '^C');
    });
    this.advance();
    return true;
  }

  #step(): void {
    const isWanted = this.#host.isWanted();
    if (!isWanted || (this.#running && !this.#host.editsWhileBusy())) {
      this.#hidePrompt();
      if (!isWanted && this.#running?.job.isHandler) this.#stop(this.#running);
    } else if (!this.#promptTicket) {
      // Open the prompt first, so that type-ahead goes to it and never answers a job's question.
      this.#isDue = true;
      this.#ask();
      return;
    }
    const isFree = !this.#running && (this.isIdle || !this.#queue.tickets.length);
    const next = isFree && this.#jobs.first(({ isTyped }) => isWanted || !isTyped);
    if (!next) return;
    this.#jobs.remove(next);
    this.#start(next);
  }

  #show(): void {
    this.#host.show(this.isBusy, this.#jobs.lines);
  }

  #stop(running: Running, show?: () => void): void {
    if (running.controller.signal.aborted) return;
    running.end(true);
    show?.();
    running.controller.abort();
    this.#host.ended(running.controller.signal, 'aborted');
    this.#host.unlock();
    this.#running = undefined;
    // Give the job a moment to settle by itself. Then reject, so that callers do not wait forever.
    const { reject } = running.job;
    if (reject) setTimeout(() => reject(abortError()));
  }

  #hidePrompt(): void {
    const asking = this.#promptTicket;
    if (asking) this.#draft = asking.read.line?.editorState;
    this.#promptTicket = undefined;
    asking?.withdraw();
  }

  #ask(): void {
    const resolve = (entered: EnteredLine) => {
      this.#promptTicket = this.#draft = undefined;
      const waits = this.holdsLines;
      const job = {
        run: (signal: AbortSignal) => this.#host.handle(entered, signal, waits),
        isHandler: true,
        isTyped: true,
        chips: entered.chips,
      };
      this.#host.entered();
      if (waits) this.#jobs.add({ ...job, line: entered.reason === 'eof' ? undefined : entered.text });
      else this.#start(job);
    };
    this.#queue.open(
      {
        create: (finish) =>
          this.#host.createPrompt((result, chips) => finish({ ...result, chips }), this.#draft),
        resolve,
        yields: () => this.isBusy,
      },
      (ticket) => {
        this.#promptTicket = ticket;
      },
    );
  }

  #start(job: Job): void {
    const host = this.#host;
    const controller = new AbortController();
    const { signal } = controller;
    if (this.isPrompting) host.endLineAbovePrompt();
    this.#queue.forgetOldInput();
    const running = { job, controller, end: host.beginProgram(), earlier: [...this.#queue.tickets] };
    this.#running = running;
    if (!host.editsWhileBusy()) this.#hidePrompt();
    this.#show();
    const settle = (stopped: boolean, tell: () => void) => {
      const isCurrent = this.#running === running;
      if (isCurrent) running.end(stopped);
      tell();
      if (!isCurrent) return;
      host.ended(signal, stopped ? 'threw' : 'returned');
      if (stopped) host.unlock();
      this.#running = undefined;
      this.advance();
    };
    const done = (result: unknown) => settle(false, () => job.resolve?.(result));
    const failed = (error: unknown) =>
      settle(true, () => {
        host.showError(error, signal);
        job.reject?.(error);
      });
    let result: unknown;
    this.calling = signal;
    try {
      result = job.run(signal);
    } catch (error) {
      this.calling = undefined;
      failed(error);
      return;
    }
    this.calling = undefined;
    if ('then' in Object(result)) Promise.resolve(result).then(done, failed);
    else done(result);
  }
}
