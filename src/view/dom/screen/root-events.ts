import { nameOfEvent } from '../../../core/keys/events.js';
import type { Place } from '../../../core/screen/lines/place.js';
import { isOneGrapheme } from '../../../core/text/graphemes.js';
import { pickAbove, pickNote } from '../notes.js';
import { followPress } from '../press.js';
import { focus, holdsFocus, rootOf } from '../surroundings.js';
import { htmlOf } from './elements/element-text.js';
import { activateLink } from './links/link-events.js';
import type { ScreenHost } from './screen-host.js';
import { boxAt, readEnds, samePoint } from './selection/dom-selection.js';
import { drag, unitAt } from './selection/drag.js';

const DOUBLE_CLICK = 500;
const RIGHT_BUTTON = 2;
const CONTROLS = 'a,button,input,select,textarea,label,summary,[contenteditable],[tabindex]';
const TAKES_TEXT =
  'textarea,select,[contenteditable],[role=textbox],[role=combobox],[role=listbox],[role=menu],input:not([type=button],[type=submit],[type=reset],[type=checkbox],[type=radio],[type=range])';
/** The controls that need the arrow keys after a click. */
const TAKES_ARROWS = '[type=radio],[type=range],[role=slider],[role=tab],[aria-haspopup]';
/** The keys that operate or leave a control that takes no text. */
const CONTROL_KEYS = /^(Enter| |Tab|Escape|Home|End|Arrow.*|Page.*)$/;
/** The keys that keep the log's selection. */
const KEEPS_SELECTION = /^(Shift|Alt|Tab|Arrow)/;
/** The keys that stay with an output screen: those that leave it, or select in it. */
const OUTPUT_KEYS = /Tab$|^Escape$|Arrow|^(Ctrl|Meta)-(Shift-)?[af]$|^F\d/;
/** How many rows each key scrolls a read-only view. */
const readingKeys = (page: number, isShifted: boolean): Record<string, number> => ({
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -page,
  PageDown: page,
  ' ': isShifted ? -page : page,
  Home: -Infinity,
  End: Infinity,
});

const SIDEWAYS_KEYS: Record<string, number> = { ArrowLeft: -8, ArrowRight: 8 };

/**
 * Handles the events that reach a screen's root. While output is selected, focus stays on the scroller,
 * because focusing the textarea would clear the page's selection. The next key or click returns focus to the
 * textarea.
 */
export class RootEvents {
  readonly #host: ScreenHost;
  #stopDrag = () => {};
  /**
   * The place of the last single press. If the view follows output, it may have scrolled before the second
   * press of a double click.
   */
  #firstPress: Place | undefined;
  /** Whether the mouse is down on text that the browser selects natively. */
  #pressesText = false;
  /** Whether the last press was below the last row that has content. */
  #pressesBlank = false;

