import type { Row } from '../../../../core/screen/rows/row.js';
import { endOfRow } from '../../../../core/screen/rows/row.js';
import type { Embed, Span } from '../../../../core/screen/style/spans.js';
import { restyle } from '../../../../core/screen/style/spans.js';
import { element } from '../../element.js';
import type { Layout } from '../entry/layout.js';
import { type LinkRule, linker } from '../links/links.js';
import { shownRanges } from '../selection/dom-selection.js';
import { type DrawContext, drawRow } from './draw-spans.js';
import type { Extensions } from './extensions.js';

/** A box in the log that React renders an element into. */
export type Embedded = readonly [embed: Embed, box: HTMLElement, key: string];

interface Drawn {
  readonly box: HTMLElement;
  spans: readonly Span[];
  /** The values last set on the box. Caching them is faster than reading the DOM. */
  id?: number;
  height?: string;
}

/** An element with more rows than this is taller than any screen. */
const MANY_ROWS = 1000;

/** Uses pixels when the font is known, because `lh` units are rounded. */
const heightOf = (rows: number, { font }: DrawContext) => (font ? `${rows * font.row}px` : `${rows}lh`);

/**
 * The row range of an embed, which is always drawn whole. It starts at its first remaining row, but not
 * before `earliest`.
 */
function embedRange(rowAt: (id: number) => Row, id: number, earliest: number): [start: number, end: number] {
  const [embed, index] = rowAt(id).embed!;
  // An element may have thousands of rows. If its first and last rows are intact, skip checking the rows
  // between.
  const [first, last] = [Math.max(earliest, id - index), id - index + embed.rows - 1];
  const isRow = (at: number) => rowAt(at).embed?.[0] === embed && rowAt(at).embed![1] === index + at - id;
  const isIntact = embed.rows > MANY_ROWS && last >= id && isRow(first) && isRow(last);
  let start = isIntact ? first : id;
  let end = (isIntact ? last : id) + 1;
  while (start > earliest && rowAt(start - 1).embed?.[0] === embed) start--;
  while (rowAt(end).embed?.[0] === embed) end++;
  return [start, end];
}

/** Keeps an element's children in sync with a list of rows. Unchanged children are not touched or moved. */
export class RowList {
  readonly #parent: Element;
  /** The children in order. A row's key is its id, and a spacer or an embed has a string key. */
  #drawn = new Map<number | string, Drawn>();
  #context: DrawContext | undefined;

  constructor(parent: Element) {
    this.#parent = parent;
    parent.replaceChildren();
  }

  /**
   * Draws the rows `ids` in order, with spacers for all other rows. The rows before `settled` are known to be
   * unchanged.
   */
  draw(
    layout: Pick<Layout, 'first' | 'last' | 'row'>,
    ids: readonly number[],
    context: DrawContext,
    settled: number,
    view?: {
      top: number;
      squeezed: readonly [above: number, below: number];
      links?: readonly LinkRule[] | undefined;
      extensions: Extensions;
    },
  ): Embedded[] {
    const old = this.#drawn;
    const drawn = new Map<number | string, Drawn>();
    const restyled = context !== this.#context;
    const embedded: Embedded[] = [];
    const rows = new Map<number, Row>();
    const rowAt = (id: number) => rows.get(id) ?? rows.set(id, layout.row(id)).get(id)!;
    const linkedSpans = linker({ row: rowAt }, view?.links, (lineSlice) =>
      view?.extensions.highlights(lineSlice),
    );
    const squeezed = [...(view?.squeezed ?? [0, 0])];
    let next = layout.first;

    /** Gets or creates the child for the rows from `next` up to `end`. */
    const take = (key: number | string, className: string, end: number, height = '', isButton = false) => {
      const child = old.get(key) ?? {
        box: element(context.document, isButton ? 'button' : 'div', className),
        spans: [],
      };
      if (child.id !== next) child.box.dataset.row = `${next}`;
      const { start } = rowAt(next);
      shownRanges.set(child.box, [start, className ? endOfRow(rowAt(end - 1)) : start]);
      if ((child.height ?? '') !== height) child.box.style.height = height;
      child.id = next;
      child.height = height;
      drawn.set(key, child);
      next = end;
      return child;
    };
    const skipTo = (id: number) => {
      if (id > next && context.font) {
        const side = view && id <= view.top ? 0 : 1;
        const full = (id - next) * context.font.row;
        const left = Math.max(0, full - squeezed[side]!);
        squeezed[side]! -= full - left;
        take(`gap${id}`, '', id, `${left}px`);
      }
      next = id;
    };

    const drawElement = (id: number) => {
      const [embed, index] = rowAt(id).embed!;
      const [start, end] = embedRange(rowAt, id, Math.max(next, id - index));
      skipTo(start);
      const key = `${embed.id}:${rowAt(start).embed![1] && start > layout.first ? start : ''}`;
      const trimmedRows = start === layout.first ? rowAt(start).embed![1] : 0;
      const { box } = take(key, 'termline-node', end, heightOf(end - start, context));
      if (trimmedRows) box.style.setProperty('--_trimmed', heightOf(trimmedRows, context));
      embedded.push([embed, box, key]);
    };

    const drawText = (id: number) => {
      skipTo(id);
      const key = view?.extensions.buttonKey(rowAt(id));
      const row = take(key ?? id, 'termline-row', id + 1, '', !!key);
      // A button must not contain a link.
      const spans = key ? restyle(linkedSpans(id), 0, Infinity, { link: '' }) : linkedSpans(id);
      row.spans = drawRow(row.box, row.spans, spans, context, restyled);
      view?.extensions.decorateRow(row.box, rowAt(id));
    };

    for (const id of ids) {
      if (id < next || id > layout.last) continue;
      if (id < settled && !restyled && old.has(id)) {
        skipTo(id);
        drawn.set(next++, old.get(id)!);
        continue;
      }
      if (rowAt(id).embed) drawElement(id);
      else drawText(id);
    }
    skipTo(layout.last + 1);

    this.#arrange(drawn);
    this.#context = context;
    return embedded;
  }

  #arrange(drawn: Map<number | string, Drawn>): void {
    this.#drawn.forEach(({ box }, key) => {
      if (!drawn.has(key)) box.remove();
    });
    let place = this.#parent.firstChild;
    drawn.forEach(({ box }) => {
      if (box === place) place = box.nextSibling;
      else this.#parent.insertBefore(box, place);
    });
    // Remove any remaining nodes, which other code added.
    while (place) {
      const foreignNode = place;
      place = place.nextSibling;
      foreignNode.remove();
    }
    this.#drawn = drawn;
  }
}
