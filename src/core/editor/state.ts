import type { WordTest } from '../text/words.js';

/** One undoable change, linked to the previous change. */
export interface Step {
  readonly from: number;
  readonly removed: string;
  readonly inserted: string;
  /** Whether text typed at its end may be merged into this step. */
  readonly open: boolean;
  /** Where undo puts the cursor. By default, it goes after the restored text. */
  readonly cursor?: number;
  readonly earlier: Step | null;
}

/** The user's edited version of a history entry. */
export interface RecalledEdit extends Pick<EditorState, 'text' | 'undo' | 'escaped'> {
  /** The entry's position from the end of history, and its text before the edit. */
  readonly back: number;
  readonly original: string;
}

export interface Search {
  readonly query: string;
  readonly direction: number;
  readonly failed: boolean;
  /** Where the next search starts in the current line. The cursor is left here when the search ends. */
  readonly offset: number;
  /** The text of the last matching line. Duplicates of it are skipped. */
  readonly found?: string;
  /** The editor's state when the search started. */
  readonly origin: EditorState;
}

/** A completion that a completer offers. A plain string is short for `{ text }`. */
export interface Candidate {
  /** The text that replaces the word being completed. */
  text: string;
  /** The text shown in the list of completions. The default is `text`. */
  display?: string;
  /** The text added after the candidate when it is the only match. The default is a space. */
  suffix?: string;
  /** One line of help, which a `CompletionMenu` shows. */
  description?: string | undefined;
}

export interface Menu {
  readonly from: number;
  readonly items: readonly Candidate[];
  readonly listed: boolean;
  /** The index of the item that is in the line now, or -1. */
  readonly selected: number;
}

/** The previous command, for commands that depend on it, such as `yank-pop`. */
type Last =
  | { readonly kind: 'kill' }
  | { readonly kind: 'yank'; readonly from: number }
  | { readonly kind: 'argument'; readonly from: number; readonly back: number; readonly word?: number }
  | { readonly kind: 'prefix'; readonly prefix: string }
  | { readonly kind: 'character-search'; readonly count: number };

/** The line editor's mode. It is always `'insert'` unless you use the vi keymap. */
export type EditingMode = 'insert' | 'command' | 'replace';

/** The part of a modal keymap's state that other code reads. */
export interface Modal {
  readonly mode: EditingMode;
  /** Whether the next character is a command instead of text. */
  readonly takesCommands: boolean;
  /** Whether a command is partly typed. */
  readonly isPending?: boolean;
  /** Replaces the normal prompt. */
  readonly prompt?: string | undefined;
}

/**
 * Why a read ended: the user entered the line (`accept`), cancelled it (`cancel`), ended input with Ctrl-d
 * (`eof`), or pressed an exit key (`exit`).
 */
export type EndReason = 'accept' | 'cancel' | 'eof' | 'exit';
export type CompletionMode = 'complete' | 'list' | 'next' | 'previous';

/** An action that a command requests outside the editor. */
type Effect = EndReason | CompletionMode | 'interrupt' | 'accept-and-next' | 'clear' | 'recenter' | 'bell';

/**
 * The editor's whole state, as an immutable value. Offsets count UTF-16 units, and are always on grapheme
 * boundaries.
 */
export interface EditorState {
  readonly text: string;
  readonly cursor: number;
  readonly mark: number | null;
  /** The fixed end of the selection. The cursor is the moving end. */
  readonly anchor: number | null;
  /** Offsets of the newlines that were entered with a backslash. */
  readonly escaped: readonly number[];
  readonly undo: Step | null;
  readonly redo: Step | null;
  /** The kill ring, oldest first, and the index of the entry that `yank` inserts. */
  readonly kills: readonly string[];
  readonly killIndex: number;
  /** How many entries back in history the line is. 0 is the new line. */
  readonly back: number;
  readonly savedNewLine: Pick<EditorState, 'text' | 'undo' | 'escaped'> | null;
  /**
   * The user's edits to history entries that are no longer shown. If this is `undefined`, such edits are
   * dropped.
   */
  readonly recalledEdits?: readonly RecalledEdit[] | undefined;
  /**
   * Whether the app replaced the text of the current history entry. Such a change is not saved as a user
   * edit.
   */
  readonly isReplaced?: boolean;
  readonly search: Search | null;
  readonly lastQuery: string;
  /** The state of a modal keymap, after the keymap has handled a key on this line. */
  readonly modal?: Modal | undefined;
  // This field and the fields below it are reset by the next command.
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
  /** Whether line commands act on the cursor's line only, instead of the whole multi-line entry. */
  readonly byLine?: boolean;
  readonly multiline: boolean | ((text: string) => boolean);
  /** Returns the indentation for a new line, given the text before the newline. */
  readonly indent?: ((textBefore: string) => string) | undefined;
  readonly indentOn?: string | undefined;
  /** The key that ran the command. */
  readonly key: string;
  /** The numeric argument. The default is 1. */
  readonly count: number;
}

export type Change = Partial<EditorState>;
/** Returns the fields that change, or `false` to ring the bell if the command does not apply. */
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
  savedNewLine: null,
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

/** The selected range. If nothing is selected, it is an empty range at the cursor. */
export const selection = (state: EditorState) => ordered(state.anchor ?? state.cursor, state.cursor);
