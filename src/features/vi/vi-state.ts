import type { Change, EditorState, Modal, Step } from '../../core/editor/state.js';
import { difference } from '../../core/text/strings.js';
import type { ViCommand } from './grammar.js';
import type { CharacterSearch } from './vi-motions.js';

/** One period in insert or replace mode. Together with the command that started it, it is one undo step. */
export interface InsertSession {
  /** The line before that command, with the cursor position that undo restores. */
  readonly before: Pick<EditorState, 'text' | 'undo' | 'cursor'>;
  /** The line when typing started. */
  readonly start: Pick<EditorState, 'text' | 'cursor'>;
  readonly viCommand: ViCommand | undefined;
}

/** What was typed in a session: how many graphemes were erased before its start, and the inserted text. */
export interface Typed {
  readonly erased: number;
  readonly text: string;
}

export interface ViState extends Modal {
  /** The keys of an incomplete command. */
  readonly keys: readonly string[];
  readonly session?: InsertSession | undefined;
  /** The last change, for `.`. */
  readonly repeat?: { readonly viCommand: ViCommand; readonly typed?: Typed };
  readonly characterSearch?: CharacterSearch | undefined;
  /** The column that consecutive `j` and `k` commands try to keep. */
  readonly column?: number | undefined;
  /** The newest kill, if it was of whole lines. */
  readonly killedLines?: string | undefined;
  /** Set while the user types a history search: its direction, and the line to restore. */
  readonly asking?: { readonly step: number; readonly origin: EditorState } | undefined;
  readonly historySearch?: { readonly step: number; readonly query: string };
}

/** The vi state of an editor. A new line starts in insert mode. */
export const viOf = ({ modal }: EditorState): ViState =>
  (modal as ViState | undefined) ?? { mode: 'insert', takesCommands: false, keys: [] };

export const withVi = (state: EditorState, change: Partial<ViState>): EditorState => ({
  ...state,
  modal: { ...viOf(state), ...change },
});

export const COMMAND_MODE = {
  mode: 'command',
  takesCommands: true,
  keys: [],
  isPending: false,
  session: undefined,
} as const;

/** Merges all changes since `before` into one undo step. */
export function asOneStep(before: InsertSession['before'], text: string): Change {
  const { from, to, text: inserted } = difference(before.text, text);
  if (from === to && !inserted) return { undo: before.undo };
  const undo: Step = {
    from,
    removed: before.text.slice(from, to),
    inserted,
    open: false,
    cursor: before.cursor,
    earlier: before.undo,
  };
  return { undo, redo: null };
}
