import { abortError } from './errors.js';
import type { InputSource } from './input-source.js';
import type { OpenLine } from './open-line.js';
import type { AsideRead, Question, QuestionState } from './question-state.js';
import { MAX_LINE, MAX_WAITING, type Origin, TypeAhead } from './type-ahead.js';

/** One request for input. Only one read is started at a time, and only that read gets input. */
export interface Read {
  /** Present if the read edits a line. */
  readonly line?: OpenLine;
  /** Set if the read takes all input directly, without keymaps. */
  readonly raw?: RawInput;
  /** Set if the read is a question, which the user must see before answering. */
  readonly question?: Question | undefined;
  /**
   * Called when the read gets the keyboard. It is called again if another read took the keyboard in between.
   */
  start(): void;
  /** Returns whether the key was used. */
  key(key: string, view?: InputSource): boolean;
  /** Inserts cleaned text, replacing `range` if given. Returns whether the text was accepted. */
  paste(text: string, range?: readonly [number, number]): boolean;
  /** Inserts a paste that may become a chip. Text from an IME never becomes a chip. */
  pasteFromClipboard?(text: string): boolean;
  /** Stops the read's timers. Called when the read ends or loses the keyboard. */
  stop?(): void;
}

export interface RawInput {
  /** Takes text that has not been cleaned. It was `typed` with an IME, or else pasted. */
  text(text: string, typed: boolean): void;
}

export type Delivery = (read: Read) => void;

interface QueueHost {
  /** Called when no read has the keyboard any more. */
  onIdle(): void;
  /** Called after a read has left the queue and the next read has started. */
  onLeft(): void;
  ring(message: string): void;
  /** Whether the `onLine` prompt stays open for a draft while a handler asks a question. */
  allowsDraft(): boolean;
  /** Whether the user is writing a draft. */
  isDrafting(): boolean;
  showQuestion(state: QuestionState | null): void;
}

export interface Request<Result> {
  create(finish: (result: Result) => void): Read;
  resolve(result: Result): void;
  reject?(error: unknown): void;
  /** The result if the terminal is unmounted first. Without it, the read never settles. */
  atEnd?: Result;
  /** Whether the read takes the keyboard at once. The interrupted read gets it back afterwards. */
  first?: boolean;
  /** Whether a read that is opened now goes ahead of this read. */
  yields?(): boolean;
  signals?: readonly (AbortSignal | undefined)[];
}

/** A read's entry in the queue. */
export interface Ticket {
  readonly read: Read;
  readonly yields: Request<unknown>['yields'];
  started: boolean;
  abort(suffix?: string): void;
  /** Removes the read from the queue without writing anything to the log. */
  withdraw(): void;
}

/**
 * The queue of reads, in the order that they were opened, and the type-ahead that waits for them. There is
 * one exception to the order: while a question at the front waits for the user, the `onLine` prompt behind it
 * keeps the keyboard.
 */
