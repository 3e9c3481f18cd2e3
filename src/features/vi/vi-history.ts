import { entry, recall } from '../../core/editor/history.js';
import { type EditorState, EMPTY } from '../../core/editor/state.js';
import { COMMAND_MODE, viOf, withVi } from './vi-state.js';

/**
 * Shows the entry `back` steps into history, with the cursor at its start. On the new line, the cursor is at
 * the end.
 */
export function goBack(
  state: EditorState,
  history: readonly string[],
  back: number,
): EditorState | undefined {
  if (back === state.back) return undefined;
  const next = { ...state, ...recall(state, history, back) };
  return back ? { ...next, cursor: 0 } : next;
}

/**
 * Goes to the next history entry that contains the last query. A `step` of 1 goes to older entries. `^`
 * anchors the query to the start.
 */
export function searchAgain(
  state: EditorState,
  history: readonly string[],
  sign: number,
): EditorState | undefined {
  const { query = '', step = 0 } = viOf(state).historySearch ?? {};
  const holds = (text: string) => (query[0] === '^' ? text.startsWith(query.slice(1)) : text.includes(query));
  for (
    let back = state.back + sign * step;
    query && back > 0 && back <= history.length;
    back += sign * step
  ) {
    if (holds(entry(state, history, back))) return goBack(state, history, back);
  }
  return undefined;
}

/** Saves the line, and shows an empty line for typing a search query. */
export const askQuery = (state: EditorState, prompt: string): EditorState =>
  withVi(
    { ...EMPTY, kills: state.kills, killIndex: state.killIndex, modal: state.modal },
    {
      mode: 'insert',
      takesCommands: false,
      prompt,
      asking: { step: prompt === '/' ? 1 : -1, origin: state },
    },
  );

/**
 * Restores the saved line. With `history`, it then searches for the query, or for the previous query if this
 * one is empty.
 */
export function endQuery(state: EditorState, history?: readonly string[]): EditorState {
  const { asking, historySearch } = viOf(state);
  const line = withVi(asking!.origin, COMMAND_MODE);
  if (!history) return line;
  const searching = withVi(line, {
    historySearch: { step: asking!.step, query: state.text || (historySearch?.query ?? '') },
  });
  return searchAgain(searching, history, 1) ?? { ...searching, effect: 'bell' };
}
