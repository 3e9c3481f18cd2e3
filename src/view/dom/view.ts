import type { InputSource } from '../../core/reads/input-source.js';
import type { Log } from '../../core/screen/log.js';
import type { TerminalPort } from '../../core/store/port.js';
import type { ThemeProp } from './theme.js';

/** What the parts of a view share. */
export interface View {
  port: TerminalPort;
  /** The log to draw: the terminal's log, or a log derived from it. */
  log: Log;
  /** Identifies the view's keymaps to the terminal. */
  owner: InputSource;
  /** The greeting, for server rendering. It is not printed to the log until mount. */
  greeting: string;
  theme: ThemeProp;
  placeholder: string;
  readOnly: boolean;
  /** Whether the view shows only output, and leaves the prompt and the line to another view. */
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

/** The methods for controlling a view. Get them with the `viewRef` prop. */
export interface ViewHandle {
  /** Focuses the view, without scrolling the page. */
  focus(): void;
  /** Scrolls to the start of the log. */
  scrollToTop(): void;
  /** Scrolls to the end, and follows new output again. */
  scrollToBottom(): void;
  /** Scrolls a line to the top of the view. `line` is an index into `getText().split('\n')`. */
  scrollToLine(line: number): void;
  /** Selects all the text in the view. */
  selectAll(): void;
  /** Returns the selected text, as copying would give it, or ''. */
  getSelection(): string;
  /** Clears the selection. */
  clearSelection(): void;
}

export const showsPlaceholder = ({ draft, state }: TerminalPort): boolean =>
  draft.isOpen && !state.buffer.text && !state.input?.searching;

/** Removes the spaces that full-screen programs pad their rows with, which users do not want to copy. */
export const withoutPadding = ({ remote, screen }: TerminalPort, text: string): string =>
  remote || screen.main ? text.replace(/(?<! ) +$/gm, '') : text;

const known = /* @__PURE__ */ new WeakMap<HTMLElement, boolean>();

/** Sets `data-following` on a view's root, and calls `onFollowChange` when it changes. */
export function showFollowing(root: HTMLElement, view: View, following: boolean): void {
  const before = known.get(root);
  if (following === before) return;
  known.set(root, following);
  if (following) root.dataset.following = 'true';
  else delete root.dataset.following;
  if (following !== (before ?? true)) view.port.attempt(() => view.onFollowChange?.(following));
}
