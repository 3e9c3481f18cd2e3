import type { ReactNode } from 'react';
import type { StoreApi } from 'zustand/vanilla';
import type { CommandName } from '../editor/commands.js';
import type { Candidate, EndReason } from '../editor/state.js';
import type { Cell } from '../screen/read.js';

/** Handles a key. Returning `false` declines it, and the next keymap is asked. */
export type KeyHandler = (terminal: Terminal, key: string) => unknown;

/** Key names to what they do: a command, a function, or `null` to leave the key to the browser. */
export type Keymap = Readonly<Record<string, CommandName | KeyHandler | null | undefined>>;

export interface CompletionContext {
  /** The whole line. */
  text: string;
  cursor: number;
  /** Aborts when the answer is no longer wanted. */
  signal: AbortSignal;
}

/** A list is filtered to the items that start with the word. `{ from, items }` is used as it is. */
export type Completions =
  | readonly (string | Candidate)[]
  | { from: number; items: readonly (string | Candidate)[] }
  | null
  | undefined;

/** Offers endings for `word`, the text from the last blank to the cursor. */
export type Completer = (word: string, context: CompletionContext) => Completions | PromiseLike<Completions>;

export interface LineContext {
  /** The terminal, with its reads tied to `signal`. */
  terminal: Terminal;
  /** Aborts on Ctrl-c, and when the loop ends. */
  signal: AbortSignal;
}

/** How a line is edited. These can be set for a terminal and again for one read. */
export interface LineOptions {
  /** Keys that override the default keymap. */
  keymap?: Keymap | undefined;
  /** Answers Tab. Without one, Tab moves focus. */
  complete?: Completer | undefined;
  /** Whether several completions are listed under the line. @default true */
  completionList?: boolean | undefined;
  /** Whether a sole completion gets its space or path separator. @default true */
  completionSuffix?: boolean | undefined;
  /** The characters that part words, besides white space. By default, all but letters and digits do. */
  wordSeparators?: string | undefined;
  /**
   * `true`: a backslash before Enter, or Shift-Enter, starts another line. `false`: neither does. A function says
   * whether the text is complete; while it is not, Enter starts another line.
   * @default true
   */
  multiline?: boolean | ((text: string) => boolean) | undefined;
  /** Shown before each further line of a multi-line entry. @default '' */
  continuationPrompt?: string | undefined;
  /** The most UTF-16 units that the line may hold. @default 2097152 */
  maxLength?: number | undefined;
  /** Whether pasted lines are submitted one by one instead of inserted. @default false */
  submitPastedLines?: boolean | undefined;
  /** `false` asks for a Latin keyboard, and refuses text that an input method has converted. @default true */
  ime?: boolean | undefined;
  /** Called every `idleDelay` milliseconds while a line is open and no key comes. */
  onIdle?: (() => void) | undefined;
  /** Milliseconds between calls of `onIdle`. @default 1000 */
  idleDelay?: number | undefined;
}

export interface TerminalOptions extends LineOptions {
  /** Width in columns, up to 2,000. A `TermScreen` without it fits its container. @default 80 */
  cols?: number | undefined;
  /** Height in rows, up to 1,000. A `TermScreen` without it fills the height that CSS gives it. @default 24 */
  rows?: number | undefined;
  /** How many rows are kept above the screen, up to 1,000,000. @default 10000 */
  scrollback?: number | undefined;
  /** Whether `\n` also returns the carriage. Turn it off for the output of a real tty. @default true */
  convertEol?: boolean | undefined;
  /** How many lines history keeps. @default 100 */
  historySize?: number | undefined;
  /** Whether a line equal to the one before it stays out of history. @default false */
  historyUnique?: boolean | undefined;
  /** The `localStorage` key to keep history under. */
  persistHistory?: string | undefined;
  /** What the bell does. @default 'visual' */
  bell?: 'visual' | 'audible' | 'none' | (() => void) | undefined;
  /** Runs the read loop: called with each line entered. The prompt returns when its promise settles. */
  onLine?: ((line: string, context: LineContext) => unknown) | undefined;
  /** Called for Ctrl-d on an empty line of the read loop. */
  onEof?: (() => void) | undefined;
  /** The read loop's prompt. It may hold colours and newlines. @default '> ' */
  prompt?: string | (() => string) | undefined;
  /** Printed once, before the first prompt. */
  greeting?: string | undefined;
  /** Called with anything that a handler throws, and with storage problems. By default, the console is told. */
  onError?: ((error: unknown) => void) | undefined;
}

