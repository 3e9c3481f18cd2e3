import type { Suggester } from '../../../../core/reads/read-types.js';
import type { Log } from '../../../../core/screen/log.js';
import { expandTabs, parseSpans } from '../../../../core/screen/style/spans.js';
import { MAX_COLS, MAX_ROWS } from '../../../../core/store/output-options.js';
import type { TerminalPort } from '../../../../core/store/port.js';
import { clamp } from '../../../../core/text/strings.js';
import { didChange } from '../../did-change.js';
import type { Edit } from '../../input/mirror.js';
import { createPalette } from '../../palette.js';
import { showsPlaceholder, type View } from '../../view.js';
import { type Layout, layOut } from '../entry/layout.js';
import { suggestionFor } from '../entry/suggestion.js';
import type { LinkRule } from '../links/links.js';
import type { Scroll } from '../scrolling/scroll.js';
import { boxOf, shownRanges } from '../selection/dom-selection.js';
import { glyphBox } from '../selection/shaped-places.js';
import { type CursorOptions, createCursor, updateCursor } from './cursor.js';
import type { DrawContext, DrawRole } from './draw-spans.js';
import type { Extensions, Picture } from './extensions.js';
import { type Metrics, measure } from './metrics.js';
import { type Embedded, RowList } from './row-list.js';

/** How many extra rows are drawn above and below the view while the user scrolls. */
const OVERSCAN = 20;
/** How many rows are drawn when there is no layout to measure, as in jsdom. */
const UNMEASURED_ROWS = 200;
/** Do not reflow for a view narrower than this, such as a panel that is still opening. */
const MIN_COLS = 4;

export interface ScreenOptions extends CursorOptions {
  view: View;
  cols: number | undefined;
  rows: number | undefined;
  highlight: ((text: string) => string) | undefined;
  suggest: boolean | Suggester | undefined;
  softWrap: boolean;
  links: readonly LinkRule[] | undefined;
  /** Whether the cursor is drawn although the view is read-only. */
  showCursor: boolean;
  onLinkHover: ((address: string | null, event: MouseEvent) => void) | undefined;
  onLinkClick: ((address: string, event: MouseEvent) => void) | undefined;
  minimumContrast: number | undefined;
  boldIsBright: boolean;
  drawRole?: DrawRole | undefined;
  extensions: Extensions;
  /** Resizes the log to fit the view. */
  resize(cols: number, rows: number): void;
}

/** The elements that a screen is drawn in. */
export interface ScreenParts {
  readonly root: HTMLElement;
  readonly scroller: HTMLElement;
  /** Holds text of a known length, for measuring the font. */
  readonly probe: HTMLElement;
  readonly rows: HTMLElement;
  /** The element that moves to the cursor's position. It contains the cursor and the hidden textarea. */
  readonly caret: HTMLElement;
  readonly input: HTMLTextAreaElement;
  readonly status: HTMLElement;
}

const range = (from: number, count: number) => Array.from({ length: count }, (_, at) => from + at);

