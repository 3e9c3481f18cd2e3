import type { EditorState } from '../editor/state.js';
import { abortError } from './errors.js';
import type { Read, ReadQueue, Ticket } from './queue.js';
import type { ReadResult } from './read-types.js';

export type Outcome = 'returned' | 'threw' | 'aborted';

interface LoopHost {
  /** Whether any owner asks for the loop. */
  isWanted(): boolean;
  /** Makes the read at the loop's prompt. */
  createPrompt(finish: (result: ReadResult) => void, draft: EditorState | undefined): Read;
  /** Calls the user's handler. */
  handle(result: ReadResult, signal: AbortSignal): unknown;
  showError(error: unknown, signal: AbortSignal): void;
  /** A job is over, and all that it has led to is in the log. */
  ended(signal: AbortSignal, outcome: Outcome): void;
  /** Marks in the log where a handler was stopped. */
  showInterrupt(): void;
  /** The prompt is about to make way for a job. */
  makeWay(): void;
  /** Notes that a job starts. Returns what to call when it ends, with whether it was cut short. */
  beginProgram(): (stopped: boolean) => void;
  unlock(): void;
}

/** Something that has the terminal to itself for a while: a handler, or a program in the foreground. */
export interface Job {
  run(signal: AbortSignal): unknown;
  /** Whether it is a handler, which is aborted when the loop ends. */
  readonly isHandler?: boolean;
  resolve?(result: unknown): void;
  reject?(error: unknown): void;
}

interface Running {
  readonly job: Job;
  readonly controller: AbortController;
  readonly end: (stopped: boolean) => void;
  /** The reads that were waiting before it began, and so are not its own. */
  readonly earlier: readonly Ticket[];
}

/**
 * The read loop: prompt, call `onLine`, wait for it, prompt again. It runs while any owner asks for it. Jobs from the
 * app take turns with the handlers, and the prompt steps aside for them.
 */
export class Loop {
  /** The signal of the job that is being called right now. */
  calling: AbortSignal | undefined;
  readonly #queue: ReadQueue;
  readonly #host: LoopHost;
  /** The read at the prompt, or the job that is running. Never both. */
  #asking: Ticket | undefined;
  #running: Running | undefined;
  #jobs: Job[] = [];
  /** What was typed at a prompt that has been taken away. The next prompt goes on from it. */
  #draft: EditorState | undefined;
  #isAdvancing = false;
  #isDue = false;

  constructor(queue: ReadQueue, host: LoopHost) {
    this.#queue = queue;
    this.#host = host;
  }

  /** Whether the prompt has the keyboard. */
  get isIdle(): boolean {
    return !!this.#asking?.started;
  }

  isRunning(signal: AbortSignal | undefined): boolean {
    return !!signal && this.#running?.controller.signal === signal;
  }

  /** Does all that is due: prompts, steps aside, or starts the jobs that wait. One loop runs them all: no recursion. */
  advance(): void {
    this.#isDue = true;
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    try {
      while (this.#isDue) {
        this.#isDue = false;
        this.#step();
      }
    } finally {
      this.#isAdvancing = false;
    }
  }

  /** Runs a job when its turn comes. */
  add(job: Job): void {
    this.#jobs.push(job);
    this.advance();
  }

  /** Takes a job back, whether it is waiting or running. */
  cancel(job: Job): void {
    if (this.#running?.job === job) {
      this.#stop(this.#running);
      this.advance();
    } else if (this.#jobs.includes(job)) {
      this.#jobs = this.#jobs.filter((other) => other !== job);
      job.reject?.(abortError());
    }
  }

  /** Stops the running job, if there is one, and prompts again whether or not it settles. */
  interrupt(): boolean {
    const running = this.#running;
    if (!running) return false;
    const queue = this.#queue;
    queue.dropWaiting();
    this.#stop(running, () => {
      const own = queue.tickets.filter((ticket) => !running.earlier.includes(ticket));
      const endsOwnLine = queue.current?.line && own.includes(queue.tickets[0]!);
      if (!endsOwnLine) this.#host.showInterrupt();
      for (const ticket of own.reverse()) ticket.abort('^C');
    });
    this.advance();
    return true;
  }

  #step(): void {
    if (!this.#host.isWanted()) {
      this.#stepAside();
      if (this.#running?.job.isHandler) this.#stop(this.#running);
    } else if (!this.#asking && !this.#running) {
      // The prompt comes first, so that what was typed ahead goes there, and never answers a job's question.
      this.#isDue = true;
      this.#ask();
      return;
    }
    const isFree = !this.#running && (this.isIdle || !this.#queue.tickets.length);
    if (isFree && this.#jobs.length) this.#start(this.#jobs.shift()!);
  }

  #stop(running: Running, show?: () => void): void {
    if (running.controller.signal.aborted) return;
    running.end(true);
    show?.();
    running.controller.abort();
    this.#host.ended(running.controller.signal, 'aborted');
    this.#host.unlock();
    this.#running = undefined;
    // It may still settle as it sees fit, but nobody is left waiting for one that does not.
    const { reject } = running.job;
    if (reject) setTimeout(() => reject(abortError()));
  }

  #stepAside(): void {
    const asking = this.#asking;
    if (asking) this.#draft = asking.read.line?.draft;
    this.#asking = undefined;
    asking?.withdraw();
  }

  #ask(): void {
    const resolve = (entered: ReadResult) => {
      this.#asking = this.#draft = undefined;
      this.#start({ run: (signal) => this.#host.handle(entered, signal), isHandler: true });
    };
    this.#queue.open(
      { create: (finish) => this.#host.createPrompt(finish, this.#draft), resolve },
      (ticket) => {
        this.#asking = ticket;
      },
    );
  }

  #start(job: Job): void {
    const host = this.#host;
    const controller = new AbortController();
    const { signal } = controller;
    if (this.isIdle) host.makeWay();
    this.#queue.forgetOldInput();
    const running = { job, controller, end: host.beginProgram(), earlier: [...this.#queue.tickets] };
    this.#running = running;
    this.#stepAside();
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
