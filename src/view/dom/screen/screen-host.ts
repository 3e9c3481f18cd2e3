import type { Place } from '../../../core/screen/lines/place.js';
import { END } from '../../../core/screen/lines/place.js';
import type { Log } from '../../../core/screen/log.js';
import { cellPositionOf, endOfRow, placeAt } from '../../../core/screen/rows/row.js';
import { measuredText } from '../../../core/screen/style/spans.js';
import type { TerminalPort } from '../../../core/store/port.js';
import { nearestEdge, textWidth } from '../../../core/text/cells.js';
import { clamp } from '../../../core/text/strings.js';
import type { Font } from '../font.js';
import { Binding, type Host } from '../input/binding.js';
import type { Edit } from '../input/mirror.js';
import type { Projection } from '../input/projection.js';
import { listen } from '../listen.js';
import { SavedPositions } from '../saved-positions.js';
import { createSelectionReporter, lineSelection } from '../selection-events.js';
import { focus, holdsFocus, scaleOf } from '../surroundings.js';
import { type CaretBox, showFollowing, type View, withoutPadding } from '../view.js';
import { watchSize } from '../watch-size.js';
import { Painter, type ScreenOptions, type ScreenParts } from './draw/painter.js';
import type { Embedded } from './draw/row-list.js';
import { offsetAtPointer } from './elements/element-text.js';
import { ReadingAnchor } from './elements/reading-anchor.js';
import { projectLine } from './entry/hidden-text.js';
import type { Layout } from './entry/layout.js';
import { watchLinkHover } from './links/link-events.js';
import { HorizontalScroll } from './scrolling/horizontal-scroll.js';
import { Scroll } from './scrolling/scroll.js';
import { boxAt, shownRanges } from './selection/dom-selection.js';
import type { Pointer } from './selection/drag.js';
import { LogSelection } from './selection/selection.js';
import { compareEnds, type SelectionEnd } from './selection/selection-end.js';
import { shapedColumn } from './selection/shaped-places.js';

/** How many columns after a place are scrolled into view. */
const REVEALED_COLUMNS = 20;

const places = /* @__PURE__ */ new SavedPositions<Scroll>();

/** Shows a terminal in the elements of a `Viewport`, and manages their scroll position and selection. */
export class ScreenHost implements Host {
  readonly binding: Binding;
  readonly selection: LogSelection;
  readonly parts: ScreenParts;
  readonly log: Log;
  /** Whether the mouse is down on the log. The view does not follow output meanwhile. */
  pressing = false;
  /** Whether the app has scrolled the view to a place. */
  isScrolledByApp = false;
  /** Whether the view was following new output at the last draw. */
  isFollowing = false;
  readonly #options: () => ScreenOptions;
  readonly #port: TerminalPort;
  readonly #scroll: Scroll;
  readonly #horizontalScroll: HorizontalScroll;
  readonly #painter: Painter;
  readonly #anchor: ReadingAnchor;
  readonly #stops: (() => void)[];
  readonly #reportSelection = createSelectionReporter(() => this.view);
  #stopWheel: (() => void) | undefined;
  #composition: Edit | undefined;
  /** Whether the textarea's context menu has been opened since the last input. */
  #menuOpened = false;
  /** This is false until the first draw, which waits for hydration. */
  #started = false;
  /** Runs while the view is frozen. */
  #freezeTimer: ReturnType<typeof setTimeout> | undefined;

