import { expandTabs, parseSpans } from '../../screen/spans.js';
import { MAX_COLS, MAX_ROWS } from '../../store/options.js';
import type { TerminalPort } from '../../store/port.js';
import { clamp } from '../../text/strings.js';
import type { Font } from '../font.js';
import { Binding, type Host } from '../input/binding.js';
import type { Edit } from '../input/mirror.js';
import type { Projection } from '../input/projection.js';
import { listen } from '../listen.js';
import type { View } from '../view.js';
import { watchSize } from '../watch-size.js';
import { type CursorOptions, createCursor, dressCursor } from './cursor.js';
import { didChange } from './did-change.js';
import type { DrawRole, Look } from './draw-spans.js';
import { projectLine } from './hidden-text.js';
import { type Layout, layOut } from './layout.js';
import { type Metrics, measure } from './metrics.js';
import { type Embedded, RowList } from './row-list.js';
import { Scroll } from './scroll.js';
import { selectedPoints } from './selection.js';
import { type Suggester, suggestionFor } from './suggestion.js';

/** Rows drawn beyond each edge while the reader scrolls. */
const OVERSCAN = 20;
/** Rows drawn where there is no layout to say how many are in view. */
const UNMEASURED_ROWS = 200;
/** A sliver narrower than this, as in an opening panel, is not worth reflowing for. */
const MIN_COLS = 4;

export interface ScreenOptions extends CursorOptions {
  view: View;
  cols: number | undefined;
  rows: number | undefined;
  highlight: ((text: string) => string) | undefined;
  suggest: boolean | Suggester | undefined;
  drawRole?: DrawRole | undefined;
}

/** The elements that a screen is drawn in. */
export interface ScreenParts {
  readonly root: HTMLElement;
  readonly scroller: HTMLElement;
  /** Holds text of a known length, to be measured. */
  readonly probe: HTMLElement;
  readonly rows: HTMLElement;
  /** Is moved to the caret, with the cursor and the textarea in it. */
  readonly caret: HTMLElement;
  readonly input: HTMLTextAreaElement;
  readonly status: HTMLElement;
}

const range = (from: number, count: number) => Array.from({ length: count }, (_, at) => from + at);

/** Draws a terminal in the empty elements of a `Viewport`: the rows in view, the cursor and the status lines. */
export class ScreenHost implements Host {
  readonly binding: Binding;
  readonly root: HTMLElement;
  readonly input: HTMLTextAreaElement;
  readonly scroller: HTMLElement;
  readonly rows: HTMLElement;
  /** What was last drawn. */
  layout: Layout;
  readonly #options: () => ScreenOptions;
  readonly #onEmbeds: (embeds: Embedded[]) => void;
  readonly #port: TerminalPort;
  readonly #caret: HTMLElement;
  readonly #cursor = createCursor();
  readonly #log: RowList;
  readonly #status: RowList;
  readonly #scroll: Scroll;
  readonly #stops: (() => void)[];
  /** Each step of `draw` runs only when something that it depends on has changed. */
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
  #metrics: Metrics | undefined;
  /** Unset until the first drawing, which waits for hydration. */
  #look!: Look;
  #composition: Edit | undefined;
  /** The rows that the ends of the selection are in. They stay in the DOM, or the selection would be lost. */
  #pinned: number[] = [];

