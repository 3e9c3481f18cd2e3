import { check, type Rule } from '../core/store/checks.js';
import { listen } from '../view/dom/listen.js';
import { type Channel, type Chunk, discard, type Link, type LinkEvents, linkTo } from './channels.js';
import { MAX_TIMER, Watchdog } from './watchdog.js';

export type Opener = (signal: AbortSignal) => Channel | PromiseLike<Channel>;
export type Status = 'connecting' | 'open' | 'reconnecting';

export const CHANNEL: Rule = [
  'a WebSocket, or a { readable, writable } pair of streams',
  (value) => {
    // `send` is not enough to identify a WebSocket: other sockets, such as socket.io's, have it too.
    const { send, readyState, readable, writable } = Object(value);
    return !!((send && typeof readyState === 'number') || (readable?.getReader && writable?.getWriter));
  },
];
const DELAY: Rule = [
  'a number of milliseconds, or false',
  (value) => value === false || (typeof value === 'number' && value >= 0),
];
/**
 * A channel that stays open for this many milliseconds resets the failure count. Receiving output is not
 * enough, because the output may be only an error message.
 */
const PROVEN = 1000;

interface Owner {
  retry(attempt: number, cause: unknown): number | false;
  readonly timeout: number | undefined;
  readonly cleanCodes: readonly number[] | undefined;
  /** Sends a ping. Without this function, silence is not treated as a failure. */
  readonly ping: (() => void) | undefined;
  /** Called when there is a new channel, which may not be open yet. */
  linked(link: Link): void;
  /** Called when that channel is no longer in use. */
  dropped(): void;
  status(status: Status): void;
  received(chunk: Chunk): void;
  closed(): void;
  /** Called when there will be no more attempts to reconnect. */
  failed(cause: unknown): void;
}

/** Keeps a channel open. When the channel fails, opens a new one, until `retry` gives up. */
export class Redialer {
  link: Link | undefined;
  channel: Channel | undefined;
  status: Status | undefined;
  readonly #source: Channel | Opener;
  readonly #owner: Owner;
  /** Aborted when the current channel, or the attempt to open it, is abandoned. */
  #current = new AbortController();
  #failures = 0;
  #isClosed = false;
  #watchdog: Watchdog | undefined;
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
    this.#watchdog?.stop();
    const { link } = this;
    this.link = this.channel = undefined;
    link?.close();
    this.#current.abort();
    if (link) this.#owner.dropped();
  }

  #open(): void {
    this.#stopWaiting();
    if (this.#isClosed) return;
    this.#current = new AbortController();
    const { signal } = this.#current;
    const source = this.#source;
    const events = this.#eventsOf(signal);
    // The timeout also covers a promise from `open` that never settles.
    this.#watchdog?.restart();
    try {
      const given = typeof source === 'function' ? source(signal) : source;
      if ('then' in Object(given))
        Promise.resolve(given).then(
          (channel) => this.#use(channel, events, signal),
          (cause) => this.#fail(cause, signal),
        );
      else this.#use(given as Channel, events, signal);
    } catch (cause) {
      this.#fail(cause, signal);
    }
  }

  #use(channel: Channel, events: LinkEvents, signal: AbortSignal): void {
    try {
      check('What open() gives', channel, CHANNEL);
      if (signal.aborted) {
        discard(channel);
        return;
      }
      this.channel = channel;
      this.link = linkTo(channel, events, this.#owner.cleanCodes);
      this.#owner.linked(this.link);
      this.#watchdog?.restart();
    } catch (mistake) {
      // This is a programming error, so a retry would fail in the same way.
      if (!signal.aborted) this.#owner.failed(mistake);
    }
  }

  #eventsOf(signal: AbortSignal): LinkEvents {
    const owner = this.#owner;
    const { timeout, ping } = owner;
    let openedAt: number | undefined;
    const failed = (cause: unknown) => {
      if (performance.now() - (openedAt ?? Infinity) > PROVEN && !signal.aborted) this.#failures = 0;
      this.#fail(cause, signal);
    };
    const timedOut = () => {
      const what = openedAt === undefined ? 'opened' : 'answered';
      failed(new DOMException(`The connection has not ${what} within ${timeout} ms.`, 'TimeoutError'));
    };
    const ask = () => openedAt !== undefined && ping?.();
    const watchdog = timeout ? new Watchdog(timeout, ask, timedOut) : undefined;
    const heard = () => (ping ? watchdog?.restart() : watchdog?.stop());
    this.#watchdog = watchdog;
    return {
      opened: () => {
        if (signal.aborted) return;
        openedAt = performance.now();
        heard();
        this.#tell('open');
      },
      received(chunk) {
        if (signal.aborted) return;
        heard();
        owner.received(chunk);
      },
      closed: () => signal.aborted || owner.closed(),
      failed,
    };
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
