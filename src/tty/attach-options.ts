import { BOOLEAN, FUNCTION, oneOf, SIGNAL, STRING } from '../core/store/checks.js';

/** The size of a terminal, in character cells. */
export interface TerminalSize {
  /** The number of columns. */
  cols: number;
  /** The number of rows. */
  rows: number;
}

/** The options of `attach`. */
export interface AttachOptions {
  /**
   * Called with all data for the program: keys, pastes, mouse reports and replies. `binary` is true only for
   * a mouse report in the legacy encoding that is not ASCII. Each character of such a report stands for one
   * byte, so do not encode it as UTF-8.
   */
  onData(data: string, binary?: boolean): void;
  /** Called with the terminal's size at the start, and whenever the size changes. */
  onResize?: ((size: TerminalSize) => void) | undefined;
  /**
   * Called with the text that the program asks to copy to the clipboard (OSC 52). Without this callback,
   * nothing is copied.
   */
  onClipboard?: ((text: string) => void) | undefined;
  /**
   * Detaches when aborted. If you attach the `terminal` that a handler was given, the handler's signal
   * detaches too.
   */
  signal?: AbortSignal | undefined;
  /**
   * How character widths are counted: `codePoints` matches glibc's `wcwidth`, and `graphemes` matches the
   * local line editor. @default 'codePoints'
   */
  widths?: 'codePoints' | 'graphemes' | undefined;
  /** Treats LF as CR LF, for a device that sends no CR. @default false */
  convertEol?: boolean | undefined;
  /** What is sent for Enter, and for each newline in pasted text. @default '\r' */
  enter?: string | undefined;
  /** What Backspace sends. @default '\x7f' */
  backspace?: string | undefined;
  /** Prints what the user types, for a device that does not echo it. @default false */
  echo?: boolean | undefined;
}

export const ATTACH_RULES = {
  onResize: FUNCTION,
  onClipboard: FUNCTION,
  signal: SIGNAL,
  widths: oneOf('codePoints', 'graphemes'),
  convertEol: BOOLEAN,
  enter: STRING,
  backspace: STRING,
  echo: BOOLEAN,
};

/** How an attachment reads the state of its connection, and reports events to it. */
export interface ConnectionState {
  /** Whether anything can be sent now. */
  isUp(): boolean;
  /**
   * Whether the send buffer is so full that replies and reports should be dropped. User input is still sent.
   */
  isCongested(): boolean;
  /**
   * Whether the output may be a replay of old output. Such output gets no replies, rings no bell and copies
   * nothing.
   */
  isQuiet(): boolean;
  /** Called just before the user's input is sent. */
  beforeInput?(data: string): void;
  /** Called just before the attachment ends, while printed output is still treated as the program's. */
  beforeEnd?(): void;
  /** Called when the attachment has ended, for any reason. */
  onEnd(): void;
}