/** Draws a terminal: the rows in view, the cursor and the status lines. */
export class Painter {
  /** What was last drawn. */
  layout: Layout;
  metrics: Metrics | undefined;
  /** Counts the changes of the theme's colours. */
  #themes = 0;
  readonly #parts: ScreenParts;
  readonly #port: TerminalPort;
  readonly #source: Log;
  readonly #onEmbeds: (embeds: Embedded[]) => void;
  readonly #cursor: HTMLElement;
  readonly #log: RowList;
  readonly #status: RowList;
  /** The log's elements that the user has interacted with. They stay mounted, so they keep their state. */
  readonly #kept = new Set<Node>();
  /** Each step runs only when something that it depends on has changed. */
  readonly #changed = {
    metrics: didChange(),
    size: didChange(),
    look: didChange(),
    layout: didChange(),
    output: didChange(),
    embeds: didChange(),
    status: didChange(),
    cursor: didChange(),
  };
  #context!: DrawContext;

  constructor(parts: ScreenParts, view: View, onEmbeds: (embeds: Embedded[]) => void) {
    this.#parts = parts;
    this.#port = view.port;
    this.#source = view.log;
    this.#onEmbeds = onEmbeds;
    this.#cursor = createCursor(parts.caret);
    this.#log = new RowList(parts.rows);
    this.#status = new RowList(parts.status);
    this.layout = layOut(view, { suggestion: '' });
  }

  get rowsInView(): number {
    return this.metrics?.rows ?? UNMEASURED_ROWS;
  }

  get keepsElements(): boolean {
    return this.#kept.size > 0;
  }

  /** Returns whether anything has changed. A view that is hidden keeps its last metrics. */
  measure(fontsChanged?: boolean): boolean {
    const { scroller, probe, rows } = this.#parts;
    const now = measure(scroller, probe, fontsChanged ? undefined : this.metrics?.font);
    if (!this.#changed.metrics(...Object.values(now ?? {})) || !now) return false;
    this.metrics = now;
    rows.style.paddingBottom = `${now.slack}px`;
    scroller.style.setProperty('--_cell', `${now.font.cell}px`);
    return true;
  }

  forgetColors(): void {
    this.#themes++;
  }

  /** Keeps the log element that contains `node` mounted when it scrolls out of view. */
  keepElement(node: Node): void {
    const box = boxOf(this.#parts.rows, node);
    if (box?.matches('.termline-node,button')) this.#kept.add(box);
  }

  /** Sizes the terminal to the view, and lays it out. */
  layOut(
    { cols, rows, highlight, suggest, softWrap, extensions, view, resize }: ScreenOptions,
    composition: Edit | undefined,
  ): Layout {
    const port = this.#port;
    const { metrics } = this;
    if (this.#changed.size(metrics, cols, rows) && metrics) {
      const fitting = metrics.cols < MIN_COLS ? view.log.cols : Math.min(metrics.cols, MAX_COLS);
      resize(cols ?? fitting, rows ?? Math.min(metrics.rows, MAX_ROWS));
    }
    const { state } = port;
    const placeholder = showsPlaceholder(port) ? view.placeholder : '';
    const custom = extensions.all.find((each) => each.layOutLine)?.layOutLine;
    const inputs = [
      state,
      port.redraws.count,
      highlight,
      suggest,
      softWrap,
      composition,
      placeholder,
      view.isOutput,
      custom,
    ];
    if (this.#changed.layout(...inputs)) {
      const suggestion = placeholder || suggestionFor(port, suggest);
      const look = {
        highlight: port.line?.opening.highlight ?? highlight,
        composition,
        suggestion,
        softWrap,
      };
      this.layout = layOut(view, look, custom);
    }
    return this.layout;
  }

  /** `pinned` rows are drawn even if they are out of view. */
  paint(options: ScreenOptions, scroll: Scroll, pinned: readonly number[]): void {
    const { layout, metrics } = this;
    const { scroller, root } = this.#parts;
    const { drawRole, minimumContrast, boldIsBright } = options;
    const handlesLinkClicks = !!options.onLinkClick;
    const { theme } = options.view;
    const colors = JSON.stringify(theme) + this.#themes;
    const font = metrics?.font;
    const document = scroller.ownerDocument;
    if (
      this.#changed.look(font, drawRole, document, handlesLinkClicks, minimumContrast, boldIsBright, colors)
    )
      this.#context = {
        document,
        font,
        drawRole,
        handlesLinkClicks,
        minimumContrast,
        boldIsBright,
        extendedAnsi: typeof theme === 'object' ? theme.extendedAnsi : undefined,
        palette: font && createPalette(this.#parts.probe),
      };
    root.toggleAttribute('data-reverse', this.#source.modes.reverseVideo);
    if (font) scroll.measure(scroller, layout, font.row);
    this.#paintLog(options, scroll, pinned);
    this.#paintCursor(options, scroll);
    this.#paintStatus();
    // Do this last, because the caret's position affects how far the element can scroll.
    if (metrics) scroll.apply(scroller, layout, metrics);
    const [above] = scroll.squeezed;
    const picture: Picture = {
      layout,
      metrics,
      list: this.#parts.rows,
      first: Math.floor(scroll.top),
      last: Math.min(layout.last, Math.ceil(scroll.top) + this.rowsInView - 1),
      offsetOf: (id) => (id - layout.first) * (font?.row ?? 0) - above,
      inset: options.extensions.inset,
      cols: this.#source.cols,
    };
    options.extensions.drawn(picture);
    for (const overlay of this.#port.overlays) overlay(picture as never);
  }

  #paintLog({ links, extensions }: ScreenOptions, scroll: Scroll, pinned: readonly number[]): void {
    const { state } = this.#port;
    const top = Math.floor(scroll.top);
    const margin = scroll.follow ? 0 : OVERSCAN;
    const inView = range(top - margin, this.rowsInView + 1 + 2 * margin);
    const others = [pinned, extensions.headings(top, scroll.follow)]
      .flat()
      .concat(...[...this.#kept].map((box) => this.layout.rowOf(shownRanges.get(box)![0])));
    const ids = others.length ? [...others, ...inView].sort((a, b) => a - b) : inView;
    const settled = this.#changed.output(state.output, this.#port.redraws.count, links, extensions.all)
      ? 0
      : this.#source.cursorId;
    const embeds = this.#log.draw(this.layout, ids, this.#context, settled, {
      top,
      links,
      extensions,
      squeezed: scroll.squeezed,
    });
    if (this.#changed.embeds(...embeds.map(([, box]) => box))) this.#onEmbeds(embeds);
    for (const box of this.#kept) if (!box.parentNode) this.#kept.delete(box);
  }

  #paintCursor(options: ScreenOptions, scroll: Scroll): void {
    const { cols, modes } = this.#source;
    const { input, locked, question } = this.#port.state;
    const { caret, first } = this.layout;
    const font = this.metrics?.font;
    const box = font && glyphBox(this.#parts.rows, this.layout, caret);
    if (font) {
      const [above, below] = scroll.squeezed;
      const isBelowView = caret.row > scroll.top + this.rowsInView;
      const y = (caret.row - first) * font.row - above - (isBelowView ? below : 0);
      this.#parts.caret.style.translate = `${box?.left ?? clamp(caret.col, 0, cols - 1) * font.cell}px ${y}px`;
    }
    const takesKeys = (!options.view.readOnly || options.showCursor) && !locked && question !== 'inactive';
    const visible = (modes.cursorVisible || input?.kind === 'line') && takesKeys;
    if (
      !this.#changed.cursor(
        visible,
        caret.char,
        caret.columns,
        modes.cursorStyle,
        options,
        input?.mode,
        box?.width,
      )
    )
      return;
    updateCursor(this.#cursor, { ...caret, style: modes.cursorStyle, mode: input?.mode, box }, options);
    if (!visible) this.#cursor.remove();
    else if (!this.#cursor.parentNode) this.#parts.input.before(this.#cursor);
  }

  #paintStatus(): void {
    const { status } = this.#port.state;
    if (!this.#changed.status(status, this.#context)) return;
    const row = (line: number) => ({
      spans: expandTabs(parseSpans(status[line] ?? '')),
      start: { line, offset: 0 },
    });
    this.#status.draw({ first: 0, last: status.length - 1, row }, range(0, status.length), this.#context, 0);
  }
}
