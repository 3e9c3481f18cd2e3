import type { Remote, Surface } from '../../../core/store/port.js';
import { isOneGrapheme } from '../../../core/text/graphemes.js';
import { clean } from '../../../core/text/strings.js';
import { Composition, isImeKey, keyNameOf } from '../keyboard.js';
import { listen } from '../listen.js';
import { isApple, windowOf } from '../surroundings.js';
import type { CaretBox, View } from '../view.js';
import { acceptFocusRequests } from './focus-request.js';
import { actAsInput, outlastReset } from './form-control.js';
import { type Edit, Mirror } from './mirror.js';
import type { Projection } from './projection.js';

/** What a view supplies to the binding. */
export interface Host extends Surface {
  readonly view: View;
  /** Whether the textarea holds the line alone, as a form control. */
  readonly isField?: boolean;
  /** Whether the mouse is down in the textarea. Writing its value would end the drag. */
  readonly pressed?: boolean;
  /** Brings up to date whatever the view draws outside the textarea, which is then hidden. */
  draw?(): void;
  /** With `claim`, the person has just given input, and nothing they were reading need stay in place. */
  project(claim: boolean): Projection;
  /** Where the line is shown `back` units before its cursor; `undefined` without layout. */
  caretBox(back?: number): CaretBox | undefined;
  /** The text of the selection, unless that lies within the line. */
  selectedOutput(): string;
  /** Selects the whole log. */
  selectAll(): void;
  /** The person has selected all that the textarea holds. */
  onSelectAll?(): void;
  /** The person has given input, so the line should come into view. */
  onInput(): void;
  /** The element has been brought up to date. */
  onSync?(): void;
  /** A composition has changed, or ended. */
  onCompose?(edit: Edit | undefined): void;
}

