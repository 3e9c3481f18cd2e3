import type { ReactNode } from 'react';
import type { StoreApi } from 'zustand/vanilla';
import type { CommandName } from '../editor/commands.js';
import type { Chip } from '../reads/chip-support.js';
import type { QuestionState } from '../reads/question-state.js';
import type {
  EditingOptions,
  InputState,
  LineBuffer,
  OpeningOptions,
  ReadResult,
} from '../reads/read-types.js';
import type { Cell } from '../screen/grid/read-cell.js';

/** Handles a key. Returning `false` declines it, and the next keymap is asked. */
export type KeyHandler<Subject = Terminal> = (terminal: Subject, key: string) => unknown;

/** Key names to what they do: a command, a function, or `null` to leave the key to the browser. */
export type Keymap<Subject = Terminal> = Readonly<
  Record<string, CommandName | KeyHandler<Subject> | null | undefined>
>;

/** Code that talks to the person. Its terminal's reads end with `signal`. */
export type Program<Result = unknown> = (
  terminal: Terminal,
  signal: AbortSignal,
) => Result | PromiseLike<Result>;

/** What can be printed. Bytes are decoded as the `encoding` option says. */
export type Printable = string | number | bigint | boolean | Uint8Array | ArrayBuffer;

export interface LineContext {
  /** The terminal, with its reads tied to `signal`. */
  terminal: Terminal;
  /** Aborts on Ctrl-c, and when the loop ends. */
  signal: AbortSignal;
  /** The chips in the line, in order. It is empty unless the app uses `Chips` or `insertChip`. */
  chips: readonly Chip[];
  /** Sets the exit code that `watchCommands` and `CommandMarks` report when the handler returns. It is 0 otherwise. */
  setExitCode(code: number): void;
}

/** How a line is edited. These can be set for a terminal and again for one read. */
export interface LineOptions extends EditingOptions {
  /** Keys that override the default keymap. */
  keymap?: Keymap | undefined;
}

export interface TerminalOptions extends LineOptions {
  /** Width in columns, up to 2,000. A `TermScreen` without it fits its container. @default 80 */
  cols?: number | undefined;
  /** Height in rows, up to 1,000. A `TermScreen` without it fills the height that CSS gives it. @default 24 */
  rows?: number | undefined;
  /** How many rows are kept above the screen, up to 1,000,000. @default 10000 */
  scrollback?: number | undefined;
  /**
   * Reads output as the record of a terminal that is gone: its text depends on no size, and nothing erases earlier
   * lines. `scrollback` then counts lines, a million by default. It is set when the terminal is made. @default false
   */
  transcript?: boolean | undefined;
  /** Whether `\n` also returns the carriage. Turn it off for the output of a real tty. @default true */
  convertEol?: boolean | undefined;
  /** Whether rows break between words instead of wherever they are full. @default false */
  wrapWords?: boolean | undefined;
  /** How printed bytes are decoded: any label that `TextDecoder` takes. @default 'utf-8' */
  encoding?: string | undefined;
  /** Whether Ctrl-l, a form feed and ED 2 scroll the screen away instead of erasing. @default false */
  clearKeepsScrollback?: boolean | undefined;
  /** How many lines history keeps. @default 100 */
  historySize?: number | undefined;
  /** Whether a line equal to the one before it stays out of history. @default false */
  historyUnique?: boolean | undefined;
  /** The lines that history starts with when nothing is stored, oldest first. Later changes to it are ignored. */
  defaultHistory?: readonly string[] | undefined;
  /** The `localStorage` key to keep history under. */
  persistHistory?: string | undefined;
  /** What the bell does. @default 'visual' */
  bell?: 'visual' | 'audible' | 'none' | (() => void) | undefined;
  /** Runs the read loop: called with each line entered. The prompt returns when its promise settles. */
  onLine?: ((line: string, context: LineContext) => unknown) | undefined;
  /** With `'edit'`, the prompt stays open while a handler runs, and the lines that are entered wait their turn. @default 'wait' */
  whileBusy?: 'wait' | 'edit' | undefined;
  /** Called for Ctrl-d on an empty line of the read loop. */
  onEof?: (() => void) | undefined;
  /** The read loop's prompt. It may hold colours and newlines. @default '> ' */
  prompt?: string | (() => string) | undefined;
  /** Printed once, before the first prompt. */
  greeting?: string | undefined;
  /** Called with anything that a handler throws, and with storage problems. By default, the console is told. */
  onError?: ((error: unknown) => void) | undefined;
}

export interface ReadOptions extends LineOptions, OpeningOptions {
  /** Makes the loop's prompt step aside for this read, instead of going first. */
  foreground?: boolean | undefined;
}

