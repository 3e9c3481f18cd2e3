import { characterOf } from '../keys/names.js';
import { snap } from '../text/graphemes.js';
import { completionCommands } from './completion.js';
import { replace, undoCommands } from './edits.js';
import { historyCommands } from './history.js';
import { killCommands } from './kill.js';
import { findCharacter, motionCommands } from './motion.js';
import { endSearch, extendQuery, searchCommands, searchPrompt, whileSearching } from './search.js';
import { type Command, type Context, type EditorState, selection, TRANSIENT } from './state.js';
import { typingCommands } from './typing.js';

const MAX_ARGUMENT = 1_000_000;
const NO_ARGUMENT = { sign: 1, digits: '', times: 1 };

const countOf = ({ argument }: EditorState) =>
  argument ? argument.sign * (argument.digits ? Number(argument.digits) : argument.times) : 1;

const digitArgument: Command = ({ argument, last }, { key }) => {
  const { sign, digits } = argument ?? NO_ARGUMENT;
  const char = key.at(-1) ?? '';
  if (char === '-') return !digits && { argument: { ...NO_ARGUMENT, sign: -1 }, last };
  const fits = /\d/.test(char) && Number(digits + char) <= MAX_ARGUMENT;
  return fits && { argument: { ...NO_ARGUMENT, sign, digits: digits + char }, last };
};

const commands = {
  ...motionCommands,
  ...typingCommands,
  ...killCommands,
  ...undoCommands,
  ...historyCommands,
  ...searchCommands,
  ...completionCommands,
  'digit-argument': digitArgument,
  'universal-argument': ({ argument, last }) => {
    const now = argument ?? NO_ARGUMENT;
    return { argument: { ...now, times: Math.min(now.times * 4, MAX_ARGUMENT) }, last };
  },
  // Key lookup handles the key that follows the prefix. This command only has to keep the state unchanged.
  'prefix-meta': ({ argument, last, anchor }) => ({ argument, last, anchor }),
  abort: () => false,
  // These commands do something only with a modal keymap, such as vi's.
  'vi-movement-mode': () => false,
  'vi-insertion-mode': () => false,
  // This command does something only on a line with chips.
  'expand-chip': () => false,
  interrupt: () => ({ effect: 'interrupt' }),
  'cancel-line': () => ({ effect: 'cancel' }),
  'exit-line': () => ({ effect: 'exit' }),
  'clear-screen': () => ({ effect: 'clear' }),
  'redraw-current-line': () => ({ effect: 'recenter' }),
} satisfies Record<string, Command>;

/** The name of an editing command, such as `'kill-line'`. Use it in a keymap, or pass it to `run`. */
export type CommandName = keyof typeof commands;

export function checkCommand(name: unknown): asserts name is CommandName {
  if (typeof name === 'string' && Object.hasOwn(commands, name)) return;
  throw new TypeError(
    `Unknown command "${String(name)}". The commands are ${Object.keys(commands).join(', ')}.`,
  );
}

export type Environment = Omit<Context, 'count'>;

/** Applies a command. Then it enforces the length limit, and moves all offsets to grapheme boundaries. */
export function apply(state: EditorState, command: Command, environment: Environment): EditorState {
  const { maxLength } = environment;
  const change = command(state, { ...environment, count: countOf(state) }) || { effect: 'bell' };
  const next = { ...state, ...TRANSIENT, ...change };
  const { text } = next;
  if (text.length > Math.max(maxLength, state.text.length)) {
    const message = `Too long: the line holds at most ${maxLength} characters.`;
    return { ...state, ...TRANSIENT, anchor: state.anchor, effect: 'bell', message };
  }
  const cursor = snap(text, next.cursor);
  const anchor = next.anchor === null ? cursor : snap(text, next.anchor);
  const mark = next.mark === null ? null : snap(text, next.mark);
  return { ...next, cursor, mark, anchor: anchor === cursor ? null : anchor };
}

/**
 * Runs a command by name. A history search, numeric argument or character search in progress handles the
 * command first.
 */
export function run(state: EditorState, name: CommandName, environment: Environment): EditorState {
  const { search, argument, last } = state;
  const { key } = environment;
  const special = search && whileSearching[name];
  if (special) return apply(state, special, environment);
  if (name === 'self-insert') {
    if (last?.kind === 'character-search') {
      return apply(state, findCharacter(characterOf(key) ?? key, last.count), environment);
    }
    if (argument && (/^\d$/.test(key) || (key === '-' && !argument.digits))) {
      return apply(state, digitArgument, environment);
    }
  }
  return apply(endSearch(state), commands[name], environment);
}

/**
 * Replaces a range, or the selection, with text, as a separate undo step. During a search, the text is added
 * to the query.
 */
export const paste =
  (text: string, range?: readonly [number, number]): Command =>
  (state, context) =>
    state.search
      ? extendQuery(text)(state, context)
      : replace(state, ...(range ?? selection(state)), text, false);

/** Pastes as an `<input>` does: newlines become spaces, and text beyond `maxLength` is cut off. */
export const pasteInField: typeof paste = (text, range) => (state, context) => {
  const [from, to] = range ?? selection(state);
  const room = Math.max(0, context.maxLength - state.text.length + to - from);
  const fitting = text.slice(0, snap(text, room)).replaceAll('\n', ' ');
  return paste(fitting || text, range)(state, context);
};

/** The functions that execute commands. A modal keymap supplies its own versions. */
export interface Editor {
  readonly run: typeof run;
  readonly apply: typeof apply;
}

/** The prompt that replaces the normal prompt during a search or a numeric argument. */
export function modePrompt(state: EditorState): string | undefined {
  if (state.search) return searchPrompt(state.search);
  return state.argument ? `(arg: ${countOf(state)}) ` : state.modal?.prompt;
}
