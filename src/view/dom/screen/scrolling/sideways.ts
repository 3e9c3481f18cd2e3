import { clamp } from '../../../../core/text/strings.js';
import type { Metrics } from '../draw/metrics.js';

/** How many columns are kept in view either side of a place. */
const MARGIN = 4;

/** Where a screen that is wider than its view is scrolled to. It follows the caret until the reader scrolls. */
export class Sideways {
  follow = true;
  readonly #element: HTMLElement;
  #left = 0;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Takes up any scrolling done by the reader. */
  observe(): void {
    const { scrollLeft } = this.#element;
    if (scrollLeft !== this.#left) this.follow = false;
    this.#left = scrollLeft;
  }

  /** Scrolls as little as it takes to show the columns from `from` to before `to`, or at least their start. */
  reveal({ font, cols }: Metrics, from: number, to = from + 1): void {
    const margin = Math.min(MARGIN, cols >> 2);
    const [latest, earliest] = [from - margin, to + margin - cols].map((col) => col * font.cell);
    this.#element.scrollLeft = clamp(this.#element.scrollLeft, Math.min(earliest!, latest!), latest!);
    this.#left = this.#element.scrollLeft;
  }
}
