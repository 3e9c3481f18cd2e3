import { fit, textWidth } from '../text/cells.js';
import { clamp } from '../text/strings.js';
import { replace } from './edits.js';
import { type Change, type Command, type EditorState, reversed } from './state.js';

/**
 * The user's saved edit of a history entry. If history has grown since the edit, the entry is found by its
 * text.
 */
const editOf = ({ recalledEdits }: EditorState, history: readonly string[], back: number) =>
  recalledEdits?.find(
    (edit) =>
      edit.original === history.at(-back) && (edit.back === back || edit.original !== history.at(-edit.back)),
  );

/** The text of the entry `back` steps into history. 0 is the new line. */
export function entry(state: EditorState, history: readonly string[], back: number): string {
  if (back === state.back) return state.text;
  return back ? (editOf(state, history, back)?.text ?? history.at(-back) ?? '') : state.savedNewLine!.text;
}

/** The saved edits of history entries, after the user moves away from the current entry. */
function editsAfterLeaving(state: EditorState, history: readonly string[]): EditorState['recalledEdits'] {
  const { text, undo, escaped, back, recalledEdits, isReplaced } = state;
  if (!recalledEdits || !back) return recalledEdits;
  const earlier = editOf(state, history, back);
  const others = recalledEdits.filter((edit) => edit !== earlier);
  const isEdited = !!undo && !!text && !isReplaced;
  return isEdited ? [...others, { text, undo, escaped, back, original: history.at(-back) ?? '' }] : others;
}

/**
 * Shows a history entry. The new line keeps its text and undo steps. With `recalledEdits`, edited history
 * entries do too.
 */
export function recall(state: EditorState, history: readonly string[], back: number): Change {
  if (back === state.back) return {};
  const savedNewLine = state.back
    ? state.savedNewLine!
    : { text: state.text, undo: state.undo, escaped: state.escaped };
  const stored = { text: history.at(-back) ?? '', undo: null, escaped: [] };
  const { text, undo, escaped } = back ? (editOf(state, history, back) ?? stored) : savedNewLine;
  const kept = { savedNewLine, recalledEdits: editsAfterLeaving(state, history), isReplaced: false };
  return { text, undo, escaped, cursor: text.length, mark: null, redo: null, back, ...kept };
}

const previousHistory: Command = (state, { history, count }) => {
  const back = clamp(state.back + count, 0, history.length);
  return back !== state.back && recall(state, history, back);
};

/** Moves to the same column of the line above or below. If there is no such line, moves through history. */
const previousLine: Command = (state, context) => {
  const { text, cursor } = state;
  const lineStart = (offset: number) => (offset ? text.lastIndexOf('\n', offset - 1) + 1 : 0);
  const start = lineStart(cursor);
  const below = text.indexOf('\n', cursor) + 1;
  if (context.count > 0 ? !start : !below) return previousHistory(state, context);
  const target = context.count > 0 ? lineStart(start - 1) : below;
  return { cursor: fit(text, target, textWidth(text.slice(start, cursor)))[0] };
};

const prefixSearch: Command = (state, { history, count }) => {
  const last =
    state.last?.kind === 'prefix'
      ? state.last
      : { kind: 'prefix' as const, prefix: state.text.slice(0, state.cursor) };
  const step = count < 0 ? -1 : 1;
  for (let back = state.back + step; back >= 0 && back <= history.length; back += step) {
    const text = entry(state, history, back);
    if (back && (text === state.text || !text.startsWith(last.prefix))) continue;
    return { ...recall(state, history, back), cursor: last.prefix.length || text.length, last };
  }
  return { last, effect: 'bell' };
};

/**
 * Splits a line into words as a shell does: quoted text is one word, and each operator is a separate word.
 */
const shellWords = (line = '') =>
  line.match(/(?:\\.|"(?:\\.|[^"\\])*"?|'[^']*'?|[^\s"'|&;<>()])+|&&|\|\||>>|<<|\S/gs) ?? ([] as string[]);

/** The word at index `word` in a line, or the last word by default. A negative index counts from the end. */
const wordOf = (line: string | undefined, word?: number) => {
  const words = shellWords(line);
  return word === undefined ? words.at(-1) : words.at(word < 0 ? word - 1 : word);
};

export const historyCommands = {
  'previous-history': previousHistory,
  'next-history': reversed(previousHistory),
  'previous-line': previousLine,
  'next-line': reversed(previousLine),
  'beginning-of-history': (state, { history }) => recall(state, history, history.length),
  'end-of-history': (state, { history }) => recall(state, history, 0),
  'history-search-backward': prefixSearch,
  'history-search-forward': reversed(prefixSearch),
  'operate-and-get-next': () => ({ effect: 'accept-and-next' }),
  'yank-nth-arg': (state, { history, count }) => {
    const word = wordOf(history.at(-state.back - 1), count);
    return word !== undefined && { ...replace(state, state.cursor, state.cursor, word), mark: state.cursor };
  },
  // Repeating the command replaces the inserted word with the word from the previous history line.
  'yank-last-arg': (state, { history, count }) => {
    const last =
      state.last?.kind === 'argument'
        ? { ...state.last, back: Math.max(1, state.last.back + (count < 0 ? -1 : 1)) }
        : {
            kind: 'argument' as const,
            from: state.cursor,
            back: state.back + 1,
            word: state.argument ? count : undefined,
          };
    const word = wordOf(history.at(-last.back), last.word);
    // Undo the previous insertion instead of replacing it, so that a single undo removes the final word.
    const bare = last.from < state.cursor ? { ...state, undo: state.undo?.earlier ?? null } : state;
    const text = state.text.slice(0, last.from) + state.text.slice(state.cursor);
    const change = replace({ ...bare, text }, last.from, last.from, word ?? '');
    return { text, undo: bare.undo, ...change, mark: last.from, last, effect: word ? null : 'bell' };
  },
} satisfies Record<string, Command>;
