import { abortError, handled } from '../reads/errors.js';
import { BOOLEAN, check, checkOptions, either, FUNCTION } from '../store/checks.js';
import { portOf, type TerminalPort } from '../store/port.js';
import type { Terminal } from '../store/types.js';
import { attachOver, checkDetached } from './attach.js';
import { ATTACH_RULES, type AttachOptions, type TerminalSize } from './attach-options.js';
import { discard, type StreamPair } from './channels.js';
import { CHANNEL, Redialer } from './redialer.js';

export interface ConnectOptions extends Omit<AttachOptions, 'onData'> {
  /** Whether input is sent as UTF-8 bytes. By default a WebSocket is sent text, and streams what they give. */
  binary?: boolean | undefined;
  /** Hears each change of the connection's state. */
  onStatus?: ((status: 'connecting' | 'open' | 'reconnecting') => void) | undefined;
  /**
   * How many milliseconds to wait before opening again, or `false` to give up. `attempt` counts from 1. By default the
   * pause doubles from a quarter of a second to ten, and there is no end.
   */
  retry?: ((attempt: number, cause: unknown) => number | false) | undefined;
}

const RULES = { binary: BOOLEAN, onStatus: FUNCTION, retry: FUNCTION, ...ATTACH_RULES };
/** While so many bytes wait to be sent, replies to the program's queries are dropped. */
const MAX_BACKLOG = 2 ** 18;

const growingPause = (attempt: number) => Math.min(125 * 2 ** attempt, 10_000);
const connections = /* @__PURE__ */ new WeakMap<TerminalPort, Redialer>();

/**
 * Attaches the terminal to a channel until either side ends it, and then closes that. Resolves when the other side
 * closes. Rejects with the cause if the channel fails, and with an `AbortError` if this side ends it. Given a function
 * that opens a channel, it opens another whenever one fails.
 */
export function connect(
  terminal: Terminal,
  channel:
    | WebSocket
    | StreamPair
    | ((signal: AbortSignal) => WebSocket | StreamPair | PromiseLike<WebSocket | StreamPair>),
  options: ConnectOptions = {},
): Promise<void> {
  check('channel', channel, either(CHANNEL, FUNCTION));
  const { binary, onResize, onStatus, retry = growingPause, ...rest } = checkOptions(options, RULES);
  const port = portOf(terminal);
  const given = typeof channel === 'function' ? undefined : channel;
  const done: Promise<void> = new Promise((resolve, reject) => {
    if (given && port.remote && given !== connections.get(port)?.channel) discard(given);
    checkDetached(port);
    let hasFailed = false;
    // The size is told once there is a way to pass it on.
    const tellSize = (size: TerminalSize) => connection.status === 'open' && onResize?.(size);
    const connection = new Redialer(channel, {
      retry: given ? () => false : retry,
      status(status) {
        port.attempt(() => tellSize({ cols: port.log.cols, rows: port.log.rows }));
        port.attempt(() => onStatus?.(status));
      },
      received: terminal.print,
      closed() {
        resolve();
        detach();
      },
      failed(cause) {
        hasFailed = true;
        reject(cause);
        detach();
      },
    });

    function onData(data: string, isBytes?: boolean) {
      const { link } = connection;
      if (isBytes) link?.write(Uint8Array.from(data, (char) => char.charCodeAt(0)));
      else link?.write((binary ?? link.takesBytes) ? new TextEncoder().encode(data) : data);
    }
    let detach = () => {};
    // Before attaching, which hands over any keys that were typed ahead.
    if (given) connection.start();
    if (hasFailed) return;
    detach = attachOver(
      terminal,
      { ...rest, onData, onResize: onResize && tellSize },
      {
        isUp: () => !!given || connection.status === 'open',
        isClogged: () => (connection.link?.backlog ?? 0) > MAX_BACKLOG,
        onEnd() {
          connection.close();
          // Ending it on purpose is no fault, even if nobody is waiting.
          if (!hasFailed) queueMicrotask(() => handled(done));
          reject(abortError());
        },
      },
    );
    connections.set(port, connection);
    if (!given && port.remote) connection.start();
  });
  return done;
}
