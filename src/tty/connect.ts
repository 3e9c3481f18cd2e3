import { handled } from '../core/reads/errors.js';
import { check, either, FUNCTION } from '../core/store/checks.js';
import { portOf, type TerminalPort } from '../core/store/port.js';
import type { Terminal } from '../core/store/types.js';
import { checkDetached } from './attach.js';
import { discard, type StreamPair } from './channels.js';
import { type ConnectOptions, checkConnectOptions } from './connect-options.js';
import { CHANNEL } from './reconnector.js';
import { Session } from './session.js';

const sessions = /* @__PURE__ */ new WeakMap<TerminalPort, Session>();

/**
 * Attaches the terminal to a WebSocket or a pair of streams, and closes that channel when either side ends
 * the session. If you pass a function that opens a channel, `connect` calls it again to reconnect after a
 * failure.
 *
 * The promise resolves when the other side closes. It rejects with the cause if the channel fails, and with
 * an `AbortError` if this side ends the session.
 *
 * @example
 * ```ts
 * await connect(terminal, () => new WebSocket('wss://example.com/shell'), { signal });
 * ```
 */
export function connect<Binary extends boolean = false>(
  terminal: Terminal,
  channel:
    | WebSocket
    | StreamPair
    | ((signal: AbortSignal) => WebSocket | StreamPair | PromiseLike<WebSocket | StreamPair>),
  options: ConnectOptions<Binary> = {},
): Promise<void> {
  check('channel', channel, either(CHANNEL, FUNCTION));
  const checked = checkConnectOptions(options as ConnectOptions);
  const port = portOf(terminal);
  const done: Promise<void> = new Promise((closed, failed) => {
    if (typeof channel !== 'function' && port.remote && channel !== sessions.get(port)?.reconnector.channel)
      discard(channel);
    checkDetached(port);
    function aborted(cause: unknown) {
      // An abort is deliberate, so it must not be reported as an unhandled rejection.
      queueMicrotask(() => handled(done));
      failed(cause);
    }
    const session = new Session(terminal, channel, checked, { closed: () => closed(), failed, aborted });
    sessions.set(port, session);
    session.start();
  });
  return done;
}
