import type { Read } from '../core/reads/queue.js';
import { check, checkOptions, FUNCTION } from '../core/store/checks.js';
import { portOf, scopeOf, type TerminalPort } from '../core/store/port.js';
import { HOOK } from '../core/store/settings.js';
import type { Terminal } from '../core/store/types.js';
import {
  ATTACH_RULES,
  type AttachOptions,
  type ConnectionState,
  type TerminalSize,
} from './attach-options.js';
import { Attachment } from './attachment.js';
import { createProgramHandler } from './program-handler.js';

/**
 * Calls `onResize` now and on each size change, and then `inBand`, which tells the program. Returns a
 * function that stops.
 */
function reportSize(
  { store, attempt }: TerminalPort,
  onResize: AttachOptions['onResize'],
  inBand: () => void,
): () => void {
  let reported: TerminalSize | undefined;
  function notify() {
    const { cols, rows } = store.getState().output;
    if (cols === reported?.cols && rows === reported.rows) return;
    reported = { cols, rows };
    attempt(() => onResize?.({ cols, rows }));
    inBand();
  }
  notify();
  return store.subscribe(notify);
}

export function checkDetached({ remote }: TerminalPort): void {
  if (remote) throw new Error('The terminal is already attached. Detach it first.');
}

/** The operations that a session can perform on its attachment. */
export interface AttachmentHandle {
  detach(): void;
  /** Resets the modes for a new program, whose output starts below that of the previous program. */
  restart(): void;
  /** Sends the size and colour scheme reports that could not be sent earlier. */
  report(): void;
  /** Sends the replies that were held back during a replay. */
  sendReplies(): void;
}

/** Like `attach`, but over a connection that may be down. */
export function attachOver(
  terminal: Terminal,
  options: AttachOptions,
  connection: ConnectionState,
): AttachmentHandle | undefined {
  const port = portOf(terminal);
  const signals = [options.signal, scopeOf(terminal)];
  checkDetached(port);
  if (signals.some((signal) => signal?.aborted)) {
    connection.onEnd();
    return undefined;
  }
  const attachment = new Attachment(port, options, connection);
  let detach = () => {};
  let stopSize = () => {};
  const resumes = port.screen.resume !== undefined;
  if (!resumes) port.output.endLineAbovePrompt();
  let endProgram = port.output.beginProgram();
  attachment.modes.resume();
  port.remote = attachment;
  const { handlers } = port.output;
  let removeHandler = handlers.add(createProgramHandler(attachment));
  port.configure(attachment, { rank: HOOK, options: { convertEol: !!options.convertEol, wrapWords: false } });
  port.screen.isRedrawnByProgram = !!options.onResize;
  const written = resumes ? undefined : port.state.output;
  const endLine = () => port.log.cursor.x && terminal.print('\r\n');

  function end() {
    connection.beforeEnd?.();
    stopSize();
    attachment.reports.stop();
    port.screen.isRedrawnByProgram = false;
    port.remote = undefined;
    removeHandler();
    // Clear the options first, or they would stay in effect after the attachment is removed.
    port.configure(attachment, { rank: HOOK, options: {} });
    port.configure(attachment);
    endProgram(true);
    port.detaches.emit();
    // The output may end with the program's prompt, so start a new line.
    if (port.state.output !== written) endLine();
    attachment.endFrame();
    port.screen.countsCodePoints = false;
    connection.onEnd();
  }

  const create = (finish: (result: null) => void): Read => {
    detach = () => finish(null);
    return {
      raw: { text: attachment.keys.paste },
      start: port.awaitKey,
      key: attachment.keys.press,
      paste(text) {
        attachment.keys.paste(text);
        return true;
      },
    };
  };
  port.open({ create, resolve: end, reject: end, atEnd: null, first: true, signals });
  if (port.remote === attachment) stopSize = reportSize(port, options.onResize, attachment.reports.update);
  return {
    detach,
    report: attachment.reports.update,
    sendReplies: () => handlers.written(),
    restart() {
      endProgram(true);
      attachment.modes.reset();
      removeHandler();
      removeHandler = handlers.add(createProgramHandler(attachment));
      endLine();
      endProgram = port.output.beginProgram();
    },
  };
}

/**
 * Attaches the terminal to a program such as a remote shell. Keys, pastes, mouse reports and replies go to
 * `onData`, encoded as xterm encodes them. Pass the program's output to `terminal.print`.
 *
 * Returns a `detach` function, which resets the program's modes and brings back the line editor. Throws if
 * the terminal is already attached.
 *
 * @example
 * ```ts
 * const detach = attach(terminal, {
 *   onData: (data) => socket.emit('input', data),
 *   onResize: (size) => socket.emit('resize', size),
 * });
 * socket.on('output', (data) => terminal.print(data));
 * socket.on('disconnect', detach);
 * ```
 */
export function attach(terminal: Terminal, options: AttachOptions): () => void {
  const checked = checkOptions(options, { onData: FUNCTION, ...ATTACH_RULES });
  check('onData', checked.onData, FUNCTION);
  const connection = { isUp: () => true, isCongested: () => false, isQuiet: () => false, onEnd() {} };
  return attachOver(terminal, checked, connection)?.detach ?? (() => {});
}
