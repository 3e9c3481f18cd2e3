import { type Environment, run } from '../../core/editor/commands.js';
import { replace } from '../../core/editor/edits.js';
import type { Change, EditorState } from '../../core/editor/state.js';
import { countGraphemes, previousBoundary } from '../../core/text/graphemes.js';
import { clamp, lineEnd, lineStart } from '../../core/text/strings.js';
import { alongLine, columnOf, firstNonBlank, onCharacter } from './entry-lines.js';
import { CHARACTER_SEARCHES, type ViCommand } from './grammar.js';
import { retype, startTyping, stopTyping } from './insert-mode.js';
import { operate, put, regionOf } from './operators.js';
import { askQuery, goBack, searchAgain } from './vi-history.js';
import { MOTIONS, type MotionContext } from './vi-motions.js';
import { asOneStep, viOf, withVi } from './vi-state.js';

interface ActionContext extends Environment {
  readonly viCommand: ViCommand;
  readonly count: number;
}

/** Returns `undefined` if the action is not possible. */
type Action = (state: EditorState, given: ActionContext) => EditorState | undefined;

/** An edit that is one undo step, and that `.` repeats. */
const edit =
  (change: (state: EditorState, given: ActionContext) => Change | undefined): Action =>
  (state, given) => {
    const next = change(state, given);
    return (
      next &&
      withVi(
        { ...state, ...next, ...asOneStep(state, next.text ?? state.text) },
        { repeat: { viCommand: given.viCommand } },
      )
    );
  };

const typeAt =
  (place: (text: string, cursor: number) => number): Action =>
  (state, { viCommand }) => {
    const moved = { ...state, cursor: place(state.text, state.cursor) };
    return startTyping(moved, moved, viCommand);
  };

const openLine =
  (below: boolean): Action =>
  (state, { viCommand, multiline, indent }) => {
    const at = (below ? lineEnd : lineStart)(state.text, state.cursor);
    const lead = indent?.(state.text.slice(0, below ? at : Math.max(0, at - 1))) ?? '';
    const change = replace(state, at, at, below ? `\n${lead}` : `${lead}\n`);
    const opened = { ...state, ...change, cursor: at + lead.length + (below ? 1 : 0) };
    return multiline ? startTyping(opened, state, viCommand) : undefined;
  };

const putting = (after: boolean) =>
  edit((state, { count, multiline, maxLength }) => {
    const size = count * (state.kills[state.killIndex]?.length ?? 0);
    return size > maxLength ? undefined : put(state, after, count, !!multiline);
  });

/** A letter whose other case is longer, such as `ß`, is left as it is. */
function otherCase(char: string): string {
  const other = char === char.toLowerCase() ? char.toUpperCase() : char.toLowerCase();
  return other.length === char.length ? other : char;
}

function repeatChange(state: EditorState, given: ActionContext): EditorState | undefined {
  const { repeat } = viOf(state);
  const next =
    repeat &&
    perform(state, { ...repeat.viCommand, count: given.viCommand.count ?? repeat.viCommand.count }, given);
  return next && repeat.typed && viOf(next).session
    ? stopTyping(retype(next, repeat.typed), given.maxLength)
    : next;
}

function times(state: EditorState, count: number, step: (state: EditorState) => EditorState | undefined) {
  let now: EditorState | undefined = state;
  for (let left = count; left > 0 && now; left--) now = step(now);
  return now;
}

const ACTIONS: Record<string, Action> = {
  i: typeAt((_, cursor) => cursor),
  R: typeAt((_, cursor) => cursor),
  a: typeAt((text, cursor) => alongLine(text, cursor, 1)),
  I: typeAt(firstNonBlank),
  A: typeAt(lineEnd),
  o: openLine(true),
  O: openLine(false),
  p: putting(true),
  P: putting(false),
  r: edit((state, { count, viCommand }) => {
    const { text, cursor } = state;
    const to = alongLine(text, cursor, count);
    if (countGraphemes(text.slice(cursor, to)) < count) return undefined;
    const change = replace(state, cursor, to, viCommand.argument.repeat(count));
    return { ...change, cursor: previousBoundary(change.text!, change.cursor!) };
  }),
  '~': edit((state, { count }) => {
    const { text, cursor } = state;
    const to = alongLine(text, cursor, count);
    return to > cursor
      ? replace(state, cursor, to, [...text.slice(cursor, to)].map(otherCase).join(''))
      : undefined;
  }),
  u: (state, given) =>
    run({ ...state, argument: { sign: 1, digits: '', times: given.count } }, 'undo', given),
  '.': repeatChange,
  G: (state, { history, viCommand: { count = 1 } }) =>
    count > history.length ? undefined : goBack(state, history, history.length + 1 - count),
  '/': (state, { history }) => (history.length ? askQuery(state, '/') : undefined),
  '?': (state, { history }) => (history.length ? askQuery(state, '?') : undefined),
  n: (state, { history, count }) => times(state, count, (now) => searchAgain(now, history, 1)),
  N: (state, { history, count }) => times(state, count, (now) => searchAgain(now, history, -1)),
};

function move(
  state: EditorState,
  key: string,
  context: MotionContext,
  history: readonly string[],
): EditorState | undefined {
  const target = MOTIONS[key]!(context);
  const isVertical = key === 'j' || key === 'k';
  if (target) {
    const kept = isVertical ? context.column : undefined;
    return withVi({ ...state, cursor: target.to }, { column: key === '$' ? Infinity : kept });
  }
  // At the entry's first or last line, `k` and `j` move through history.
  const back = clamp(state.back + (key === 'k' ? 1 : -1) * context.count, 0, history.length);
  return isVertical ? goBack(state, history, back) : undefined;
}

function applyOperator(
  state: EditorState,
  viCommand: ViCommand,
  context: MotionContext,
): EditorState | undefined {
  const region = regionOf(context, viCommand);
  if (!region) return undefined;
  const next = operate(state, viCommand.operator, region);
  const changesLines = region.lines && viCommand.operator === 'c';
  const before = { ...state, cursor: changesLines ? firstNonBlank(state.text, region.from) : region.from };
  if (viCommand.operator === 'c') return startTyping(next, before, viCommand);
  if (viCommand.operator === 'y') return next;
  return withVi({ ...next, ...asOneStep(before, next.text) }, { repeat: { viCommand } });
}

/** Runs a complete vi command, or rings the bell if the command is not possible. */
export function perform(given: EditorState, viCommand: ViCommand, environment: Environment): EditorState {
  const { key, operator, argument, count = 1 } = viCommand;
  const { text, cursor } = given;
  const { column = columnOf(text, cursor), characterSearch } = viOf(given);
  const search = CHARACTER_SEARCHES.includes(key) ? { key, char: argument } : characterSearch;
  const state = withVi(given, { keys: [], takesCommands: true, characterSearch: search, column: undefined });
  const context = { text, cursor, count, operator, column, search };
  let next: EditorState | undefined;
  if (operator) next = applyOperator(state, viCommand, context);
  else if (MOTIONS[key]) next = move(state, key, context, environment.history);
  else next = ACTIONS[key]?.(state, { ...environment, viCommand, count });
  return next ?? withVi({ ...state, effect: 'bell' }, { column: viOf(given).column });
}

/** In command mode, moves the cursor from the end of a line onto its last character. */
export const withValidCursor = (state: EditorState): EditorState =>
  viOf(state).mode === 'command' && state.anchor === null && !state.search
    ? { ...state, cursor: onCharacter(state.text, state.cursor) }
    : state;
