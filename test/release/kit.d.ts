// The types of the main entry as released. Never edit them, except to add those of a later release.
// Methods are written as properties, whose parameters TypeScript compares strictly. A terminal is always the library's
// own, so `Terminal` is today's, and `TerminalMembers` is what it had.
import type {
  ForwardRefExoticComponent,
  HTMLAttributes,
  ReactElement,
  ReactNode,
  RefAttributes,
  TextareaHTMLAttributes,
} from 'react';
import type { StoreApi } from 'zustand/vanilla';
import type { CommandName as AnyCommand, Terminal } from '../../src/index.js';

export type CommandName =
  | 'forward-char'
  | 'backward-char'
  | 'forward-word'
  | 'backward-word'
  | 'beginning-of-line'
  | 'end-of-line'
  | 'character-search'
  | 'character-search-backward'
  | 'select-forward-char'
  | 'select-backward-char'
  | 'select-forward-word'
  | 'select-backward-word'
  | 'select-to-beginning'
  | 'select-to-end'
  | 'select-all'
  | 'set-mark'
  | 'goto-mark'
  | 'exchange-point-and-mark'
  | 'self-insert'
  | 'tab-insert'
  | 'insert-newline'
  | 'insert-comment'
  | 'accept-line'
  | 'transpose-chars'
  | 'transpose-chars-or-forward'
  | 'transpose-words'
  | 'upcase-word'
  | 'downcase-word'
  | 'capitalize-word'
  | 'show-character-code'
  | 'delete-char'
  | 'backward-delete-char'
  | 'delete-char-or-eof'
  | 'delete-horizontal-space'
  | 'kill-line'
  | 'backward-kill-line'
  | 'unix-line-discard'
  | 'kill-whole-line'
  | 'kill-word'
  | 'backward-kill-word'
  | 'unix-word-rubout'
  | 'unix-filename-rubout'
  | 'kill-region'
  | 'copy-region-as-kill'
  | 'yank'
  | 'yank-pop'
  | 'undo'
  | 'redo'
  | 'revert-line'
  | 'previous-history'
  | 'next-history'
  | 'previous-line'
  | 'next-line'
  | 'beginning-of-history'
  | 'end-of-history'
  | 'history-search-backward'
  | 'history-search-forward'
  | 'operate-and-get-next'
  | 'yank-nth-arg'
  | 'yank-last-arg'
  | 'reverse-search-history'
  | 'forward-search-history'
  | 'complete'
  | 'possible-completions'
  | 'menu-complete'
  | 'menu-complete-backward'
  | 'digit-argument'
  | 'universal-argument'
  | 'prefix-meta'
  | 'abort'
  | 'interrupt'
  | 'cancel-line'
  | 'exit-line'
  | 'clear-screen'
  | 'redraw-current-line';
export declare const defaultKeymap: Readonly<Record<string, AnyCommand>>;
export declare const mintKeymap: Readonly<Record<string, AnyCommand>>;
export interface Candidate {
  text: string;
  display?: string;
  suffix?: string;
}
export type EndReason = 'accept' | 'cancel' | 'eof' | 'exit';
export type Color = number | string | null;
export interface Cell {
  char: string;
  width: number;
  style: {
    fg: Color;
    bg: Color;
    bold: boolean;
    dim: boolean;
    italic: boolean;
    underline: false | 'single' | 'double' | 'curly' | 'dotted' | 'dashed';
    underlineColor: Color;
    blink: boolean;
    inverse: boolean;
    hidden: boolean;
    strike: boolean;
    overline: boolean;
    link: string | null;
  };
}
export type KeyHandler = (terminal: Terminal, key: string) => unknown;
export type Keymap = Readonly<Record<string, CommandName | KeyHandler | null | undefined>>;
export interface CompletionContext {
  text: string;
  cursor: number;
  signal: AbortSignal;
}
export type Completions =
  | readonly (string | Candidate)[]
  | {
      from: number;
      items: readonly (string | Candidate)[];
    }
  | null
  | undefined;
