import { isBrowserKey } from '../../core/keys/events.js';
import { isOneGrapheme } from '../../core/text/graphemes.js';
import { fireMissingChange } from '../../view/dom/change-event.js';
import { Composition, isImeKey, keyNameOf } from '../../view/dom/keyboard.js';
import { listen, stopAll } from '../../view/dom/listen.js';
import { isApple, rootOf } from '../../view/dom/surroundings.js';
import { afterHandlers } from './after-handlers.js';
import type { ElementLine } from './element-line.js';
import type { UserEdit } from './element-text.js';
import { isTextarea, type ReadlineOptions } from './readline-types.js';

/** The keys left to the browser, which handles them best in complex scripts and in wrapped rows. */
const NATIVE_KEYS =
  /^(Ctrl-)?(Shift-)?(Home|End)$|^(Shift-)?(ArrowLeft|ArrowRight|Backspace|Delete)$|^(Escape|Ctrl-[cl])$/;
const CUT_AND_COPY = /^(Ctrl-[cx]|Shift-Delete)$/;
const ENTER = /^(Shift-)?Enter$/;
const UNDO = /^(Ctrl|Meta)-(Shift-)?z$/;
const ROW_STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

const textOf = ({ data, dataTransfer }: InputEvent) => data ?? dataTransfer?.getData('text/plain') ?? '';
const keyFor = (character: string) => (character === ' ' ? 'Space' : character);

/**
 * Listens to an element's events. The browser inserts text, and the editor handles only the keys that it
 * binds.
 */
export class ElementEvents {
  readonly stop: () => void;
  readonly #line: ElementLine;
  readonly #hookState: { readonly options: ReadlineOptions };
  readonly #composition: Composition;
  #resetTimer: ReturnType<typeof setTimeout> | undefined;
  #stopForm = () => {};

