import { apply, type CommandName, type Environment, run } from '../../core/editor/commands.js';
import { completionCommands } from '../../core/editor/completion.js';
import { type Command, type EditorState, TRANSIENT } from '../../core/editor/state.js';
import { characterOf } from '../../core/keys/names.js';
import { MODAL, type Modes, tableOf } from '../../core/reads/key-tables.js';
import { checkOptions, OBJECT } from '../../core/store/checks.js';
import type { Keymap, Terminal } from '../../core/store/types.js';
import { perform, withValidCursor } from './command-mode.js';
import { alongLine } from './entry-lines.js';
import { parse } from './grammar.js';
import { closeSession, overtype, startTyping, stopTyping, undoOvertype } from './insert-mode.js';
import { endQuery } from './vi-history.js';
import { COMMAND_MODE, viOf, withVi } from './vi-state.js';

/** The vi key that each of these commands acts as in command mode, so that the arrows work. */
const AS_VI_KEY: Partial<Record<CommandName, string>> = {
  'backward-char': 'h',
  'backward-delete-char': 'h',
  'forward-char': 'l',
  'previous-line': 'k',
  'next-line': 'j',
  'delete-char': 'x',
};
/**
 * The commands that continue the current insert session. Any other command starts a new undo step, as moving
 * does in Vim.
 */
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

/** Runs a vi operation through `apply`, which enforces the editor's limits. */
const step = (state: EditorState, environment: Environment, next: (state: EditorState) => EditorState) =>
  withValidCursor(apply(state, () => next({ ...state, ...TRANSIENT }), environment));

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
  // Complete the word under the cursor, and switch to insert mode after it.
  if (name in completionCommands)
    return run(startTyping({ ...idle, cursor: alongLine(state.text, state.cursor, 1) }), name, environment);
  const next = run(idle, name, environment);
  // Whether Enter added a line to the entry instead of submitting it.
  const goesOn = (name === 'accept-line' || name === 'insert-newline') && next.text !== state.text;
  return goesOn
    ? startTyping(
        name === 'accept-line' ? run({ ...idle, cursor: state.text.length }, name, environment) : next,
      )
    : withValidCursor(next);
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
  const viCommand = mode === 'replace' ? { ...session!.viCommand!, count: undefined } : undefined;
  const next = run(closeSession(state), name, environment);
  return startTyping(next, next, viCommand);
}

function runVi(given: EditorState, name: CommandName, environment: Environment): EditorState {
  const state = given.modal ? given : startTyping(given);
  const { mode, asking } = viOf(state);
  if (asking) return inQuery(state, name, environment);
  if (!state.search) return (mode === 'command' ? inCommandMode : whileTyping)(state, name, environment);
  // An incremental search handles keys until it ends, and may put another history entry in the line.
  const next = run(state, name, environment);
  return mode === 'command' ? withValidCursor(next) : startTyping(next);
}

/** Applies a change that does not come from a key: a paste, a click or a completion. */
function applyVi(state: EditorState, command: Command, environment: Environment): EditorState {
  const next = apply(state, command, environment);
  const { mode, asking } = viOf(state);
  if (mode === 'command') return withValidCursor(withVi(next, COMMAND_MODE));
  const hasOnlyMoved = next.text === state.text && next.cursor !== state.cursor && !asking;
  if (!state.modal) return startTyping(next);
  return hasOnlyMoved
    ? startTyping({ ...closeSession(state), cursor: next.cursor, anchor: next.anchor })
    : next;
}

/** Bindings that apply in one of vi's modes only. Those for `insert` apply in replace mode too. */
export interface ViBindings<Subject = Terminal> {
  /** The bindings for insert mode and replace mode. */
  insert?: Keymap<Subject> | undefined;
  /** The bindings for command mode. */
  command?: Keymap<Subject> | undefined;
}

/**
 * Returns `viKeymap` with your own bindings for insert mode or command mode.
 *
 * @example
 * ```ts
 * const keymap = viKeymapWith({ command: { H: 'beginning-of-line', L: 'end-of-line' } });
 * ```
 */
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

/**
 * A keymap with vi's editing modes, on top of `defaultKeymap`. Each line starts in insert mode.
 *
 * @example
 * ```tsx
 * <TermScreen keymap={viKeymap} onLine={run} />
 * ```
 */
export const viKeymap: Keymap<unknown> = /* @__PURE__ */ viKeymapWith({});