export type Completer = (word: string, context: CompletionContext) => Completions | PromiseLike<Completions>;
export interface LineContext {
  terminal: Terminal;
  signal: AbortSignal;
}
export interface LineOptions {
  keymap?: Keymap | undefined;
  complete?: Completer | undefined;
  completionList?: boolean | undefined;
  completionSuffix?: boolean | undefined;
  wordSeparators?: string | undefined;
  multiline?: boolean | ((text: string) => boolean) | undefined;
  continuationPrompt?: string | undefined;
  maxLength?: number | undefined;
  submitPastedLines?: boolean | undefined;
  ime?: boolean | undefined;
  onIdle?: (() => void) | undefined;
  idleDelay?: number | undefined;
}
export interface TerminalOptions extends LineOptions {
  cols?: number | undefined;
  rows?: number | undefined;
  scrollback?: number | undefined;
  convertEol?: boolean | undefined;
  historySize?: number | undefined;
  historyUnique?: boolean | undefined;
  persistHistory?: string | undefined;
  bell?: 'visual' | 'audible' | 'none' | (() => void) | undefined;
  onLine?: ((line: string, context: LineContext) => unknown) | undefined;
  onEof?: (() => void) | undefined;
  prompt?: string | (() => string) | undefined;
  greeting?: string | undefined;
  onError?: ((error: unknown) => void) | undefined;
}
export interface ReadOptions extends LineOptions {
  initial?: string | undefined;
  cursor?: number | 'extension' | undefined;
  mark?: number | null | undefined;
  secret?: boolean | undefined;
  mask?: string | boolean | undefined;
  history?: boolean | undefined;
  exitKeys?: readonly string[] | undefined;
  signal?: AbortSignal | undefined;
}
export interface ReadResult {
  text: string;
  cursor: number;
  key: string;
  reason: EndReason;
}
export interface InputState {
  readonly kind: 'line' | 'key';
  readonly prompt: string;
  readonly continuationPrompt: string;
  readonly secret: boolean;
  readonly searching: boolean;
  readonly ime: boolean;
  readonly anchor: number | null;
  readonly completions: readonly string[];
  readonly selected: number;
}
export interface TerminalState {
  readonly buffer: {
    readonly text: string;
    readonly cursor: number;
    readonly mark: number | null;
  };
  readonly history: readonly string[];
  readonly output: {
    readonly cols: number;
    readonly rows: number;
    readonly title: string;
    getText(): string;
  };
  readonly input: InputState | null;
  readonly message: string;
  readonly status: readonly string[];
  readonly locked: boolean;
  readonly bells: number;
}
export interface TerminalMembers {
  readonly store: Pick<StoreApi<TerminalState>, 'getState' | 'getInitialState' | 'subscribe'> & {
    setState: (state: Partial<TerminalState>) => void;
  };
  print: (data: string | Uint8Array) => void;
  println: (text?: string | Uint8Array) => void;
  printAt: (row: number, col: number, text: string) => void;
  setRow: (row: number, text: string) => void;
  setStatus: (...lines: string[]) => void;
  printNode: (
    node: ReactNode,
    options?: {
      rows?: number;
      text?: string;
    },
  ) => void;
  gets: (prompt?: string, options?: ReadOptions) => Promise<string | null>;
  readLine: (prompt?: string, options?: ReadOptions) => Promise<ReadResult>;
  getc: (options?: { signal?: AbortSignal | undefined }) => Promise<string>;
  press: (...keys: string[]) => void;
  insert: (text: string) => void;
  run: (command: CommandName) => void;
  setLocked: (locked: boolean) => void;
  addHistory: (line: string) => void;
  clear: () => void;
  resize: (cols: number, rows: number) => void;
  getText: () => string;
  getScreen: () => string[];
  getCell: (row: number, col: number) => Cell;
}
export declare function createTerminal(options?: TerminalOptions): Terminal;
export interface ViewProps extends TerminalOptions {
  terminal?: Terminal | undefined;
  theme?: 'dark' | 'light' | 'auto' | undefined;
  readOnly?: boolean | undefined;
  autoFocus?: boolean | undefined;
  optionAsAlt?: boolean | undefined;
}
export type Suggester = (text: string, history: readonly string[]) => string | null | undefined;
export interface ReadLineTextareaProps
  extends ViewProps,
    Omit<
      TextareaHTMLAttributes<HTMLTextAreaElement>,
      keyof ViewProps | 'value' | 'defaultValue' | 'children'
    > {
  variant?: 'log' | 'line' | undefined;
  scrollMargin?: number | undefined;
}
export declare const ReadLineTextarea: ForwardRefExoticComponent<
  ReadLineTextareaProps & RefAttributes<HTMLTextAreaElement>
