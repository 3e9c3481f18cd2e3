import { apply, type CommandName, type Environment, run } from '../../core/editor/commands.js';
import { completionCommands } from '../../core/editor/completion.js';
import { type Command, type EditorState, TRANSIENT } from '../../core/editor/state.js';
import { characterOf } from '../../core/keys/names.js';
import { MODAL, type Modes, tableOf } from '../../core/reads/key-tables.js';
import { checkOptions, OBJECT } from '../../core/store/checks.js';
import type { Keymap, Terminal } from '../../core/store/types.js';
import { perform, settled } from './command-mode.js';
import { alongLine } from './entry-lines.js';
import { parse } from './grammar.js';
import { closeSession, overtype, startTyping, stopTyping, undoOvertype } from './insert-mode.js';
import { endQuery } from './vi-history.js';
import { COMMAND_MODE, viOf, withVi } from './vi-state.js';

/** The vi keys that the arrows and their like stand for in command mode. */
const AS_VI_KEY: Partial<Record<CommandName, string>> = {
  'backward-char': 'h',
  'backward-delete-char': 'h',
  'forward-char': 'l',
  'previous-line': 'k',
  'next-line': 'j',
  'delete-char': 'x',
};
/** The commands that go on with what is being typed. Any other starts a new step to undo, as moving does in Vim. */
const TYPING = [
  'self-insert',
  'backward-delete-char',
  'unix-word-rubout',
  'unix-line-discard',
  'insert-newline',
  'accept-line',
  'tab-insert',
  'yank',
];
/** The commands that edit a history search's query. */
const QUERY_EDITING = [
  ...TYPING.slice(0, 4),
  'delete-char',
  'backward-char',
  'forward-char',
  'beginning-of-line',
  'end-of-line',
  'yank',
];

/** Takes one of vi's own steps, within the editor's limits. */
const step = (state: EditorState, environment: Environment, next: (state: EditorState) => EditorState) =>
  settled(apply(state, () => next({ ...state, ...TRANSIENT }), environment));

function commandKey(state: EditorState, char: string, environment: Environment): EditorState {
  const { keys: earlier, takesCommands } = viOf(state);
  const keys = [...earlier, char === ' ' && takesCommands ? 'l' : char];
  const parsed = parse(keys);
  if (typeof parsed === 'string')
    return withVi(state, { keys, isPending: true, takesCommands: parsed === 'key' });
  return perform(state, parsed, environment);
}

function inCommandMode(state: EditorState, name: CommandName, environment: Environment): EditorState {
  const char =
    name === 'self-insert' ? characterOf(environment.key) : viOf(state).takesCommands && AS_VI_KEY[name];
  const idle = withVi(state, COMMAND_MODE);
  if (char) return step(idle, environment, () => commandKey({ ...state, ...TRANSIENT }, char, environment));
  if (name === 'vi-movement-mode') return step(idle, environment, (now) => now);
  if (name === 'vi-insertion-mode') return step(idle, environment, startTyping);
  // The word that the cursor is on is completed, and typing goes on after it.
  if (name in completionCommands)
    return run(startTyping({ ...idle, cursor: alongLine(state.text, state.cursor, 1) }), name, environment);
  const next = run(idle, name, environment);
  // Enter has started another line of the entry.
  const goesOn = (name === 'accept-line' || name === 'insert-newline') && next.text !== state.text;
  return goesOn
    ? startTyping(
        name === 'accept-line' ? run({ ...idle, cursor: state.text.length }, name, environment) : next,
      )
    : settled(next);
}

function inQuery(state: EditorState, name: CommandName, environment: Environment): EditorState {
  const backsOut = name === 'backward-delete-char' && !state.text;
  if (QUERY_EDITING.includes(name) && !backsOut) return run(state, name, environment);
  return step(state, environment, (now) =>
    endQuery(now, name === 'accept-line' ? environment.history : undefined),
  );
}

function whileTyping(state: EditorState, name: CommandName, environment: Environment): EditorState {
  const { mode, session } = viOf(state);
  const char = name === 'self-insert' && characterOf(environment.key);
  if (name === 'vi-movement-mode')
    return step(state, environment, (now) => stopTyping(now, environment.maxLength));
  if (mode === 'replace' && char) return step(state, environment, (now) => overtype(now, char));
  if (mode === 'replace' && name === 'backward-delete-char') return step(state, environment, undoOvertype);
  if (TYPING.includes(name) || name in completionCommands) return run(state, name, environment);
  const sentence = mode === 'replace' ? { ...session!.sentence!, count: undefined } : undefined;
  const next = run(closeSession(state), name, environment);
  return startTyping(next, next, sentence);
}

function runVi(given: EditorState, name: CommandName, environment: Environment): EditorState {
  const state = given.modal ? given : startTyping(given);
  const { mode, asking } = viOf(state);
  if (asking) return inQuery(state, name, environment);
  if (!state.search) return (mode === 'command' ? inCommandMode : whileTyping)(state, name, environment);
  // An incremental search has the keys until it ends, and may leave another entry in the line.
  const next = run(state, name, environment);
  return mode === 'command' ? settled(next) : startTyping(next);
}

/** Pastes, clicks and completions. */
function applyVi(state: EditorState, command: Command, environment: Environment): EditorState {
  const next = apply(state, command, environment);
  const { mode, asking } = viOf(state);
  if (mode === 'command') return settled(withVi(next, COMMAND_MODE));
  const hasOnlyMoved = next.text === state.text && next.cursor !== state.cursor && !asking;
  if (!state.modal) return startTyping(next);
  return hasOnlyMoved
    ? startTyping({ ...closeSession(state), cursor: next.cursor, anchor: next.anchor })
    : next;
}

/** Bindings that apply in one of vi's modes only. Those for `insert` apply in replace mode too. */
export interface ViBindings<Subject = Terminal> {
  insert?: Keymap<Subject> | undefined;
  command?: Keymap<Subject> | undefined;
}

/** `viKeymap`, with bindings of your own for either mode. */
export function viKeymapWith<Subject = Terminal>(bindings: ViBindings<Subject>): Keymap<Subject> {
  const { insert, command } = checkOptions(bindings, { insert: OBJECT, command: OBJECT });
  for (const keymap of [insert, command]) if (keymap) tableOf(keymap);
  const modes: Modes = {
    run: runVi,
    apply: applyVi,
    keymaps: { insert, replace: insert, command: { 'Ctrl-r': 'redo', ...command } },
  };
  return { Escape: 'vi-movement-mode', 'Ctrl-[': 'vi-movement-mode', [MODAL]: modes };
}

/** Vi's keys, over those of `defaultKeymap`. Each line starts in insert mode. */
export const viKeymap: Keymap<unknown> = /* @__PURE__ */ viKeymapWith({});
