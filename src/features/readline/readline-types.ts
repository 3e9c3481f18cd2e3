import type { CommandName } from '../../core/editor/commands.js';
import type { EditingMode } from '../../core/editor/state.js';
import type { Keymap, TerminalOptions } from '../../core/store/types.js';

/**
 * The methods of a `useReadline`. A keymap's functions get this object instead of a terminal. Each method
 * keeps its identity across renders.
 */
export interface ReadlineControls {
  /** Inserts text as if it were pasted. */
  insert(text: string): void;
  /** Replaces the text, as one undo step. By default the cursor goes to its end. */
  setLine(text: string, cursor?: number): void;
  /** Runs an editing command. */
  run(command: CommandName): void;
  /** Adds a line to history. */
  addHistory(line: string): void;
}

/** What `useReadline` returns. */
export interface Readline extends ReadlineControls {
  /** Pass this ref to your `<input>` or `<textarea>`. It keeps its identity across renders. */
  readonly ref: (element: HTMLInputElement | HTMLTextAreaElement | null) => void;
  /**
   * The text that Readline would show beside the line, such as a search query or the completions, or ''.
   * Render it yourself.
   */
  readonly message: string;
  /** The editing mode. It is always `'insert'` unless you use the vi keymap. */
  readonly mode: EditingMode;
}

/** The options of `useReadline`. */
export interface ReadlineOptions
  extends Pick<
    TerminalOptions,
    | 'wordSeparators'
    | 'complete'
    | 'completionList'
    | 'completionSuffix'
    | 'completionIgnoreCase'
    | 'historySize'
    | 'historyUnique'
    | 'persistHistory'
    | 'defaultHistory'
    | 'onError'
  > {
  /** Keys that override the default keymap. */
  keymap?: Keymap<ReadlineControls> | undefined;
  /** Makes a Mac's Option key act as Alt instead of typing characters. @default false */
  optionAsAlt?: boolean | undefined;
  /**
   * Called on Enter, after the text is added to history. If it is set, a `<textarea>` uses Shift-Enter for a
   * new line.
   */
  onLine?: ((text: string) => unknown) | undefined;
}

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

export const isTextarea = (element: TextElement): element is HTMLTextAreaElement =>
  element.tagName === 'TEXTAREA';
