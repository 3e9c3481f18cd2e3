import type { Editor } from '../editor/commands.js';
import type { Command, EditorState } from '../editor/state.js';

/** A range of the line that is drawn as a short label and edited as one character. The line still holds its real text. */
export interface Chip {
  /** Where the chip's text starts in the line, in UTF-16 units. */
  readonly from: number;
  /** Where the chip's text ends. `line.slice(from, to)` is that text. */
  readonly to: number;
  /** What is drawn in place of the text. */
  readonly label: string;
  /** What the app passed to `insertChip`, such as a `File`. It is `undefined` for a collapsed paste. */
  readonly data: unknown;
}

/** How the `onLine` prompt handles chips. `features/chips` provides it, so an app without chips ships none of that code. */
export interface ChipSupport {
  /** Makes an editor keep track of the chips, and treat each as one character. */
  wrap(editor: Editor): Editor;
  chipsOf(state: EditorState): readonly Chip[];
  /** A command that inserts text as a chip, in place of the selection. */
  insert(text: string, label: string, data?: unknown): Command;
  /** A command that replaces the line with a text and its chips. */
  restore(text: string, chips: readonly Chip[]): Command;
  /** Returns the line with each chip's text replaced by its label. */
  withLabels(text: string, chips: readonly Chip[]): string;
}
