import type { InputSource } from '../../core/reads/input-source.js';
import type { OpenLine } from '../../core/reads/open-line.js';
import type { ReadView } from '../../core/reads/read-types.js';
import type { ThemeProp } from './theme.js';
import type { CaretBox } from './view.js';

export type LineState = Pick<ReadView, 'buffer' | 'input'> & { readonly locked?: boolean };

/** The input that a completion menu works on: a terminal's view, or an app's own input. */
export interface MenuTarget {
  /** The menu registers itself here. */
  readonly owner: InputSource;
  readonly element: HTMLElement;
  /** The line that has the keyboard, if any. */
  line(): OpenLine | undefined;
  state(): LineState;
  /** Whether the text was set by the app, and not typed by the user. */
  isSetByApp(): boolean;
  subscribe(listener: (state: LineState, before: LineState) => void): () => void;
  report(error: unknown): void;
  /** The position of the offset `back` units before the cursor, or `undefined` without layout. */
  caretBox(back: number): CaretBox | undefined;
  /** Syncs the cursor from the element, runs an edit, and shows the result. */
  act(edit: () => void): void;
  /** Handles a key that the menu held back. */
  replayKey(key: string): void;
}

/** A source for a target that may be mounted, unmounted or replaced. */
export interface TargetSource {
  current(): MenuTarget | undefined;
  watch(changed: () => void): () => void;
}

/** The key under which the result of `useReadline` stores its `TargetSource`. */
export const TARGET = Symbol('target');

/** A view's theme. Without a theme, the menu matches the element's look. */
export type MenuTheme = ThemeProp | undefined;
