import { amend } from '../editor/set-text.js';
import type { Change, EditorState } from '../editor/state.js';
import { clean } from '../text/strings.js';
import type { OpenLine } from './open-line.js';
import { TYPING_PAUSE } from './type-ahead.js';

function restore({ text, cursor, anchor, mark, escaped, undo, redo, last, menu }: EditorState): Change {
  return { text, cursor, anchor, mark, escaped, undo, redo, last, menu };
}

/** The text at the loop's prompt, as one value that outlasts each read. No program's read is any part of it. */
export class OwnLine {
  /** They hear each change but those made by `hold`. */
  readonly listeners = new Set<(text: string) => void>();
  /** Whether a person or a script has changed it. As in an `<input>`, a new default then counts only after a reset. */
  isDirty = false;
  #text = '';
  #held: string | undefined;
  readonly #open: () => OpenLine | undefined;
  #last: EditorState | undefined;
  /** The editor ahead of the edits that have been made since the last `hold`. */
  #before: EditorState | undefined;
  /** An edit that the app has not accepted. The app may only be late, as when it sets its state in a transition. */
  #takenBack: EditorState | undefined;
  /** Whether the next prompt has yet to take up the text. */
  #isDue = false;
  /** When the text was last edited, unless it has been sent since. */
  #editedAt = -Infinity;

  /** `open` gives the line at the prompt, while that has the keyboard. */
  constructor(open: () => OpenLine | undefined) {
    this.#open = open;
  }

  get text(): string {
    return this.#text;
  }

  /** Whether the user is in the middle of a message: the line has text, or has only just been emptied. */
  get isInProgress(): boolean {
    return this.#text !== '' || Date.now() - this.#editedAt < TYPING_PAUSE;
  }

  get isOpen(): boolean {
    return !!this.#open();
  }

  /** Whether the open line is as `hold` left it. */
  get isHeld(): boolean {
    return this.#held !== undefined && this.#held === this.#open()?.draft?.text;
  }

  /** Sets the text for the app. With `answers`, it is what the app has made of the person's edits. */
  hold(given: string, answers = false): void {
    const value = clean(given);
    const before = answers ? this.#before : undefined;
    const line = this.#open();
    this.#before = undefined;
    // During vi's search the editor holds the query.
    if (value === this.#text || line?.draft?.modal?.prompt) return;
    this.#text = this.#held = value;
    this.#isDue = !line;
    const late = this.#takenBack?.text === value ? this.#takenBack : undefined;
    this.#takenBack = before?.text === value ? line?.draft : undefined;
    line?.impose((state) => (late ? restore(late) : amend(state, value, before)));
  }

  /** What a prompt that is opening must change. */
  opening(state: EditorState): Change {
    const change = this.#isDue ? amend(state, this.#text) : {};
    this.#isDue = false;
    this.#before = this.#last = this.#takenBack = undefined;
    return change;
  }

  shown(state: EditorState): void {
    const last = this.#last;
    if (state.modal?.prompt) return;
    this.#last = state;
    if (state.text !== this.#text) this.#before ??= last;
    this.#tell(state.text);
  }

  ended(): void {
    this.#before = undefined;
    this.#tell('');
    this.#editedAt = -Infinity;
  }

  #tell(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    this.#held = this.#takenBack = undefined;
    this.isDirty = true;
    this.#editedAt = Date.now();
    for (const listener of this.listeners) listener(text);
  }
}
