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

/** A function that handles a key in a keymap. Return `false` to pass the key on to the next keymap. */
export type KeyHandler<Subject = Terminal> = (terminal: Subject, key: string) => unknown;

/**
 * Maps key names to actions: a command name, a function, or `null` to leave the key to the browser.
 *
 * @example
 * ```ts
 * const keymap: Keymap = {
 *   'Ctrl-w': 'backward-kill-word',
 *   F1: (terminal) => terminal.submit('help'),
 *   'Ctrl-l': null,
 * };
 * ```
 */
export type Keymap<Subject = Terminal> = Readonly<
  Record<string, CommandName | KeyHandler<Subject> | null | undefined>
>;

/**
 * A function that prints and reads, such as a login or a game. The reads of its `terminal` end when `signal`
 * aborts.
 */
export type Program<Result = unknown> = (
  terminal: Terminal,
  signal: AbortSignal,
) => Result | PromiseLike<Result>;

/** What can be printed. Bytes are decoded as the `encoding` option says. */
export type Printable = string | number | bigint | boolean | Uint8Array | ArrayBuffer;

/** The second argument of `onLine`. */
export interface LineContext {
  /** The terminal. The reads that you start with it end when `signal` aborts. */
  terminal: Terminal;
  /** Aborted when the user presses Ctrl-c, and when the `onLine` loop ends. */
  signal: AbortSignal;
  /** The chips in the line, in order. It is empty unless the app uses `Chips` or `insertChip`. */
  chips: readonly Chip[];
  /** Sets the exit code that `watchCommands` and `CommandMarks` report when the handler returns. It is 0 otherwise. */
  setExitCode(code: number): void;
}

/** The options for editing a line. You can set them for a terminal, and override them for one read. */
export interface LineOptions extends EditingOptions {
  /** Keys that override the default keymap. */
  keymap?: Keymap | undefined;
}

/** The options of `createTerminal`. `TerminalProvider` and the views accept them as props. */
export interface TerminalOptions extends LineOptions {
  /** Width in columns, up to 2,000. A `TermScreen` without it fits its container. @default 80 */
  cols?: number | undefined;
  /** Height in rows, up to 1,000. A `TermScreen` without it fills the height that CSS gives it. @default 24 */
  rows?: number | undefined;
  /** How many rows are kept above the screen, up to 1,000,000. @default 10000 */
  scrollback?: number | undefined;
  /**
   * Treats the output as a stored log: its text does not depend on the terminal's size, and nothing erases
   * earlier lines. `scrollback` then counts lines, and defaults to a million. It cannot change after the
   * terminal is created. @default false
   */
  transcript?: boolean | undefined;
  /**
   * Whether `\n` also moves the cursor to the start of the row. Turn it off for the output of a real tty.
   * @default true
   */
  convertEol?: boolean | undefined;
  /** Whether long lines wrap between words, instead of at the last column. @default false */
  wrapWords?: boolean | undefined;
  /** The encoding of printed bytes. It can be any label that `TextDecoder` accepts. @default 'utf-8' */
  encoding?: string | undefined;
  /**
   * Whether clearing the screen (Ctrl-l, a form feed or ED 2) moves it into the scrollback instead of erasing
   * it. @default false
   */
  clearKeepsScrollback?: boolean | undefined;
  /** How many lines history keeps. @default 100 */
  historySize?: number | undefined;
  /** Whether a line that repeats the previous line is left out of history. @default false */
  historyUnique?: boolean | undefined;
  /**
   * The lines that history starts with when nothing is stored, oldest first. Only the first value is used:
   * later changes are ignored.
   */
  defaultHistory?: readonly string[] | undefined;
  /** A `localStorage` key. If it is set, history is saved under that key, and survives a reload. */
  persistHistory?: string | undefined;
  /** What the bell does: flash the view, play a tone, nothing, or call your function. @default 'visual' */
  bell?: 'visual' | 'audible' | 'none' | (() => void) | undefined;
  /**
   * Called with each line that the user enters. Setting it starts the loop: show the prompt, read a line,
   * call this function, and repeat. If it returns a promise, the next prompt waits for it.
   *
   * The return value is not printed. Call `terminal.println` to print.
   *
   * @example
   * ```tsx
   * <TermScreen onLine={(line, { terminal }) => terminal.println(line.toUpperCase())} />
   * ```
   */
  onLine?: ((line: string, context: LineContext) => unknown) | undefined;
  /**
   * What happens while a handler runs. With `'wait'`, the prompt is hidden. With `'edit'`, it stays open, and
   * entered lines are queued. @default 'wait'
   */
  whileBusy?: 'wait' | 'edit' | undefined;
  /** Called when the user presses Ctrl-d at an empty `onLine` prompt. */
  onEof?: (() => void) | undefined;
  /**
   * The `onLine` prompt, or a function that returns it. It may contain colours and newlines. @default '> '
   */
  prompt?: string | (() => string) | undefined;
  /** Text that is printed once, before the first prompt. */
  greeting?: string | undefined;
  /**
   * Called with any error that a handler throws, and with storage errors. By default, they go to
   * `console.error`.
   */
  onError?: ((error: unknown) => void) | undefined;
}

