import type { InputSource } from '../../core/reads/input-source.js';
import type { OpenLine } from '../../core/reads/open-line.js';
import type { ReadView } from '../../core/reads/read-types.js';
import type { ThemeProp } from './theme.js';
import type { CaretBox } from './view.js';

export type LineState = Pick<ReadView, 'buffer' | 'input'> & { readonly locked?: boolean };

/** All that a menu needs of what it completes for: a terminal's view, or an app's own input. */
export interface MenuTarget {
  /** The menu registers itself here. */
  readonly owner: InputSource;
  readonly element: HTMLElement;
  /** The line that has the keyboard, if one has. */
  line(): OpenLine | undefined;
  state(): LineState;
  /** Whether the text is what the app has set, and not what was typed. */
  isHeld(): boolean;
  subscribe(listener: (state: LineState, before: LineState) => void): () => void;
  report(error: unknown): void;
  /** Where the line is shown `back` units before its cursor; `undefined` without layout. */
  caretBox(back: number): CaretBox | undefined;
  /** Edits the line from where the caret now is, and shows the result. */
  act(edit: () => void): void;
  /** Acts on a key that the menu has held back. */
  replayKey(key: string): void;
}

/** A target that may come, go and be replaced. */
export interface TargetSource {
  current(): MenuTarget | undefined;
  watch(changed: () => void): () => void;
}

/** What `useReadline` returns has its source under this key. */
export const TARGET = Symbol('target');

/** A view's theme. Without one, the menu takes after the element. */
export type MenuTheme = ThemeProp | undefined;
