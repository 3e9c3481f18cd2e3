import { backspaceTo } from '../text/scripts.js';
import { byGraphemes, byWords, isBlank, isNotBlank, skip, type WordTest } from '../text/words.js';
import { insert, replace } from './edits.js';
import { endOfLine, startOfLine } from './motion.js';
import {
  type Change,
  type Command,
  type Context,
  type EditorState,
  ordered,
  reversed,
  selection,
} from './state.js';

const RING_SIZE = 10;

/**
 * Adds text to the kill ring. Right after another kill, the text is appended or prepended to that kill
 * instead.
 */
export function saveKill({ kills, last }: EditorState, killed: string, forward = true): Change {
  const joined = last?.kind === 'kill' ? kills.at(-1) : undefined;
  const ring =
    joined === undefined
      ? [...kills, killed].slice(-RING_SIZE)
      : [...kills.slice(0, -1), forward ? joined + killed : killed + joined];
  return { kills: ring, killIndex: ring.length - 1, last: { kind: 'kill' } };
}

const save = (state: EditorState, from: number, to: number) =>
  saveKill(state, state.text.slice(...ordered(from, to)), from < to);

const kill = (state: EditorState, from: number, to: number): Change =>
  from === to ? {} : { ...replace(state, ...ordered(from, to), ''), ...save(state, from, to) };

/**
 * Kills the selection, or else the text from the cursor to `target`. As in Readline, it sets the mark at that
 * place.
 */
const killTo =
  (target: (state: EditorState, context: Context) => number, ringsAtStart = false): Command =>
  (state, context) => {
    const to = state.anchor ?? target(state, context);

    const stuck = to === 0 && state.cursor === 0;
    if (stuck && ringsAtStart) return false;
    return { ...kill(state, state.cursor, to), mark: Math.min(state.cursor, to) };
  };

// At the start or end of the cursor's line, these targets include the newline, as in Emacs.
const backToStart = (state: EditorState, context: Context) =>
  Math.max(0, Math.min(startOfLine(state, context), state.cursor - 1));
const onToEnd = (state: EditorState, context: Context) =>
  Math.min(state.text.length, Math.max(endOfLine(state, context), state.cursor + 1));

const killLine = killTo((state, context) => (context.count < 0 ? backToStart : onToEnd)(state, context));
const killWord = killTo(({ text, cursor }, { count, isWord }) => byWords(text, cursor, count, isWord));
const rubout = (isWord: WordTest) =>
  killTo(({ text, cursor }, { count }) => byWords(text, cursor, -Math.max(1, count), isWord), true);

/** With a numeric argument the characters are killed, so that they can be yanked back. */
const deleteChar: Command = (state, { count }) => {
  const { text, cursor, anchor, argument, escaped } = state;
  if (anchor !== null) return replace(state, ...selection(state), '');
  const to = count === -1 && !argument ? backspaceTo(text, cursor) : byGraphemes(text, cursor, count);
  if (to === cursor || (count < 0 && escaped.includes(cursor - 1))) return false;
  return argument ? kill(state, cursor, to) : replace(state, ...ordered(cursor, to), '');
};

export const killCommands = {
  'delete-char': deleteChar,
  'backward-delete-char': reversed(deleteChar),
  'delete-char-or-eof': (state, context) =>
    state.text || state.argument ? deleteChar(state, context) : { effect: 'eof' },
  'delete-horizontal-space': (state) => {
    const edge = (sign: number) => skip(state.text, state.cursor, sign, (g) => isBlank(g) && g !== '\n');
    return replace(state, edge(-1), edge(1), '');
  },
  'kill-line': killLine,
  'backward-kill-line': reversed(killLine),
  'unix-line-discard': killTo(backToStart, true),
  'kill-whole-line': (state, context) => {
    const mark = startOfLine(state, context);
    return { ...kill(state, mark, endOfLine(state, context)), mark };
  },
  'kill-word': killWord,
  'backward-kill-word': reversed(killWord),
  'unix-word-rubout': rubout(isNotBlank),
  'unix-filename-rubout': rubout((grapheme) => !isBlank(grapheme) && grapheme !== '/'),
  'kill-region': (state) => {
    const other = state.anchor ?? state.mark;
    return other !== null && { ...kill(state, state.cursor, other), mark: Math.min(state.cursor, other) };
  },
  'copy-region-as-kill': (state) => {
    const other = state.anchor ?? state.mark;
    return other !== null && other !== state.cursor && save(state, state.cursor, other);
  },
  yank: (state) => {
    const text = state.kills[state.killIndex];
    const [from] = selection(state);
    return text !== undefined && { ...insert(state, text), mark: from, last: { kind: 'yank', from } };
  },
  'yank-pop': (state) => {
    const { kills, last } = state;
    // In Readline, two kills are still joined if only a failed yank-pop comes between them.
    if (last?.kind !== 'yank') return { effect: 'bell', last: last?.kind === 'kill' ? last : null };
    const killIndex = (state.killIndex || kills.length) - 1;
    const removed = { ...state, ...replace(state, last.from, state.cursor, '') };
    return { ...insert(removed, kills[killIndex]!), killIndex, last };
  },
} satisfies Record<string, Command>;
