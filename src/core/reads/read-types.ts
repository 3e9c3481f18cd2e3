import type { Candidate, EditingMode, EndReason } from '../editor/state.js';

/** The second argument of a completer. */
export interface CompletionContext {
  /** The whole line. */
  text: string;
  /** The cursor's offset in `text`. */
  cursor: number;
  /** Whether `completionIgnoreCase` is on. */
  ignoreCase?: boolean | undefined;
  /** Aborted when the result is no longer needed, for example because the user kept typing. */
  signal: AbortSignal;
}

/**
 * What a completer returns. A plain list is filtered to the items that start with the word. `{ from, items }`
 * is not filtered, and its items replace the text from the offset `from` to the cursor.
 */
export type Completions =
  | readonly (string | Candidate)[]
  | { from: number; items: readonly (string | Candidate)[] }
  | null
  | undefined;

/**
 * Returns the completions for `word`, which is the text between the last white space and the cursor. It may
 * be async.
 *
 * @example
 * ```ts
 * const complete: Completer = () => ['build', 'bundle', 'test'];
 * ```
 */
export type Completer = (word: string, context: CompletionContext) => Completions | PromiseLike<Completions>;

/** The options for editing a line, other than its keymap. */
export interface EditingOptions {
  /** Returns completions when the user presses Tab. Without it, Tab moves focus. */
  complete?: Completer | undefined;
  /** Whether multiple completions are listed under the line. @default true */
  completionList?: boolean | undefined;
  /** Whether a space or a path separator is added after the only completion. @default true */
  completionSuffix?: boolean | undefined;
  /** Whether completion ignores case. @default false */
  completionIgnoreCase?: boolean | undefined;
  /**
   * The characters that separate words, in addition to white space. By default, everything except letters and
   * digits does.
   */
  wordSeparators?: string | undefined;
  /**
   * Whether an entry can have several lines. With `true`, Shift-Enter, or a backslash before Enter, starts a
   * new line. A function returns whether the text is complete; if it is not, Enter starts a new line. If the
   * function returns a promise, keys wait until it settles. @default true
   */
  multiline?: boolean | ((text: string) => boolean | PromiseLike<boolean>) | undefined;
  /**
   * Indents new lines. `true` copies the indentation of the line above, and a function returns the white
   * space to use. @default false
   */
  indent?: boolean | ((textBeforeCursor: string) => string) | undefined;
  /**
   * Characters that re-indent the line when they are typed first on it, such as `'})]'`. `indent` is then
   * called with the text up to and including that character.
   */
  indentOn?: string | undefined;
  /** The prompt for the second and later lines of a multi-line entry. @default '' */
  continuationPrompt?: string | undefined;
  /** The maximum length of the line, in UTF-16 units. @default 2097152 */
  maxLength?: number | undefined;
  /** Whether pasted lines are submitted one by one instead of inserted. @default false */
  submitPastedLines?: boolean | undefined;
  /**
   * With `false`, the view asks for a Latin keyboard, and rejects text converted by an input method. @default
   * true
   */
  ime?: boolean | undefined;
  /** Called every `idleDelay` milliseconds while a line is open and the user presses no key. */
  onIdle?: (() => void) | undefined;
  /** Milliseconds between calls of `onIdle`. @default 1000 */
  idleDelay?: number | undefined;
}

/** Returns a suggestion for the line: a whole line that starts with `text`, or nothing. */
export type Suggester = (text: string, history: readonly string[]) => string | null | undefined;

/** The options that apply to a single read. */
export interface OpeningOptions {
  /** Overrides the `highlight` prop of a `TermScreen` for this read. `false` turns highlighting off. */
  highlight?: ((text: string) => string) | false | undefined;
  /** Overrides the `suggest` prop of a `TermScreen` for this read. `false` turns suggestions off. */
  suggest?: boolean | Suggester | undefined;
  /** The text that the line starts with. */
  initial?: string | undefined;
  /**
   * Where the cursor starts: an offset, or `'extension'` for the dot of a file extension. By default, it is
   * at the end.
   */
  cursor?: number | 'extension' | undefined;
  /** Where the Emacs mark starts. `null` and -1 mean no mark. */
  mark?: number | null | undefined;
  /**
   * Hides what the user types, as for a password. The text is kept out of the log, the history and the store.
   */
  secret?: boolean | undefined;
  /** Like `secret`, but shows this text for each character. `true` shows `*`. */
  mask?: string | boolean | undefined;
  /** With `false`, the user cannot recall history, and the line is not added to it. */
  history?: boolean | undefined;
  /** Keys that end the read with the reason `exit`. */
  exitKeys?: readonly string[] | undefined;
  /** Aborting it ends the read, and the promise rejects with an `AbortError`. */
  signal?: AbortSignal | undefined;
}

/** The result of `readLine`. */
export interface ReadResult {
  /** The text of the line when the read ended. */
  text: string;
  /** The cursor's offset when the read ended. */
  cursor: number;
  /** The name of the key that ended the read, or '' if it was not a key. */
  key: string;
  /** Why the read ended. */
  reason: EndReason;
}

/** The state of the open read, in `state.input`. */
export interface InputState {
  /** Whether the read is waiting for a line or for a single key. */
  readonly kind: 'line' | 'key';
  /** The prompt that is shown. During a search or a numeric argument, it is the prompt of that mode. */
  readonly prompt: string;
  /** The prompt for the second and later lines of a multi-line entry. */
  readonly continuationPrompt: string;
  /** Whether the input is hidden, as for a password. */
  readonly secret: boolean;
  /** Whether the user is searching history. */
  readonly searching: boolean;
  /** Whether the read accepts text from an input method. */
  readonly ime: boolean;
  /** The editing mode, if the keymap is `viKeymap`. */
  readonly mode?: EditingMode | undefined;
  /** The fixed end of the selection, or `null` if nothing is selected. The cursor is the moving end. */
  readonly anchor: number | null;
  /** The completions that are listed under the line. */
  readonly completions: readonly string[];
  /** The index in `completions` of the completion that is in the line, or -1. */
  readonly selected: number;
}

/** The line being edited, in `state.buffer`. Offsets count UTF-16 units. */
export interface LineBuffer {
  /** The text of the line. */
  readonly text: string;
  /** The cursor's offset in `text`. */
  readonly cursor: number;
  /** The offset of the Emacs mark, or `null` if it is not set. */
  readonly mark: number | null;
}

/** The part of the store's state that a read sets. */
export interface ReadView {
  readonly buffer: LineBuffer;
  readonly input: InputState | null;
  readonly message: string;
}

/** What the store shows while no read is open. */
export const IDLE: ReadView = { buffer: { text: '', cursor: 0, mark: null }, input: null, message: '' };
