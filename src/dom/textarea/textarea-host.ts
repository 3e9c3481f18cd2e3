import { type Font, fontName, measureFont } from '../font.js';
import { Binding, type Host } from '../input/binding.js';
import type { Edit } from '../input/mirror.js';
import type { Projection } from '../input/projection.js';
import { listen } from '../listen.js';
import type { View } from '../view.js';
import { watchSize } from '../watch-size.js';
import { projectLog, projectRow } from './field-text.js';
import { innerBox, revealColumn, revealRow } from './reveal.js';
import { Tail } from './tail.js';

export interface FieldOptions {
  view: View;
  oneLine?: boolean;
  scrollMargin?: number;
}

/** Makes a textarea show a terminal: its text, and where it is scrolled to. It needs no React. */
export class TextareaHost implements Host {
  readonly binding: Binding;
  readonly #element: HTMLTextAreaElement;
  readonly #options: () => FieldOptions;
  readonly #tail = new Tail();
  readonly #stops: (() => void)[];
  #font: Font | undefined;
  #follow = true;
  #scrollTop = 0;
  #recenters: number;

  constructor(element: HTMLTextAreaElement, options: () => FieldOptions) {
    this.#element = element;
    this.#options = options;
    this.#recenters = this.view.port.recenters;
    this.binding = new Binding(element, this);
    this.#stops = [
      this.binding.destroy,
      // Output that was held back while the reader was away is shown when they return.
      listen(element, {
        scroll: () => this.#observe() && this.binding.sync(),
        blur: () => this.binding.sync(),
        mouseup: () => this.binding.sync(),
      }),
      watchSize([element], () => {
        this.#font = undefined;
        this.#scrollTop = element.scrollTop;
        this.binding.sync();
      }),
    ];
  }

  get view(): View {
    return this.#options().view;
  }

  get root(): HTMLElement {
    return this.#element;
  }

  destroy(): void {
    for (const stop of this.#stops) stop();
  }

  project(claim: boolean): Projection {
    const { port } = this.view;
    const element = this.#element;
    if (this.#options().oneLine) return projectRow(port);
    if (!claim) this.#observe();
    const font = port.state.input?.completions.length && this.#measure();
    const cols = font ? Math.floor(innerBox(element).width / font.cell) : element.cols;
    return projectLog(port, this.#tail, !claim && this.#held, cols, element.rows);
  }

  onInput(): void {
    this.#follow = true;
  }

  onCompose(edit: Edit | undefined): void {
    this.#element.toggleAttribute('data-composing', !!edit);
  }

  onSync(): void {
    const { view, oneLine, scrollMargin = 0 } = this.#options();
    const element = this.#element;
    const font = this.#measure();
    if (font && oneLine) revealColumn(element, font, scrollMargin, this.#recenters !== view.port.recenters);
    else if (font && !this.#held) revealRow(element, font);
    this.#recenters = view.port.recenters;
    this.#scrollTop = element.scrollTop;
  }

  /** Whether the reader has scrolled up or is selecting output. */
  get #held(): boolean {
    return !this.#follow || (document.activeElement === this.#element && this.binding.selectsOutput);
  }

  /** Takes up any scrolling done by the reader. Returns whether they have just come back to the bottom. */
  #observe(): boolean {
    const { scrollTop, scrollHeight, clientHeight } = this.#element;
    if (scrollTop === this.#scrollTop || !clientHeight) return false;
    const followed = this.#follow;
    this.#scrollTop = scrollTop;
    this.#follow = scrollHeight - clientHeight - scrollTop < (this.#font?.row ?? 2);
    return this.#follow && !followed;
  }

  /** The font, measured again if it has changed; `undefined` without layout. */
  #measure(): Font | undefined {
    const element = this.#element;
    if (!element.clientWidth) return undefined;
    const row =
      Number.parseFloat(getComputedStyle(element).lineHeight) || element.clientHeight / element.rows;
    if (this.#font?.name !== fontName(element) || this.#font.row !== row)
      this.#font = measureFont(element, row);
    return this.#font;
  }
}
