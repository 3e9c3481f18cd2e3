import { ordered } from '../../../core/editor/state.js';
import type { TerminalPort } from '../../../core/store/port.js';
import { difference } from '../../../core/text/strings.js';
import { windowOf } from '../surroundings.js';
import type { Projection } from './projection.js';

/** An edit that the browser made to the line. */
export interface Edit {
  readonly text: string;
  /** The replaced range in the line. It is `undefined` when the text goes at the cursor. */
  readonly range?: readonly [number, number] | undefined;
}

const UNKNOWN = { text: '', cursor: -1, anchor: -1 };

/**
 * Firefox scrolls to a caret set by a script, so there we wait to set it until the user is back at the
 * bottom.
 */
const scrollsToCaret = (element: HTMLElement) =>
  windowOf(element).navigator.userAgent.includes('Firefox') &&
  element.scrollTop + element.clientHeight < element.scrollHeight - 2;

/** Keeps a textarea's value and selection in sync with the store, in both directions. */
export class Mirror {
  readonly #element: HTMLTextAreaElement;
  readonly #port: TerminalPort;
  readonly #project: (claim: boolean) => Projection;
  readonly #hidden: boolean;
  #shown: Projection | undefined;
  /** The store's line and selection, and the element's selection, at the last sync. */
  #model = UNKNOWN;
  #selection: readonly [number, number] = [0, 0];
  #caretWaits = false;
  #line: string | undefined;
  #isWriting = false;
  /**
   * Set during a form reset. Until the value is written again, the caret jumps whenever React sets the
   * default value.
   */
  #isReset = false;

  constructor(
    element: HTMLTextAreaElement,
    port: TerminalPort,
    project: (claim: boolean) => Projection,
    hidden: boolean,
  ) {
    this.#element = element;
    this.#port = port;
    this.#project = project;
    this.#hidden = hidden;
  }

  /** Whether the element's selection reaches beyond the line. */
  get outside(): boolean {
    const { selectionStart, selectionEnd } = this.#element;
    return !this.#shown || selectionStart < this.#shown.start || selectionEnd > this.#shown.end;
  }

  /** Whether the store's line or selection has changed since the element last showed it. */
  get behind(): boolean {
    const now = this.#readModel();
    const { text, cursor, anchor } = this.#model;
    return now.text !== text || now.cursor !== cursor || now.anchor !== anchor;
  }

  /**
   * Copies the store to the element. A selection in the output is kept, unless the line changed or `claim` is
   * set. Returns whether a visible textarea now shows a different line that the app did not set.
   */
  push(claim: boolean): boolean {
    const { buffer, input } = this.#port.state;
    const text = input?.secret ? '' : buffer.text;
    const isEdited = !this.#hidden && text !== (this.#line ?? text) && !this.#port.draft.isSetByApp;
    this.#line = text;
    this.#show(claim, isEdited);
    return isEdited;
  }

