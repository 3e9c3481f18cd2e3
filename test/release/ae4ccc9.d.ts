// What commit ae4ccc9 added to the types in kit.d.ts, written in the same way. Never edit them.
import type { ForwardRefExoticComponent, ReactElement, ReactNode, Ref, RefAttributes } from 'react';
import type { Terminal, Keymap as TodaysKeymap } from '../../src/index.js';
import type * as Before from './kit.js';

export type CommandName =
  Before.CommandName | 'vi-movement-mode' | 'vi-insertion-mode' | 'accept-with-backslash' | 'ignore';
export type Keymap = Readonly<Record<string, CommandName | Before.KeyHandler | null | undefined>>;
export type EditingMode = 'insert' | 'command' | 'replace';
export type Printable = string | number | bigint | boolean | Uint8Array | ArrayBuffer;
export type Program<Result = unknown> = (
  terminal: Terminal,
  signal: AbortSignal,
) => Result | PromiseLike<Result>;
interface Stoppable {
  signal?: AbortSignal | undefined;
}

export interface CompletionContext extends Before.CompletionContext {
  ignoreCase?: boolean | undefined;
}
interface MoreLineOptions {
  keymap?: Keymap | undefined;
  completionIgnoreCase?: boolean | undefined;
}
interface MoreTerminalOptions extends MoreLineOptions {
  wrapWords?: boolean | undefined;
  encoding?: string | undefined;
  clearKeepsScrollback?: boolean | undefined;
}
export interface TerminalOptions extends Omit<Before.TerminalOptions, 'keymap'>, MoreTerminalOptions {}
export interface ReadOptions extends Omit<Before.ReadOptions, 'keymap'>, MoreLineOptions {
  foreground?: boolean | undefined;
}
export interface InputState extends Before.InputState {
  readonly mode?: EditingMode | undefined;
}
export type LineBuffer = Before.TerminalState['buffer'];
export interface TerminalState extends Before.TerminalState {
  readonly input: InputState | null;
  readonly live: readonly string[];
  readonly menu: { readonly lines: readonly string[]; readonly current: number } | null;
}
export interface TerminalMembers {
  print: (data: Printable) => void;
  println: (text?: Printable) => void;
  printNode: (node: ReactNode, options?: { rows?: number | 'auto'; text?: string }) => void;
  gets: (prompt?: string, options?: ReadOptions) => Promise<string | null>;
  readLine: (prompt?: string, options?: ReadOptions) => Promise<Before.ReadResult>;
  getc: (options?: Pick<ReadOptions, 'signal' | 'foreground'>) => Promise<string>;
  submit: (line: string) => Promise<void>;
  foreground: <Result>(program: Program<Result>, options?: Stoppable) => Promise<Result>;
  run: (command: CommandName) => void;
}

export interface ViewHandle {
  focus: () => void;
  scrollToTop: () => void;
  scrollToBottom: () => void;
  scrollToLine: (line: number) => void;
  selectAll: () => void;
  getSelection: () => string;
  clearSelection: () => void;
}
interface MoreViewProps extends MoreTerminalOptions {
  viewRef?: Ref<ViewHandle> | undefined;
  onFollowChange?: ((following: boolean) => void) | undefined;
}
export interface LinkRule {
  pattern: RegExp;
  onActivate: (match: RegExpExecArray, event: MouseEvent) => void;
}
export interface ReadLineTextareaProps extends Omit<Before.ReadLineTextareaProps, 'keymap'>, MoreViewProps {}
export interface TermScreenProps extends Omit<Before.TermScreenProps, 'keymap'>, MoreViewProps {
  links?: readonly LinkRule[] | undefined;
  onLinkClick?: ((address: string, event: MouseEvent) => void) | undefined;
  minimumContrast?: number | undefined;
  children?: ReactNode;
}
export declare const TermScreen: ForwardRefExoticComponent<TermScreenProps & RefAttributes<HTMLDivElement>>;
export declare function useProgram(program: Program, options?: { foreground?: boolean | undefined }): void;

interface MatchOptions {
  caseSensitive?: boolean | undefined;
  wholeWord?: boolean | undefined;
}
export interface FindBarProps extends MatchOptions {
  label?: string | undefined;
  previousLabel?: string | undefined;
  nextLabel?: string | undefined;
  closeLabel?: string | undefined;
  countLabel?: ((current: number, total: number) => string) | undefined;
  className?: string | undefined;
}
export declare function FindBar(props: FindBarProps): ReactElement | null;
export interface FindOptions extends MatchOptions, Stoppable {}
export interface LogMatch {
  line: number;
  start: number;
  end: number;
}
export declare function findInLog(
  terminal: Terminal,
  query: string | RegExp,
  options?: FindOptions,
): Promise<LogMatch[]>;
export declare function serialize(terminal: Terminal): string;
export declare function toHtml(terminal: Terminal): string;

export interface ConfirmOptions extends Stoppable {
  default?: boolean | undefined;
  yes?: string | undefined;
  no?: string | undefined;
}
export declare function confirm(
  terminal: Terminal,
  question: string,
  options?: ConfirmOptions,
): Promise<boolean>;
export interface ProgressOptions extends Stoppable {
  label?: string | undefined;
  total?: number | undefined;
}
export interface Progress {
  update: (value: number | string, label?: string) => void;
  done: (message?: string) => void;
}
export declare function progress(terminal: Terminal, options?: ProgressOptions): Progress;
export type Choice<Value = unknown> = string | { readonly label: string; readonly value: Value };
export type Chosen<Item> = Item extends { readonly value: infer Value } ? Value : Item;
export interface SelectOptions extends Stoppable {
  multiple?: boolean | undefined;
  rows?: number | undefined;
}
export declare function select(
  terminal: Terminal,
  question: string,
  choices: readonly Choice[],
  options?: SelectOptions,
): Promise<unknown>;

export interface ViBindings {
  insert?: Keymap | undefined;
  command?: Keymap | undefined;
}
export declare function viKeymapWith(bindings: ViBindings): TodaysKeymap;
export declare const viKeymap: TodaysKeymap;