  /** A view that React has hidden gets a new host when shown. That takes over the rows and the place of `earlier`. */
  constructor(
    { root, scroller, probe, rows, caret, input, status }: ScreenParts,
    options: () => ScreenOptions,
    onEmbeds: (embeds: Embedded[]) => void,
    earlier: ScreenHost | null,
  ) {
    const { port } = options().view;
    const kept = earlier && earlier.#port === port ? earlier : undefined;
    this.#port = port;
    this.#options = options;
    this.#onEmbeds = onEmbeds;
    this.#caret = caret;
    this.root = root;
    this.scroller = scroller;
    this.rows = rows;
    this.input = input;
    this.layout = layOut(port, { suggestion: '' });
    this.#scroll = kept ? kept.#scroll : new Scroll();
    this.#log = kept ? kept.#log : new RowList(this.rows);
    this.#status = new RowList(status);
    this.binding = new Binding(input, this);

    const { spots } = port.log;
    const remeasure = (fontsChanged?: boolean) => {
      const now = measure(this.scroller, probe, fontsChanged ? undefined : this.font);
      // A view that is hidden keeps its last metrics, and gets new ones when it is shown.
      if (!this.#changed.metrics(...Object.values(now ?? {})) || !now) return;
      this.#metrics = now;
      this.rows.style.paddingBottom = `${now.slack}px`;
      if (this.#look) this.draw();
    };
    remeasure();
    spots.add(this.#scroll.spot);
    this.#stops = [
      this.binding.destroy,
      () => spots.delete(this.#scroll.spot),
      () => this.#cursor.remove(),
      watchSize([this.scroller, probe], remeasure),
      listen(this.scroller, { scroll: () => this.#scroll.observe(this.scroller) && this.draw() }),
      listen(document, { selectionchange: () => this.#pin() }),
    ];
  }

  get view(): View {
    return this.#options().view;
  }

  get font(): Font | undefined {
    return this.#metrics?.font;
  }

  destroy(): void {
    for (const stop of this.#stops) stop();
  }

  project(): Projection {
    return projectLine(this.#port.state.buffer);
  }

  onInput(): void {
    if (!this.#scroll.follow || this.#pinned.length) this.#scroll.observe(this.scroller);
    this.#scroll.follow = true;
    this.#pinned = [];
  }

  onCompose(edit: Edit | undefined): void {
    this.#composition = edit;
    this.draw();
  }

  draw(): void {
    const { cols, rows, highlight, suggest, drawRole } = this.#options();
    const port = this.#port;
    const { font } = this;
    const changed = this.#changed;
    const metrics = this.#metrics;
    const composition = this.#composition;
    if (changed.size(metrics, cols, rows) && metrics) {
      port.output.resize(
        cols ?? (metrics.cols < MIN_COLS ? port.log.cols : Math.min(metrics.cols, MAX_COLS)),
        rows ?? Math.min(metrics.rows, MAX_ROWS),
      );
    }
    const { state } = port;
    if (changed.look(font, drawRole)) this.#look = { font, drawRole };
    if (changed.layout(state, highlight, suggest, composition))
      this.layout = layOut(port, { highlight, composition, suggestion: suggestionFor(state, suggest) });
    this.#drawLog(changed.output(state.output) ? 0 : port.log.cursorId);
    this.#drawCursor();
    if (changed.status(state.status, this.#look)) {
      const line = (id: number) => ({
        spans: expandTabs(parseSpans(state.status[id] ?? '')),
        wrapped: false,
      });
      const { length } = state.status;
      this.#status.draw({ first: 0, last: length - 1, line }, range(0, length), this.#look, 0);
    }
    // Last, since the caret counts towards how far the element can scroll.
    if (metrics) this.#scroll.apply(this.scroller, this.layout, metrics);
  }

  #drawLog(settled: number): void {
    const { layout, scroller } = this;
    const scroll = this.#scroll;
    const pinned = this.#pinned;
    if (!scroll.matches(layout)) scroll.observe(scroller);
    const height = this.#metrics?.rows ?? UNMEASURED_ROWS;
    const top = scroll.place(layout, height, pinned.length > 0);
    const margin = scroll.follow ? 0 : OVERSCAN;
    const ids = range(top - margin, height + 1 + 2 * margin);
    const all = pinned.length ? [...pinned, ...ids].sort((a, b) => a - b) : ids;
    const embeds = this.#log.draw(layout, all, this.#look, settled);
    if (this.#changed.embeds(...embeds.map(([, box]) => box))) this.#onEmbeds(embeds);
  }

  #drawCursor(): void {
    const options = this.#options();
    const { readOnly } = options.view;
    const { cols, modes } = this.#port.log;
    const { input, locked } = this.#port.state;
    const { font, layout } = this;
    const { row, col, char } = layout.caret;
    if (font)
      this.#caret.style.translate = `${clamp(col, 0, cols - 1) * font.cell}px ${(row - layout.first) * font.row}px`;
    const visible = (modes.cursorVisible || input?.kind === 'line') && !readOnly && !locked;
    if (!this.#changed.cursor(visible, char, modes.cursorStyle, options)) return;
    dressCursor(this.#cursor, char, modes.cursorStyle, options);
    if (!visible) this.#cursor.remove();
    else if (!this.#cursor.parentNode) this.input.before(this.#cursor);
  }

  #pin(): void {
    const held = this.#pinned.length;
    const points = document.activeElement === this.input ? [] : selectedPoints(this.rows);
    this.#pinned = points.flatMap((point) => (point ? [point[0]] : []));
    if (held && !this.#pinned.length) this.draw();
  }
}