  /**
   * When React shows a hidden view again, the view gets a new host, which takes its rows and scroll position
   * from `earlier`.
   */
  constructor(
    parts: ScreenParts,
    options: () => ScreenOptions,
    onEmbeds: (embeds: Embedded[]) => void,
    earlier: ScreenHost | null,
  ) {
    const { view, extensions } = options();
    const { port, log } = view;
    const { scroller, probe, input, rows } = parts;
    const kept = earlier?.log === log ? earlier : undefined;
    const left = places.take(log);
    this.parts = parts;
    this.log = log;
    this.#port = port;
    this.#options = options;
    this.#scroll = kept ? kept.#scroll : new Scroll(left);
    this.#horizontalScroll = new HorizontalScroll(scroller);
    this.#painter = kept ? kept.#painter : new Painter(parts, view, onEmbeds);
    this.selection = kept?.selection ?? new LogSelection(rows, log);
    this.#anchor = new ReadingAnchor(rows, () => this.#redraw());
    this.binding = new Binding(input, this);
    this.isScrolledByApp = !!kept?.isScrolledByApp;
    this.isFollowing = !!earlier?.isFollowing;
    this.#scroll.forget();
    this.#painter.measure();
    view.owner.cellSize = () => this.font;
    extensions.redraw = () => this.#redraw();

    this.#stops = [
      this.binding.destroy,
      () => this.#stopWheel?.(),
      () => this.#anchor.forget(),
      watchLinkHover(this),
      () => {
        view.owner.cellSize = undefined;
      },
      // In the capture phase, because the element's own handler may open it at once.
      listen(rows, { click: ({ target }) => this.#holdDisclosure(target as Element) }, { capture: true }),
      watchSize([scroller, probe], (fontsChanged) => this.#painter.measure(fontsChanged) && this.#redraw()),
      listen(scroller, { scroll: () => this.#scroll.observe(scroller) && this.#redraw() }),
      // The probe's colour depends on the theme, so its transition signals a theme change.
      listen(probe, {
        transitionend: () => {
          this.#painter.forgetColors();
          this.#redraw();
        },
      }),
      listen(rows, { focusin: ({ target }) => this.#painter.keepElement(target as Node) }),
      // Ignore the textarea's selection, which changes with every key. Reading the page's selection would
      // force a layout.
      listen(rows.ownerDocument, {
        selectionchange: ({ target }) => target !== input && this.#started && this.#adopt() && this.draw(),
      }),
      listen(input, {
        contextmenu: () => {
          this.#menuOpened = true;
          this.binding.sync();
        },
      }),
    ];
  }

  get view(): View {
    return this.#options().view;
  }

  get root(): HTMLElement {
    return this.parts.root;
  }

  get input(): HTMLTextAreaElement {
    return this.parts.input;
  }

  get options(): ScreenOptions {
    return this.#options();
  }

  get scroller(): HTMLElement {
    return this.parts.scroller;
  }

  /** What was last drawn. */
  get layout(): Layout {
    return this.#painter.layout;
  }

  get font(): Font | undefined {
    return this.#painter.metrics?.font;
  }

  get rowsInView(): number {
    return this.#painter.rowsInView;
  }

  /** The row at the top of the view. It may be fractional. */
  get top(): number {
    this.#scroll.observe(this.scroller);
    return this.#scroll.top;
  }

  get topPlace(): Place {
    return this.layout.row(Math.floor(this.top)).start;
  }

  /** The layout of the current state, which may not have been drawn yet. */
  layOut(): Layout {
    return this.#painter.layOut(this.options, this.#composition);
  }

  caretBox(back = 0): CaretBox | undefined {
    const { font, layout } = this;
    const { text, cursor } = this.#port.state.buffer;
    const { left, top, height } = this.parts.caret.getBoundingClientRect();
    const columns = Math.min(layout.caret.col, textWidth(text.slice(cursor - back, cursor)));
    return font && { left: left - columns * font.cell * scaleOf(this.scroller)[0], top, height };
  }

  onDestroy(stop: () => void): void {
    this.#stops.push(stop);
  }

  destroy(): void {
    for (const stop of this.#stops) stop();
    clearTimeout(this.#freezeTimer);
    this.#started = false;
    places.leave(this.log, this.#scroll);
  }

  project(claim: boolean): Projection {
    if (claim) this.#menuOpened = false;
    return projectLine(this.#port.state.buffer, this.#menuOpened);
  }

  onInput(): void {
    const scroll = this.#scroll;
    if (!scroll.follow || !this.selection.isEmpty) scroll.observe(this.scroller);
    scroll.follow = true;
    this.#anchor.forget();
    if (this.#isTooWide) this.#horizontalScroll.observe();
    this.#horizontalScroll.follow = true;
    this.selection.clear();
  }

  onCompose(edit: Edit | undefined): void {
    this.#composition = edit;
    this.draw();
  }

  onSelectAll(): void {
    if (this.#menuOpened) this.selectAll();
  }

  /** A line that is being typed is selected with the log, so that typing replaces it, as in any text field. */
  selectAll(): void {
    const { line, state } = this.#port;
    this.#menuOpened = false;
    if (!this.view.readOnly) line?.select(0, state.buffer.text.length);
    this.binding.sync();
    focus(this.scroller);
    this.select(this.log.start, this.layout.lineEnd ?? this.log.end);
  }

  select(anchor: SelectionEnd, head: SelectionEnd): void {
    const { selection } = this;
    selection.adopt(this.layout);
    if (!compareEnds(anchor, head)) selection.clear();
    selection.set(anchor, head);
    this.draw();
  }

  selectedOutput(): string {
    if (!this.#started) return '';
    // Output may have arrived since the last frame, and `selectionchange` fires late, so sync both first.
    this.#adopt();
    this.draw();
    return this.selection.isEmpty ? '' : withoutPadding(this.#port, this.selection.text(this.layout));
  }

  /** Scrolls to a row. With `stay`, the view does not follow output, even at the bottom. */
  scrollTo(top: number, stay = false): void {
    // Record any erasure now. Otherwise the next draw would notice it and start following again.
    if (stay) this.#scroll.noteErasures(this.log.erasures);
    this.#scroll.observe(this.scroller);
    this.#anchor.forget();
    this.#scroll.go(top, this.layOut(), this.rowsInView);
    if (stay) this.#scroll.follow = false;
    this.draw();
  }

  showPlace(place: Place): void {
    this.isScrolledByApp = true;
    if (place === END) this.selection.clear();
    else this.log.expose?.(place);
    this.draw();
    const id = place === END ? Infinity : this.layout.rowOf(place);
    const isCovered =
      place !== END && this.options.extensions.headings(id, true).some((heading) => heading < id);
    this.scrollTo(isCovered ? id - 1 : id);
  }

  /** Scrolls a place into view, unless it is already visible below the first `covered` rows. */
  reveal(place: Place, covered = 0): void {
    this.log.expose?.(place);
    this.draw();
    const { row, col } = cellPositionOf(this.layout, place);
    this.revealRow(row, covered);
    if (!this.#isTooWide) return;
    this.#horizontalScroll.reveal(this.#painter.metrics!, col, col + this.#inset + REVEALED_COLUMNS);
    this.#horizontalScroll.follow = false;
  }

  /** Scrolls a row to the middle of the view, unless it is in view and below the first `covered` rows. */
  revealRow(row: number, covered: number): void {
    const { top, rowsInView } = this;
    const isInView = row >= top + Math.min(covered, rowsInView >> 1) && Math.ceil(row) < top + rowsInView;
    if (!isInView) this.scrollTo(row - (rowsInView >> 1));
  }

  clearSelection(): void {
    this.selection.clear();
    if (holdsFocus(this.scroller)) focus(this.input);
    this.binding.sync();
  }

  scrollBy(pixels: number): void {
    if (this.font) this.scrollTo(this.top + pixels / this.font.row);
  }

  /** The row in view that is nearest to the pointer. */
  rowAt({ clientY }: Pointer): number {
    const { top, bottom, height } = this.scroller.getBoundingClientRect();
    // An ancestor may be scaled, as an opening dialog is.
    const y = ((clamp(clientY, top, bottom - 1) - top) * this.scroller.offsetHeight) / height;
    return Math.max(this.layout.first, Math.floor(this.top + y / this.font!.row));
  }

  /**
   * The place under the pointer: the nearest cell edge, or the cell's start with `cell`. If `near` is given,
   * its row is used.
   */
  placeAt(pointer: Pointer, cell = false, near?: Place): SelectionEnd {
    const { clientX, clientY } = pointer;
    const { layout, scroller } = this;
    const font = this.font!;
    const box = scroller.getBoundingClientRect();
    const scale = box.width / scroller.offsetWidth;
    const id = near ? layout.rowOf(near) : this.rowAt(pointer);
    const row = layout.row(Math.min(id, layout.lastUsed));
    if (id > layout.lastUsed || clientY >= box.bottom) return endOfRow(row);
    const x = (clientX - box.left) / scale + scroller.scrollLeft - this.#painter.metrics!.gutter;
    const col = clientY < box.top ? 0 : x / font.cell - this.#inset;
    if (row.embed) return this.#placeInElement(row.start, pointer) ?? placeAt(row, Math.round(col));
    const shaped =
      col > 0 ? shapedColumn(this.parts.rows, layout, { row: id, col: Math.floor(col) }, x, cell) : undefined;
    return placeAt(row, shaped ?? nearestEdge(measuredText(row.spans), col, cell));
  }

  /** Keeps showing what was last drawn, until `unfreeze` or for `limit` milliseconds, while the log is rebuilt. */
  freeze(limit: number): void {
    if (this.#started) this.#freezeTimer ??= setTimeout(() => this.unfreeze(), limit);
  }

  unfreeze(): void {
    clearTimeout(this.#freezeTimer);
    this.#freezeTimer = undefined;
    this.#redraw();
  }

  draw(): void {
    if (this.#freezeTimer) return;
    const { selection, scroller } = this;
    const painter = this.#painter;
    const scroll = this.#scroll;
    // Drawing replaces the nodes that the page's selection is in, so read the user's changes to the selection
    // first.
    if (!selection.isEmpty && this.#adopt() === 'all') return;
    this.#started = true;
    const options = this.#options();
    const layout = painter.layOut(options, this.#composition);
    selection.trim(layout, this.pressing);
    if (!scroll.matches(layout)) scroll.observe(scroller);
    scroll.noteErasures(this.log.erasures);
    const pinned = selection.rowsIn(layout);
    this.#chooseTop(layout);
    const hadFocus = painter.keepsElements && holdsFocus(this.parts.rows);
    painter.paint(options, scroll, pinned);
    if (hadFocus && !holdsFocus(this.root)) focus(this.parts.input);
    if (!selection.isEmpty) selection.paint();
    if (this.font) this.#anchor.update(layout, this.font.row, scroll.top, scroll.follow && !this.#isHeld);
    if (this.#isTooWide && scroll.follow) this.#followCaret();
    this.#watchWheel(scroll.squeezed.some(Boolean));
    const isLeftBehind = !selection.isEmpty && scroll.top + this.rowsInView <= layout.last;
    this.isFollowing = scroll.follow && !isLeftBehind;
    showFollowing(this.root, options.view, this.isFollowing);
    this.#reportSelection(selection.isEmpty ? lineSelection(options.view) : JSON.stringify(selection.range));
  }

  /** Whether the view stops following output because the user is selecting. */
  get #isHeld(): boolean {
    return this.pressing || !this.selection.isEmpty;
  }

  #chooseTop(layout: Layout): void {
    const scroll = this.#scroll;
    const isAnchored = !scroll.follow || this.#isHeld || this.#anchor.isOpening;
    if (isAnchored && this.#anchor.isSet) scroll.observe(this.scroller);
    const top = isAnchored && this.font ? this.#anchor.topFor(layout, this.font.row, scroll.top) : undefined;
    if (top !== undefined) {
      const follows = scroll.follow;
      scroll.go(top, layout, this.rowsInView);
      if (!this.#anchor.isOpening) scroll.follow = follows;
    }
    scroll.place(layout, this.rowsInView, this.#isHeld);
  }

  #holdDisclosure(target: Element): void {
    const control = target.closest('summary,[aria-expanded]');
    if (control && this.font) this.#anchor.holdDisclosure(control, this.layout, this.font.row, this.top);
  }

  /** The position under the pointer in the text of the element at `place`. */
  #placeInElement(place: Place, { clientX, clientY }: Pointer): SelectionEnd | undefined {
    const box = boxAt(this.parts.rows, place);
    if (!box?.textContent) return undefined;
    const { left, right } = box.getBoundingClientRect();
    const { top, bottom } = this.scroller.getBoundingClientRect();
    const inElement = offsetAtPointer(
      box,
      clamp(clientX, left + 1, right - 1),
      clamp(clientY, top + 1, bottom - 1),
    );
    return inElement === undefined ? undefined : { ...shownRanges.get(box)![0], inElement };
  }

  get #inset(): number {
    return this.options.extensions.inset;
  }

  get #isTooWide(): boolean {
    return this.log.cols + this.#inset > (this.#painter.metrics?.cols ?? Infinity);
  }

  #followCaret(): void {
    const { state } = this.#port;
    const hasCaret = state.input?.kind === 'line' || (!!state.input && this.log.modes.cursorVisible);
    this.#horizontalScroll.observe();
    if (hasCaret && this.#horizontalScroll.follow && !this.view.readOnly && !this.pressing)
      this.#horizontalScroll.reveal(this.#painter.metrics!, this.layout.caret.col);
  }

  #redraw(): void {
    if (this.#started) this.draw();
  }

  #adopt(): 'changed' | 'all' | undefined {
    const outcome = this.selection.adopt(this.layout);
    if (outcome === 'all') this.selectAll();
    return outcome;
  }

  /**
   * In a log too tall for the scroll bar, one scrolled pixel moves more than one pixel of text. Handle the
   * wheel here so that it skips no text.
   */
  #watchWheel(isSqueezed: boolean): void {
    if (isSqueezed === !!this.#stopWheel) return;
    const wheel = (event: Event) => {
      const { deltaY, deltaMode, ctrlKey } = event as WheelEvent;
      if (ctrlKey || !deltaY) return;
      event.preventDefault();
      this.scrollBy(deltaMode ? deltaY * this.font!.row : deltaY);
    };
    this.#stopWheel?.();
    this.#stopWheel = isSqueezed ? listen(this.scroller, { wheel }, { passive: false }) : undefined;
  }
}