>;
export interface TermScreenProps
  extends ViewProps,
    Omit<HTMLAttributes<HTMLDivElement>, keyof ViewProps | 'children'> {
  cursorShape?: 'block' | 'underline' | 'bar' | undefined;
  cursorBlink?: boolean | undefined;
  suggest?: boolean | Suggester | undefined;
  highlight?: ((text: string) => string) | undefined;
}
export declare const TermScreen: ForwardRefExoticComponent<TermScreenProps & RefAttributes<HTMLDivElement>>;
export interface TerminalProviderProps extends TerminalOptions {
  terminal?: Terminal | undefined;
  children?: ReactNode;
}
export declare function TerminalProvider(props: TerminalProviderProps): ReactElement;
export declare const useTerminal: () => Terminal;
export declare const usePrint: () => Terminal['print'];
export declare const useGets: () => Terminal['gets'];
export declare const useGetc: () => Terminal['getc'];
export declare const useTerminalState: <Value>(selector: (state: TerminalState) => Value) => Value;
export declare function useKeymap(overrides: Keymap): void;
export declare function useProgram(program: (terminal: Terminal, signal: AbortSignal) => unknown): void;
export type BreakRule = 'space' | 'after' | 'before' | 'soft';
export declare function markup(text: string): string;
export declare function markup(template: TemplateStringsArray, ...values: unknown[]): string;
export interface WrapOptions {
  column?: number;
  breaks?: Readonly<Record<string, BreakRule | null>>;
}
export declare function wordWrap(text: string, cols: number, { column, breaks }?: WrapOptions): string;
export interface Argument {
  value: string;
  quote: '' | '"' | "'" | '`';
  start: number;
  end: number;
}
export interface ParsedArgs {
  args: Argument[];
  positionals: string[];
  options: Record<string, string | true>;
}
export declare function parseArgs(
  line: string,
  {
    valued,
  }?: {
    valued?: readonly string[] | undefined;
  },
): ParsedArgs;
export interface CommandContext extends LineContext, ParsedArgs {
  line: string;
}
export interface Command {
  description?: string;
  usage?: string;
  valued?: readonly string[];
  complete?: readonly string[] | Completer;
  run: (args: string[], context: CommandContext) => unknown;
}
export interface CommandProps {
  onLine: (line: string, context: LineContext) => unknown;
  complete: Completer;
}
export declare function createCommands(commands: Readonly<Record<string, Command>>): CommandProps;
export interface PageOptions {
  prompt?: string;
  pageKeys?: readonly string[];
  lineKeys?: readonly string[];
  quitKeys?: readonly string[];
  signal?: AbortSignal;
}
export declare function page(terminal: Terminal, text: string, options?: PageOptions): Promise<boolean>;
export interface DirectoryEntry {
  name: string;
  directory?: boolean | undefined;
}
export interface PathCompleterOptions {
  list: (
    directory: string,
    signal: AbortSignal,
  ) => readonly DirectoryEntry[] | PromiseLike<readonly DirectoryEntry[]>;
  separator?: '/' | '\\' | undefined;
  filter?: ((entry: DirectoryEntry) => boolean) | undefined;
}
export declare function pathCompleter({ list, separator, filter }: PathCompleterOptions): Completer;
export declare const version: string;
