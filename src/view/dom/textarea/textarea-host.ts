import type { Place } from '../../../core/screen/lines/place.js';
import { END } from '../../../core/screen/lines/place.js';
import type { TerminalPort } from '../../../core/store/port.js';
import { didChange } from '../did-change.js';
import { type Font, fontName, measureFont } from '../font.js';
import { Binding, type Host } from '../input/binding.js';
import type { Edit } from '../input/mirror.js';
import type { Projection } from '../input/projection.js';
import { listen } from '../listen.js';
import { hasLiveLines, pickAbove, pickNote } from '../notes.js';
import { followPress } from '../press.js';
import { SavedPositions } from '../saved-positions.js';
import { createSelectionReporter, lineSelection } from '../selection-events.js';
import { focus, holdsFocus, styleOf } from '../surroundings.js';
import { type CaretBox, showFollowing, showsPlaceholder, type View, withoutPadding } from '../view.js';
import { watchSize } from '../watch-size.js';
import { projectField, projectLog, projectRow } from './field-text.js';
import { Placeholder } from './placeholder.js';
import { boxAt, heightOf, innerBox, revealColumn, revealRow } from './reveal.js';
import { selectedText, widenSelection } from './selected-text.js';
import { Tail } from './tail.js';

export interface FieldOptions {
  view: View;
  oneLine?: boolean;
  isField?: boolean;
  /** Holds the placeholder, if there is one. */
  hint?: { readonly current: HTMLElement | null };
  scrollMargin?: number;
}

/** The scroll state of a view. */
interface ScrollState {
  readonly tail: Tail;
  follow: boolean;
  scrollTop: number;
  /** The value of `log.erasures` when the log was last shown. */
  erasures: number;
}

const sizeOf = ({ clientWidth, clientHeight }: Element) => `${clientWidth} ${clientHeight}`;

const places = /* @__PURE__ */ new SavedPositions<ScrollState>();

/** Shows a terminal in a textarea, and manages the textarea's text and scroll position. */
export class TextareaHost implements Host {
  readonly binding: Binding;
  pressed = false;
  readonly #element: HTMLTextAreaElement;
  readonly #options: () => FieldOptions;
  readonly #port: TerminalPort;
  readonly #scrollState: ScrollState;
  readonly #stops: (() => void)[];
  readonly #placeholder: Placeholder;
  #shown: Projection | undefined;
  #stopPress = () => {};
  #font: Font | undefined;
  /**
   * The element's size when we last scrolled it. If the size differs, a scroll came from the browser and not
   * from the user.
   */
  #size = '';
  /**
   * The length of the value at the last Select All. Such a selection also includes the older rows that are
   * not shown.
   */
  #allEnd = -1;
  #recenters: number;
  readonly #caretMoved = didChange();
  readonly #reportSelection = createSelectionReporter(() => this.view);

