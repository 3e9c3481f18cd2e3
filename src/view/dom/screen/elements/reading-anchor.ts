import { comparePlaces, type Place } from '../../../../core/screen/lines/place.js';
import { scaleOf, styleOf } from '../../surroundings.js';
import { watchSize } from '../../watch-size.js';
import type { Layout } from '../entry/layout.js';
import { boxOf, shownRanges } from '../selection/dom-selection.js';
import { isElementBox } from './element-text.js';

/** For how many milliseconds after a click on a disclosure the element's growth counts as caused by that click. */
const OPENING_TIME = 1000;

interface Anchor {
  readonly box: HTMLElement;
  /** Where the element starts in the log. */
  readonly start: Place;
  /** The node to keep in place and then its ancestors, in case React replaces it. Each has its distance from the top of the view. */
  readonly nodes: { readonly node: Element; belowTop: number }[];
  /** The view's top row when those distances were measured. */
  top: number;
  /**
   * Set while a disclosure may be opening. It has the deadline, and the element's height before the click.
   */
  readonly opening?: { readonly until: number; readonly height: number };
  stop(): void;
}

/** How many pixels a node is below the top of its box. */
const depthInBox = (box: HTMLElement, node: Element) =>
  (node.getBoundingClientRect().top - box.getBoundingClientRect().top) / scaleOf(box)[1];

const contentHeight = (box: HTMLElement) => (box.firstElementChild as HTMLElement | null)?.offsetHeight ?? 0;

/** The innermost node that is visible first below `depth` pixels of a box. */
function firstNodeBelow(box: HTMLElement, depth: number): Element {
  const edge = box.getBoundingClientRect().top + depth * scaleOf(box)[1];
  const showsBelowEdge = (child: Element) =>
    child.getBoundingClientRect().bottom > edge + 1 && !/sticky|fixed|absolute/.test(styleOf(child).position);
  let node: Element = box;
  for (let child: Element | undefined = box; child; child = [...node.children].find(showsBelowEdge))
    node = child;
  return node;
}

/**
 * Keeps the user's scroll position inside a tall React element while parts of that element grow or shrink. It
 * replaces the browser's scroll anchoring, which the screen turns off because it recycles its rows.
 */
export class ReadingAnchor {
  readonly #rows: HTMLElement;
  readonly #redraw: () => void;
  #anchor: Anchor | undefined;

  constructor(rows: HTMLElement, redraw: () => void) {
    this.#rows = rows;
    this.#redraw = redraw;
  }

  get isSet(): boolean {
    return !!this.#anchor;
  }

  /** Whether an element has grown since the user activated a disclosure in it. The view then stops following. */
  get isOpening(): boolean {
    const { box, opening } = this.#anchor ?? {};
    return !!opening && performance.now() < opening.until && contentHeight(box!) > opening.height;
  }

  /**
   * The top row that keeps the anchor in place, or `undefined` if there is no anchor. `top` includes the
   * user's scrolling.
   */
  topFor(layout: Layout, rowHeight: number, top: number): number | undefined {
    const anchor = this.#anchor;
    const kept = anchor?.nodes.find(({ node }) => this.#rows.contains(node));
    if (!anchor || !kept || comparePlaces(anchor.start, layout.row(layout.first).start) < 0) return undefined;
    const wanted =
      layout.rowOf(anchor.start) + (depthInBox(anchor.box, kept.node) - kept.belowTop) / rowHeight;
    const scrolled = top - anchor.top;
    if (scrolled) this.forget();
    return wanted + scrolled;
  }

  /**
   * Called after each draw. If the view is not following and its top is inside an element, a node there
   * becomes the anchor.
   */
  update(layout: Layout, rowHeight: number, top: number, isFollowing: boolean): void {
    const anchor = this.#anchor;
    const mayOpen = performance.now() < (anchor?.opening?.until ?? 0);
    if (anchor && this.#rows.contains(anchor.nodes[0]!.node) && (!isFollowing || mayOpen)) {
      anchor.top = top;
      if (isFollowing) this.#measure(anchor, layout, rowHeight);
      return;
    }
    this.forget();
    const row = layout.row(Math.floor(top));
    if (isFollowing || !row.embed) return;
    const box = [...this.#rows.children].find(
      (child) => shownRanges.get(child)?.[0].line === row.start.line && isElementBox(child),
    );
    if (!isElementBox(box) || !box.firstElementChild) return;
    const depth = (top - layout.rowOf(shownRanges.get(box)![0])) * rowHeight;
    this.#set(box, firstNodeBelow(box, depth), layout, rowHeight, top);
  }

  /** The user has activated a `summary` or another disclosure, which should stay where it is. */
  holdDisclosure(control: Element, layout: Layout, rowHeight: number, top: number): void {
    const box = boxOf(this.#rows, control);
    if (!isElementBox(box)) return;
    const opening = { until: performance.now() + OPENING_TIME, height: contentHeight(box) };
    this.#set(box, control, layout, rowHeight, top, opening);
  }

  forget(): void {
    this.#anchor?.stop();
    this.#anchor = undefined;
  }

  #set(
    box: HTMLElement,
    first: Element,
    layout: Layout,
    rowHeight: number,
    top: number,
    opening?: Anchor['opening'],
  ): void {
    this.forget();
    const nodes = [];
    for (let node: Element = first; node !== this.#rows; node = node.parentElement!)
      nodes.push({ node, belowTop: 0 });
    // Drawing from the observer corrects the position before the browser paints the change.
    const stop = watchSize([box.firstElementChild ?? box], this.#redraw);
    this.#anchor = { box, start: shownRanges.get(box)![0], nodes, top, opening, stop };
    this.#measure(this.#anchor, layout, rowHeight);
  }

  #measure({ box, start, nodes, top }: Anchor, layout: Layout, rowHeight: number): void {
    for (const each of nodes)
      each.belowTop = (layout.rowOf(start) - top) * rowHeight + depthInBox(box, each.node);
  }
}
