import { insert, replace } from '../../core/editor/edits.js';
import { amend } from '../../core/editor/set-text.js';
import { type Command, type EditorState, ordered, selection } from '../../core/editor/state.js';
import { isOneGrapheme } from '../../core/text/graphemes.js';
import { difference } from '../../core/text/strings.js';
import { windowOf } from '../../view/dom/surroundings.js';
import { CaretMeasure } from './caret-measure.js';
import type { TextElement } from './readline-types.js';
import { replaceText } from './replace-text.js';

/** How the user has edited an element. A `'paste'`, which includes a drop and a spelling correction, is undone on its own. */
export type UserEdit = 'typing' | 'paste';

interface Shown {
  readonly text: string;
  readonly cursor: number;
  readonly anchor: number;
}

/** For how many milliseconds after an edit a new value counts as the app's answer to it. */
const ANSWER_TIME = 1000;

const isSame = (a: Shown, b: Shown) => a.text === b.text && a.cursor === b.cursor && a.anchor === b.anchor;

/** The element has the text, and the editor follows it. This finds what has changed in one, and writes the other's edits. */
export class ElementText {
  readonly measure: CaretMeasure;
  readonly #element: TextElement;
  /** What the element held when the two last agreed. */
  #agreed: Shown;
  /** The editor ahead of the last edit, while the app may yet refuse that, or change it. */
  #before: EditorState | undefined;
  #editedAt = 0;
  #isWriting = false;
  #frame = 0;

  constructor(element: TextElement) {
    this.#element = element;
    this.#agreed = this.shown;
    this.measure = new CaretMeasure(element);
  }

  get shown(): Shown {
    const { value: text, selectionStart, selectionEnd, selectionDirection } = this.#element;
    const [from, to] = [selectionStart ?? text.length, selectionEnd ?? text.length];
    return selectionDirection === 'backward'
      ? { text, cursor: from, anchor: to }
      : { text, cursor: to, anchor: from };
  }

  /** Whether an `input` event is our own. */
  get isWriting(): boolean {
    return this.#isWriting;
  }

  /** Whether the element's text is not the one that was last agreed on. */
  get hasChanged(): boolean {
    return this.#element.value !== this.#agreed.text;
  }

  /** What brings the editor up to the element, if anything must. Without `edit`, any change is the app's. */
  read(edit?: UserEdit): Command | undefined {
    const [was, now] = [this.#agreed, this.shown];
    const { cursor, anchor } = now;
    const before = Date.now() - this.#editedAt < ANSWER_TIME ? this.#before : undefined;
    this.#agreed = now;
    this.#before = undefined;
    if (isSame(was, now)) return undefined;
    if (now.text === was.text) return () => ({ cursor, anchor });
    if (!edit)
      return (state) => ({
        ...amend(state, now.text, before),
        ...(!before && { back: 0, draft: null }),
        cursor,
        anchor,
      });
    return (state) => {
      this.#noteEdit(state);
      const { from, to, text } = difference(state.text, now.text, Math.min(selection(state)[0], cursor));
      const isAtCursor = String([from, to]) === String(selection(state));
      const isTyping = edit === 'typing' && isAtCursor && isOneGrapheme(text);
      return {
        ...(isTyping ? insert(state, text) : replace(state, from, to, text, false)),
        cursor,
        anchor,
      };
    };
  }

  /** The text that has been added, such as by an input method. The next `write` takes it out again. */
  takeAddition(): string {
    const was = this.#agreed;
    this.#agreed = this.shown;
    return difference(was.text, this.#agreed.text, was.cursor).text;
  }

  /** Shows an editor that was `before` ahead of its edit. Returns whether the text has changed. */
  write({ text, cursor, anchor }: EditorState, before: EditorState): boolean {
    const element = this.#element;
    const wanted = { text, cursor, anchor: anchor ?? cursor };
    const was = this.#agreed;
    if (isSame(was, wanted)) return false;
    const change = was.text === text ? undefined : difference(was.text, text);
    if (change) replaceText(element, text, change);
    this.#select(wanted);
    if (!change) return false;
    this.#noteEdit(before);
    const inputType = change.text ? 'insertText' : 'deleteContent';
    const { InputEvent } = windowOf(element);
    this.#isWriting = true;
    element.dispatchEvent(
      new InputEvent('input', { bubbles: true, composed: true, inputType, data: change.text || null }),
    );
    this.#isWriting = false;
    return true;
  }

  /**
   * Waits for the app to answer an edit. React takes the edit back until the app's state has it, and any value that it
   * sets puts the caret at the end. `answered` gets the editor's cursor to where it belongs in the value that comes.
   */
  awaitAnswer(answered: (command: Command) => void): void {
    const window = windowOf(this.#element);
    let wasTakenBack = false;
    const look = () => {
      const [before, { text }] = [this.#before, this.shown];
      this.stopWaiting();
      if (!before) return;
      if (text === before.text) wasTakenBack = true;
      else if (this.hasChanged || wasTakenBack) {
        this.#agreed = this.shown;
        this.#before = undefined;
        answered((state) => amend(state, text, before));
        return;
      }
      if (Date.now() - this.#editedAt < ANSWER_TIME) this.#frame = window.requestAnimationFrame?.(look);
    };
    this.stopWaiting();
    queueMicrotask(look);
  }

  /** The text has been entered. Whatever the app makes of it next is no answer to an edit. */
  forgetEdit(): void {
    this.#before = undefined;
  }

  stopWaiting(): void {
    if (this.#frame) windowOf(this.#element).cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  #noteEdit(before: EditorState): void {
    this.#before = before;
    this.#editedAt = Date.now();
  }

  #select(wanted: Shown): void {
    const { cursor, anchor } = wanted;
    this.#agreed = wanted;
    if (this.#element.selectionStart === null) return;
    this.#element.setSelectionRange(...ordered(anchor, cursor), cursor < anchor ? 'backward' : 'forward');
    this.measure.reveal(cursor);
  }
}