export interface TerminalState {
  /** The line being edited, with UTF-16 offsets. In a secret read it holds the mask, or nothing. */
  readonly buffer: LineBuffer;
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
  /** The lines of progress that stay just above the prompt. */
  readonly live: readonly string[];
  /** The lines that `select` shows under the line, and the index of the current one. */
  readonly menu: { readonly lines: readonly string[]; readonly current: number } | null;
  /**
   * How an open `select` or `confirm` stands, or `null` without one. `'waiting'`: keys go to the user's draft until they
   * turn to the question. `'inactive'`: it listens once the user stops typing. `'active'`: keys answer it.
   */
  readonly question: QuestionState | null;
  /** Whether a handler or a foreground program runs. */
  readonly busy: boolean;
  /** The lines that wait to be run, in order. */
  readonly queued: readonly string[];
  readonly locked: boolean;
  /** How many times the bell has rung. */
  readonly bells: number;
}

/** The options of `store.subscribe(selector, listener, options)`, as in zustand's `subscribeWithSelector`. */
export interface SubscribeOptions<Value> {
  /** Says whether two selected values are the same. Pass zustand's `shallow` for objects. @default Object.is */
  equalityFn?: ((a: Value, b: Value) => boolean) | undefined;
  /** Whether the listener is also called at once, with the current value. @default false */
  fireImmediately?: boolean | undefined;
}

/** A terminal's zustand store. Read it and subscribe to it, but change it only through the terminal's methods. */
export interface TerminalStore extends Omit<StoreApi<TerminalState>, 'subscribe'> {
  /** Calls `listener` when the part of the state that `selector` returns changes. Returns a function that unsubscribes. */
  subscribe<Value>(
    selector: (state: TerminalState) => Value,
    listener: (value: Value, previous: Value) => void,
    options?: SubscribeOptions<Value>,
  ): () => void;
  /** Calls `listener` after every change of the state. Returns a function that unsubscribes. */
  subscribe(listener: (state: TerminalState, previous: TerminalState) => void): () => void;
}

export interface Terminal {
  /** The zustand store that holds the line, the history and the log. */
  readonly store: TerminalStore;
  /** Writes text or bytes, split anywhere. ANSI sequences act; HTML and `%` are plain text. */
  print(data: Printable): void;
  println(text?: Printable): void;
  /** Writes at a row and column of the screen, counted from 0, without moving the cursor or wrapping. */
  printAt(row: number, col: number, text: string): void;
  /** Replaces a row of the screen without moving the cursor. */
  setRow(row: number, text: string): void;
  /** Sets the lines under the screen that never scroll. With no argument, removes them. */
  setStatus(...lines: string[]): void;
  /** Puts a React element in the log, `rows` high or, with `'auto'`, as high as it is. `text` stands for it in plain text. */
  printNode(node: ReactNode, options?: { rows?: number | 'auto'; text?: string }): void;
  /** Reads a line. `null` for Ctrl-d on an empty line. */
  gets(prompt?: string, options?: ReadOptions): Promise<string | null>;
  /** Reads a line, and says how it ended. */
  readLine(prompt?: string, options?: ReadOptions): Promise<ReadResult>;
  /** Reads the next character or key name, without echo. */
  getc(options?: Pick<ReadOptions, 'signal' | 'foreground'>): Promise<string>;
  /** Runs a line through `onLine` as if it were entered, when its turn comes. Resolves when the handler has settled. */
  submit(line: string): Promise<void>;
  /** Runs a program as a handler runs: the loop's prompt steps aside with its draft, and Ctrl-c aborts. */
  foreground<Result>(
    program: Program<Result>,
    options?: { signal?: AbortSignal | undefined },
  ): Promise<Result>;
  /** Presses keys by name. */
  press(...keys: string[]): void;
  /** Enters text as if it were pasted. */
  insert(text: string): void;
  /** Replaces the open line, or else the next, as one undo step. By default the cursor goes to its end. */
  setLine(text: string, cursor?: number): void;
  /** Runs an editing command. */
  run(command: CommandName): void;
  /**
   * Moves focus to the editable view that last had it, or else to the first one that was mounted. Without a view it does
   * nothing. Focus never moves by itself, so call this from a button that asks a question.
   */
  focus(): void;
  /** While locked, input is dropped, except that Ctrl-c still stops a handler. */
  setLocked(locked: boolean): void;
  addHistory(line: string): void;
  /** With `keepLine`, the cursor's line stays and moves to the top, as with xterm.js's `clear()`. */
  clear(options: { keepLine?: boolean | undefined }): void;
  /** Empties the screen and the scrollback. */
  clear(): void;
  /** Where the next output goes on the screen. Both numbers count from 0, as those of `getCell` do. */
  getCursor(): { row: number; col: number };
  resize(cols: number, rows: number): void;
  /** The log as logical lines. The line being edited joins it when it ends. */
  getText(): string;
  /** The screen's rows, without trailing spaces. */
  getScreen(): string[];
  getCell(row: number, col: number): Cell;
}