export class ReadQueue {
  readonly tickets: Ticket[] = [];
  readonly #host: QueueHost;
  readonly #waiting = new TypeAhead<Delivery>();
  #delivering = false;
  /** Where the input that is being delivered comes from. */
  #origin: Origin = 'app';
  /** The ticket of the read that has the keyboard. */
  #started: Ticket | undefined;
  #listenTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: QueueHost) {
    this.#host = host;
  }

  get current(): Read | undefined {
    return this.#started?.read;
  }

  /** The question at the front of the queue, if it shares the screen with a draft. */
  get questionOverDraft(): Question | undefined {
    return this.#host.allowsDraft() ? this.tickets[0]?.read.question : undefined;
  }

  get isQuestionWaiting(): boolean {
    return this.questionOverDraft?.keyboard === 'draft';
  }

  get aside(): AsideRead | undefined {
    if (!this.questionOverDraft?.keyboard) return undefined;
    const { line, question } = (this.isQuestionWaiting ? this.tickets[0] : this.#prompt)?.read ?? {};
    return line && { prompt: line.prompt, text: line.editorState?.text ?? '', question };
  }

  /** Gives the keyboard to the draft or to the question. */
  turnTo(keyboard: 'draft' | 'question'): void {
    const question = this.questionOverDraft;
    if (!question) return;
    this.current?.line?.endSequence();
    question.keyboard = keyboard;
    this.#waiting.forgetInput();
    this.advance();
  }

  /** Queues a read. `queued` is called with its ticket before any type-ahead can end the read. */
  open<Result>(
    { create, resolve, reject, atEnd, first, yields, signals = [] }: Request<Result>,
    queued?: (ticket: Ticket) => void,
  ): void {
    if (signals.some((signal) => signal?.aborted)) {
      reject?.(abortError());
      return;
    }
    const leave = (settle: () => void) => {
      const index = this.tickets.indexOf(ticket);
      if (index < 0) return;
      this.tickets.splice(index, 1);
      for (const signal of signals) signal?.removeEventListener('abort', onAbort);
      ticket.read.stop?.();
      if (ticket.started) {
        this.#started = undefined;
        this.#host.onIdle();
      }
      settle();
      this.advance();
      this.#host.onLeft();
    };
    const onAbort = () => ticket.abort();
    const ticket: Ticket = {
      read: create((result) =>
        leave(() => {
          if (ticket.read.question || !(this.#delivering || yields?.())) this.#waiting.forgetInput();
          resolve(result);
        }),
      ),
      yields,
      started: false,
      abort: (suffix = '') => {
        if (this.current === ticket.read) ticket.read.line?.echo(suffix);
        leave(() => reject?.(abortError()));
      },
      withdraw: () => leave(() => atEnd !== undefined && resolve(atEnd)),
    };
    for (const signal of signals) signal?.addEventListener('abort', onAbort);
    const before = first ? 0 : this.tickets.findIndex((other) => other.yields?.());
    this.tickets.splice(before < 0 ? this.tickets.length : before, 0, ticket);
    queued?.(ticket);
    this.advance();
  }

  /**
   * Records user input. Returns whether the input must wait, because it continues typing that started before
   * a question appeared.
   */
  holdsBack(): boolean {
    return this.#waiting.noteInput(!!this.current?.question);
  }

  /** Called when a job starts. Typing from well before the job should not delay the job's questions. */
  forgetOldInput(): void {
    this.#waiting.forgetOldInput();
  }

  get hasWaiting(): boolean {
    return !this.#waiting.isEmpty;
  }

  /**
   * Sends input to the open read, or keeps it for the next read. Returns false if the type-ahead buffer is
   * full.
   */
  send(deliveries: readonly Delivery[], size = 0, origin: Origin = 'app'): boolean {
    const fits = this.#waiting.add(deliveries, size, origin);
    if (fits) this.advance();
    else
      this.#host.ring(
        `Too much input at once: at most ${MAX_WAITING} keys or lines, and ${MAX_LINE} characters, can wait.`,
      );
    return fits;
  }

  /**
   * Sends input to the open read at once, ahead of any type-ahead. If no read is open, keeps it for the next
   * read.
   */
  give(deliver: Delivery, size = 0, origin: Origin = 'app'): void {
    const read = this.#ready;
    if (read) this.#deliver(read, deliver, origin);
    else this.send([deliver], size, origin);
  }

  /** Puts back input that a read could not use, ahead of all that is waiting. */
  unread(deliver: Delivery): void {
    this.#waiting.putBack(deliver, this.#origin);
  }

  dropWaiting(): void {
    this.#waiting.clear();
  }

  get #ready(): Read | undefined {
    return this.current?.line?.isBusy ? undefined : this.current;
  }

  #deliver(read: Read, deliver: Delivery, origin: Origin): void {
    this.#origin = origin;
    deliver(read);
  }

  /** Ends every read, because no view is left to answer them. */
  close(): void {
    this.dropWaiting();
    for (const ticket of [...this.tickets].reverse()) ticket.withdraw();
  }

  get #prompt(): Ticket | undefined {
    return this.tickets.find((ticket) => ticket.yields);
  }

  /** Starts the next read, and gives it any type-ahead. */
  advance(): void {
    this.#startNext();
    this.#showQuestion();
    // Deliver all input in one loop, without recursion, however many reads open and end meanwhile.
    if (this.#delivering) return;
    this.#delivering = true;
    try {
      for (let read = this.#ready; read; read = this.#ready) {
        const next = this.#waiting.take(!!read.question);
        if (!next) break;
        this.#deliver(read, next.deliver, next.origin);
      }
    } finally {
      this.#delivering = false;
    }
  }

  #nextTicket(): Ticket | undefined {
    const [first] = this.tickets;
    const question = this.questionOverDraft;
    if (question && !first!.started && this.#host.isDrafting()) question.keyboard ??= 'draft';
    return this.isQuestionWaiting ? this.#prompt : first;
  }

  #startNext(): void {
    const paused = this.#started;
    if (paused && paused !== this.#nextTicket()) {
      this.#started = undefined;
      paused.started = false;
      paused.read.stop?.();
      this.#host.onIdle();
    }
    // Subscribers have just run, and may have opened or ended reads.
    const next = this.#started ? undefined : this.#nextTicket();
    if (!next) return;
    this.#started = next;
    next.started = true;
    if (next.read.question) this.#waiting.noteQuestion();
    next.read.start();
  }

  readonly #showQuestion = (): void => {
    const isAsking = !!this.current?.question;
    const pauseLeft = isAsking ? this.#waiting.pauseLeft : 0;
    clearTimeout(this.#listenTimer);
    if (pauseLeft) this.#listenTimer = setTimeout(this.#showQuestion, pauseLeft);
    if (isAsking) this.#host.showQuestion(pauseLeft ? 'inactive' : 'active');
    else this.#host.showQuestion(this.isQuestionWaiting ? 'waiting' : null);
  };
}
