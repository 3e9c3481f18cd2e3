import type { Remote, Surface } from '../../../core/store/port.js';
import { isOneGrapheme } from '../../../core/text/graphemes.js';
import { clean } from '../../../core/text/strings.js';
import { Composition, isImeKey, keyNameOf } from '../keyboard.js';
import { listen } from '../listen.js';
import { isApple, windowOf } from '../surroundings.js';
import type { CaretBox, View } from '../view.js';
import { acceptFocusRequests } from './focus-request.js';
import { actAsInput, keepTextOnReset } from './form-control.js';
import { type Edit, Mirror } from './mirror.js';
import type { Projection } from './projection.js';

/** What a view supplies to the binding. */
export interface Host extends Surface {
  readonly view: View;
  /** Whether the textarea is a form field, whose value is only the line. */
  readonly isField?: boolean;
  /** Whether the mouse is down in the textarea. Writing its value would end the drag. */
  readonly pressed?: boolean;
  /** Updates what the view draws outside the textarea. If a view has this method, its textarea is hidden. */
  draw?(): void;
  /**
   * Returns the textarea's content. `claim` means that the user has just given input, so what they were
   * reading may move.
   */
  project(claim: boolean): Projection;
  /** The position of the offset `back` units before the cursor, or `undefined` without layout. */
  caretBox(back?: number): CaretBox | undefined;
  /** The selected text, unless the selection is inside the line. */
  selectedOutput(): string;
  /** Selects the whole log. */
  selectAll(): void;
  /** Called when the user has selected the textarea's whole value. */
  onSelectAll?(): void;
  /** Called when the user gives input, so that the view can scroll to the line. */
  onInput(): void;
  /** Called after the textarea has been synced with the store. */
  onSync?(): void;
  /** Called when an IME composition changes or ends. */
  onCompose?(edit: Edit | undefined): void;
}

