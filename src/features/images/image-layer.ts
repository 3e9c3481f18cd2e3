import { placeIn } from '../../core/screen/grid/anchors.js';
import type { Screen } from '../../core/screen/grid/screen.js';
import type { Place } from '../../core/screen/lines/place.js';
import { columnAt, rowText } from '../../core/screen/rows/row.js';
import { didChange } from '../../view/dom/did-change.js';
import { element } from '../../view/dom/element.js';
import type { Font } from '../../view/dom/font.js';
import type { Picture } from '../../view/dom/screen/draw/extensions.js';
import { adoptSheet } from '../../view/dom/sheet.js';
import { windowOf } from '../../view/dom/surroundings.js';
import { clipPathOf, createCanvas } from './image-canvas.js';
import type { ImageRow } from './image-row.js';
import { type ImageScreen, PLACEHOLDER_COLS, type Placement } from './image-screen.js';

/** The layer scrolls with the rows. It has no height, and so moves nothing. */
const CSS = `
.termline-images { position: relative; height: 0; margin: 0; padding: 0; contain: inline-size; pointer-events: none; -webkit-user-select: none; user-select: none }
.termline-images, .termline-images ~ .termline-rows { grid-area: 1 / 1 }
.termline-images > .termline-image { position: absolute; box-sizing: border-box; margin: 0; padding: 0; overflow: clip; transform-origin: 0 0 }
.termline-image > canvas { position: absolute; max-width: none; margin: 0; padding: 0 }
.termline-image[data-placeholder] { border: 1px dashed var(--_ink8); border-radius: 3px }
`;

/** Returns a function that gives the place of an image's row, if that is on the screen that is shown. */
function createLocator(screen: Screen): (row: ImageRow) => Place | undefined {
  let starts: Place[] | undefined;
  return ({ anchor: { row, x, place, heir } }) => {
    if (heir) return undefined;
    if (!row) return screen.main || place!.line < screen.scrollback.store.start.line ? undefined : place;
    starts ??= screen.scrollback.startsOf(screen.grid, !!screen.main);
    const start = starts[screen.grid.indexOf(row)];
    return start && placeIn(row, start, x!);
  };
}

/** Where a placement is in a view. */
interface Position {
  /** The id of the row that its top is in, and its first column. */
  readonly top: number;
  readonly col: number;
  /** For each of its rows, the erased cells, or `false` if the row is gone, folded or filtered out. */
  readonly rows: readonly (Uint8Array | undefined | false)[];
}

/** Draws a terminal's images in one screen. Only the images that are in view have an element. */
export class ImageLayer {
  readonly #images: ImageScreen;
  readonly #box: HTMLElement;
  readonly #removeSheet: () => void;
  readonly #drawn = new Map<
    Placement,
    { readonly box: HTMLElement; readonly changed: (...inputs: unknown[]) => boolean }
  >();

  constructor(images: ImageScreen, list: HTMLElement) {
    this.#images = images;
    this.#box = element(list.ownerDocument, 'div', 'termline-images');
    this.#removeSheet = adoptSheet(list, CSS);
    list.before(this.#box);
  }

  get isConnected(): boolean {
    return this.#box.isConnected;
  }

  remove(): void {
    this.#box.remove();
    this.#removeSheet();
  }

  draw(picture: Picture): void {
    const font = picture.metrics?.font;
    const locate = createLocator(this.#images.port.screen);
    const shown = new Set<Placement>();
    const inView = [...(font ? this.#images.placements : [])].flatMap((placement) => {
      const position = this.#positionOf(placement, picture, locate);
      return position ? { placement, position } : [];
    });
    inView.sort((a, b) => (a.placement.display.z ?? 0) - (b.placement.display.z ?? 0));
    for (const { placement, position } of inView) {
      shown.add(placement);
      this.#show(placement, position, picture, font!, shown.size);
    }
    for (const [placement, { box }] of this.#drawn) {
      if (shown.has(placement)) continue;
      box.remove();
      this.#drawn.delete(placement);
    }
  }

  /** An image stays whole, at its first row that is left, however the text beside it has wrapped. */
  #positionOf(
    { rows }: Placement,
    { layout, first, last }: Picture,
    locate: (row: ImageRow) => Place | undefined,
  ): Position | undefined {
    const { screen } = this.#images.port;
    const [start, end] = [locate(rows[0]!), locate(rows.at(-1)!)];
    const isOutOfView =
      (start && start.line > layout.row(last).start.line) || (end && end.line < layout.row(first).start.line);
    if (isOutOfView) return undefined;
    const places = rows.map((row) => {
      const place = row.isGone(screen.scrollback.store.start.line) ? undefined : locate(row);
      // The nearest row to a folded line belongs to another line.
      return place && layout.row(layout.rowOf(place)).start.line === place.line ? place : undefined;
    });
    const index = places.findIndex(Boolean);
    if (index < 0) return undefined;
    const id = layout.rowOf(places[index]!);
    const row = layout.row(id);
    const offset = places[index]!.offset - row.start.offset;
    const textLength = rowText(row).length;
    const col = columnAt(row, Math.min(offset, textLength)) + Math.max(0, offset - textLength);
    const kept = rows.slice(0, places.findLastIndex(Boolean) + 1);
    return { top: id - index, col, rows: kept.map(({ erased }, at) => !!places[at] && erased) };
  }

  #show(
    placement: Placement,
    { top, col, rows }: Position,
    picture: Picture,
    font: Font,
    order: number,
  ): void {
    const { image, display } = placement;
    const document = this.#box.ownerDocument;
    const drawn = this.#drawn.get(placement) ?? {
      box: element(document, 'div', 'termline-image'),
      changed: didChange(),
    };
    const { box, changed } = drawn;
    this.#drawn.set(placement, drawn);
    const label = image.name ?? this.#images.limits.label;
    if (changed(image.pixels, image.isPlaceholder, label, font, windowOf(box).devicePixelRatio)) {
      box.setAttribute('role', 'img');
      box.setAttribute('aria-label', label);
      box.toggleAttribute('data-placeholder', image.isPlaceholder);
      box.replaceChildren(...(image.pixels ? [createCanvas(document, placement, image.pixels, font)] : []));
    }
    const cols = image.isPlaceholder ? Math.min(PLACEHOLDER_COLS, placement.cols) : placement.cols;
    const room = Math.max(1, picture.cols - col);
    Object.assign(box.style, {
      left: `${(picture.inset + col) * font.cell}px`,
      top: `${picture.offsetOf(top)}px`,
      width: `${cols * font.cell}px`,
      height: `${(image.isPlaceholder ? 1 : rows.length) * font.row}px`,
      // An image that is wider than the rest of its row shrinks, so that none of it is cut off.
      transform: cols > room ? `scale(${room / cols})` : '',
      clipPath: clipPathOf(rows, placement.cols, font),
      // Without a z-index, the layer is painted before the rows, and so lies under their text.
      zIndex: (display.z ?? 0) < 0 ? '' : '1',
    });
    if (this.#box.children[order - 1] !== box)
      this.#box.insertBefore(box, this.#box.children[order - 1] ?? null);
  }
}
