import { listen } from '../dom/listen.js';
import { check, type Rule } from '../store/checks.js';
import { type Channel, type Chunk, discard, type Link, linkTo } from './channels.js';

export type Opener = (signal: AbortSignal) => Channel | PromiseLike<Channel>;
export type Status = 'connecting' | 'open' | 'reconnecting';

export const CHANNEL: Rule = [
  'a WebSocket, or a { readable, writable } pair of streams',
  (value) =>
    !!(Object(value).send || (Object(value).readable?.getReader && Object(value).writable?.getWriter)),
];
const DELAY: Rule = [
  'a number of milliseconds, or false',
  (value) => value === false || (typeof value === 'number' && value >= 0),
];
/** A channel has worked once it has brought output, or lasted so many milliseconds. The pauses then start again. */
const PROVEN = 1000;
const MAX_TIMER = 2 ** 31 - 1;

interface Owner {
  retry(attempt: number, cause: unknown): number | false;
  status(status: Status): void;
  received(chunk: Chunk): void;
  closed(): void;
  /** It has given up. */
  failed(cause: unknown): void;
}

/** Keeps a channel open: when one fails, another is asked for, for as long as `retry` says. */
export class Redialer {
  link: Link | undefined;
  channel: Channel | undefined;
  status: Status | undefined;
  readonly #source: Channel | Opener;
  readonly #owner: Owner;
  /** Aborts when the channel that is being opened or used is done with. */
  #current = new AbortController();
  #failures = 0;
  #isClosed = false;
  #stopWaiting = () => {};

  constructor(source: Channel | Opener, owner: Owner) {
    this.#source = source;
    this.#owner = owner;
  }

  start(): void {
    this.#tell('connecting');
    this.#open();
  }

  close(): void {
    this.#isClosed = true;
    this.#drop();
  }

  #tell(status: Status): void {
    if (status === this.status) return;
    this.status = status;
    this.#owner.status(status);
  }

  #drop(): void {
    this.#stopWaiting();
    this.link?.close();
    this.link = this.channel = undefined;
    this.#current.abort();
  }

  #open(): void {
    this.#stopWaiting();
    if (this.#isClosed) return;
    this.#current = new AbortController();
    const { signal } = this.#current;
    const source = this.#source;
    try {
      const given = typeof source === 'function' ? source(signal) : source;
      if ('then' in Object(given))
        Promise.resolve(given).then(
          (channel) => this.#use(channel, signal),
          (cause) => this.#fail(cause, signal),
        );
      else this.#use(given as Channel, signal);
    } catch (cause) {
      this.#fail(cause, signal);
    }
  }

  #use(channel: Channel, signal: AbortSignal): void {
    let openedAt = Infinity;
    try {
      check('What open() gives', channel, CHANNEL);
      if (signal.aborted) {
        discard(channel);
        return;
      }
      this.channel = channel;
      this.link = linkTo(channel, {
        opened: () => {
          openedAt = performance.now();
          if (!signal.aborted) this.#tell('open');
        },
        received: (chunk) => {
          this.#failures = 0;
          if (!signal.aborted) this.#owner.received(chunk);
        },
        closed: () => signal.aborted || this.#owner.closed(),
        failed: (cause) => {
          if (performance.now() - openedAt > PROVEN) this.#failures = 0;
          this.#fail(cause, signal);
        },
      });
    } catch (mistake) {
      // Another try would only make it again.
      if (!signal.aborted) this.#owner.failed(mistake);
    }
  }

  #fail(cause: unknown, signal: AbortSignal): void {
    if (signal.aborted) return;
    this.#drop();
    try {
      const delay = this.#owner.retry(++this.#failures, cause);
      check('What retry() returns', delay, DELAY);
      if (delay === false) throw cause;
      if (!this.#isClosed) this.#wait(delay);
    } catch (error) {
      this.#owner.failed(error);
    }
  }

  #wait(delay: number): void {
    const again = () => this.#open();
    const timer = setTimeout(again, Math.min(delay, MAX_TIMER));
    const stop = listen(globalThis.window, { online: again });
    this.#stopWaiting = () => {
      clearTimeout(timer);
      stop();
    };
    this.#tell('reconnecting');
  }
}
