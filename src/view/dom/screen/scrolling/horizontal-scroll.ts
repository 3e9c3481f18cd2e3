import { clamp } from '../../../../core/text/strings.js';
import type { Metrics } from '../draw/metrics.js';

/** How many columns stay visible on each side of a revealed column. */
const MARGIN = 4;

/**
 * The horizontal scroll position of a screen that is wider than its view. It follows the cursor until the
 * user scrolls.
 */
export class HorizontalScroll {
  follow = true;
  readonly #element: HTMLElement;
  #left = 0;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Records any scrolling by the user. */
  observe(): void {
    const { scrollLeft } = this.#element;
    if (scrollLeft !== this.#left) this.follow = false;
    this.#left = scrollLeft;
  }

  /** Scrolls just enough to show the columns from `from` up to `to`, or at least their start. */
  reveal({ font, cols }: Metrics, from: number, to = from + 1): void {
    const margin = Math.min(MARGIN, cols >> 2);
    const [latest, earliest] = [from - margin, to + margin - cols].map((col) => col * font.cell);
    this.#element.scrollLeft = clamp(this.#element.scrollLeft, Math.min(earliest!, latest!), latest!);
    this.#left = this.#element.scrollLeft;
  }
}
