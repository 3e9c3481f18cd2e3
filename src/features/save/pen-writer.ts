import { SAVED, savedString } from '../../core/screen/grid/saved.js';
import { sgrParameters } from '../../core/screen/style/sgr-text.js';
import { type Span, spanText } from '../../core/screen/style/spans.js';
import { BY_CODE_POINT, DEFAULT_COLOR, PLAIN, type Style } from '../../core/screen/style/style.js';

/** Writes spans as ANSI text, with only the changes of style that are needed. */
export class PenWriter {
  readonly #keepsWidths: boolean;
  #sgr = sgrParameters(PLAIN);
  #link = '';
  #byPoint: boolean | undefined;

  /**
   * With `keepsWidths`, each cell keeps its width when the text is printed, whether or not a program is
   * attached at that time.
   */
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
      (this.#byPoint === byPoint ? '' : savedString('widths', Number(this.#byPoint)))
    );
  }

  readonly text = ({ text, style }: Span): string => this.change(style) + text.replaceAll('\n', '\r\n');

  /**
   * Writes the coloured cells after a line's text. It erases the farthest cells first, so the cursor does not
   * have to move.
   */
  tail(spans: readonly Span[]): string {
    const colored = spans.slice(0, spans.findLastIndex(({ style }) => style.bg !== DEFAULT_COLOR) + 1);
    const reaches = colored.map((_, at) => spanText(colored.slice(0, at + 1)).length);
    return colored.reduceRight((all, { style }, at) => all + this.erase(style, reaches[at]!), '');
  }

  erase(style: Style, columns: number): string {
    return `${this.change(style)}\x1b[${columns};${SAVED}X`;
  }
}
