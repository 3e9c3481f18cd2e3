import type { WordTest } from '../text/words.js';

/** One undoable change, linked to the one before it. */
export interface Step {
  readonly from: number;
  readonly removed: string;
  readonly inserted: string;
  /** Whether typing at its end may become part of it. */
  readonly open: boolean;
  /** Where undoing it leaves the cursor, if not after the text that comes back. */
  readonly cursor?: number;
  readonly earlier: Step | null;
}

/** What the user has made of a history entry. */
export interface RecalledEdit extends Pick<EditorState, 'text' | 'undo' | 'escaped'> {
  /** How far back the entry was, and its text in history. */
  readonly back: number;
  readonly original: string;
}

export interface Search {
  readonly query: string;
  readonly direction: number;
  readonly failed: boolean;
  /** Where the next attempt starts in the line shown; also where the cursor is left. */
  readonly offset: number;
  /** The text of the last line found, whose copies are skipped. */
  readonly found?: string;
  /** The editor as the search found it. */
  readonly origin: EditorState;
}

export interface Candidate {
  /** What replaces the word. */
  text: string;
  /** What the list shows. Default: `text`. */
  display?: string;
  /** Added after a sole match. Default: a space. */
  suffix?: string;
  /** One line of help, which a `CompletionMenu` shows. */
  description?: string | undefined;
}

export interface Menu {
  readonly from: number;
  readonly items: readonly Candidate[];
  readonly listed: boolean;
  /** The item now in the line, or -1. */
  readonly selected: number;
}

/** What the previous command was, for the commands that build on it. */
type Last =
  | { readonly kind: 'kill' }
  | { readonly kind: 'yank'; readonly from: number }
  | { readonly kind: 'argument'; readonly from: number; readonly back: number; readonly word?: number }
  | { readonly kind: 'prefix'; readonly prefix: string }
  | { readonly kind: 'character-search'; readonly count: number };

export type EditingMode = 'insert' | 'command' | 'replace';

/** What the rest of the kit needs to know of a modal keymap's state. */
export interface Modal {
  readonly mode: EditingMode;
  /** Whether the next character is a command, and not text. */
  readonly takesCommands: boolean;
  /** Whether a command has been begun. */
  readonly isPending?: boolean;
  /** Stands in for the prompt. */
  readonly prompt?: string | undefined;
}

export type EndReason = 'accept' | 'cancel' | 'eof' | 'exit';
export type CompletionMode = 'complete' | 'list' | 'next' | 'previous';

/** What a command asks of the world outside the line. */
type Effect = EndReason | CompletionMode | 'interrupt' | 'accept-and-next' | 'clear' | 'recenter' | 'bell';

/** The whole editor as an immutable value. Offsets are UTF-16, and always on grapheme boundaries. */
export interface EditorState {
  readonly text: string;
  readonly cursor: number;
  readonly mark: number | null;
  /** The fixed end of the selection; the cursor is the other. */
  readonly anchor: number | null;
  /** Offsets of the newlines that were entered with a backslash. */
  readonly escaped: readonly number[];
  readonly undo: Step | null;
  readonly redo: Step | null;
  /** The kill ring, oldest first, and the entry that `yank` takes. */
  readonly kills: readonly string[];
  readonly killIndex: number;
  /** How many entries back in history the line comes from; 0 is the new line. */
  readonly back: number;
  readonly draft: Pick<EditorState, 'text' | 'undo' | 'escaped'> | null;
  /** The user's edits to the history entries that they have left. Without this list, such edits are dropped. */
  readonly recalledEdits?: readonly RecalledEdit[] | undefined;
  /** Whether the app has replaced the text of the entry that is shown. That is not kept as an edit. */
  readonly isReplaced?: boolean;
  readonly search: Search | null;
  readonly lastQuery: string;
  /** The state of a modal keymap, once one has acted on this line. */
  readonly modal?: Modal | undefined;
  // The rest lasts only until the next command.
  readonly argument: { readonly sign: number; readonly digits: string; readonly times: number } | null;
  readonly menu: Menu | null;
  readonly last: Last | null;
  readonly message: string;
  readonly effect: Effect | null;
}

export interface Context {
  readonly history: readonly string[];
  readonly isWord: WordTest;
  readonly maxLength: number;
  /** Whether the line commands act on the cursor's own line, and not on the whole entry. */
  readonly byLine?: boolean;
  readonly multiline: boolean | ((text: string) => boolean);
  /** The white space that a line starts with, given the text before its newline. */
  readonly indent?: ((textBefore: string) => string) | undefined;
  readonly indentOn?: string | undefined;
  /** The key that ran the command. */
  readonly key: string;
  /** The numeric argument; 1 without one. */
  readonly count: number;
}

export type Change = Partial<EditorState>;
/** Returns what changes, or `false` if the command does not apply, which rings the bell. */
export type Command = (state: EditorState, context: Context) => Change | false;

export const TRANSIENT = { anchor: null, argument: null, menu: null, last: null, message: '', effect: null };

export const EMPTY: EditorState = {
  text: '',
  cursor: 0,
  mark: null,
  escaped: [],
  undo: null,
  redo: null,
  kills: [],
  killIndex: 0,
  back: 0,
  draft: null,
  search: null,
  lastQuery: '',
  anchor: null,
  argument: null,
  menu: null,
  last: null,
  message: '',
  effect: null,
};

/** The same command with its numeric argument negated. */
export const reversed =
  (command: Command): Command =>
  (state, context) =>
    command(state, { ...context, count: -context.count });

export const ordered = (a: number, b: number): [number, number] => (a < b ? [a, b] : [b, a]);

/** The selected range; empty, at the cursor, if nothing is selected. */
export const selection = (state: EditorState) => ordered(state.anchor ?? state.cursor, state.cursor);