/** The scripts that take an input method to type: Hangul, kana, ideographs and full-width forms. */
const CONVERTED = /[\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;
const FOCUS_KEYS = ['Tab', 'Shift-Tab'];
/** Programs have a use for Escape and for Tab, so theirs is only left for a Tab within so many milliseconds. */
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
 * The one way from a textarea's events to the terminal. Named keys are taken at `keydown`, and text at `input`.
 * Whatever else the browser does to the value is found by comparison, applied to the line, and then overwritten.
 */
export class Binding {
  readonly destroy: () => void;
  /** Whether input is being given to the terminal. The binding shows the line afterwards, so React need not. */
  giving = false;
  readonly #element: HTMLTextAreaElement;
  readonly #host: Host;
  readonly #mirror: Mirror;
  readonly #composition: Composition;
  /** What to do at the `input` event of a `beforeinput` that was not cancelled. */
  #deferred: (() => void) | undefined;
  /** Whether the key now down was offered to the terminal and left to the browser. */
  #declined = false;
  /** When Escape was pressed, if it was the last key. */
  #escapeAt = -Infinity;
  /** Whether that Escape closed a list of completions. The user may have pressed it only to free Shift-Tab. */
  #escapeClosedMenu = false;
  #remote: Remote | undefined;
  #stopRemote: (() => void) | undefined;
  /** Whether the last key came from a real keyboard, with no input method between. */
  #hardware = false;
  /** Whether the browser's own `input` event is on its way to the page. */
  #isInInput = false;
  #announced: Event | undefined;

  constructor(element: HTMLTextAreaElement, host: Host) {
    this.#element = element;
    this.#host = host;
    this.#mirror = new Mirror(element, host.view.port, (claim) => host.project(claim), !!host.draw);
    const pull = () => this.isComposing || this.#mirror.pull();
    const onSelect = () => pull() === 'all' && host.onSelectAll?.();
    const { port, owner } = host.view;
    owner.isMac = isApple(element);
    const stopFocusRequests = acceptFocusRequests(element, owner);
    const stopControl = (host.isField ? actAsInput : outlastReset)({
      element,
      port,
      mirror: this.#mirror,
      sync: () => this.sync(),
      takeUp: () => !this.isComposing && this.#mirror.edit() && this.#input(),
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
      input: (event) => event === this.#announced || this.#input(),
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
      this.#tell(undefined);
    };
  }

  get #port() {
    return this.#host.view.port;
  }

  get isComposing(): boolean {
    return this.#composition.isActive;
  }

  /** Whether the person has selected text that is not all in the line. */
  get selectsOutput(): boolean {
    return this.#element.selectionStart !== this.#element.selectionEnd && this.#mirror.outside;
  }

  /** Takes up a selection that has just been made in the textarea. */
  pull(): void {
    this.#mirror.pull();
  }

  /** Shows the store. During a composition the element is left alone: writing its value would end it. */
  sync(claim = false): void {
    this.#tell(this.#port.remote);
    if (this.#remote?.holdsDrawing) return;
    this.#host.draw?.();
    if (this.isComposing || (this.#host.pressed && !claim)) return;
    // A field keeps its default until its line has opened.
    if (this.#host.isField && !this.#mirror.start()) return;
    const isEdited = this.#mirror.push(claim);
    this.#host.onSync?.();
    if (isEdited && !this.#isInInput) this.#announceEdit();
  }

  /** Most edits are ours and not the browser's, which then tells the page nothing. */
  #announceEdit(): void {
    this.#announced = new (windowOf(this.#element).InputEvent)('input', { bubbles: true, composed: true });
    this.#element.dispatchEvent(this.#announced);
  }

  /** `selected` says that the view has a selection outside the textarea. */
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
    if (this.#staysBrowsers(event, key ?? '', selected)) return;
    if (!this.#port.send.sticky && this.#port.remote?.keyDown(event, key)) {
      event.preventDefault();
      event.stopPropagation();
      if (!MODIFIERS.test(event.key)) this.#settle();
    } else if (key) this.#sendKey(event, key);
  }

  /** Whether a key leaves the terminal, or copies. */
  #staysBrowsers(event: KeyboardEvent, key: string, selected: boolean): boolean {
    const patience = this.#port.remote ? ESCAPE_TIME : Infinity;
    const { question, input } = this.#port.state;
    const turnsToQuestion = key === 'Shift-Tab' && question === 'waiting' && this.#escapeClosedMenu;
    const leaves =
      event.timeStamp - this.#escapeAt < patience && FOCUS_KEYS.includes(key) && !turnsToQuestion;
    if (event.key !== 'Shift') {
      this.#escapeAt = key === 'Escape' ? event.timeStamp : -Infinity;
      this.#escapeClosedMenu = !!(this.#host.view.owner.picker?.isOpen || input?.completions.length);
    }
    const hasSelection = selected || this.#element.selectionStart !== this.#element.selectionEnd;
    if (!hasSelection) return leaves;
    if (this.#host.isField && FOCUS_KEYS.includes(key)) return true;
    if (!this.#port.remote) return leaves || COPY_KEYS.includes(key);
    if (key === 'Ctrl-Shift-c') {
      // As in native terminals. The browser would open its tools.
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
    // Something of ours has claimed it ahead of any dialog.
    const isClaimed = key === 'Escape' && event.defaultPrevented;
    this.#mirror.pull();
    try {
      this.#give(() => {
        this.#declined = !this.#port.send.key(key, owner);
      });
    } finally {
      // A read that throws has had the key, and must not get it again as input.
      if (!this.#declined) event.preventDefault();
    }
    if (this.#declined) {
      // A key that is left to the browser may still have changed the line: Escape drops a message.
      this.sync();
      this.#offerSelectAll(event, key);
      return;
    }
    // A dialog's focus trap acts on any Tab that it sees, cancelled or not. A remote program's keys are all its own.
    if (remote || isClaimed || FOCUS_KEYS.includes(key)) event.stopPropagation();
    this.#settle();
  }

  #offerSelectAll(event: KeyboardEvent, key = ''): void {
    if (!SELECT_ALL_KEYS.includes(key)) return;
    event.preventDefault();
    this.#host.selectAll();
  }

  /** Gives input to the terminal from where the caret now is, and shows the result. */
  act(send: () => void): void {
    this.#composition.end();
    this.#mirror.pull();
    send();
    this.#settle();
  }

  /** Takes a paste or a drop. */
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

  /** Lets a remote program watch the view, in place of the one before. */
  #tell(remote: Remote | undefined): void {
    if (remote === this.#remote) return;
    this.#stopRemote?.();
    this.#remote = remote;
    this.#stopRemote = this.#host.view.readOnly ? undefined : remote?.watch(this.#host);
  }

  #give(send: () => void): void {
    this.giving = true;
    try {
      if (!this.#host.view.readOnly) send();
    } finally {
      this.giving = false;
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
    this.#give(action);
    this.#settle();
  }

  /** The browser's own insertion is quicker than rewriting a whole log, and does not restart a phone's keyboard. */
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
    // WebKit ends a composition with no text, and only then inserts what was chosen.
    const action = this.#deferred ?? (() => this.#commit(this.#mirror.edit()));
    this.#deferred = undefined;
    this.#isInInput = true;
    try {
      this.#give(action);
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

  /** Takes what an input method has made. */
  #commit(edit: Edit | undefined): void {
    const refused = this.#port.state.input?.ime === false && CONVERTED.test(edit?.text ?? '');
    if (refused) this.#port.ring('This line takes no text from an input method.');
    else if (!this.#port.line?.takesCommands) this.#applyEdit(edit);
    // A dead key's `^` or `~` is a command. All else that is composed is text, which has no place here.
    else if (/^[ -~]$/.test(edit?.text ?? '')) this.#type(edit!.text);
  }
}