  /**
   * Adopts the element's initial selection, before the first `push`. Returns whether `push` may be called.
   */
  start(): boolean {
    if (this.#shown) return true;
    const { line, state } = this.#port;
    const { value, selectionStart, selectionEnd } = this.#element;
    if (selectionEnd && value === state.buffer.text) line?.select(selectionStart, selectionEnd);
    return !!state.input;
  }

  /** Calls `onSet` whenever a script sets the value, as form libraries do. Returns a function that stops. */
  watchValue(onSet: (value: string) => void): () => void {
    const element = this.#element;
    // React defines its own `value` property on the element, so wrap that one.
    const reactDescriptor = Object.getOwnPropertyDescriptor(element, 'value');
    const inner = Object.create(
      Object.getPrototypeOf(element),
      reactDescriptor ? { value: reactDescriptor } : {},
    );
    Object.defineProperty(element, 'value', {
      configurable: true,
      get: () => Reflect.get(inner, 'value', element),
      set: (value) => {
        Reflect.set(inner, 'value', value, element);
        if (!this.#isWriting) onSet(element.value);
      },
    });
    return () =>
      reactDescriptor
        ? Object.defineProperty(element, 'value', reactDescriptor)
        : Reflect.deleteProperty(element, 'value');
  }

  /** Rewrites the value, which makes the browser end a composition that we have already committed. */
  restart(): void {
    const { value, selectionStart, selectionEnd, selectionDirection } = this.#element;
    this.#write(`${value} `);
    this.#write(value);
    this.#select(selectionStart, selectionEnd, selectionDirection);
  }

  #show(claim: boolean, isEdited: boolean): void {
    const element = this.#element;
    if (!claim) this.pull();
    const { selectionStart, selectionEnd, selectionDirection } = element;
    const keep = !claim && !this.behind;
    const selected = keep && this.outside ? this.#shown?.value.slice(selectionStart, selectionEnd) : '';
    const shown = this.#project(claim);
    const reading = !!selected && shown.value.startsWith(selected, selectionStart);
    const caretMustWait = keep && !reading && scrollsToCaret(element);
    const rewrite = element.value !== shown.value;
    this.#shown = shown;
    this.#model = this.#readModel();
    if (rewrite) this.#write(shown.value, isEdited);
    else if (keep && !this.#caretWaits) return;

    this.#caretWaits = caretMustWait;
    if (reading) this.#select(selectionStart, selectionEnd, selectionDirection);
    else if (!caretMustWait) {
      const anchor = shown.toView(this.#model.anchor);
      const cursor = shown.toView(this.#model.cursor);
      this.#select(...ordered(anchor, cursor), cursor < anchor ? 'backward' : 'forward');
    }
    this.#selection = [element.selectionStart, element.selectionEnd];
  }

  /**
   * Copies a selection change from the element to the store. Returns `'all'` if the whole value is selected.
   */
  pull(): 'all' | undefined {
    const shown = this.#shown;
    const { selectionStart: from, selectionEnd: to, selectionDirection, value } = this.#element;
    if (from === this.#selection[0] && to === this.#selection[1]) return undefined;
    if (!shown || this.behind || this.#isReset || value !== shown.value) return undefined;
    this.#selection = [from, to];
    const { text, cursor } = this.#model;
    let ends = [shown.toLine(from), shown.toLine(to)];
    // The textarea may hold only part of a long line. Selecting all of it selects the whole line.
    const isAll = from === 0 && to === value.length && to > 0;
    if (isAll) ends = [0, text.length];
    else if (to < shown.start || from > shown.end || (from < to && ends[0] === ends[1]))
      ends = [cursor, cursor];
    if (selectionDirection === 'backward') ends.reverse();
    if (ends[0] !== this.#model.anchor || ends[1] !== cursor) this.#port.line?.select(ends[0]!, ends[1]!);
    this.#model = this.#readModel();
    return isAll ? 'all' : undefined;
  }

  /** Ignores the element's selection until the next `push`. */
  forget(): void {
    this.#model = UNKNOWN;
  }

  /** Called before a form reset. Until `endReset`, selection changes do not come from the user. */
  beginReset(): void {
    this.#isReset = true;
    this.forget();
  }

  endReset(): void {
    this.#isReset = false;
    this.forget();
    this.restart();
  }

  /** The browser's change to the value since the last `push`, as an edit of the line. */
  edit(): Edit | undefined {
    const shown = this.#shown;
    const { value } = this.#element;
    if (!shown || value === shown.value) return undefined;
    const { from, to, text } = difference(shown.value, value, this.#selection[0]);
    const range = [shown.toLine(from), shown.toLine(to)] as const;
    const selected = ordered(this.#model.anchor, this.#model.cursor);
    const atCursor = range[0] === selected[0] && range[1] === selected[1];
    if (to < shown.start || from > shown.end || this.behind) return text ? { text } : undefined;
    return atCursor && text ? { text } : { text, range };
  }

  #write(value: string, isEdited = false): void {
    const element = this.#element;
    // Reading the scroll position forces a layout, so skip it for a hidden element.
    const { scrollTop, scrollLeft } = this.#hidden ? { scrollTop: 0, scrollLeft: 0 } : element;
    // React tracks the element's own setter, and calls `onChange` only for a value that bypassed it.
    this.#isWriting = true;
    Reflect.set(isEdited ? Object.getPrototypeOf(element) : element, 'value', value, element);
    this.#isWriting = false;
    if (scrollTop || scrollLeft) Object.assign(element, { scrollTop, scrollLeft });
  }

  #select(from: number, to: number, direction: HTMLTextAreaElement['selectionDirection']): void {
    const element = this.#element;
    // Android keyboards restart on any write to the selection, even if it does not change.
    if (element.selectionStart !== from || element.selectionEnd !== to)
      element.setSelectionRange(from, to, direction);
  }

  #readModel() {
    const { buffer, input } = this.#port.state;
    return { text: buffer.text, cursor: buffer.cursor, anchor: input?.anchor ?? buffer.cursor };
  }
}
