import type { Candidate, CompletionMode } from '../../core/editor/state.js';
import type { Picker } from '../../core/reads/line-completion.js';
import type { OpenLine } from '../../core/reads/open-line.js';
import type { LineBuffer } from '../../core/reads/read-types.js';
import { clamp, difference } from '../../core/text/strings.js';
import type { LineState, MenuTarget } from '../../view/dom/menu-target.js';

/** The maximum number of visible items. */
export const MENU_ROWS = 10;

/** The completions for the text between `from` and the cursor. */
export interface MenuContent {
  readonly from: number;
  readonly word: string;
  readonly items: readonly Candidate[];
  /** The index of the highlighted item, which Enter accepts, or -1. */
  readonly current: number;
}

/** How many milliseconds Enter or Tab waits for a completer. After that, the key acts as if there were no items. */
const MAX_HOLD_TIME = 3000;

const STEPS: Record<string, number> = {
  ArrowDown: 1,
  'Ctrl-n': 1,
  Tab: 1,
  ArrowUp: -1,
  'Ctrl-p': -1,
  'Shift-Tab': -1,
  PageDown: MENU_ROWS,
  PageUp: -MENU_ROWS,
};

interface MenuHost {
  /** Whether typing in this view opens the menu. */
  opensWhileTyping(): boolean;
  /** Whether the first item is highlighted at once, and Tab accepts the highlighted item. */
  selectsFirst(): boolean;
  /** Calls back after the typed text has been painted. Returns a function that cancels the call. */
  afterPaint(callback: () => void): () => void;
  show(offer: MenuContent | undefined): void;
}

/** The state of a completion menu: when it is open, its items, and what its keys do. */
export class MenuModel implements Picker {
  readonly #target: MenuTarget;
  readonly #host: MenuHost;
  #offer: MenuContent | undefined;
  /** The line that was last seen, and how far back in history it was. */
  #line: OpenLine | undefined;
  #back = 0;
  /** Cancels the scheduled call to the completer. It is set only while a call is scheduled. */
  #cancelAsking: (() => void) | undefined;
  /** Whether the user has typed text whose completions have not arrived yet. */
  #isTyping = false;
  #isEditing = false;
  #hasFailed = false;
  /** Whether the completer's last answer was a plain list, whose words end at white space. */
  #gaveList = false;
  /** Set while a key waits for the completer's answer. Calling it lets the key act. */
  #releaseKey: (() => void) | undefined;

  constructor(target: MenuTarget, host: MenuHost) {
    this.#target = target;
    this.#host = host;
    this.#line = target.line();
  }

  get isOpen(): boolean {
    return !!this.#offer;
  }

  /** Closes the menu, and aborts any pending completion so that it cannot reopen the menu. */
  readonly dismiss = (): void => {
    this.#target.line()?.completion.abort();
    this.close();
  };

