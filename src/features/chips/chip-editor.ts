import type { CommandName, Editor, Environment } from '../../core/editor/commands.js';
import { replace } from '../../core/editor/edits.js';
import { setText } from '../../core/editor/set-text.js';
import { type Command, type EditorState, selection } from '../../core/editor/state.js';
import type { Chip, ChipSupport } from '../../core/reads/chip-support.js';
import {
  chipsAfter,
  chipsOf,
  chipsOfRedo,
  editBetween,
  isRecorded,
  recordChips,
  widenDeletion,
} from './chip-tracking.js';
import { FoldedLine } from './folded-line.js';

/** The letter that represents a chip while a motion is computed. Nobody is likely to search for it. */
const STAND_IN = 'ǂ';
const HISTORY_FALLBACKS: Partial<Record<CommandName, CommandName>> = {
  'previous-line': 'previous-history',
  'next-line': 'next-history',
};

const NO_EDIT = { from: 0, to: 0, insertedLength: 0, isDeletion: false };

/** A command that adds chips. `added` returns them with their offsets after the command. */
type ChipCommand = Command & { readonly added?: (before: EditorState) => readonly Chip[] };

/** Moves both ends of the selection out of any chip, in the direction that each was moving. */
function leaveChips(before: EditorState, state: EditorState): EditorState {
  if (state.search) return state;
  const chips = chipsOf(state);
  const outside = (offset: number, goesBack: boolean) => {
    const chip = chips.find(({ from, to }) => from < offset && offset < to);
    return chip ? chip[goesBack ? 'from' : 'to'] : offset;
  };
  // In vi's command mode the cursor is on a character, so within a chip it is on that chip.
  const isOnChip = state.modal?.mode === 'command';
  const goesBack = state.anchor === null ? state.cursor < before.cursor : state.cursor < state.anchor;
  const cursor = outside(state.cursor, goesBack || isOnChip);
  const anchor = state.anchor === null ? cursor : outside(state.anchor, !goesBack);
  return { ...state, cursor, anchor: anchor === cursor ? null : anchor };
}

/**
 * Updates the chips after a command. `byUser` is false for a new `value`, which must be applied unchanged.
 */
function track(
  before: EditorState,
  result: EditorState,
  byUser: boolean,
  added: readonly Chip[] = [],
): EditorState {
  const isOtherLine =
    result.back !== before.back || !!result.search || !!result.modal?.prompt || !!before.modal?.prompt;
  if (isOtherLine || (isRecorded(result) && !added.length)) return leaveChips(before, result);
  const chips = chipsOf(before);
  // Vi joins undo steps without changing the text.
  const edit = result.text === before.text ? NO_EDIT : editBetween(before, result);
  const after = byUser && edit.isDeletion ? widenDeletion(before, result, edit) : result;
  const kept = chipsAfter(chips, after === result ? edit : editBetween(before, after));
  const others = kept.filter((chip) => added.every(({ from, to }) => from >= chip.to || to <= chip.from));
  recordChips(
    after.undo,
    after.text,
    [...others, ...added].sort((a, b) => a.from - b.from),
  );
  return leaveChips(before, after);
}

/** Runs a motion again on the line with each chip as one letter, so that counts and line motions do not look inside. */
function moveOverChips(
  editor: Editor,
  before: EditorState,
  name: CommandName,
  environment: Environment,
  moved: EditorState,
): EditorState {
  const { text, fold, unfold } = new FoldedLine(before.text, chipsOf(before), () => STAND_IN);
  const { cursor, anchor, mark } = before;
  const folded = {
    ...before,
    text,
    cursor: fold(cursor),
    anchor: anchor && fold(anchor),
    mark: mark && fold(mark),
  };
  const result = editor.run(folded, name, environment);
  const fallback = HISTORY_FALLBACKS[name];
  if (fallback && result.back !== before.back) return editor.run(before, fallback, environment);
  if (result.text !== text) return moved;
  return {
    ...moved,
    cursor: unfold(result.cursor),
    anchor: result.anchor && unfold(result.anchor),
    effect: result.effect,
  };
}

/** Turns the chip at the cursor into text. The step changes no text, but lets undo bring the chip back. */
export const expandChip =
  (choose: (chips: readonly Chip[], cursor: number) => Chip | undefined): Command =>
  (state) => {
    const chips = chipsOf(state);
    const chip = choose(chips, state.cursor);
    if (!chip) return false;
    const change = replace(state, chip.from, chip.to, state.text.slice(chip.from, chip.to), false);
    recordChips(
      change.undo!,
      state.text,
      chips.filter((other) => other !== chip),
    );
    return change;
  };

const besideCursor = (chips: readonly Chip[], cursor: number) =>
  chips.find(({ to }) => to === cursor) ?? chips.find(({ from }) => from === cursor);

function run(editor: Editor, before: EditorState, name: CommandName, environment: Environment): EditorState {
  if (name === 'expand-chip') return editor.apply(before, expandChip(besideCursor), environment);
  const result = editor.run(before, name, environment);
  const hasRedone = name === 'redo' && !!before.redo && result.redo !== before.redo;
  if (hasRedone && result.redo === before.redo!.earlier)
    recordChips(result.undo, result.text, chipsOfRedo(before.redo!));
  else if (result.redo && result.redo !== before.redo && !hasRedone)
    recordChips(result.redo, before.text, chipsOf(before));
  const isMotion =
    result.undo === before.undo &&
    result.back === before.back &&
    result.cursor !== before.cursor &&
    !before.search &&
    !result.search;
  const movesOverChips = isMotion && chipsOf(before).length > 0 && chipsOf(result).length > 0;
  return track(
    before,
    movesOverChips ? moveOverChips(editor, before, name, environment, result) : result,
    true,
  );
}

export const CHIP_SUPPORT: ChipSupport = {
  chipsOf,
  wrap: (editor) => ({
    run: (state, name, environment) => run(editor, state, name, environment),
    apply(state, command: ChipCommand, environment) {
      const result = editor.apply(state, command, environment);
      const added = result.effect === 'bell' ? undefined : command.added?.(state);
      // Only changes from the app have no length limit, so this identifies user edits.
      return track(state, result, environment.maxLength !== Infinity, added);
    },
  }),
  insert: (text, label, data) =>
    Object.assign((state: EditorState) => replace(state, ...selection(state), text, false), {
      added: (before: EditorState) => [
        { from: selection(before)[0], to: selection(before)[0] + text.length, label, data },
      ],
    }),
  restore: (text, chips) =>
    Object.assign((state: EditorState) => setText(state, text), { added: () => chips }),
  withLabels: (text, chips) => new FoldedLine(text, chips).text,
};
