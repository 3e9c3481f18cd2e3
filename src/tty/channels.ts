import { listen } from '../view/dom/listen.js';
import { nextTask, TIME_SLICE_MS } from '../view/dom/tasks.js';

/** A piece of data from or for a program: text or bytes. */
export type Chunk = string | Uint8Array | ArrayBuffer;

/** A readable and a writable stream, such as those of a serial port or a `WebSocketStream`. */
export interface StreamPair {
  /** The program's output. */
  readonly readable: ReadableStream<Chunk>;
  /** The program's input. */
  readonly writable: WritableStream<string> | WritableStream<Uint8Array>;
}

export type Channel = WebSocket | StreamPair;

/** A common interface over a WebSocket and a pair of streams. */
export interface Transport {
  /** Whether the other side appears to expect bytes instead of text. */
  readonly takesBytes: boolean;
  /** Whether the channel can carry both bytes and text. */
  readonly takesBoth?: boolean;
  /** About how many bytes wait to be sent. */
  readonly backlog: number;
  /** Sends data. The channel must have opened. */
  write(data: string | Uint8Array): void;
  close(): void;
}

export interface TransportEvents {
  opened(): void;
  received(chunk: Chunk): void;
  closed(): void;
  failed(cause: unknown): void;
}

const [CONNECTING, OPEN] = [0, 1];
/** The close codes that are not failures: normal closure, going away, and no status. */
const NORMAL_CLOSE = [1000, 1001, 1005];

function socketTransport(
  socket: WebSocket,
  events: TransportEvents,
  cleanCodes: readonly number[],
): Transport {
  const open = () => events.opened();
  function close(event: Event) {
    const { code, reason } = event as CloseEvent;
    const message = `The connection was lost: ${reason || 'no reason was given'} (code ${code}).`;
    if (cleanCodes.includes(code)) events.closed();
    else events.failed(Object.assign(new Error(message, { cause: failure ?? event }), { code, reason }));
  }
  /** Browsers give no details of a socket error, but Node does. */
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
      // Node's sockets throw if an error event has no listener.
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

/** The overhead that each pending write adds to the backlog, in bytes. */
const WRITE_SIZE = 64;
/** How long output is still read after a write has failed, in milliseconds. */
const DRAIN_TIME = 1000;

/**
 * A transport over a pair of streams. After a recoverable error, a serial port has a new `readable`. After a
 * fatal error, its `readable` is `null`.
 */
class StreamTransport implements Transport {
  takesBytes: boolean;
  backlog = 0;
  readonly #pair: StreamPair;
  readonly #events: TransportEvents;
  readonly #writer: WritableStreamDefaultWriter<string | Uint8Array>;
  #reader: ReadableStreamDefaultReader<Chunk>;
  #chunks = 0;
  #isClosed = false;
  #failure: { cause: unknown } | undefined;

  constructor(pair: StreamPair, events: TransportEvents) {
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
    // Ignore rejections: the streams may have failed already, and that failure has been reported.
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
        // Yield, so that a port that keeps failing immediately does not freeze the page.
        await nextTask();
        const next: ReadableStream<Chunk> | null = this.#pair.readable;
        if (this.#isClosed || !next || next === readable) throw error;
        readable = next;
      }
    }
  }

  /**
   * Reads the next chunk only after the last chunk is printed, which applies backpressure to a fast source.
   */
  async #pump(): Promise<void> {
    let since = performance.now();
    for (let next = await this.#reader.read(); !next.done; next = await this.#reader.read()) {
      this.takesBytes = typeof next.value !== 'string';
      this.#chunks++;
      this.#events.received(next.value);
      if (performance.now() - since < TIME_SLICE_MS) continue;
      await nextTask();
      since = performance.now();
    }
  }

  /**
   * Prints the output that has already arrived before it reports the failure, because that output may explain
   * it.
   */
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

export const createTransport = (
  channel: Channel,
  events: TransportEvents,
  cleanCodes: readonly number[] = NORMAL_CLOSE,
): Transport =>
  'readable' in channel ? new StreamTransport(channel, events) : socketTransport(channel, events, cleanCodes);

const ignore = () => {};

/** Closes a channel that will not be used. Streams that other code has locked are left open. */
export function discard(channel: Channel): void {
  if ('readable' in channel && (channel.readable.locked || channel.writable.locked)) return;
  createTransport(channel, { opened: ignore, received: ignore, closed: ignore, failed: ignore }).close();
}
