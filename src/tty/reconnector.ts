import { check, type Rule } from '../core/store/checks.js';
import { listen } from '../view/dom/listen.js';
import {
  type Channel,
  type Chunk,
  createTransport,
  discard,
  type Transport,
  type TransportEvents,
} from './channels.js';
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
const STABLE_AFTER_MS = 1000;

interface ReconnectorHost {
  retry(attempt: number, cause: unknown): number | false;
  readonly timeout: number | undefined;
  readonly cleanCodes: readonly number[] | undefined;
  /** Sends a ping. Without this function, silence is not treated as a failure. */
  readonly ping: (() => void) | undefined;
  /** Called when there is a new channel, which may not be open yet. */
  channelCreated(transport: Transport): void;
  /** Called when that channel is no longer in use. */
  dropped(): void;
  status(status: Status): void;
  received(chunk: Chunk): void;
  closed(): void;
  /** Called when there will be no more attempts to reconnect. */
  failed(cause: unknown): void;
}

/** Keeps a channel open. When the channel fails, opens a new one, until `retry` gives up. */
export class Reconnector {
  transport: Transport | undefined;
  channel: Channel | undefined;
  status: Status | undefined;
  readonly #source: Channel | Opener;
  readonly #host: ReconnectorHost;
  /** Aborted when the current channel, or the attempt to open it, is abandoned. */
  #current = new AbortController();
  #failures = 0;
  #isClosed = false;
  #watchdog: Watchdog | undefined;
  #stopWaiting = () => {};

  constructor(source: Channel | Opener, host: ReconnectorHost) {
    this.#source = source;
    this.#host = host;
  }

  start(): void {
    this.#setStatus('connecting');
    this.#open();
  }

  close(): void {
    this.#isClosed = true;
    this.#drop();
  }

  #setStatus(status: Status): void {
    if (status === this.status) return;
    this.status = status;
    this.#host.status(status);
  }

  #drop(): void {
    this.#stopWaiting();
    this.#watchdog?.stop();
    const { transport } = this;
    this.transport = this.channel = undefined;
    transport?.close();
    this.#current.abort();
    if (transport) this.#host.dropped();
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

  #use(channel: Channel, events: TransportEvents, signal: AbortSignal): void {
    try {
      check('What open() gives', channel, CHANNEL);
      if (signal.aborted) {
        discard(channel);
        return;
      }
      this.channel = channel;
      this.transport = createTransport(channel, events, this.#host.cleanCodes);
      this.#host.channelCreated(this.transport);
      this.#watchdog?.restart();
    } catch (error) {
      // This is a programming error, so a retry would fail in the same way.
      if (!signal.aborted) this.#host.failed(error);
    }
  }

  #eventsOf(signal: AbortSignal): TransportEvents {
    const host = this.#host;
    const { timeout, ping } = host;
    let openedAt: number | undefined;
    const failed = (cause: unknown) => {
      if (performance.now() - (openedAt ?? Infinity) > STABLE_AFTER_MS && !signal.aborted) this.#failures = 0;
      this.#fail(cause, signal);
    };
    const timedOut = () => {
      const what = openedAt === undefined ? 'opened' : 'answered';
      failed(new DOMException(`The connection has not ${what} within ${timeout} ms.`, 'TimeoutError'));
    };
    const ask = () => openedAt !== undefined && ping?.();
    const watchdog = timeout ? new Watchdog(timeout, ask, timedOut) : undefined;
    const noteActivity = () => (ping ? watchdog?.restart() : watchdog?.stop());
    this.#watchdog = watchdog;
    return {
      opened: () => {
        if (signal.aborted) return;
        openedAt = performance.now();
        noteActivity();
        this.#setStatus('open');
      },
      received(chunk) {
        if (signal.aborted) return;
        noteActivity();
        host.received(chunk);
      },
      closed: () => signal.aborted || host.closed(),
      failed,
    };
  }

  #fail(cause: unknown, signal: AbortSignal): void {
    if (signal.aborted) return;
    this.#drop();
    try {
      const delay = this.#host.retry(++this.#failures, cause);
      check('What retry() returns', delay, DELAY);
      if (delay === false) throw cause;
      if (!this.#isClosed) this.#wait(delay);
    } catch (error) {
      this.#host.failed(error);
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
    this.#setStatus('reconnecting');
  }
}
