import { insert, replace } from '../../core/editor/edits.js';
import { amend } from '../../core/editor/set-text.js';
import { type Command, type EditorState, ordered, selection } from '../../core/editor/state.js';
import { isOneGrapheme } from '../../core/text/graphemes.js';
import { difference } from '../../core/text/strings.js';
import { windowOf } from '../../view/dom/surroundings.js';
import { CaretMeasure } from './caret-measure.js';
import type { TextElement } from './readline-types.js';
import { replaceText } from './replace-text.js';

/**
 * How the user edited an element. A `'paste'`, which includes a drop or a spelling correction, is a separate
 * undo step.
 */
export type UserEdit = 'typing' | 'paste';

interface ElementValue {
  readonly text: string;
  readonly cursor: number;
  readonly anchor: number;
}

/** A new value within this many milliseconds of an edit counts as the app's response to that edit. */
const RESPONSE_TIME = 1000;

const isSame = (a: ElementValue, b: ElementValue) =>
  a.text === b.text && a.cursor === b.cursor && a.anchor === b.anchor;

/**
 * Keeps an element and the editor in sync. The element owns the text: `read` finds its changes, and `write`
 * applies the editor's edits to it.
 */
export class ElementText {
  readonly measure: CaretMeasure;
  readonly #element: TextElement;
  /** The element's text and selection at the last sync. */
  #lastSynced: ElementValue;
  /** The editor state before the last edit. It is kept while the app may still reject or change that edit. */
  #before: EditorState | undefined;
  #editedAt = 0;
  #isWriting = false;
  #frame = 0;

  constructor(element: TextElement) {
    this.#element = element;
    this.#lastSynced = this.shown;
    this.measure = new CaretMeasure(element);
  }

  get shown(): ElementValue {
    const { value: text, selectionStart, selectionEnd, selectionDirection } = this.#element;
    const [from, to] = [selectionStart ?? text.length, selectionEnd ?? text.length];
    return selectionDirection === 'backward'
      ? { text, cursor: from, anchor: to }
      : { text, cursor: to, anchor: from };
  }

  /** Whether the current `input` event was dispatched by `write`. */
  get isWriting(): boolean {
    return this.#isWriting;
  }

  /** Whether the element's text has changed since the last sync. */
  get hasChanged(): boolean {
    return this.#element.value !== this.#lastSynced.text;
  }

  /**
   * Returns a command that updates the editor to match the element, if they differ. Without `edit`, the app
   * made the change.
   */
  read(edit?: UserEdit): Command | undefined {
    const [was, now] = [this.#lastSynced, this.shown];
    const { cursor, anchor } = now;
    const before = Date.now() - this.#editedAt < RESPONSE_TIME ? this.#before : undefined;
    this.#lastSynced = now;
    this.#before = undefined;
    if (isSame(was, now)) return undefined;
    if (now.text === was.text) return () => ({ cursor, anchor });
    if (!edit)
      return (state) => ({
        ...amend(state, now.text, before),
        ...(!before && { back: 0, savedNewLine: null }),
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

  /**
   * Returns the text added since the last sync, as by an IME. The next `write` removes it from the element.
   */
  takeAddition(): string {
    const was = this.#lastSynced;
    this.#lastSynced = this.shown;
    return difference(was.text, this.#lastSynced.text, was.cursor).text;
  }

  /**
   * Writes the editor's state to the element. `before` is the state before the edit. Returns whether the text
   * changed.
   */
  write({ text, cursor, anchor }: EditorState, before: EditorState): boolean {
    const element = this.#element;
    const wanted = { text, cursor, anchor: anchor ?? cursor };
    const was = this.#lastSynced;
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
   * Waits for the app to respond to an edit. In a controlled input, React reverts the edit until the app's
   * state has it, and setting a value moves the caret to the end. `onResponse` gets a command that puts the
   * cursor in the right place in the new value.
   */
  awaitResponse(onResponse: (command: Command) => void): void {
    const window = windowOf(this.#element);
    let wasReverted = false;
    const poll = () => {
      const [before, { text }] = [this.#before, this.shown];
      this.stopWaiting();
      if (!before) return;
      if (text === before.text) wasReverted = true;
      else if (this.hasChanged || wasReverted) {
        this.#lastSynced = this.shown;
        this.#before = undefined;
        onResponse((state) => amend(state, text, before));
        return;
      }
      if (Date.now() - this.#editedAt < RESPONSE_TIME) this.#frame = window.requestAnimationFrame?.(poll);
    };
    this.stopWaiting();
    queueMicrotask(poll);
  }

  /** Called when the text is entered. The app's next value is then not treated as a response to an edit. */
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

  #select(wanted: ElementValue): void {
    const { cursor, anchor } = wanted;
    this.#lastSynced = wanted;
    if (this.#element.selectionStart === null) return;
    this.#element.setSelectionRange(...ordered(anchor, cursor), cursor < anchor ? 'backward' : 'forward');
    this.measure.reveal(cursor);
  }
}
