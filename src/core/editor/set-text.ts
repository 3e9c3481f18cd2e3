import { difference } from '../text/strings.js';
import { replace } from './edits.js';
import type { Change, EditorState } from './state.js';

/** The app has replaced the text, so the user's edits to recalled entries are dropped. */
const REPLACED: Change = { recalledEdits: undefined, isReplaced: true };

/** Replaces the whole line, as a separate undo step. */
export const setText = (state: EditorState, text: string, cursor = text.length): Change => ({
  ...(text !== state.text && replace(state, 0, state.text.length, text, false)),
  ...REPLACED,
  cursor: Math.min(cursor, text.length),
});

/** Maps an offset in `before` to the matching offset in `after`, a slightly changed text. */
function follow(offset: number, before: string, after: string): number {
  if (before.length === after.length) return offset;
  const { from, to, text } = difference(before, after);
  return offset >= to ? offset + after.length - before.length : Math.min(offset, from + text.length);
}

/**
 * Sets the line to the app's controlled value, and keeps the cursor where the user left it. If the value is a
 * response to a user edit, `before` is the state before that edit. The edit and the response then become one
 * undo step, because undoing only the response would make the app send it again.
 */
export function amend(state: EditorState, value: string, before = state): Change {
  if (value === state.text) return { anchor: state.anchor, last: state.last, menu: state.menu };
  const base = before.back === state.back ? before : { ...before, undo: null, redo: null };
  const { cursor, anchor, escaped, undo, redo } = base;
  if (value === base.text) return { text: value, cursor, anchor, escaped, undo, redo };
  const { from, to, text } = difference(base.text, value);
  const isFresh = base !== before || !(base.text || undo || before !== state);
  return {
    ...replace(base, from, to, text),
    ...(isFresh && { undo: null }),
    ...(before === state && REPLACED),
    cursor: follow(state.cursor, state.text, value),
    ...(value.length === state.text.length && { anchor: state.anchor, last: state.last, menu: state.menu }),
  };
}
