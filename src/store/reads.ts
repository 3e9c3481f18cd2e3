import type { CommandName } from '../editor/commands.js';
import type { Core } from './core.js';
import { abortError } from './errors.js';
import { MAX_LINE } from './options.js';

/** The most keys, commands and pasted lines that may wait for a read. */
const MAX_WAITING = 10_000;

export const IDLE = { buffer: { text: '', cursor: 0, mark: null }, input: null, message: '' };

/** One request for input. Only the first in the queue is started and gets any. */
export interface Read {
  readonly hasPrompt?: boolean;
  readonly submitsLines?: boolean;
  start(): void;
  /** Returns whether the key was used. */
  key(key: string, view?: object): boolean;
  /** Takes clean text, in place of `range` if given. Returns whether it was accepted. */
  paste(text: string, range?: readonly [number, number]): boolean;
  run?(command: CommandName): void;
  select?(anchor: number, cursor: number): void;
  /** Forgets the first strokes of an unfinished sequence. */
  dropPrefix?(): void;
  /** Takes up changed options. */
  refresh?(): void;
  /** Stops its timers. It has ended, by itself or not. */
  stop?(): void;
  /** Leaves what was typed in the log: the read is being taken away. */
  echo?(suffix: string): void;
}

export interface Request<Result> {
  create(finish: (result: Result) => void): Read;
  resolve(result: Result): void;
  reject?(error: unknown): void;
  /** The result if the terminal is unmounted first. Without one, the read is just dropped. */
  atEnd?: Result;
  signals?: readonly (AbortSignal | undefined)[];
}

/** A place in the queue. */
export interface Ticket {
  readonly read: Read;
  started: boolean;
  abort(suffix?: string): void;
  /** Leaves the queue without a trace in the log. */
  withdraw(): void;
}

/** The queue of reads, first come first served, and the input that waits while it is empty. */
export class Reads {
  readonly queue: Ticket[] = [];
  readonly #core: Core;
  #waiting: { deliver(read: Read): void; size: number }[] = [];
  #waitingSize = 0;
  #held = false;

  constructor(core: Core) {
    this.#core = core;
  }

  get current(): Read | undefined {
    return this.queue[0]?.started ? this.queue[0].read : undefined;
  }

  /** Queues a read. `queued` gets its ticket before any waiting input can end it. */
  open<Result>(
    { create, resolve, reject, atEnd, signals = [] }: Request<Result>,
    queued?: (ticket: Ticket) => void,
  ): void {
    if (signals.some((signal) => signal?.aborted)) {
      reject?.(abortError());
      return;
    }
    const leave = (settle: () => void) => {
      const index = this.queue.indexOf(ticket);
      if (index < 0) return;
      this.queue.splice(index, 1);
      for (const signal of signals) signal?.removeEventListener('abort', onAbort);
      ticket.read.stop?.();
      if (ticket.started) this.#core.store.setState(IDLE);
      settle();
      this.#advance();
    };
    const onAbort = () => ticket.abort();
    const ticket: Ticket = {
      read: create((result) => leave(() => resolve(result))),
      started: false,
      abort: (suffix = '') => {
        if (this.current === ticket.read) ticket.read.echo?.(suffix);
        leave(() => reject?.(abortError()));
      },
      withdraw: () => leave(() => atEnd !== undefined && resolve(atEnd)),
    };
    for (const signal of signals) signal?.addEventListener('abort', onAbort);
    this.queue.push(ticket);
    queued?.(ticket);
    this.#advance();
  }

  /** Gives input to the open read, or else keeps it for the next. Returns whether there was room. */
  send(deliveries: readonly ((read: Read) => void)[], size = 0): boolean {
    const full =
      this.#waiting.length + deliveries.length > MAX_WAITING || this.#waitingSize + size > MAX_LINE;
    if (full) {
      this.#core.ring(
        `Too much input at once: at most ${MAX_WAITING} keys or lines, and ${MAX_LINE} characters, can wait.`,
      );
      return false;
    }
    this.#waiting.push(...deliveries.map((deliver, index) => ({ deliver, size: index ? 0 : size })));
    this.#waitingSize += size;
    this.#advance();
    return true;
  }

  /** Puts back input that a read could not use, ahead of all that is waiting. */
  unread(deliver: (read: Read) => void): void {
    this.#waiting.unshift({ deliver, size: 0 });
  }

  dropWaiting(): void {
    this.#waiting = [];
    this.#waitingSize = 0;
  }

  /** Ends every read: no view is left to answer them. */
  close(): void {
    this.dropWaiting();
    for (const ticket of [...this.queue].reverse()) ticket.withdraw();
  }

  #advance(): void {
    const first = this.queue[0];
    if (first && !first.started) {
      first.started = true;
      this.#core.output.printed = false;
      first.read.start();
    }
    // One loop delivers it all, however many reads open and end on the way: no recursion.
    if (this.#held) return;
    this.#held = true;
    try {
      while (this.current && this.#waiting.length) {
        const { deliver, size } = this.#waiting.shift()!;
        this.#waitingSize -= size;
        deliver(this.current);
      }
    } finally {
      this.#held = false;
    }
  }
}
