import { BOOLEAN, FUNCTION, oneOf, SIGNAL, STRING } from '../core/store/checks.js';

export interface TerminalSize {
  cols: number;
  rows: number;
}

export interface AttachOptions {
  /**
   * Gets all that the program is sent. `binary` is set only for a mouse report in the older encoding that is not
   * ASCII: each of its characters stands for one byte, and must not be encoded as UTF-8.
   */
  onData(data: string, binary?: boolean): void;
  /** Called at once, and whenever the size changes. */
  onResize?: ((size: TerminalSize) => void) | undefined;
  /** Gets the text that the program asks to put on the clipboard, with OSC 52. Without it, nothing is copied. */
  onClipboard?: ((text: string) => void) | undefined;
  /** Detaches. So does the signal of a handler whose own terminal was attached. */
  signal?: AbortSignal | undefined;
  /** `codePoints` counts columns as glibc's `wcwidth` does, and `graphemes` as the local console does. @default 'codePoints' */
  widths?: 'codePoints' | 'graphemes' | undefined;
  /** Whether LF also returns the carriage, for a device that sends no CR. @default false */
  convertEol?: boolean | undefined;
  /** What Enter sends, and each newline of a paste. @default '\r' */
  enter?: string | undefined;
  /** What Backspace sends. @default '\x7f' */
  backspace?: string | undefined;
  /** Prints what is typed, for a device that does not send it back. @default false */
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

/** What `connect` knows of the way to the program. */
export interface Line {
  /** Whether anything can be sent now. */
  isUp(): boolean;
  /** Whether so much waits to be sent that what nobody has typed is better dropped. */
  isClogged(): boolean;
  /** Whether the output is that of the past, which gets no reply, and neither rings nor copies. */
  isQuiet(): boolean;
  /** Called just before the user's input is sent. */
  beforeInput?(data: string): void;
  /** Called just before the attachment ends, while output still counts as the program's. */
  beforeEnd?(): void;
  /** The attachment has ended, for whatever reason. */
  onEnd(): void;
}
