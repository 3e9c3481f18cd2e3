import type { TerminalState } from '../../core/store/types.js';
import { clamp } from '../../core/text/strings.js';

/** The state of a `select`: which labels match the filter, which is current, which are ticked and which are in view. */
export class ChoiceList {
  readonly multiple: boolean;
  readonly #labels: readonly string[];
  readonly #ticked = new Set<number>();
  #query = '';
  /** The indexes of the labels that match the filter. */
  #matches: number[];
  /** `#current` and `#top` are indexes into `#matches`. */
  #current = 0;
  #top = 0;
  #shown = 0;

  constructor(labels: readonly string[], multiple: boolean) {
    this.multiple = multiple;
    this.#labels = labels;
    this.#matches = [...labels.keys()];
  }

  get hasAnswer(): boolean {
    return this.multiple || this.#matches.length > 0;
  }

  /** The indexes of the chosen labels, in list order. */
  get answer(): number[] {
    return this.multiple ? [...this.#ticked].sort((a, b) => a - b) : [this.#matches[this.#current]!];
  }

  get answerText(): string {
    return this.answer.map((index) => this.#labels[index]).join(', ');
  }

  /** Returns whether the filter has changed. */
  filter(text: string): boolean {
    const query = text.trim().toLowerCase();
    if (query === this.#query) return false;
    this.#query = query;
    this.#matches = [...this.#labels.keys()].filter((index) =>
      this.#labels[index]!.toLowerCase().includes(query),
    );
    this.#current = 0;
    return true;
  }

  move(count: number, wraps: boolean): void {
    const length = this.#matches.length || 1;
    const next = this.#current + count;
    this.#current = wraps ? (next + length) % length : clamp(next, 0, length - 1);
  }

  /** Makes a visible line the current choice. Returns false if that line has no choice. */
  point(line: number): boolean {
    if (line >= this.#shown) return false;
    this.#current = this.#top + line;
    return true;
  }

  tick(): void {
    const index = this.#matches[this.#current];
    if (index !== undefined && !this.#ticked.delete(index)) this.#ticked.add(index);
  }

  /**
   * Renders at most `height` choices around the current choice. The state is also shown in text, because a
   * textarea has no colours.
   */
  view(height: number, marksCurrent = true): NonNullable<TerminalState['menu']> {
    this.#top = clamp(this.#top, Math.max(0, this.#current - height + 1), this.#current);
    const inView = this.#matches.slice(this.#top, this.#top + height);
    const current = this.#current - this.#top;
    const lines = inView.map((index, at) => {
      const box = this.#ticked.has(index) ? '[x] ' : '[ ] ';
      const text = (this.multiple ? box : '') + this.#labels[index];
      return at === current && marksCurrent ? `\x1b[1;36m> ${text}` : `  ${text}`;
    });
    const { length } = this.#matches;
    this.#shown = lines.length;
    if (length > height || !length) lines.push(`\x1b[90m  (${length && this.#current + 1}/${length})`);
    return { lines, current };
  }
}
