import type { Candidate, EditingMode, EndReason } from '../editor/state.js';

export interface CompletionContext {
  /** The whole line. */
  text: string;
  cursor: number;
  /** Whether `completionIgnoreCase` is on. */
  ignoreCase?: boolean | undefined;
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

/** How a line is edited, apart from its keys. */
export interface EditingOptions {
  /** Answers Tab. Without one, Tab moves focus. */
  complete?: Completer | undefined;
  /** Whether several completions are listed under the line. @default true */
  completionList?: boolean | undefined;
  /** Whether a sole completion gets its space or path separator. @default true */
  completionSuffix?: boolean | undefined;
  /** Whether completions match whatever their case. @default false */
  completionIgnoreCase?: boolean | undefined;
  /** The characters that part words, besides white space. By default, all but letters and digits do. */
  wordSeparators?: string | undefined;
  /**
   * `true`: a backslash before Enter, or Shift-Enter, starts another line. `false`: neither does. A function says
   * whether the text is complete; while it is not, Enter starts another line. If it returns a promise, keys wait for that.
   * @default true
   */
  multiline?: boolean | ((text: string) => boolean | PromiseLike<boolean>) | undefined;
  /** Gives a new line its leading white space. `true` repeats that of the line above. @default false */
  indent?: boolean | ((textBeforeCursor: string) => string) | undefined;
  /** Characters such as `'})]'`. When one is typed first on a line, `indent` gets the text up to and including it, and indents that line anew. */
  indentOn?: string | undefined;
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

/** Returns a whole line that starts with `text`, or nothing. */
export type Suggester = (text: string, history: readonly string[]) => string | null | undefined;

/** What applies to one read only. */
export interface OpeningOptions {
  /** Takes the place of a `TermScreen`'s own. `false` turns that off. */
  highlight?: ((text: string) => string) | false | undefined;
  /** Takes the place of a `TermScreen`'s own. `false` turns that off. */
  suggest?: boolean | Suggester | undefined;
  /** The text that the line starts with. */
  initial?: string | undefined;
  /** Where the cursor starts: an offset, or on the dot of a file extension. By default, at the end. */
  cursor?: number | 'extension' | undefined;
  /** Where the mark starts. `null` and -1 are no mark. */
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
  /** With `viKeymap`, the mode that the line is in. */
  readonly mode?: EditingMode | undefined;
  /** The fixed end of the selection, if there is one. The cursor is the other. */
  readonly anchor: number | null;
  /** The completions listed, and the index of the one in the line or -1. */
  readonly completions: readonly string[];
  readonly selected: number;
}

export interface LineBuffer {
  readonly text: string;
  readonly cursor: number;
  readonly mark: number | null;
}

/** What a read shows of itself. */
export interface ReadView {
  readonly buffer: LineBuffer;
  readonly input: InputState | null;
  readonly message: string;
}

/** What the store shows while no read is open. */
export const IDLE: ReadView = { buffer: { text: '', cursor: 0, mark: null }, input: null, message: '' };