/** The scripts that need an IME to type: Hangul, kana, ideographs and full-width forms. */
const CONVERTED = /[\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;
const FOCUS_KEYS = ['Tab', 'Shift-Tab'];
/**
 * Remote programs use both Escape and Tab, so Tab leaves their terminal only within this many milliseconds
 * after Escape.
 */
const ESCAPE_TIME = 1500;
const MODIFIERS = /^(Shift|Control|Alt|Meta)/;
const SELECT_ALL_KEYS = ['Meta-a', 'Ctrl-Shift-a'];
const COPY_KEYS = ['Ctrl-c', 'Ctrl-x', 'Shift-Delete'];
const KEY_FOR_INPUT: Record<string, string> = {
  insertLineBreak: 'Enter',
  insertParagraph: 'Enter',
  deleteContentBackward: 'Backspace',
  deleteContentForward: 'Delete',
};

/**
 * Connects a textarea's events to the terminal. Named keys are handled at `keydown`, and text at `input`. Any
 * other browser edit is found by comparing values, applied to the line, and then overwritten.
 */
export class Binding {
  readonly destroy: () => void;
  /**
   * Whether input is being sent to the terminal. The binding draws the line afterwards, so React does not
   * have to render.
   */
  isSendingInput = false;
  readonly #element: HTMLTextAreaElement;
  readonly #host: Host;
  readonly #mirror: Mirror;
  readonly #composition: Composition;
  /** What to do at the `input` event of a `beforeinput` that was not cancelled. */
  #deferred: (() => void) | undefined;
  /** Whether the terminal declined the key that is down, leaving it to the browser. */
  #declined = false;
  /** When Escape was pressed, if it was the last key. */
  #escapeAt = -Infinity;
  /** Whether that Escape closed a list of completions. The user may have pressed it only to free Shift-Tab. */
  #escapeClosedMenu = false;
  #remote: Remote | undefined;
  #stopRemote: (() => void) | undefined;
  /** Whether the last key came from a hardware keyboard, without an IME. */
  #hardware = false;
  /** Whether the browser's own `input` event is being dispatched. */
  #isInInput = false;
  #ownInputEvent: Event | undefined;

  constructor(element: HTMLTextAreaElement, host: Host) {
    this.#element = element;
    this.#host = host;
    this.#mirror = new Mirror(element, host.view.port, (claim) => host.project(claim), !!host.draw);
    const pull = () => this.isComposing || this.#mirror.pull();
    const onSelect = () => pull() === 'all' && host.onSelectAll?.();
    const { port, owner } = host.view;
    owner.isMac = isApple(element);
    const stopFocusRequests = acceptFocusRequests(element, owner);
    const stopControl = (host.isField ? actAsInput : keepTextOnReset)({
      element,
      port,
      mirror: this.#mirror,
      sync: () => this.sync(),
      applyValueChange: () => !this.isComposing && this.#mirror.edit() && this.#input(),
    });
    this.#composition = new Composition(element, owner, {
      onStart: () => {
        this.#mirror.pull();
        this.#settle();
      },
      onEnd: () => this.#takeComposedText(),
      commit: () => {
        this.#composition.end();
        this.#mirror.restart();
      },
    });
    const stop = listen(element, {
      beforeinput: (event) => this.#beforeInput(event as InputEvent),
      input: (event) => event === this.#ownInputEvent || this.#input(),
      selectionchange: onSelect,
      select: onSelect,
      click: (event) => {
        pull();
        // A phone scrolls to the caret as its keyboard opens, so a tap on the output must not leave the caret there.
        if ((event as PointerEvent).pointerType === 'touch' && !this.selectsOutput) this.#settle();
      },
      keyup: () => {
        this.#declined = false;
        pull();
      },
      blur: () => {
        port.endSequence();
        this.#escapeAt = -Infinity;
      },
    });
    // While a screen's output is selected, its keys come from outside the textarea.
    const stopFocus = listen(host.root, {
      focusout: (event) =>
        host.root.contains((event as FocusEvent).relatedTarget as Node) || port.endSequence(),
    });
    this.destroy = () => {
      stopFocus();
      stopFocusRequests();
      port.endSequence();
      this.#composition.stop();
      stopControl();
      stop();
      this.#setRemote(undefined);
    };
  }

  get #port() {
    return this.#host.view.port;
  }

  get isComposing(): boolean {
    return this.#composition.isActive;
  }

  /** Whether the user has selected text outside the line. */
  get selectsOutput(): boolean {
    return this.#element.selectionStart !== this.#element.selectionEnd && this.#mirror.outside;
  }

  /** Copies the textarea's selection to the store. */
  pull(): void {
    this.#mirror.pull();
  }

  /**
   * Updates the view from the store. During a composition, the textarea is left alone, because writing its
   * value would end the composition.
   */
  sync(claim = false): void {
    this.#setRemote(this.#port.remote);
    if (this.#remote?.holdsDrawing) return;
    this.#host.draw?.();
    if (this.isComposing || (this.#host.pressed && !claim)) return;
    // A field keeps its default value until its read has opened.
    if (this.#host.isField && !this.#mirror.start()) return;
    const isEdited = this.#mirror.push(claim);
    this.#host.onSync?.();
    if (isEdited && !this.#isInInput) this.#dispatchInput();
  }

  /** Dispatches an `input` event. Most edits are made by us, so the browser does not fire one. */
  #dispatchInput(): void {
    this.#ownInputEvent = new (windowOf(this.#element).InputEvent)('input', {
      bubbles: true,
      composed: true,
    });
    this.#element.dispatchEvent(this.#ownInputEvent);
  }

  /** `selected` means that the view has a selection outside the textarea. */
  keyDown(event: KeyboardEvent, selected = false): void {
    const { readOnly, optionAsAlt, owner } = this.#host.view;
    this.#declined = false;
    this.#deferred = undefined;
    this.#hardware = !isImeKey(event);
    if (!this.#hardware) return;
    const key = keyNameOf(event, {
      isMac: owner.isMac,
      optionAsAlt,
      takesCommands: this.#port.line?.takesCommands,
    });
    if (readOnly) {
      this.#offerSelectAll(event, key === 'Ctrl-a' ? 'Meta-a' : key);
      return;
    }
    this.#composition.end();
    if (this.#isLeftToBrowser(event, key ?? '', selected)) return;
    if (!this.#port.send.sticky && this.#port.remote?.keyDown(event, key)) {
      event.preventDefault();
      event.stopPropagation();
      if (!MODIFIERS.test(event.key)) this.#settle();
    } else if (key) this.#sendKey(event, key);
  }

  /** Whether a key is left to the browser, because it moves focus out of the terminal or copies. */
  #isLeftToBrowser(event: KeyboardEvent, key: string, selected: boolean): boolean {
    const timeLimit = this.#port.remote ? ESCAPE_TIME : Infinity;
    const { question, input } = this.#port.state;
    const turnsToQuestion = key === 'Shift-Tab' && question === 'waiting' && this.#escapeClosedMenu;
    const leaves =
      event.timeStamp - this.#escapeAt < timeLimit && FOCUS_KEYS.includes(key) && !turnsToQuestion;
    if (event.key !== 'Shift') {
      this.#escapeAt = key === 'Escape' ? event.timeStamp : -Infinity;
      this.#escapeClosedMenu = !!(this.#host.view.owner.picker?.isOpen || input?.completions.length);
    }
    const hasSelection = selected || this.#element.selectionStart !== this.#element.selectionEnd;
    if (!hasSelection) return leaves;
    if (this.#host.isField && FOCUS_KEYS.includes(key)) return true;
    if (!this.#port.remote) return leaves || COPY_KEYS.includes(key);
    if (key === 'Ctrl-Shift-c') {
      // Copy, as native terminals do. By default, the browser would open its developer tools.
      event.preventDefault();
      this.#element.ownerDocument.execCommand('copy');
    }
    return leaves || key === 'Ctrl-c' || key === 'Ctrl-Shift-c';
  }

  #sendKey(event: KeyboardEvent, key: string): void {
    const { remote, state } = this.#port;
    // An Enter that is still held down from the last line must not answer a question.
    if (event.repeat && key === 'Enter' && state.question) {
      event.preventDefault();
      return;
    }
    const { owner } = this.#host.view;
    // `claimEscape` has already cancelled this Escape, to keep it from a dialog.
    const isClaimed = key === 'Escape' && event.defaultPrevented;
    this.#mirror.pull();
    try {
      this.#sendInput(() => {
        this.#declined = !this.#port.send.key(key, owner);
      });
    } finally {
      // Cancel the event even if the read throws, or the read would get the key again as text input.
      if (!this.#declined) event.preventDefault();
    }
    if (this.#declined) {
      // A declined key may still have changed the state. For example, Escape dismisses a message.
      this.sync();
      this.#offerSelectAll(event, key);
      return;
    }
    // Stop propagation: a dialog's focus trap acts even on a cancelled Tab, and a remote program's keys are
    // not for the page.
    if (remote || isClaimed || FOCUS_KEYS.includes(key)) event.stopPropagation();
    this.#settle();
  }

  #offerSelectAll(event: KeyboardEvent, key = ''): void {
    if (!SELECT_ALL_KEYS.includes(key)) return;
    event.preventDefault();
    this.#host.selectAll();
  }

  /** Syncs the cursor from the textarea, sends input to the terminal, and shows the result. */
  act(send: () => void): void {
    this.#composition.end();
    this.#mirror.pull();
    send();
    this.#settle();
  }

  /** Handles a paste or a drop. */
  paste(event: Event, data: DataTransfer | null): void {
    event.preventDefault();
    if (!this.#host.view.readOnly) this.act(() => this.#paste(data?.getData('text/plain') ?? ''));
  }

  /** Copies from the log or the store, since a view shows only part of them. Only the line can be cut. */
  copy(event: ClipboardEvent): void {
    this.#mirror.pull();
    const { buffer, input, locked } = this.#port.state;
    const output = this.#host.selectedOutput();
    if (output) {
      event.clipboardData?.setData('text/plain', output);
      event.preventDefault();
      return;
    }
    if (input?.anchor == null || this.#mirror.outside || !event.clipboardData) return;
    event.preventDefault();
    event.clipboardData.setData('text/plain', buffer.text.substring(input.anchor, buffer.cursor));
    if (event.type !== 'cut' || locked || this.#host.view.readOnly) return;
    this.#port.send.command('delete-char');
    this.#settle();
  }

  /** Lets a remote program watch the view, replacing any previous program. */
  #setRemote(remote: Remote | undefined): void {
    if (remote === this.#remote) return;
    this.#stopRemote?.();
    this.#remote = remote;
    this.#stopRemote = this.#host.view.readOnly ? undefined : remote?.watch(this.#host);
  }

  #sendInput(send: () => void): void {
    this.isSendingInput = true;
    try {
      if (!this.#host.view.readOnly) send();
    } finally {
      this.isSendingInput = false;
    }
  }

  #settle(): void {
    this.#host.onInput();
    this.sync(true);
  }

  #press(key: string): void {
    this.#port.send.key(key, this.#host.view.owner);
  }

  #paste(text: string, typed = false): void {
    this.#port.send.text(text, this.#host.view.owner, typed);
  }

  /** One character is a key press, and goes through the keymap. More than one is a paste. */
  #type(text: string): void {
    if (text === '\n') this.#press('Enter');
    else if (text >= ' ' && isOneGrapheme(text) && clean(text)) this.#press(text === ' ' ? 'Space' : text);
    else if (!this.#port.line?.takesCommands) this.#paste(text, true);
  }

  #actionFor({ inputType, data, dataTransfer }: InputEvent): (() => void) | undefined {
    const port = this.#port;
    const key = KEY_FOR_INPUT[inputType];
    const text = data ?? dataTransfer?.getData('text/plain');
    // Android keyboards send Enter and Backspace with no usable keydown.
    if (key) return this.#declined ? undefined : () => this.#press(key);
    if (inputType === 'insertText' && text) return () => this.#type(text);
    if (/Paste|Drop/.test(inputType) && text) return () => this.#paste(text);
    if (inputType.startsWith('history'))
      return () => port.send.command(inputType === 'historyUndo' ? 'undo' : 'redo');
    return inputType === 'deleteByDrag' ? () => {} : undefined;
  }

  #beforeInput(event: InputEvent): void {
    this.#deferred = undefined;
    // Chromium sends it to a read-only textarea too.
    if (this.#host.view.readOnly) event.preventDefault();
    if (event.defaultPrevented) return;
    if (KEY_FOR_INPUT[event.inputType] === 'Enter') this.#composition.end();
    if (this.isComposing) return;
    this.#mirror.pull();
    const action = this.#actionFor(event);
    if (!action || this.#leavesToBrowser(event) || !event.cancelable) {
      this.#deferred = action;
      return;
    }
    event.preventDefault();
    this.#sendInput(action);
    this.#settle();
  }

  /**
   * Whether to let the browser insert the text. That is faster than rewriting a whole log, and does not
   * restart a phone's keyboard.
   */
  #leavesToBrowser({ inputType }: InputEvent): boolean {
    const { input } = this.#port.state;
    const worthIt = !this.#host.draw || !this.#hardware;
    const mayBeShown = input?.kind === 'line' && !input.secret && (input.mode ?? 'insert') === 'insert';
    return worthIt && inputType === 'insertText' && mayBeShown && !this.#mirror.outside;
  }

  #input(): void {
    if (this.isComposing) {
      this.#host.onCompose?.(this.#mirror.edit());
      return;
    }
    // WebKit ends a composition with no text, and inserts the chosen text afterwards.
    const action = this.#deferred ?? (() => this.#commit(this.#mirror.edit()));
    this.#deferred = undefined;
    this.#isInInput = true;
    try {
      this.#sendInput(action);
    } finally {
      this.#settle();
      this.#isInInput = false;
    }
  }

  #applyEdit(edit: Edit | undefined): void {
    const port = this.#port;
    if (!edit || port.state.locked) return;
    // Gboard can end a word and press Enter in one commit.
    const submits = !this.#declined && /^.*\n$/.test(edit.text);
    const text = submits ? edit.text.slice(0, -1) : edit.text;
    if (port.line && (edit.range || text === '\n'))
      port.send.replace(text, edit.range, this.#host.view.owner);
    else if (text) this.#type(text);
    if (submits) this.#press('Enter');
  }

  #takeComposedText(): void {
    if (!this.#host.view.readOnly) this.#commit(this.#mirror.edit());
    this.#host.onCompose?.(undefined);
    this.#settle();
  }

  /** Applies the text that an IME has committed. */
  #commit(edit: Edit | undefined): void {
    const refused = this.#port.state.input?.ime === false && CONVERTED.test(edit?.text ?? '');
    if (refused) this.#port.ring('This line takes no text from an input method.');
    else if (!this.#port.line?.takesCommands) this.#applyEdit(edit);
    // In vi's command mode, a dead key's `^` or `~` is a command. Any other composed text is ignored.
    else if (/^[ -~]$/.test(edit?.text ?? '')) this.#type(edit!.text);
  }
}