  /**
   * When React shows a hidden view again, the view gets a new host, which takes its scroll state from
   * `earlier`.
   */
  constructor(element: HTMLTextAreaElement, options: () => FieldOptions, earlier?: TextareaHost | null) {
    const { port } = options().view;
    const left = options().oneLine ? undefined : places.take(port.log);
    const fresh = {
      follow: true,
      scrollTop: 0,
      erasures: port.log.erasures,
      ...left,
      tail: left?.tail.copy() ?? new Tail(),
    };
    this.#element = element;
    this.#options = options;
    this.#port = port;
    this.#scrollState = earlier && earlier.#port === port ? earlier.#scrollState : fresh;
    this.#recenters = port.line?.recenters ?? 0;
    this.#placeholder = new Placeholder(
      element,
      () => options().hint?.current,
      () => {
        return showsPlaceholder(port) && element.value && !this.binding.isComposing
          ? this.caretBox()
          : undefined;
      },
    );
    this.binding = new Binding(element, this);
    this.#stops = [
      this.binding.destroy,
      () => this.#stopPress(),
      () => this.#placeholder.destroy(),
      // When the user scrolls back to the bottom, show the output that was held back.
      listen(element, {
        scroll: () => (this.#observe() ? this.binding.sync() : this.#showFollowing()),
        focus: () => this.isField && this.binding.sync(),
        blur: () => this.binding.sync(),
        mousedown: (event) => this.#press(event as MouseEvent),
        select: () => this.#noteSelection(),
        selectionchange: () => this.#noteSelection(),
      }),
      watchSize([element], () => {
        this.#font = undefined;
        this.#size = '';
        this.binding.sync();
      }),
    ];
  }

  get view(): View {
    return this.#options().view;
  }

  get input(): HTMLTextAreaElement {
    return this.#element;
  }

  get root(): HTMLElement {
    return this.isField ? this.#element.parentElement! : this.#element;
  }

  get isField(): boolean {
    return !!this.#options().isField;
  }

  caretBox(back = 0): CaretBox | undefined {
    const font = this.#measure();
    const offset = this.#shown?.toView(this.#port.state.buffer.cursor - back) ?? 0;
    const box = font && boxAt(this.#element, font, offset, !this.#options().oneLine);
    if (!box || !this.isField) return box;
    // Use the field's full height, so that a popup does not cover its border.
    const { top, height } = this.root.getBoundingClientRect();
    const { left, right } = this.#element.getBoundingClientRect();
    const isMirrored = styleOf(this.#element).direction === 'rtl';
    return { left: isMirrored ? left + right - box.left : box.left, top, height };
  }

  destroy(): void {
    for (const stop of this.#stops) stop();
    if (!this.#options().oneLine) places.leave(this.#port.log, this.#scrollState);
  }

  project(claim: boolean): Projection {
    this.#shown = this.#project(claim);
    return this.#shown;
  }

  #project(claim: boolean): Projection {
    const { port } = this.view;
    const element = this.#element;
    if (this.#options().oneLine) return this.isField ? projectField(port) : projectRow(port);
    if (!claim) this.#observe();
    // If the scrollback was erased, follow the end again.
    if (this.#scrollState.erasures !== port.log.erasures)
      Object.assign(this.#scrollState, { follow: true, erasures: port.log.erasures });
    const { input, menu } = port.state;
    const font = (input?.completions.length || menu || hasLiveLines(port)) && this.#measure();
    const cols = font ? Math.floor(innerBox(element).width / font.cell) : element.cols;
    return projectLog(port, this.#scrollState.tail, !claim && this.#held, cols, element.rows);
  }

  onInput(): void {
    this.#scrollState.follow = true;
    this.pressed = false;
  }

  selectAll(): void {
    focus(this.#element);
    this.#element.select();
    this.binding.pull();
    this.onSelectAll();
  }

  clearSelection(): void {
    const { selectionEnd } = this.#element;
    if (this.binding.selectsOutput) this.#element.setSelectionRange(selectionEnd, selectionEnd);
    this.binding.sync(this.#scrollState.follow);
  }

  showPlace(wanted: Place): void {
    const element = this.#element;
    const place = this.#scrollState;
    place.follow = wanted === END || !!this.#options().oneLine;
    const before = place.follow ? '' : place.tail.showAround(this.#port.log, wanted);
    this.binding.sync(place.follow);
    if (place.follow || !this.#font) return;
    element.scrollTop = heightOf(before, element, this.#font);
    place.scrollTop = -1;
    this.#observe();
    this.binding.sync();
  }

  onSelectAll(): void {
    this.#allEnd = this.#element.value.length;
  }

  selectedOutput(): string {
    const { value, selectionStart: from, selectionEnd: to } = this.#element;
    if (!this.binding.selectsOutput || this.#options().oneLine) return '';
    const isAll = from === 0 && (to === value.length || to === this.#allEnd);
    return withoutPadding(
      this.#port,
      selectedText(this.#port.log, this.#scrollState.tail.first, value, [from, to], isAll),
    );
  }

  onCompose(edit: Edit | undefined): void {
    this.#element.toggleAttribute('data-composing', !!edit);
    this.#placeholder.place();
  }

  onSync(): void {
    const { view, oneLine } = this.#options();
    const element = this.#element;
    const place = this.#scrollState;
    const font = this.#measure();
    const mode = view.port.state.input?.mode;
    if (mode) element.dataset.mode = mode;
    else delete element.dataset.mode;
    this.#showFollowing();
    this.#noteSelection();
    if (!font) return;
    const size = sizeOf(element);
    if (oneLine) this.#scrollSideways(font, size);
    else if (!this.#held) revealRow(element, font);
    else if (!this.#size) element.scrollTop = place.scrollTop;
    this.#size = size;
    place.scrollTop = element.scrollTop;
    this.#placeholder.place();
  }

  /** As in an `<input>`, a field stays where a wheel or a drag has put it, until its caret or its focus moves. */
  #scrollSideways(font: Font, size: string): void {
    const { isField } = this;
    const element = this.#element;
    const { line, state } = this.#port;
    const recenters = line?.recenters ?? 0;
    const center = recenters > this.#recenters;
    const hasFocus = holdsFocus(element);
    this.#recenters = recenters;
    if (isField && !this.#caretMoved(state.buffer, hasFocus, recenters, size)) return;
    if (isField && !hasFocus) element.scrollLeft = 0;
    else revealColumn(element, font, this.#options().scrollMargin ?? 0, center, !isField);
  }

  #noteSelection(): void {
    const { selectionStart, selectionEnd } = this.#element;
    this.#reportSelection(
      this.binding.selectsOutput ? `${selectionStart} ${selectionEnd}` : lineSelection(this.view),
    );
  }

  #showFollowing(): void {
    const element = this.#element;
    const isLeftBehind =
      this.#held && element.scrollHeight - element.clientHeight - element.scrollTop >= (this.#font?.row ?? 2);
    showFollowing(element, this.view, this.#scrollState.follow && !isLeftBehind);
  }

  /** Whether the user has scrolled up or is selecting output. */
  get #held(): boolean {
    return !this.#scrollState.follow || (holdsFocus(this.#element) && this.binding.selectsOutput);
  }

  #press({ button, detail }: MouseEvent): void {
    if (button) return;
    this.#stopPress();
    this.pressed = true;
    this.#stopPress = followPress(
      this.#element,
      () => {},
      () => {
        this.pressed = false;
        if (detail > 1) widenSelection(this.#element, detail);
        else this.#pick();
        this.binding.sync();
      },
    );
  }

  #pick(): void {
    const { value, selectionStart, selectionEnd, readOnly } = this.#element;
    if (selectionStart !== selectionEnd || readOnly || !this.#shown?.notes) return;
    const linesAfter = value.slice(selectionEnd).split('\n').length - 1;
    const { start, cols } = this.#shown.notes;
    const rowInNotes = selectionEnd < start ? -1 : value.slice(start, selectionEnd).split('\n').length - 1;
    const port = this.#port;
    if (pickAbove(port, cols, rowInNotes) || pickNote(port, linesAfter - port.state.status.length))
      this.binding.sync(true);
  }

  /** Records any scrolling by the user. Returns whether the user has just returned to the bottom. */
  #observe(): boolean {
    const place = this.#scrollState;
    const { scrollTop, scrollHeight, clientHeight } = this.#element;
    if (scrollTop === place.scrollTop || sizeOf(this.#element) !== this.#size) return false;
    const followed = place.follow;
    place.scrollTop = scrollTop;
    place.follow = scrollHeight - clientHeight - scrollTop < (this.#font?.row ?? 2);
    return place.follow && !followed;
  }

  /** The font, measured again if it has changed. Returns `undefined` if the element has no layout. */
  #measure(): Font | undefined {
    const element = this.#element;
    if (!element.clientWidth) return undefined;
    const row = Number.parseFloat(styleOf(element).lineHeight) || element.clientHeight / element.rows;
    if (this.#font?.name !== fontName(element) || this.#font.row !== row) {
      this.#font = measureFont(element, row);
      element.style.setProperty('--_spacing', `${this.#font.spacing}px`);
    }
    return this.#font;
  }
}
