import { amend } from '../editor/set-text.js';
import type { Change, EditorState } from '../editor/state.js';
import { clean } from '../text/strings.js';
import type { OpenLine } from './open-line.js';
import { TYPING_PAUSE } from './type-ahead.js';

function restore({ text, cursor, anchor, mark, escaped, undo, redo, last, menu }: EditorState): Change {
  return { text, cursor, anchor, mark, escaped, undo, redo, last, menu };
}

/**
 * The draft: the text at the `onLine` prompt. It is kept from one prompt to the next, and other reads never
 * affect it.
 */
export class Draft {
  /** Called on each change, except changes made by `setByApp`. */
  readonly listeners = new Set<(text: string) => void>();
  /**
   * Whether the user or a script has edited the draft. As in an `<input>`, a new default value then applies
   * only after a reset.
   */
  isDirty = false;
  #text = '';
  #appValue: string | undefined;
  readonly #open: () => OpenLine | undefined;
  #last: EditorState | undefined;
  /** The editor state before the edits made since the last `setByApp`. */
  #before: EditorState | undefined;
  /**
   * An edit that the app has not accepted. It is kept because the app may only be late, as when it sets state
   * in a transition.
   */
  #rejectedEdit: EditorState | undefined;
  /** Whether the text was set while no prompt was open, so the next prompt must apply it. */
  #isPending = false;
  /** When the text was last edited. It is reset when the line is entered. */
  #editedAt = -Infinity;

  /** `open` returns the prompt's line, while the prompt has the keyboard. */
  constructor(open: () => OpenLine | undefined) {
    this.#open = open;
  }

  get text(): string {
    return this.#text;
  }

  /** Whether the user is writing a message: the line has text, or was emptied only a moment ago. */
  get isInProgress(): boolean {
    return this.#text !== '' || Date.now() - this.#editedAt < TYPING_PAUSE;
  }

  get isOpen(): boolean {
    return !!this.#open();
  }

  /** Whether the open line still has the text that the app set. */
  get isSetByApp(): boolean {
    return this.#appValue !== undefined && this.#appValue === this.#open()?.editorState?.text;
  }

  /** Sets the text from the app. `answers` means that the value is the app's response to the user's edits. */
  setByApp(given: string, answers = false): void {
    const value = clean(given);
    const before = answers ? this.#before : undefined;
    const line = this.#open();
    this.#before = undefined;
    // During a vi search, the editor's text is the query, so leave it alone.
    if (value === this.#text || line?.editorState?.modal?.prompt) return;
    this.#text = this.#appValue = value;
    this.#isPending = !line;
    const late = this.#rejectedEdit?.text === value ? this.#rejectedEdit : undefined;
    this.#rejectedEdit = before?.text === value ? line?.editorState : undefined;
    line?.applyFromApp((state) => (late ? restore(late) : amend(state, value, before)));
  }

  /** The change that a prompt must apply when it opens. */
  opening(state: EditorState): Change {
    const change = this.#isPending ? amend(state, this.#text) : {};
    this.#isPending = false;
    this.#before = this.#last = this.#rejectedEdit = undefined;
    return change;
  }

  shown(state: EditorState): void {
    const last = this.#last;
    if (state.modal?.prompt) return;
    this.#last = state;
    if (state.text !== this.#text) this.#before ??= last;
    this.#update(state.text);
  }

  ended(): void {
    this.#before = undefined;
    this.#update('');
    this.#editedAt = -Infinity;
  }

  #update(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    this.#appValue = this.#rejectedEdit = undefined;
    this.isDirty = true;
    this.#editedAt = Date.now();
    for (const listener of this.listeners) listener(text);
  }
}
