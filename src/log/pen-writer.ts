import { SAVED_WIDTHS } from '../screen/grid/sequences.js';
import { sgrParameters } from '../screen/style/sgr-text.js';
import type { Span } from '../screen/style/spans.js';
import { BY_CODE_POINT, PLAIN, type Style } from '../screen/style/style.js';

/** Writes spans as ANSI text, with only the changes of style that are needed. */
export class PenWriter {
  readonly #keepsWidths: boolean;
  #sgr = sgrParameters(PLAIN);
  #link = '';
  #byPoint: boolean | undefined;

  /** With `keepsWidths`, each cell is printed as wide as it was, whether or not a program is attached then. */
  constructor(keepsWidths: boolean) {
    this.#keepsWidths = keepsWidths;
  }

  /** The sequences that change the pen to `style`. */
  change(style: Style): string {
    const [sgr, link, byPoint] = [this.#sgr, this.#link, this.#byPoint];
    this.#sgr = sgrParameters(style);
    this.#link = style.link;
    if (this.#keepsWidths) this.#byPoint = !!(style.flags & BY_CODE_POINT);
    return (
      (this.#sgr === sgr ? '' : `\x1b[${this.#sgr}m`) +
      (this.#link === link ? '' : `\x1b]8;;${this.#link}\x1b\\`) +
      (this.#byPoint === byPoint ? '' : `\x1b${SAVED_WIDTHS}${Number(this.#byPoint)}\x1b\\`)
    );
  }

  readonly text = ({ text, style }: Span): string => this.change(style) + text.replaceAll('\n', '\r\n');

  /** Cells that have a colour, but were never written. */
  readonly erased = ({ text: { length }, style }: Span): string =>
    `${this.change(style)}\x1b[${length}X\x1b[${length}C`;
}
