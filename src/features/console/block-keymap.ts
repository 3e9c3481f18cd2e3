import { replace } from '../../core/editor/edits.js';
import { killCommands } from '../../core/editor/kill.js';
import { motionCommands } from '../../core/editor/motion.js';
import type { Command, Context, EditorState } from '../../core/editor/state.js';
import { lineOf } from '../../core/reads/open-line.js';
import type { KeyHandler, Keymap } from '../../core/store/types.js';
import { leadingSpace, lineEnd, lineStart } from '../../core/text/strings.js';

const DEFAULT_LEVEL = '    ';

type Test = (state: EditorState) => boolean;

/** A key handler that runs `command` if `applies` is true. Otherwise the key does its usual job. */
const where =
  (applies: Test, command: Command): KeyHandler<unknown> =>
  (subject) => {
    const line = lineOf(subject);
    return !!line && !line.isSecret && applies(line.editorState!) && line.edit(command);
  };

const startOf = ({ text, cursor }: EditorState) => lineStart(text, cursor);
const endOf = ({ text, cursor }: EditorState) => lineEnd(text, cursor);
const hasLineAbove: Test = (state) => startOf(state) > 0;
const hasLineBelow: Test = (state) => endOf(state) < state.text.length;
const byLine =
  (command: Command): Command =>
  (state, context) =>
    command(state, { ...context, count: 1, byLine: true });

const indentBeforeCursor = (state: EditorState) => state.text.slice(startOf(state), state.cursor);
const isInIndent: Test = (state) =>
  !state.search &&
  !state.modal?.takesCommands &&
  !state.modal?.prompt &&
  state.anchor === null &&
  indentBeforeCursor(state) === leadingSpace(indentBeforeCursor(state));

/** One level of indentation: the smallest among the other lines, and what `indent` would give this line. */
function levelOf(state: EditorState, { indent }: Context): string {
  const above = state.text.slice(0, Math.max(0, startOf(state) - 1));
  const others = `${above}${state.text.slice(endOf(state))}`.split('\n');
  const leads = [...others.map(leadingSpace), indent?.(above) ?? ''].filter(Boolean);
  return leads.sort((a, b) => a.length - b.length)[0] ?? DEFAULT_LEVEL;
}

const indentMore: Command = (state, context) => {
  const level = levelOf(state, context);
  return replace(
    state,
    state.cursor,
    state.cursor,
    level.slice(indentBeforeCursor(state).length % level.length),
  );
};

const indentLess: Command = (state, context) => {
  const lead = indentBeforeCursor(state);
  const { length } = lead.endsWith('\t') ? '\t' : levelOf(state, context);
  return replace(state, state.cursor - (lead.length % length || length), state.cursor, '');
};

function createBlockKeymap(): Keymap<unknown> {
  const [home, end] = [
    where(hasLineAbove, byLine(motionCommands['beginning-of-line'])),
    where(hasLineBelow, byLine(motionCommands['end-of-line'])),
  ];
  return {
    Home: home,
    'Ctrl-a': home,
    End: end,
    'Ctrl-e': end,
    'Shift-Home': where(hasLineAbove, byLine(motionCommands['select-to-beginning'])),
    'Shift-End': where(hasLineBelow, byLine(motionCommands['select-to-end'])),
    'Ctrl-k': where(hasLineBelow, byLine(killCommands['kill-line'])),
    'Ctrl-u': where(hasLineAbove, byLine(killCommands['unix-line-discard'])),
    Tab: where(isInIndent, indentMore),
    Backspace: where((state) => isInIndent(state) && indentBeforeCursor(state) !== '', indentLess),
  };
}

/**
 * A keymap for multi-line entries, such as code. Home, End, Ctrl-k and Ctrl-u act on the cursor's line only,
 * and Tab and Backspace change its indentation by one level.
 */
export const blockKeymap: Keymap<unknown> = /* @__PURE__ */ createBlockKeymap();
