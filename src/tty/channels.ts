import { listen } from '../view/dom/listen.js';
import { nextTask, SLICE } from '../view/dom/tasks.js';

/** What a program writes. */
export type Chunk = string | Uint8Array | ArrayBuffer;

/** The two ends of a stream, as a serial port or a `WebSocketStream` has them. */
export interface StreamPair {
  readonly readable: ReadableStream<Chunk>;
  readonly writable: WritableStream<string> | WritableStream<Uint8Array>;
}

export type Channel = WebSocket | StreamPair;

/** A channel of either kind. */
export interface Link {
  /** Whether the other side wants bytes, as far as can be told. */
  readonly takesBytes: boolean;
  /** Whether it can carry bytes beside text. */
  readonly takesBoth?: boolean;
  /** About how many bytes wait to be sent. */
  readonly backlog: number;
  /** Sends data. The channel must have opened. */
  write(data: string | Uint8Array): void;
  close(): void;
}

export interface LinkEvents {
  opened(): void;
  received(chunk: Chunk): void;
  closed(): void;
  failed(cause: unknown): void;
}

const [CONNECTING, OPEN] = [0, 1];
/** The codes of a close that is no failure: done, going away, and none given. */
const NORMAL_CLOSE = [1000, 1001, 1005];

function socketLink(socket: WebSocket, events: LinkEvents, cleanCodes: readonly number[]): Link {
  const open = () => events.opened();
  function close(event: Event) {
    const { code, reason } = event as CloseEvent;
    const message = `The connection was lost: ${reason || 'no reason was given'} (code ${code}).`;
    if (cleanCodes.includes(code)) events.closed();
    else events.failed(Object.assign(new Error(message, { cause: failure ?? event }), { code, reason }));
  }
  /** A browser never says what went wrong, but Node does. */
  let failure: unknown;
  socket.binaryType = 'arraybuffer';
  const stop = listen(socket, {
    open,
    close,
    message: (event) => events.received((event as MessageEvent).data),
    error(event) {
      failure = (event as ErrorEvent).error;
    },
  });
  if (socket.readyState === OPEN) queueMicrotask(open);
  else if (socket.readyState !== CONNECTING)
    queueMicrotask(() => events.failed(new Error('The WebSocket is already closed.')));
  return {
    takesBytes: false,
    takesBoth: true,
    get backlog() {
      return socket.bufferedAmount;
    },
    write(data) {
      if (socket.readyState === OPEN) socket.send(data as string | Uint8Array<ArrayBuffer>);
    },
    close() {
      stop();
      // Node's sockets throw an error that nothing listens for.
      listen(socket, { error() {} });
      socket.close();
    },
  };
}

function isByteStream(readable: ReadableStream): boolean {
  try {
    readable.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

/** What a write that waits costs, besides its data. */
const WRITE_SIZE = 64;
/** For how many milliseconds output is still read after a write has failed. */
const DRAIN_TIME = 1000;

/** Streams as a channel. A serial port has a new `readable` after an error that it survives, and `null` after any other. */
class StreamLink implements Link {
  takesBytes: boolean;
  backlog = 0;
  readonly #pair: StreamPair;
  readonly #events: LinkEvents;
  readonly #writer: WritableStreamDefaultWriter<string | Uint8Array>;
  #reader: ReadableStreamDefaultReader<Chunk>;
  #chunks = 0;
  #isClosed = false;
  #failure: { cause: unknown } | undefined;

  constructor(pair: StreamPair, events: LinkEvents) {
    const { readable, writable } = pair;
    if (readable.locked || writable.locked)
      throw new TypeError(
        `The channel's ${readable.locked ? 'readable' : 'writable'} is locked: something else is using it.`,
      );
    this.#pair = pair;
    this.#events = events;
    this.takesBytes = isByteStream(readable);
    this.#reader = readable.getReader();
    this.#writer = (writable as WritableStream<string | Uint8Array>).getWriter();
    queueMicrotask(events.opened);
    this.#readOn(readable).then(
      () => (this.#failure ? events.failed(this.#failure.cause) : events.closed()),
      events.failed,
    );
  }

  write(data: string | Uint8Array): void {
    const size = data.length + WRITE_SIZE;
    this.backlog += size;
    this.#writer.write(data).then(
      () => {
        this.backlog -= size;
      },
      (cause) => this.#failOnceDrained(cause),
    );
  }

  close(): void {
    this.#isClosed = true;
    // They may have failed already, and that has been told.
    Promise.allSettled([this.#reader.cancel(), this.#writer.close()]);
    this.#reader.releaseLock();
    this.#writer.releaseLock();
  }

  async #readOn(first: ReadableStream<Chunk>): Promise<void> {
    for (let readable = first; ; this.#reader = readable.getReader()) {
      try {
        return await this.#pump();
      } catch (error) {
        this.#reader.releaseLock();
        // A port that fails at once, again and again, must not hold up the page.
        await nextTask();
        const next: ReadableStream<Chunk> | null = this.#pair.readable;
        if (this.#isClosed || !next || next === readable) throw error;
        readable = next;
      }
    }
  }

  /** A chunk is asked for only when the last has been printed, so a fast source is held back. */
  async #pump(): Promise<void> {
    let since = performance.now();
    for (let next = await this.#reader.read(); !next.done; next = await this.#reader.read()) {
      this.takesBytes = typeof next.value !== 'string';
      this.#chunks++;
      this.#events.received(next.value);
      if (performance.now() - since < SLICE) continue;
      await nextTask();
      since = performance.now();
    }
  }

  /** What has come already is shown first. It may well say why. */
  async #failOnceDrained(cause: unknown): Promise<void> {
    if (this.#failure) return;
    this.#failure = { cause };
    const end = performance.now() + DRAIN_TIME;
    for (let seen = -1; seen < this.#chunks && performance.now() < end; ) {
      seen = this.#chunks;
      await nextTask();
      await nextTask();
    }
    this.#events.failed(cause);
  }
}

export const linkTo = (
  channel: Channel,
  events: LinkEvents,
  cleanCodes: readonly number[] = NORMAL_CLOSE,
): Link =>
  'readable' in channel ? new StreamLink(channel, events) : socketLink(channel, events, cleanCodes);

const ignore = () => {};

/** Closes a channel that will not be used. Streams that something else has locked are left to that. */
export function discard(channel: Channel): void {
  if ('readable' in channel && (channel.readable.locked || channel.writable.locked)) return;
  linkTo(channel, { opened: ignore, received: ignore, closed: ignore, failed: ignore }).close();
}
