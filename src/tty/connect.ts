import { abortError, handled } from '../reads/errors.js';
import { BOOLEAN, check, checkOptions, type Rule } from '../store/checks.js';
import { portOf } from '../store/port.js';
import type { Terminal } from '../store/types.js';
import { ATTACH_RULES, type AttachOptions, attachUntil, checkDetached, type TerminalSize } from './attach.js';
import { type Link, type LinkEvents, type StreamPair, socketLink, streamLink } from './channels.js';

export interface ConnectOptions extends Omit<AttachOptions, 'onData'> {
  /** Whether input is sent as UTF-8 bytes. By default a WebSocket is sent text, and streams what they give. */
  binary?: boolean | undefined;
}

const CHANNEL: Rule = [
  'a WebSocket, or a { readable, writable } pair of streams',
  (value) =>
    !!(Object(value).send || (Object(value).readable?.getReader && Object(value).writable?.getWriter)),
];

/**
 * Attaches the terminal to a channel until either side ends it, and then closes that. Resolves when the other side
 * closes. Rejects with the cause if the channel fails, and with an `AbortError` if this side ends it.
 */
export function connect(
  terminal: Terminal,
  channel: WebSocket | StreamPair,
  options: ConnectOptions = {},
): Promise<void> {
  check('channel', channel, CHANNEL);
  const { binary, onResize, ...rest } = checkOptions(options, { binary: BOOLEAN, ...ATTACH_RULES });
  const port = portOf(terminal);
  const done: Promise<void> = new Promise((resolve, reject) => {
    checkDetached(port);
    let isOpen = false;
    let isOver = false;
    let hasFailed = false;
    // The size is told once there is a way to pass it on.
    const tellSize = (size: TerminalSize) => isOpen && onResize?.(size);
    const events: LinkEvents = {
      opened() {
        isOpen = !isOver;
        port.attempt(() => tellSize({ cols: port.log.cols, rows: port.log.rows }));
      },
      received: (chunk) => isOver || terminal.print(chunk),
      closed() {
        resolve();
        detach();
      },
      failed(cause) {
        hasFailed = true;
        reject(cause);
        detach();
      },
    };
    const link: Link = 'readable' in channel ? streamLink(channel, events) : socketLink(channel, events);

    function onData(data: string, isBytes?: boolean) {
      if (isBytes) link.write(Uint8Array.from(data, (char) => char.charCodeAt(0)));
      else link.write((binary ?? link.takesBytes) ? new TextEncoder().encode(data) : data);
    }
    const detach = attachUntil(terminal, { ...rest, onData, onResize: tellSize }, () => {
      isOver = true;
      link.close();
      // Ending it on purpose is no fault, even if nobody is waiting.
      if (!hasFailed) queueMicrotask(() => handled(done));
      reject(abortError());
    });
  });
  return done;
}
