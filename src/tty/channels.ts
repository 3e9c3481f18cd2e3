import { listen } from '../dom/listen.js';
import { nextTask, SLICE } from '../dom/tasks.js';

/** What a program writes. */
export type Chunk = string | Uint8Array | ArrayBuffer;

/** The two ends of a stream, as a serial port or a `WebSocketStream` has them. */
export interface StreamPair {
  readonly readable: ReadableStream<Chunk>;
  readonly writable: WritableStream<string> | WritableStream<Uint8Array>;
}

/** A channel of either kind. */
export interface Link {
  /** Whether the other side wants bytes, as far as can be told. */
  readonly takesBytes: boolean;
  /** Keeps the data if the channel is not open yet. */
  write(data: string | Uint8Array<ArrayBuffer>): void;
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

export function socketLink(socket: WebSocket, events: LinkEvents): Link {
  const early: Parameters<Link['write']>[0][] = [];
  const write: Link['write'] = (data) => {
    if (socket.readyState === OPEN) socket.send(data);
    else early.push(data);
  };
  function open() {
    events.opened();
    early.splice(0).forEach(write);
  }
  function close(event: Event) {
    const { code, reason } = event as CloseEvent;
    if (NORMAL_CLOSE.includes(code)) events.closed();
    else
      events.failed(
        new Error(`The connection was lost: ${reason || 'no reason was given'} (code ${code}).`, {
          cause: failure ?? event,
        }),
      );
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
    write,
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

export function streamLink({ readable, writable }: StreamPair, events: LinkEvents): Link {
  let takesBytes = isByteStream(readable);
  const reader = readable.getReader();
  const writer = (writable as WritableStream<string | Uint8Array>).getWriter();
  /** A chunk is asked for only when the last has been printed, so a fast source is held back. */
  async function pump() {
    let since = performance.now();
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      takesBytes = typeof next.value !== 'string';
      events.received(next.value);
      if (performance.now() - since < SLICE) continue;
      await nextTask();
      since = performance.now();
    }
  }
  queueMicrotask(events.opened);
  pump().then(events.closed, events.failed);
  return {
    get takesBytes() {
      return takesBytes;
    },
    write: (data) => void writer.write(data).catch(events.failed),
    close() {
      // They may have failed already, and that has been told.
      Promise.allSettled([reader.cancel(), writer.close()]);
      reader.releaseLock();
      writer.releaseLock();
    },
  };
}
