import { type Change, type Command, type EditorState, type Step, selection } from './state.js';

/** As in Readline, continuous typing is undone this many characters at a time. */
const TYPING_STEP = 20;

function splice({ text, escaped }: EditorState, from: number, to: number, inserted: string) {
  const shift = inserted.length - (to - from);
  return {
    text: text.slice(0, from) + inserted + text.slice(to),
    cursor: from + inserted.length,
    escaped: escaped.filter((at) => at < from || at >= to).map((at) => (at < from ? at : at + shift)),
  };
}

/** Replaces a range as one undo step, leaving the cursor after the new text. */
export function replace(
  state: EditorState,
  from: number,
  to: number,
  inserted: string,
  open = from === to,
): Change {
  if (from === to && !inserted) return { cursor: from };
  const undo = { from, removed: state.text.slice(from, to), inserted, open, earlier: state.undo };
  return { ...splice(state, from, to, inserted), undo, redo: null };
}

/** Inserts text, replacing the selection. A single typed character may be merged into the last undo step. */
export function insert(state: EditorState, text: string): Change {
  const [from, to] = selection(state);
  const change = replace(state, from, to, text, true);
  const last = state.undo;
  const extend =
    last?.open && last.inserted.length < TYPING_STEP && last.from + last.inserted.length === from;
  if (!extend || from !== to || text.length !== 1 || text > '~') return change;
  return { ...change, undo: { ...last, inserted: last.inserted + text } };
}

/** Undoes the top step of the `take` stack, and pushes its inverse onto the `give` stack. */
const rewind =
  (take: 'undo' | 'redo', give: 'undo' | 'redo'): Command =>
  (state, { count }) => {
    let now = state;
    for (let left = count; left > 0 && now[take]; left--) {
      const { from, removed, inserted, earlier, cursor = from + removed.length } = now[take]!;
      const inverse: Step = { from, removed: inserted, inserted: removed, open: false, earlier: now[give] };
      now = {
        ...now,
        ...splice(now, from, from + inserted.length, removed),
        cursor,
        [take]: earlier,
        [give]: inverse,
      };
    }
    const { text, cursor, escaped, undo, redo } = now;
    return now !== state && { text, cursor, escaped, undo, redo };
  };

const undo = rewind('undo', 'redo');

export const undoCommands = {
  undo,
  redo: rewind('redo', 'undo'),
  'revert-line': (state, context) => undo(state, { ...context, count: Infinity }),
} satisfies Record<string, Command>;
