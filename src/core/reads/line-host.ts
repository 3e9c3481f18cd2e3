import type { EditorState } from '../editor/state.js';
import type { Chip, ChipSupport } from './chip-support.js';
import type { Draft } from './draft.js';
import type { Reporter } from './errors.js';
import type { InputSource } from './input-source.js';
import type { Bindings, BindingTable, BoundFunction } from './key-tables.js';
import type { Picker } from './line-completion.js';
import type { Question } from './question-state.js';
import type { EditingOptions, OpeningOptions, ReadResult, ReadView } from './read-types.js';

type HasDefault =
  'completionList' | 'completionSuffix' | 'multiline' | 'continuationPrompt' | 'maxLength' | 'ime';
export type OptionsInForce = Omit<EditingOptions, HasDefault> & {
  [Name in HasDefault]: NonNullable<EditingOptions[Name]>;
} & Pick<OpeningOptions, 'highlight'> &
  InternalOptions;

/** Options that views and features set, and that an app cannot. */
export interface InternalOptions {
  /**
   * Makes the `onLine` prompt a form field: it has one line, and Enter calls this function instead of ending
   * the read.
   */
  onEnter?: (text: string) => void;
  /** Whether a `<ReadLineTextarea variant="line">` shows the line. */
  hasLineView?: boolean;
  /** Whether edits to recalled history entries are kept until a line is entered. */
  keepsRecalledEdits?: boolean;
  chips?: ChipSupport;
  /** Returns a label if a paste should become a chip. */
  labelPaste?: (text: string) => string | undefined;
}

/** Where a line is shown, and where it goes when it ends. */
export interface LineDisplay {
  /** A prompt is about to be drawn at the cursor. */
  begin(): void;
  show(view: ReadView): void;
  echo(view: ReadView, suffix: string, highlight: OpeningOptions['highlight']): void;
  clear(): void;
}

export interface LineHost {
  readonly settings: {
    readonly options: OptionsInForce;
    tables(view?: InputSource, ownKeys?: readonly Bindings[]): BindingTable[];
  };
  readonly history: { readonly lines: readonly string[]; add(line: string): void };
  readonly display: LineDisplay;
  readonly reporter: Reporter;
  /** The editor state that carries over from one read to the next, such as the kill ring. */
  memory: Partial<EditorState>;
  callHandler(handler: BoundFunction, key: string): unknown;
  /** Stops the running handler. Returns whether there was one. */
  interrupt(): boolean;
  /** Called when the line is no longer busy, so that waiting input is delivered. */
  resume(): void;
  pickerFor(view?: InputSource): Picker | undefined;
}

/** Ends a line read. Only the `onLine` prompt has chips. */
export type FinishLine = (result: ReadResult, chips: readonly Chip[]) => void;

export interface LineRequest {
  prompt(): string;
  /** The read's options, validated and without `undefined` values. */
  options: EditingOptions & OpeningOptions & { keymap?: Bindings | undefined };
  /** Built-in keymaps, highest priority first. The app's keymaps override them. */
  ownKeys?: readonly Bindings[];
  /** Set if the line is a form control. In a `'textarea'`, line commands act on the cursor's line only. */
  control?: 'input' | 'textarea';
  /** Handles a click on a line of `state.menu`. */
  onPick?(index: number): void;
  /** Set if the read is a question, which the user must see before answering. */
  question?: Question;
  /** Whether a line that ends now is queued, and so is not yet added to the log or to history. */
  isHeldBack?(): boolean;
  /** Whether a cancelled line prompts again instead of ending the read. */
  retries?: boolean;
  /** The editor state of an earlier read that was withdrawn. This read continues from it. */
  editorState?: EditorState | undefined;
  /** Set if this read is the `onLine` prompt. */
  draft?: Draft;
  /**
   * Called with the text whenever the line is shown, and with `undefined` when the read loses the keyboard.
   */
  onShow?(text: string | undefined): void;
}