  constructor(line: ElementLine, hookState: { readonly options: ReadlineOptions }) {
    const { element } = line;
    this.#line = line;
    this.#hookState = hookState;
    this.#watchForm();
    // The browser owns this element's text, so the app's edits do not have to end a composition.
    this.#composition = new Composition(element, line.owner, {
      onStart: () => line.pull(),
      onEnd: () => this.#takeTyping('typing'),
      commit() {},
    });
    this.stop = stopAll([
      this.#composition.stop,
      listen(element, { keydown: (event) => this.#keyDown(event as KeyboardEvent) }, { capture: true }),
      listen(element, {
        beforeinput: (event) => this.#beforeInput(event as InputEvent),
        input: (event) => this.#input(event as InputEvent),
        // The element may have been moved into a form, or into the page, since it got the ref.
        focus: () => this.#watchForm(),
        blur: () => this.#blur(),
      }),
      () => this.#stopForm(),
      fireMissingChange(element),
      () => clearTimeout(this.#resetTimer),
    ]);
  }

  get #isEditable(): boolean {
    const { readOnly, disabled, selectionStart } = this.#line.element;
    return !readOnly && !disabled && selectionStart !== null;
  }

  #watchForm(): void {
    const line = this.#line;
    const listeners: Record<string, EventListener> = {
      submit: ({ target }) => target === line.element.form && line.submitted(),
      reset: ({ target }) => {
        if (target === line.element.form)
          this.#resetTimer = setTimeout(() => line.text.hasChanged && line.restart());
      },
    };
    this.#stopForm();
    // Listen in the capture phase, before the app's handler, which may clear the element.
    this.#stopForm = listen(rootOf(line.element), listeners, { capture: true });
  }

  #blur(): void {
    const line = this.#line;
    line.pull();
    line.read.completion.abort();
    line.act(() => {
      line.read.endSequence();
      if (line.editor.modal?.prompt) line.read.run('abort');
      else if (line.editor.search || line.editor.menu) line.read.edit(({ anchor }) => ({ anchor }));
    });
  }

  #keyDown(event: KeyboardEvent): void {
    const line = this.#line;
    if (isImeKey(event) || !this.#isEditable) return;
    const { optionAsAlt } = this.#hookState.options;
    const key = keyNameOf(event, {
      isMac: line.owner.isMac,
      optionAsAlt,
      takesCommands: line.read.takesCommands,
    });
    if (!key) return;
    // Handle these keys at once in a dialog. Otherwise the dialog's handlers would close it, or move focus,
    // first.
    const dialogMayTakeKey = /Tab$|^Escape$/.test(key) && line.isInDialog;
    if (!dialogMayTakeKey) afterHandlers(event, () => event.defaultPrevented || this.#press(event, key));
    else if (this.#press(event, key)) event.stopPropagation();
  }

  /** Returns whether the key is used. */
  #press(event: KeyboardEvent, key: string): boolean {
    const line = this.#line;
    if (!line.holdsInput || isBrowserKey(key) || CUT_AND_COPY.test(key)) return this.#pressNow(event, key);
    line.typeAhead.push(() => line.replayKey(key));
    event.preventDefault();
    return true;
  }

  #pressNow(event: KeyboardEvent, key: string): boolean {
    const line = this.#line;
    const { element } = line;
    line.text.stopWaiting();
    line.pull();
    if (line.isPlain && line.editor.anchor !== null && CUT_AND_COPY.test(key)) return false;
    const isIdleEscape = key === 'Escape' && line.read.takesCommands && !line.wantsEscape;
    let isUsed = false;
    line.browserKey = this.#isLeftToBrowser(key) ? key : undefined;
    line.act(() => {
      isUsed = line.read.key(key, line.owner);
      // The browser's action ends a series of kills, and closes any completion list.
      if (!isUsed && line.browserKey && line.isPlain) line.read.edit(({ anchor }) => ({ anchor }));
    });
    line.browserKey = undefined;
    const goesOn =
      line.outcome === 'entered' &&
      ENTER.test(key) &&
      !(isTextarea(element) && this.#hookState.options.onLine);
    if (!isUsed || goesOn || isIdleEscape || (line.outcome === 'bell' && this.#fallsBack(key))) return false;
    event.preventDefault();
    return true;
  }

  /** Whether the browser should handle a key that the editor could do nothing with. */
  #fallsBack(key: string): boolean {
    const { element } = this.#line;
    return key.endsWith('Tab') || (key in ROW_STEPS && (isTextarea(element) || !!element.list));
  }

  #isLeftToBrowser(key: string): boolean {
    const line = this.#line;
    const { element, editor } = line;
    if (key === 'Ctrl-c' || (key === 'Ctrl-f' && !isApple(element))) return true;
    if (!line.isPlain) return key === 'Escape' && !editor.search;
    if (NATIVE_KEYS.test(key) || (line.read.isSecret && UNDO.test(key))) return true;
    if (!isTextarea(element)) return false;
    const step = ROW_STEPS[key];
    if (step) return editor.anchor !== null || !line.text.measure.isInOuterRow(editor.cursor, step);
    return (
      /^Page|^Shift-Enter$/.test(key) || (/^(Enter|Ctrl-[jm])$/.test(key) && !this.#hookState.options.onLine)
    );
  }

  #beforeInput(event: InputEvent): void {
    const line = this.#line;
    if (event.isComposing || this.#composition.isActive || !this.#isEditable) return;
    const text = textOf(event);
    if (line.holdsInput && text && event.cancelable && !event.defaultPrevented) {
      const insert = isTextarea(line.element) ? text : text.replaceAll('\n', ' ');
      const isKey = event.inputType === 'insertText' && isOneGrapheme(text);
      line.typeAhead.push(() =>
        isKey ? line.replayKey(keyFor(text)) : line.act(() => line.read.paste(insert)),
      );
      event.preventDefault();
      return;
    }
    line.text.stopWaiting();
    line.pull();
    const action = event.cancelable && !event.defaultPrevented && this.#actionFor(event);
    if (!action) return;
    event.preventDefault();
    line.act(action);
  }

  #actionFor(event: InputEvent): (() => void) | undefined {
    const line = this.#line;
    const { read } = line;
    const { inputType } = event;
    const text = textOf(event);
    const key = keyFor(text);
    if (inputType.startsWith('history') && !read.isSecret)
      return () => read.run(inputType === 'historyUndo' ? 'undo' : 'redo');
    if (inputType === 'insertText' && isOneGrapheme(text) && (!line.isPlain || read.binds(key)))
      return () => read.key(key, line.owner);
    const isAsking = line.editor.search || line.editor.modal?.prompt;
    if (isAsking && inputType === 'deleteContentBackward') return () => read.key('Backspace', line.owner);
    return isAsking && text ? () => read.paste(text) : undefined;
  }

  #input(event: InputEvent): void {
    if (!this.#line.text.isWriting && !event.isComposing && !this.#composition.isActive)
      this.#takeTyping(/^insert(From|Replacement)/.test(event.inputType) ? 'paste' : 'typing');
  }

  #takeTyping(edit: UserEdit): void {
    const line = this.#line;
    const query = line.editor.search ? line.text.takeAddition() : '';
    if (query) line.act(() => line.read.paste(query));
    else line.pull(edit);
  }
}
