import type { Read } from '../core/reads/queue.js';
import { check, checkOptions, FUNCTION } from '../core/store/checks.js';
import { portOf, scopeOf, type TerminalPort } from '../core/store/port.js';
import { HOOK } from '../core/store/settings.js';
import type { Terminal } from '../core/store/types.js';
import { ATTACH_RULES, type AttachOptions, type Line, type TerminalSize } from './attach-options.js';
import { Attachment } from './attachment.js';
import { createProgramHandler } from './interpreter.js';

/** Tells `onResize` of the size now and at each change, and only then the program. Returns a function that stops. */
function reportSize(
  { store, attempt }: TerminalPort,
  onResize: AttachOptions['onResize'],
  inBand: () => void,
): () => void {
  let told: TerminalSize | undefined;
  function tell() {
    const { cols, rows } = store.getState().output;
    if (cols === told?.cols && rows === told.rows) return;
    told = { cols, rows };
    attempt(() => onResize?.({ cols, rows }));
    inBand();
  }
  tell();
  return store.subscribe(tell);
}

export function checkDetached({ remote }: TerminalPort): void {
  if (remote) throw new Error('The terminal is already attached. Detach it first.');
}

/** What a connection can do with its attachment. */
export interface Hold {
  detach(): void;
  /** A new program takes the place of the last, under its output. */
  restart(): void;
  /** Tells the program what has changed while it could not be told. */
  report(): void;
  /** Sends the replies that have waited while the output was quiet. */
  sendReplies(): void;
}

/** `attach`, over a line that may be down. */
export function attachOver(terminal: Terminal, options: AttachOptions, line: Line): Hold | undefined {
  const port = portOf(terminal);
  const signals = [options.signal, scopeOf(terminal)];
  checkDetached(port);
  if (signals.some((signal) => signal?.aborted)) {
    line.onEnd();
    return undefined;
  }
  const attachment = new Attachment(port, options, line);
  let detach = () => {};
  let stopSize = () => {};
  const resumes = port.screen.resume !== undefined;
  if (!resumes) port.output.makeWay();
  let endProgram = port.output.beginProgram();
  attachment.modes.resume();
  port.remote = attachment;
  const { handlers } = port.output;
  let removeHandler = handlers.add(createProgramHandler(attachment));
  port.configure(attachment, { rank: HOOK, options: { convertEol: !!options.convertEol, wrapWords: false } });
  port.screen.isRedrawn = !!options.onResize;
  const written = resumes ? undefined : port.state.output;
  const endLine = () => port.log.cursor.x && terminal.print('\r\n');

  function end() {
    line.beforeEnd?.();
    stopSize();
    attachment.reports.stop();
    port.screen.isRedrawn = false;
    port.remote = undefined;
    removeHandler();
    // Emptied first, or its options would outlast it.
    port.configure(attachment, { rank: HOOK, options: {} });
    port.configure(attachment);
    endProgram(true);
    port.detaches.emit();
    // The program's own prompt may be the last thing that it wrote.
    if (port.state.output !== written) endLine();
    attachment.endFrame();
    port.screen.countsPoints = false;
    line.onEnd();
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
 * Gives the terminal to a program: keys, pastes, the mouse and replies go to `onData` as xterm sends them, and its
 * output comes through `print`. Returns `detach`, which undoes the program's modes and gives the line editor back.
 */
export function attach(terminal: Terminal, options: AttachOptions): () => void {
  const checked = checkOptions(options, { onData: FUNCTION, ...ATTACH_RULES });
  check('onData', checked.onData, FUNCTION);
  const line = { isUp: () => true, isClogged: () => false, isQuiet: () => false, onEnd() {} };
  return attachOver(terminal, checked, line)?.detach ?? (() => {});
}
