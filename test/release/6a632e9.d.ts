// What commit 6a632e9 added to the types, written in the same way as those in kit.d.ts.
import type { ForwardRefExoticComponent, ReactElement, ReactNode, RefAttributes } from 'react';
import type { CommandName, EditingMode, Terminal, Marker as TodaysMarker } from '../../src/index.js';
import type * as Before from './132e074.js';
import type * as Second from './ae4ccc9.js';
import type * as Tty from './tty.js';

interface MoreOptions {
  indentOn?: string | undefined;
  whileBusy?: 'wait' | 'edit' | undefined;
}
export interface TerminalOptions extends Before.TerminalOptions, MoreOptions {}
export interface TermScreenProps extends Before.TermScreenProps, MoreOptions {}
export interface ReadLineTextareaProps extends Before.ReadLineTextareaProps, MoreOptions {}
export interface ReadOptions extends Before.ReadOptions {
  indentOn?: string | undefined;
}
export interface TerminalState extends Second.TerminalState {
  readonly busy: boolean;
  readonly queued: readonly string[];
}

export interface ConfirmOptions extends Second.ConfirmOptions {
  cancelValue?: null;
}
export interface SelectOptions extends Second.SelectOptions {
  cancelValue?: null;
}
export interface ProgressOptions extends Second.ProgressOptions {
  transient?: boolean | undefined;
}
export interface LiveNode {
  update: (node: ReactNode, options?: { text?: string | undefined }) => void;
  remove: () => void;
}
export declare function liveNode(
  terminal: Terminal,
  node: ReactNode,
  options?: { rows?: number | 'auto' | undefined; text?: string | undefined },
): LiveNode;

export interface Marker {
  readonly line: number | null;
}
export interface CommandStart {
  readonly command: string | undefined;
  readonly cwd: string | undefined;
  readonly prompt: Marker;
  readonly start: Marker;
}
export interface CommandEnd extends CommandStart {
  readonly exitCode: number | undefined;
  readonly duration: number;
  readonly end: Marker;
}
export interface CommandListeners {
  onStart?: ((command: CommandStart) => void) | undefined;
  onEnd?: ((command: CommandEnd) => void) | undefined;
}
export interface CommandMarksProps {
  statusLabel?: ((isRunning: boolean, exitCode: number | undefined) => string) | undefined;
  copyLabel?: string | undefined;
  copiedLabel?: string | undefined;
}
export interface DecorationProps {
  marker: TodaysMarker;
  side?: 'start' | 'end' | undefined;
  children?: ReactNode;
}
export declare function CommandMarks(props: CommandMarksProps): ReactElement;
export declare function Decoration(props: DecorationProps): ReactElement | null;
export declare function createMarker(terminal: Terminal): Marker;
export declare function textBetween(terminal: Terminal, from?: TodaysMarker, to?: TodaysMarker): string;
export declare function useLinesInView(): readonly [first: number, last: number] | null;
export declare function watchCommands(terminal: Terminal, listeners: CommandListeners): () => void;
export declare function watchOsc(
  terminal: Terminal,
  code: number,
  handler: (text: string) => void,
): () => void;

export interface ReadlineControls {
  insert: (text: string) => void;
  setLine: (text: string, cursor?: number) => void;
  run: (command: CommandName) => void;
  addHistory: (line: string) => void;
}
export interface Readline extends ReadlineControls {
  readonly ref: (element: HTMLInputElement | HTMLTextAreaElement | null) => void;
  readonly message: string;
  readonly mode: EditingMode;
}
type SharedWithHook =
  | 'wordSeparators'
  | 'complete'
  | `completion${'List' | 'Suffix' | 'IgnoreCase'}`
  | `history${'Size' | 'Unique'}`
  | 'persistHistory'
  | 'onError';
export interface ReadlineOptions extends Pick<TerminalOptions, SharedWithHook> {
  keymap?:
    | Readonly<
        Record<
          string,
          CommandName | ((controls: ReadlineControls, key: string) => unknown) | null | undefined
        >
      >
    | undefined;
  optionAsAlt?: boolean | undefined;
  onLine?: ((text: string) => unknown) | undefined;
}
export declare function useReadline(options?: ReadlineOptions): Readline;
export interface CompletionMenuProps extends Before.CompletionMenuProps {
  for?: Readline | undefined;
  autoSelect?: boolean | undefined;
}

export interface SectionPatterns {
  start: RegExp;
  end?: RegExp | undefined;
  closed?: boolean | undefined;
}
export interface LevelPatterns {
  error?: RegExp | undefined;
  warning?: RegExp | undefined;
}
export type LogSource =
  Response | ReadableStream<string | Uint8Array> | AsyncIterable<string | Uint8Array | ArrayBuffer>;
type MoreLabels =
  'retry' | 'encoding' | 'timestamps' | 'openAll' | 'closeAll' | 'previousError' | 'nextError' | 'end';
export interface LogViewLabels
  extends Before.LogViewLabels,
    Partial<Record<`${MoreLabels}Label`, string | undefined>> {
  errorCountLabel?: ((current: number, total: number) => string) | undefined;
}
export interface LogViewProps extends Omit<Before.LogViewProps, 'sections' | 'labels'> {
  load?: ((src: string, signal: AbortSignal) => LogSource | PromiseLike<LogSource>) | undefined;
  encoding?: string | undefined;
  startAt?: 'end' | 'top' | 'error' | undefined;
  timestamps?: boolean | undefined;
  sections?: readonly (Before.SectionFormat | SectionPatterns)[] | undefined;
  levels?: LevelPatterns | undefined;
  labels?: LogViewLabels | undefined;
}
export declare const LogView: ForwardRefExoticComponent<LogViewProps & RefAttributes<HTMLDivElement>>;

export interface Framing {
  input: (data: string | Uint8Array) => Tty.Chunk;
  resize?: ((size: Tty.TerminalSize) => Tty.Chunk) | undefined;
  hello?: ((size: Tty.TerminalSize) => Tty.Chunk) | undefined;
  ping?: (() => Tty.Chunk) | undefined;
  output: (
    message: string | Uint8Array,
    channel: { send: (message: Tty.Chunk) => void; end: (error?: unknown) => void },
  ) => Tty.Chunk | undefined;
}
export interface ConnectOptions extends Before.ConnectOptions {
  framing?: Framing | undefined;
  timeout?: number | undefined;
  resume?: 'keep' | 'restart' | 'replay' | undefined;
  cleanCodes?: readonly number[] | undefined;
}
