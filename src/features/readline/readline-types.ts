import type { CommandName } from '../../core/editor/commands.js';
import type { EditingMode } from '../../core/editor/state.js';
import type { Keymap, TerminalOptions } from '../../core/store/types.js';

/** What a keymap's function gets in place of a terminal. Each is stable. */
export interface ReadlineControls {
  /** Enters text as if it were pasted. */
  insert(text: string): void;
  /** Replaces the text, as one undo step. By default the cursor goes to its end. */
  setLine(text: string, cursor?: number): void;
  /** Runs an editing command. */
  run(command: CommandName): void;
  addHistory(line: string): void;
}

export interface Readline extends ReadlineControls {
  /** For an `<input>` or a `<textarea>`. It is stable. */
  readonly ref: (element: HTMLInputElement | HTMLTextAreaElement | null) => void;
  /** What Readline would show beside the line, such as a search's query, or ''. */
  readonly message: string;
  /** It is `'insert'` unless the keymap is vi's. */
  readonly mode: EditingMode;
}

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
  /** Called on Enter, once the text is in history. In a `<textarea>`, Shift-Enter then breaks the line. */
  onLine?: ((text: string) => unknown) | undefined;
}

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

export const isTextarea = (element: TextElement): element is HTMLTextAreaElement =>
  element.tagName === 'TEXTAREA';
