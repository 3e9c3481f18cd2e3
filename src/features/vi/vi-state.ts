import type { Change, EditorState, Modal, Step } from '../../core/editor/state.js';
import { difference } from '../../core/text/strings.js';
import type { Sentence } from './grammar.js';
import type { CharacterSearch } from './vi-motions.js';

/** A stay in insert or replace mode. With the command that began it, it is one step to undo. */
export interface Session {
  /** The line before that command, and where undoing leaves the cursor. */
  readonly before: Pick<EditorState, 'text' | 'undo' | 'cursor'>;
  /** The line as typing began. */
  readonly start: Pick<EditorState, 'text' | 'cursor'>;
  readonly sentence: Sentence | undefined;
}

/** What was typed in a session: how many graphemes before its start were erased, and the text put in. */
export interface Typed {
  readonly erased: number;
  readonly text: string;
}

export interface ViState extends Modal {
  /** The keys of a command that is not whole yet. */
  readonly keys: readonly string[];
  readonly session?: Session | undefined;
  /** The last change, for `.`. */
  readonly repeat?: { readonly sentence: Sentence; readonly typed?: Typed };
  readonly characterSearch?: CharacterSearch | undefined;
  /** The column that `j` and `k` aim for, while they follow one another. */
  readonly column?: number | undefined;
  /** The newest kill, if it was of whole lines. */
  readonly killedLines?: string | undefined;
  /** While a history search is typed: its direction, and the line that it hides. */
  readonly asking?: { readonly step: number; readonly origin: EditorState } | undefined;
  readonly historySearch?: { readonly step: number; readonly query: string };
}

/** A line starts in insert mode. */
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

/** Makes all that has changed since `before` one step to undo. */
export function asOneStep(before: Session['before'], text: string): Change {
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
