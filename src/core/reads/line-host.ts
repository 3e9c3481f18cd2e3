import type { EditorState } from '../editor/state.js';
import type { Chip, ChipSupport } from './chip-support.js';
import type { Reporter } from './errors.js';
import type { InputSource } from './input-source.js';
import type { Bindings, BindingTable, BoundFunction } from './key-tables.js';
import type { Picker } from './line-completion.js';
import type { OwnLine } from './own-line.js';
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
  /** Makes the loop's line a form field's: it is one line, and Enter calls this instead of ending it. */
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
  /** What the editor carries from one read to the next. */
  memory: Partial<EditorState>;
  callHandler(handler: BoundFunction, key: string): unknown;
  /** Stops the running handler. Returns whether there was one. */
  interrupt(): boolean;
  /** The line is no longer busy. */
  resume(): void;
  pickerFor(view?: InputSource): Picker | undefined;
}

/** Ends a line read. Only the `onLine` prompt has chips. */
export type FinishLine = (result: ReadResult, chips: readonly Chip[]) => void;

export interface LineRequest {
  prompt(): string;
  /** Checked, and without `undefined` values. */
  options: EditingOptions & OpeningOptions & { keymap?: Bindings | undefined };
  /** Built-in keys, best first, which every keymap of the user's overrides. */
  ownKeys?: readonly Bindings[];
  /** Whether it is one stop in a form, and if so whether the line commands keep to the cursor's own line. */
  control?: 'input' | 'textarea';
  /** Takes a click on a line of the state's `menu`. */
  onPick?(index: number): void;
  /** Present if it asks for a decision, which the user must have seen to answer. */
  question?: Question;
  /** Whether a line that ends now is not yet for the log or for history. */
  isHeldBack?(): boolean;
  /** Whether a cancelled line is asked again instead of ending the read. */
  retries?: boolean;
  /** What an earlier read, which was taken away, had got to. */
  draft?: EditorState | undefined;
  /** Present if this is the loop's prompt. */
  own?: OwnLine;
  /** Hears the text whenever the line is shown, and `undefined` when it loses the keyboard. */
  onShow?(text: string | undefined): void;
}
