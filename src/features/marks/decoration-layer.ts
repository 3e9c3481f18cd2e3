import type { Place } from '../../core/screen/lines/place.js';
import { element } from '../../view/dom/element.js';
import type { Extension, Extensions, Picture } from '../../view/dom/screen/draw/extensions.js';
import { adoptSheet } from '../../view/dom/sheet.js';
import { focus, holdsFocus } from '../../view/dom/surroundings.js';

/**
 * The layer scrolls vertically with the rows, but not sideways. It has no height, so it does not affect the
 * layout.
 */
const CSS = `
.termline-decorations {
  position: sticky;
  left: calc(-1 * var(--termline-gutter, 0px));
  z-index: 1;
  height: 0;
  margin: 0 0 0 calc(-1 * var(--termline-gutter, 0px));
  padding: 0;
  contain: inline-size;
  font: inherit;
  -webkit-user-select: none;
  user-select: none;
}
.termline-decorations, .termline-decorations ~ .termline-rows { grid-area: 1 / 1 }
.termline-decorations > div { position: absolute; display: flex; align-items: center; height: 1lh; font: inherit; white-space: nowrap }
`;

export interface Decorated {
  readonly box: HTMLElement;
  place(): Place | undefined;
  show(isShown: boolean): void;
}

/** Removes a decoration's box. If it has focus, focus returns to the terminal. */
function removeBox(box: HTMLElement): void {
  if (holdsFocus(box)) focus(box.closest<HTMLElement>('.termline')!);
  box.remove();
}

/** Keeps a screen's decorations over their rows. One extension serves all of them. */
class Layer implements Extension {
  readonly #extensions: Extensions;
  readonly #items = new Set<Decorated>();
  #box: HTMLElement | undefined;
  #stops: (() => void)[] = [];

  constructor(extensions: Extensions) {
    this.#extensions = extensions;
  }

  /** Adds a decoration. Returns a function that removes it. */
  add(item: Decorated, scroller: HTMLElement): () => void {
    this.#items.add(item);
    if (!this.#box) this.#open(scroller);
    else if (this.#extensions.picture) this.#place([item], this.#extensions.picture);
    return () => {
      this.#items.delete(item);
      removeBox(item.box);
      if (!this.#items.size) for (const stop of this.#stops.splice(0)) stop();
    };
  }

  drawn(picture: Picture): void {
    const { metrics } = picture;
    if (metrics) this.#box!.style.width = `${metrics.gutter + metrics.width}px`;
    this.#place(this.#items, picture);
  }

  #open(scroller: HTMLElement): void {
    const box = element(scroller.ownerDocument, 'div', 'termline-decorations');
    const close = () => {
      box.remove();
      this.#box = undefined;
    };
    this.#box = box;
    scroller.prepend(box);
    this.#stops = [adoptSheet(scroller, CSS), this.#extensions.add(this), close];
  }

  #place(items: Iterable<Decorated>, { layout, first, last, offsetOf }: Picture): void {
    const [top, bottom] = [first, last].map((id) => layout.row(id).start.line);
    for (const { box, place, show } of items) {
      const at = place();
      const id = at && at.line >= top! && at.line <= bottom! ? layout.rowOf(at) : -1;
      // For a folded line, `rowOf` returns a row of another line, so check the line number.
      const isShown = id >= first && id <= last && layout.row(id).start.line === at!.line;
      if (isShown) box.style.top = `${offsetOf(id)}px`;
      if (isShown === !!box.parentNode) continue;
      if (isShown) this.#box!.append(box);
      else removeBox(box);
      show(isShown);
    }
  }
}

const layers = /* @__PURE__ */ new WeakMap<Extensions, Layer>();

export const layerOf = (extensions: Extensions): Layer =>
  layers.get(extensions) ?? layers.set(extensions, new Layer(extensions)).get(extensions)!;
