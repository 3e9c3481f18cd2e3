import { replace } from '../../core/editor/edits.js';
import type { EditorState } from '../../core/editor/state.js';
import { countGraphemes } from '../../core/text/graphemes.js';
import { difference } from '../../core/text/strings.js';
import { alongLine } from './entry-lines.js';
import type { ViCommand } from './grammar.js';
import { asOneStep, COMMAND_MODE, type InsertSession, type Typed, viOf, withVi } from './vi-state.js';

/**
 * Enters insert mode, or replace mode for `R`. `before` is the line before the command that changed the mode.
 */
export function startTyping(
  state: EditorState,
  before: InsertSession['before'] = state,
  viCommand?: ViCommand,
): EditorState {
  const { text, cursor } = state;
  const session = {
    before: { text: before.text, undo: before.undo, cursor: before.cursor },
    start: { text, cursor },
    viCommand,
  };
  return withVi(state, {
    mode: viCommand?.key === 'R' ? 'replace' : 'insert',
    takesCommands: false,
    keys: [],
    session,
  });
}

/** Overwrites characters with `text`. At the end of the line, the rest is inserted. */
export const overtype = (state: EditorState, text: string): EditorState => ({
  ...state,
  ...replace(state, state.cursor, alongLine(state.text, state.cursor, countGraphemes(text)), text),
});

/** Backspace in replace mode restores the overwritten character. */
export function undoOvertype(state: EditorState): EditorState {
  const { start } = viOf(state).session!;
  const cursor = alongLine(state.text, state.cursor, -1);
  if (cursor < start.cursor)
    return startTyping({ ...state, cursor }, viOf(state).session!.before, viOf(state).session!.viCommand);
  const { text } = overtype({ ...state, ...start }, state.text.slice(start.cursor, cursor));
  return { ...state, text, cursor };
}

/** Repeats the typing of an insert session. */
export function retype(state: EditorState, { erased, text }: Typed): EditorState {
  if (viOf(state).mode === 'replace') return overtype(state, text);
  return { ...state, ...replace(state, alongLine(state.text, state.cursor, -erased), state.cursor, text) };
}

function typedSince({ start }: InsertSession, { text, cursor }: EditorState): Typed {
  const { from } = difference(start.text, text, start.cursor);
  return { erased: countGraphemes(start.text.slice(from, start.cursor)), text: text.slice(from, cursor) };
}

/** Makes the typed text one undo step, and the change that `.` repeats. */
export function closeSession(state: EditorState): EditorState {
  const { session, repeat } = viOf(state);
  if (!session) return state;
  const typed = typedSince(session, state);
  const plain = typed.text ? { count: undefined, operator: '', key: 'i', argument: '' } : undefined;
  const viCommand = session.viCommand ?? plain;
  return withVi(
    { ...state, ...asOneStep(session.before, state.text) },
    { repeat: viCommand ? { viCommand, typed } : repeat },
  );
}

/** Handles Escape: repeats the typed text for the command's count, and moves back onto its last character. */
export function stopTyping(state: EditorState, maxLength: number): EditorState {
  const { session } = viOf(state);
  const { repeat } = viOf(closeSession(state));
  const { count = 1, operator, key } = session?.viCommand ?? {};
  const once = (key === 'o' || key === 'O' ? '\n' : '') + (repeat?.typed?.text ?? '');
  const more = operator || once.length * count > maxLength ? '' : once.repeat(count - 1);
  const typed = closeSession(retype(state, { erased: 0, text: more }));
  return withVi(
    { ...typed, cursor: alongLine(typed.text, typed.cursor, -1) },
    { ...COMMAND_MODE, ...(repeat && { repeat }) },
  );
}