/** The options of `gets` and `readLine`. */
export interface ReadOptions extends LineOptions, OpeningOptions {
  /** Asks now, even while the `onLine` prompt is showing. What the user was typing comes back afterwards. */
  foreground?: boolean | undefined;
}

/** The state in a terminal's store. Read it with `useTerminalState` or `terminal.store`. */
export interface TerminalState {
  /** The line being edited. In a secret read, its text is the mask, or is empty. */
  readonly buffer: LineBuffer;
  /** The entered lines, oldest first. */
  readonly history: readonly string[];
  /** The log. This is a new object whenever the log changes. */
  readonly output: {
    /** The screen's width, in columns. */
    readonly cols: number;
    /** The screen's height, in rows. */
    readonly rows: number;
    /** The window title that a program has set, or ''. */
    readonly title: string;
    /** Returns the whole log as plain text. */
    getText(): string;
  };
  /** The open read, or `null` if no read is open. */
  readonly input: InputState | null;
  /** A notice shown under the line until the next key. */
  readonly message: string;
  /** The status lines from `setStatus`. */
  readonly status: readonly string[];
  /** The progress lines shown just above the prompt. */
  readonly live: readonly string[];
  /** The choices that an open `select` shows under the line, and the index of the current choice. */
  readonly menu: { readonly lines: readonly string[]; readonly current: number } | null;
  /**
   * The state of an open `select` or `confirm`, or `null` if there is none. With `'waiting'`, keys go to the
   * user's draft until the user switches to the question. With `'inactive'`, the question accepts keys once
   * the user stops typing. With `'active'`, keys answer it.
   */
  readonly question: QuestionState | null;
  /** Whether a handler or a foreground program is running. */
  readonly busy: boolean;
  /** The lines that are waiting to run, in order. */
  readonly queued: readonly string[];
  /** Whether input is locked by `setLocked`. */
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

/**
 * A terminal: a log to print to, and a line editor to read from. Get one from `createTerminal` or
 * `useTerminal`.
 */
export interface Terminal {
  /** The zustand store that holds the line, the history and the log. */
  readonly store: TerminalStore;
  /**
   * Prints text or bytes. ANSI escape sequences work, even if they are split across calls. HTML and `%`
   * markup are shown as plain text.
   */
  print(data: Printable): void;
  /** Like `print`, but adds a newline. */
  println(text?: Printable): void;
  /** Writes at a row and column of the screen, counted from 0, without moving the cursor or wrapping. */
  printAt(row: number, col: number, text: string): void;
  /** Replaces a row of the screen without moving the cursor. */
  setRow(row: number, text: string): void;
  /** Sets the status lines, which stay under the screen and never scroll. With no argument, removes them. */
  setStatus(...lines: string[]): void;
  /**
   * Prints a React element in the log. It is `rows` rows high, or fits its content with `'auto'`. `text` is
   * its plain-text version, for `getText`, copying and finding.
   */
  printNode(node: ReactNode, options?: { rows?: number | 'auto'; text?: string }): void;
  /**
   * Shows a prompt and reads a line. Resolves to the text, or to `null` if the user presses Ctrl-d on an
   * empty line.
   *
   * When `onLine` is set, its prompt has the keyboard. A `gets` from outside the handler, such as from a
   * button, then waits behind that prompt and does not show. Pass `{ foreground: true }` to ask at once. A
   * `gets` inside the handler shows at once.
   *
   * @example
   * ```ts
   * const name = await terminal.gets('Name: ');
   * const password = await terminal.gets('Password: ', { secret: true });
   *
   * // From a button, while the onLine prompt is showing:
   * const title = await terminal.gets('Title: ', { foreground: true });
   * ```
   */
  gets(prompt?: string, options?: ReadOptions): Promise<string | null>;
  /**
   * Like `gets`, but the result also says how the read ended. Cancelling the line ends the read instead of
   * prompting again.
   */
  readLine(prompt?: string, options?: ReadOptions): Promise<ReadResult>;
  /** Reads one key without showing it. Resolves to the character, or to a key name such as `'ArrowUp'`. */
  getc(options?: Pick<ReadOptions, 'signal' | 'foreground'>): Promise<string>;
  /**
   * Runs a line through `onLine` as if the user had entered it, after any running or queued lines. Resolves
   * when the handler has finished. Do not await it inside a handler, which would then wait for itself.
   */
  submit(line: string): Promise<void>;
  /**
   * Runs a program in the foreground. The `onLine` prompt and its draft are hidden until the program ends,
   * and Ctrl-c aborts the program. Resolves to the program's result.
   */
  foreground<Result>(
    program: Program<Result>,
    options?: { signal?: AbortSignal | undefined },
  ): Promise<Result>;
  /** Presses keys by name, such as `press('Ctrl-a', 'Enter')`. */
  press(...keys: string[]): void;
  /** Inserts text as if it were pasted. */
  insert(text: string): void;
  /**
   * Replaces the text of the open line, or of the next line if none is open, as one undo step. By default,
   * the cursor goes to the end.
   */
  setLine(text: string, cursor?: number): void;
  /** Runs an editing command by name, such as `'kill-line'`. */
  run(command: CommandName): void;
  /**
   * Moves focus to the editable view that last had it, or else to the first one that was mounted. Without a view it does
   * nothing. Focus never moves by itself, so call this from a button that asks a question.
   */
  focus(): void;
  /**
   * Locks or unlocks input. While the terminal is locked, input is ignored, except that Ctrl-c still stops a
   * handler.
   */
  setLocked(locked: boolean): void;
  /** Adds a line to history, without running it. */
  addHistory(line: string): void;
  /**
   * Empties the screen and the scrollback. With `keepLine`, the cursor's line stays and moves to the top, as
   * with xterm.js's `clear()`.
   */
  clear(options: { keepLine?: boolean | undefined }): void;
  /** Empties the screen and the scrollback. */
  clear(): void;
  /** Returns the position on the screen where the next output goes. Rows and columns count from 0. */
  getCursor(): { row: number; col: number };
  /** Sets the screen's size, and wraps the log again. A `TermScreen` calls it to fit its container. */
  resize(cols: number, rows: number): void;
  /**
   * Returns the whole log as plain text, with wrapped rows joined into lines. The line being edited is not
   * included.
   */
  getText(): string;
  /** Returns the text of the screen's rows, without trailing spaces. */
  getScreen(): string[];
  /** Returns the text and style of a cell of the screen. Rows and columns count from 0. */
  getCell(row: number, col: number): Cell;
}