  constructor(host: ScreenHost) {
    this.#host = host;
    host.onDestroy(() => this.#stopDrag());
  }

  keyDown(event: KeyboardEvent): void {
    const { binding, selection } = this.#host;
    const { input } = this.#host.parts;
    const { key, ctrlKey, metaKey } = event;
    const control = this.#controlOf(event);
    if (control && this.#keepsKey(control, key)) return;
    if (this.#scrollFor(event)) return;
    if (this.#host.view.isOutput && this.#passToInput(event)) return;
    const away = !holdsFocus(input);
    binding.keyDown(event, away && (!selection.isEmpty || this.#selectsOtherText));
    const types = ctrlKey || metaKey ? event.code === 'KeyV' || event.altKey : !KEEPS_SELECTION.test(key);
    const wasUsed = event.defaultPrevented && selection.isEmpty;
    if (away && ((types && !input.readOnly) || wasUsed)) focus(input);
  }

  /**
   * If the user clicks an output screen and then types, sends the key to the input view. Returns whether it
   * did.
   */
  #passToInput(event: KeyboardEvent): boolean {
    const { view, root, selection } = this.#host;
    const { port, owner } = view;
    const key = nameOfEvent(event, !!owner.isMac);
    const isText = !key && isOneGrapheme(event.key ?? '');
    const isOwn =
      OUTPUT_KEYS.test(key ?? '') || (!selection.isEmpty && /^(Ctrl|Meta)-(c|Insert)$/.test(key ?? ''));
    if (isOwn || !(isText || key)) return false;
    port.terminal.focus();
    if (holdsFocus(root)) return false;
    // The browser itself types text into the view that now has focus.
    const input = port.views.reduce((last, each) =>
      (each.focusedAt ?? -1) > (last.focusedAt ?? -1) ? each : last,
    );
    if (key && port.send.key(key, input)) event.preventDefault();
    return true;
  }

  paste(event: ClipboardEvent): void {
    if (!this.#isForOtherControl(event)) this.#host.binding.paste(event, event.clipboardData);
  }

  dragOver(event: DragEvent): void {
    if (!this.#isForOtherControl(event) && event.dataTransfer?.types.includes('text/plain'))
      event.preventDefault();
  }

  drop(event: DragEvent): void {
    if (this.#isForOtherControl(event)) return;
    this.#host.binding.paste(event, event.dataTransfer);
    focus(this.#host.parts.input);
  }

  copy(event: ClipboardEvent): void {
    const host = this.#host;
    if (this.#isForOtherControl(event) || !(host.selectedOutput() || !this.#selectsOtherText)) return;
    host.binding.copy(event);
    // A selection inside one element also keeps its formatting, as it does anywhere else in the page.
    const [from, to] = host.selection.range;
    const isInOneElement =
      from.inElement !== undefined && to.inElement !== undefined && from.line === to.line;
    if (isInOneElement && !host.selection.isEmpty)
      event.clipboardData?.setData(
        'text/html',
        htmlOf(boxAt(host.parts.rows, from)!, from.inElement!, to.inElement!),
      );
  }

  focus(event: FocusEvent): void {
    const { root, input } = this.#host.parts;
    if (event.composedPath()[0] === root && !this.#selectsOtherText && !this.#pressesText) focus(input);
  }

  mouseDown(event: MouseEvent): void {
    const host = this.#host;
    const { root, scroller, input, status } = host.parts;
    const target = event.composedPath()[0] as Element;
    const control = this.#controlOf(event);
    this.#pressesText = status.contains(target) || !!target.closest('.termline-node');
    if (target.closest('.termline-node') && !event.button && !control?.closest(TAKES_TEXT))
      this.#pressElement(event);
    const isLink = control?.matches('.termline-row a');
    if (this.#pressesText || target === input || !host.font || (control && !isLink)) return;
    if (event.button === RIGHT_BUTTON && !isLink) this.#pressRight(event);
    const onScrollBar =
      target === scroller &&
      (event.offsetX >= scroller.clientWidth || event.offsetY >= scroller.clientHeight);
    if (!event.button && !onScrollBar && (target === root || scroller.contains(target)))
      this.#startDrag(event);
  }

  click(event: MouseEvent): void {
    const host = this.#host;
    const { selection } = host;
    const control = this.#controlOf(event);
    this.#pressesText = false;
    if (control) {
      if (selection.isEmpty || !event.detail) activateLink(host, control, event);
      this.#leaveControl(event, control);
      return;
    }
    if (host.selectedOutput() || this.#selectsOtherText) return;
    this.#focusInput();
  }

  #focusInput(): void {
    const { input } = this.#host.parts;
    focus(input);
    // The textarea has just moved under the pointer, where it would catch the second half of a double click.
    input.animate?.({ pointerEvents: ['none', 'none'] }, DOUBLE_CLICK);
  }

  /**
   * Handles a press in a React element. The browser selects natively there, and the screen adopts that
   * selection.
   */
  #pressElement({ shiftKey, detail }: MouseEvent): void {
    const host = this.#host;
    // Otherwise a press on selected text would start to drag it, and a drop would paste it into the line.
    if (!shiftKey && detail < 2 && !host.selection.isEmpty) host.selection.clear();
    host.pressing = true;
    this.#stopDrag();
    this.#stopDrag = followPress(
      host.scroller,
      () => {},
      () => {
        host.pressing = false;
        host.draw();
      },
    );
  }

  #startDrag(event: MouseEvent): void {
    const host = this.#host;
    const { selection } = host;
    const { scroller } = host.parts;
    const clicks = event.detail;
    event.preventDefault();
    focus(scroller);
    const pressed = host.placeAt(event, clicks > 1, clicks > 1 ? this.#firstPress : undefined);
    this.#pressesBlank = host.rowAt(event) > host.layout.lastUsed;
    // A remote program may have the mouse, and then Shift is what starts a selection.
    const extending =
      event.shiftKey && (!selection.isEmpty || (!!this.#firstPress && !host.view.port.remote));
    if (clicks < 2) this.#firstPress = pressed;
    const [from, to] = unitAt(host.layout, pressed, clicks);
    const anchor = selection.anchor;
    host.pressing = true;
    host.select(extending ? anchor : from, to);
    this.#stopDrag();
    this.#stopDrag = drag(host, event, extending ? [anchor, anchor] : [from, to], clicks, () =>
      this.#endDrag(),
    );
  }

  /** A selection inside the input line becomes the editor's selection. */
  #endDrag(): void {
    const host = this.#host;
    const { selection, layout, view } = host;
    const { input } = host.parts;
    const [anchor, head] = [selection.anchor, selection.head].map((place) =>
      layout.locate(place, selection.isEmpty),
    );
    host.pressing = false;
    const isOnRow = selection.isEmpty && !this.#pressesBlank;
    if (isOnRow && !input.readOnly && this.#pickRow(layout.rowOf(selection.anchor))) return;
    if (anchor !== undefined && head !== undefined && !input.readOnly) {
      const wasRange = !selection.isEmpty;
      selection.clear();
      if (wasRange) this.#focusInput();
      view.port.line?.select(anchor, head);
    }
    host.draw();
  }

  /**
   * Handles a click on a choice, a waiting question or the draft behind a question. Returns whether it hit
   * any of them.
   */
  #pickRow(row: number): boolean {
    const { layout, view, log } = this.#host;
    const { notesStart = Infinity, notesEnd = -1 } = layout;
    const isPicked = pickAbove(view.port, log.cols, row - notesStart) || pickNote(view.port, notesEnd - row);
    // The row is about to be redrawn, so the browser may send no `click`, which is what normally returns focus.
    if (isPicked) this.#focusInput();
    return isPicked;
  }

  #pressRight(event: MouseEvent): void {
    // The browser would move the caret to the pointer, and so drop the selection that the menu is for.
    if (!this.#host.selection.isEmpty || this.#host.view.port.state.input?.anchor != null)
      event.preventDefault();
    if (this.#host.selection.isEmpty) this.#offerPaste(event);
  }

  /** The context menu offers Paste only over a text field, so move the textarea under the pointer. */
  #offerPaste(event: MouseEvent): void {
    const { input, scroller } = this.#host.parts;
    const { left, top } = input.getBoundingClientRect();
    input.style.transform ||= `translate(${event.clientX - left}px,${event.clientY - top - 3}px) scaleX(9)`;
    scroller.addEventListener('pointermove', () => input.style.removeProperty('transform'), { once: true });
    event.preventDefault();
    focus(input);
  }

  /** After a click on a control that needs no keys, returns focus to the line. */
  #leaveControl({ detail }: MouseEvent, control: Element): void {
    const { selection } = this.#host;
    const { root, input } = this.#host.parts;
    const focused = rootOf(root).activeElement;
    const movedOn = focused && focused !== control && !focused.contains(control);
    const isDone = this.#isPlain(control) && !control.matches(`label,${TAKES_ARROWS}`);
    if (detail && isDone && !movedOn && selection.isEmpty) focus(input);
  }

  /** Returns whether the key scrolls the view. */
  #scrollFor(event: KeyboardEvent): boolean {
    const host = this.#host;
    const { key, shiftKey, altKey, metaKey } = event;
    const mayScroll =
      (shiftKey && key.startsWith('Page')) ||
      (host.view.readOnly && (!shiftKey || key === ' ') && !altKey && !metaKey);
    const rows = mayScroll && readingKeys(Math.max(1, host.rowsInView - 1), shiftKey)[key];
    const columns = mayScroll && SIDEWAYS_KEYS[key];
    if (rows) host.scrollTo(host.top + rows);
    else if (columns) host.scroller.scrollLeft += columns * (host.font?.cell ?? 0);
    else return false;
    event.preventDefault();
    return true;
  }

  /**
   * The link or control that an event is for. An event from a React portal outside the screen belongs to its
   * target.
   */
  #controlOf(event: Event): Element | undefined {
    const { root, input, scroller } = this.#host.parts;
    const path = event.composedPath() as Element[];
    if (!path.includes(root)) return path[0];
    const control = path.find((each) => each.matches?.(CONTROLS))!;
    return [input, scroller, root].includes(control as HTMLElement) ? undefined : control;
  }

  /** Whether a key is for the control that has focus, and not for the line. */
  #keepsKey(control: Element, key: string): boolean {
    // The browser does not activate a link without an `href` on Enter.
    if (key === 'Enter' && control.matches('.termline-row a:not([href])')) (control as HTMLElement).click();
    return !this.#isPlain(control) || CONTROL_KEYS.test(key);
  }

  /** Whether a control is in the log or over it, and takes no text. */
  #isPlain(control: Element): boolean {
    return this.#host.scroller.contains(control) && !control.closest(TAKES_TEXT);
  }

  #isForOtherControl(event: Event): boolean {
    const control = this.#controlOf(event);
    return !!control && !this.#isPlain(control);
  }

  /**
   * Whether the browser's selection is outside the log's text: in a status line, or in an editor inside the
   * log.
   */
  get #selectsOtherText(): boolean {
    const { selection } = this.#host;
    const { rows, status } = this.#host.parts;
    const ends = readEnds(rows);
    if (!ends || samePoint(...ends) || !selection.isEmpty) return false;
    return status.contains(ends[0][0]) || rows.contains(ends[0][0]);
  }
}

const made = /* @__PURE__ */ new WeakMap<ScreenHost, RootEvents>();

export const rootEvents = (host: ScreenHost): RootEvents =>
  made.get(host) ?? made.set(host, new RootEvents(host)).get(host)!;
