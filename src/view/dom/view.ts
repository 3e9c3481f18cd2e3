import type { InputSource } from '../../core/reads/input-source.js';
import type { Log } from '../../core/screen/log.js';
import type { TerminalPort } from '../../core/store/port.js';
import type { ThemeProp } from './theme.js';

/** What the parts of a view share. */
export interface View {
  port: TerminalPort;
  /** What it draws: the terminal's own log, or one that is made of that. */
  log: Log;
  /** Identifies the view's keymaps to the terminal. */
  owner: InputSource;
  /** The greeting, for a server to render: it is not printed until mount. */
  greeting: string;
  theme: ThemeProp;
  placeholder: string;
  readOnly: boolean;
  /** Whether it leaves the prompt, the line and all that goes with them to another view. */
  isOutput: boolean;
  autoFocus: boolean;
  optionAsAlt: boolean;
  onFollowChange?: ((following: boolean) => void) | undefined;
  onSelectionChange?: ((hasSelection: boolean) => void) | undefined;
}

/** Where the caret is in the viewport. */
export interface CaretBox {
  readonly left: number;
  readonly top: number;
  readonly height: number;
}

/** What an app can do with a view. */
export interface ViewHandle {
  /** Gives it the keyboard, without scrolling the page. */
  focus(): void;
  scrollToTop(): void;
  /** Goes to the end, and follows output again. */
  scrollToBottom(): void;
  /** Puts a line at the top of the view. `line` is an index into `getText().split('\n')`. */
  scrollToLine(line: number): void;
  selectAll(): void;
  /** The text that copying would give, or ''. */
  getSelection(): string;
  clearSelection(): void;
}

export const showsPlaceholder = ({ own, state }: TerminalPort): boolean =>
  own.isOpen && !state.buffer.text && !state.input?.searching;

/** Programs that fill the screen pad their rows with spaces, which nobody means to copy. */
export const withoutPadding = ({ remote, screen }: TerminalPort, text: string): string =>
  remote || screen.main ? text.replace(/(?<! ) +$/gm, '') : text;

const known = /* @__PURE__ */ new WeakMap<HTMLElement, boolean>();

/** Shows on a view's root whether it keeps to the bottom, and tells the app when that changes. */
export function showFollowing(root: HTMLElement, view: View, following: boolean): void {
  const before = known.get(root);
  if (following === before) return;
  known.set(root, following);
  if (following) root.dataset.following = 'true';
  else delete root.dataset.following;
  if (following !== (before ?? true)) view.port.attempt(() => view.onFollowChange?.(following));
}
