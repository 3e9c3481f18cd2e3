import type { Picker } from './line-completion.js';

/**
 * Where a user's keys come from: a view, or the element of a `useReadline`. The view fills in the members while it is
 * mounted. Input from the app, such as `terminal.press()`, has no source.
 */
export interface InputSource {
  /** Whether the keyboard is a Mac's. There, `Mod-` in a key name means Meta. */
  isMac?: boolean;
  /** A `CompletionMenu`, which shows completions instead of the printed list. */
  picker?: Picker | undefined;
  /** Set while an input method is composing. It commits the composed text, so that the app's input comes after it. */
  commitComposition?: (() => void) | undefined;
  /** Moves focus to the view. Returns `false` if the view is read-only, disabled or hidden. */
  focus?: (() => boolean) | undefined;
  /** The size of a cell in CSS pixels, if the view is a screen that has been measured. */
  cellSize?: (() => { readonly cell: number; readonly row: number } | undefined) | undefined;
  /** When the view last got focus, as a time from `performance.now()`. */
  focusedAt?: number;
}
