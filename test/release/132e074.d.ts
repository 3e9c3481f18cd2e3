// What commit 132e074 added to the types, written in the same way as those in kit.d.ts.
import type {
  ForwardRefExoticComponent,
  HTMLAttributes,
  ReactElement,
  ReactNode,
  RefAttributes,
} from 'react';
import type { Terminal, Keymap as TodaysKeymap } from '../../src/index.js';
import type * as Before from './ae4ccc9.js';
import type * as First from './kit.js';
import type * as Tty from './tty.js';

export interface Candidate extends First.Candidate {
  description?: string | undefined;
}
interface MoreLineOptions {
  multiline?: boolean | ((text: string) => boolean | PromiseLike<boolean>) | undefined;
  indent?: boolean | ((textBeforeCursor: string) => string) | undefined;
}
export interface TerminalOptions extends Omit<Before.TerminalOptions, 'multiline'>, MoreLineOptions {
  transcript?: boolean | undefined;
}
export interface ReadOptions extends Omit<Before.ReadOptions, 'multiline'>, MoreLineOptions {
  highlight?: ((text: string) => string) | false | undefined;
  suggest?: boolean | First.Suggester | undefined;
}
export interface TerminalMembers {
  setLine: (text: string, cursor?: number) => void;
}
export declare function serialize(terminal: Terminal, options?: { screen?: boolean | undefined }): string;
export declare const blockKeymap: TodaysKeymap;

type Hue = 'black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'purple' | 'cyan' | 'white';
type ColorKey =
  | Hue
  | `bright${Capitalize<Hue>}`
  | 'foreground'
  | 'background'
  | `cursor${'' | 'Color' | 'Accent'}`
  | `selection${'' | 'Background' | 'Foreground' | 'InactiveBackground'}`
  | `scrollbarSlider${'' | 'Hover' | 'Active'}Background`
  | 'overviewRulerBorder';
export interface Theme extends Partial<Record<ColorKey, string | undefined>> {
  name?: string | undefined;
  extendedAnsi?: readonly string[] | undefined;
}
interface MoreViewProps extends MoreLineOptions {
  theme?: 'dark' | 'light' | 'auto' | Theme | undefined;
  transcript?: boolean | undefined;
  value?: string | undefined;
  defaultValue?: string | number | readonly string[] | undefined;
  onValueChange?: ((value: string) => void) | undefined;
  placeholder?: string | undefined;
  children?: ReactNode;
}
export interface TermScreenProps extends Omit<Before.TermScreenProps, keyof MoreViewProps>, MoreViewProps {
  boldIsBright?: boolean | undefined;
}
export interface ReadLineTextareaProps
  extends Omit<Before.ReadLineTextareaProps, keyof MoreViewProps | 'variant'>,
    MoreViewProps {
  variant?: 'log' | 'line' | 'field' | undefined;
}

export interface CompletionMenuProps {
  whileTyping?: boolean | undefined;
  label?: string | undefined;
  className?: string | undefined;
}
export declare function CompletionMenu(props: CompletionMenuProps): ReactElement | null;
export interface FindBarProps extends Before.FindBarProps {
  caseLabel?: string | undefined;
  regexLabel?: string | undefined;
  filterLabel?: string | undefined;
}
export interface KeyBarProps {
  keys?: readonly (string | { key: string; label: string })[] | undefined;
  label?: string | undefined;
  className?: string | undefined;
}
export declare function KeyBar(props: KeyBarProps): ReactElement | null;

export type SelectedLines = readonly [first: number, last: number];
export type SectionFormat = 'github' | 'gitlab' | 'buildkite';
export interface LogViewLabels extends Omit<FindBarProps, 'className' | 'caseSensitive' | 'wholeWord'> {
  goneLabel?: ((lines: number) => string) | undefined;
  loadingLabel?: ((loaded: number, total: number | undefined) => string) | undefined;
  noMatchLabel?: string | undefined;
  errorLabel?: ((error: Error) => string) | undefined;
}
type OfScreen =
  | 'terminal'
  | 'theme'
  | 'rows'
  | 'scrollback'
  | 'wrapWords'
  | 'minimumContrast'
  | 'boldIsBright'
  | 'links'
  | 'onLinkClick'
  | 'viewRef'
  | 'onFollowChange'
  | 'autoFocus'
  | 'onError';
export interface LogViewProps
  extends Pick<TermScreenProps, OfScreen>,
    Omit<HTMLAttributes<HTMLDivElement>, OfScreen | 'defaultValue'> {
  text?: string | undefined;
  src?: string | undefined;
  lineNumbers?: boolean | undefined;
  wrap?: boolean | undefined;
  selectedLines?: SelectedLines | null | undefined;
  onSelectedLinesChange?: ((lines: [first: number, last: number] | null) => void) | undefined;
  filter?: string | RegExp | undefined;
  sections?: readonly SectionFormat[] | undefined;
  labels?: LogViewLabels | undefined;
}
export declare const LogView: ForwardRefExoticComponent<LogViewProps & RefAttributes<HTMLDivElement>>;

interface MoreAttachOptions {
  widths?: 'codePoints' | 'graphemes' | undefined;
  convertEol?: boolean | undefined;
  enter?: string | undefined;
  backspace?: string | undefined;
  echo?: boolean | undefined;
}
export interface AttachOptions extends Tty.AttachOptions, MoreAttachOptions {}
export interface ConnectOptions extends Tty.ConnectOptions, MoreAttachOptions {
  onStatus?: ((status: 'connecting' | 'open' | 'reconnecting') => void) | undefined;
  retry?: ((attempt: number, cause: unknown) => number | false) | undefined;
}
type Channel = WebSocket | Tty.StreamPair;
export declare function connect(
  terminal: Terminal,
  channel: Channel | ((signal: AbortSignal) => Channel | PromiseLike<Channel>),
  options?: ConnectOptions,
): Promise<void>;