  readonly close = (): void => {
    this.#cancelAsking?.();
    this.#cancelAsking = undefined;
    this.#isTyping = false;
    this.#set(undefined);
    // Use a microtask, because this may be running in the middle of an edit.
    if (this.#releaseKey) queueMicrotask(this.#releaseKey);
  };

  /** Called when the line changes. Keeps the menu in step with the word being typed. */
  readonly observe = ({ buffer, input, locked }: LineState, before: LineState): void => {
    const line = this.#target.line();
    const back = line?.editorState?.back ?? 0;
    const isSameEntry = line === this.#line && back === this.#back;
    const isPlain = input && !input.secret && !input.searching && input.mode !== 'command' && !locked;
    if (!isSameEntry || !isPlain) this.close();
    this.#line = line;
    this.#back = back;
    if (!isSameEntry || !isPlain || this.#isEditing) return;
    if (buffer === before.buffer) {
      // Any command aborts the completer, and a held key still needs its answer.
      if (this.#releaseKey && !line?.completion.isAsking) this.#askSoon();
    } else if (this.#isInItem(buffer) && input.anchor === null && this.#wantsItems(buffer, before.buffer))
      this.#askSoon();
    else this.close();
  };

  /**
   * Whether the cursor may be in text to complete. With `{ from, items }`, that text can contain spaces, as
   * in `@Red Fox`.
   */
  #isInItem({ text, cursor }: LineBuffer): boolean {
    const last = text[cursor - 1] ?? '\n';
    const spansSpaces = !this.#gaveList && (!!this.#offer || this.#isTyping);
    return last === ' ' ? spansSpaces : /\S/.test(last);
  }

  #wantsItems({ text, cursor }: LineBuffer, before: LineBuffer): boolean {
    if (text === before.text) return false;
    const { from, text: inserted } = difference(before.text, text, before.cursor);
    if (this.#offer) return Math.min(from, cursor) >= this.#offer.from;
    // The app may change what the user typed, but a value set only by the app must not open the menu.
    if (this.#target.isSetByApp()) return !!this.#cancelAsking || !!this.#releaseKey;
    return inserted !== '' && from + inserted.length === cursor && this.#host.opensWhileTyping();
  }

  offer(from: number, items: readonly Candidate[], mode: CompletionMode): boolean {
    if (items.length < (mode === 'list' ? 1 : 2)) return false;
    // Insert the common prefix at once, as happens without a menu.
    if (mode === 'complete') this.#edit(from, items);
    this.#open(from, items, { complete: 0, next: 0, previous: items.length - 1, list: -1 }[mode]);
    return true;
  }

  key(key: string): boolean {
    if (this.#takesItem(key)) return true;
    if (this.#offer && this.#cancelAsking && key in STEPS) this.#ask();
    const offer = this.#offer;
    if (key === 'Escape' || key === 'Ctrl-g') this.dismiss();
    if (!offer) return false;
    const { current, items } = offer;
    const step = STEPS[key];
    if (key === 'Tab' && items.length === 1) this.take(0);
    else if (step) this.#set({ ...offer, current: moved(current, step, items.length) });
    else return !this.#offer;
    return true;
  }

  /**
   * Handles Enter or Tab if it accepts an item. If the items for the last typed letter have not arrived, the
   * key waits.
   */
  #takesItem(key: string): boolean {
    const isChosen = key === 'Enter' && (this.#offer?.current ?? -1) >= 0;
    const takesFirst = (key === 'Enter' || key === 'Tab') && this.#host.selectsFirst();
    if (!isChosen && !takesFirst) return false;
    if (this.#cancelAsking) this.#ask();
    const line = this.#target.line();
    if (this.#isTyping && line?.completion.isAsking) this.#hold(line, key);
    else if (this.#offer) this.take(Math.max(0, this.#offer.current));
    else return false;
    return true;
  }

  /** Holds back a key, and all input after it, until the completer answers. */
  #hold(line: OpenLine, key: string): void {
    const resume = line.holdInput();
    const timer = setTimeout(this.dismiss, MAX_HOLD_TIME);
    const release = () => {
      clearTimeout(timer);
      if (this.#releaseKey === release) this.#releaseKey = undefined;
      resume(() => this.#target.replayKey(key));
    };
    this.#releaseKey = release;
  }

  take(index: number): void {
    const offer = this.#offer;
    this.close();
    if (offer) this.#edit(offer.from, [offer.items[index]!]);
  }

  #edit(from: number, items: readonly Candidate[]): void {
    const line = this.#target.line()!;
    const command = line.completion.take(from, items, 'complete');
    this.#isEditing = true;
    line.edit((state, context) => ({ ...command(state, context), menu: null }));
    this.#isEditing = false;
  }

  /** Calls the completer only after the typed key is painted, so that typing never waits for it. */
  #askSoon(): void {
    this.#isTyping = true;
    if (this.#offer) this.#set({ ...this.#offer, current: -1 });
    this.#cancelAsking ??= this.#host.afterPaint(() => this.#ask());
  }

  #ask(): void {
    this.#cancelAsking?.();
    this.#cancelAsking = undefined;
    this.#target.line()?.completion.ask(
      (from, items, isList) => {
        this.#isTyping = false;
        this.#gaveList = isList;
        const { text, cursor } = this.#target.state().buffer;
        const chosen = this.#offer?.items[this.#offer.current]?.text;
        const addsNothing = items.every((item) => item.text === text.slice(from, cursor));
        const isAfterWord = text[cursor - 1] === ' ' && !text.slice(from, cursor).trim();
        if (addsNothing || isAfterWord) this.close();
        else
          this.#open(
            from,
            items,
            items.findIndex((item) => item.text === chosen),
          );
        this.#releaseKey?.();
      },
      (error) => {
        this.close();
        // The user did not ask for completion, so ring no bell, and report only the first error.
        if (!this.#hasFailed) this.#target.report(error);
        this.#hasFailed = true;
      },
    );
  }

  #open(from: number, items: readonly Candidate[], wanted: number): void {
    const { text, cursor } = this.#target.state().buffer;
    const current = wanted < 0 && this.#host.selectsFirst() ? 0 : wanted;
    this.#line = this.#target.line();
    this.#set(
      this.#target.owner.commitComposition
        ? undefined
        : { from, word: text.slice(from, cursor), items, current },
    );
  }

  #set(offer: MenuContent | undefined): void {
    if (offer !== this.#offer) this.#host.show(offer);
    this.#offer = offer;
  }
}

/** The index after a move. Single steps wrap around, and page steps stop at the ends. */
function moved(current: number, step: number, count: number): number {
  const next = (current < 0 && step < 0 ? count : current) + step;
  return Math.abs(step) > 1 ? clamp(next, 0, count - 1) : (next + count) % count;
}
