// Which chips a line has, and how an edit changes them.
//
// Chips are kept beside the editor's state, under its latest undo step. So whatever brings back an earlier state brings
// back its chips too: undo, returning from history to the draft, or an app that refuses an edit.
import { replace } from '../../core/editor/edits.js';
import { type EditorState, type Step, selection } from '../../core/editor/state.js';
import type { Chip } from '../../core/reads/chip-support.js';
import { previousBoundary } from '../../core/text/graphemes.js';
import { difference, lineEnd, lineStart } from '../../core/text/strings.js';

const NO_CHIPS: readonly Chip[] = [];

/** The length is a check: during a search, the editor may show other text with the same undo step. */
const recorded = /* @__PURE__ */ new WeakMap<
  Step,
  { readonly length: number; readonly chips: readonly Chip[] }
>();

export function chipsOf({ undo, text, modal }: EditorState): readonly Chip[] {
  const record = undo && !modal?.prompt ? recorded.get(undo) : undefined;
  return record?.length === text.length ? record.chips : NO_CHIPS;
}

/** The chips that the line had before the undo that `step` would redo. */
export const chipsOfRedo = (step: Step): readonly Chip[] => recorded.get(step)?.chips ?? NO_CHIPS;

export function recordChips(step: Step | null, { length }: string, chips: readonly Chip[]): void {
  if (step) recorded.set(step, { length, chips });
}

export const isRecorded = ({ undo, text }: EditorState): boolean =>
  !undo || recorded.get(undo)?.length === text.length;

interface Edit {
  readonly from: number;
  readonly to: number;
  readonly insertedLength: number;
  /** Whether a command has only removed text. Replacing the line with a shorter one does not count. */
  readonly isDeletion: boolean;
}

/** The smallest replacement that describes an edit. */
export function editBetween(before: EditorState, after: EditorState): Edit {
  const step = after.undo;
  const isOwnStep =
    step?.earlier === before.undo &&
    before.text.length - step.removed.length + step.inserted.length === after.text.length;
  // Continuous typing shares one undo step, so in that case compare the texts.
  const { from, to, text } = isOwnStep
    ? difference(step.removed, step.inserted)
    : difference(before.text, after.text, Math.min(selection(before)[0], after.cursor));
  const start = isOwnStep ? step.from : 0;
  return {
    from: start + from,
    to: start + to,
    insertedLength: text.length,
    isDeletion: isOwnStep ? !step.inserted : !text,
  };
}

const overlaps = (chip: Chip, { from, to }: Pick<Edit, 'from' | 'to'>) => from < chip.to && to > chip.from;

/** The chips after an edit. A chip that the edit overlaps becomes plain text. */
export function chipsAfter(chips: readonly Chip[], edit: Edit): Chip[] {
  const shift = edit.insertedLength - (edit.to - edit.from);
  return chips
    .filter((chip) => !overlaps(chip, edit))
    .map((chip) => (chip.to <= edit.from ? chip : { ...chip, from: chip.from + shift, to: chip.to + shift }));
}

/**
 * Redoes a deletion so that it removes all of each chip that it overlaps. A kill then contains the whole text
 * too.
 */
export function widenDeletion(before: EditorState, after: EditorState, edit: Edit): EditorState {
  const touched = chipsOf(before).filter((chip) => overlaps(chip, edit));
  const from = Math.min(edit.from, touched[0]?.from ?? Infinity);
  const to = Math.max(edit.to, touched.at(-1)?.to ?? 0);
  if (from === edit.from && to === edit.to) return after;
  const [head, tail] = [before.text.slice(from, edit.from), before.text.slice(edit.to, to)];
  const kills =
    after.kills === before.kills ? after.kills : after.kills.with(-1, head + after.kills.at(-1) + tail);
  const widened = { ...after, ...replace(before, from, to, ''), kills };
  const { text } = widened;
  const mark = after.mark === null ? null : Math.min(after.mark, text.length);
  if (after.modal?.mode !== 'command') return { ...widened, mark };
  // In vi's command mode the cursor stays on a character, and undo returns to the start of the text.
  const isPastEnd = from === lineEnd(text, from) && from > lineStart(text, from);
  return {
    ...widened,
    mark,
    cursor: isPastEnd ? previousBoundary(text, from) : from,
    undo: { ...widened.undo!, cursor: from },
  };
}
