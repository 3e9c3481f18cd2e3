import type { Rule } from '../../core/store/checks.js';
import { TERMINAL_RULES } from '../../core/store/options.js';
import type { Terminal } from '../../core/store/types.js';
import { addReads } from '../../core/store/wire-reads.js';

/** What a view needs in order to edit a line. `LogView` passes none, which keeps the editor out of its bundle. */
export interface LineEditor {
  /** The validation rules for the props that are terminal options. */
  readonly rules: Record<string, Rule>;
  addTo(terminal: Terminal): void;
}

export const LINE_EDITOR: LineEditor = { rules: TERMINAL_RULES, addTo: addReads };