export interface ReadOptions extends LineOptions {
  /** The text that the line starts with. */
  initial?: string | undefined;
  /** Where the cursor starts: an offset, or on the dot of a file extension. By default, at the end. */
  cursor?: number | 'extension' | undefined;
  /** Where the mark starts. */
  mark?: number | null | undefined;
  /** Shows nothing of what is typed, and keeps it nowhere. */
  secret?: boolean | undefined;
  /** Like `secret`, but shows this for each character; `true` is `*`. */
  mask?: string | boolean | undefined;
  /** `false` neither offers history nor adds the line to it. */
  history?: boolean | undefined;
  /** Keys that end the read with the reason `exit`. */
  exitKeys?: readonly string[] | undefined;
  /** Ends the read, which rejects with an `AbortError`. */
  signal?: AbortSignal | undefined;
}

export interface ReadResult {
  text: string;
  cursor: number;
  /** The key that ended the read; '' if none did. */
  key: string;
  reason: EndReason;
}

/** The read that is open. */
export interface InputState {
  readonly kind: 'line' | 'key';
  /** The prompt as shown: during a search or a numeric argument, theirs. */
  readonly prompt: string;
  readonly continuationPrompt: string;
  readonly secret: boolean;
  readonly searching: boolean;
  readonly ime: boolean;
  /** The fixed end of the selection, if there is one. The cursor is the other. */
  readonly anchor: number | null;
  /** The completions listed, and the index of the one in the line or -1. */
  readonly completions: readonly string[];
  readonly selected: number;
}

export interface TerminalState {
  /** The line being edited, with UTF-16 offsets. In a secret read it holds the mask, or nothing. */
  readonly buffer: { readonly text: string; readonly cursor: number; readonly mark: number | null };
  /** Oldest first. */
  readonly history: readonly string[];
  /** The log. A new object whenever the log changes. */
  readonly output: {
    readonly cols: number;
    readonly rows: number;
    readonly title: string;
    getText(): string;
  };
  readonly input: InputState | null;
  /** A notice shown under the line until the next key. */
  readonly message: string;
  readonly status: readonly string[];
  readonly locked: boolean;
  /** How many times the bell has rung. */
  readonly bells: number;
}

export interface Terminal {
  readonly store: StoreApi<TerminalState>;
  /** Writes text or UTF-8 bytes, split anywhere. ANSI sequences act; HTML and `%` are plain text. */
  print(data: string | Uint8Array): void;
  println(text?: string | Uint8Array): void;
  /** Writes at a row and column of the screen, counted from 0, without moving the cursor or wrapping. */
  printAt(row: number, col: number, text: string): void;
  /** Replaces a row of the screen without moving the cursor. */
  setRow(row: number, text: string): void;
  /** Sets the lines under the screen that never scroll. With no argument, removes them. */
  setStatus(...lines: string[]): void;
  /** Puts a React element in the log, `rows` high. `text` stands for it in plain text. */
  printNode(node: ReactNode, options?: { rows?: number; text?: string }): void;
  /** Reads a line. `null` for Ctrl-d on an empty line. */
  gets(prompt?: string, options?: ReadOptions): Promise<string | null>;
  /** Reads a line, and says how it ended. */
  readLine(prompt?: string, options?: ReadOptions): Promise<ReadResult>;
  /** Reads the next character or key name, without echo. */
  getc(options?: { signal?: AbortSignal | undefined }): Promise<string>;
  /** Presses keys by name. */
  press(...keys: string[]): void;
  /** Enters text as if it were pasted. */
  insert(text: string): void;
  /** Runs an editing command. */
  run(command: CommandName): void;
  /** While locked, input is dropped, except that Ctrl-c still stops a handler. */
  setLocked(locked: boolean): void;
  addHistory(line: string): void;
  /** Empties the screen and the scrollback. */
  clear(): void;
  resize(cols: number, rows: number): void;
  /** The log as logical lines. The line being edited joins it when it ends. */
  getText(): string;
  /** The screen's rows, without trailing spaces. */
  getScreen(): string[];
  getCell(row: number, col: number): Cell;
}
